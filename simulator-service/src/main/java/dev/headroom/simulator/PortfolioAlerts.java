package dev.headroom.simulator;

import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Stores;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueStore;

/** The alerts about a portfolio: that it is refused, and the limits that its latest figure is beyond. */
final class PortfolioAlerts {
    /** How long a market that was published together with a portfolio may take to be calibrated. */
    static final Duration MARKET_PATIENCE = Duration.ofSeconds(9);

    private static final List<AlertKind> LIMITS = List.of(AlertKind.SOLVENCY_RATIO, AlertKind.SCR_RISE);

    private final AlertLog log;

    /** Refusals for want of a market that may be on its way, by portfolio. */
    private final KeyValueStore<String, Outcome> doubts;

    private final Map<String, Long> doubtedSinceMs = new HashMap<>();
    private final LatestValues superseded;

    PortfolioAlerts(AlertLog log, KeyValueStore<String, Outcome> doubts, LatestValues superseded) {
        this.log = log;
        this.doubts = doubts;
        this.superseded = superseded;
        log.active(AlertKind.REFUSED_PORTFOLIO).forEach(alert -> superseded.set(alert.subject(), 1));
    }

    void valued(Outcome outcome) {
        endRefusal(outcome.subject());
        List<Alert> breaches = outcome.breaches();
        if (breaches != null) {
            for (AlertKind kind : LIMITS) {
                List<AlertCause> causes = breaches.stream()
                        .filter(breach -> AlertCause.kindOf(breach) == kind)
                        .map(AlertCause::of)
                        .toList();
                log.set(kind, outcome.subject(), causes, alert -> !alert.asOf().isBefore(outcome.asOf()));
            }
        }
    }

    void retracted(Outcome outcome) {
        LIMITS.forEach(kind -> log.withdraw(kind, outcome.subject(), outcome.asOf()));
    }

    /** Raises the alert at once, unless the portfolio needs a market that nothing has been heard of. */
    void refused(Outcome outcome, boolean lacksMarket, long nowMs) {
        if (lacksMarket) {
            doubts.put(outcome.subject(), outcome);
            doubtedSinceMs.putIfAbsent(outcome.subject(), nowMs);
        } else {
            raise(outcome);
        }
    }

    /** Raises the refusals whose markets have not come, of portfolios that no run is about to settle. */
    void review(Predicate<String> inRun, long nowMs) {
        for (KeyValue<String, Outcome> doubt : Stores.all(doubts)) {
            long sinceMs = doubtedSinceMs.computeIfAbsent(doubt.key, id -> nowMs);
            if (nowMs - sinceMs >= MARKET_PATIENCE.toMillis() && !inRun.test(doubt.key)) {
                raise(doubt.value);
            }
        }
    }

    void withdrawn(String portfolio) {
        endRefusal(portfolio);
        LIMITS.forEach(kind -> log.set(kind, portfolio, List.of()));
    }

    void dropDoubt(String portfolio) {
        doubtedSinceMs.remove(portfolio);
        if (doubts.get(portfolio) != null) {
            doubts.put(portfolio, null);
        }
    }

    private void raise(Outcome outcome) {
        String portfolio = outcome.subject();
        dropDoubt(portfolio);
        log.set(
                AlertKind.REFUSED_PORTFOLIO,
                portfolio,
                List.of(new AlertCause("", outcome.asOf(), "No figure for " + portfolio + ": " + outcome.refusal())));
        superseded.set(portfolio, 1);
    }

    private void endRefusal(String portfolio) {
        dropDoubt(portfolio);
        log.set(AlertKind.REFUSED_PORTFOLIO, portfolio, List.of());
        superseded.set(portfolio, 0);
    }
}
