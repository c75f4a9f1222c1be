package dev.headroom.quant.credit;

import dev.headroom.quant.market.Rating;
import java.util.Arrays;

/** One-year probabilities of moving between the ratings of {@link Rating#SCALE} and default, which absorbs. */
public final class MigrationMatrix {
    /** The ratings, then default. */
    public static final int STATES = Rating.SCALE.size() + 1;

    public static final int DEFAULT = STATES - 1;

    /** Moody's average for 1970 to 2017, from Martino's table 6, without the column of withdrawn ratings. */
    public static final MigrationMatrix MOODYS = new MigrationMatrix(new double[][] {
        {0.8771, 0.07943, 0.0058, 0.00072, 0.00023, 0.00003, 0, 0, 0},
        {0.00818, 0.85154, 0.08514, 0.00424, 0.00062, 0.00035, 0.00017, 0.00001, 0.0002},
        {0.00052, 0.02464, 0.86784, 0.05369, 0.00484, 0.00106, 0.0004, 0.00005, 0.00052},
        {0.00033, 0.00143, 0.0412, 0.85715, 0.03787, 0.00687, 0.00154, 0.0002, 0.00167},
        {0.00006, 0.00041, 0.00422, 0.06116, 0.76321, 0.07172, 0.00706, 0.00111, 0.00883},
        {0.00007, 0.00029, 0.0014, 0.00448, 0.04778, 0.73486, 0.06615, 0.00521, 0.03272},
        {0, 0.00009, 0.00022, 0.00084, 0.00344, 0.06512, 0.67874, 0.02852, 0.07955},
        {0, 0, 0.00049, 0, 0.00558, 0.02289, 0.08943, 0.39387, 0.26658}
    });

    private final double[][] probabilities = new double[STATES][STATES];

    /** Scales each rating's row to sum to one (Martino 42). */
    private MigrationMatrix(double[][] rows) {
        for (int from = 0; from < DEFAULT; from++) {
            double total = Arrays.stream(rows[from]).sum();
            for (int to = 0; to < STATES; to++) {
                probabilities[from][to] = rows[from][to] / total;
            }
        }
        probabilities[DEFAULT][DEFAULT] = 1;
    }

    /** A copy of the square matrix, by origin and destination. */
    public double[][] toArray() {
        return Arrays.stream(probabilities).map(double[]::clone).toArray(double[][]::new);
    }
}
