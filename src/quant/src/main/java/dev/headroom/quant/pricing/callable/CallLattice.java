package dev.headroom.quant.pricing.callable;

import java.util.Arrays;

/**
 * The issuer's right to redeem a bond on some dates, in the Hull-White model, by backward induction.
 *
 * <pre>
 * P(t, T) / P(t, M) = P(0, T) / P(0, M) × exp(H z − H² ζ / 2)
 * H = (exp(−aT) − exp(−aM)) / a,    z ~ N(0, ζ),    ζ = σ² (exp(2at) − 1) / 2a
 * </pre>
 *
 * <p>Values in units of the bond that matures at the last payment M are martingales. Each call date has its own nodes,
 * evenly spaced in z / √ζ, so the weights between dates depend neither on the curve nor on σ. Safe for use by several
 * threads.
 */
final class CallLattice {
    /** The speed of mean reversion, a. */
    static final double SPEED = 0.03;

    /** How many standard deviations the nodes reach. */
    private static final double REACH = 6;

    /** Below this variance, in squared steps, nodes are too far apart to sample a normal density. */
    private static final double LEAST_SAMPLED_VARIANCE = 0.5;

    private final double[] payments;
    private final double[] calls;
    private final double[] paymentLoadings;
    private final double[] callLoadings;
    private final int nodes;
    private final double step;

    /** For each call date, the weights of its nodes from each node of the date before; from today for the first. */
    private final Band[][] transitions;

    /** The weights of some nodes in a row. */
    private static final class Band {
        private final int first;
        private final double[] weights;

        Band(int first, double... weights) {
            this.first = first;
            this.weights = weights;
        }

        double mean(double[] values) {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * values[first + k];
            }
            return sum;
        }
    }

    /**
     * @param payments the times of the bond's payments, in years
     * @param calls the rising times of the calls, after today and before the last payment
     */
    CallLattice(double[] payments, double[] calls, int nodesPerDeviation) {
        this.payments = payments;
        this.calls = calls;
        double last = Math.exp(-SPEED * Arrays.stream(payments).max().orElseThrow());
        paymentLoadings = Arrays.stream(payments)
                .map(time -> (Math.exp(-SPEED * time) - last) / SPEED)
                .toArray();
        callLoadings = Arrays.stream(calls)
                .map(time -> (Math.exp(-SPEED * time) - last) / SPEED)
                .toArray();
        nodes = 2 * (int) (REACH * nodesPerDeviation) + 1;
        step = 1.0 / nodesPerDeviation;
        transitions = new Band[calls.length][];
        for (int call = 0; call < calls.length; call++) {
            double kept = call == 0 ? 0 : variance(calls[call - 1]) / variance(calls[call]);
            transitions[call] = new Band[call == 0 ? 1 : nodes];
            Arrays.setAll(
                    transitions[call],
                    node -> band(Math.sqrt(kept) * (node - centre()) + centre(), (1 - kept) / (step * step)));
        }
    }

    /** The σ at which the rate from one time to another has a normal volatility until the first. */
    static double sigma(double normalVolatility, double expiry, double maturity) {
        double tenor = SPEED * (maturity - expiry);
        double wait = 2 * SPEED * expiry;
        return normalVolatility * tenor / -Math.expm1(-tenor) * Math.sqrt(wait / -Math.expm1(-wait));
    }

    /**
     * The value of the right; zero if there is no call.
     *
     * @param paymentValues today's value of each payment, of one sign with those of the calls
     * @param callValues today's value of what each call pays
     */
    double option(double[] paymentValues, double[] callValues, double sigma) {
        double[] waiting = new double[nodes];
        double[] gains = new double[nodes];
        for (int call = calls.length - 1; call >= 0; call--) {
            double deviation = sigma * Math.sqrt(variance(calls[call]));
            Arrays.fill(gains, 0);
            add(-callValues[call], callLoadings[call] * deviation, gains);
            for (int i = 0; i < payments.length; i++) {
                if (payments[i] > calls[call]) {
                    add(paymentValues[i], paymentLoadings[i] * deviation, gains);
                }
            }
            double[] values = exercised(gains, waiting);
            for (int node = 0; node < transitions[call].length; node++) {
                waiting[node] = transitions[call][node].mean(values);
            }
        }
        return waiting[0];
    }

    /** The better of calling and waiting. Where they cross, averaging over the node's cell keeps the value smooth in the
     * curve. That adds a 24th of the step in value to the sum over nodes, which the two nearest give back.
     */
    private double[] exercised(double[] gains, double[] waiting) {
        double[] values = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            int below = Math.max(node - 1, 0);
            int above = Math.min(node + 1, nodes - 1);
            double reach = Math.abs(gains[above] - waiting[above] - gains[below] + waiting[below]) / 4;
            double lead = gains[node] - waiting[node];
            values[node] = waiting[node]
                    + (Math.abs(lead) < reach ? (lead + reach) * (lead + reach) / (4 * reach) : Math.max(lead, 0))
                    - Math.max(2 * reach - Math.abs(lead), 0) / 24;
        }
        return values;
    }

    /** Adds a lognormal value with this mean and this deviation of its logarithm. */
    private void add(double mean, double deviation, double[] byNode) {
        double value = mean * Math.exp(-deviation * (centre() * step + deviation / 2));
        double ratio = Math.exp(deviation * step);
        for (int node = 0; node < nodes; node++) {
            byNode[node] += value;
            value *= ratio;
        }
    }

    /** The weights of a normal distribution, whose mean and variance are given in nodes. */
    private Band band(double mean, double variance) {
        if (variance < LEAST_SAMPLED_VARIANCE) {
            int middle = Math.min(Math.max((int) Math.round(mean), 1), nodes - 2);
            double offset = mean - middle;
            double square = variance + offset * offset;
            return new Band(middle - 1, (square - offset) / 2, 1 - square, (square + offset) / 2);
        }
        double reach = REACH * Math.sqrt(variance);
        int first = Math.max((int) (mean - reach), 0);
        double[] weights = new double[Math.min((int) (mean + reach) + 2, nodes) - first];
        Arrays.setAll(weights, k -> Math.exp(-(first + k - mean) * (first + k - mean) / (2 * variance)));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, k -> weights[k] / total);
        return new Band(first, weights);
    }

    private int centre() {
        return nodes / 2;
    }

    private static double variance(double time) {
        return Math.expm1(2 * SPEED * time) / (2 * SPEED);
    }
}
