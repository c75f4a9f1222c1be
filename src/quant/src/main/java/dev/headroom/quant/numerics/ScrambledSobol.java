package dev.headroom.quant.numerics;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The first 1,024 points of Sobol's sequence under Owen's (1995) nested scrambling. Each point is uniform, and together
 * they fill the cube more evenly than independent points do.
 */
public final class ScrambledSobol {
    public static final int POINTS = 1024;
    public static final int DIMENSIONS = 32;

    private static final int BITS = Integer.numberOfTrailingZeros(POINTS);

    /** By dimension and point, the one of the equal cells that it lies in. */
    private static final int[][] CELLS = cells();

    private ScrambledSobol() {}

    /** One coordinate of every point, strictly between 0 and 1. Each coordinate needs random numbers of its own. */
    public static double[] coordinate(int dimension, UniformRandomProvider random) {
        // A tree of coin tosses: each bit of a cell is flipped or not according to the bits before it.
        int[] scrambled = new int[POINTS];
        for (int width = 1; width < POINTS; width *= 2) {
            for (int prefix = width - 1; prefix >= 0; prefix--) {
                int flipped = 2 * scrambled[prefix] + (random.nextBoolean() ? 1 : 0);
                scrambled[2 * prefix] = flipped;
                scrambled[2 * prefix + 1] = flipped ^ 1;
            }
        }
        double[] coordinate = new double[POINTS];
        for (int point = 0; point < POINTS; point++) {
            double within = ((random.nextInt() >>> 1) + 0.5) / (1L << 31);
            coordinate[point] = (scrambled[CELLS[dimension][point]] + within) / POINTS;
        }
        return coordinate;
    }

    private static int[][] cells() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
        int[][] cells = new int[DIMENSIONS][POINTS];
        for (int point = 0; point < POINTS; point++) {
            double[] vector = sequence.nextVector();
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                cells[dimension][point] = (int) (vector[dimension] * (1 << BITS));
            }
        }
        return cells;
    }
}
