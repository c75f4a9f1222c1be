package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.figures.FigurePrinter;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.quant.capital.Figure;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.topics.Topics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Prints each portfolio's latest figure, then every new one.")
public final class WatchCommand implements Runnable {
    @Option(names = "--portfolio", paramLabel = "ID", description = "Only this portfolio.")
    private @Nullable String portfolio;

    @Option(
            names = "--undertaking",
            paramLabel = "NAME",
            description = "This undertaking's solvency positions instead.")
    private @Nullable String undertaking;

    @Option(names = "--json", description = "Print each figure as a line of JSON.")
    private boolean json;

    @Option(names = "--from-beginning", description = "Print every earlier figure too.")
    private boolean fromBeginning;

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    private final Map<String, Figure> latestFigures = new TreeMap<>();
    private final Map<String, Outcome> latestOutcomes = new TreeMap<>();
    private final Map<String, AlertState> activeAlerts = new LinkedHashMap<>();
    private boolean caughtUp;

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        FigurePrinter printer = new FigurePrinter(json);
        try (Lifetime lifetime = new Lifetime()) {
            Cluster cluster = lifetime.own(Cluster.connect(ClusterOptions.orLocal(configuration.streaming())));
            if (undertaking != null) {
                PositionWatch.follow(undertaking, fromBeginning, cluster, printer, lifetime);
                return;
            }
            cluster.createTopics(List.of(Topics.SCR, Topics.OUTCOMES, Topics.PIPELINE_ALERTS));
            Subscription subscription = lifetime.own(new Subscription(cluster))
                    .on(Topics.SCR, figure -> onFigure(figure, printer))
                    .on(Topics.OUTCOMES, outcome -> onOutcome(outcome, printer))
                    .on(Topics.PIPELINE_ALERTS, this::onAlert);
            subscription.catchUp(lifetime::stopping);
            caughtUp = true;
            if (latestFigures.isEmpty()) {
                Console.note("No figure yet" + (portfolio == null ? "" : " for " + portfolio) + "; waiting.");
            } else if (!fromBeginning) {
                latestFigures.values().forEach(printer::print);
            }
            latestOutcomes.values().forEach(printer::print);
            activeAlerts.values().forEach(this::print);
            // An error on standard output means that its reader, such as head, has gone.
            while (!lifetime.stopping() && !System.out.checkError()) {
                subscription.poll();
            }
        }
    }

    private void onFigure(Figure figure, FigurePrinter printer) {
        if (isWanted(figure.portfolio())) {
            latestFigures.put(figure.portfolio(), figure);
            if (caughtUp || fromBeginning) {
                printer.print(figure);
            }
        }
    }

    private void onOutcome(Outcome outcome, FigurePrinter printer) {
        if (outcome.portfolio() != null) {
            // Its market has been calibrated since any refusal.
            latestOutcomes.remove(outcome.currency());
        }
        if (outcome.portfolio() == null || isWanted(outcome.subject())) {
            latestOutcomes.put(outcome.subject(), outcome);
            if (caughtUp) {
                printer.print(outcome);
            }
        }
    }

    private void onAlert(AlertState alert) {
        if (!alert.active()) {
            activeAlerts.remove(alert.id());
        } else if (activeAlerts.put(alert.id(), alert) == null && caughtUp) {
            print(alert);
        }
    }

    /** A refusal that came of a run has been printed with its outcome. */
    private void print(AlertState alert) {
        Outcome last = latestOutcomes.get(alert.subject());
        if (alert.kind() != AlertKind.REFUSED_PORTFOLIO
                || (isWanted(alert.subject()) && (last == null || last.hasFigure()))) {
            Console.warn(alert.message());
        }
    }

    private boolean isWanted(String id) {
        return portfolio == null || portfolio.equals(id);
    }
}
