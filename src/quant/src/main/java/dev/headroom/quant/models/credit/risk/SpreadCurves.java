package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.CreditDynamics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Today's spread of every rating at every maturity.
 *
 * <p>A quoted rating follows its quotes, and beyond the last one the model's forward spreads. Any other rating takes
 * the model's curve, but stays on its own side of the quoted ratings, by at least half of the model's gap.
 */
final class SpreadCurves {
    private static final int RATINGS = Rating.SCALE.size();

    private final ModelSpreads model;
    private final Map<Rating, Quoted> quoted = new EnumMap<>(Rating.class);
    private final Map<Double, double[]> known = new ConcurrentHashMap<>();

    /** The excess is the observed spread less the model's at the last tenor, times that tenor. */
    private record Quoted(ZeroCurve curve, double lastTenor, double excess) {}

    SpreadCurves(List<Spread> observed, CreditDynamics credit) {
        model = new ModelSpreads(credit);
        for (Rating rating : Rating.SCALE) {
            List<Spread> quotes =
                    observed.stream().filter(quote -> quote.rating() == rating).toList();
            if (!quotes.isEmpty()) {
                Spread last = quotes.get(quotes.size() - 1);
                ZeroCurve curve = new ZeroCurve(
                        quotes.stream().map(Spread::tenor).toList(),
                        quotes.stream().map(Spread::spread).toList());
                double excess = (last.spread() - model.at(last.tenor())[rating.index()]) * last.tenor();
                quoted.put(rating, new Quoted(curve, last.tenor(), excess));
            }
        }
    }

    boolean isQuoted(Rating rating) {
        return quoted.containsKey(rating);
    }

    /**
     * The discount factors of the spread alone, by the rating to which a bond has moved from this one. Where curves
     * cross, a downgrade is no gain and an upgrade no loss.
     */
    double[] discountsFrom(int from, double years) {
        double[] discounts = known.computeIfAbsent(years, this::discounts).clone();
        for (int rating = from + 1; rating < RATINGS; rating++) {
            discounts[rating] = Math.min(discounts[rating], discounts[rating - 1]);
        }
        for (int rating = from - 1; rating >= 0; rating--) {
            discounts[rating] = Math.max(discounts[rating], discounts[rating + 1]);
        }
        return discounts;
    }

    private double[] discounts(double years) {
        double[] modelled = model.at(years);
        double[] spreads = new double[RATINGS];
        for (int i = 0; i < RATINGS; i++) {
            Rating rating = Rating.SCALE.get(i);

            Quoted quotes = quoted.get(rating);
            if (quotes != null) {
                spreads[i] = years <= quotes.lastTenor()
                        ? quotes.curve().zeroRate(years)
                        : modelled[i] + quotes.excess() / years;
            }
        }
        double[] discounts = new double[RATINGS];
        for (int i = 0; i < RATINGS; i++) {
            double spread = isQuoted(Rating.SCALE.get(i)) ? spreads[i] : between(i, modelled, spreads);
            discounts[i] = Math.exp(-spread * years);
        }
        return discounts;
    }

    private double between(int rating, double[] modelled, double[] observed) {
        double floor = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        for (Rating neighbour : quoted.keySet()) {
            int i = neighbour.index();
            double halfGap = Math.abs(modelled[rating] - modelled[i]) / 2;
            if (i < rating) {
                floor = Math.max(floor, observed[i] + halfGap);
            } else {
                // The gap never takes a positive spread below zero.
                ceiling = Math.min(ceiling, observed[i] - Math.min(halfGap, Math.max(observed[i], 0) / 2));
            }
        }
        return floor > ceiling ? (floor + ceiling) / 2 : Math.min(Math.max(modelled[rating], floor), ceiling);
    }
}
