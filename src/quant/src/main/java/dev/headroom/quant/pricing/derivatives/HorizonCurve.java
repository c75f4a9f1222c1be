package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.MaturityGrid;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.RateShifts;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One currency's curve at a horizon, on which risk-free payments are valued just as a bond's are: on the same grid,
 * with earlier payments grown and earlier floating rates fixed at today's forward rates.
 */
final class HorizonCurve {
    /** A weight this much smaller than its payments is what rounding left of some that cancel. */
    private static final double NEGLIGIBLE = 1e-13;

    private final FactorId factor;
    private final ZeroCurve today;
    private final double horizon;
    private final double[] tenors;
    private final MaturityGrid grid;
    private final double[] nodes;

    /** Payments that are worth a base, plus each weight times the relative change in the price at its node. */
    static final class Leg {
        private final double base;
        private final float[] weights;

        private Leg(double base, float[] weights) {
            this.base = base;
            this.weights = weights;
        }
    }

    /** The curve in some scenarios. It is one thread's, and computes a node when it is first needed. */
    final class Scenarios {
        private final @Nullable RateShifts shifts;
        private final float[] @Nullable [] changes = new float[nodes.length][];

        private Scenarios(FactorPaths paths) {
            float[][] moves = paths.moves(factor);
            shifts = moves == null ? null : new RateShifts(tenors, moves);
        }

        /** Fills a leg's value by path. */
        void value(Leg leg, float[] values) {
            Arrays.fill(values, (float) leg.base);
            for (int node = 0; shifts != null && node < nodes.length; node++) {
                if (leg.weights[node] != 0) {
                    Floats.addScaled(leg.weights[node], change(node, values.length), values);
                }
            }
        }

        /** Fills the move times the maturity, by path. */
        void shift(double years, float[] values) {
            if (shifts == null) {
                Arrays.fill(values, 0);
            } else {
                shifts.fill(years, values);
            }
        }

        private float[] change(int node, int paths) {
            float[] change = changes[node];
            if (change == null) {
                change = new float[paths];
                shift(nodes[node], change);
                Floats.expm1(-1, change, change);
                changes[node] = change;
            }
            return change;
        }
    }

    /** Covers some contracts' payments. */
    HorizonCurve(PricingMarket market, Horizon horizon, List<? extends Derivative.Contract> contracts) {
        this.horizon = horizon.years();
        factor = market.basis().curve();
        today = market.riskFree();
        tenors = market.rateTenors();
        grid = MaturityGrid.forRates(
                tenors,
                contracts.stream().mapToDouble(Derivative.Contract::years).max().orElse(0));
        nodes = grid.nodes();
    }

    /** The time from the horizon to a time from today; zero if that has passed by then. */
    double remaining(double years) {
        return Math.max(years - horizon, 0);
    }

    /** What a unit that is paid at a time from today is worth at the horizon, if the curve stands still. */
    double price(double years) {
        return years > horizon ? today.discount(years - horizon) : today.discount(years) / today.discount(horizon);
    }

    Leg leg(List<Payment> payments) {
        double base = 0;
        double size = 0;
        double[] weights = new double[nodes.length];
        for (Payment payment : payments) {
            double decisive = payment.fixingYears() > horizon ? payment.fixingYears() : payment.years();
            double value = payment.amount()
                    * price(decisive)
                    * today.discount(payment.fixingYears())
                    / today.discount(decisive);
            base += value;
            size += Math.abs(value);
            MaturityGrid.Stencil stencil = grid.stencil(remaining(decisive));
            for (int k = 0; decisive > horizon && k < MaturityGrid.Stencil.WIDTH; k++) {
                weights[stencil.first() + k] += value * stencil.weight(k);
            }
        }
        float[] kept = new float[weights.length];
        for (int node = 0; node < kept.length; node++) {
            kept[node] = Math.abs(weights[node]) > NEGLIGIBLE * size ? (float) weights[node] : 0;
        }
        return new Leg(base, kept);
    }

    Scenarios in(FactorPaths paths) {
        return new Scenarios(paths);
    }
}
