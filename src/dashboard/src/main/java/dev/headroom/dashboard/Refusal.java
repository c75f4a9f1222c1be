package dev.headroom.dashboard;

import dev.headroom.streaming.events.Outcome;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Says why the latest date has no result. */
final class Refusal {
    private Refusal() {}

    /** The last outcome's refusal, unless a later date has a result. They come on two topics, so dates give the order. */
    static @Nullable String standing(@Nullable Outcome last, @Nullable LocalDate latestResult) {
        if (last == null || last.refusal() == null || (latestResult != null && latestResult.isAfter(last.asOf()))) {
            return null;
        }
        return "No figure for " + last.asOf() + ": " + last.refusal();
    }
}
