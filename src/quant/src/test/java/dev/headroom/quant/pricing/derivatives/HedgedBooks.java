package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.revaluation.Revaluer;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The generated markets with volatilities, a price index and a real curve, and positions of every type on them. */
public final class HedgedBooks {
    public static final String PRICES = "prices";
    public static final List<MarketSnapshot> SNAPSHOTS = snapshots();
    public static final LocalDate TODAY = SNAPSHOTS.get(SNAPSHOTS.size() - 1).date();
    public static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 4096);
    public static final ModelParameters PARAMETERS = parameters(SNAPSHOTS, SETTINGS);
    public static final List<ScenarioBlock> BLOCKS = blocks(PARAMETERS);

    private HedgedBooks() {}

    public static ModelParameters parameters(List<MarketSnapshot> snapshots, Settings settings) {
        return Engine.parameters(snapshots, TestPositions.portfolio(everyType(100)), settings);
    }

    public static List<ScenarioBlock> blocks(ModelParameters parameters) {
        ScenarioGenerator generator = ScenarioGenerator.forFigures(parameters);
        return IntStream.range(0, generator.blocks()).mapToObj(generator::block).toList();
    }

    public static double shares() {
        return PARAMETERS
                .fit(new FactorId("EUR", "equity", DemoMarkets.SHARES))
                .orElseThrow()
                .level();
    }

    /** None of these pays or fixes a rate within the year. The shares stand at about the given level. */
    public static List<Position> everyType(double shares) {
        LocalDate start = TODAY.plusDays(400);
        return List.of(
                position("amortising", PositionType.BOND, 3e6, 3, 9)
                        .effectiveDate(TODAY.minusDays(20))
                        .firstCouponDate(in(2))
                        .redemptions(List.of(new DatedAmount(in(3), 30), new DatedAmount(in(6), 30)))
                        .build(),
                callable("bermudan", 5e6, 3.5, 14, 2, 3, 4, 5, 6, 8, 10, 12),
                callable("european", -2e6, 2.5, 10, 5),
                position("linker", PositionType.INFLATION_BOND, 3e6, 1, 15)
                        .effectiveDate(start)
                        .index(PRICES)
                        .baseIndex(110.0)
                        .build(),
                position("pension", PositionType.INFLATION_LIABILITY, 2e6, 0, 25)
                        .index(PRICES)
                        .baseIndex(120.0)
                        .build(),
                position("swap", PositionType.SWAP, -4e6, 3, 20)
                        .effectiveDate(start)
                        .build(),
                swaption("receiver", 1e7, 2.5, in(5), 25),
                swaption("payer", -5e6, 3.5, start, 8),
                position("cap", PositionType.CAP, 1e7, 3, 12)
                        .frequency(2)
                        .dayCount(DayCount.ACT_360)
                        .effectiveDate(start)
                        .build(),
                position("floor", PositionType.FLOOR, -8e6, 2, 7)
                        .frequency(4)
                        .dayCount(DayCount.ACT_360)
                        .effectiveDate(start)
                        .build(),
                position("forward", PositionType.FX_FORWARD, -2e6, 0, 3)
                        .index("USD")
                        .strike(0.9)
                        .build(),
                position("treasury", PositionType.BOND, 1e6, 0, 6)
                        .currency("USD")
                        .build(),
                equityOption("put", 3e6, 0.9 * shares, in(3)).toBuilder()
                        .couponPct(2)
                        .build(),
                equityOption("call", -2e6, 1.1 * shares, start));
    }

    /** A date a little over so many years away, which is neither an anniversary of today nor the end of a month. */
    public static LocalDate in(int years) {
        return TODAY.plusMonths(2).withDayOfMonth(11).plusYears(years);
    }

    /** A risk-free euro position with annual payments. */
    public static PositionBuilder position(String id, PositionType type, double notional, double couponPct, int years) {
        return Position.builder(id, type, "EUR")
                .notional(notional)
                .couponPct(couponPct)
                .frequency(1)
                .maturity(new Maturity(in(years), null));
    }

    /** A bond that is callable at par on some of its coupon dates, and whose first coupon is over a year away. */
    public static Position callable(String id, double notional, double couponPct, int years, int... calls) {
        return position(id, PositionType.BOND, notional, couponPct, years)
                .effectiveDate(TODAY.minusDays(20))
                .firstCouponDate(in(1))
                .calls(Arrays.stream(calls)
                        .mapToObj(call -> new DatedAmount(in(call), 100))
                        .toList())
                .build();
    }

    /** The id is its option type. */
    public static Position swaption(String id, double notional, double strikePct, LocalDate expiry, int years) {
        return position(id, PositionType.SWAPTION, notional, strikePct, years)
                .effectiveDate(expiry)
                .optionType(id)
                .build();
    }

    /** The id is its option type. */
    public static Position equityOption(String id, double notional, double strike, LocalDate expiry) {
        return position(id, PositionType.EQUITY_OPTION, notional, 0, 1)
                .maturity(new Maturity(expiry, null))
                .index(DemoMarkets.SHARES)
                .strike(strike)
                .optionType(id)
                .build();
    }

    public static List<PricedPosition> priced(ModelParameters parameters, Warnings warnings, Position... positions) {
        return PricedPosition.all(TestPositions.portfolio(positions), PricingMarket.of(parameters), warnings);
    }

    public static Figure figure(Position... positions) {
        Valuation valuation = Valuation.of(PARAMETERS, TestPositions.portfolio(positions));
        return valuation.merge(BLOCKS.stream().map(valuation::value).toList(), true);
    }

    /** The loss in each scenario of a block. */
    public static double[] losses(
            ModelParameters parameters, ScenarioBlock block, Horizon horizon, Position... positions) {
        List<PricedPosition> priced = priced(parameters, new Warnings(), positions);
        Revaluer revaluer = new Revaluer(priced);
        Revaluer.Workspace workspace = revaluer.workspace(Drivers.PATHS);
        workspace.load(horizon, block);
        return workspace.gains(revaluer.book(priced, horizon)).losses();
    }

    private static List<MarketSnapshot> snapshots() {
        List<MarketSnapshot> demo = DemoMarkets.snapshots();
        MarketSnapshot last = demo.get(demo.size() - 1);
        return demo.stream()
                .map(day -> day.currency().equals("EUR") ? enriched(day, day.equals(last)) : day)
                .toList();
    }

    private static MarketSnapshot enriched(MarketSnapshot day, boolean withVolatilities) {
        double years = day.date().toEpochDay() / 365.0 - 45;
        List<Quote> quotes = new ArrayList<>(day.quotes());
        day.quotesOf(CurveName.RISK_FREE)
                .forEach(quote -> quotes.add(new Quote(
                        CurveName.REAL,
                        quote.tenor(),
                        quote.quote(),
                        0.7 * quote.ratePct() - 0.8 + 0.3 * Math.sin(2 * years))));
        List<Level> levels = new ArrayList<>(day.levels());
        levels.add(new Level(PRICES, LevelKind.CPI, 100 * Math.exp(0.02 * years + 0.01 * Math.sin(years))));
        return new MarketSnapshot("EUR", day.date(), quotes, levels, withVolatilities ? volatilities() : List.of());
    }

    private static List<VolatilityQuote> volatilities() {
        List<VolatilityQuote> quotes = new ArrayList<>();
        for (int expiry : new int[] {1, 5, 20}) {
            Tenor term = Tenor.ofYears(expiry);
            quotes.add(new VolatilityQuote(
                    VolatilityQuote.Kind.CAP, "", term, null, null, VolatilityQuote.Unit.NORMAL_BP, 55 + expiry));
            for (int tenor : new int[] {2, 20}) {
                quotes.add(new VolatilityQuote(
                        VolatilityQuote.Kind.SWAPTION,
                        "",
                        term,
                        Tenor.ofYears(tenor),
                        null,
                        VolatilityQuote.Unit.NORMAL_BP,
                        80 - expiry - tenor / 2.0));
            }
            for (double moneyness : new double[] {80, 120}) {
                quotes.add(new VolatilityQuote(
                        VolatilityQuote.Kind.EQUITY,
                        DemoMarkets.SHARES,
                        term,
                        null,
                        moneyness,
                        VolatilityQuote.Unit.LOGNORMAL_PCT,
                        35 + expiry / 5.0 - moneyness / 6));
            }
        }
        return quotes;
    }
}
