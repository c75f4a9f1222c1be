package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.SpreadHistories;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The general level of a market's spreads over time, and how far it moves in a year.
 *
 * <pre>volatility² = (120 × prior² + Σ x²) / (120 + n)</pre>
 *
 * <p>The n changes x are those of the level's logarithm over twelve months, to each month-end and to the latest date.
 * The estimate follows every quote and no calendar, so it has no step at a refit.
 */
final class SpreadLevel {
    /** The volatility of the US and Australian histories, to which every market's is shrunk. */
    static final double PRIOR_VOLATILITY = 0.35;

    private static final double PRIOR_MONTHS = 120;

    /** A year's change counts as no larger than this, so that one date in wrong units cannot set the estimate. */
    private static final double LARGEST_CHANGE = 2;

    private SpreadLevel() {}

    /**
     * The logarithm of the level, from zero on the first date. Each step is the median change of the quotes that two
     * dates share, so neither a new series nor one bad quote moves it.
     */
    static Observations of(List<DatedSpreads> history) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        List<DatedSpreads> monthEnds = SpreadHistories.monthEnds(history);
        double level = 0;
        for (int i = 0; i < monthEnds.size(); i++) {
            level += i == 0 ? 0 : change(monthEnds.get(i - 1), monthEnds.get(i));
            levels.put(monthEnds.get(i).date(), level);
        }
        for (DatedSpreads day : history.subList(Math.max(history.size() - Observations.RECENT, 0), history.size())) {
            levels.putIfAbsent(day.date(), level + change(history.get(history.size() - 1), day));
        }
        return Observations.of(levels);
    }

    static double volatility(Observations levels) {
        NavigableMap<YearMonth, Double> byMonth = levels.byMonth();
        double squares = PRIOR_MONTHS * PRIOR_VOLATILITY * PRIOR_VOLATILITY;
        double months = PRIOR_MONTHS;
        for (Map.Entry<YearMonth, Double> end : byMonth.entrySet()) {
            Double start = byMonth.get(end.getKey().minusYears(1));
            if (start != null) {
                squares += Math.pow(Math.min(Math.abs(end.getValue() - start), LARGEST_CHANGE), 2);
                months++;
            }
        }
        return Math.sqrt(squares / months);
    }

    private static double change(DatedSpreads before, DatedSpreads after) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (Spread quote : after.spreads()) {
            for (Spread earlier : before.spreads()) {
                if (earlier.rating() == quote.rating() && earlier.tenor() == quote.tenor()) {
                    found.add(Math.log(shifted(quote) / shifted(earlier)));
                }
            }
        }
        double[] changes = found.build().toArray();
        return changes.length == 0 ? 0 : new Median().evaluate(changes);
    }

    private static double shifted(Spread quote) {
        return Math.max(quote.spread(), 0) + CorporateBase.SHIFT;
    }
}
