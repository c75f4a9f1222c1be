package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.NormalFloats;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * All of a book's caps and floors at one horizon, at a cost per scenario that does not depend on their number.
 *
 * <p>Between two of the rate model's tenors, every forward rate moves by the same amount. The periods that lie there
 * are therefore worth the price change at the first tenor, times a function of that move and of the volatility alone.
 * Each such function is tabulated. A period that spans a tenor is shared between the tables on both sides, which is,
 * with the interpolation, the proxy's error.
 *
 * <p>The tables hold floors, which die out where rates have no bound. A cap is a floor plus a swap, so parity is exact.
 */
final class CapletTables implements Derivative.Kernel {
    private static final int MOVES = 129;
    private static final int NO_MOVE = 52;
    private static final float MOVE_STEP = 0.00125f;

    /** Beyond this many steps from no move, nodes are further apart. They reach from −14 to 32 points. */
    private static final float NEAR_STEPS = 40;

    private static final float FAR_SPACING = 6;

    private static final int SCALES = 17;

    /** The step between the volatility's levels, which run from a third to three times today's. */
    private static final float SCALE_STEP = 1f / 6;

    private static final int LOWEST_SCALE = 2;

    /** Keeps a period of no length, as 30/360 can give, from dividing by zero. */
    private static final double LEAST_DEVIATION = 1e-12;

    private final FactorId volatility;
    private final FactorId rates;
    private final HorizonCurve curve;
    private final HorizonCurve.Leg fixed;

    /** Where each interval starts: at 0, then at each tenor. The last has no end. */
    private final double[] starts;

    /** By interval; within a table by the volatility's level, then by the move. */
    private final SortedMap<Integer, float[]> tables = new TreeMap<>();

    CapletTables(List<CapFloor> all, Horizon horizon) {
        PricingMarket market = all.get(0).market();
        volatility = all.get(0).volatility();
        rates = market.basis().curve();
        curve = new HorizonCurve(market, horizon, all);
        fixed = curve.leg(
                all.stream().flatMap(cap -> cap.certainAt(horizon).stream()).toList());
        starts = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(market.rateTenors()))
                .toArray();
        Tabulator tabulator = new Tabulator();
        all.forEach(cap ->
                cap.openAt(horizon).forEach(caplet -> tabulator.add(cap, caplet, cap.deviationAt(horizon, caplet))));
    }

    @Override
    public void addValues(FactorPaths paths, float[] sum) {
        float[] values = new float[sum.length];
        curve.in(paths).value(fixed, values);
        Floats.addScaled(1, values, sum);
        addFloorlets(paths, sum);
    }

    /** Adds the values of the periods that have not begun by the horizon, each as a floor's. */
    void addFloorlets(FactorPaths paths, float[] sum) {
        Lookup lookup = new Lookup(Derivative.volatilityScales(paths, volatility));
        float[] moves = new float[sum.length];
        float[] changes = new float[sum.length];
        if (paths.moves(rates) == null) {
            float[] total = new float[MOVES * SCALES];
            tables.values().forEach(table -> Floats.addScaled(1, table, total));
            lookup.add(total, moves, changes, sum);
            return;
        }
        HorizonCurve.Scenarios scenarios = curve.in(paths);
        tables.forEach((interval, table) -> {
            double width = interval + 1 < starts.length ? starts[interval + 1] - starts[interval] : 1;
            scenarios.shift(starts[interval], changes);
            scenarios.shift(starts[interval] + width, moves);
            Floats.addScaled(-1, changes, moves);
            Floats.scale((float) (1 / (width * MOVE_STEP)), moves, moves);
            for (int path = 0; path < moves.length; path++) {
                moves[path] = stretched(moves[path], 1 / FAR_SPACING);
            }
            Floats.expm1(-1, changes, changes);
            lookup.add(table, moves, changes, sum);
        });
    }

    /** Multiplies the part of a number that lies beyond the near steps, which turns steps into nodes or back. */
    private static float stretched(float steps, float factor) {
        float near = 0.5f * (Math.abs(steps + NEAR_STEPS) - Math.abs(steps - NEAR_STEPS));
        return near + factor * (steps - near);
    }

    /** Bilinear interpolation, which goes on in a straight line beyond a table's edges. */
    private static final class Lookup {
        private final int[] rows;
        private final float[] shares;

        Lookup(float[] scales) {
            rows = new int[scales.length];
            shares = new float[scales.length];
            for (int path = 0; path < scales.length; path++) {
                float place = scales[path] / SCALE_STEP - LOWEST_SCALE;
                int row = Math.min(Math.max((int) place, 0), SCALES - 2);
                rows[path] = row * MOVES;
                shares[path] = place - row;
            }
        }

        /** Adds a table at some moves, which are given in nodes. */
        void add(float[] table, float[] moves, float[] priceChanges, float[] sum) {
            for (int path = 0; path < sum.length; path++) {
                float place = moves[path] + NO_MOVE;
                int column = Math.min(Math.max((int) place, 0), MOVES - 2);
                float share = place - column;
                int at = rows[path] + column;
                float low = table[at] + share * (table[at + 1] - table[at]);
                float high = table[at + MOVES] + share * (table[at + MOVES + 1] - table[at + MOVES]);
                sum[path] += (1 + priceChanges[path]) * (low + shares[path] * (high - low));
            }
        }
    }

    /** Working space in which one period is valued on all of a table's nodes at once. */
    private final class Tabulator {
        private final float[] moves = new float[MOVES];
        private final float[] scales = new float[MOVES * SCALES];
        private final float[] atStart = new float[MOVES];
        private final float[] atEnd = new float[MOVES];
        private final float[] means = new float[scales.length];
        private final float[] deviations = new float[scales.length];
        private final float[] values = new float[scales.length];

        Tabulator() {
            for (int node = 0; node < scales.length; node++) {
                int row = node / MOVES;
                moves[node % MOVES] = stretched(node % MOVES - NO_MOVE, FAR_SPACING) * MOVE_STEP;
                scales[node] = (row + LOWEST_SCALE) * SCALE_STEP;
            }
        }

        void add(CapFloor cap, CapFloor.Caplet caplet, double deviation) {
            double start = curve.remaining(caplet.start());
            double end = curve.remaining(caplet.end());
            for (int interval = 0; interval < starts.length && starts[interval] < end; interval++) {
                double to = interval + 1 < starts.length ? Math.min(starts[interval + 1], end) : end;
                double share = (to - Math.max(starts[interval], start)) / (end - start);
                if (share > 0) {
                    Floats.expm1((float) (starts[interval] - start), moves, atStart);
                    Floats.expm1((float) (starts[interval] - end), moves, atEnd);
                    evaluate(caplet, deviation);
                    float[] table = tables.computeIfAbsent(interval, key -> new float[values.length]);
                    Floats.addScaled((float) (share * cap.notional()), values, table);
                }
            }
        }

        private void evaluate(CapFloor.Caplet caplet, double deviation) {
            double lent = curve.price(caplet.start());
            double price = curve.price(caplet.end());
            double spread = Math.max(price * caplet.length() * deviation, LEAST_DEVIATION);
            for (int node = 0; node < MOVES; node++) {
                means[node] = (float) (caplet.repaid() * price * (1.0 + atEnd[node]) - lent * (1.0 + atStart[node]));
                deviations[node] = (float) (spread * (1.0 + atEnd[node]));
            }
            for (int row = 1; row < SCALES; row++) {
                System.arraycopy(means, 0, means, row * MOVES, MOVES);
                System.arraycopy(deviations, 0, deviations, row * MOVES, MOVES);
            }
            Floats.multiply(deviations, scales, deviations);
            NormalFloats.positivePart(means, deviations, values);
        }
    }
}
