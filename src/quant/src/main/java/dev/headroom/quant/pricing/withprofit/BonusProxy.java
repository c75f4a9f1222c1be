package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.List;

/**
 * A policy's bonuses as a function of the curve, when some of the first year has passed. Immutable.
 *
 * <p>The bonus of the year from s to e, on a curve with discount factors P, is worth
 *
 * <pre>profitShare × V × P(s) × call((1 + g) P(e) / P(s))</pre>
 *
 * <p>with that year's {@link CallCurve}. For the year that is running, the forward return comes from what the fund
 * bought today and what its bond is then worth. The random walk is no risk factor of a scenario, so that year's shock
 * is averaged over.
 */
final class BonusProxy {
    private final Policy policy;
    private final ZeroCurve today;
    private final double elapsed;
    private final List<CallCurve> calls;

    /** Today's discount factors at the maturities that the ends of the policy's years have by then. */
    private final double[] discounts;

    /** A proxy from one call curve for each policy year, all for the same elapsed time of at most a year. */
    BonusProxy(Policy policy, ZeroCurve today, double elapsedYears, List<CallCurve> calls) {
        this.policy = policy;
        this.today = today;
        this.elapsed = elapsedYears;
        this.calls = calls;
        discounts = new double[calls.size()];
        Arrays.setAll(discounts, i -> today.discount(i + 1 - elapsed));
    }

    /** The value if the curve is then this one. With no time passed, the fund invests on it. */
    double value(ZeroCurve curve) {
        double start = curve.discount(1 - elapsed);
        double sum = runningYear(elapsed > 0 ? today : curve).value(start, curve.discount(bondMaturity()));
        for (int year = 2; year <= calls.size(); year++) {
            double end = curve.discount(year - elapsed);
            sum += weight(year)
                    * start
                    * calls.get(year - 1).call(policy.schedule().growth(year) * end / start);
            start = end;
        }
        return sum;
    }

    /**
     * Fills the first so many values, by path, with {@link #value} on today's curve as each scenario moves it.
     *
     * @param moves by tenor and path, as {@link dev.headroom.quant.models.rates.RateDynamics} defines them
     */
    void values(double[] tenors, float[][] moves, int paths, double[] values) {
        float[] before = new float[paths];
        float[] after = new float[paths];
        float[] changes = new float[paths];
        double[] start = new double[paths];
        integratedMoves(tenors, moves, 1 - elapsed, before);
        integratedMoves(tenors, moves, bondMaturity(), after);
        Floats.expm1(-1, before, changes);
        Floats.expm1(-1, after, after);
        RunningYear running = runningYear(today);
        double bond = today.discount(bondMaturity());
        for (int path = 0; path < paths; path++) {
            start[path] = discounts[0] * (1.0 + changes[path]);
            values[path] = running.value(start[path], bond * (1.0 + after[path]));
        }
        for (int year = 2; year <= calls.size(); year++) {
            integratedMoves(tenors, moves, year - elapsed, after);
            Floats.addScaled(-1, after, before);
            Floats.expm1(1, before, changes);
            addYear(year, changes, start, values);
            float[] spare = before;
            before = after;
            after = spare;
        }
    }

    /** Adds a year's bonus, given the relative changes in P(e) / P(s), and takes P(s) on to P(e). */
    private void addYear(int year, float[] changes, double[] start, double[] values) {
        CallCurve curve = calls.get(year - 1);
        double weight = weight(year);
        double growth = policy.schedule().growth(year);
        double forward = discounts[year - 1] / discounts[year - 2];
        for (int path = 0; path < changes.length; path++) {
            double ratio = forward * (1.0 + changes[path]);
            values[path] += weight * start[path] * curve.call(growth * ratio);
            start[path] *= ratio;
        }
    }

    /** The first year, in which the fund holds so many of the one-year zero bond and of the longer one. */
    private record RunningYear(double weight, double growth, double shortBonds, double longBonds, CallCurve curve) {
        double value(double shortPrice, double longPrice) {
            double fund = shortBonds * shortPrice + longBonds * longPrice;
            return weight * fund * curve.call(growth * shortPrice / fund);
        }
    }

    private RunningYear runningYear(ZeroCurve invested) {
        Fund fund = policy.fund();
        return new RunningYear(
                weight(1),
                policy.schedule().growth(1),
                (1 - fund.bondShare()) / invested.discount(1),
                fund.bondShare() / invested.discount(fund.bondYears()),
                calls.get(0));
    }

    private double weight(int year) {
        return policy.profitShare() * policy.schedule().openingReserve(year);
    }

    private double bondMaturity() {
        return policy.fund().bondYears() - elapsed;
    }

    /** The move times the maturity, which is linear between tenors; outside them the move is constant. */
    private static void integratedMoves(double[] tenors, float[][] moves, double maturity, float[] result) {
        int found = Arrays.binarySearch(tenors, maturity);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == tenors.length) {
            Floats.scale((float) maturity, moves[Math.max(next - 1, 0)], result);
            return;
        }
        double share = (maturity - tenors[next - 1]) / (tenors[next] - tenors[next - 1]);
        Floats.scale((float) ((1 - share) * tenors[next - 1]), moves[next - 1], result);
        Floats.addScaled((float) (share * tenors[next]), moves[next], result);
    }
}
