package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.VolatilityQuote;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some or all of one market's quotes on one date, and what the pipeline is to do about them.
 *
 * @param retract the names, without currency and date, of quotes to remove before the new ones are added
 * @param confirm whether to release what is held for the date, after that
 */
public record SnapshotEvent(
        String currency,
        LocalDate date,
        List<Quote> quotes,
        Mode mode,
        @Added List<Level> levels,
        @Added List<VolatilityQuote> volatilities,
        @Added @Nullable Round round,
        @Added List<String> retract,
        @Added boolean confirm) {
    /** What follows once the quotes are in the history. */
    public enum Mode {
        /** The market's latest date is computed, unless a newer snapshot comes first. */
        LIVE,
        /** Nothing. */
        HISTORY,
        /** This very date is computed, whatever comes next. */
        REPLAY;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public static SnapshotEvent of(MarketSnapshot snapshot, Mode mode) {
        return of(snapshot, mode, null);
    }

    /** The same for a snapshot that is replayed together with those of other markets. */
    public static SnapshotEvent of(MarketSnapshot snapshot, Mode mode, @Nullable Round round) {
        return new SnapshotEvent(
                snapshot.currency(),
                snapshot.date(),
                snapshot.quotes(),
                mode,
                snapshot.levels(),
                snapshot.volatilities(),
                round,
                List.of(),
                false);
    }

    public static SnapshotEvent retraction(MarketDate day, List<String> names) {
        return new SnapshotEvent(
                day.currency(), day.date(), List.of(), Mode.LIVE, List.of(), List.of(), null, names, false);
    }

    public static SnapshotEvent confirmation(MarketDate day) {
        return new SnapshotEvent(
                day.currency(), day.date(), List.of(), Mode.LIVE, List.of(), List.of(), null, List.of(), true);
    }

    public SnapshotEvent asHistory() {
        return new SnapshotEvent(currency, date, quotes, Mode.HISTORY, levels, volatilities, round, retract, confirm);
    }

    /** Whether it retracts or confirms, and brings no quotes of its own. */
    public boolean isInstruction() {
        return (confirm || !retract.isEmpty()) && quotes.isEmpty() && levels.isEmpty() && volatilities.isEmpty();
    }

    /** The quotes, checked. */
    public MarketSnapshot snapshot() {
        return new MarketSnapshot(currency, date, quotes, levels, volatilities);
    }
}
