package dev.headroom.quant.models.credit.interrating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.settings.Keys;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class InterRatingTest {
    private static final double[] SPEEDS = {0.6, 2};
    private static final double[] VOLATILITIES = {0.7, 0.25};

    /** Flat A and BBB curves whose two gaps follow a common and an opposing factor. */
    private static List<DatedSpreads> generate(int months) {
        Random random = new Random(1);
        double[] factors = new double[2];
        List<DatedSpreads> history = new ArrayList<>();
        for (int month = 0; month < months; month++) {
            for (int k = 0; k < 2; k++) {
                double decay = Math.exp(-SPEEDS[k] / 12);
                double deviation = VOLATILITIES[k] * Math.sqrt((1 - decay * decay) / (2 * SPEEDS[k]));
                factors[k] = decay * factors[k] + deviation * random.nextGaussian();
            }
            double a = 0.01 * Math.exp((factors[0] + factors[1]) / Math.sqrt(2));
            double bbb = a + 0.006 * Math.exp((factors[0] - factors[1]) / Math.sqrt(2));
            history.add(new DatedSpreads(
                    YearMonth.of(1800, 1).plusMonths(month).atEndOfMonth(),
                    List.of(new Spread(Rating.A, 5, a), new Spread(Rating.BBB, 5, bbb))));
        }
        return history;
    }

    private static ModelFit fit(List<DatedSpreads> history, Map<String, String> changes) {
        LocalDate asOf = history.get(history.size() - 1).date();
        return new InterRating()
                .calibrate(history, asOf, Keys.apply(CreditSettings.DEFAULTS, changes), 1, NamedValues.EMPTY)
                .orElseThrow()
                .fit();
    }

    private static List<DatedSpreads> australia(LocalDate asOf) {
        return MarketHistory.of(TestMarkets.read("data/markets/aud.csv"), CurveSettings.DEFAULTS)
                .spreads(asOf);
    }

    private static float[][] oneYear(CreditDynamics dynamics, Drivers drivers) {
        float[][] factors = new float[dynamics.factors().size()][Drivers.PATHS];
        dynamics.simulate(drivers, new float[factors.length][Drivers.PATHS], factors);
        return factors;
    }

    @Test
    void knownFactorsAreRecoveredFromTwoCenturies() {
        GapFactors found = GapFactors.from(fit(generate(2400), Map.of()).parameters());
        assertThat(found.shapes()[0]).containsExactly(new double[] {0.7071, 0.7071}, within(0.03));
        for (int k = 0; k < 2; k++) {
            assertThat(found.speeds()[k]).isCloseTo(SPEEDS[k], within(3 * Math.sqrt(2 * SPEEDS[k] / 200)));
            assertThat(found.volatilities()[k]).isCloseTo(VOLATILITIES[k], withinPercentage(5));
        }
        assertThat(found.distances(new double[] {Math.log(0.01), Math.log(0.006)})[0])
                .isCloseTo(0, within(3 * VOLATILITIES[0] / SPEEDS[0] / Math.sqrt(200)));
    }

    @Test
    void factorsHaveTheirGaussianLawAndTheLeadShockRaisesSpreads() {
        ModelFit fit = fit(generate(120), Map.of());
        GapFactors factors = GapFactors.from(fit.parameters());
        double[] gaps = fit.state().vector("forwardGaps");
        double[] distances = factors.distances(new double[] {Math.log(gaps[0]), Math.log(gaps[1])});
        CreditDynamics dynamics = new InterRating().dynamics(fit);
        for (int k = 0; k < 2; k++) {
            SummaryStatistics moves = new SummaryStatistics();
            for (int block = 0; block < 20; block++) {
                for (float move : oneYear(dynamics, Drivers.of(1, "credit", block))[k]) {
                    moves.addValue(move);
                }
            }
            double speed = factors.speeds()[k];
            double deviation = factors.volatilities()[k] * Math.sqrt((1 - Math.exp(-2 * speed)) / (2 * speed));
            assertThat(moves.getMean()).isCloseTo(distances[k] * (1 - Math.exp(-speed)), within(0.03 * deviation));
            assertThat(moves.getStandardDeviation()).isCloseTo(deviation, withinPercentage(2));
        }
        Drivers drivers = Drivers.of(1, "credit", 0);
        float[][] oneMonth = new float[2][Drivers.PATHS];
        float[][] ratios = new float[1][Drivers.PATHS];
        dynamics.simulate(drivers, oneMonth, new float[2][Drivers.PATHS]);
        dynamics.spreadMoves(new double[] {5}).priceRatios(Rating.BBB, oneMonth, ratios);
        double[][] pairs = new double[Drivers.PATHS][];
        for (int path = 0; path < pairs.length; path++) {
            pairs[path] = new double[] {drivers.lead(0)[path], ratios[0][path]};
        }
        assertThat(new PearsonsCorrelation(pairs).getCorrelationMatrix().getEntry(0, 1))
                .isLessThan(-0.98);
    }

    @Test
    void priceRatiosAreThoseOfLognormalGaps() {
        ModelFit fit = fit(generate(120), Map.of());
        double[][] shapes = GapFactors.from(fit.parameters()).shapes();
        double[] gaps = fit.state().vector("forwardGaps");
        double change = 0;
        for (int gap = 0; gap < 2; gap++) {
            change += gaps[gap] * Math.expm1(1.5 * shapes[0][gap] - 0.5 * shapes[1][gap]);
        }
        float[][] ratios = new float[3][1];
        new InterRating()
                .dynamics(fit)
                .spreadMoves(new double[] {0, 2, 30})
                .priceRatios(Rating.BBB, new float[][] {{1.5f}, {-0.5f}}, ratios);
        assertThat(new double[] {ratios[0][0], ratios[1][0], ratios[2][0]})
                .containsExactly(new double[] {1, Math.exp(-2 * change), Math.exp(-30 * change)}, within(5e-6));
    }

    @Test
    void quotedSpreadsAreRepricedAndEveryOtherRatingGetsACurve() {
        List<DatedSpreads> history = australia(LocalDate.of(2019, 12, 31));
        CreditDynamics dynamics = new InterRating().dynamics(fit(history, Map.of()));
        for (Spread quote : history.get(history.size() - 1).spreads()) {
            assertThat(dynamics.spread(quote.rating(), quote.tenor())).isCloseTo(quote.spread(), within(1e-12));
        }
        assertThat(Rating.SCALE.stream().mapToDouble(rating -> dynamics.spread(rating, 5)))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(spread -> spread > 0);
    }

    @Test
    void crossingQuotesAreFlooredWithAWarning() {
        ModelFit fit = fit(australia(LocalDate.of(2008, 1, 31)), Map.of());
        assertThat(fit.warnings()).singleElement().asString().contains("BBB over A", "floors");
        CreditDynamics dynamics = new InterRating().dynamics(fit);
        assertThat(dynamics.spread(Rating.BBB, 10)).isGreaterThan(dynamics.spread(Rating.A, 10));
    }

    @Test
    void ratingsMoveByTheOneYearMatrixAndRecoverAtTheirOwnRates() {
        CreditDynamics dynamics = new InterRating().dynamics(fit(generate(60), Map.of("recoveryByRating.bb", "0.55")));
        assertThat(dynamics.recovery(Rating.BB)).isEqualTo(0.55);
        assertThat(dynamics.recovery(Rating.B)).isEqualTo(0.4);
        double historical = MigrationMatrix.MOODYS.toArray()[5][MigrationMatrix.DEFAULT];
        assertThat(defaultOfB("historical")).isCloseTo(historical, within(1e-8));
        assertThat(defaultOfB("market-implied")).isGreaterThan(2 * historical);
        assertThat(defaultOfB("none")).isCloseTo(0, within(1e-12));
    }

    private static double defaultOfB(String migration) {
        float[][] probabilities = new float[MigrationMatrix.STATES][1];
        new InterRating()
                .dynamics(fit(generate(60), Map.of("migration", migration)))
                .transitions(Horizon.ONE_YEAR, Rating.B, new float[2][1], probabilities);
        return probabilities[MigrationMatrix.DEFAULT][0];
    }

    @Test
    void aRatingThatIsLateTodayKeepsItsLatestCurve() {
        List<DatedSpreads> history = generate(60);
        history.set(
                59,
                new DatedSpreads(
                        history.get(59).date(), history.get(59).spreads().subList(0, 1)));
        assertThat(fit(history, Map.of()).parameters().label("quotedRatings")).isEqualTo("A,BBB");
    }

    @Test
    void aShortOrStillHistoryIsRefusedWithItsCause() {
        assertThatThrownBy(() -> fit(generate(12), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("12 monthly changes");
        List<DatedSpreads> still = generate(40).stream()
                .map(day -> new DatedSpreads(day.date(), List.of(new Spread(Rating.A, 5, 0.01))))
                .toList();
        assertThatThrownBy(() -> fit(still, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("never move");
    }
}
