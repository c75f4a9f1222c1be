package dev.headroom.quant.market.curve;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Tenor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code curve}.
 *
 * @param carryMonths how long a tenor that is no longer quoted is carried along with its neighbours
 * @param lastLiquidPoint where every extrapolation but the flat one starts, in years, if the quotes reach that far
 * @param ufr the ultimate forward rate, annually compounded
 * @param alpha the speed of convergence; absent for each method's own rule
 * @param llfrTenors the ends of the forwards whose weighted mean is the last liquid forward rate of the 2027 method
 * @param slope the β of Lopes's recursion
 */
public record CurveSettings(
        int carryMonths,
        Fit fit,
        Extrapolation extrapolation,
        int lastLiquidPoint,
        double ufr,
        @Nullable Double alpha,
        List<Tenor> llfrTenors,
        List<Double> llfrWeights,
        double slope) {
    public static final CurveSettings DEFAULTS =
            new CurveSettings(6, Fit.BOOTSTRAP, Extrapolation.FLAT, 20, 0.033, null, List.of(), List.of(), 0.5);

    /** How the curve runs between the quotes. */
    public enum Fit {
        BOOTSTRAP,
        SVENSSON;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** How the curve runs beyond them. */
    public enum Extrapolation {
        FLAT,
        SMITH_WILSON,
        FROM_2027,
        LOPES;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public CurveSettings {
        require(carryMonths >= 0 && carryMonths <= 120, "curve.carryMonths must be from 0 to 120");
        require(lastLiquidPoint >= 2 && lastLiquidPoint <= 100, "curve.lastLiquidPoint must be from 2 to 100 years");
        require(
                ufr > -0.02 && ufr < 0.2,
                "curve.ufr is %s; it must be a decimal from -0.02 to 0.2, such as 0.033",
                ufr);
        require(alpha == null || (alpha >= 0.01 && alpha <= 1), "curve.alpha must be from 0.01 to 1");
        require(
                llfrTenors.size() == llfrWeights.size() && llfrWeights.stream().allMatch(weight -> weight > 0),
                "curve.llfrWeights needs one positive weight for each of curve.llfrTenors");
        require(slope >= 0 && slope < 1, "curve.slope must be from 0 to below 1");
        llfrTenors = List.copyOf(llfrTenors);
        llfrWeights = List.copyOf(llfrWeights);
    }
}
