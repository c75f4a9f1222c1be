package dev.headroom.dashboard;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Every alert in its latest state. */
final class AlertBook {
    /** How many alerts that have ended are kept, of each of the two sources. The topics have them all. */
    private static final int MOST_ENDED = 1_000;

    /** By id, in the order in which they were raised. */
    private final Map<String, AlertState> states = new LinkedHashMap<>();

    /** The breaches on the topic of crossings, which is all that a replay's report, or an earlier release, has. */
    private final Map<String, AlertState> crossings = new LinkedHashMap<>();

    /** By kind and subject, when a state last changed. */
    private final Map<List<Object>, String> lastChanges = new HashMap<>();

    void add(AlertState alert) {
        lastChanges.put(List.of(alert.kind(), alert.subject()), alert.changedAt());
        put(states, alert);
    }

    void add(Alert crossing, long atMs) {
        AlertKind kind = AlertCause.kindOf(crossing);
        AlertCause cause = AlertCause.of(crossing);
        String at = AlertState.time(atMs);
        if (crossing.breached()) {
            put(crossings, cause.raised(kind, crossing.portfolio(), at));
        } else {
            crossings.replaceAll(
                    (id, breach) -> breach.active() && id.equals(cause.idOn(breach.asOf(), kind, crossing.portfolio()))
                            ? breach.ended(breach.asOf().equals(crossing.asOf()), at)
                            : breach);
        }
    }

    /** The active alert that a portfolio is refused. */
    Optional<AlertState> refusal(String portfolio) {
        return states.values().stream()
                .filter(alert -> alert.active()
                        && alert.kind() == AlertKind.REFUSED_PORTFOLIO
                        && alert.subject().equals(portfolio))
                .findFirst();
    }

    /** Newest first. The portfolios' figures say which breaches have been overtaken or retracted. */
    List<AlertState> list(Function<String, PortfolioLog> portfolios) {
        List<AlertState> all = new ArrayList<>();
        for (AlertState breach : crossings.values()) {
            if (!states.containsKey(breach.id())) {
                all.add(
                        isOver(breach, portfolios.apply(breach.subject()))
                                ? breach.ended(breach.withdrawn(), breach.changedAt())
                                : breach);
            }
        }
        all.addAll(states.values());
        all.replaceAll(alert -> alert.kind().isLimit()
                        && !alert.active()
                        && portfolios.apply(alert.subject()).isRetracted(alert.asOf())
                ? alert.ended(true, alert.changedAt())
                : alert);
        Collections.reverse(all);
        all.sort(Comparator.comparing(AlertState::raisedAt).reversed());
        return all;
    }

    private boolean isOver(AlertState breach, PortfolioLog portfolio) {
        Figure latest = portfolio.latest();
        boolean replaced = lastChanges
                        .getOrDefault(List.of(breach.kind(), breach.subject()), "")
                        .compareTo(breach.raisedAt())
                > 0;
        boolean overtaken = breach.kind() == AlertKind.SCR_RISE
                && latest != null
                && latest.asOf().isAfter(breach.asOf());
        return replaced || overtaken || portfolio.isRetracted(breach.asOf());
    }

    private static void put(Map<String, AlertState> alerts, AlertState alert) {
        alerts.put(alert.id(), alert);
        if (alerts.size() > 2 * MOST_ENDED) {
            List<String> ended = alerts.values().stream()
                    .filter(old -> !old.active())
                    .map(AlertState::id)
                    .toList();
            ended.subList(0, Math.max(0, ended.size() - MOST_ENDED)).forEach(alerts::remove);
        }
    }
}
