package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A history of quotes as arrays, with one column for each rating and tenor that occurs in it. */
final class QuotePanel {
    record Column(int rating, double tenor) {}

    /** One date's quotes, and the column of each. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place by the likelihood.
    record Row(DatedSpreads quotes, int[] columns, double[] spreads) {
        /** The quotes that pass a test. */
        Row only(Predicate<Spread> wanted) {
            List<Spread> all = quotes.spreads();
            int[] places = IntStream.range(0, all.size())
                    .filter(i -> wanted.test(all.get(i)))
                    .toArray();
            if (places.length == all.size()) {
                return this;
            }
            return new Row(
                    new DatedSpreads(
                            quotes.date(),
                            IntStream.of(places).mapToObj(all::get).toList()),
                    IntStream.of(places).map(i -> columns[i]).toArray(),
                    IntStream.of(places).mapToDouble(i -> spreads[i]).toArray());
        }

        /** Where a column is among this date's quotes, or -1. */
        int placeOf(int column) {
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] == column) {
                    return i;
                }
            }
            return -1;
        }
    }

    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    QuotePanel(List<DatedSpreads> history) {
        Map<Column, Integer> known = new LinkedHashMap<>();
        for (DatedSpreads day : history) {
            int[] places = new int[day.spreads().size()];
            double[] spreads = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                Spread quote = day.spreads().get(i);
                places[i] = known.computeIfAbsent(new Column(quote.rating().index(), quote.tenor()), c -> known.size());
                spreads[i] = quote.spread();
            }
            rows.add(new Row(day, places, spreads));
        }
        columns = List.copyOf(known.keySet());
    }

    List<Column> columns() {
        return columns;
    }

    /** The ratings that occur, best first. */
    int[] ratings() {
        return columns.stream().mapToInt(Column::rating).distinct().sorted().toArray();
    }

    List<Row> rows() {
        return rows;
    }

    /** The row of each month's last date, with that of the month so many later where there is one; oldest first. */
    Map<Integer, Integer> monthEndsApart(int months) {
        Map<YearMonth, Integer> monthEnds = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            monthEnds.put(YearMonth.from(rows.get(row).quotes().date()), row);
        }
        Map<Integer, Integer> pairs = new TreeMap<>();
        monthEnds.forEach((month, row) -> {
            Integer later = monthEnds.get(month.plusMonths(months));
            if (later != null) {
                pairs.put(row, later);
            }
        });
        return pairs;
    }

    /** The years before each date; zero for the first. */
    double[] gaps() {
        double[] gaps = new double[rows.size()];
        for (int i = 1; i < gaps.length; i++) {
            gaps[i] = Years.between(
                    rows.get(i - 1).quotes().date(), rows.get(i).quotes().date());
        }
        return gaps;
    }
}
