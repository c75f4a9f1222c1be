package dev.headroom.quant.synthetic;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.numerics.RandomStreams;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The {@link DemoMarket} with all else that an insurer holds: shares, offices, Italian spreads, the dollar, and a
 * dollar market of its own. None of it was ever observed.
 *
 * <p>Each series follows the euro market's rates or spreads, with noise of its own, so that in the crisis shares fall,
 * sovereign spreads widen and the dollar gains. They come at different frequencies, as real ones do.
 */
public final class DemoMarkets {
    public static final String FOREIGN = "USD";
    public static final String SHARES = "shares";
    public static final String OFFICES = "offices";
    public static final String STATE = "IT";

    private final ZigguratSampler.NormalizedGaussian normal =
            ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(1, "demo levels", 0));

    // Each series' own random walk.
    private double shares;
    private double foreignShares;
    private double offices;
    private double dollar;
    private double sovereign;
    private double foreignRates;
    private double foreignSpreads;

    private DemoMarkets() {}

    /** Both markets' whole history, by date; the same on every call. */
    public static List<MarketSnapshot> snapshots() {
        DemoMarkets markets = new DemoMarkets();
        List<MarketSnapshot> euro = DemoMarket.snapshots();
        double calm = fiveYearSpread(euro.get(0));
        List<MarketSnapshot> snapshots = new ArrayList<>();
        for (int i = 0; i < euro.size(); i++) {
            MarketSnapshot day = euro.get(i);
            LocalDate next =
                    i + 1 < euro.size() ? euro.get(i + 1).date() : day.date().plusWeeks(1);
            boolean endsMonth = next.getMonth() != day.date().getMonth();
            double widening = Math.log(fiveYearSpread(day) / calm);
            double years = Years.between(euro.get(0).date(), day.date());
            if (endsMonth) {
                snapshots.add(markets.foreign(day, widening, years));
            }
            snapshots.add(
                    markets.home(day, widening, years, endsMonth && day.date().getMonthValue() % 3 == 0));
            markets.advance(Years.between(day.date(), next), DemoMarket.stress(day.date()));
        }
        return snapshots;
    }

    private void advance(double years, double stress) {
        double scale = (1 + stress) * Math.sqrt(years);
        double common = normal.sample();
        shares += 0.11 * scale * common;
        foreignShares += scale * (0.08 * common + 0.07 * normal.sample());
        offices += -0.12 * stress * years + 0.03 * Math.sqrt(years) * normal.sample();
        dollar += -0.2 * dollar * years + 0.08 * scale * normal.sample();
        sovereign += -0.5 * sovereign * years + 0.2 * scale * normal.sample();
        foreignRates += -0.2 * foreignRates * years + 0.005 * scale * normal.sample();
        foreignSpreads += -0.6 * foreignSpreads * years + 0.15 * scale * normal.sample();
    }

    private MarketSnapshot home(MarketSnapshot day, double widening, double years, boolean endsQuarter) {
        List<Quote> quotes = new ArrayList<>(day.quotes());
        quotes.add(new Quote(
                CurveName.parse("sovereign:" + STATE),
                Tenor.ofYears(10),
                QuoteKind.SPREAD,
                rounded(1.2 * Math.exp(0.6 * widening + sovereign))));
        List<Level> levels = new ArrayList<>();
        levels.add(
                new Level(SHARES, LevelKind.EQUITY, rounded(100 * Math.exp(0.05 * years - 0.22 * widening + shares))));
        levels.add(new Level(FOREIGN, LevelKind.FX, rounded(0.9 * Math.exp(0.04 * widening + dollar))));
        if (endsQuarter) {
            levels.add(new Level(OFFICES, LevelKind.PROPERTY, rounded(100 * Math.exp(0.03 * years + offices))));
        }
        return new MarketSnapshot(day.currency(), day.date(), quotes, levels, List.of());
    }

    private MarketSnapshot foreign(MarketSnapshot day, double widening, double years) {
        List<Quote> quotes = day.quotes().stream()
                .map(quote -> {
                    double percent = quote.quote() == QuoteKind.SPREAD
                            ? 1.1 * Math.exp(foreignSpreads) * quote.ratePct()
                            : 1.5 + 0.8 * quote.ratePct() + 100 * foreignRates;
                    return new Quote(quote.curve(), quote.tenor(), quote.quote(), rounded(percent));
                })
                .toList();
        Level index = new Level(
                SHARES, LevelKind.EQUITY, rounded(100 * Math.exp(0.07 * years - 0.2 * widening + foreignShares)));
        return new MarketSnapshot(FOREIGN, day.date(), quotes, List.of(index), List.of());
    }

    private static double fiveYearSpread(MarketSnapshot day) {
        return day.quotesOf(CurveName.BBB).stream()
                .filter(quote -> quote.tenor().years() == 5)
                .findFirst()
                .orElseThrow()
                .rate();
    }

    private static double rounded(double number) {
        return Math.round(number * 1e4) / 1e4;
    }
}
