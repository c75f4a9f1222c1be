package dev.headroom.dashboard;

import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.MarketRevision;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** The dates that one market has been sent, held or not, and when its quotes last changed. */
final class FeedLog {
    private final String currency;
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final Set<LocalDate> retracted = new HashSet<>();
    private long quotedAtMs;

    FeedLog(String currency) {
        this.currency = currency;
    }

    void add(MarketRevision revision) {
        LocalDate date = revision.quoted().date();
        if (revision.quoted().received() == null) {
            dates.remove(date);
            retracted.add(date);
        } else {
            dates.add(date);
            retracted.remove(date);
            quotedAtMs = Math.max(quotedAtMs, revision.receivedAtMs());
        }
    }

    boolean isRetracted(LocalDate date) {
        return retracted.contains(date);
    }

    View.FeedView view() {
        return new View.FeedView(
                currency, dates.isEmpty() ? null : dates.last(), quotedAtMs == 0 ? null : AlertState.time(quotedAtMs));
    }
}
