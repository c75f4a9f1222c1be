package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A few one-year scenarios of a run's factors, each drawn alone and when first asked for. A proxy measures its error
 * on them. They are none of the run's own, and do not depend on its seed. Safe for use by several threads.
 */
public final class PilotPaths implements FactorPaths {
    private static final int PATHS = 48;

    private final PricingMarket market;
    private final Map<FactorId, float[][]> drawn = new ConcurrentHashMap<>();

    public PilotPaths(PricingMarket market) {
        this.market = market;
    }

    @Override
    public Horizon horizon() {
        return Horizon.ONE_YEAR;
    }

    @Override
    public int paths() {
        return PATHS;
    }

    /** The rows hold a whole block of paths, of which the first {@link #paths} count. */
    @Override
    public float[][] moves(FactorId factor) {
        return drawn.computeIfAbsent(factor, key -> {
            FactorDynamics dynamics = market.dynamics(key);
            float[][] year = new float[dynamics.rows()][Drivers.PATHS];
            dynamics.simulate(Drivers.of(0, "pilot " + key.kind(), 0), new float[year.length][Drivers.PATHS], year);
            return year;
        });
    }

    /** The shifts of the market's own curve. */
    public RateShifts rates() {
        return new RateShifts(market.rateTenors(), moves(market.basis().curve()));
    }

    /** The root-mean-square of an error that is given by path. */
    public double rootMeanSquare(IntToDoubleFunction error) {
        return Math.sqrt(IntStream.range(0, PATHS)
                        .mapToDouble(error)
                        .map(miss -> miss * miss)
                        .sum()
                / PATHS);
    }
}
