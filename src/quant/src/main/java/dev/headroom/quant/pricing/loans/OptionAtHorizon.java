package dev.headroom.quant.pricing.loans;

import java.util.List;
import java.util.NavigableSet;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A loan's right to cancel at a horizon, for a notional of 1, as a cheap function of the market there.
 *
 * <p>A scenario shows only the horizon, not the way to it. A right that can be used before the horizon is therefore
 * decided at the horizon, at the cheapest redemption that the debtor could have had since today. That hindsight errs
 * against the creditor.
 */
final class OptionAtHorizon {
    /** Payments that are valued either with the debtor's spreads or without. */
    record Leg(Payments payments, boolean withSpread) {}

    private final @Nullable OptionTable table;
    private final Payments remaining;
    private final boolean behavioural;

    /** What it costs to have cancelled by the horizon, and the barrier of the date on which that was cheapest. */
    private double redemption = Double.POSITIVE_INFINITY;

    private double barrier;

    /**
     * Prepares the option around today's curves.
     *
     * @param horizon in years; 0 for other markets today
     */
    OptionAtHorizon(Loan loan, LoanMarket market, double horizon) {
        NavigableSet<Double> open = loan.cancellations().tailSet(horizon, false);
        LoanGrid grid = new LoanGrid(loan, horizon, open);
        table = open.isEmpty() ? null : new OptionTable(grid, loan.terms(), market);
        remaining = new Payments(grid.times, grid.flows);
        behavioural = loan.isBehavioural();
        DoubleUnaryOperator discount = market::debtorsZero;
        for (double date : loan.cancellations().headSet(horizon, true)) {
            double paidMeanwhile = loan.valueAfter(date, discount) - loan.valueAfter(horizon, discount);
            double cost = (loan.redemption(date) * discount.applyAsDouble(date) - paidMeanwhile)
                    / discount.applyAsDouble(horizon);
            if (cost < redemption) {
                redemption = cost;
                barrier = loan.barrier(date);
            }
        }
    }

    /** The loan's payments after the horizon, with times counted from there. */
    Payments remaining() {
        return remaining;
    }

    /** The payments whose values the option is a function of, in the order in which {@link #value} takes them. */
    List<Leg> legs() {
        if (table == null) {
            return List.of(new Leg(remaining, true));
        }
        return List.of(
                new Leg(remaining, true),
                new Leg(table.saved(), true),
                new Leg(table.paid(), true),
                new Leg(table.earliest(), true),
                new Leg(table.saved(), false),
                new Leg(table.paid(), false));
    }

    /** The option on the curves of the horizon. */
    double value(LoanMarket market) {
        return value(
                legs().stream()
                        .map(leg -> new double[] {
                            leg.payments().value(leg.withSpread() ? market::debtorsZero : market.riskFree())
                        })
                        .toArray(double[][]::new),
                0);
    }

    /** The option on one path, from the values at the horizon by leg and path. */
    double value(double[][] legs, int path) {
        double waiting = table != null && legs[2][path] > 0
                ? table.option(legs[1][path], legs[2][path], legs[3][path], legs[4][path] / legs[5][path])
                : 0;
        double saving = legs[0][path] - redemption;
        return saving > (behavioural ? barrier : waiting) ? saving : waiting;
    }
}
