package dev.headroom.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.text.SolvencyCsv;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been published about one undertaking. */
final class UndertakingLog {
    /** A position less its curves, in the three forms that are served. */
    record Dated(View.RatioPoint point, String json, List<String> csv) {}

    private final String name;
    private final NavigableMap<LocalDate, Dated> history = new TreeMap<>();
    private @Nullable SolvencyPosition latest;
    private long madeAtMs;
    private @Nullable SolvencyOutcome refused;
    private long refusedAtMs;
    private boolean withdrawn;

    UndertakingLog(String name) {
        this.name = name;
    }

    /** A position of an earlier date follows a retraction, so it ends the history. The time is 0 in a report. */
    void add(SolvencyPosition position, long atMs) {
        Map<String, Double> variants = new TreeMap<>();
        position.variants()
                .forEach((variant, figures) ->
                        Optional.ofNullable(figures.scrRatio()).ifPresent(ratio -> variants.put(variant, ratio)));
        history.tailMap(position.date(), false).clear();
        history.put(
                position.date(),
                new Dated(
                        new View.RatioPoint(position.date(), position.inForce().scrRatio(), variants),
                        Json.line(withoutCurves(position)),
                        SolvencyCsv.rows(position)));
        latest = position;
        madeAtMs = atMs;
    }

    void add(SolvencyOutcome outcome, long atMs) {
        if (outcome.refusal() != null) {
            refused = outcome;
            refusedAtMs = atMs;
        }
    }

    void withdrawn(boolean is) {
        withdrawn = is;
    }

    boolean isWithdrawn() {
        return withdrawn;
    }

    Optional<SolvencyPosition> latest() {
        return Optional.ofNullable(latest);
    }

    /** Why the latest position is not that of the present inputs. Refusals have their own topic, so times give the order. */
    @Nullable
    String refusal() {
        if (refused == null || refusedAtMs < madeAtMs) {
            return null;
        }
        LocalDate date = refused.date();
        if (latest != null
                && refusedAtMs == madeAtMs
                && (date == null || latest.date().isAfter(date))) {
            return null;
        }
        return "No position" + (date == null ? "" : " for " + date) + ": " + refused.refusal();
    }

    List<Dated> between(LocalDate from, LocalDate to) {
        return List.copyOf(history.subMap(from, true, to, true).values());
    }

    View.UndertakingView view() {
        return new View.UndertakingView(
                name,
                latest == null ? null : withoutCurves(latest),
                madeAtMs == 0 ? null : AlertState.time(madeAtMs),
                refusal(),
                history.values().stream().map(Dated::point).toList());
    }

    private static JsonNode withoutCurves(SolvencyPosition position) {
        return ((ObjectNode) Json.tree(position)).without("curves");
    }
}
