package dev.headroom.quant.revaluation;

import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Brings a sub-book's gains from its own units to the reporting currency.
 *
 * <pre>gain = X (V + G) f₁ f₂ − X V,   f = (1 + move) × P(outer) / P(inner)</pre>
 *
 * <p>V is the sub-book's value, G its gain discounted on its own curve, and X today's exchange rate. There is one f for
 * an index that the amounts grow with, and one for the exchange rate. Each is the level at the horizon over its forward
 * value, which the discount factors P of the two units give. X V (f − 1) is that level's own risk.
 */
public final class Conversion {
    /** One change of units, with today's level over the forward one. */
    public record Step(FactorId level, double overForward) {}

    private final double exchangeRate;
    private final List<Step> steps = new ArrayList<>();

    public Conversion(PricingMarket market, Horizon horizon) {
        PricingBasis basis = market.basis();
        String reporting = market.reportingCurrency();
        exchangeRate = market.exchangeRate(basis.currency());
        double inner = market.riskFree().discount(horizon.years());
        if (basis.index() != null) {
            double nominal = market.in(basis.currency()).riskFree().discount(horizon.years());
            steps.add(new Step(basis.index(), nominal / inner));
            inner = nominal;
        }
        if (!basis.currency().equals(reporting)) {
            steps.add(new Step(
                    FactorId.fx(reporting, basis.currency()),
                    market.in(reporting).riskFree().discount(horizon.years()) / inner));
        }
    }

    public double exchangeRate() {
        return exchangeRate;
    }

    public List<Step> steps() {
        return steps;
    }

    void add(Gains own, double value, FactorBlock block, Gains total) {
        total.add(own, exchangeRate);
        if (steps.isEmpty()) {
            return;
        }
        double[] losses = own.losses();
        double[] product = new double[losses.length];
        double[] sum = new double[losses.length];
        Arrays.fill(product, 1);
        for (Step step : steps) {
            float[] moves = block.rows(step.level())[0];
            float[] part = total.of(FactorModel.of(step.level()).risk()).byPath();
            for (int path = 0; path < losses.length; path++) {
                double factor = (1.0 + moves[path]) * step.overForward();
                part[path] += (float) (exchangeRate * value * (factor - 1));
                product[path] *= factor;
                sum[path] += factor - 1;
            }
        }
        float[] interaction = total.interaction();
        for (int path = 0; path < losses.length; path++) {
            interaction[path] +=
                    (float) (exchangeRate * ((value - losses[path]) * (product[path] - 1) - value * sum[path]));
        }
    }
}
