package dev.headroom.quant.market.curve;

/**
 * An extrapolation method prepared for many curves with the same tenors, such as the scenarios of a run. Safe for use by
 * several threads.
 *
 * <p>Curves are given as yields: the zero rate times the tenor, which is minus the logarithm of the discount factor.
 */
@FunctionalInterface
public interface Continuation {
    /** Fills the yields at the far tenors from those at the liquid ones. */
    void extend(double[] liquidYields, double[] farYields);

    /**
     * The method that the settings name.
     *
     * @param liquid rising tenors, the last of which is the last liquid point
     * @param far rising tenors beyond it
     */
    static Continuation of(CurveSettings settings, double[] liquid, double[] far) {
        return switch (settings.extrapolation()) {
            case FLAT -> throw new IllegalArgumentException("A flat curve has no last liquid point to continue from");
            case SMITH_WILSON -> new SmithWilsonContinuation(settings, liquid, far);
            case FROM_2027 -> ForwardConvergence.continuation(settings, liquid, far);
            case LOPES -> LopesRecursion.of(settings, settings.ufr()).continuation(liquid, far);
        };
    }
}
