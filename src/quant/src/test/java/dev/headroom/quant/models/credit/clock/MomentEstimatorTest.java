package dev.headroom.quant.models.credit.clock;

import static dev.headroom.quant.models.credit.clock.ClockMarket.SPECTRUM;
import static dev.headroom.quant.models.credit.clock.ClockMarket.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.numerics.filtering.ExactCir;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class MomentEstimatorTest {
    private static final CreditSettings MOMENTS = ClockMarket.with(CreditSettings.DEFAULTS, "estimator", "moments");
    private static final SpreadSeries SERIES = new SpreadSeries(Rating.A, 5);

    @Test
    void ahlinsParametersGiveHisFigures() {
        SpreadMoments moments = AhlinsCase.atPrintedParameters();
        assertThat(moments.today()).isCloseTo(0.00596, within(5e-6));
        // From 500,000 exact draws in SciPy, within three standard errors.
        assertThat(moments.mean()).isCloseTo(0.005933, within(1.5e-5));
        assertThat(moments.deviation()).isCloseTo(0.003519, within(1.5e-5));
        assertThat(moments.skewness()).isCloseTo(1.104, within(0.02));
        assertThat(AhlinsCase.onEulerSteps(1).skewness()).isCloseTo(1.06, within(0.03));
    }

    @Test
    void hisTargetsAreMet() {
        SpreadMoments moments = AhlinsCase.calibrated();
        assertThat(moments.today()).isCloseTo(0.0060, within(5e-5));
        assertThat(moments.mean()).isCloseTo(0.0059, within(5e-5));
        assertThat(moments.deviation()).isCloseTo(0.0035, within(5e-5));
        assertThat(moments.skewness()).isCloseTo(1.0933, within(0.01));
    }

    /** The estimator takes history to be a sample of the spread a year from today, so that is the history to test. */
    @Test
    void knownParametersAreRecoveredFromDrawsOfNextYearsSpread() {
        CirProcess process = new CirProcess(0.4, 2, 1.2);
        TenorPricer pricer = new TenorPricer(SPECTRUM, new ClockParameters(process, process, 1, 0.4, new double[8]), 5);
        UniformRandomProvider random = RandomStreams.of(1, "moments", 0);
        List<DatedSpreads> history = new ArrayList<>();
        int draws = 200_000;
        for (int i = 0; i <= draws; i++) {
            double intensity = i == draws ? 6 : ExactCir.next(process, 6, 1, random);
            history.add(new DatedSpreads(
                    LocalDate.ofEpochDay(i),
                    List.of(new Spread(Rating.A, 5, pricer.at(intensity).spread(2)))));
        }
        ClockEstimate estimate = MomentEstimator.estimate(SPECTRUM, SERIES, 0.4, history);
        assertThat(estimate.converged()).isTrue();
        assertThat(estimate.parameters().process().speed()).isCloseTo(0.4, withinPercentage(15));
        assertThat(estimate.parameters().process().mean()).isCloseTo(2, withinPercentage(15));
        assertThat(estimate.parameters().process().volatility()).isCloseTo(1.2, withinPercentage(15));
    }

    @Test
    void betweenRefitsTheIntensityRepricesTheSeries() {
        List<DatedSpreads> history = ClockMarket.monthly(62);
        ModelFit fit = fit(history, ClockMarket.with(MOMENTS, "ratings", "BBB"));
        assertThat(fit.fit().label("seriesRating")).isEqualTo("BBB");
        assertThat(fit.fit().number("seriesTenor")).isEqualTo(5);
        assertThat(new MarkovClock().dynamics(fit).spread(Rating.BBB, 5))
                .isCloseTo(history.get(61).spreads().get(10).spread(), within(1e-6));
    }

    @Test
    void aNegativeSkewIsReportedAsNotMet() {
        SpreadMoments impossible = new SpreadMoments(0.01, 0.01, 0.003, -1);
        assertThat(new MomentEstimator(SPECTRUM, SERIES, 0.4, impossible)
                        .estimate()
                        .converged())
                .isFalse();
    }

    @Test
    void tooShortAHistoryIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> fit(ClockMarket.monthly(5), MOMENTS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("add history");
    }
}
