package dev.headroom.quant.market.curve;

import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Risk-free quotes as the instruments that they price: a par quote is a bond worth 1 with the schedule that {@link
 * Bootstrap} gives it, and a zero rate is a single payment.
 */
public final class QuotedInstruments {
    private final double[] dates;
    /** By date and instrument, for instruments that are each worth 1. */
    private final double[][] payments;

    public QuotedInstruments(List<Quote> quotes) {
        List<Map<Double, Double>> all =
                quotes.stream().map(QuotedInstruments::payments).toList();
        dates = all.stream()
                .flatMap(one -> one.keySet().stream())
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        payments = Arrays.stream(dates)
                .mapToObj(date -> all.stream()
                        .mapToDouble(one -> one.getOrDefault(date, 0.0))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The curve that prices them all, from (Q′HQ) b = 1 − Q′1, where Q holds the payments times exp(−wu). */
    public SmithWilson fit(double ufr, double alpha) {
        RealMatrix q = new Array2DRowRealMatrix(payments);
        RealMatrix heart = new Array2DRowRealMatrix(dates.length, dates.length);
        for (int i = 0; i < dates.length; i++) {
            q.setRowVector(i, q.getRowVector(i).mapMultiply(Math.pow(1 + ufr, -dates[i])));
            for (int j = 0; j < dates.length; j++) {
                heart.setEntry(i, j, SmithWilson.heart(dates[i], dates[j], alpha));
            }
        }
        RealVector excess = q.preMultiply(new ArrayRealVector(dates.length, -1)).mapAdd(1);
        RealVector b = new LUDecomposition(q.transpose().multiply(heart).multiply(q), Double.MIN_NORMAL)
                .getSolver()
                .solve(excess);
        return new SmithWilson(dates, q.operate(b).toArray(), ufr, alpha);
    }

    /** The quotes, each in its own convention, after every continuous zero rate has moved by a decimal. */
    public static List<Quote> shifted(List<Quote> quotes, double shift) {
        ZeroCurve zeros = Bootstrap.curve(quotes);
        DoubleUnaryOperator discount = years -> zeros.discount(years) * Math.exp(-shift * years);
        return quotes.stream()
                .map(quote -> new Quote(quote.curve(), quote.tenor(), quote.quote(), 100 * rate(quote, discount)))
                .toList();
    }

    private static double rate(Quote quote, DoubleUnaryOperator discount) {
        double years = quote.tenor().years();
        double last = discount.applyAsDouble(years);
        double zero = -Math.log(last) / years;
        return switch (quote.quote()) {
            case ZERO_CONTINUOUS, SPREAD -> zero;
            case ZERO_ANNUAL -> Math.expm1(zero);
            case ZERO_SEMIANNUAL -> 2 * Math.expm1(zero / 2);
            case PAR_ANNUAL, PAR_SEMIANNUAL ->
                (1 - last)
                        / accruals(quote).entrySet().stream()
                                .mapToDouble(period -> period.getValue() * discount.applyAsDouble(period.getKey()))
                                .sum();
        };
    }

    private static Map<Double, Double> payments(Quote quote) {
        double years = quote.tenor().years();
        if (quote.quote() != QuoteKind.PAR_ANNUAL && quote.quote() != QuoteKind.PAR_SEMIANNUAL) {
            return Map.of(years, 1 / Bootstrap.curve(List.of(quote)).discount(years));
        }
        Map<Double, Double> payments = accruals(quote);
        payments.replaceAll((date, accrual) -> accrual * quote.rate());
        payments.merge(years, 1.0, Double::sum);
        return payments;
    }

    /** The length of each coupon period, by its end. */
    private static Map<Double, Double> accruals(Quote quote) {
        double period = quote.quote() == QuoteKind.PAR_ANNUAL ? 1 : 0.5;
        Map<Double, Double> accruals = new TreeMap<>();
        for (double date = quote.tenor().years(); date > 1e-9; date -= period) {
            accruals.put(date, Math.min(date, period));
        }
        return accruals;
    }
}
