package dev.headroom.quant.models.credit;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.Rating;
import java.util.Arrays;
import java.util.List;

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

    private static final double LEAST_ROW = 0.3;
    private static final double MOST_ROW = 1.02;

    private final double[][] probabilities = new double[STATES][STATES];
    private final boolean[] given = new boolean[DEFAULT];
    private final double rescaling;

    /** Scales each rating's row to sum to one (Martino 42). A rating whose row is all zero stays where it is. */
    private MigrationMatrix(double[][] rows) {
        double largest = 0;
        for (int from = 0; from < DEFAULT; from++) {
            double total = Arrays.stream(rows[from]).sum();
            given[from] = total > 0;
            for (int to = 0; to < STATES; to++) {
                probabilities[from][to] = given[from] ? rows[from][to] / total : to == from ? 1 : 0;
            }
            largest = given[from] ? Math.max(largest, Math.abs(total - 1)) : largest;
        }
        probabilities[DEFAULT][DEFAULT] = 1;
        rescaling = largest;
    }

    /**
     * A user's matrix: the ratings' rows one after another, as decimals, without withdrawn ratings. A rating that the
     * source lacks is a row and a column of zeros.
     */
    public static MigrationMatrix of(List<Double> entries) {
        require(
                entries.size() == DEFAULT * STATES,
                "credit.matrix has %d numbers; it needs %d: a row for each of %s, with those columns and then default",
                entries.size(),
                DEFAULT * STATES,
                Rating.SCALE);
        double[][] rows = new double[DEFAULT][];
        for (int from = 0; from < DEFAULT; from++) {
            rows[from] = entries.subList(from * STATES, (from + 1) * STATES).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            Rating rating = Rating.SCALE.get(from);
            double total = Arrays.stream(rows[from]).sum();
            require(
                    Arrays.stream(rows[from]).allMatch(entry -> entry >= 0),
                    "credit.matrix: the %s row has a negative entry; give probabilities, not a generator",
                    rating);
            require(
                    total == 0 || (total >= LEAST_ROW && total <= MOST_ROW),
                    "credit.matrix: the %s row sums to %.4g; give decimals that sum to 1, less withdrawn ratings",
                    rating,
                    total);
        }
        MigrationMatrix matrix = new MigrationMatrix(rows);
        for (int to = 0; to < DEFAULT; to++) {
            require(
                    matrix.has(to) || columnSum(rows, to) == 0,
                    "credit.matrix has moves to %s but no row for it; add the row",
                    Rating.SCALE.get(to));
        }
        require(columnSum(rows, DEFAULT) > 0, "credit.matrix has no defaults; its last column must give them");
        return matrix;
    }

    /** Whether the source has a row for the rating at this place in the scale. */
    public boolean has(int rating) {
        return given[rating];
    }

    /** The rating whose row stands in for a missing one: the next better, or else the next worse, that has one. */
    int standIn(int rating) {
        for (int better = rating; better >= 0; better--) {
            if (given[better]) {
                return better;
            }
        }
        return standIn(rating + 1);
    }

    /** The largest distance from one of the sum of a row as it was given. */
    double rescaling() {
        return rescaling;
    }

    /** A copy of the square matrix, by origin and destination. */
    public double[][] toArray() {
        return Arrays.stream(probabilities).map(double[]::clone).toArray(double[][]::new);
    }

    private static double columnSum(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).sum();
    }
}
