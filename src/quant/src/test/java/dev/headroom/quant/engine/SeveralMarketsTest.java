package dev.headroom.quant.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.explain.LevelMoves;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeveralMarketsTest {
    private static final LocalDate DATE = LocalDate.of(2019, 12, 31);
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 10_000);

    /** Without credit quotes, which are slow to fit. */
    private static final List<MarketSnapshot> MARKETS = DemoMarkets.snapshots().stream()
            .filter(day -> !day.date().isAfter(DATE))
            .map(day -> new MarketSnapshot(
                    day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE), day.levels(), List.of()))
            .toList();

    private static final Position SHARES = equity("E", "EUR", 1e6);
    private static final Position TREASURY = TestPositions.bond("T", Rating.GOV, 1e6, 0, "7y").toBuilder()
            .currency("USD")
            .build();

    @Test
    void oneEquitysScrIsItsModelledQuantile() {
        ModelParameters parameters = parameters(MARKETS, SETTINGS.with("scenarios", 200_000), book(SHARES));
        ScenarioGenerator plain = new ScenarioGenerator(parameters);
        double[] moves = IntStream.range(0, plain.blocks())
                .mapToObj(block ->
                        plain.block(block).oneYear().rows(new FactorId("EUR", "equity", DemoMarkets.SHARES))[0])
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(path -> row[path]))
                .sorted()
                .toArray();
        double expected = 1e6 * (1 - parameters.riskFree().curve().discount(1) * (1 + moves[moves.length / 200]));

        Figure figure = figure(MARKETS, SHARES);

        assertThat(figure.scr()).isCloseTo(expected, withinPercentage(3));
        assertThat(figure.standalone()).isEqualTo(Figure.Standalone.of(Map.of("equity", figure.scr())));
    }

    @Test
    void aForeignBondAgainstAnEqualLiabilityNeedsNothing() {
        Figure figure = figure(
                MARKETS,
                TREASURY,
                TREASURY.toBuilder().id("L").type(PositionType.LIABILITY).build());

        assertThat(figure.scr()).isZero();
        assertThat(figure(MARKETS, TREASURY).standalone().currency()).isGreaterThan(1e5);
    }

    @Test
    void eachScenariosLossIsWhatAPlainConversionGives() {
        Portfolio book = book(TREASURY, equity("U", "USD", 3e5), Position.cash("C", "USD", 2e5));
        ModelParameters parameters = parameters(MARKETS, SETTINGS, book);
        PricingMarket market = PricingMarket.of(parameters);
        ZeroCurve dollars = market.in("USD").riskFree();
        ScenarioBlock block = new ScenarioGenerator(parameters).block(0);
        FactorBlock year = block.oneYear();
        double years = Years.between(DATE, DATE.plusYears(7));
        List<Double> tenors =
                Arrays.stream(market.in("USD").rateTenors()).boxed().toList();
        Valuation valuation = Valuation.of(parameters, book);

        float[] losses = valuation.value(block).oneYear().amounts();

        for (int path = 0; path < losses.length; path++) {
            int at = path;
            ZeroCurve moves = new ZeroCurve(
                    tenors,
                    Arrays.stream(year.rows(FactorId.rates("USD")))
                            .map(row -> (double) row[at])
                            .toList());
            double inDollars = 1e6 * dollars.discount(years - 1) * moves.discount(years - 1)
                    + 3e5 * (1 + year.rows(new FactorId("USD", "equity", DemoMarkets.SHARES))[0][path])
                    + 2e5 / dollars.discount(1);
            double rate = market.exchangeRate("USD") * (1 + year.rows(FactorId.fx("EUR", "USD"))[0][path]);
            assertThat((double) losses[path])
                    .isCloseTo(valuation.value() - market.riskFree().discount(1) * rate * inDollars, within(20.0));
        }
    }

    @Test
    void foreignCashHasCurrencyRiskEvenWithoutItsCurve() {
        Figure figure = figure(
                MARKETS.stream().filter(day -> day.currency().equals("EUR")).toList(), Position.cash("C", "USD", 1e6));

        assertThat(figure.scr())
                .isCloseTo(figure.standalone().currency(), withinPercentage(1e-3))
                .isGreaterThan(0.15 * figure.value());
        assertThat(figure.standardFormula().current().total()).isCloseTo(0.25 * figure.value(), withinPercentage(1e-9));
        assertThat(figure.warnings()).contains("There is no USD curve, so this cash earns the rate of EUR: C");
    }

    @Test
    void aFundIsItsHoldingsScaledToItsMarketValue() {
        Figure whole = figure(MARKETS, SHARES, TREASURY);
        List<FundShare> funds =
                List.of(new FundShare("outer", "EUR", 3 * whole.value()), new FundShare("inner", "USD", 17.0));

        Figure held = figure(
                MARKETS,
                SHARES.toBuilder().funds(funds).build(),
                TREASURY.toBuilder().funds(funds).build());

        assertThat(held.value()).isCloseTo(3 * whole.value(), withinPercentage(1e-9));
        assertThat(held.scr()).isCloseTo(3 * whole.scr(), withinPercentage(1e-3));
    }

    @Test
    void dataThatABookDoesNotUseChangesNothingButTheTrace() {
        List<MarketSnapshot> more = new ArrayList<>(MARKETS);
        for (MarketSnapshot day : MARKETS) {
            Level other = new Level("other", LevelKind.EQUITY, 50 + day.date().getDayOfYear() / 100.0);
            more.add(new MarketSnapshot(day.currency(), day.date().plusDays(3), List.of(), List.of(other), List.of()));
            if (day.currency().equals("USD")) {
                more.add(new MarketSnapshot("GBP", day.date().plusDays(5), day.quotes()));
            }
        }

        assertThat(figure(more, SHARES, TREASURY))
                .usingRecursiveComparison()
                .ignoringFields("trace")
                .isEqualTo(figure(MARKETS, SHARES, TREASURY));
    }

    @Test
    void theFigureTakesTheLatestDateThatItUsesAndNamesWhatIsStale() {
        List<MarketSnapshot> later = new ArrayList<>(MARKETS);
        later.add(new MarketSnapshot(
                "EUR",
                DATE.plusDays(40),
                List.of(),
                List.of(new Level(
                        "USD",
                        LevelKind.FX,
                        PricingMarket.of(parameters(MARKETS, SETTINGS, book(TREASURY)))
                                .exchangeRate("USD"))),
                List.of()));
        later.removeIf(day -> day.currency().equals("USD") && day.date().equals(DATE));

        Figure figure = figure(later, TREASURY);

        assertThat(figure.asOf()).isEqualTo(DATE.plusDays(40));
        assertThat(figure.marketDates())
                .isEqualTo(Map.of(
                        "EUR/rates", DATE, "USD/rates", LocalDate.of(2019, 11, 30), "EUR/fx/USD", DATE.plusDays(40)));
        assertThat(figure.warnings())
                .filteredOn(warning -> warning.contains("stale"))
                .containsExactly("USD/rates is stale: 71 days old, from 2019-11-30");
    }

    @Test
    void aMarketValueMovesWithItsIndexSinceItsDate() {
        LocalDate bought = LocalDate.of(2018, 6, 30);

        Figure figure = figure(
                MARKETS, SHARES.toBuilder().valueDate(bought.plusDays(10)).build());

        assertThat(figure.value()).isCloseTo(1e6 * shares(DATE) / shares(bought), withinPercentage(1e-9));
    }

    @Test
    void anIndexWithoutHistoryTakesThePriorAndIsNoFreeDiversification() {
        Position unknown = SHARES.toBuilder().id("X").index("unlisted").build();

        Figure alone = figure(MARKETS, unknown);

        assertThat(alone.warnings()).anyMatch(warning -> warning.contains("unlisted"));
        assertThat(alone.scr()).isGreaterThan(3e5);
        assertThat(figure(MARKETS, unknown, SHARES).scr())
                .isGreaterThan(0.9 * (alone.scr() + figure(MARKETS, SHARES).scr()));
    }

    @Test
    void correlationsThatCannotAllHoldAreMovedWithAWarning() {
        Settings settings = SETTINGS.with(
                "dependence.correlations",
                "[{between: [EUR/equity/shares, EUR/fx/USD], value: 0.9}, {between: [EUR/fx/USD, USD/rates], value: 0.9}, {between: [USD/rates, EUR/equity/shares], value: -0.9}]");
        Portfolio book = book(SHARES, TREASURY);

        assertThat(parameters(MARKETS, settings, book).warnings())
                .hasSize(3)
                .allMatch(warning -> warning.contains("dependence.correlations"));
        assertThat(parameters(
                                MARKETS,
                                SETTINGS.with(
                                        "dependence.correlations",
                                        "[{between: [EUR/equity/shares, EUR/fx/USD], value: 0.7}]"),
                                book)
                        .correlations())
                .anySatisfy(pair -> assertThat(pair.value()).isCloseTo(0.7, within(1e-4)));
    }

    @Test
    void aWhatIfMovesSharesAndCurrenciesByTheirMostSpecificName() {
        Portfolio book = book(SHARES, equity("U", "USD", 1e6), TREASURY);
        ModelParameters parameters = parameters(MARKETS, SETTINGS, book);
        LevelMoves moves = new LevelMoves(Map.of("equity", -0.25, "USD/equity/shares", -0.5, "USD", 0.1));
        double dollar = PricingMarket.of(parameters).exchangeRate("USD");

        WhatIf.Changed changed = new WhatIf(0, 0, List.of(), 1, List.of(), moves).applyTo(parameters, book);

        assertThat(Valuation.of(changed.parameters(), changed.portfolio()).value())
                .isCloseTo(
                        7.5e5
                                + 1.1
                                        * (5e5 * dollar
                                                + Valuation.of(parameters, book(TREASURY))
                                                        .value()),
                        withinPercentage(1e-9));
        assertThatThrownBy(() -> new WhatIf(0, 0, List.of(), 1, List.of(), new LevelMoves(Map.of("JPY", 0.1)))
                        .applyTo(parameters, book))
                .hasMessageContaining("nothing named 'JPY'");
    }

    @Test
    void aFrozenBookGivesTheLossThatALaterMarketShows() {
        LocalDate then = DATE.minusYears(1);
        Position bond = TREASURY.toBuilder()
                .maturity(new Maturity(DATE.plusYears(6), null))
                .build();
        Portfolio book =
                book(bond, equity("U", "USD", 1e6).toBuilder().valueDate(then).build());
        ModelParameters before = parameters(
                MARKETS.stream().filter(day -> !day.date().isAfter(then)).toList(), SETTINGS, book);
        ModelParameters after = parameters(MARKETS, SETTINGS, book);
        Valuation valuation = Valuation.of(before, book);

        FrozenBook frozen = valuation.freeze(Horizon.ONE_YEAR);

        assertThat(frozen.lossOn(PricingMarket.of(after)).orElseThrow())
                .isCloseTo(
                        valuation.value()
                                - before.riskFree().curve().discount(1)
                                        * Valuation.of(after, book).value(),
                        within(5.0));
        assertThat(frozen.lossOn(PricingMarket.of(parameters(MARKETS, SETTINGS, book(SHARES)))))
                .isEmpty();
    }

    private static double shares(LocalDate date) {
        return MARKETS.stream()
                .filter(day -> day.currency().equals("EUR") && day.date().equals(date))
                .flatMap(day -> day.levels().stream())
                .filter(level -> level.kind() == LevelKind.EQUITY)
                .findFirst()
                .orElseThrow()
                .level();
    }

    private static Position equity(String id, String currency, double value) {
        return Position.builder(id, PositionType.EQUITY, currency)
                .exposure(Exposure.TYPE1)
                .index(DemoMarkets.SHARES)
                .marketValue(value)
                .build();
    }

    private static Portfolio book(Position... positions) {
        return new Portfolio("book", "EUR", List.of(positions));
    }

    private static Figure figure(List<MarketSnapshot> markets, Position... positions) {
        return Engine.figure(parameters(markets, SETTINGS, book(positions)), book(positions));
    }

    private static ModelParameters parameters(List<MarketSnapshot> markets, Settings settings, Portfolio book) {
        return Engine.parameters(markets, book, settings);
    }
}
