package dev.headroom.quant.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The models' measure of time. */
public final class Years {
    private Years() {}

    /** ACT/365; negative if the second date is the earlier. */
    public static double between(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / 365.0;
    }
}
