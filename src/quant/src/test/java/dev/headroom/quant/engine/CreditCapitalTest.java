package dev.headroom.quant.engine;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.liability;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties of the credit SCR, on markets generated from a seed. */
class CreditCapitalTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 4096);
    private static final YearMonth START = YearMonth.of(2010, 1);
    private static final int MONTHS = 48;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Random walks of rates and of the level of spreads, which are quoted in the last months. */
    private static List<MarketSnapshot> market(long seed, int quotedMonths) {
        Random random = new Random(seed);
        double rate = random.nextDouble(0, 5);
        double level = random.nextDouble(0.4, 1.5);
        List<MarketSnapshot> snapshots = new ArrayList<>();
        for (int month = 0; month < MONTHS; month++) {
            double shock = random.nextGaussian();
            rate += 0.2 * shock;
            level *= Math.exp(0.08 * (0.7 * random.nextGaussian() - 0.7 * shock));
            snapshots.add(
                    snapshot(START.plusMonths(month).atEndOfMonth(), rate, month < MONTHS - quotedMonths ? 0 : level));
        }
        return snapshots;
    }

    private static MarketSnapshot snapshot(LocalDate date, double rate, double level) {
        List<Quote> quotes = new ArrayList<>();
        for (int years : new int[] {1, 3, 5, 10, 20}) {
            Tenor tenor = Tenor.parse(years + "y");
            double zero = rate + 0.03 * years;
            quotes.add(new Quote(CurveName.RISK_FREE, tenor, QuoteKind.ZERO_CONTINUOUS, zero));
            if (level > 0 && years < 20) {
                double spread = level * (0.8 + 0.04 * years);
                quotes.add(new Quote(CurveName.of(Rating.A), tenor, QuoteKind.ZERO_CONTINUOUS, zero + spread));
                quotes.add(new Quote(CurveName.of(Rating.BBB), tenor, QuoteKind.ZERO_CONTINUOUS, zero + 1.7 * spread));
            }
        }
        return new MarketSnapshot("EUR", date, quotes);
    }

    private static ModelParameters parameters(List<MarketSnapshot> snapshots, Settings settings) {
        MarketHistory history = MarketHistory.of(snapshots, CurveSettings.DEFAULTS);
        return new Calibrator(settings).parameters(Scope.ofMarket("EUR"), List.of(history), history.latestDate());
    }

    private static List<Position> names(int count, Rating rating, String maturity) {
        return IntStream.range(0, count)
                .mapToObj(i -> bond("B" + i, rating, 1e6 / count, 0, maturity))
                .toList();
    }

    private static Figure figure(ModelParameters parameters, List<Position> positions) {
        return Engine.figure(parameters, portfolio(positions));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 48, markov-clock",
        "2, 20, markov-clock",
        "3, 1, markov-clock",
        "4, 0, markov-clock",
        "5, 48, inter-rating"
    })
    void moreRiskNeverNeedsLessCapital(long seed, int quotedMonths, String model) {
        Settings settings = model.equals("inter-rating")
                ? SETTINGS.with("credit.model", model).with("credit.wideningVolatility", 0.35)
                : SETTINGS;
        assertThat(CreditCapitalChecks.run(parameters(market(seed, quotedMonths), settings)))
                .hasSizeGreaterThan(10)
                .allMatch(Check::passed);
    }

    @Test
    void theChecksFailOnThePapersMethod() {
        Settings papers = SETTINGS.with(Map.of(
                "credit.wideningVolatility",
                "0",
                "credit.assetCorrelation",
                "0",
                "credit.issuerVolatility",
                "0",
                "capital.income",
                "expected"));
        assertThat(CreditCapitalChecks.run(parameters(market(1, MONTHS), papers)))
                .filteredOn(check -> !check.passed())
                .extracting(Check::name)
                .contains("their default loss, % of value", "matched government bond at 150 bp, % of value");
    }

    @Test
    void aCrisisReachesTheScrOnTheDayAndARefitLeavesItAlone() {
        List<MarketSnapshot> calm = market(1, MONTHS);
        LocalDate refit = START.plusMonths(MONTHS + 2).atEndOfMonth();
        List<Position> book = names(50, Rating.BBB, "5y");
        double[] shares = new double[3];
        for (int day = 0; day < shares.length; day++) {
            calm.add(snapshot(refit.minusDays(2 - day), 3, day == 0 ? 1 : 3));
            Figure figure = figure(parameters(calm, SETTINGS), book);
            shares[day] = figure.scr() / figure.value();
        }
        assertThat(shares[1]).isGreaterThan(1.5 * shares[0]);
        assertThat(shares[2]).isCloseTo(shares[1], withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.2})
    void aLargeUniformBookLosesVasiceksQuantile(double correlation) {
        int scenarios = 30_720;
        Settings settings = SETTINGS.with("scenarios", scenarios)
                .with("credit.assetCorrelation", correlation)
                .with("credit.recoveryVolatility", 0);
        ModelParameters parameters = parameters(market(1, 1), settings);
        Figure figure = figure(parameters, names(3000, Rating.B, "365d"));
        double probability = PricingMarket.of(parameters)
                .credit()
                .expectedTransitions(Horizon.ONE_YEAR, Rating.B)[MigrationMatrix.DEFAULT];
        assertThat(probability).isCloseTo(0.0367, within(0.0003));
        double rate = NORMAL.cumulativeProbability((NORMAL.inverseCumulativeProbability(probability)
                        + NORMAL.inverseCumulativeProbability(0.995) * Math.sqrt(correlation))
                / Math.sqrt(1 - correlation));
        double lossGivenDefault =
                figure.value() - 0.4e6 * parameters.riskFree().curve().discount(1);
        // The interval's whole width is four standard errors.
        assertThat(figure.standalone().migration())
                .isCloseTo(rate * lossGivenDefault, within(figure.scrHigh() - figure.scrLow()));
    }

    @Test
    void aSectorFallingRecoveriesAndALowPriceEachAddToTheDefaultLossAndIncomeLowersTheScr() {
        ModelParameters parameters = parameters(market(1, 1), SETTINGS);
        List<Position> book = names(100, Rating.BB, "365d");
        Figure plain = figure(parameters, book);
        assertThat(figure(
                                parameters,
                                book.stream()
                                        .map(bond -> with(bond, "sector", "Banks"))
                                        .toList())
                        .scr())
                .isGreaterThan(1.2 * plain.scr());
        assertThat(figure(Runs.set(parameters, "credit.recoveryVolatility", 0), book)
                        .scr())
                .isLessThan(0.9 * plain.scr());
        assertThat(figure(
                                parameters,
                                book.stream().map(bond -> bond.withPrice(80)).toList())
                        .standalone()
                        .migration())
                .isGreaterThan(1.5 * plain.standalone().migration());
        double income = 1e6 * parameters.riskFree().curve().discount(1) - plain.value();
        assertThat(requireNonNull(plain.spreadIncome()).amount()).isCloseTo(income, within(1e-3));
        assertThat(plain.spreadIncome().counted()).isFalse();
        assertThat(plain.scr()
                        - figure(Runs.set(parameters, "capital.income", "expected"), book)
                                .scr())
                .isBetween(0.7 * income, income);
    }

    @Test
    void spreadsWidenWhenRatesMoveFarInEitherDirection() {
        ModelParameters parameters = parameters(market(1, MONTHS), SETTINGS);
        assertThat(requireNonNull(parameters.credit()).fit().number("historicalRateCorrelation"))
                .isLessThan(-0.3);
        List<Position> credit = names(50, Rating.A, "5y");
        for (double owed : new double[] {0.5e6, 1.2e6}) {
            List<Position> book = new ArrayList<>(credit);
            book.add(liability("L", owed, owed < 1e6 ? "1d" : "10y"));
            assertThat(figure(parameters, book).scr())
                    .isGreaterThan(1.03
                            * figure(Runs.set(parameters, "credit.rateCorrelation", 0), book)
                                    .scr());
        }
    }

    @Test
    void withoutCreditQuotesABondNeedsAPriceAndThenHasTheBuiltInRisk() {
        ModelParameters parameters = parameters(market(1, 0), SETTINGS);
        Position bond = bond("C1", Rating.A, 1e6, 4, "5y");
        assertThatThrownBy(() -> figure(parameters, List.of(bond)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("C1", "give it a price");
        Figure figure = figure(parameters, List.of(bond.withPrice(95)));
        assertThat(figure.value()).isCloseTo(0.95e6, within(1e-3));
        assertThat(figure.standalone().spread()).isGreaterThan(0.04 * figure.value());
        assertThat(figure.warnings()).anyMatch(warning -> warning.contains("built-in calibration"));
    }

    @Test
    void aBondPricedOnItsRatingsCurveHasThatCurvesRisk() {
        ModelParameters parameters = parameters(market(1, MONTHS), SETTINGS);
        List<Position> book = names(20, Rating.BBB, "7y");
        Figure quoted = figure(parameters, book);
        Figure priced = figure(
                parameters,
                book.stream()
                        .map(bond -> bond.withPrice(quoted.value() / 1e4 - 1e-4))
                        .toList());
        assertThat(priced.scr()).isCloseTo(quoted.scr(), withinPercentage(2));
    }
}
