package dev.headroom.quant.pricing.callable;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The issuer's option at a horizon on any one curve, by the lattice. It counts from the bond's first call, and amounts
 * are a holder's.
 *
 * <p>A call that falls at t, before the horizon h, was decided without knowing the horizon's curve. The gain from calling
 * is taken as a Brownian bridge from today's to the horizon's, which gives the probability that it was positive at t.
 */
final class CallAtHorizon {
    private static final int NODES_PER_DEVIATION = 4;
    private static final double BUMP = 1e-4;

    /** Shared among the later calls, so that each counts even if none is likely on today's curve. */
    private static final double LEAST_CHANCE = 0.5;

    private final CallTerms terms;
    private final double horizon;
    private final Claims payments;
    private final Claims calls;
    private final Claims middle;
    private final double sigma;
    private final int passed;
    private final CallLattice lattice;

    /** Of each call that has passed: the gain from it if the curve stands still, and that gain's deviation on the bridge. */
    private final double[] stillGains;

    private final double[] deviations;

    /** Payments with the time that is left to each, and its value if the curve stands still. */
    private final class Claims {
        private final CashFlows flows;
        private final double[] times;
        private final double[] left;
        private final double[] values;

        Claims(CashFlows flows) {
            this.flows = flows;
            ZeroCurve curve = terms.market().riskFree();
            times = CallTerms.times(flows);
            left = Arrays.stream(times).map(time -> Math.max(time - horizon, 0)).toArray();
            CashFlows aged = terms.leg(IntStream.range(0, times.length)
                    .mapToObj(i -> Payment.fixed(
                            (int) Math.round(left[i] * PricingMarket.DAYS_A_YEAR),
                            flows.payments().get(i).amount()))
                    .toList());
            values = terms.values(aged, curve);
            Arrays.setAll(
                    values,
                    i -> left[i] > 0 ? values[i] : values[i] * curve.discount(times[i]) / curve.discount(horizon));
        }

        double[] on(DoubleUnaryOperator shift) {
            double[] moved = new double[values.length];
            Arrays.setAll(moved, i -> values[i] * Math.exp(-shift.applyAsDouble(left[i])));
            return moved;
        }

        /** The sum of some values whose payments are after a time. */
        double sumAfter(double[] moved, double after) {
            double sum = 0;
            for (int i = 0; i < moved.length; i++) {
                sum += times[i] > after ? moved[i] : 0;
            }
            return sum;
        }
    }

    CallAtHorizon(CallTerms terms, Horizon horizon) {
        this.terms = terms;
        this.horizon = horizon.years();
        sigma = terms.sigma(this.horizon);
        payments = new Claims(terms.straight());
        calls = new Claims(terms.calls());
        passed = (int) Arrays.stream(calls.left).filter(time -> time == 0).count();
        lattice = new CallLattice(
                payments.left, Arrays.copyOfRange(calls.left, passed, calls.left.length), NODES_PER_DEVIATION);
        middle = new Claims(expectedIfCalledLater());
        stillGains = new double[passed];
        deviations = new double[passed];
        for (int call = passed - 1; call >= 0; call--) {
            stillGains[call] = gain(call, years -> 0);
            double time = calls.times[call];
            double perRate = Math.abs(gain(call, years -> BUMP * years) - stillGains[call]) / BUMP;
            deviations[call] =
                    Math.max(perRate * terms.sigma(0) * Math.sqrt(time * (1 - time / this.horizon)), Double.MIN_NORMAL);
        }
    }

    /**
     * The option's value.
     *
     * @param shift the move of the bond's curve times the maturity, by maturity
     * @param scale the volatility over today's
     */
    double option(DoubleUnaryOperator shift, double scale) {
        return optionFrom(0, shift, scale);
    }

    boolean hasPassedCall() {
        return passed > 0;
    }

    /** The value of what the first call pays. */
    double first(DoubleUnaryOperator shift) {
        return calls.values[0] * Math.exp(-shift.applyAsDouble(calls.left[0]));
    }

    /** The value of what the bond pays after its first call, if it is never called. */
    double uncalled(DoubleUnaryOperator shift) {
        return payments.sumAfter(payments.on(shift), calls.times[0]);
    }

    /** The value of {@link #middle()}. */
    double middle(DoubleUnaryOperator shift) {
        return middle.sumAfter(middle.on(shift), 0);
    }

    /**
     * What the bond is expected to pay after its first call, given that it is redeemed at a later one which is still to come at
     * the horizon. It has no payments if there is no such call.
     */
    CashFlows middle() {
        return middle.flows;
    }

    private CashFlows expectedIfCalledLater() {
        double[] open = Arrays.copyOfRange(calls.values, passed, calls.values.length);
        double option = lattice.option(payments.values, open, sigma);
        double[] weights = new double[calls.values.length];
        for (int call = Math.max(passed, 1); call < weights.length; call++) {
            // What a dearer call takes from the option is the chance that it is used.
            double[] dearer = open.clone();
            dearer[call - passed] *= 1 + BUMP;
            double chance = (option - lattice.option(payments.values, dearer, sigma)) / (BUMP * calls.values[call]);
            weights[call] = Math.max(chance, 0) + LEAST_CHANCE / weights.length;
        }
        double total = Arrays.stream(weights).sum();
        Map<Integer, Double> byDay = new TreeMap<>();
        int start = terms.calls().payments().get(0).day();
        for (int call = Math.max(passed, 1); call < weights.length; call++) {
            Payment redemption = terms.calls().payments().get(call);
            byDay.merge(redemption.day(), weights[call] / total * redemption.amount(), Double::sum);
            for (Payment payment : terms.straight().payments()) {
                if (payment.day() > start && payment.day() <= redemption.day()) {
                    byDay.merge(payment.day(), weights[call] / total * payment.amount(), Double::sum);
                }
            }
        }
        return terms.leg(byDay.entrySet().stream()
                .map(day -> Payment.fixed(day.getKey(), day.getValue()))
                .toList());
    }

    /**
     * The shift that tilts the forward rates from +1 at the first call to about −1 at the end. Added to another shift, it
     * leaves the first call and the uncalled bond as they are, to first order.
     */
    DoubleUnaryOperator tilt(DoubleUnaryOperator shift) {
        double[] values = payments.on(shift);
        double start = calls.left[0];
        double first = 0;
        double second = 0;
        for (int i = 0; i < values.length; i++) {
            double beyond = Math.max(payments.left[i] - start, 0);
            first += values[i] * beyond;
            second += values[i] * beyond * beyond;
        }
        double perSpan = second > 0 ? first / second : 0;
        return years -> (years - start) * (1 - (years - start) * perSpan);
    }

    private double gain(int call, DoubleUnaryOperator shift) {
        return payoff(call, payments.on(shift), calls.on(shift)) - optionFrom(call + 1, shift, 1);
    }

    private double payoff(int call, double[] paymentValues, double[] callValues) {
        return payments.sumAfter(paymentValues, calls.times[call]) - callValues[call];
    }

    private double optionFrom(int first, DoubleUnaryOperator shift, double scale) {
        double[] paymentValues = payments.on(shift);
        double[] callValues = calls.on(shift);
        double option =
                lattice.option(paymentValues, Arrays.copyOfRange(callValues, passed, callValues.length), scale * sigma);
        for (int call = passed - 1; call >= first; call--) {
            double gain = payoff(call, paymentValues, callValues) - option;
            double then = stillGains[call] + calls.times[call] / horizon * (gain - stillGains[call]);
            option += gain * Erfc.value(-then / deviations[call] / Math.sqrt(2)) / 2;
        }
        return option;
    }
}
