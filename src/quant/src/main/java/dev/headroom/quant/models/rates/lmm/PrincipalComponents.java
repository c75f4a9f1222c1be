package dev.headroom.quant.models.rates.lmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The leading eigenvectors of a covariance matrix, largest first, signed as a rise, a steepening and a bow.
 *
 * @param explained their share of the total variance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record PrincipalComponents(double[] eigenvalues, List<double[]> shapes, double explained) {
    /** An eigenvalue below this share of the total is rounding error. */
    private static final double NEGLIGIBLE = 1e-10;

    /** At most this many components of a symmetric matrix with a positive trace. */
    static PrincipalComponents of(double[][] covariance, int most) {
        int size = covariance.length;
        RealMatrix matrix = new Array2DRowRealMatrix(covariance, false);
        double total = matrix.getTrace();
        // A ridge leaves the eigenvectors as they are, and spares the iteration a cluster of eigenvalues at zero.
        RealMatrix ridged = matrix.scalarMultiply(1 / total);
        for (int j = 0; j < size; j++) {
            ridged.addToEntry(j, j, 1);
        }
        EigenDecomposition eigen = new EigenDecomposition(ridged);
        double[] eigenvalues = new double[Math.min(most, size)];
        List<double[]> shapes = new ArrayList<>();
        double explained = 0;
        for (int k = 0; k < eigenvalues.length && eigen.getRealEigenvalue(k) - 1 > NEGLIGIBLE; k++) {
            double share = eigen.getRealEigenvalue(k) - 1;
            double[] shape = eigen.getEigenvector(k).toArray();
            double sign = Math.copySign(1, Vectors.dot(shape, pattern(k, size)));
            shapes.add(Arrays.stream(shape).map(entry -> sign * entry).toArray());
            eigenvalues[k] = share * total;
            explained += share;
        }
        return new PrincipalComponents(Arrays.copyOf(eigenvalues, shapes.size()), shapes, Math.min(explained, 1));
    }

    /**
     * The rotation, by factor and draw, after which the first draw alone moves the level of the forwards, the first
     * two their slope, and so on.
     *
     * <p>It changes no distribution. It makes a draw move the curve in the same way from one date to the next, even
     * where two components swap places or one turns over.
     */
    static double[][] rotation(double[][] loadings) {
        int factors = loadings[0].length;
        double[][] responses = new double[factors][factors];
        for (int draw = 0; draw < factors; draw++) {
            double[] pattern = pattern(draw, loadings.length);
            for (int j = 0; j < loadings.length; j++) {
                Vectors.addScaled(pattern[j], loadings[j], responses[draw]);
            }
        }
        QRDecomposition qr = new QRDecomposition(new Array2DRowRealMatrix(responses, false).transpose());
        double[][] rotation = qr.getQ().getData();
        for (double[] row : rotation) {
            for (int draw = 0; draw < factors; draw++) {
                row[draw] *= Math.copySign(1, qr.getR().getEntry(draw, draw));
            }
        }
        return rotation;
    }

    /** Level, slope, bow and so on: cosines in the root of maturity, as curves bend most at the short end. */
    private static double[] pattern(int order, int size) {
        double[] pattern = new double[size];
        Arrays.setAll(pattern, j -> Math.cos(order * Math.PI * (1 - Math.sqrt((j + 0.5) / size))));
        return pattern;
    }
}
