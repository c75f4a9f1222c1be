package dev.headroom.quant.pricing.loans;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What is left of a loan at some time, laid on the periods of the model: every date that matters, a year apart at most. */
final class LoanGrid {
    /** Years from that time, starting with 0. */
    final double[] times;

    /** By time: the payment, and where the loan can be cancelled, the redemption and the shadow barrier. */
    final double[] flows;

    final double[] redemptions;
    final double[] barriers;

    /** The places in {@link #times} at which the loan can be cancelled. */
    final int[] cancellations;

    /** The place in {@link #times} at which the notional is paid out. */
    final int start;

    final boolean behavioural;

    /**
     * The part of a loan after a time.
     *
     * @param rights the loan's cancellation dates that are still open
     */
    LoanGrid(Loan loan, double now, NavigableSet<Double> rights) {
        NavigableSet<Double> dates =
                new TreeSet<>(loan.flows().tailMap(now, false).keySet());
        dates.addAll(rights);
        List<Double> grid = new ArrayList<>(List.of(now));
        for (double date : dates.tailSet(now, false)) {
            double previous = grid.get(grid.size() - 1);
            // A leap year is one period.
            int pieces = (int) Math.ceil(date - previous - 0.01);
            for (int piece = 1; piece < pieces; piece++) {
                grid.add(previous + (date - previous) * piece / pieces);
            }
            grid.add(date);
        }
        times = grid.stream().mapToDouble(time -> time - now).toArray();
        flows = grid.stream()
                .mapToDouble(time -> time > now ? loan.flows().getOrDefault(time, 0.0) : 0)
                .toArray();
        cancellations = IntStream.range(0, times.length)
                .filter(i -> rights.contains(grid.get(i)))
                .toArray();
        redemptions = new double[times.length];
        barriers = new double[times.length];
        for (int i : cancellations) {
            redemptions[i] = loan.redemption(grid.get(i));
            barriers[i] = loan.barrier(grid.get(i));
        }
        start = Math.max(0, grid.indexOf(loan.start()));
        behavioural = loan.isBehavioural();
    }

    /** The whole of a loan, from today. */
    static LoanGrid of(Loan loan) {
        return new LoanGrid(loan, 0, loan.cancellations());
    }

    int periods() {
        return times.length - 1;
    }
}
