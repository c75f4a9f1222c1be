package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which column is which in a table with a rate to a row; -1 for one that it lacks.
 *
 * @param key the column of series codes or names
 */
public record LongHeader(Row row, int date, int rate, int currency, int curve, int tenor, int quote, int key) {
    public static final String PLAIN = "date,currency,curve,tenor,quote,rate_pct";

    private static final String DATE =
            "date|timeperiod|observationdate|asof|asofdate|refdate|datum|stichtag|periode?|fecha|dato";
    private static final String RATE = "(rate|yield|value|obsvalue|zerorate|spotrate|spread"
            + "|zinssatz|rendite|wert|taux|valeur|rente|waarde)(pct|percent|bps?)?";
    private static final String TENOR =
            "(tenor|maturity|term|(rest)?laufzeit|maturite|looptijd)(in|en)?(years|months|jahren?|annees|jaren)?";

    public static LongHeader of(Row row) {
        List<String> keys = row.cells().stream().map(Cells::key).toList();
        return new LongHeader(
                row,
                column(keys, DATE),
                column(keys, RATE),
                column(keys, "currency|ccy"),
                column(keys, "curve|rating"),
                column(keys, TENOR),
                column(keys, "quote|quotetype"),
                column(keys, "key|serieskey|series|seriesid|seriescode"));
    }

    /** Of several columns that fit, the one with the plain layout's name. */
    private static int column(List<String> keys, String names) {
        return Stream.concat(Arrays.stream(PLAIN.replace("_", "").split(",", -1)), keys.stream())
                .filter(name -> name.matches(names) && keys.contains(name))
                .findFirst()
                .map(keys::indexOf)
                .orElse(-1);
    }

    LongHeader withKey(int column) {
        return new LongHeader(row, date, rate, currency, curve, tenor, quote, column);
    }

    boolean hasDatedRates() {
        return date >= 0 && rate >= 0;
    }

    public boolean namesSeries() {
        return tenor >= 0 || key >= 0;
    }

    boolean isPlain() {
        return currency >= 0 && curve >= 0 && tenor >= 0 && quote >= 0;
    }

    /** The column that gives a row's tenor. */
    int tenorOrKey() {
        return tenor >= 0 ? tenor : key;
    }

    /** The columns that hold no dates, tenors or rates. */
    List<Integer> others() {
        return IntStream.range(0, row.width())
                .filter(column -> column != date && column != rate && column != tenorOrKey())
                .boxed()
                .toList();
    }

    void requireOneRate() {
        List<String> rates = row.cells().stream()
                .filter(name -> Cells.key(name).matches(RATE))
                .filter(name -> !isPlain() || name.equals(row.text(rate)))
                .toList();
        if (rates.size() > 1) {
            throw row.error("the columns " + rates + " could each be the rate; keep one, or rename the others");
        }
    }
}
