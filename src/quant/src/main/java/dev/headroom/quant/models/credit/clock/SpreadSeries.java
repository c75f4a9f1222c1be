package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.CreditSettings;
import java.util.Comparator;
import java.util.List;

/** One rating at one tenor, which the moment calibration follows. */
record SpreadSeries(Rating rating, double tenor) {
    /** The tenor of Ahlin's index. */
    private static final double PREFERRED_TENOR = 4;

    /** On the sample's last date, the best rating that the settings allow, at the tenor nearest to four years. */
    static SpreadSeries chosen(List<DatedSpreads> sample, CreditSettings settings) {
        Spread quote = sample.get(sample.size() - 1).spreads().stream()
                .filter(spread -> settings.calibratesOn(spread.rating()))
                .min(Comparator.comparing(Spread::rating)
                        .thenComparingDouble(spread -> Math.abs(spread.tenor() - PREFERRED_TENOR))
                        .thenComparingDouble(spread -> -spread.tenor()))
                .orElseThrow();
        return new SpreadSeries(quote.rating(), quote.tenor());
    }

    boolean holds(Spread quote) {
        return quote.rating() == rating && quote.tenor() == tenor;
    }

    double[] valuesIn(List<DatedSpreads> history) {
        return history.stream()
                .flatMap(day -> day.spreads().stream())
                .filter(this::holds)
                .mapToDouble(Spread::spread)
                .toArray();
    }
}
