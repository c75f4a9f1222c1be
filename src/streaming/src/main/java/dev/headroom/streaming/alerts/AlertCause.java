package dev.headroom.streaming.alerts;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/**
 * A reason for an alert to be active.
 *
 * @param detail tells it from other causes of the same kind and subject; empty if there can be only one
 * @param count how many dead letters it stands for; 1 for any other kind
 */
public record AlertCause(String detail, LocalDate asOf, String message, long count) {
    public AlertCause(String detail, LocalDate asOf, String message) {
        this(detail, asOf, message, 1);
    }

    /** The cause in a breach of a limit. A ratio's lasts while it is below one level, and a rise's for one date. */
    public static AlertCause of(Alert breach) {
        boolean rise = kindOf(breach) == AlertKind.SCR_RISE;
        String level =
                BigDecimal.valueOf(breach.threshold()).stripTrailingZeros().toPlainString();
        return new AlertCause(
                rise ? breach.asOf().toString() : breach.limit() + "/" + level, breach.asOf(), breach.message());
    }

    public static AlertKind kindOf(Alert breach) {
        return breach.limit().equals(AlertKind.SCR_RISE.toString()) ? AlertKind.SCR_RISE : AlertKind.SOLVENCY_RATIO;
    }

    /** The day in UTC, for a cause that has no business date. */
    public static LocalDate dayOf(long epochMs) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(epochMs), ZoneOffset.UTC);
    }

    /** The alert that it raises. */
    public AlertState raised(AlertKind kind, String subject, String at) {
        return new AlertState(idOn(asOf, kind, subject), kind, subject, asOf, at, true, message, false, count, at);
    }

    /** The id of the alert that this cause raises on a date. */
    public String idOn(LocalDate date, AlertKind kind, String subject) {
        return Fingerprint.of(List.of(kind, subject, detail, date));
    }
}
