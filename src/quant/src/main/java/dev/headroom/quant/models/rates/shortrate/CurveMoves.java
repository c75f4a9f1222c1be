package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The annual covariance of changes in zero rates of constant maturity: what a short-rate model is matched to.
 *
 * <p>It is the sum of the changes' products over the time that they took, with no mean taken out.
 */
public final class CurveMoves {
    private static final double[] STANDARD_TENORS = {1, 2, 3, 5, 7, 10, 15, 20, 30};
    private static final int FEWEST_TENORS = 3;

    /** A tenth of a basis point a year: less is no market. */
    private static final double LEAST_VOLATILITY = 1e-5;

    private static final int SAMPLED_BLOCKS = 16;

    private final double[] tenors;
    private final double[][] covariance;
    private final List<String> warnings;

    private CurveMoves(double[] tenors, double[][] changes, double years, List<String> warnings) {
        this.tenors = tenors;
        this.warnings = warnings;
        covariance = new double[tenors.length][tenors.length];
        for (int k = 0; k < tenors.length; k++) {
            for (int l = 0; l <= k; l++) {
                double sum = 0;
                for (int i = 0; i < changes[k].length; i++) {
                    sum += changes[k][i] * changes[l][i];
                }
                covariance[k][l] = sum / years;
                covariance[l][k] = sum / years;
            }
        }
        BadInputException.require(
                typicalVolatility() > LEAST_VOLATILITY,
                "the risk-free curve never moves in its history, so a short-rate model has no volatility to estimate;"
                        + " check that the market file holds each date's own quotes");
    }

    /** The moves in history. Beyond what two dates both quote, the nearest quoted tenor's change stands in. */
    static CurveMoves of(RateHistory history) {
        List<DatedCurve> curves = history.curves();
        double shortest =
                curves.stream().mapToDouble(CurveMoves::shortest).min().orElseThrow();
        double longest =
                curves.stream().mapToDouble(DatedCurve::longestTenor).max().orElseThrow();
        double[] quoted = Arrays.stream(STANDARD_TENORS)
                .filter(tenor -> tenor >= shortest && tenor <= longest)
                .toArray();
        boolean enough = quoted.length >= FEWEST_TENORS;
        double[] tenors = enough ? quoted : STANDARD_TENORS;
        double[][] changes = new double[tenors.length][history.steps()];
        for (int step = 0; step < history.steps(); step++) {
            DatedCurve before = curves.get(step);
            DatedCurve after = curves.get(step + 1);
            double from = Math.max(shortest(before), shortest(after));
            double to = Math.min(before.longestTenor(), after.longestTenor());
            for (int k = 0; k < tenors.length; k++) {
                double tenor = Math.max(from, Math.min(to, tenors[k]));
                changes[k][step] =
                        after.curve().zeroRate(tenor) - before.curve().zeroRate(tenor);
            }
        }
        List<String> warnings = enough
                ? List.of()
                : List.of("the risk-free quotes span too few tenors to show how volatility falls with maturity;"
                        + " beyond them the curve is taken to have moved in parallel");
        return new CurveMoves(tenors, changes, history.years(), warnings);
    }

    /** The moves that another model's one-month scenarios make, up to the longest quoted tenor. */
    public static CurveMoves of(RateDynamics dynamics, double longestTenor, long seed) {
        double[] all = dynamics.tenors();
        int[] standard = IntStream.range(0, all.length)
                .filter(k -> Arrays.binarySearch(STANDARD_TENORS, all[k]) >= 0)
                .toArray();
        BadInputException.require(
                standard.length >= FEWEST_TENORS,
                "the risk-free quotes span too few tenors to estimate a short-rate model; give its parameters");
        long quoted =
                Arrays.stream(standard).filter(k -> all[k] <= longestTenor).count();
        int[] rows =
                Arrays.stream(standard).limit(Math.max(quoted, FEWEST_TENORS)).toArray();
        float[][] oneMonth = new float[all.length][Drivers.PATHS];
        float[][] oneYear = new float[all.length][Drivers.PATHS];
        double[][] changes = new double[rows.length][SAMPLED_BLOCKS * Drivers.PATHS];
        for (int block = 0; block < SAMPLED_BLOCKS; block++) {
            dynamics.simulate(Drivers.of(seed, "curve-moves", block), oneMonth, oneYear);
            for (int k = 0; k < rows.length; k++) {
                for (int path = 0; path < Drivers.PATHS; path++) {
                    changes[k][block * Drivers.PATHS + path] = oneMonth[rows[k]][path];
                }
            }
        }
        double years = SAMPLED_BLOCKS * Drivers.PATHS * Horizon.ONE_MONTH.years();
        return new CurveMoves(Arrays.stream(rows).mapToDouble(k -> all[k]).toArray(), changes, years, List.of());
    }

    double[] tenors() {
        return tenors.clone();
    }

    double[] volatilities() {
        return IntStream.range(0, tenors.length)
                .mapToDouble(k -> Math.sqrt(covariance[k][k]))
                .toArray();
    }

    RealMatrix covariance() {
        return MatrixUtils.createRealMatrix(covariance);
    }

    /** The root mean square of the tenors' volatilities. */
    double typicalVolatility() {
        return Math.sqrt(covariance().getTrace() / tenors.length);
    }

    /** The root mean square distance between a process's volatilities and these: Sivertsen (3.23) and (3.68). */
    double misfit(FactorProcess process) {
        double sum = 0;
        for (int k = 0; k < tenors.length; k++) {
            double miss = process.zeroRateVolatility(tenors[k]) - Math.sqrt(covariance[k][k]);
            sum += miss * miss;
        }
        return Math.sqrt(sum / tenors.length);
    }

    List<String> warnings() {
        return warnings;
    }

    private static double shortest(DatedCurve day) {
        return day.curve().tenors().get(0);
    }
}
