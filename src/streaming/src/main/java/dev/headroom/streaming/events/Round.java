package dev.headroom.streaming.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The markets that move in one period of a replay. Its portfolios are valued once all of those have been calibrated,
 * and every earlier round has been, so a figure cannot depend on which market came first.
 *
 * @param since the period's first day; a portfolio that uses nothing newer gets no figure
 * @param date the period's last day with a snapshot, which names the round
 * @param after the date of the round before it; absent for the first
 */
public record Round(
        LocalDate since, LocalDate date, @Nullable LocalDate after, List<String> currencies) {
    public Round {
        currencies = List.copyOf(currencies);
    }
}
