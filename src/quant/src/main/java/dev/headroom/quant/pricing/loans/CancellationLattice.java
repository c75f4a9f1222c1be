package dev.headroom.quant.pricing.loans;

import java.util.Arrays;

/**
 * The right to cancel, valued by backward induction on a lattice of one rate factor and one spread factor.
 *
 * <p>No random numbers are used. Every value comes for every starting node, and each node stands for a market with
 * other levels of rates and spreads.
 */
final class CancellationLattice {
    private static final int RATE_NODES_BELOW = 50;
    private static final int SPREAD_NODES_BELOW = 18;

    /** Starting points reach from rates plus shift of a third of today's to three times today's. */
    private static final double RATE_RANGE = 1.1;

    /** They reach from a thirtieth of today's spreads to spreads of 50% on average. */
    private static final double SPREAD_RANGE_BELOW = 3.4;

    private static final double HIGHEST_SPREAD = 0.5;

    /** Gives the first date all the weight when no path is ever cancelled. */
    private static final double LEAST_CHANCE = 1e-9;

    private final LoanGrid grid;
    private final LatticeAxis rates;
    private final LatticeAxis spreads;

    /** By cancellation date, spread node and rate node: the share of the node that cancels. */
    private final float[][][] exercised;

    private final double[][] option;

    /** The lattice of a loan whose cancellation dates, at least one, all lie ahead. */
    CancellationLattice(LoanGrid grid, LoanTerms terms, LoanMarket market) {
        this.grid = grid;
        double[] exposures = exposures(grid, market);
        ForwardStrip debtor = market.debtor(terms, grid.times);
        double meanSpread = Arrays.stream(debtor.accruals).sum() / grid.times[grid.periods()];
        double spreadRange = Math.max(1, StrictMath.log(HIGHEST_SPREAD / meanSpread));
        rates = new LatticeAxis(
                market.rates(terms, grid.times), grid.times, exposures, RATE_NODES_BELOW, RATE_RANGE, RATE_RANGE);
        spreads = new LatticeAxis(debtor, grid.times, exposures, SPREAD_NODES_BELOW, SPREAD_RANGE_BELOW, spreadRange);
        exercised = new float[grid.times.length][][];
        option = induce();
    }

    /** The option today, by spread node and rate node, as are the other values here. */
    double[][] option() {
        return option;
    }

    double atCentre(double[][] values) {
        return values[spreads.centre][rates.centre];
    }

    /** The place of today's rates in a row. */
    int rateCentre() {
        return rates.centre;
    }

    /** The value of payments at the times of the grid. */
    double[][] values(Payments payments) {
        double[][] values = new double[spreads.nodes][rates.nodes];
        for (int period = grid.periods() - 1; period >= 0; period--) {
            add(payments.amounts()[period + 1], values);
            values = rollBack(period, values);
        }
        return values;
    }

    /** The probability of cancelling on the first date. */
    double[][] chancesOfFirstDate() {
        int first = grid.cancellations[0];
        double[][] chances = new double[spreads.nodes][rates.nodes];
        double[][] zeros = new double[spreads.nodes][rates.nodes];
        add(1, zeros);
        for (int row = 0; row < spreads.nodes; row++) {
            float[] shares = exercised[first][row];
            Arrays.setAll(chances[row], node -> shares[node]);
        }
        for (int period = first - 1; period >= 0; period--) {
            chances = rollBack(period, chances);
            zeros = rollBack(period, zeros);
        }
        divide(chances, zeros);
        return chances;
    }

    /** Far out on an axis a unit can be too small for a double, and then so is the amount. */
    static void divide(double[][] amounts, double[][] units) {
        for (int row = 0; row < amounts.length; row++) {
            for (int node = 0; node < amounts[row].length; node++) {
                amounts[row][node] /= Math.max(units[row][node], Double.MIN_NORMAL);
            }
        }
    }

    private static double[] exposures(LoanGrid grid, LoanMarket market) {
        double[] exposures = new double[grid.periods()];
        double later = 0;
        for (int end = grid.periods(); end > 0; end--) {
            later += end > grid.start ? grid.flows[end] * market.debtorsZero(grid.times[end]) : 0;
            exposures[end - 1] = later;
        }
        return exposures;
    }

    /** Gives the option at time 0, and notes for each cancellation date the share of each node that cancels. */
    private double[][] induce() {
        double[][] loan = new double[spreads.nodes][rates.nodes];
        double[][] right = new double[spreads.nodes][rates.nodes];
        for (int period = grid.periods() - 1; period >= 0; period--) {
            add(grid.flows[period + 1], loan);
            loan = rollBack(period, loan);
            right = rollBack(period, right);
            if (Arrays.binarySearch(grid.cancellations, period) >= 0) {
                exercised[period] = exercise(period, loan, right);
            }
        }
        return right;
    }

    private float[][] exercise(int time, double[][] loan, double[][] right) {
        float[][] shares = new float[spreads.nodes][rates.nodes];
        for (int row = 0; row < spreads.nodes; row++) {
            for (int node = 0; node < rates.nodes; node++) {
                double saving = loan[row][node] - grid.redemptions[time];
                double share = grid.behavioural
                        ? shareBeyond(saving - grid.barriers[time], loan, row, node)
                        : saving > right[row][node] ? 1 : 0;
                right[row][node] += share * (Math.max(saving, 0) - right[row][node]);
                shares[row][node] = (float) share;
            }
        }
        return shares;
    }

    /** A node stands for a cell, of which a share lies beyond the barrier; all or nothing would make values jump. */
    private double shareBeyond(double excess, double[][] loan, int row, int node) {
        double twoCells = Math.max(
                loan[row][rates.below(node)] - loan[row][rates.above(node)],
                loan[spreads.below(row)][node] - loan[spreads.above(row)][node]);
        return Math.max(0, Math.min(1, 0.5 + 2 * excess / Math.max(twoCells, Double.MIN_NORMAL)));
    }

    /** By time, the probability of cancelling then, from the centre. The walk is the same in both directions. */
    double[] chances(LoanMarket market) {
        double[] chances = new double[grid.times.length];
        chances[grid.cancellations[0]] = LEAST_CHANCE;
        double[][] running = new double[spreads.nodes][rates.nodes];
        running[spreads.centre][rates.centre] = 1;
        for (int time = 1; time <= grid.cancellations[grid.cancellations.length - 1]; time++) {
            running = rollBack(time - 1, running);
            double zero = market.debtorsZero(grid.times[time]);
            for (int row = 0; exercised[time] != null && row < spreads.nodes; row++) {
                for (int node = 0; node < rates.nodes; node++) {
                    double cancelled = running[row][node] * exercised[time][row][node];
                    running[row][node] -= cancelled;
                    chances[time] += cancelled / zero;
                }
            }
        }
        return chances;
    }

    private double[][] rollBack(int period, double[][] amounts) {
        for (double[] row : amounts) {
            rates.rollBack(period, row);
        }
        return spreads.rollBack(period, amounts);
    }

    private static void add(double amount, double[][] rows) {
        for (double[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] += amount;
            }
        }
    }
}
