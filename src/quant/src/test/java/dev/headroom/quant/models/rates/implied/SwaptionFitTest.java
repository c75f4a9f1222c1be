package dev.headroom.quant.models.rates.implied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.lmm.LiborMarketModel;
import dev.headroom.quant.models.rates.shortrate.CirPlusPlus;
import dev.headroom.quant.models.rates.shortrate.G2PlusPlus;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.models.rates.shortrate.HullWhite;
import dev.headroom.testing.SharedData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwaptionFitTest {
    private static final LocalDate DATE = LocalDate.of(2024, 1, 31);
    private static final DatedCurve CURVE =
            new DatedCurve(DATE, new ZeroCurve(List.of(1.0, 10.0, 30.0), List.of(-0.006, 0.01, 0.02)), 30);
    private static final GaussianFactors HUMPED =
            GaussianFactors.of(new Factor(0.04, 0.014), new Factor(0.5, 0.016), -0.85);

    @ParameterizedTest
    @CsvSource({"hull-white, 10", "g2++, 3.3", "lmm, 1.5"})
    void theEuroSurfaceOfSeptember2016IsFitted(String model, double mostBp) {
        DatedCurve curve = MarketHistory.of(
                        TestMarkets.read("reference/instruments/eur-2016-09-30-curve.csv"), CurveSettings.DEFAULTS)
                .curve(DATE)
                .orElseThrow();
        List<VolatilityQuote> quotes = SharedData.rows("reference/instruments/eur-2016-09-30-vols.csv").stream()
                .map(row -> quote(row.get(4), row.get(5), Double.parseDouble(row.get(8))))
                .toList();

        SwaptionFit fit = new SwaptionMarket(curve, quotes, curve.date()).fit(RateModels.named(model));

        assertThat(fit.swaptions()).hasSize(154);
        assertThat(fit.rmseBp()).isLessThan(mostBp);
        assertThat(fit.model().warnings()).noneMatch(warning -> warning.contains("converge"));
    }

    @ParameterizedTest
    @CsvSource({"1y, 1y", "3m, 18m", "1y, 30y", "2y, 5y", "10y, 10y", "30y, 30y"})
    void theFormulaGivesTheIntegralOfThePayoff(String expiry, String tenor) {
        AtmSwaption swaption = new AtmSwaption(quote(expiry, tenor, 1), CURVE.curve());
        for (GaussianFactors factors : List.of(GaussianFactors.of(0.02, 0.01), HUMPED)) {
            assertThat(swaption.volatilityBp(BondLoadings.of(factors)))
                    .isCloseTo(swaption.volatilityBp(integral(swaption, factors)), within(0.02));
        }
    }

    @Test
    void parametersAreFoundAgainFromTheirOwnPrices() {
        NamedValues one = priced(GaussianFactors.of(0.07, 0.011))
                .fit(new HullWhite())
                .model()
                .parameters();
        assertThat(one.number("speed")).isCloseTo(0.07, withinPercentage(0.1));
        assertThat(one.number("volatility")).isCloseTo(0.011, withinPercentage(0.1));

        NamedValues two = priced(HUMPED).fit(new G2PlusPlus()).model().parameters();
        HUMPED.parameters()
                .numbers()
                .forEach((name, value) -> assertThat(two.number(name)).as(name).isCloseTo(value, withinPercentage(1)));
    }

    @Test
    void theMarketModelFollowsExpiriesWithinTheFirstYear() {
        assertThat(priced(HUMPED).fit(new LiborMarketModel()).rmseBp()).isLessThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull-white", "g2++", "lmm"})
    void pathsRepriceTheSwaptionsAndDeflatorsAreMartingalesAtSixtyYears(String model) {
        List<Check> checks = SwaptionChecks.run(model, SwaptionChecks.generated(CURVE), RateModels.named(model), 1);

        assertThat(checks)
                .allMatch(Check::passed)
                .extracting(Check::name)
                .contains("deflator at year 60", "swaption 20y into 20y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull-white", "g2++", "lmm"})
    void oneQuoteIsEnough(String model) {
        SwaptionFit fit = new SwaptionMarket(CURVE, List.of(quote("5y", "10y", 80)), DATE).fit(RateModels.named(model));

        assertThat(fit.rmseBp()).isLessThan(0.05);
        assertThat(fit.model().warnings()).isEmpty();
    }

    @Test
    void oldQuotesAndAPoorFitAreFlaggedAndACirModelIsRefused() {
        SwaptionMarket jagged = new SwaptionMarket(
                CURVE,
                List.of(quote("1y", "5y", 30), quote("2y", "5y", 120), quote("3y", "5y", 30)),
                DATE.minusDays(40));

        assertThat(jagged.fit(new HullWhite()).model().warnings())
                .anyMatch(warning -> warning.contains("40 days old"))
                .anyMatch(warning -> warning.contains("misses"));
        assertThatThrownBy(() -> jagged.fit(new CirPlusPlus()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("g2++");
    }

    private static SwaptionMarket priced(GaussianFactors factors) {
        List<VolatilityQuote> quotes = new ArrayList<>();
        for (String expiry : List.of("1m", "6m", "1y", "2y", "5y", "10y", "20y")) {
            for (String tenor : List.of("1y", "2y", "5y", "10y", "20y")) {
                quotes.add(quote(
                        expiry,
                        tenor,
                        new AtmSwaption(quote(expiry, tenor, 1), CURVE.curve())
                                .volatilityBp(BondLoadings.of(factors))));
            }
        }
        return new SwaptionMarket(CURVE, quotes, DATE);
    }

    /** The receiver's mean payoff under the forward measure, on a grid of the shocks. Each bond's mean is its forward price. */
    private static double integral(AtmSwaption swaption, GaussianFactors factors) {
        int points = 300;
        double width = 16.0 / points;
        double[] shocks = IntStream.range(0, points)
                .mapToDouble(i -> -8 + (i + 0.5) * width)
                .toArray();
        double[][] deviations = factors.deviations(swaption.expiry());
        double[][] states = new double[factors.factors()][points * points];
        double[] weights = new double[points * points];
        for (int node = 0; node < weights.length; node++) {
            // The grid is turned, so that no row of it runs along the payoff's kink.
            double[] both = {
                0.83 * shocks[node / points] + Math.sqrt(1 - 0.83 * 0.83) * shocks[node % points],
                0.83 * shocks[node % points] - Math.sqrt(1 - 0.83 * 0.83) * shocks[node / points]
            };
            weights[node] = width * width * Math.exp(-StatUtils.sumSq(both) / 2) / (2 * Math.PI);
            for (int i = 0; i < states.length; i++) {
                for (int j = 0; j <= i; j++) {
                    states[i][node] += deviations[i][j] * both[j];
                }
            }
        }
        double[] bond = new double[weights.length];
        double[] prices = new double[weights.length];
        for (double left = swaption.tenor().years(); left > 0; left--) {
            factors.affine(0, -1, left, states, prices);
            Arrays.setAll(prices, node -> Math.exp(prices[node]));
            double payment = swaption.strike() * Math.min(left, 1)
                    + (left == swaption.tenor().years() ? 1 : 0);
            double forward = CURVE.curve().discount(swaption.expiry() + left)
                    / CURVE.curve().discount(swaption.expiry());
            double scale = payment * forward / MathArrays.linearCombination(weights, prices);
            Arrays.setAll(bond, node -> bond[node] + scale * prices[node]);
        }
        return IntStream.range(0, bond.length)
                .mapToDouble(node -> weights[node] * Math.max(bond[node] - 1, 0))
                .sum();
    }

    private static VolatilityQuote quote(String expiry, String tenor, double bp) {
        return new VolatilityQuote(
                VolatilityQuote.Kind.SWAPTION,
                "",
                Tenor.parse(expiry),
                Tenor.parse(tenor),
                null,
                VolatilityQuote.Unit.NORMAL_BP,
                bp);
    }
}
