package dev.headroom.quant.capital.discounting;

import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;

/**
 * How a curve beyond its last liquid point follows the liquid rates in a scenario. Both methods carry on from the discount
 * factor at that point and from one forward rate, which is linear in the liquid zero rates.
 *
 * @param start the last liquid point, in years
 * @param gap today's forward rate there, less the ultimate one; continuous
 * @param weights by how much the gap moves with the zero rate at each of some maturities
 * @param vaWeight by how much it moves with the volatility adjustment
 */
public record LongEnd(
        double start, double gap, SortedMap<Double, Double> weights, double vaWeight, Convergence convergence) {
    /** How a gap closes. */
    @FunctionalInterface
    public interface Convergence {
        /** The integral of the forward rate less the ultimate one, by the years beyond the start. */
        DoubleUnaryOperator accrued(double gap);
    }
}
