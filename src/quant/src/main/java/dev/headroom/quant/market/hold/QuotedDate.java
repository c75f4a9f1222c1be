package dev.headroom.quant.market.hold;

import dev.headroom.quant.market.MarketSnapshot;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * All that a market has been told of one date.
 *
 * @param received its quotes with their revisions merged; absent once they are all retracted
 * @param standing what had been taken for the date before a revision that is held, and stands in for that revision
 * @param confirmed the quotes as they were when a person confirmed them
 * @param early whether it reached a live pipeline over a day before its date, and has not been confirmed
 */
public record QuotedDate(
        LocalDate date,
        @Nullable MarketSnapshot received,
        @Nullable MarketSnapshot standing,
        @Nullable MarketSnapshot confirmed,
        boolean early) {

    /** A date with nothing to remark on. */
    public static QuotedDate of(MarketSnapshot snapshot) {
        return new QuotedDate(snapshot.date(), snapshot, null, null, false);
    }

    static QuotedDate empty(LocalDate date) {
        return new QuotedDate(date, null, null, null, false);
    }

    /** Whether there is more to it than its quotes. */
    public boolean hasMarks() {
        return standing != null || confirmed != null || early;
    }
}
