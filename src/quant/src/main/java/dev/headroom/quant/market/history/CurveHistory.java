package dev.headroom.quant.market.history;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The history of a real curve or of one state's spreads. It stands apart from the risk-free curve and the ratings, so that
 * its quotes change nothing for a book that does not use it.
 *
 * <p>A curve is flat beyond its quotes: the settings' ultimate forward rate is a nominal, risk-free one.
 */
public final class CurveHistory {
    private final CurveName name;
    private final CurveSettings settings;
    private final Function<LocalDate, Optional<MarketDay>> days;
    private final NavigableMap<LocalDate, List<Quote>> quotes = new TreeMap<>();

    /** Derived on demand, for an unbroken run of dates from the first. */
    private final NavigableMap<LocalDate, State> states = new TreeMap<>();

    /** The latest usable curve after one date's quotes, and why those were skipped if they were. */
    private record State(
            MarketDay.@Nullable Built built, @Nullable String skipped) {}

    CurveHistory(CurveName name, CurveSettings settings, Function<LocalDate, Optional<MarketDay>> days) {
        this.name = name;
        this.settings = settings;
        this.days = days;
    }

    /** Takes in all that is known of a date. Its risk-free quotes count too, since a yield is measured against them. */
    void update(MarketSnapshot snapshot) {
        List<Quote> own = snapshot.quotesOf(name);
        if (!own.isEmpty()) {
            quotes.put(snapshot.date(), own);
        }
        states.tailMap(snapshot.date(), true).clear();
    }

    public CurveName name() {
        return name;
    }

    /** The latest zero rates, or a state's zero spreads, on or before a date. */
    public Optional<DatedCurve> curve(LocalDate asOf) {
        return state(asOf).map(State::built).map(built -> {
            List<Double> tenors = built.zeros().tenors();
            return new DatedCurve(built.quoted().date(), built.zeros(), tenors.get(tenors.size() - 1));
        });
    }

    /** The last curve of each month up to a date, oldest first. */
    public List<DatedCurve> monthEnds(LocalDate asOf) {
        return MarketHistory.monthEnds(this::curve, asOf);
    }

    /** What a reader should know about the latest quotes up to a date. */
    public List<String> warnings(LocalDate asOf) {
        Optional<State> state = state(asOf);
        return Stream.concat(
                        state.map(State::skipped).stream(),
                        state.map(State::built).flatMap(built -> built.quoted().warning()).stream())
                .toList();
    }

    private Optional<State> state(LocalDate asOf) {
        LocalDate after = states.isEmpty() ? LocalDate.MIN : states.lastKey();
        if (after.isBefore(asOf)) {
            quotes.subMap(after, false, asOf, true).forEach((date, own) -> states.put(date, next(date, own)));
        }
        return Optional.ofNullable(states.floorEntry(asOf)).map(Map.Entry::getValue);
    }

    private State next(LocalDate date, List<Quote> own) {
        MarketDay.Built before =
                states.isEmpty() ? null : states.lastEntry().getValue().built();
        MarketDay.Built base =
                days.apply(date).flatMap(day -> day.latest(CurveName.RISK_FREE)).orElse(null);
        try {
            return new State(MarketDay.build(date, own, before, base, settings), null);
        } catch (BadInputException e) {
            return new State(before, DataWarnings.skipped(name, date, e));
        }
    }
}
