package dev.headroom.quant.capital.standard;

/** The regulation's way of adding charges: sqrt(Σ ρij xi xj). */
public final class Aggregation {
    private Aggregation() {}

    /** Row i of the triangle holds the correlations of charge i + 1 with those before it. */
    public static double joined(double[][] lowerTriangle, double... charges) {
        double squares = 0;
        for (int i = 0; i < charges.length; i++) {
            squares += charges[i] * charges[i];
            for (int j = 0; j < i; j++) {
                squares += 2 * lowerTriangle[i - 1][j] * charges[i] * charges[j];
            }
        }
        return Math.sqrt(Math.max(squares, 0));
    }

    public static double pair(double first, double second, double correlation) {
        return joined(new double[][] {{correlation}}, first, second);
    }
}
