package dev.headroom.quant.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 1024);
    private static final List<MarketSnapshot> MONTHS = DemoMarket.snapshots().subList(0, 52);
    private static final LocalDate FIRST = MONTHS.get(36).date();
    private static final Portfolio FUND = DemoPortfolios.all().get(0);
    private static final ForecastSeries FIVE_YEARS =
            new ForecastSeries(FactorId.rates("EUR"), "risk-free rates", CurveName.RISK_FREE, Tenor.ofYears(5));
    private static final ForecastSeries LOSS = Forecast.lossIn("EUR");
    private static List<Forecast> forecasts = List.of();

    /** Not in a static initialiser, for which the backtest's other threads would wait. */
    @BeforeAll
    static void runOnce() {
        forecasts = run(MONTHS, FUND).forecasts();
    }

    private static Backtest.Result run(List<MarketSnapshot> snapshots, @Nullable Portfolio portfolio) {
        List<MarketHistory> markets = snapshots.stream()
                .collect(Collectors.groupingBy(MarketSnapshot::currency, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> MarketHistory.of(own, CurveSettings.DEFAULTS))
                .toList();
        return new Backtest(markets, factor -> true, portfolio, SETTINGS).run(() -> {});
    }

    private static List<MarketSnapshot> ratesOnly(List<MarketSnapshot> snapshots) {
        return snapshots.stream()
                .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
                .toList();
    }

    private static Forecast firstYear(ForecastSeries series) {
        return forecasts.stream()
                .filter(forecast -> forecast.series().equals(series) && forecast.horizonMonths() == 12)
                .findFirst()
                .orElseThrow();
    }

    private static double fiveYears(int month) {
        return MONTHS.get(month).quotesOf(CurveName.RISK_FREE).get(3).rate();
    }

    @Test
    void forecastsAreThePipelinesOwnScenariosAndFigures() {
        ModelParameters parameters = new Calibrator(SETTINGS)
                .calibrate(
                        MarketHistory.of(MONTHS.subList(0, 37), SETTINGS.section(CurveSettings.class)),
                        FIRST,
                        NamedValues.EMPTY)
                .parameters();
        float[] moves = new ScenarioGenerator(parameters).block(0).oneYear().rows(FactorId.rates("EUR"))[4];
        Arrays.sort(moves);
        Figure figure = Engine.figure(parameters, FUND);

        assertThat(firstYear(FIVE_YEARS).date()).isEqualTo(FIRST);
        assertThat(firstYear(FIVE_YEARS).realised()).isEqualTo(fiveYears(48));
        assertThat(firstYear(FIVE_YEARS).band(Method.MODEL))
                .isEqualTo(new Band(moves[5], moves[1018]).around(FIVE_YEARS, fiveYears(36)));
        assertThat(firstYear(LOSS).band(Method.MODEL).high()).isEqualTo(figure.scr());
        assertThat(firstYear(LOSS).bands()).hasSize(4);
    }

    @Test
    void theBenchmarksAreWorkedOutFromThePastAndTheTables() {
        double[] changes = IntStream.rangeClosed(12, 36)
                .mapToDouble(month -> fiveYears(month) - fiveYears(month - 12))
                .sorted()
                .toArray();
        double annual = Math.expm1(fiveYears(36));
        Forecast forecast = firstYear(FIVE_YEARS);

        assertThat(forecast.band(Method.HISTORICAL).high())
                .isCloseTo(fiveYears(36) + 0.88 * changes[24] + 0.12 * changes[23], within(1e-12));
        assertThat(forecast.band(Method.STANDARD_FORMULA).high())
                .isCloseTo(Math.log1p(annual + Math.max(0.55 * annual, 0.01)), within(1e-12));
        assertThat(forecast.band(Method.STANDARD_FORMULA).low()).isCloseTo(Math.log1p(0.54 * annual), within(1e-12));
        assertThat(forecast.band(Method.STANDARD_FORMULA_2027).low())
                .isLessThan(forecast.band(Method.STANDARD_FORMULA).low());
    }

    @Test
    void aSpreadsBandSurroundsItsQuoteAndLeansUpwards() {
        Forecast forecast =
                firstYear(new ForecastSeries(FactorId.credit("EUR"), "spreads", CurveName.BBB, Tenor.ofYears(5)));
        Band band = forecast.band(Method.MODEL);

        assertThat(forecast.current())
                .isEqualTo(MONTHS.get(36).quotesOf(CurveName.BBB).get(2).rate());
        assertThat(forecast.current() - band.low()).isPositive().isLessThan(band.high() - forecast.current());
    }

    @Test
    void laterHistoryChangesNoForecast() {
        List<Forecast> shorter = run(MONTHS.subList(0, 49), FUND).forecasts();

        assertThat(shorter).hasSize(13 * (9 + 15 + 1));
        assertThat(forecasts).containsAll(shorter);
    }

    @Test
    void aMonthThatHasJustBegunIsNoOutcome() {
        List<MarketSnapshot> snapshots = new ArrayList<>(ratesOnly(MONTHS.subList(0, 38)));
        snapshots.add(new MarketSnapshot(
                "EUR", MONTHS.get(37).date().plusDays(4), snapshots.get(37).quotes()));

        Backtest.Result result = run(snapshots, null);

        assertThat(result.forecasts())
                .hasSize(9)
                .allMatch(forecast -> forecast.date().equals(FIRST));
        assertThat(result.warnings()).singleElement().asString().contains("too short for any one-year");
    }

    @Test
    void tooShortAHistoryOrAPortfolioThatCanNeverBeValuedIsRefused() {
        assertThatThrownBy(() -> run(MONTHS.subList(0, 37), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs 38");
        assertThatThrownBy(() -> run(ratesOnly(MONTHS), FUND))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no credit quotes");
    }

    @Test
    void aLevelNeedsNoCurveAndIsForecastAtItsOwnFrequency() {
        List<MarketSnapshot> quarters = IntStream.range(0, 18)
                .mapToObj(i -> new MarketSnapshot(
                        "CHF",
                        YearMonth.of(2000, 3).plusMonths(3L * i).atEndOfMonth(),
                        List.of(),
                        List.of(new Level("houses", LevelKind.PROPERTY, 100 + i)),
                        List.of()))
                .toList();
        List<Forecast> made = run(quarters, null).forecasts();
        assertThat(made)
                .extracting(Forecast::date, Forecast::horizonMonths, Forecast::current, Forecast::realised)
                .containsExactly(
                        tuple(LocalDate.of(2003, 3, 31), 12, 112.0, 116.0),
                        tuple(LocalDate.of(2003, 6, 30), 12, 113.0, 117.0));
        assertThat(made.get(0).band(Method.STANDARD_FORMULA)).isEqualTo(new Band(84, 140));
    }

    @Test
    void aBookInTwoCurrenciesIsScoredWithAllItsSeries() {
        LocalDate end = MONTHS.get(39).date();
        List<MarketSnapshot> snapshots = DemoMarkets.snapshots().stream()
                .filter(day -> !day.date().isAfter(end))
                .toList();
        Portfolio insurer = DemoPortfolios.wholeInsurer();
        List<Forecast> made = run(snapshots, insurer).forecasts();
        assertThat(made)
                .extracting(forecast -> forecast.series().group())
                .contains("equity", "exchange rates", "portfolio loss");
        Forecast loss = made.stream().filter(Forecast::isLoss).findFirst().orElseThrow();
        Figure figure = Engine.figure(
                Engine.parameters(
                        snapshots.stream()
                                .filter(day -> !day.date().isAfter(loss.date()))
                                .toList(),
                        insurer,
                        SETTINGS),
                insurer);
        assertThat(figure.valueAtRisk())
                .extracting(Figure.ValueAtRisk::amount)
                .contains(loss.band(Method.MODEL).high());
        assertThat(loss.bands()).doesNotContainKey(Method.HISTORICAL);
    }

    @Test
    void onRealHistoriesLevelsAreBreachedAboutAsOftenAsPromised() {
        Set<String> pairs = Set.of("EUR/fx/USD", "EUR/fx/GBP", "EUR/fx/AUD", "USD/fx/GBP", "USD/fx/AUD", "GBP/fx/AUD");
        Map<String, List<Forecast>> byKind = Stream.of("eur", "usd", "gbp", "aud")
                .flatMap(market ->
                        run(TestMarkets.readLevels("data/markets/" + market + "-levels.csv"), null)
                                .forecasts()
                                .stream())
                .filter(forecast -> forecast.horizonMonths() == 12)
                .filter(forecast -> !forecast.series().factor().kind().equals("fx")
                        || pairs.contains(forecast.series().toString()))
                .collect(Collectors.groupingBy(
                        forecast -> forecast.series().factor().kind()));
        assertThat(byKind).containsOnlyKeys("equity", "fx", "property", "cpi");
        byKind.forEach((kind, pooled) -> {
            Score score = Score.of(pooled, Method.MODEL);
            assertThat(Math.max(score.below(), score.above()))
                    .as(kind)
                    .isBetween(pooled.size() / 400, pooled.size() * 3 / 400);
        });
    }

    @Test
    void onRealHistoriesTheDefaultBeatsBothStandardFormulas() {
        List<Forecast> pooled = Stream.of("eur", "usd", "aud")
                .flatMap(market ->
                        run(ratesOnly(TestMarkets.read("data/markets/" + market + ".csv")), null).forecasts().stream())
                .filter(forecast -> forecast.horizonMonths() == 12
                        && List.of(2.0, 5.0, 10.0).contains(forecast.series().years()))
                .toList();
        Score model = Score.of(pooled, Method.MODEL);

        // An independent run of the same test gave 11.4 bp and 5.3 bp.
        assertThat(Score.of(pooled, Method.STANDARD_FORMULA).pinball()).isCloseTo(11.4e-4, within(0.2e-4));
        assertThat(Score.of(pooled, Method.STANDARD_FORMULA_2027).pinball())
                .isCloseTo(5.3e-4, within(0.1e-4))
                .isGreaterThan(model.pinball());
        assertThat(Math.max(model.above(), model.below())).isLessThan(model.forecasts() / 50);
    }
}
