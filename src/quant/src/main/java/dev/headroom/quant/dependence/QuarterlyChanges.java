package dev.headroom.quant.dependence;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorModel;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A factor's changes over three months, one for each month that it has both ends of. They overlap. */
final class QuarterlyChanges {
    private static final int MONTHS = 3;

    /** Fewer common changes than this give no estimate. */
    private static final int FEWEST = 4;

    /** The months in which the changes end, counted from year 0, rising. */
    private final int[] ends;

    private final double[] changes;

    /** Pearson's correlation of two factors' common changes, and the months that those cover. */
    record Estimate(double correlation, int months) {}

    QuarterlyChanges(FactorFit fit) {
        FactorModel model = FactorModel.of(fit.factor());
        NavigableMap<YearMonth, Double> values = fit.history().byMonth();
        List<YearMonth> months = values.keySet().stream()
                .filter(month -> values.containsKey(month.minusMonths(MONTHS)))
                .toList();
        ends = months.stream()
                .mapToInt(month -> 12 * month.getYear() + month.getMonthValue())
                .toArray();
        changes = months.stream()
                .mapToDouble(month -> model.change(
                        requireNonNull(values.get(month.minusMonths(MONTHS))), requireNonNull(values.get(month))))
                .toArray();
    }

    Estimate with(QuarterlyChanges other) {
        SimpleRegression pairs = new SimpleRegression();
        int months = 0;
        int covered = 0;
        for (int i = 0; i < ends.length; i++) {
            int j = Arrays.binarySearch(other.ends, ends[i]);
            if (j >= 0) {
                pairs.addData(changes[i], other.changes[j]);
                months += Math.min(MONTHS, ends[i] - covered);
                covered = ends[i];
            }
        }
        // A series that never moves has no correlation.
        return pairs.getN() < FEWEST || Double.isNaN(pairs.getR())
                ? new Estimate(0, 0)
                : new Estimate(pairs.getR(), months);
    }
}
