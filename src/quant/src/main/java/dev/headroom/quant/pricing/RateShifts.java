package dev.headroom.quant.pricing;

import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.numerics.Floats;

/**
 * A curve's moves in some scenarios, at any maturity. A shift is the move times the maturity, so a zero-coupon bond's
 * price changes by the factor exp(−shift).
 */
public final class RateShifts {
    private final double[] tenors;
    private final float[][] moves;

    /** Takes moves by tenor and path, as {@link RateDynamics} defines them. */
    public RateShifts(double[] tenors, float[][] moves) {
        this.tenors = tenors;
        this.moves = moves;
    }

    /** Fills an array with the shift at a maturity, by path. */
    public void fill(double years, float[] shifts) {
        RateDynamics.movesAt(years, tenors, moves, shifts);
        Floats.scale((float) years, shifts, shifts);
    }

    /** The shifts at a maturity on the first so many paths. */
    public float[] at(double years, int paths) {
        float[] shifts = new float[paths];
        fill(years, shifts);
        return shifts;
    }
}
