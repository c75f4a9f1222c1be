package dev.headroom.quant.market.curve;

import dev.headroom.quant.BadInputException;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The Smith-Wilson curve through zero rates, in EIOPA's form.
 *
 * <pre>
 * P(t) = exp(-w t) (1 + Σ H(t, u) Qb(u)),   w = ln(1 + UFR)
 * H(t, u) = α min(t, u) - exp(-α max(t, u)) sinh(α min(t, u))
 * </pre>
 */
public final class SmithWilson {
    public static final double LOWEST_ALPHA = 0.05;
    static final double HIGHEST_ALPHA = 1;
    private static final double ALPHA_STEP = 0.02;
    private static final double ALPHA_PRECISION = 1e-7;
    public static final double TOLERATED_GAP = 1e-4;

    private final double[] tenors;
    private final double[] qb;
    private final double ultimate;
    private final double alpha;

    SmithWilson(double[] tenors, double[] qb, double ufr, double alpha) {
        this.tenors = tenors;
        this.qb = qb;
        this.ultimate = Math.log1p(ufr);
        this.alpha = alpha;
    }

    public static SmithWilson fit(ZeroCurve liquid, double ufr, double alpha) {
        double[] tenors =
                liquid.tenors().stream().mapToDouble(Double::doubleValue).toArray();
        double[] excess = Arrays.stream(tenors)
                .map(tenor -> Math.expm1((Math.log1p(ufr) - liquid.zeroRate(tenor)) * tenor))
                .toArray();
        return new SmithWilson(tenors, solve(tenors, alpha, excess), ufr, alpha);
    }

    /** The weights of P(u) exp(w u) - 1 at each tenor in the slope of P(t) exp(w t) at the last. */
    static double[] slopeWeights(double[] tenors, double alpha) {
        double last = tenors[tenors.length - 1];
        return solve(
                tenors,
                alpha,
                Arrays.stream(tenors)
                        .map(tenor -> alpha * Math.exp(-alpha * last) * Math.sinh(alpha * tenor))
                        .toArray());
    }

    private static double[] solve(double[] tenors, double alpha, double[] values) {
        double[][] wilson = new double[tenors.length][tenors.length];
        for (int i = 0; i < tenors.length; i++) {
            for (int j = 0; j <= i; j++) {
                wilson[i][j] = heart(tenors[i], tenors[j], alpha);
                wilson[j][i] = wilson[i][j];
            }
        }
        // Tenors a day apart give tiny but sound pivots, so only an exact zero counts as singular.
        return new LUDecomposition(new Array2DRowRealMatrix(wilson, false), Double.MIN_NORMAL)
                .getSolver()
                .solve(new ArrayRealVector(values, false))
                .toArray();
    }

    static double convergencePoint(double lastLiquid) {
        return Math.max(lastLiquid + 40, 60);
    }

    /**
     * EIOPA's rule: the lowest α from 0.05 at which the forward rate is within 1 bp of the ultimate one at 40 years past
     * the last liquid point, or at 60 years if that is later.
     */
    static SmithWilson fit(ZeroCurve liquid, double ufr) {
        return converging(alpha -> fit(liquid, ufr, alpha), convergencePoint(liquid.lastTenor()));
    }

    /** The fit with the lowest α from 0.05 whose forward rate is within 1 bp of the ultimate one at so many years. */
    public static SmithWilson converging(DoubleFunction<SmithWilson> fit, double convergence) {
        double low = LOWEST_ALPHA;
        SmithWilson best = fit.apply(low);
        while (!best.convergesBy(convergence)) {
            low = best.alpha;
            BadInputException.require(
                    low < HIGHEST_ALPHA,
                    "no Smith-Wilson curve converges to curve.ufr; check it, or choose another curve.extrapolation");
            best = fit.apply(low + ALPHA_STEP);
        }
        while (best.alpha - low > ALPHA_PRECISION) {
            SmithWilson middle = fit.apply((low + best.alpha) / 2);
            if (middle.convergesBy(convergence)) {
                best = middle;
            } else {
                low = middle.alpha;
            }
        }
        return best;
    }

    public double alpha() {
        return alpha;
    }

    public double zeroRate(double years) {
        double level = level(years);
        BadInputException.require(
                level > 0,
                "the Smith-Wilson discount factor at %s years is not positive; raise curve.alpha or curve.ufr",
                years);
        return ultimate - Math.log(level) / years;
    }

    private double level(double years) {
        double sum = 1;
        for (int i = 0; i < tenors.length; i++) {
            sum += heart(years, tenors[i], alpha) * qb[i];
        }
        return sum;
    }

    /** For a time beyond every tenor, where dH/dt = α exp(-α t) sinh(α u). */
    private boolean convergesBy(double years) {
        double slope = 0;
        for (int i = 0; i < tenors.length; i++) {
            slope += alpha * Math.exp(-alpha * years) * Math.sinh(alpha * tenors[i]) * qb[i];
        }
        return Math.abs(slope) <= TOLERATED_GAP * level(years);
    }

    static double heart(double t, double u, double alpha) {
        double near = alpha * Math.min(t, u);
        double far = alpha * Math.max(t, u);
        return near - (Math.exp(near - far) - Math.exp(-near - far)) / 2;
    }
}
