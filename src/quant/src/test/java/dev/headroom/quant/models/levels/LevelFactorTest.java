package dev.headroom.quant.models.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelFactorTest {
    private static final LocalDate END = LocalDate.of(2023, 12, 31);
    private static final FactorId SHARES = FactorId.parse("EUR/equity/shares");
    private static final FactorId POUND = FactorId.fx("EUR", "GBP");

    /** A lognormal walk that ends on {@link #END}. */
    private static NavigableMap<LocalDate, Double> walk(
            long seed, double volatility, double drift, int years, TemporalAmount step) {
        Random random = new Random(seed);
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = 100;
        LocalDate next = END.plusDays(1);
        while (next.isAfter(END.minusYears(years))) {
            levels.put(next.minusDays(1), level);
            double length = Years.between(next.minus(step), next);
            level /= Math.exp(drift * length + volatility * Math.sqrt(length) * random.nextGaussian());
            next = next.minus(step);
        }
        return levels;
    }

    private static NavigableMap<LocalDate, Double> monthly(long seed, double volatility) {
        return walk(seed, volatility, 0, 20, Period.ofMonths(1));
    }

    private static NavigableMap<LocalDate, Double> changed(
            NavigableMap<LocalDate, Double> levels, BiFunction<LocalDate, Double, Double> change) {
        NavigableMap<LocalDate, Double> copy = new TreeMap<>(levels);
        copy.replaceAll(change);
        return copy;
    }

    private static Optional<FactorFit> resolve(
            FactorId wanted, Map<String, NavigableMap<LocalDate, Double>> series, Settings settings) {
        SortedMap<FactorId, FactorFit> fits = new TreeMap<>();
        series.forEach((name, levels) -> {
            FactorId factor = FactorId.parse(name);
            MarketHistory history = new MarketHistory(factor.currency(), CurveSettings.DEFAULTS);
            levels.forEach((date, level) -> history.add(new MarketSnapshot(
                    factor.currency(),
                    date,
                    List.of(),
                    List.of(new Level(factor.name(), Labels.parse(LevelKind.class, factor.kind()), level)),
                    List.of())));
            FactorModel.of(factor)
                    .calibrate(history, END, settings, NamedValues.EMPTY)
                    .fits()
                    .forEach(fit -> fits.put(fit.factor(), fit));
        });
        return FactorModel.of(wanted).resolve(wanted, fits, settings);
    }

    private static FactorFit fit(FactorId factor, NavigableMap<LocalDate, Double> levels, Settings settings) {
        return resolve(factor, Map.of(factor.toString(), levels), settings).orElseThrow();
    }

    private static LevelDynamics dynamics(FactorId factor, NavigableMap<LocalDate, Double> levels) {
        return LevelDynamics.of(fit(factor, levels, Settings.DEFAULTS).fit());
    }

    @ParameterizedTest
    @ValueSource(strings = {"P7D", "P1M", "P3M", "P5M", "P12M"})
    void aLongHistoryGivesItsOwnVolatilityAtAnyFrequency(String step) {
        // 120 years of changes leave a standard error of at most 6.5%.
        double shrunk = Math.sqrt((120 * 0.18 * 0.18 + 1440 * 0.3 * 0.3) / 1560);
        assertThat(dynamics(SHARES, walk(1, 0.3, 0.05, 121, Period.parse(step))).longRunVolatility())
                .isCloseTo(shrunk, within(0.2 * shrunk));
    }

    @Test
    void aSteadyHistoryLeavesThePriorItsShareOfTheWeight() {
        LevelDynamics houses =
                dynamics(FactorId.parse("EUR/property/houses"), walk(1, 0, 0.025, 31, Period.ofMonths(3)));
        assertThat(houses.volatility()).isCloseTo(0.08 * Math.sqrt(120.0 / (120 + 366)), within(1e-4));
    }

    @Test
    void inflationGoesOnFromLastYearsWhateverTheSeason() {
        NavigableMap<LocalDate, Double> prices = changed(
                walk(1, 0, 0.075, 10, Period.ofMonths(1)),
                (date, level) -> date.getMonthValue() == 12 ? 1.01 * level : level);
        assertThat(dynamics(FactorId.parse("EUR/cpi/cpi"), prices).drift()).isCloseTo(0.025 + 0.8 * 0.05, within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1, 1.12})
    void aCrashRaisesTheRiskOnItsDayWhateverTheMonthHadDone(double monthSoFar) {
        NavigableMap<LocalDate, Double> before = walk(2, 0.18, 0.05, 15, Period.ofDays(1));
        double open = before.floorEntry(END.minusMonths(1)).getValue();
        before.tailMap(END.minusMonths(1), false)
                .replaceAll((date, level) -> open * Math.pow(monthSoFar, date.getDayOfMonth() / 30.0));
        before.remove(END);
        NavigableMap<LocalDate, Double> after = new TreeMap<>(before);
        after.put(END, 0.8 * before.lastEntry().getValue());
        assertThat(dynamics(SHARES, after).quantile(Horizon.ONE_YEAR, 0.005)
                        / dynamics(SHARES, before).quantile(Horizon.ONE_YEAR, 0.005))
                .isBetween(1.1, 1.6);
    }

    @Test
    void aRebasingIsFlaggedUntilItIsListedAndThenLeavesNoTrace() {
        LocalDate date = LocalDate.of(2020, 6, 30);
        NavigableMap<LocalDate, Double> plain = monthly(3, 0.2);
        double step = plain.floorEntry(date).getValue() / plain.lowerEntry(date).getValue();
        plain.headMap(date, false).replaceAll((day, level) -> step * level);
        NavigableMap<LocalDate, Double> rebased =
                changed(plain, (day, level) -> day.isBefore(date) ? 1000 * level : level);

        FactorFit flagged = fit(SHARES, rebased, Settings.DEFAULTS);
        assertThat(flagged.fit().warnings())
                .singleElement()
                .asString()
                .contains("EUR/equity/shares", "2020-06-30", "rebased");
        assertThat(LevelDynamics.of(flagged.fit()).quantile(Horizon.ONE_YEAR, 0.995))
                .isFinite();
        FactorFit listed = fit(
                SHARES,
                rebased,
                Settings.DEFAULTS.with("levels.breaks", "[{factor: EUR/equity/shares, date: 2020-06-30}]"));
        assertThat(listed.fit().warnings()).isEmpty();
        assertThat(LevelDynamics.of(listed.fit()).volatility())
                .isCloseTo(dynamics(SHARES, plain).volatility(), within(1e-9));
        assertThat(listed.history().values().get(0))
                .isCloseTo(plain.firstEntry().getValue(), within(1e-9));
    }

    @Test
    void anIndexWithoutHistoryTakesThePriorButAnExchangeRateDoesNot() {
        FactorFit prior = resolve(SHARES, Map.of(), Settings.DEFAULTS.with("levels.equity.volatility", 0.25))
                .orElseThrow();
        assertThat(prior.date()).isNull();
        assertThat(LevelDynamics.of(prior.fit()).volatility()).isEqualTo(0.25);
        assertThat(prior.fit().warnings())
                .singleElement()
                .asString()
                .contains("EUR/equity/shares has no history", "25.0%");
        assertThat(resolve(POUND, Map.of("EUR/fx/USD", monthly(1, 0.1)), Settings.DEFAULTS))
                .isEmpty();
    }

    @Test
    void everyRouteToARateGivesOneFit() {
        NavigableMap<LocalDate, Double> pound = walk(4, 0.1, 0, 8, Period.ofDays(1));
        NavigableMap<LocalDate, Double> dollar = walk(5, 0.1, 0, 8, Period.ofDays(1));
        NavigableMap<LocalDate, Double> dollarsPerPound =
                changed(pound, (date, level) -> level / dollar.floorEntry(date).getValue());
        NavigableMap<LocalDate, Double> inverse = changed(pound, (date, level) -> 1 / level);
        for (Map<String, NavigableMap<LocalDate, Double>> quoted : List.of(
                Map.of("GBP/fx/EUR", inverse),
                Map.of("EUR/fx/USD", dollar, "USD/fx/GBP", dollarsPerPound),
                Map.of(
                        "EUR/fx/GBP",
                        pound,
                        "GBP/fx/EUR",
                        inverse,
                        "EUR/fx/USD",
                        dollar,
                        "USD/fx/GBP",
                        dollarsPerPound))) {
            FactorFit fit = resolve(POUND, quoted, Settings.DEFAULTS).orElseThrow();
            assertThat(fit.level()).isCloseTo(100, within(1e-10));
            assertThat(LevelDynamics.of(fit.fit()).volatility())
                    .isCloseTo(dynamics(POUND, pound).volatility(), within(1e-10));
            assertThat(fit.fit().warnings()).isEmpty();
        }
        dollar.tailMap(END.minusDays(20), false).clear();
        assertThat(resolve(POUND, Map.of("EUR/fx/USD", dollar, "USD/fx/GBP", dollarsPerPound), Settings.DEFAULTS)
                        .orElseThrow()
                        .date())
                .isEqualTo(END.minusDays(20));
    }

    @Test
    void aSeriesThatIsInvertedThroughoutShowsAgainstAnotherRoute() {
        NavigableMap<LocalDate, Double> pound = monthly(6, 0.1);
        assertThat(resolve(POUND, Map.of("EUR/fx/GBP", pound, "GBP/fx/EUR", pound), Settings.DEFAULTS)
                        .orElseThrow()
                        .fit()
                        .warnings())
                .singleElement()
                .asString()
                .contains("price of GBP in EUR", "2023-12-31", "gives 100,", "gives 0.01");
    }

    @Test
    void anOverrideReplacesTheEstimateInEitherDirection() {
        Settings settings =
                Settings.DEFAULTS.with("levels.overrides", "[{factor: GBP/fx/EUR, volatility: 0.01, drift: 0.02}]");
        LevelDynamics pegged =
                LevelDynamics.of(fit(POUND, monthly(7, 0.1), settings).fit());
        assertThat(List.of(pegged.volatility(), pegged.drift())).containsExactly(0.01, -0.02);
        assertThat(Settings.DEFAULTS.with(settings.flatten())).isEqualTo(settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levels.equity.volatility | 18                                           | such as 0.18
            levels.overrides         | [{factor: EUR/fx/USD}]                       | neither
            levels.overrides         | [{factor: EUR/fx/USD, volatilty: 0.1}]       | did you mean 'volatility'
            levels.overrides         | [{factor: EUR/rates, volatility: 0.1}]       | not a level
            levels.overrides         | [{factor: EUR/equty/shares, volatility: 0.1}] | equty
            levels.overrides         | EUR/fx/USD                                   | {factor: ...
            levels.breaks            | [{factor: EUR/fx/USD}]                       | has no date
            levels.breaks            | [{factor: EUR/fx/USD, date: 2020-01-01]      | without its partner
            """)
    void aBadSettingIsRefused(String key, String value, String cause) {
        assertThatThrownBy(() -> LevelFactor.FX.check(Settings.DEFAULTS.with(key, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theShockIsStudentTWithinItsBound() {
        TDistribution student = TDistribution.of(CommonTail.DEGREES);
        assertThat(TailedNormal.quantile(0.05))
                .isCloseTo(student.inverseCumulativeProbability(0.05) * Math.sqrt(0.6), within(2e-3));
        assertThat(TailedNormal.quantile(0.995))
                .isCloseTo(student.inverseCumulativeProbability(0.995) * Math.sqrt(0.6), within(1e-2));
    }

    @ParameterizedTest
    @EnumSource(Horizon.class)
    void scenariosFollowTheKnownLaw(Horizon horizon) {
        LevelDynamics dynamics = new LevelDynamics(0.05, 0.2, 0.04, -0.15, 0.5, 2, 0.04);
        int blocks = 100;
        float[][] oneMonth = new float[1][Drivers.PATHS];
        float[][] oneYear = new float[1][Drivers.PATHS];
        double[] moves = new double[blocks * Drivers.PATHS];
        for (int block = 0; block < blocks; block++) {
            dynamics.simulate(Drivers.of(1, "test", block), oneMonth, oneYear);
            for (int path = 0; path < Drivers.PATHS; path++) {
                moves[block * Drivers.PATHS + path] = (horizon == Horizon.ONE_MONTH ? oneMonth : oneYear)[0][path];
            }
        }
        for (double p : List.of(0.005, 0.2, 0.5, 0.9, 0.995)) {
            double quantile = dynamics.quantile(horizon, p);
            assertThat((double) Arrays.stream(moves)
                                    .filter(move -> move < quantile)
                                    .count()
                            / moves.length)
                    .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / moves.length)));
            assertThat(dynamics.probability(horizon, quantile)).isCloseTo(p, within(1e-8));
        }
    }

    @Test
    void overDecadesInflationReturnsToItsDrift() {
        LevelDynamics high = new LevelDynamics(0.025, 0.02, 0.005, 0.15, 0.8, 1, 0.06);
        FactorProjection.Paths paths = new LevelProjection(
                        FactorId.parse("EUR/cpi/cpi"), "cpi", 1, high, false, Optional.empty(), List.of())
                .start();
        double[] meanLogs = new double[61];
        double[][] levels = new double[1][Drivers.PATHS];
        for (int year = 1; year < meanLogs.length; year++) {
            paths.advance(Drivers.of(1, "year " + year, 0));
            paths.read(curve -> new double[0], levels);
            meanLogs[year] = Arrays.stream(levels[0]).map(Math::log).average().orElseThrow();
        }
        // The standard errors are 0.0006 and 0.0005.
        assertThat(meanLogs[1]).isCloseTo(0.073 + 0.02 * 0.15 * 0.735, within(0.0025));
        assertThat((meanLogs[60] - meanLogs[20]) / 40).isCloseTo(0.025, within(0.002));
    }
}
