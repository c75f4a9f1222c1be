package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.numerics.filtering.CirProcess;

/**
 * The part of a year's move in spreads that the intensity does not explain, such as a change in liquidity.
 *
 * <pre>
 * extra spread = base × (e^w - 1),   dw = -κ w dt + s dW
 * </pre>
 *
 * <p>For a rise the base is the model spread at the mean filtered intensity. For a fall it is the spread at zero
 * intensity, so spreads stay positive and ordered by rating.
 *
 * <p>The process shares the intensity's speed κ and shocks dW, so the two volatilities add. Without it, a fit to a calm market
 * holds that spreads can hardly move.
 *
 * @param volatility the deviation of w after one year
 * @param worstRating the worst rating with quotes; worse ones take its extra spread, since nothing measures their own
 */
record Widening(double volatility, Rating worstRating) {
    /** The volatility assumed before there is any history, and the years of history that weigh as much. */
    private static final double PRIOR = 0.4;

    private static final double PRIOR_YEARS = 5;

    /** A fall to less than this share of the spread level counts as a fall to it, so that its logarithm exists. */
    private static final double DEEPEST_FALL = 0.1;

    /** Relative moves mean little below this spread level. */
    private static final double LOWEST_LEVEL = 1e-4;

    /** The step in intensity over which a spread's slope is taken. */
    private static final double BUMP = 0.01;

    static Widening from(NamedValues values) {
        return new Widening(values.number("wideningVolatility"), Rating.valueOf(values.label("worstQuotedRating")));
    }

    NamedValues addTo(NamedValues values) {
        return values.with("wideningVolatility", volatility).with("worstQuotedRating", worstRating.name());
    }

    /** The rating whose spread is the base for this one. */
    int baseRating(int rating) {
        return Math.min(rating, worstRating.index());
    }

    /** Moves every path's w by its exact transition. */
    void advance(float[] logs, float[] shocks, CirProcess process, double years) {
        float decay = (float) process.decay(years);
        double share = Math.expm1(-2 * process.speed() * years) / Math.expm1(-2 * process.speed());
        float deviation = (float) (volatility * Math.sqrt(share));
        for (int path = 0; path < logs.length; path++) {
            logs[path] = decay * logs[path] + deviation * shocks[path];
        }
    }

    /**
     * The root-mean-square error of past one-year forecasts, less the deviation that the intensity and the
     * residual allowed them, both relative to the level of spreads, and shrunk to the prior.
     *
     * @param intensities the filtered mean on each of the panel's dates
     */
    static double estimate(
            QuotePanel panel, SpreadTable table, CirProcess process, double[] intensities, ResidualRisk residual) {
        Errors errors = new Errors(residual.oneYear());
        panel.monthEndsApart(12)
                .forEach((date, later) ->
                        errors.add(panel.rows().get(date), panel.rows().get(later), table, process, intensities[date]));
        double years = errors.forecasts / 12.0;
        double shortfall = (Math.sqrt(errors.seen) - Math.sqrt(errors.allowed)) / Math.sqrt(Math.max(1, errors.quotes));
        return (Math.max(0, shortfall) * years + PRIOR * PRIOR_YEARS) / (years + PRIOR_YEARS);
    }

    private static final class Errors {
        private final double residual;
        private int forecasts;
        private int quotes;
        private double seen;
        private double allowed;

        Errors(double residual) {
            this.residual = residual;
        }

        void add(QuotePanel.Row row, QuotePanel.Row later, SpreadTable table, CirProcess process, double intensity) {
            double expected = process.expected(intensity, 1);
            double[] today = table.spreads(row, intensity);
            double[] forecast = table.spreads(row, expected);
            double[] bumped = table.spreads(row, expected + BUMP);
            double level = 0;
            for (double spread : forecast) {
                level += Math.max(LOWEST_LEVEL, spread) / forecast.length;
            }
            double deviation = Math.sqrt(process.variance(intensity, 1));
            int before = quotes;
            for (int i = 0; i < today.length; i++) {
                int j = later.placeOf(row.columns()[i]);
                if (j >= 0) {
                    double error = later.spreads()[j] - row.spreads()[i] - (forecast[i] - today[i]);
                    seen += Math.pow(Math.log(Math.max(DEEPEST_FALL, 1 + error / level)), 2);
                    allowed += Math.pow((bumped[i] - forecast[i]) / BUMP * deviation / level, 2)
                            + Math.pow(residual / level, 2);
                    quotes++;
                }
            }
            forecasts += quotes > before ? 1 : 0;
        }
    }
}
