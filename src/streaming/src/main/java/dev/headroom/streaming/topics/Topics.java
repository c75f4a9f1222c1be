package dev.headroom.streaming.topics;

import static dev.headroom.streaming.topics.Retention.COMPACTED;
import static dev.headroom.streaming.topics.Retention.FOREVER;
import static dev.headroom.streaming.topics.Retention.SHORT;
import static dev.headroom.streaming.topics.Topic.Partitioning.ONE;
import static dev.headroom.streaming.topics.Topic.Partitioning.SHARED;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.BatchRequest;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.MarketRevision;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.RunInputs;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.events.SolvencyRequest;
import dev.headroom.streaming.events.UndertakingEvent;
import dev.headroom.streaming.events.ValuedBatch;
import java.util.List;
import java.util.Map;

/**
 * Every topic of the pipeline.
 *
 * <p>Only the topics that carry a run's batches have several partitions. The rest are light, and one partition gives
 * them one order. If one of those has more all the same, Headroom writes to its first, and a service reads a copy that
 * has been put in order.
 */
public final class Topics {
    /** Keyed by currency. */
    public static final Topic<SnapshotEvent> QUOTES =
            new Topic<>("market.quotes", "SnapshotEvent", SnapshotEvent.class, FOREVER, ONE);

    /** Keyed by portfolio. */
    public static final Topic<PortfolioEvent> PORTFOLIOS =
            new Topic<>("portfolios", "PortfolioEvent", PortfolioEvent.class, FOREVER, ONE);

    /** The versions that runs refer to, keyed by version and part. */
    public static final Topic<PortfolioEvent> PORTFOLIO_VERSIONS =
            new Topic<>("portfolio.versions", "PortfolioEvent", PortfolioEvent.class, COMPACTED, ONE);

    /** Keyed by currency. */
    public static final Topic<ParametersEvent> PARAMETERS =
            new Topic<>("model.parameters", "ParametersEvent", ParametersEvent.class, FOREVER, ONE);

    /** Keyed by currency. */
    public static final Topic<FactorsEvent> FACTORS =
            new Topic<>("model.factors", "FactorsEvent", FactorsEvent.class, Retention.WEEK, ONE);

    /** Keyed by run and batch. */
    public static final Topic<BatchRequest> REQUESTS =
            new Topic<>("scenario.requests", "BatchRequest", BatchRequest.class, SHORT, SHARED);

    /** Keyed by run and batch. */
    public static final Topic<ScenarioBatch> SCENARIOS =
            new Topic<>("scenario.batches", "ScenarioBatch", ScenarioBatch.class, SHORT, SHARED);

    /** Keyed by portfolio. */
    public static final Topic<ValuedBatch> VALUED =
            new Topic<>("valued.batches", "ValuedBatch", ValuedBatch.class, SHORT, SHARED);

    /** Keyed by portfolio. */
    public static final Topic<Figure> SCR = new Topic<>("capital.scr", "Figure", Figure.class, FOREVER, ONE);

    /** Keyed by portfolio. */
    public static final Topic<RollingFigure> ROLLING =
            new Topic<>("capital.rolling", "RollingFigure", RollingFigure.class, FOREVER, ONE);

    /** Keyed by portfolio. */
    public static final Topic<Alert> ALERTS = new Topic<>("capital.alerts", "Alert", Alert.class, FOREVER, ONE);

    /** Keyed by portfolio, or by currency for a market that was not calibrated. */
    public static final Topic<Outcome> OUTCOMES = new Topic<>("run.outcomes", "Outcome", Outcome.class, FOREVER, ONE);

    /** Keyed by the undertaking's name. */
    public static final Topic<UndertakingEvent> UNDERTAKINGS =
            new Topic<>("undertakings", "UndertakingEvent", UndertakingEvent.class, FOREVER, ONE);

    /** Keyed by the undertaking's name. */
    public static final Topic<SolvencyRequest> SOLVENCY_REQUESTS =
            new Topic<>("solvency.requests", "SolvencyRequest", SolvencyRequest.class, Retention.WEEK, ONE);

    /** Keyed by the undertaking's name. */
    public static final Topic<SolvencyPosition> SOLVENCY =
            new Topic<>("capital.solvency", "SolvencyPosition", SolvencyPosition.class, FOREVER, ONE);

    /** Keyed by the undertaking's name. */
    public static final Topic<SolvencyOutcome> SOLVENCY_OUTCOMES =
            new Topic<>("solvency.outcomes", "SolvencyOutcome", SolvencyOutcome.class, FOREVER, ONE);

    /** Keyed by the alert's subject. */
    public static final Topic<AlertState> PIPELINE_ALERTS =
            new Topic<>("pipeline.alerts", "AlertState", AlertState.class, FOREVER, ONE);

    /** The start and the end of each breach of a limit, in the form of the pipeline's alerts. Keyed by its subject. */
    public static final Topic<AlertState> LIMITS =
            new Topic<>("capital.limits", "AlertState", AlertState.class, FOREVER, ONE);

    /** Keyed by currency. */
    public static final Topic<MarketRevision> REVISIONS =
            new Topic<>("market.revisions", "MarketRevision", MarketRevision.class, FOREVER, ONE);

    /** Keyed by the fingerprint of the parameters. */
    public static final Topic<RunInputs> RUN_INPUTS =
            new Topic<>("run.inputs", "RunInputs", RunInputs.class, FOREVER, ONE);

    public static final List<Topic<?>> ALL = List.of(
            QUOTES,
            PORTFOLIOS,
            PORTFOLIO_VERSIONS,
            PARAMETERS,
            FACTORS,
            REQUESTS,
            SCENARIOS,
            VALUED,
            SCR,
            ROLLING,
            ALERTS,
            OUTCOMES,
            UNDERTAKINGS,
            SOLVENCY_REQUESTS,
            SOLVENCY,
            SOLVENCY_OUTCOMES,
            PIPELINE_ALERTS,
            LIMITS,
            REVISIONS,
            RUN_INPUTS,
            DeadLetter.TOPIC);

    /** The topics that other systems write to, each with the service that acts on it. */
    public static final Map<Topic<?>, String> INPUTS =
            Map.of(QUOTES, "calibrator", PORTFOLIOS, "simulator", UNDERTAKINGS, "simulator");

    private Topics() {}
}
