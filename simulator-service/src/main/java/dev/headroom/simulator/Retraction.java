package dev.headroom.simulator;

import java.time.LocalDate;
import java.util.List;

/** Dates whose figures a portfolio is to lose. Its next live run carries them, so that they keep their place in its order. */
public record Retraction(String portfolio, List<LocalDate> dates) {
    public Retraction {
        dates = dates.stream().distinct().sorted().toList();
    }
}
