package dev.headroom.quant.pricing.loans;

/**
 * A {@link CancellationLattice} as a table of the option in other markets.
 *
 * <p>The option is an exchange of {@link #paid} for {@link #saved}, two fixed sets of payments that weigh each
 * cancellation date by its probability. A market finds its place in the table by their values, which makes the table
 * right to first order for a move of any shape. As cancelling on the first date grows likelier than it is today, the
 * shape of the curve matters as it does to {@link #earliest}, so the table's error on that is added in the same measure.
 */
final class OptionTable {
    /** Where the first date is all but certain today, it is the whole exchange already. */
    private static final double LEAST_ROOM = 0.01;

    private final Payments paid;
    private final Payments saved;
    private final Payments earliest;
    private final double firstBarrier;

    /** By spread node and rate node, in units of the value of what is paid. */
    private final double[][] moneyness;

    private final double[][] options;
    private final double[][] earliestSavings;

    private final double[][] firstChances;
    private final double firstChanceToday;

    /** By spread node, the moneyness over what it would be without credit risk. */
    private final double[] creditRatios;

    OptionTable(LoanGrid grid, LoanTerms terms, LoanMarket market) {
        CancellationLattice lattice = new CancellationLattice(grid, terms, market);
        int first = grid.cancellations[0];
        firstBarrier = grid.barriers[first];
        paid = new Payments(grid.times, new double[grid.times.length]);
        saved = new Payments(grid.times, new double[grid.times.length]);
        earliest = new Payments(grid.times, new double[grid.times.length]);
        double[] chances = lattice.chances(market);
        double cancelledBefore = 0;
        for (int time = first; time < chances.length; time++) {
            paid.amounts()[time] = chances[time] * grid.redemptions[time];
            saved.amounts()[time] = cancelledBefore * grid.flows[time];
            earliest.amounts()[time] = time == first ? -grid.redemptions[time] : grid.flows[time];
            cancelledBefore += chances[time];
        }

        double[][] units = lattice.values(paid);
        moneyness = lattice.values(saved);
        options = lattice.option();
        earliestSavings = lattice.values(earliest);
        CancellationLattice.divide(moneyness, units);
        CancellationLattice.divide(options, units);
        CancellationLattice.divide(earliestSavings, units);
        firstChances = lattice.chancesOfFirstDate();
        firstChanceToday = lattice.atCentre(firstChances);
        double riskFreeMoneyness = saved.value(market.riskFree()) / paid.value(market.riskFree());
        creditRatios = new double[moneyness.length];
        for (int row = 0; row < creditRatios.length; row++) {
            creditRatios[row] = moneyness[row][lattice.rateCentre()] / riskFreeMoneyness;
        }
    }

    /** The redemptions, each times the probability of cancelling then. */
    Payments paid() {
        return paid;
    }

    /** The loan's payments, each times the probability of having cancelled before. */
    Payments saved() {
        return saved;
    }

    /** What the debtor saves by cancelling on the first date. */
    Payments earliest() {
        return earliest;
    }

    /** The option in a market, from the three values with the debtor's spreads, and saved over paid without them. */
    double option(double savedValue, double paidValue, double earliestValue, double riskFreeMoneyness) {
        double wanted = savedValue / paidValue;
        double ratio = wanted / riskFreeMoneyness;
        int row = before(creditRatios, ratio);
        double share = share(creditRatios, row, ratio);
        double saving = earliestValue / paidValue;
        double option = (1 - share) * inRow(row, wanted, saving) + share * inRow(row + 1, wanted, saving);
        // The floors hold in any market, also beyond the edges of the table.
        return Math.max(paidValue * option, Math.max(0, earliestValue - firstBarrier));
    }

    private double inRow(int row, double wanted, double earliestSaving) {
        int node = before(moneyness[row], wanted);
        double share = share(moneyness[row], node, wanted);
        double likelier = Math.max(0, between(firstChances[row], node, share) - firstChanceToday)
                / Math.max(1 - firstChanceToday, LEAST_ROOM);
        return between(options[row], node, share)
                + likelier * (earliestSaving - between(earliestSavings[row], node, share));
    }

    private static double between(double[] values, int index, double share) {
        return values[index] + share * (values[index + 1] - values[index]);
    }

    /** In falling values, the start of the interval that holds the wanted one, or is nearest to it. */
    private static int before(double[] falling, double wanted) {
        int low = 0;
        for (int length = falling.length - 1; length > 1; length -= length / 2) {
            low = falling[low + length / 2] >= wanted ? low + length / 2 : low;
        }
        return low;
    }

    private static double share(double[] falling, int index, double wanted) {
        double width = falling[index] - falling[index + 1];
        return width > 0 ? Math.max(0, Math.min(1, (falling[index] - wanted) / width)) : 0;
    }
}
