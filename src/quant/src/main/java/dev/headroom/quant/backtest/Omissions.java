package dev.headroom.quant.backtest;

import dev.headroom.quant.BadInputException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;

/** The months that a backtest leaves out, and why. Safe for use by several threads. */
final class Omissions {
    static final String PORTFOLIO = "The portfolio could not be valued";

    /** By what could not be done, and by month, the cause. */
    private final Map<String, NavigableMap<YearMonth, String>> causes = new ConcurrentSkipListMap<>();

    /** Does one month's work, and notes the cause if it is refused. */
    void attempt(String subject, YearMonth month, Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            causes.computeIfAbsent(subject, key -> new ConcurrentSkipListMap<>())
                    .put(month, String.valueOf(e.getMessage()));
        }
    }

    /** If some work was done in no month at all, refuses the backtest with its last cause. */
    void refuseUnless(boolean anyDone, Predicate<String> subjects) {
        causes.forEach((subject, byMonth) -> BadInputException.require(
                anyDone || !subjects.test(subject), "%s", byMonth.lastEntry().getValue()));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        causes.forEach((subject, byMonth) -> warnings.add(subject + " on " + byMonth.size() + " month-ends from "
                + byMonth.firstKey() + " to " + byMonth.lastKey() + ", which are left out; on the last: "
                + byMonth.lastEntry().getValue()));
        return warnings;
    }
}
