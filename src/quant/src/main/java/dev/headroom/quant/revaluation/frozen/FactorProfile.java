package dev.headroom.quant.revaluation.frozen;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How some {@link FactorInstrument}s' value at a horizon changes with one factor, the others standing still.
 *
 * <p>For a curve, they become the zero bonds that have their sensitivities, and a remainder that is tabulated by the
 * parallel move. For a level, the whole change is tabulated by its relative move.
 *
 * @param tenors of a curve; none for a level
 * @param today the zero rate at each tenor, or the level
 * @param bonds by tenor, their worth today
 * @param remainders at each of the moves; linear between and beyond them
 */
@SuppressWarnings("ArrayRecordComponent") // Stored packed, and never compared.
public record FactorProfile(FactorId factor, double[] tenors, double[] today, double[] bonds, double[] remainders) {
    /** From a fall to a fifth to a fivefold rise, closer together near no change. */
    private static final double[] LEVEL_MOVES =
            Arrays.stream(Convexity.MOVES).map(move -> Math.expm1(40 * move)).toArray();

    private record Bumped(Horizon horizon, FactorId moved, float[][] rows) implements FactorPaths {
        @Override
        public int paths() {
            return rows[0].length;
        }

        @Override
        public float @Nullable [][] moves(FactorId factor) {
            return factor.equals(moved) ? rows : null;
        }
    }

    /** Today's worth of what the instruments will be worth if nothing moves. */
    static double still(List<FactorInstrument> instruments, PricingMarket market, Horizon horizon) {
        return worth(instruments, market, new Bumped(horizon, new FactorId("", "", ""), new float[1][1]))[0];
    }

    /** The profile of instruments that all read the factor; empty if it is neither a curve nor a level. */
    static Optional<FactorProfile> of(
            FactorId factor, List<FactorInstrument> instruments, PricingMarket market, Horizon horizon) {
        FactorFit fit = market.fit(factor).orElseThrow();
        double still = still(instruments, market, horizon);
        Function<float[][], double[]> changes =
                rows -> Arrays.stream(worth(instruments, market, new Bumped(horizon, factor, rows)))
                        .map(value -> value - still)
                        .toArray();
        DatedCurve curve = fit.curve();
        if (curve != null && market.dynamics(factor) instanceof RateDynamics rates) {
            return Optional.of(ofCurve(factor, rates.tenors(), curve.curve(), changes));
        }
        if (!fit.fit().state().numbers().containsKey(FactorFit.LEVEL)) {
            return Optional.empty();
        }
        return Optional.of(new FactorProfile(
                factor,
                new double[0],
                new double[] {fit.level()},
                new double[0],
                changes.apply(CurveBumps.parallelMoves(1, LEVEL_MOVES))));
    }

    /** The change that a later market brings, which must have the factor. */
    double change(PricingMarket later) {
        FactorFit fit = later.fit(factor).orElseThrow();
        if (tenors.length == 0) {
            return Convexity.interpolate(LEVEL_MOVES, remainders, fit.level() / today[0] - 1);
        }
        ZeroCurve curve = requireNonNull(fit.curve()).curve();
        double change = 0;
        double weighted = 0;
        double weights = 0;
        for (int i = 0; i < tenors.length; i++) {
            double move = curve.zeroRate(tenors[i]) - today[i];
            change += bonds[i] * Math.expm1(-move * tenors[i]);
            weighted += Math.abs(bonds[i]) * tenors[i] * move;
            weights += Math.abs(bonds[i]) * tenors[i];
        }
        return change + Convexity.interpolate(Convexity.MOVES, remainders, weights > 0 ? weighted / weights : 0);
    }

    private static FactorProfile ofCurve(
            FactorId factor, double[] tenors, ZeroCurve curve, Function<float[][], double[]> changes) {
        double[] up = changes.apply(CurveBumps.tenorMoves(tenors, StaticReplication.BUMP));
        double[] down = changes.apply(CurveBumps.tenorMoves(tenors, -StaticReplication.BUMP));
        double[] remainders = changes.apply(CurveBumps.parallelMoves(tenors.length, Convexity.MOVES));
        double[] bonds = new double[tenors.length];
        for (int i = 0; i < tenors.length; i++) {
            bonds[i] = (down[i] - up[i]) / (2 * StaticReplication.BUMP);
            for (int k = 0; k < remainders.length; k++) {
                remainders[k] -= bonds[i] * Math.expm1(-Convexity.MOVES[k] * tenors[i]);
            }
        }
        return new FactorProfile(
                factor, tenors, Arrays.stream(tenors).map(curve::zeroRate).toArray(), bonds, remainders);
    }

    private static double[] worth(List<FactorInstrument> instruments, PricingMarket market, FactorPaths paths) {
        double discount = market.riskFree().discount(paths.horizon().years());
        double[] sums = new double[paths.paths()];
        for (FactorInstrument instrument : instruments) {
            double[] values = new double[sums.length];
            instrument.revalue(paths, values);
            Arrays.setAll(sums, path -> sums[path] + discount * values[path]);
        }
        return sums;
    }
}
