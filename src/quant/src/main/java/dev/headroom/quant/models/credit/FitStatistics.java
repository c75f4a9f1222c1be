package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;

/** Running sums from which Martino's measures of fit follow (section 4.3). */
public final class FitStatistics {
    private static final int COUNT = 0;
    private static final int MEAN = 1;
    private static final int VARIATION = 2;
    private static final int ERROR = 3;
    private static final int WIDTH = 4;

    /** After the ratings comes one block for all quotes together. */
    private static final int POOLED = WIDTH * Rating.SCALE.size();

    /** Spreads that vary by less than this, squared, have no R². */
    private static final double NO_VARIATION = 1e-18;

    private final double[] sums;

    public FitStatistics() {
        sums = new double[POOLED + WIDTH];
    }

    /** Goes on from {@link #toArray}. */
    public FitStatistics(double[] sums) {
        this.sums = sums.clone();
    }

    public double[] toArray() {
        return sums.clone();
    }

    /** Takes in one quote. One that the model was not fitted to counts in its own rating's figures alone. */
    public void add(Rating rating, double observed, double residual, boolean fitted) {
        add(WIDTH * rating.index(), observed, residual);
        if (fitted) {
            add(POOLED, observed, residual);
        }
    }

    /** The worst rating that has had a quote. */
    public Rating worstRating() {
        return Rating.SCALE.stream()
                .filter(rating -> sums[WIDTH * rating.index() + COUNT] > 0)
                .reduce((better, worse) -> worse)
                .orElseThrow();
    }

    /** Adds RMSE, R², R² by rating, and R² with each rating's spreads standardised. Spreads that never vary give 0. */
    public NamedValues describe(NamedValues report) {
        NamedValues described = report;
        double standardised = 0;
        double quotes = 0;
        for (Rating rating : Rating.SCALE) {
            int at = WIDTH * rating.index();
            if (sums[at + COUNT] > 0) {
                described = described.with("rSquared" + rating, rSquared(at));
                standardised += rSquared(at) * sums[at + COUNT];
                quotes += sums[at + COUNT];
            }
        }
        return described
                .with("rSquared", rSquared(POOLED))
                .with("standardisedRSquared", standardised / quotes)
                .with("rmse", Math.sqrt(sums[POOLED + ERROR] / Math.max(1, sums[POOLED + COUNT])));
    }

    /** Welford's update. */
    private void add(int at, double observed, double residual) {
        sums[at + COUNT]++;
        double before = observed - sums[at + MEAN];
        sums[at + MEAN] += before / sums[at + COUNT];
        sums[at + VARIATION] += before * (observed - sums[at + MEAN]);
        sums[at + ERROR] += residual * residual;
    }

    private double rSquared(int at) {
        return sums[at + VARIATION] > NO_VARIATION ? 1 - sums[at + ERROR] / sums[at + VARIATION] : 0;
    }
}
