package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;
import static dev.headroom.quant.pricing.loans.LoanMarket.CREDITOR;
import static dev.headroom.quant.pricing.loans.LoanMarket.DEBTOR;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.pricing.loans.LoanTerms.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Values a loan's right to cancel in the {@link DefaultableLmm}, for a notional of 1.
 *
 * <pre>
 * option = E[ (sum over i after v of c_i P*(v; T_i) - R_v) Q(v) / B(v) ]
 * </pre>
 *
 * <p>Here v is the date of cancellation, R the redemption and Q the pathwise survival. The saving is the value known
 * on that date, where Parhofer's (29) prints the payments that are realised later.
 */
final class LoanSimulation {
    private static final int TRAINING_BLOCKS = 32;

    /** Blocks times dates. At 16 KB each this bounds the memory for training at 64 MB. */
    private static final int MOST_TRAINING_PROSPECTS = 4096;

    /**
     * What the right to cancel is worth.
     *
     * @param cancelled the risk-neutral probability that the debtor survives to cancel
     */
    record Result(MonteCarloMean option, MonteCarloMean cancelled) {}

    private final LoanGrid grid;
    private final DefaultableLmm model;
    private final Side funding;
    private final Side criterion;
    private final boolean hasCreditor;
    private final long seed;

    LoanSimulation(Loan loan, LoanMarket market, long seed) {
        grid = LoanGrid.of(loan);
        model = market.model(loan.terms(), grid.times);
        funding = loan.terms().funding();
        criterion = loan.terms().cancellation().criterion();
        hasCreditor = market.creditor() != null;
        this.seed = seed;
    }

    /** The value of the right to cancel under the loan's own rule. */
    Result option(int blocks) {
        ExerciseRule rule = grid.behavioural ? ExerciseRule.behavioural(grid) : optimalRule();
        List<Result> parts = Parallel.blocks(blocks, block -> option(block, rule));
        return new Result(
                MonteCarloMean.merge(parts.stream().map(Result::option).toList()),
                MonteCarloMean.merge(parts.stream().map(Result::cancelled).toList()));
    }

    /** The loan without that right, payment by payment (28), for comparison with its closed form. */
    MonteCarloMean scheduled(int blocks) {
        return MonteCarloMean.merge(Parallel.blocks(blocks, block -> {
            DefaultableLmm.Paths paths = model.start(seed, block);
            float[] started = started(paths);
            float[] value = new float[PATHS];
            for (int i = grid.start; i < grid.times.length; i++) {
                paths.advanceTo(i);
                Floats.addScaled((float) grid.flows[i], deflators(paths, funding), value);
            }
            Floats.multiply(value, started, value);
            return MonteCarloMean.of(value);
        }));
    }

    private ExerciseRule optimalRule() {
        int dates = grid.cancellations.length;
        if (dates == 1) {
            return (date, prospect, path) -> prospect.saving()[path] > 0;
        }
        // Negative blocks are independent of those that the rule is then used on.
        return new OptimalExercise(Parallel.blocks(
                Math.min(TRAINING_BLOCKS, MOST_TRAINING_PROSPECTS / dates), block -> {
                    DefaultableLmm.Paths paths = model.start(seed, -1 - block);
                    List<Prospect> prospects = new ArrayList<>();
                    for (int date = 0; date < dates; date++) {
                        paths.advanceTo(grid.cancellations[date]);
                        prospects.add(prospect(paths, date, criterion));
                    }
                    return prospects;
                }));
    }

    private Result option(int block, ExerciseRule rule) {
        DefaultableLmm.Paths paths = model.start(seed, block);
        float[] started = started(paths);
        float[] value = new float[PATHS];
        float[] cancelled = new float[PATHS];
        boolean[] ended = new boolean[PATHS];
        for (int date = 0; date < grid.cancellations.length; date++) {
            paths.advanceTo(grid.cancellations[date]);
            Prospect judged = prospect(paths, date, criterion);
            Prospect valued = funding == criterion ? judged : prospect(paths, date, funding);
            for (int path = 0; path < PATHS; path++) {
                if (!ended[path] && rule.cancels(date, judged, path)) {
                    ended[path] = true;
                    value[path] = valued.saving()[path] * valued.deflators()[path] * started[path];
                    cancelled[path] = paths.survival(DEBTOR)[path];
                }
            }
        }
        return new Result(MonteCarloMean.of(value), MonteCarloMean.of(cancelled));
    }

    /** Goes to the start, and gives the chance that the creditor pays out, unless the deflators hold it already. */
    private float[] started(DefaultableLmm.Paths paths) {
        paths.advanceTo(grid.start);
        return hasCreditor && funding == Side.DEBTOR ? paths.survival(CREDITOR).clone() : filled(1);
    }

    private float[] deflators(DefaultableLmm.Paths paths, Side side) {
        float[] deflators = new float[PATHS];
        Floats.multiply(paths.deflators(), paths.survival(DEBTOR), deflators);
        if (side == Side.CREDITOR) {
            Floats.multiply(deflators, paths.survival(CREDITOR), deflators);
        }
        return deflators;
    }

    /** Discounts the remaining payments back along each path's curves. */
    private Prospect prospect(DefaultableLmm.Paths paths, int date, Side side) {
        int now = grid.cancellations[date];
        int next = date + 1 < grid.cancellations.length ? grid.cancellations[date + 1] : now;
        float[] risky = new float[PATHS];
        float[] riskFree = new float[PATHS];
        float[] later = new float[PATHS];
        for (int period = grid.periods() - 1; period >= now; period--) {
            if (period + 1 == next) {
                System.arraycopy(risky, 0, later, 0, PATHS);
                add(-grid.redemptions[next], later);
            }
            if (period < next) {
                discount(paths, period, side, later);
            }
            add(grid.flows[period + 1], risky);
            add(grid.flows[period + 1], riskFree);
            discount(paths, period, side, risky);
            paths.rates().discount(period, riskFree);
        }
        Floats.addScaled(-1, risky, riskFree);
        add(-grid.redemptions[now], risky);
        return new Prospect(risky, later, riskFree, deflators(paths, side));
    }

    private static void discount(DefaultableLmm.Paths paths, int period, Side side, float[] amounts) {
        paths.rates().discount(period, amounts);
        paths.name(DEBTOR).discount(period, amounts);
        if (side == Side.CREDITOR) {
            paths.name(CREDITOR).discount(period, amounts);
        }
    }

    private static void add(double amount, float[] amounts) {
        float single = (float) amount;
        for (int path = 0; path < PATHS; path++) {
            amounts[path] += single;
        }
    }

    private static float[] filled(float amount) {
        float[] amounts = new float[PATHS];
        Arrays.fill(amounts, amount);
        return amounts;
    }
}
