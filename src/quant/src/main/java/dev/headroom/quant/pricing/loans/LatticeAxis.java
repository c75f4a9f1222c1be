package dev.headroom.quant.pricing.loans;

/**
 * A {@link ForwardStrip} reduced to one factor on evenly spaced nodes.
 *
 * <pre>
 * x_j + a_j = K_j exp(z(T_j)),  z a random walk without drift
 * </pre>
 *
 * <p>The variance of z at each time is that which the strip gives to the value of the payments still to come, and K
 * makes the lattice price the strip's zero bonds exactly from the centre node. Any other node stands for a market in
 * which all x + a are exp(z) times as high.
 */
final class LatticeAxis {
    /** The chance of a move to each neighbour at which a trinomial step has the kurtosis of a normal one. */
    private static final double NORMAL_MOVE = 1.0 / 6;

    private static final double DEVIATIONS = 4;
    private static final double MOST_WIDENING = 0.5;
    private static final int MOST_NEWTON_STEPS = 100;
    private static final double PRICE_TOLERANCE = 1e-13;

    final int nodes;
    final int centre;

    /** 1 / (1 + x), by period and node. */
    private final double[][] discounts;

    /** By period: the number of trinomial steps, and the chance of a move to each neighbour in one. */
    private final int[] steps;

    private final double[] moves;

    /**
     * An axis that covers the strip's own spread and a range of starting points.
     *
     * @param exposures by period, today's value of the payments at or after its end
     * @param nodesBelow the number of nodes below the centre
     * @param lowest the furthest starting z below the centre, as a positive number
     * @param highest the furthest above
     */
    LatticeAxis(ForwardStrip strip, double[] times, double[] exposures, int nodesBelow, double lowest, double highest) {
        double[] variances = variances(strip, times, exposures);
        double reach = DEVIATIONS * Math.sqrt(variances[variances.length - 1]);
        double spacing = Math.hypot(lowest, reach) / nodesBelow;
        centre = nodesBelow;
        nodes = nodesBelow + 1 + (int) Math.ceil(Math.hypot(highest, reach) / spacing);
        steps = new int[strip.periods()];
        moves = new double[strip.periods()];
        for (int period = 0; period + 1 < steps.length; period++) {
            double move = (variances[period + 1] - variances[period]) / (2 * spacing * spacing);
            steps[period] = (int) Math.ceil(move / NORMAL_MOVE);
            moves[period] = move / Math.max(1, steps[period]);
        }
        double[] multiples = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            multiples[node] = StrictMath.exp((node - centre) * spacing);
        }
        discounts = fitted(strip, multiples);
    }

    /** Turns amounts at the end of a period, by node, into their values at its start. */
    void rollBack(int period, double[] amounts) {
        walk(period, amounts);
        double[] discount = discounts[period];
        for (int node = 0; node < nodes; node++) {
            amounts[node] *= discount[node];
        }
    }

    /** The same for many amounts at each node, indexed by node first. The argument is used up. */
    double[][] rollBack(int period, double[][] amounts) {
        double[][] values = amounts;
        double[][] spare = new double[nodes][amounts[0].length];
        for (int step = 0; step < steps[period]; step++) {
            for (int node = 0; node < nodes; node++) {
                mix(moves[period], values[below(node)], values[node], values[above(node)], spare[node]);
            }
            double[][] used = values;
            values = spare;
            spare = used;
        }
        for (int node = 0; node < nodes; node++) {
            double discount = discounts[period][node];
            double[] row = values[node];
            for (int i = 0; i < row.length; i++) {
                row[i] *= discount;
            }
        }
        return values;
    }

    int below(int node) {
        return Math.max(node - 1, 0);
    }

    int above(int node) {
        return Math.min(node + 1, nodes - 1);
    }

    private static void mix(double move, double[] below, double[] here, double[] above, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = (1 - 2 * move) * here[i] + move * (below[i] + above[i]);
        }
    }

    /** One period of the walk. It is symmetric, so it takes values back in time and state prices forward. */
    private void walk(int period, double[] amounts) {
        double move = moves[period];
        for (int step = 0; step < steps[period]; step++) {
            double below = amounts[0];
            for (int node = 0; node < nodes - 1; node++) {
                double here = amounts[node];
                amounts[node] = here + move * (below + amounts[node + 1] - 2 * here);
                below = here;
            }
            amounts[nodes - 1] += move * (below - amounts[nodes - 1]);
        }
    }

    private double[][] fitted(ForwardStrip strip, double[] multiples) {
        double[][] fitted = new double[strip.periods()][nodes];
        double[] prices = new double[nodes];
        prices[centre] = 1;
        double target = 1;
        for (int period = 0; period < fitted.length; period++) {
            target /= 1 + strip.accruals[period];
            double offset = 1 - strip.shifts[period];
            double level = level(prices, multiples, offset, target);
            for (int node = 0; node < nodes; node++) {
                fitted[period][node] = 1 / (offset + level * multiples[node]);
                prices[node] *= fitted[period][node];
            }
            walk(period, prices);
        }
        return fitted;
    }

    /** Solves for K. One over the price is concave in it, so Newton's method climbs to the root from zero. */
    private double level(double[] prices, double[] multiples, double offset, double target) {
        double level = 0;
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
            double price = 0;
            double slope = 0;
            for (int node = 0; node < nodes; node++) {
                double discount = 1 / (offset + level * multiples[node]);
                price += prices[node] * discount;
                slope += prices[node] * discount * discount * multiples[node];
            }
            double excess = price / target - 1;
            if (excess < PRICE_TOLERANCE) {
                break;
            }
            level += excess * price / slope;
        }
        return level;
    }

    /** By period, the variance of z at its start; it never falls. */
    private static double[] variances(ForwardStrip strip, double[] times, double[] exposures) {
        double[] variances = new double[strip.periods()];
        for (int period = 1; period < variances.length; period++) {
            variances[period] = Math.max(variances[period - 1], variance(strip, times, exposures, period));
        }
        return variances;
    }

    /**
     * The variance of z that moves the remaining payments as much as the strip's forwards do.
     *
     * <p>Paths with a high z are discounted more, which the drift of a market model makes up for and a lattice does
     * not. It damps a later forward's response to z, and narrows z itself. Both are undone here to first order.
     */
    private static double variance(ForwardStrip strip, double[] times, double[] exposures, int first) {
        double[] loading = new double[strip.factors()];
        double response = 0;
        double damping = 1;
        for (int period = first; period < strip.periods(); period++) {
            double share = share(strip, period);
            double weight = Math.abs(exposures[period]) * share;
            for (int factor = 0; factor < loading.length; factor++) {
                double own = strip.loadings[period][factor];
                loading[factor] += weight * own;
                damping += share * own * own * (times[period] - times[first]);
            }
            response += weight / damping;
        }
        double rate = 0;
        for (double sum : loading) {
            rate += (sum / response) * (sum / response);
        }
        double narrowing = 0;
        for (int period = 0; period < first; period++) {
            narrowing += share(strip, period) * rate * times[period] * times[period];
        }
        // Beyond this the first order says little, and the lattice would only grow coarse.
        return rate * (times[first] + Math.min(narrowing, MOST_WIDENING * times[first]));
    }

    private static double share(ForwardStrip strip, int period) {
        return (strip.accruals[period] + strip.shifts[period]) / (1 + strip.accruals[period]);
    }
}
