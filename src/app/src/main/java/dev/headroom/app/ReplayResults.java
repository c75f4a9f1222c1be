package dev.headroom.app;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.SnapshotEvent;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what comes back on several topics, and hands over each date once it is complete, in the plan's order.
 *
 * <p>A result that comes twice, or was not asked for, is an error: a replay does not hide a broken promise.
 */
final class ReplayResults {
    /** The results of one market on one date, by portfolio. */
    static final class Step {
        private final long portfolios;
        private final SortedMap<String, Figure> figures = new TreeMap<>();
        private final SortedMap<String, RollingFigure> rolling = new TreeMap<>();
        private final SortedMap<String, Outcome> refusals = new TreeMap<>();
        private @Nullable ModelParameters parameters;

        private Step(long portfolios) {
            this.portfolios = portfolios;
        }

        @Nullable
        ModelParameters parameters() {
            return parameters;
        }

        List<Figure> figures() {
            return List.copyOf(figures.values());
        }

        List<RollingFigure> rolling() {
            return List.copyOf(rolling.values());
        }

        List<Outcome> refusals() {
            return List.copyOf(refusals.values());
        }

        private boolean isComplete() {
            return parameters == null
                    ? refusals.values().stream().anyMatch(outcome -> outcome.portfolio() == null)
                    : figures.size() + refusals.size() == portfolios && rolling.size() == figures.size();
        }
    }

    private final Map<String, Step> open = new LinkedHashMap<>();
    private final Consumer<Step> sink;
    private int done;

    ReplayResults(ReplayPlan plan, Consumer<Step> sink) {
        this.sink = sink;
        for (SnapshotEvent step : plan.steps()) {
            long portfolios = plan.portfolios().stream()
                    .map(Portfolio::currency)
                    .filter(step.currency()::equals)
                    .count();
            open.put(key(step.currency(), step.date()), new Step(portfolios));
        }
    }

    void add(ModelParameters parameters) {
        Step step = step(parameters.currency(), parameters.asOf());
        requireFirst(step.parameters, parameters.currency(), parameters.asOf());
        step.parameters = parameters;
    }

    void add(Figure figure) {
        Figure earlier = step(figure.currency(), figure.asOf()).figures.put(figure.portfolio(), figure);
        requireFirst(earlier, figure.portfolio(), figure.asOf());
    }

    void add(RollingFigure figure) {
        RollingFigure earlier = step(figure.currency(), figure.asOf()).rolling.put(figure.portfolio(), figure);
        requireFirst(earlier, figure.portfolio(), figure.asOf());
    }

    void add(Outcome outcome) {
        if (outcome.refusal() != null) {
            Outcome earlier = step(outcome.currency(), outcome.asOf()).refusals.put(outcome.subject(), outcome);
            requireFirst(earlier, outcome.subject(), outcome.asOf());
        }
    }

    /** Hands over the complete dates that no incomplete one comes before, and gives how many are done in all. */
    int advance() {
        Iterator<Step> steps = open.values().iterator();
        while (steps.hasNext()) {
            Step step = steps.next();
            if (!step.isComplete()) {
                break;
            }
            sink.accept(step);
            steps.remove();
            done++;
        }
        return done;
    }

    private Step step(String currency, LocalDate date) {
        Step step = open.get(key(currency, date));
        if (step == null) {
            throw unexpected(currency, date);
        }
        return step;
    }

    private static void requireFirst(@Nullable Object earlier, String subject, LocalDate date) {
        if (earlier != null) {
            throw unexpected(subject, date);
        }
    }

    private static ClusterException unexpected(String subject, LocalDate date) {
        return new ClusterException("a result for " + subject + " on " + date
                + " came twice or was not asked for; something else writes to this replay's topics");
    }

    private static String key(String currency, LocalDate date) {
        return currency + date;
    }
}
