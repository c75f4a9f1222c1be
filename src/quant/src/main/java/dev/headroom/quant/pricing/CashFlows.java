package dev.headroom.quant.pricing;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Dated payments of one issuer, worth Σ amount × P(fixing) × exp(-(spread(t) + residual spread) × t). */
public final class CashFlows implements Instrument {
    public static final CashFlows NONE = new CashFlows(List.of(), Rating.GOV, ZeroCurve.flat(0), new double[0], 0);

    private static final double LOWEST_RATE = -4;
    private static final double HIGHEST_RATE = 1000;
    private static final int MOST_EVALUATIONS = 500;

    private final List<Payment> payments;
    private final Rating rating;
    private final ZeroCurve riskFree;
    private final double[] spreadDiscounts;
    private final double residualSpread;
    private final double value;

    private CashFlows(
            List<Payment> payments,
            Rating rating,
            ZeroCurve riskFree,
            double[] spreadDiscounts,
            double residualSpread) {
        this.payments = payments;
        this.rating = rating;
        this.riskFree = riskFree;
        this.spreadDiscounts = spreadDiscounts;
        this.residualSpread = residualSpread;
        this.value = valueOn(riskFree);
    }

    /** Payments from today on, at the spread of a rating that {@link PricingMarket#ratingOf} gave. */
    public static CashFlows of(List<Payment> payments, Rating rating, PricingMarket market) {
        double[] discounts = new double[payments.size()];
        Arrays.setAll(
                discounts, i -> market.spreadDiscount(rating, payments.get(i).years()));
        return new CashFlows(List.copyOf(payments), rating, market.riskFree(), discounts, 0);
    }

    /** The same payments with this constant spread on top of the rating's. */
    public CashFlows withResidualSpread(double spread) {
        double[] discounts = new double[payments.size()];
        Arrays.setAll(
                discounts,
                i -> spreadDiscounts[i]
                        * Math.exp((residualSpread - spread) * payments.get(i).years()));
        return new CashFlows(payments, rating, riskFree, discounts, spread);
    }

    /** The same payments with the residual spread at which they have this value. The id names them in an error. */
    public CashFlows worth(double target, String id) {
        double[] values = new double[payments.size()];
        Arrays.setAll(values, i -> presentValue(i, riskFree));
        double extra = flatRate(values, target);
        BadInputException.require(
                !Double.isNaN(extra), "no spread gives the price of %s; give a clean price per 100, or none", id);
        return withResidualSpread(residualSpread + extra);
    }

    public List<Payment> payments() {
        return payments;
    }

    /** Today's discount factor of one payment's spread, with the residual spread. */
    public double spreadDiscount(int payment) {
        return spreadDiscounts[payment];
    }

    /** Today's value of one payment. */
    public double presentValue(int payment) {
        return presentValue(payment, riskFree);
    }

    public double residualSpread() {
        return residualSpread;
    }

    public boolean isFloating() {
        return payments.stream().anyMatch(payment -> payment.fixingDay() != payment.day());
    }

    @Override
    public Rating rating() {
        return rating;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueOn(ZeroCurve curve) {
        double sum = 0;
        for (int i = 0; i < spreadDiscounts.length; i++) {
            sum += presentValue(i, curve);
        }
        return sum;
    }

    @Override
    public double years() {
        return payments.stream().mapToDouble(Payment::years).max().orElse(0);
    }

    /** Macaulay's duration over one plus the annual yield, with floating coupons fixed at today's forward rates. */
    @Override
    public double modifiedDuration() {
        double[] amounts = new double[payments.size()];
        Arrays.setAll(amounts, i -> {
            Payment payment = payments.get(i);
            return payment.fixingDay() == payment.day()
                    ? payment.amount()
                    : payment.amount() * riskFree.discount(payment.fixingYears()) / riskFree.discount(payment.years());
        });
        double rate = value == 0 ? Double.NaN : flatRate(amounts, value);
        if (Double.isNaN(rate)) {
            // Payments of both signs may have no yield; the maturity is then the prudent duration.
            return years();
        }
        return sum(amounts, years -> years * Math.exp(-rate * years)) / value * Math.exp(-rate);
    }

    private double presentValue(int index, ZeroCurve curve) {
        Payment payment = payments.get(index);
        return payment.amount() * curve.discount(payment.fixingYears()) * spreadDiscounts[index];
    }

    /** The continuous rate that discounts the amounts to the target, or NaN if there is none. */
    private double flatRate(double[] amounts, double target) {
        UnivariateFunction excess = rate -> sum(amounts, years -> Math.exp(-rate * years)) / target - 1;
        for (double reach = 0.125; reach < HIGHEST_RATE; reach *= 4) {
            double low = Math.max(-reach / 4, LOWEST_RATE);
            if (excess.value(low) * excess.value(reach) <= 0) {
                return new BrentSolver(1e-14, 1e-14, 1e-15).solve(MOST_EVALUATIONS, excess, low, reach);
            }
        }
        return Double.NaN;
    }

    private double sum(double[] amounts, DoubleUnaryOperator weight) {
        double sum = 0;
        for (int i = 0; i < amounts.length; i++) {
            sum += amounts[i] * weight.applyAsDouble(payments.get(i).years());
        }
        return sum;
    }
}
