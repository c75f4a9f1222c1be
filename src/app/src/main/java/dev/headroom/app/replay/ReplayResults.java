package dev.headroom.app.replay;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.SolvencyOutcome;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gathers what comes back on several topics, and hands over each round once it is complete, in the plan's order.
 *
 * <p>A result that comes twice, or was not asked for, is an error: a replay does not hide a broken promise.
 */
final class ReplayResults {
    /** The results of one round, by market and by portfolio. */
    static final class Step {
        private final Round round;
        private final SortedMap<String, CalibratedMarket> markets = new TreeMap<>();
        private final SortedMap<String, Figure> figures = new TreeMap<>();
        private final SortedMap<String, RollingFigure> rolling = new TreeMap<>();

        /** Of the portfolios that get no figure. */
        private final SortedMap<String, Outcome> others = new TreeMap<>();

        private final SortedMap<String, SolvencyPosition> positions = new TreeMap<>();
        /** Of the undertakings that get no position. */
        private final SortedMap<String, SolvencyOutcome> unvalued = new TreeMap<>();

        private Step(Round round) {
            this.round = round;
        }

        /** Those of each market whose curves moved in this round, and could be calibrated. */
        List<ModelParameters> parameters() {
            List<ModelParameters> found = new ArrayList<>();
            for (CalibratedMarket market : markets.values()) {
                if (market.hasParameters()) {
                    found.add(MarketJoin.of(market));
                }
            }
            found.removeIf(parameters -> parameters.asOf().isBefore(round.since()));
            return found;
        }

        List<Figure> figures() {
            return List.copyOf(figures.values());
        }

        List<SolvencyPosition> positions() {
            return List.copyOf(positions.values());
        }

        List<SolvencyOutcome> refusedPositions() {
            return unvalued.values().stream()
                    .filter(outcome -> outcome.refusal() != null)
                    .toList();
        }

        List<RollingFigure> rolling() {
            return List.copyOf(rolling.values());
        }

        /** Of the markets that could not be calibrated, and of the portfolios that have another cause. */
        List<Outcome> refusals() {
            List<Outcome> refusals = new ArrayList<>();
            for (CalibratedMarket market : markets.values()) {
                if (market.hasCurves() && !market.hasParameters()) {
                    try {
                        MarketJoin.of(market);
                    } catch (BadInputException e) {
                        refusals.add(Outcome.notCalibrated(
                                market.currency(), market.asOf(), String.valueOf(e.getMessage())));
                    }
                }
            }
            List<String> causes = refusals.stream().map(Outcome::refusal).toList();
            others.values().stream()
                    .filter(outcome -> outcome.refusal() != null && !causes.contains(outcome.refusal()))
                    .forEach(refusals::add);
            return refusals;
        }
    }

    /** By the first day of their rounds. */
    private final NavigableMap<LocalDate, Step> open = new TreeMap<>();

    private final int portfolios;
    private final int undertakings;
    private final Consumer<Step> sink;
    private int done;

    ReplayResults(ReplayPlan plan, Consumer<Step> sink) {
        this.sink = sink;
        portfolios = plan.portfolios().size();
        undertakings = plan.undertakings().size();
        plan.steps().forEach(round -> open.put(round.since(), new Step(round)));
    }

    void add(FactorsEvent event) {
        CalibratedMarket market = event.market();
        add(
                market.currency(),
                event.round() == null ? market.asOf() : event.round().date(),
                step -> step.markets,
                market);
    }

    void add(Figure figure) {
        add(figure.portfolio(), figure.asOf(), step -> step.figures, figure);
    }

    void add(RollingFigure figure) {
        add(figure.portfolio(), figure.asOf(), step -> step.rolling, figure);
    }

    void add(SolvencyPosition position) {
        add(position.name(), position.date(), step -> step.positions, position);
    }

    void add(SolvencyOutcome outcome) {
        if (outcome.date() != null) {
            add(outcome.name(), outcome.date(), step -> step.unvalued, outcome);
        }
    }

    void add(Outcome outcome) {
        if (outcome.portfolio() != null && !outcome.hasFigure()) {
            add(outcome.portfolio(), outcome.asOf(), step -> step.others, outcome);
        }
    }

    /** Hands over the complete rounds that no incomplete one comes before, and gives how many are done in all. */
    int advance() {
        while (!open.isEmpty() && isComplete(open.firstEntry().getValue())) {
            sink.accept(open.pollFirstEntry().getValue());
            done++;
        }
        return done;
    }

    private boolean isComplete(Step step) {
        return step.markets.size() == step.round.currencies().size()
                && step.figures.size() + step.others.size() == portfolios
                && step.positions.size() + step.unvalued.size() == undertakings
                && step.rolling.size() == step.figures.size();
    }

    private <T> void add(String subject, LocalDate date, Function<Step, Map<String, T>> results, T result) {
        Map.Entry<LocalDate, Step> step = open.floorEntry(date);
        if (step == null
                || date.isAfter(step.getValue().round.date())
                || results.apply(step.getValue()).put(subject, result) != null) {
            throw new ClusterException("a result for " + subject + " on " + date
                    + " came twice or was not asked for; something else writes to this replay's topics");
        }
    }
}
