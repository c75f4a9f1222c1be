package dev.headroom.streaming.events;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * That an undertaking gets no position.
 *
 * @param date absent while it waits for a market or a portfolio
 * @param refusal the cause; absent when a replay found nothing new to value
 */
public record SolvencyOutcome(
        String name, @Nullable LocalDate date, @Nullable String refusal) {}
