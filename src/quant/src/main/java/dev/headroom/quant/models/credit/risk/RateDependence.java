package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.SpreadHistories;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;

/**
 * The correlation that the moves of rates and of spreads have had. It is reported, and not used: it says nothing of the tail.
 *
 * <pre>ρ = sin(π τ / 2) × n / (n + 24)</pre>
 *
 * <p>τ is Kendall's rank correlation of n monthly changes in the level of rates and of spreads. Ranks keep one crisis
 * or one bad quote from deciding it, and a short history is shrunk towards the papers' independence.
 */
final class RateDependence {
    private static final double PRIOR_MONTHS = 24;
    private static final double[] TENORS = {2, 5, 10};

    private RateDependence() {}

    /**
     * Zero when rates and spreads have no history in common.
     *
     * @param monthEnds the last curve of each month
     */
    static double correlation(List<DatedCurve> monthEnds, List<DatedSpreads> spreads) {
        Map<YearMonth, Double> levels = new HashMap<>();
        for (DatedCurve dated : monthEnds) {
            levels.put(
                    YearMonth.from(dated.date()),
                    DoubleStream.of(TENORS).map(dated.curve()::zeroRate).sum());
        }
        DoubleStream.Builder rateMoves = DoubleStream.builder();
        DoubleStream.Builder spreadMoves = DoubleStream.builder();
        List<DatedSpreads> months = SpreadHistories.monthEnds(spreads);
        for (int i = 1; i < months.size(); i++) {
            YearMonth start = YearMonth.from(months.get(i - 1).date());
            YearMonth end = YearMonth.from(months.get(i).date());
            Double before = levels.get(start);
            Double after = levels.get(end);
            OptionalDouble move = meanChange(months.get(i - 1), months.get(i));
            if (before != null && after != null && move.isPresent()) {
                rateMoves.add(after - before);
                spreadMoves.add(move.getAsDouble());
            }
        }
        double[] rates = rateMoves.build().toArray();
        double tau = rates.length < 2
                ? 0
                : new KendallsCorrelation()
                        .correlation(rates, spreadMoves.build().toArray());
        // Kendall's τ is undefined when either series never changes.
        return Double.isNaN(tau) ? 0 : Math.sin(Math.PI * tau / 2) * rates.length / (rates.length + PRIOR_MONTHS);
    }

    /** Over the quotes that both dates have. */
    private static OptionalDouble meanChange(DatedSpreads before, DatedSpreads after) {
        double sum = 0;
        int count = 0;
        for (Spread quote : after.spreads()) {
            for (Spread earlier : before.spreads()) {
                if (earlier.rating() == quote.rating() && earlier.tenor() == quote.tenor()) {
                    sum += quote.spread() - earlier.spread();
                    count++;
                }
            }
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / count);
    }
}
