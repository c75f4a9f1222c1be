package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The principal components of the logarithms of the gaps, each reverting to its own level (Lopes 5.17 to 5.21).
 *
 * <pre>g = shape · ln gap,   dg = speed (level - g) dt + volatility dW</pre>
 *
 * @param shapes orthonormal, by factor and gap
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared only as named values.
record GapFactors(double[][] shapes, double[] speeds, double[] levels, double[] volatilities) {
    /** As in Lopes's section 5.4. */
    private static final int MOST_FACTORS = 7;

    /** A lognormal gap that did not revert would explode in a long projection. */
    private static final double SLOWEST = 0.1;

    private static final double FASTEST = 24;

    /** A monthly variance below this, or below this share of the total, is rounding error. */
    private static final double NEGLIGIBLE = 1e-10;

    /** The factors, with the eigenvalues of the monthly covariance and the share of its trace that they explain. */
    @SuppressWarnings("ArrayRecordComponent") // Only reported.
    record Estimate(GapFactors factors, double[] eigenvalues, double explained) {}

    static Estimate estimate(NavigableMap<YearMonth, double[]> logs) {
        List<double[]> starts = new ArrayList<>();
        List<double[]> ends = new ArrayList<>();
        logs.forEach((month, start) -> {
            double[] end = logs.get(month.plusMonths(1));
            if (end != null) {
                starts.add(start);
                ends.add(end);
            }
        });
        int changes = starts.size();
        BadInputException.require(
                changes >= GapHistory.FEWEST_MONTHS - 1,
                "credit.model inter-rating needs %d monthly changes of the quoted ratings' spreads, and the market"
                        + " has %d; add earlier credit quotes or use markov-clock",
                GapHistory.FEWEST_MONTHS - 1,
                changes);
        RealMatrix before = MatrixUtils.createRealMatrix(starts.toArray(double[][]::new));
        RealMatrix after = MatrixUtils.createRealMatrix(ends.toArray(double[][]::new));
        RealMatrix covariance = new Covariance(after.subtract(before)).getCovarianceMatrix();
        double total = covariance.getTrace();
        BadInputException.require(
                total > NEGLIGIBLE,
                "credit.model inter-rating cannot estimate a volatility, because the spreads never move above their"
                        + " floor; check the quotes or use markov-clock");
        // Adding the identity keeps the eigenvectors, and spares the iteration a cluster of eigenvalues at zero.
        int size = covariance.getRowDimension();
        EigenDecomposition eigen = new EigenDecomposition(
                covariance.scalarMultiply(1 / total).add(MatrixUtils.createRealIdentityMatrix(size)));
        double[] eigenvalues = Arrays.stream(eigen.getRealEigenvalues())
                .limit(MOST_FACTORS)
                .filter(raised -> raised - 1 > NEGLIGIBLE)
                .map(raised -> (raised - 1) * total)
                .toArray();
        int count = eigenvalues.length;
        GapFactors factors =
                new GapFactors(new double[count][], new double[count], new double[count], new double[count]);
        for (int k = 0; k < count; k++) {
            RealVector shape = eigen.getEigenvector(k);
            factors.shapes[k] = shape.mapMultiply(Math.copySign(1, StatUtils.sum(shape.toArray())))
                    .toArray();
            factors.regress(k, before.operate(factors.shapes[k]), after.operate(factors.shapes[k]), eigenvalues[k]);
        }
        return new Estimate(factors, eigenvalues, Math.min(1, StatUtils.sum(eigenvalues) / total));
    }

    static GapFactors from(NamedValues values) {
        double[] speeds = values.vector("speeds");
        double[] flat = values.vector("shapes");
        int size = flat.length / speeds.length;
        double[][] shapes = new double[speeds.length][];
        Arrays.setAll(shapes, k -> Arrays.copyOfRange(flat, k * size, (k + 1) * size));
        return new GapFactors(shapes, speeds, values.vector("levels"), values.vector("volatilities"));
    }

    NamedValues addTo(NamedValues values) {
        return values.with(
                        "shapes",
                        Arrays.stream(shapes).flatMapToDouble(Arrays::stream).toArray())
                .with("speeds", speeds)
                .with("levels", levels)
                .with("volatilities", volatilities);
    }

    int count() {
        return speeds.length;
    }

    /** Each factor's level less its value at these logarithms. */
    double[] distances(double[] logs) {
        double[] values = MatrixUtils.createRealMatrix(shapes).operate(logs);
        Arrays.setAll(values, k -> levels[k] - values[k]);
        return values;
    }

    /** The market price of risk (5.8) of each factor. */
    double[] pricesOfRisk(double[] logs) {
        double[] prices = distances(logs);
        Arrays.setAll(prices, k -> speeds[k] * prices[k] / volatilities[k]);
        return prices;
    }

    private void regress(int factor, double[] before, double[] after, double eigenvalue) {
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < before.length; i++) {
            regression.addData(before[i], after[i]);
        }
        // The slope is undefined if only the last month moved. Kendall (1954) gives its small-sample bias.
        double slope = Double.isNaN(regression.getSlope()) ? 1 : regression.getSlope();
        double persistence = Math.max(
                Math.exp(-FASTEST / 12), Math.min(Math.exp(-SLOWEST / 12), slope + (1 + 3 * slope) / before.length));
        speeds[factor] = -12 * Math.log(persistence);
        levels[factor] = StatUtils.mean(after);
        // A stationary factor's monthly change has the variance volatility² (1 - persistence) / speed.
        volatilities[factor] = Math.sqrt(eigenvalue * speeds[factor] / (1 - persistence));
    }
}
