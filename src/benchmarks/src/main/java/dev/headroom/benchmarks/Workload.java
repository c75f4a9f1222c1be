package dev.headroom.benchmarks;

import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Markets, the portfolios that are valued on them, and the settings.
 *
 * @param markets by date; the last are of the reporting currency
 */
record Workload(List<MarketSnapshot> markets, List<Portfolio> portfolios, Settings settings) {
    private static final List<String> CURRENCIES = List.of("EUR", "USD", "GBP", "AUD");

    /** Of this many positions, one is equity and one is property. */
    private static final int INDEXED_EVERY = 40;

    /** So many portfolios of a thousand bonds, each with issuers of its own, on the daily market. */
    static Workload bonds(int portfolios) {
        Portfolio book = Workloads.bonds(1);
        List<Portfolio> books = IntStream.range(0, portfolios)
                .mapToObj(copy -> copy == 0
                        ? book
                        : new Portfolio(
                                book.id() + copy,
                                book.currency(),
                                book.positions().stream()
                                        .map(bond -> bond.toBuilder()
                                                .issuer(bond.issuer() + " " + copy)
                                                .build())
                                        .toList()))
                .toList();
        return new Workload(Workloads.read(Workloads.dailyRates()), books, Workloads.FIXED_CREDIT);
    }

    /** The thousand bonds spread over four copies of the daily market, with some turned to equity and property. */
    static Workload fourCurrencies() {
        List<MarketSnapshot> daily = Workloads.read(Workloads.dailyRates());
        List<MarketSnapshot> markets = new ArrayList<>();
        for (int day = 0; day < daily.size(); day++) {
            for (String currency : CURRENCIES) {
                // The foreign markets stand still over the last year, so that each measured tick is one snapshot.
                if (currency.equals("EUR") || (day % 20 == 0 && day < daily.size() - 250)) {
                    markets.add(new MarketSnapshot(
                            currency,
                            daily.get(day).date(),
                            daily.get(day).quotes(),
                            levels(currency, day),
                            List.of()));
                }
            }
        }
        List<Position> bonds = Workloads.bonds(1).positions();
        List<Position> positions = IntStream.range(0, bonds.size())
                .mapToObj(i -> {
                    String currency = CURRENCIES.get(i / 2 % CURRENCIES.size());
                    return i % (INDEXED_EVERY + 2) > 1
                            ? bonds.get(i).toBuilder().currency(currency).build()
                            : Position.builder(
                                            bonds.get(i).id(),
                                            i % 2 == 0 ? PositionType.EQUITY : PositionType.PROPERTY,
                                            currency)
                                    .exposure(i % 2 == 0 ? Exposure.TYPE1 : Exposure.CORPORATE)
                                    .index("index")
                                    .marketValue(1e6)
                                    .build();
                })
                .toList();
        return new Workload(
                markets, List.of(new Portfolio("four-currencies", "EUR", positions)), Workloads.FIXED_CREDIT);
    }

    static Workload governments() {
        return new Workload(
                Workloads.read(Workloads.dailyRates()),
                List.of(Workloads.portfolio(Workloads.governmentBonds())),
                Settings.DEFAULTS);
    }

    static Workload credit() {
        return new Workload(
                Workloads.monthlyCredit(), List.of(Workloads.portfolio(Workloads.creditBonds())), Settings.DEFAULTS);
    }

    static Workload insurer() {
        return new Workload(DemoMarkets.snapshots(), List.of(DemoPortfolios.wholeInsurer()), Settings.DEFAULTS);
    }

    Workload with(String key, Object value) {
        return new Workload(markets, portfolios, settings.with(key, value));
    }

    /** Slow waves, each of its own length. */
    private static List<Level> levels(String currency, int day) {
        int market = CURRENCIES.indexOf(currency);
        List<Level> levels = new ArrayList<>();
        levels.add(new Level("index", LevelKind.EQUITY, Math.exp(0.3 * Math.sin(day / (150.0 + 37 * market)))));
        levels.add(new Level("index", LevelKind.PROPERTY, Math.exp(0.2 * Math.sin(day / (400.0 + 53 * market)))));
        for (int foreign = 1; market == 0 && foreign < CURRENCIES.size(); foreign++) {
            levels.add(new Level(
                    CURRENCIES.get(foreign), LevelKind.FX, Math.exp(0.1 * Math.sin(day / (90.0 + 41 * foreign)))));
        }
        return levels;
    }
}
