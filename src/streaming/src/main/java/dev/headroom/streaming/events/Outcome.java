package dev.headroom.streaming.events;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How the work on a date ended: with a portfolio's figure, with its refusal, or with a market that was not calibrated.
 *
 * @param portfolio absent when the market could not be calibrated
 * @param run 0 when there was no run
 * @param refusal why there is no figure; absent when there is one, and when a replay found nothing new to value
 */
public record Outcome(
        String currency,
        LocalDate asOf,
        @Nullable String portfolio,
        long run,
        @Nullable String refusal) {
    public static Outcome notCalibrated(String currency, LocalDate asOf, String cause) {
        return new Outcome(currency, asOf, null, 0, cause);
    }

    public boolean hasFigure() {
        return refusal == null && run != 0;
    }

    /** What the outcome is about: the portfolio, or else the market. */
    public String subject() {
        return portfolio == null ? currency : portfolio;
    }
}
