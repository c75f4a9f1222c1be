package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.figures.FigurePrinter;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.topics.Topics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints one undertaking's latest position, or why it has none, and then every new one. */
final class PositionWatch {
    private boolean live;
    private @Nullable SolvencyPosition latest;
    private @Nullable SolvencyOutcome refused;

    private PositionWatch() {}

    static void follow(String name, boolean fromBeginning, Cluster cluster, FigurePrinter printer, Lifetime lifetime) {
        PositionWatch watch = new PositionWatch();
        cluster.createTopics(List.of(Topics.SOLVENCY, Topics.SOLVENCY_OUTCOMES));
        Subscription subscription = lifetime.own(new Subscription(cluster))
                .on(Topics.SOLVENCY, position -> {
                    if (position.name().equals(name)) {
                        watch.latest = position;
                        if (watch.live || fromBeginning) {
                            printer.print(position);
                        }
                    }
                })
                .on(Topics.SOLVENCY_OUTCOMES, outcome -> {
                    if (outcome.name().equals(name)) {
                        watch.refused = outcome;
                        if (watch.live) {
                            printer.print(outcome);
                        }
                    }
                });
        subscription.catchUp(lifetime::stopping);
        watch.start(name, fromBeginning, printer);
        while (!lifetime.stopping() && !System.out.checkError()) {
            subscription.poll();
        }
    }

    private void start(String name, boolean fromBeginning, FigurePrinter printer) {
        live = true;
        if (latest == null) {
            Console.note("No position yet for " + name + "; waiting.");
        } else if (!fromBeginning) {
            printer.print(latest);
        }
        if (refused != null
                && (latest == null || (refused.date() != null && refused.date().isAfter(latest.date())))) {
            printer.print(refused);
        }
    }
}
