package dev.headroom.quant;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.testing.SharedData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Shared market files in the plain layout, read once. */
public final class TestMarkets {
    private static final Map<String, List<MarketSnapshot>> READ = new ConcurrentHashMap<>();

    private TestMarkets() {}

    /** The snapshots of a file such as {@code data/markets/aud.csv}, oldest first. */
    public static List<MarketSnapshot> read(String name) {
        return READ.computeIfAbsent(name, TestMarkets::parse);
    }

    /** A snapshot for each row of a levels file. */
    public static List<MarketSnapshot> readLevels(String name) {
        return SharedData.rows(name).stream()
                .map(row -> new MarketSnapshot(
                        row.get(1),
                        LocalDate.parse(row.get(0)),
                        List.of(),
                        List.of(new Level(
                                row.get(2), Labels.parse(LevelKind.class, row.get(3)), Double.parseDouble(row.get(4)))),
                        List.of()))
                .toList();
    }

    private static List<MarketSnapshot> parse(String name) {
        List<List<String>> rows = SharedData.rows(name);
        Map<LocalDate, List<Quote>> quotes = new TreeMap<>();
        for (List<String> row : rows) {
            quotes.computeIfAbsent(LocalDate.parse(row.get(0)), date -> new ArrayList<>())
                    .add(new Quote(
                            CurveName.parse(row.get(2)),
                            Tenor.parse(row.get(3)),
                            Labels.parse(QuoteKind.class, row.get(4)),
                            Double.parseDouble(row.get(5))));
        }
        return quotes.entrySet().stream()
                .map(day -> new MarketSnapshot(rows.get(0).get(1), day.getKey(), day.getValue()))
                .toList();
    }
}
