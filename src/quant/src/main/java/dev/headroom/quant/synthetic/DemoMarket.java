package dev.headroom.quant.synthetic;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.numerics.RandomStreams;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A generated market with a crisis in it. None of its quotes was ever observed.
 *
 * <p>Rates are a Nelson-Siegel curve whose factors revert to their means, and spreads follow one lognormal factor. In
 * the crisis spreads more than treble and rates fall, both within weeks, and volatility doubles. These are not the
 * pipeline's models, so it has to fit a market that it did not make.
 */
public final class DemoMarket {
    public static final String CURRENCY = "EUR";

    /** Month-ends come before this date, and Fridays from it on. */
    public static final LocalDate WEEKLY_FROM = LocalDate.of(2023, 1, 6);

    public static final LocalDate CRISIS = LocalDate.of(2023, 6, 2);

    private static final LocalDate FIRST = LocalDate.of(2015, 1, 31);
    private static final LocalDate LAST = LocalDate.of(2024, 6, 28);
    private static final int[] RATE_TENORS = {1, 2, 3, 5, 7, 10, 15, 20, 30};
    private static final int[] SPREAD_TENORS = {2, 3, 5, 7, 10};
    private static final List<CurveName> RATINGS = List.of(CurveName.AA, CurveName.A, CurveName.BBB);
    private static final double[] CALM_FIVE_YEAR_SPREADS = {0.0042, 0.0068, 0.0125};

    private final ZigguratSampler.NormalizedGaussian normal =
            ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(1, "demo market", 0));
    private double level;
    private double slope;
    private double bow;
    private double logSpread;

    private DemoMarket() {}

    /** The whole history, oldest first; the same on every call. */
    public static List<MarketSnapshot> snapshots() {
        DemoMarket market = new DemoMarket();
        List<MarketSnapshot> snapshots = new ArrayList<>();
        for (LocalDate date = FIRST; !date.isAfter(LAST); date = next(date)) {
            snapshots.add(market.quote(date));
            market.advance(Years.between(date, next(date)), stress(date));
        }
        return snapshots;
    }

    private static LocalDate next(LocalDate date) {
        if (!date.isBefore(WEEKLY_FROM)) {
            return date.plusWeeks(1);
        }
        LocalDate monthEnd = date.plusDays(1).with(TemporalAdjusters.lastDayOfMonth());
        return monthEnd.isBefore(WEEKLY_FROM) ? monthEnd : WEEKLY_FROM;
    }

    /** Rises from 0 to 1 over the first ten weeks of the crisis, then fades. */
    static double stress(LocalDate date) {
        double since = Years.between(CRISIS, date);
        double rise = 0.2;
        return since < rise ? Math.max(since, 0) / rise : Math.exp(-(since - rise) / 0.45);
    }

    private void advance(double years, double stress) {
        double scale = (1 + stress) * Math.sqrt(years);
        level += -0.15 * level * years + 0.0055 * scale * normal.sample();
        slope += -0.3 * slope * years + 0.005 * scale * normal.sample();
        bow += -0.8 * bow * years + 0.01 * scale * normal.sample();
        logSpread += -0.6 * logSpread * years + 0.3 * scale * normal.sample();
    }

    private MarketSnapshot quote(LocalDate date) {
        double stress = stress(date);
        List<Quote> quotes = new ArrayList<>();
        for (int years : RATE_TENORS) {
            double decay = Math.exp(-years / 2.5);
            double loading = (1 - decay) / (years / 2.5);
            double rate = 0.032
                    + level
                    - 0.007 * stress
                    + (slope - 0.013 - 0.008 * stress) * loading
                    + bow * (loading - decay);
            quotes.add(rounded(CurveName.RISK_FREE, years, QuoteKind.ZERO_CONTINUOUS, rate));
        }
        double excess = Math.exp(logSpread) * (1 + 2.6 * stress) - 1;
        for (int rating = 0; rating < RATINGS.size(); rating++) {
            for (int years : SPREAD_TENORS) {
                double calm = CALM_FIVE_YEAR_SPREADS[rating] * Math.pow(years / 5.0, 0.35);
                double spread = calm * (1 + excess * Math.exp(-0.05 * years)) + 0.0003 * normal.sample();
                quotes.add(rounded(RATINGS.get(rating), years, QuoteKind.SPREAD, spread));
            }
        }
        return new MarketSnapshot(CURRENCY, date, quotes);
    }

    private static Quote rounded(CurveName curve, int years, QuoteKind kind, double rate) {
        return new Quote(curve, Tenor.ofYears(years), kind, Math.round(rate * 1e5) / 1e3);
    }
}
