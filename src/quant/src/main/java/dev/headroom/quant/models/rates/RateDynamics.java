package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.List;

/**
 * Real-world moves of the risk-free curve over the next year. Safe for use by several threads.
 *
 * <p>A move is the horizon's continuous zero rate less today's, at a constant maturity. Between tenors, and from zero
 * to the first, the move times the tenor is linear. Beyond the last tenor the move is constant.
 */
public interface RateDynamics extends FactorDynamics {
    /** The rising maturities, in years, at which moves are given; at most 64. */
    double[] tenors();

    /** A row holds the moves at one tenor. */
    @Override
    default int rows() {
        return tenors().length;
    }

    /** Fills, by path, the moves at any maturity from those by tenor and path. */
    static void movesAt(double years, double[] tenors, float[][] byTenor, float[] moves) {
        int found = Arrays.binarySearch(tenors, years);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == tenors.length) {
            Floats.scale(1, byTenor[Math.max(next - 1, 0)], moves);
        } else {
            double weight = (years - tenors[next - 1]) / (tenors[next] - tenors[next - 1]) * tenors[next] / years;
            Floats.scale((float) weight, byTenor[next], moves);
            Floats.addScaled((float) (1 - weight), byTenor[next - 1], moves);
        }
    }

    @Override
    default SeriesReader reader(List<ForecastSeries> series) {
        double[] tenors = tenors();
        return (rows, changes) -> {
            for (int i = 0; i < changes.length; i++) {
                movesAt(series.get(i).years(), tenors, rows, changes[i]);
            }
        };
    }
}
