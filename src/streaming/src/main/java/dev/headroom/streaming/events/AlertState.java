package dev.headroom.streaming.events;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;

/**
 * One alert, as it stands after a change. A later state with the same id replaces it.
 *
 * @param subject a currency, a portfolio or a service
 * @param asOf the business date that raised it or, if there is none, the day on which it was raised
 * @param raisedAt in the form of {@link #time}
 * @param active false once its cause has gone
 * @param withdrawn whether it ended because the figure that raised it was revised or retracted
 * @param count how many dead letters it stands for; 1 for any other kind
 * @param changedAt when it took this state
 */
public record AlertState(
        String id,
        AlertKind kind,
        String subject,
        LocalDate asOf,
        String raisedAt,
        boolean active,
        String message,
        boolean withdrawn,
        long count,
        String changedAt) {

    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    /** ISO 8601 in UTC, to the millisecond, so that later times sort later. */
    public static String time(long epochMs) {
        return TIME.format(Instant.ofEpochMilli(epochMs));
    }

    /** This alert with its cause gone. */
    public AlertState ended(boolean asWithdrawn, String at) {
        String text = asWithdrawn && !withdrawn
                ? "Withdrawn, since its figure was revised or retracted: " + message
                : message;
        return new AlertState(id, kind, subject, asOf, raisedAt, false, text, asWithdrawn, count, at);
    }
}
