package dev.headroom.quant.models.credit.clock;

import static dev.headroom.quant.models.credit.clock.ClockMarket.TRUTH;
import static dev.headroom.quant.models.credit.clock.ClockMarket.fit;
import static dev.headroom.quant.models.credit.clock.ClockMarket.monthly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.CreditSettings;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodEstimatorTest {
    private static final CreditSettings DEFAULTS = CreditSettings.DEFAULTS;

    @Test
    void theSmoothLikelihoodIsThatOfTheExactFilter() {
        QuotePanel panel = new QuotePanel(ClockMarket.shared("reference/filter-market.csv"));
        assertThat(LikelihoodEstimator.filter(ClockMarket.SPECTRUM, TRUTH, panel, panel.gaps())
                        .logLikelihood())
                .isCloseTo(82073.924478, within(0.1));
    }

    @Test
    void knownParametersAreRecoveredFromFiftyYears() {
        ModelFit fit = fit(monthly(600), DEFAULTS);
        NamedValues found = fit.parameters();
        // Three standard errors: √(2κ/T), σ√(θ/T)/κ and about σ/√(2n).
        assertThat(found.number("speed")).isCloseTo(0.8, within(0.54));
        assertThat(found.number("mean")).isCloseTo(3, within(1.1));
        assertThat(found.number("volatility")).isCloseTo(1.2, within(0.11));
        assertThat(found.number("pricingSpeed")).isCloseTo(0.1, within(0.02));
        assertThat(found.number("pricingMean")).isCloseTo(2, within(0.4));
        assertThat(found.number("noise")).isCloseTo(0.001, withinPercentage(3));
        assertThat(found.number("residualOneYear")).isCloseTo(0.001 * Math.sqrt(2), withinPercentage(8));
        assertThat(found.vector("liquiditySpreads")[7]).isLessThan(0.0003);
        assertThat(fit.fit().label("converged")).isEqualTo("true");
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void liquiditySpreadsAreRecoveredAndLentToUnquotedRatings() {
        double[] liquidity = {0.002, 0.002, 0.004, 0.007, 0.007, 0.007, 0.007, 0.007};
        ClockParameters truth = new ClockParameters(TRUTH.process(), TRUTH.pricing(), 0.001, 0.4, liquidity);
        List<DatedSpreads> history = ClockMarket.generate(truth, 240, Period.ofMonths(1), 3);
        assertThat(fit(history, DEFAULTS).parameters().vector("liquiditySpreads"))
                .containsExactly(liquidity, within(0.0005));
        assertThat(fit(history, ClockMarket.with(DEFAULTS, "liquidity", false))
                        .parameters()
                        .vector("liquiditySpreads"))
                .containsOnly(0);
    }

    @Test
    void australianSpreadsAreFittedWithAnRSquaredOfNinetyPercent() {
        ModelFit fit = fit(ClockMarket.shared("data/markets/aud.csv"), DEFAULTS);
        assertThat(fit.fit().number("rSquared")).isGreaterThan(0.9);
        assertThat(fit.fit().label("converged")).isEqualTo("true");
    }

    @Test
    void anOutlierInThePastDoesNotBendTheFit() {
        NamedValues clean = fit(monthly(36), DEFAULTS).parameters();
        NamedValues spoilt =
                fit(ClockMarket.bumped(monthly(36), 20, 10, 0.05), DEFAULTS).parameters();
        for (String name : List.of("volatility", "noise")) {
            assertThat(spoilt.number(name)).isCloseTo(clean.number(name), withinPercentage(3));
        }
    }

    @Test
    void aShortHistoryIsFlaggedAndOneOfUnderAYearTakesTheBuiltInCalibration() {
        assertThat(fit(monthly(14), DEFAULTS).warnings()).anyMatch(warning -> warning.contains("under three years"));
        ModelFit fit = fit(monthly(1), DEFAULTS);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("too short to fit"));
        assertThat(fit.fit().label("estimator")).isEqualTo("built-in");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.002, 0, 0.01, 0.5})
    void spreadsThatNeverMoveStillGiveAModel(double level) {
        List<DatedSpreads> still = monthly(24).stream()
                .map(day -> new DatedSpreads(day.date(), List.of(new Spread(Rating.A, 5, level))))
                .toList();
        ModelFit fit = fit(still, DEFAULTS);

        assertThat(new MarkovClock().dynamics(fit).spread(Rating.A, 5))
                .isFinite()
                .isPositive();
    }
}
