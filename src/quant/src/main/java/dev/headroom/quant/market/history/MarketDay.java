package dev.headroom.quant.market.history;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.curve.Bootstrap;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The risk-free curve and the ratings' curves as they were known after one snapshot: the latest usable state of each. */
public final class MarketDay {
    /** A yield less an older risk-free rate than this would be mostly a move in rates, not a spread. */
    private static final int OLDEST_BASE_DAYS = 7;

    /** A curve's quotes with its zero rates or, for a rating, its zero spreads. */
    public record Built(QuotedCurve quoted, ZeroCurve zeros) {
        public List<Spread> spreads(boolean withCarried) {
            List<Spread> spreads = new ArrayList<>();
            for (int i = 0; i < zeros.tenors().size(); i++) {
                QuotedCurve.Point point = quoted.points().get(i);
                if (withCarried || point.lastQuoted().equals(quoted.date())) {
                    spreads.add(new Spread(
                            point.quote().curve().rating(),
                            zeros.tenors().get(i),
                            zeros.zeroRates().get(i)));
                }
            }
            return spreads;
        }
    }

    private static final List<CurveName> CURVES = Stream.concat(
                    Stream.of(CurveName.RISK_FREE), CurveName.RATED.stream())
            .toList();

    private final LocalDate date;
    private final CurveSettings settings;
    private final Map<CurveName, Built> latest = new TreeMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final Optional<DatedSpreads> quotedSpreads;
    private @Nullable DatedCurve riskFree;

    MarketDay(MarketSnapshot snapshot, @Nullable MarketDay previous, CurveSettings settings) {
        this.date = snapshot.date();
        this.settings = settings;
        if (previous != null) {
            latest.putAll(previous.latest);
        }
        List<Spread> spreads = new ArrayList<>();
        for (CurveName name : CURVES) {
            List<Quote> quotes = snapshot.quotesOf(name);
            if (quotes.isEmpty()) {
                continue;
            }
            try {
                Built built = build(date, quotes, latest.get(name), latest.get(CurveName.RISK_FREE), settings);
                latest.put(name, built);
                if (name != CurveName.RISK_FREE) {
                    spreads.addAll(built.spreads(false));
                }
            } catch (BadInputException e) {
                skipped.add(DataWarnings.skipped(name, date, e));
            }
        }
        quotedSpreads = spreads.isEmpty() ? Optional.empty() : Optional.of(new DatedSpreads(date, spreads));
    }

    /** Whether a curve is one of a day's, rather than one with a {@link CurveHistory} of its own. */
    static boolean holds(CurveName name) {
        return name == CurveName.RISK_FREE || name.isRated();
    }

    /** One curve from its quotes of a date, its state before them, and the latest risk-free curve. */
    static Built build(
            LocalDate date, List<Quote> quotes, @Nullable Built before, @Nullable Built base, CurveSettings settings) {
        QuotedCurve quoted =
                QuotedCurve.of(date, quotes, before == null ? null : before.quoted(), settings.carryMonths());
        if (!quotes.get(0).curve().isSpread() || quotes.stream().allMatch(quote -> quote.quote() == QuoteKind.SPREAD)) {
            return new Built(quoted, Bootstrap.curve(quoted.quotes()));
        }
        if (base == null || ChronoUnit.DAYS.between(base.quoted().date(), date) > OLDEST_BASE_DAYS) {
            throw new BadInputException("a yield gives a spread only beside a risk-free curve of the last "
                    + OLDEST_BASE_DAYS + " days; add one, or quote spreads");
        }
        return new Built(quoted, Bootstrap.over(base.zeros(), quoted.quotes()));
    }

    LocalDate date() {
        return date;
    }

    /** The latest risk-free curve, which may be of an earlier date. */
    Optional<DatedCurve> riskFree() {
        Built built = latest.get(CurveName.RISK_FREE);
        if (riskFree == null && built != null) {
            riskFree = Curves.shape(built.quoted().date(), built.zeros(), settings);
        }
        return Optional.ofNullable(riskFree);
    }

    /** The quotes behind that curve, by tenor. */
    public List<Quote> riskFreeQuotes() {
        return latest(CurveName.RISK_FREE).map(built -> built.quoted().quotes()).orElse(List.of());
    }

    /** The spreads that were quoted on this very date. */
    Optional<DatedSpreads> quotedSpreads() {
        return quotedSpreads;
    }

    Optional<Built> latest(CurveName name) {
        return Optional.ofNullable(latest.get(name));
    }

    /** The latest curve of each rating, less those that the market stopped quoting long before the others. */
    public List<Built> ratings() {
        LocalDate oldest = lastCreditDate().orElse(date).minusMonths(settings.carryMonths());
        return rated().filter(built -> !built.quoted().date().isBefore(oldest)).toList();
    }

    public Optional<LocalDate> lastCreditDate() {
        return rated().map(built -> built.quoted().date()).max(LocalDate::compareTo);
    }

    private Stream<Built> rated() {
        return latest.entrySet().stream()
                .filter(entry -> entry.getKey() != CurveName.RISK_FREE)
                .map(Map.Entry::getValue);
    }

    /** What could not be used on this date, and why. */
    public List<String> skipped() {
        return skipped;
    }
}
