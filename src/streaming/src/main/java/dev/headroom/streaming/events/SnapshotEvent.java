package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.VolatilityQuote;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some or all of one market's quotes on one date, and what the pipeline is to do about them. */
public record SnapshotEvent(
        String currency,
        LocalDate date,
        List<Quote> quotes,
        Mode mode,
        @Added List<Level> levels,
        @Added List<VolatilityQuote> volatilities,
        @Added @Nullable Round round) {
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
                round);
    }

    /** The quotes, checked. */
    public MarketSnapshot snapshot() {
        return new MarketSnapshot(currency, date, quotes, levels, volatilities);
    }
}
