package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import java.util.Arrays;

/** One block of paths of the factors' moves from today, by their exact Gaussian transitions. For one thread. */
final class GapPaths {
    private final GapFactors factors;
    private final double[] distances;
    private final double[] leadShares;
    private final float[][] moves;

    /** @param exposures how much each logarithm adds to the level of spreads, which the lead shock raises */
    GapPaths(GapFactors factors, double[] logs, double[] exposures) {
        this.factors = factors;
        distances = factors.distances(logs);
        moves = new float[factors.count()][Drivers.PATHS];
        leadShares = new double[factors.count()];
        double squares = 0;
        for (int k = 0; k < leadShares.length; k++) {
            for (int gap = 0; gap < exposures.length; gap++) {
                leadShares[k] += factors.volatilities()[k] * factors.shapes()[k][gap] * exposures[gap];
            }
            squares += leadShares[k] * leadShares[k];
        }
        double length = Math.sqrt(squares);
        Arrays.setAll(leadShares, k -> length > 0 ? leadShares[k] / length : 0);
    }

    /** By factor and path. */
    float[][] moves() {
        return moves;
    }

    /** One step over the drivers' months from the first, inclusive, to the last, exclusive. */
    void advance(Drivers drivers, int first, int last) {
        float[][] shocks = shocks(drivers, first, last);
        double years = (last - first) / (double) Drivers.STEPS;
        for (int k = 0; k < moves.length; k++) {
            double speed = factors.speeds()[k];
            float decay = (float) Math.exp(-speed * years);
            float drift = (float) (distances[k] * (1 - decay));
            float deviation =
                    (float) (factors.volatilities()[k] * Math.sqrt(-Math.expm1(-2 * speed * years) / (2 * speed)));
            float[] move = moves[k];
            float[] shock = shocks[k];
            for (int path = 0; path < move.length; path++) {
                move[path] = decay * move[path] + drift + deviation * shock[path];
            }
        }
    }

    /**
     * Independent standard normals by factor, whose component along the level of spreads is the lead shock. They are
     * drawn by gap and projected, so a scenario stays the same where a factor turns over or two swap places.
     */
    private float[][] shocks(Drivers drivers, int first, int last) {
        float[][] shocks = new float[moves.length][Drivers.PATHS];
        float[] draws = new float[Drivers.PATHS];
        for (int gap = 0; gap < factors.shapes()[0].length; gap++) {
            Normals.fill(drivers.random(), draws);
            for (int k = 0; k < shocks.length; k++) {
                Floats.addScaled((float) factors.shapes()[k][gap], draws, shocks[k]);
            }
        }
        float[] correction = new float[Drivers.PATHS];
        for (int month = first; month < last; month++) {
            Floats.addScaled((float) (1 / Math.sqrt(last - first)), drivers.lead(month), correction);
        }
        for (int k = 0; k < shocks.length; k++) {
            Floats.addScaled((float) -leadShares[k], shocks[k], correction);
        }
        for (int k = 0; k < shocks.length; k++) {
            Floats.addScaled((float) leadShares[k], correction, shocks[k]);
        }
        return shocks;
    }
}
