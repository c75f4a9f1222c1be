package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.NamedValues;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How far a quote's distance from the model moves in a month and in a year, as normal deviations.
 *
 * <p>They are reported beside the fit, as a measure of what the one intensity misses.
 */
record ResidualRisk(double oneMonth, double oneYear) {
    static final ResidualRisk NONE = new ResidualRisk(0, 0);

    /** With fewer changes than this, residuals are taken to be independent from date to date. */
    private static final int FEWEST_CHANGES = 24;

    /** From the median size of past changes, so that a crisis does not set it for calm markets. */
    static ResidualRisk estimate(QuotePanel panel, SpreadTable table, double[] intensities, double noise) {
        double[][] residuals = new double[intensities.length][];
        Arrays.setAll(residuals, date -> table.residuals(panel.rows().get(date), intensities[date]));
        return new ResidualRisk(
                deviation(panel, residuals, Horizon.ONE_MONTH, noise),
                deviation(panel, residuals, Horizon.ONE_YEAR, noise));
    }

    static ResidualRisk from(NamedValues values) {
        return new ResidualRisk(values.number("residualOneMonth"), values.number("residualOneYear"));
    }

    NamedValues addTo(NamedValues values) {
        return values.with("residualOneMonth", oneMonth).with("residualOneYear", oneYear);
    }

    private static double deviation(QuotePanel panel, double[][] residuals, Horizon horizon, double noise) {
        DoubleStream.Builder changes = DoubleStream.builder();
        panel.monthEndsApart(horizon.months()).forEach((date, later) -> {
            int[] columns = panel.rows().get(date).columns();
            for (int i = 0; i < columns.length; i++) {
                int j = panel.rows().get(later).placeOf(columns[i]);
                if (j >= 0) {
                    changes.add(Math.abs(residuals[later][j] - residuals[date][i]));
                }
            }
        });
        double[] sizes = changes.build().toArray();
        return sizes.length < FEWEST_CHANGES
                ? Math.sqrt(2) * noise
                : OutlierScreen.PER_MEDIAN * new Median().evaluate(sizes);
    }
}
