package dev.headroom.quant.pricing.callable;

import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * A callable bond for a notional of one sign, on its own curve and spreads.
 *
 * @param straight what it pays if it is never called
 * @param calls what each call pays, soonest first, besides what is due on that day anyway
 * @param side 1 if it is held, −1 if it is owed
 * @param normal the normal volatility of a swap rate, by the time to its start and its tenor
 */
record CallTerms(CashFlows straight, CashFlows calls, int side, DoubleBinaryOperator normal, PricingMarket market) {
    static CallTerms of(CashFlows straight, List<Payment> calls, DoubleBinaryOperator normal, PricingMarket market) {
        return new CallTerms(
                straight, discountedLike(straight, calls, market), straight.value() < 0 ? -1 : 1, normal, market);
    }

    /** The model's σ at a time from today, from the first call that is then left; today's if none is. */
    double sigma(double years) {
        return calls.payments().stream()
                .filter(call -> call.years() > years)
                .findFirst()
                .map(call -> {
                    double expiry = call.years() - years;
                    double tenor = straight.years() - call.years();
                    return CallLattice.sigma(normal.applyAsDouble(expiry, tenor), expiry, expiry + tenor);
                })
                .orElseGet(() -> sigma(0));
    }

    CallTerms withResidualSpread(double spread) {
        return new CallTerms(
                straight.withResidualSpread(spread), calls.withResidualSpread(spread), side, normal, market);
    }

    /** Some payments at this bond's spreads. */
    CashFlows leg(List<Payment> payments) {
        return discountedLike(straight, payments, market);
    }

    /** What the bond pays if it is redeemed at its first call. */
    List<Payment> calledFirst() {
        Payment redemption = calls.payments().get(0);
        return Stream.concat(
                        straight.payments().stream().filter(payment -> payment.day() <= redemption.day()),
                        Stream.of(redemption))
                .toList();
    }

    CallLattice lattice(int nodesPerDeviation) {
        return new CallLattice(times(straight), times(calls), nodesPerDeviation);
    }

    /** The bond's value on a risk-free curve, less the issuer's option. */
    double valueOn(ZeroCurve curve, CallLattice lattice) {
        return straight.valueOn(curve) - side * lattice.option(values(straight, curve), values(calls, curve), sigma(0));
    }

    static double[] times(CashFlows flows) {
        return flows.payments().stream().mapToDouble(Payment::years).toArray();
    }

    /** The present value of each payment, as a holder has it. */
    double[] values(CashFlows flows, ZeroCurve curve) {
        double[] values = new double[flows.payments().size()];
        Arrays.setAll(values, i -> {
            Payment payment = flows.payments().get(i);
            return side * payment.amount() * curve.discount(payment.years()) * flows.spreadDiscount(i);
        });
        return values;
    }

    private static CashFlows discountedLike(CashFlows bond, List<Payment> payments, PricingMarket market) {
        return CashFlows.of(payments, bond.rating(), market).withResidualSpread(bond.residualSpread());
    }
}
