package dev.headroom.quant.models.rates.implied;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An at-the-money swaption with an annual fixed leg, whose first period may be short.
 *
 * <p>A receiver is a call at 1 on the fixed leg with its notional, whose payments have the forward values a(i). With z
 * the one combination of the model's shocks that moves that bond, and b(i) each payment's loading on it,
 *
 * <pre>
 * value = P(expiry) (Σ a(i) Φ(z* + b(i)) − Φ(z*)),   where Σ a(i) exp(−b(i) z* − b(i)² / 2) = 1
 * </pre>
 *
 * <p>With one factor this is Jamshidian's (1989) exact price. With more it is the exact price of exercising on z alone,
 * which is lower than the best rule's only by what the other shocks add to second order.
 */
final class AtmSwaption {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The value is stationary in z*, so few are needed. */
    private static final int NEWTON_STEPS = 4;

    private final VolatilityQuote quote;
    private final double expiry;
    private final double[] payments;
    private final double[] forwardValues;
    private final double forwardAnnuity;
    private final double strike;

    AtmSwaption(VolatilityQuote quote, ZeroCurve curve) {
        this.quote = quote;
        expiry = quote.expiry().years();
        double tenor = tenor().years();
        int count = (int) Math.ceil(tenor);
        payments = IntStream.range(0, count)
                .mapToDouble(i -> expiry + (tenor - (count - 1 - i)))
                .toArray();
        forwardValues = new double[count];
        Arrays.setAll(
                forwardValues,
                i -> (payments[i] - (i == 0 ? expiry : payments[i - 1]))
                        * curve.discount(payments[i])
                        / curve.discount(expiry));
        forwardAnnuity = StatUtils.sum(forwardValues);
        double notional = curve.discount(end()) / curve.discount(expiry);
        strike = (1 - notional) / forwardAnnuity;
        Arrays.setAll(forwardValues, i -> strike * forwardValues[i]);
        forwardValues[count - 1] += notional;
    }

    VolatilityQuote quote() {
        return quote;
    }

    Tenor tenor() {
        return requireNonNull(quote.tenor());
    }

    double expiry() {
        return expiry;
    }

    double end() {
        return payments[payments.length - 1];
    }

    double strike() {
        return strike;
    }

    /** The normal volatility, in basis points, at which Bachelier's formula gives a value over P(expiry). */
    double volatilityBp(double forwardValue) {
        return 1e4 * forwardValue / (forwardAnnuity * Math.sqrt(expiry / (2 * Math.PI)));
    }

    double volatilityBp(BondLoadings model) {
        double[] loadings = alongMainShock(model.at(expiry, payments));
        double critical = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double bond = 0;
            double slope = 0;
            for (int i = 0; i < loadings.length; i++) {
                double value = forwardValues[i] * Math.exp(-loadings[i] * (critical + loadings[i] / 2));
                bond += value;
                slope += loadings[i] * value;
            }
            // The logarithm of the bond's price is nearly linear in the shock.
            critical += bond > 0 && slope > 0 ? Math.log(bond) * bond / slope : 0;
        }
        double value = -NORMAL.cumulativeProbability(critical);
        for (int i = 0; i < loadings.length; i++) {
            value += forwardValues[i] * NORMAL.cumulativeProbability(critical + loadings[i]);
        }
        return volatilityBp(value);
    }

    private double[] alongMainShock(double[][] loadings) {
        double[] direction = new double[loadings[0].length];
        for (int i = 0; i < loadings.length; i++) {
            for (int shock = 0; shock < direction.length; shock++) {
                direction[shock] += forwardValues[i] * loadings[i][shock];
            }
        }
        double length = Math.max(Math.sqrt(StatUtils.sumSq(direction)), Double.MIN_NORMAL);
        double[] along = new double[loadings.length];
        for (int i = 0; i < loadings.length; i++) {
            for (int shock = 0; shock < direction.length; shock++) {
                along[i] += loadings[i][shock] * direction[shock];
            }
            along[i] /= length;
        }
        return along;
    }
}
