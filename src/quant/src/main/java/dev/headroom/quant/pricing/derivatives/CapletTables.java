package dev.headroom.quant.pricing.derivatives;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.factor.Horizon;
import java.util.List;
import dev.headroom.quant.numerics.NormalFloats;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.SortedMap;
import java.util.TreeMap;
/**
 * All of a book's caps and floors at one horizon, at a cost per scenario that does not depend on their number.
 *
 * <p>Between two of the rate model's tenors, every forward rate moves by the same amount. The periods that lie there
 * are therefore worth the price change at the first tenor, times a function of that move and of the volatility alone.
 * Each such function is tabulated. A period that spans a tenor is shared between the tables on both sides, which is,
 * with the interpolation, the proxy's error.
 */
final class CapletTables implements Derivative.Kernel {
    private static final int MOVES = 129;
    private static final int NO_MOVE = MOVES / 2;
    private static final float MOVE_STEP = 0.00125f;
    private static final int SCALES = 17;

    /** The step between the volatility's levels, and the lowest of them. */
    private static final float SCALE_STEP = 1f / 6;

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
        fixed = curve.leg(all.stream().flatMap(cap -> cap.fixedBy(horizon).stream()).toList());
        starts = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(market.rateTenors())).toArray();
        Tabulator tabulator = new Tabulator();
        all.forEach(cap -> cap.openAt(horizon).forEach(caplet -> tabulator.add(cap, caplet, cap.deviationAt(horizon, caplet))));
    }

    @Override
    public void addValues(FactorPaths paths, float[] sum) {
        float[] values = new float[sum.length];
        curve.in(paths).value(fixed, values);
        Floats.addScaled(1, values, sum);
        addOpen(paths, sum);
    }

    /** Adds the values of the periods that have not begun by the horizon. */
    void addOpen(FactorPaths paths, float[] sum) {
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
            Floats.expm1(-1, changes, changes);
            lookup.add(table, moves, changes, sum);
        });
    }

    /** Bilinear interpolation, which goes on in a straight line beyond a table's edges. */
    private static final class Lookup {
        private final int[] rows;
        private final float[] shares;

        Lookup(float[] scales) {
            rows = new int[scales.length];
            shares = new float[scales.length];
            for (int path = 0; path < scales.length; path++) {
                float place = scales[path] / SCALE_STEP - 1;
                int row = Math.min(Math.max((int) place, 0), SCALES - 2);
                rows[path] = row * MOVES;
                shares[path] = place - row;
            }
        }

        /** @param moves in steps */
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
                moves[node % MOVES] = (node % MOVES - NO_MOVE) * MOVE_STEP;
                scales[node] = (row + 1) * SCALE_STEP;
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
                    evaluate(cap.side(), caplet, deviation);
                    float[] table = tables.computeIfAbsent(interval, key -> new float[values.length]);
                    Floats.addScaled((float) (share * cap.notional()), values, table);
                }
            }
        }

        private void evaluate(int side, CapFloor.Caplet caplet, double deviation) {
            double lent = curve.price(caplet.start());
            double price = curve.price(caplet.end());
            double spread = Math.max(price * caplet.length() * deviation, LEAST_DEVIATION);
            for (int node = 0; node < MOVES; node++) {
                means[node] = (float) (side * (lent * (1.0 + atStart[node]) - caplet.repaid() * price * (1.0 + atEnd[node])));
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
