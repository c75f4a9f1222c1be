package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.market.curve.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One date's quotes, parted into those that agree with each other and those that do not.
 *
 * <p>A quote is judged against the other quotes of its date, never against yesterday, so a move of the whole market
 * is not an outlier however large it is.
 */
record OutlierScreen(QuotePanel.Row kept, List<Spread> outliers) {
    /** In deviations: those of the model's noise, or of the date's own residuals if they are wider. */
    private static final double THRESHOLD = 10;

    /** With fewer quotes there is no telling which one is wrong. */
    private static final int FEWEST_QUOTES = 3;

    /** The deviation of a normal law over its median absolute value. */
    static final double PER_MEDIAN = 1.4826;

    private static final int BISECTIONS = 16;

    static OutlierScreen of(QuotePanel.Row row, SpreadTable table, double noise) {
        if (row.columns().length < FEWEST_QUOTES) {
            return new OutlierScreen(row, List.of());
        }
        double[] sizes = Arrays.stream(table.residuals(row, medianIntensity(row, table)))
                .map(Math::abs)
                .toArray();
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        double limit = THRESHOLD * Math.max(noise, PER_MEDIAN * sorted[sorted.length / 2]);
        if (sorted[sorted.length - 1] <= limit) {
            return new OutlierScreen(row, List.of());
        }
        List<Spread> outliers = IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > limit)
                .mapToObj(row.quotes().spreads()::get)
                .toList();
        return new OutlierScreen(row.only(quote -> !outliers.contains(quote)), outliers);
    }

    /** The intensity that leaves as many quotes above the model as below it. */
    private static double medianIntensity(QuotePanel.Row row, SpreadTable table) {
        double low = 0;
        double high = Math.sqrt(SpreadTable.HIGHEST);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double balance = 0;
            for (double residual : table.residuals(row, middle * middle)) {
                balance += Math.signum(residual);
            }
            if (balance > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high * high;
    }
}
