package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the scenarios of a market's curve into those of its regulatory curve. Up to the last liquid point the two move
 * alike, apart from the volatility adjustment. Beyond it each scenario is extrapolated as today's curve is. Safe for use by
 * several threads.
 */
public final class RegulatoryMoves implements RateDynamics {
    /** The years beyond the last liquid point at which moves are given; the extrapolation bends less and less. */
    private static final double[] BEYOND = {0, 1, 2, 4, 6, 9, 12, 16, 20, 25, 32, 40, 55};

    private final RateDynamics market;
    private final @Nullable LongEnd longEnd;
    private final double[] tenors;

    public RegulatoryMoves(RateDynamics market, RegulatoryCurve curve) {
        this.market = market;
        longEnd = curve.longEnd().orElse(null);
        if (longEnd == null) {
            tenors = market.tenors();
        } else {
            double start = longEnd.start();
            DoubleStream beyond =
                    Arrays.stream(BEYOND).map(years -> start + years).filter(years -> years < Curves.LONGEST_YEARS);
            tenors = DoubleStream.concat(
                            Arrays.stream(market.tenors()).filter(years -> years < start),
                            DoubleStream.concat(beyond, DoubleStream.of(Curves.LONGEST_YEARS)))
                    .toArray();
        }
    }

    @Override
    public double[] tenors() {
        return tenors.clone();
    }

    /** With a constant volatility adjustment. */
    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        float[][] month = new float[market.rows()][Drivers.PATHS];
        float[][] year = new float[market.rows()][Drivers.PATHS];
        market.simulate(drivers, month, year);
        System.arraycopy(of(month, new float[Drivers.PATHS]), 0, oneMonth, 0, tenors.length);
        System.arraycopy(of(year, new float[Drivers.PATHS]), 0, oneYear, 0, tenors.length);
    }

    /** The moves by tenor and path, from those of the market's curve and of the volatility adjustment. */
    public float[][] of(float[][] moves, float[] va) {
        double[] quoted = market.tenors();
        float[][] result = new float[tenors.length][];
        int liquid = 0;
        for (; liquid < tenors.length && (longEnd == null || tenors[liquid] <= longEnd.start()); liquid++) {
            result[liquid] = at(quoted, moves, tenors[liquid]);
            Floats.addScaled(1, va, result[liquid]);
        }
        if (longEnd != null) {
            float[] gaps = new float[va.length];
            longEnd.weights()
                    .forEach((years, weight) -> Floats.addScaled(weight.floatValue(), at(quoted, moves, years), gaps));
            Floats.addScaled((float) longEnd.vaWeight(), va, gaps);
            extrapolate(longEnd, gaps, liquid, result);
        }
        return result;
    }

    /**
     * The moves of a real curve that keeps its distance from the nominal one.
     *
     * @param nominal the moves of the market's curve
     * @param regulatory what {@link #of} made of them
     */
    public float[][] ofReal(double[] realTenors, float[][] real, float[][] nominal, float[][] regulatory) {
        float[][] result = new float[tenors.length][];
        for (int i = 0; i < tenors.length; i++) {
            result[i] = at(realTenors, real, tenors[i]);
            Floats.addScaled(1, regulatory[i], result[i]);
            Floats.addScaled(-1, at(market.tenors(), nominal, tenors[i]), result[i]);
        }
        return result;
    }

    private void extrapolate(LongEnd end, float[] gapMoves, int first, float[][] result) {
        double[] today = Arrays.stream(tenors)
                .skip(first)
                .map(years -> years - end.start())
                .map(end.convergence().accrued(end.gap()))
                .toArray();
        for (int i = first; i < tenors.length; i++) {
            result[i] = new float[gapMoves.length];
        }
        for (int path = 0; path < gapMoves.length; path++) {
            DoubleUnaryOperator accrued = end.convergence().accrued(end.gap() + gapMoves[path]);
            double liquid = result[first - 1][path] * end.start();
            for (int i = first; i < tenors.length; i++) {
                result[i][path] = (float)
                        ((liquid + accrued.applyAsDouble(tenors[i] - end.start()) - today[i - first]) / tenors[i]);
            }
        }
    }

    private static float[] at(double[] tenors, float[][] moves, double years) {
        float[] result = new float[moves[0].length];
        RateDynamics.movesAt(years, tenors, moves, result);
        return result;
    }
}
