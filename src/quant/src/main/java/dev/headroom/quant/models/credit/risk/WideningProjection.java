package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.SpreadProjection;
import java.util.List;

/**
 * Real-world spreads over many years. The first year is that of the capital run.
 *
 * <pre>w(t) = φ w(t − 1) + the year's shock,   centre(t) = usual + φ^(t − 1) (today − usual)</pre>
 *
 * <p>Spreads widen from the centre as they do from today's, and the centre returns to the model's usual spread. Like the
 * model's own paths, these start from the model's spread, to which the caller adds today's distance from it.
 */
record WideningProjection(CreditRisk risk, CreditDynamics model, CreditShocks shocks, List<Double> tenors)
        implements SpreadProjection {
    /** φ: about the one-year autocorrelation of the US and Australian levels of spreads. */
    private static final double PERSISTENCE = 0.6;

    @Override
    public Paths start() {
        CreditRisk.Moves moves = risk.moves();
        double[] sums = new double[Drivers.PATHS];
        double[] changes = new double[Drivers.PATHS];
        return new Paths() {
            private int year;

            @Override
            public void advance(Drivers drivers) {
                float[] drawn = shocks.spreads(drivers, Drivers.STEPS);
                for (int path = 0; path < sums.length; path++) {
                    sums[path] = PERSISTENCE * sums[path] + drawn[path];
                    changes[path] = moves.widening().change(sums[path], 1);
                }
                year++;
            }

            @Override
            public void spreads(Rating rating, int tenor, double[] spreads) {
                double years = tenors.get(tenor);
                double today = risk.spreadToday(rating, rating, years);
                double drift =
                        (1 - Math.pow(PERSISTENCE, Math.max(year - 1, 0))) * (model.usualSpread(rating, years) - today);
                double rise = moves.base().ofRise(rating, today + drift) * years;
                double fall = moves.base().ofFall(rating, today + drift) * years;
                double centre = model.spread(rating, years) + drift;
                for (int path = 0; path < spreads.length; path++) {
                    double exponent = changes[path] * (changes[path] > 0 ? rise : fall);
                    spreads[path] = centre - Math.log(moves.widening().priceRatio(exponent)) / years;
                }
            }
        };
    }
}
