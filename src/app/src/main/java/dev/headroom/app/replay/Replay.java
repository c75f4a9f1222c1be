package dev.headroom.app.replay;

import dev.headroom.app.console.Console;
import dev.headroom.app.console.Progress;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a plan to a pipeline and collects its results.
 *
 * <p>The topics are the only state. Whatever part of the plan they already hold is not sent again, and their results
 * are read from the start, so a replay that was killed resumes.
 */
final class Replay {
    /** How far publishing runs ahead of the results: enough to keep every stage busy. */
    private static final int DATES_AHEAD = 48;

    private static final Duration SILENCE_WORTH_A_WARNING = Duration.ofMinutes(1);

    private final ReplayPlan plan;
    private final Cluster cluster;
    private final Runnable check;
    private final Set<String> versions;
    private int published;
    private int requested;
    private @Nullable Round lastRequested;
    private long lastHeardNanos = System.nanoTime();

    /** The check is run again and again, and ends the replay by throwing. */
    Replay(ReplayPlan plan, Cluster cluster, Runnable check) {
        this.plan = plan;
        this.cluster = cluster;
        this.check = check;
        versions = plan.portfolios().stream().map(Portfolio::version).collect(Collectors.toSet());
    }

    void run(Consumer<ReplayResults.Step> sink) {
        findProgress();
        int total = plan.steps().size();
        ReplayResults results = new ReplayResults(plan, sink);
        Set<String> accepted = new HashSet<>();
        Set<String> unanswered =
                plan.undertakings().stream().map(Undertaking::name).collect(Collectors.toCollection(HashSet::new));
        try (Publisher publisher = new Publisher(cluster);
                Subscription subscription = new Subscription(cluster)
                        .on(Topics.PORTFOLIO_VERSIONS, part -> accepted.add(part.upload()))
                        .on(Topics.FACTORS, event -> results.add(checked(event)))
                        .on(Topics.SCR, results::add)
                        .on(Topics.ROLLING, results::add)
                        .on(Topics.OUTCOMES, results::add)
                        .on(Topics.SOLVENCY, results::add)
                        .on(Topics.SOLVENCY_OUTCOMES, outcome -> {
                            // The scheduler says that an undertaking waits for its market as soon as it has it.
                            unanswered.remove(outcome.name());
                            results.add(outcome);
                        })
                        .on(DeadLetter.TOPIC, Replay::fail);
                Progress progress = Console.progress("Dates", total)) {
            plan.portfolios().forEach(publisher::portfolio);
            plan.undertakings().forEach(one -> publisher.undertaking(one.name(), one));
            for (int done = 0; done < total; done = results.advance()) {
                progress.stepTo(done);
                // A run holds the portfolios that the scheduler knows, so no date is asked for before it has them all.
                publishUpTo(accepted.containsAll(versions) && unanswered.isEmpty() ? done + DATES_AHEAD : 0, publisher);
                listen(subscription);
            }
            progress.stepTo(total);
        }
    }

    /** Counts the plan's snapshots that are on the topic, and refuses topics that hold anything else. */
    private void findProgress() {
        try (Subscription inputs = new Subscription(cluster)) {
            inputs.on(Topics.PORTFOLIOS, part -> requireOwn(versions.contains(part.upload())))
                    .on(
                            Topics.UNDERTAKINGS,
                            event -> requireOwn(event.undertaking() != null
                                    && plan.undertakings().contains(event.undertaking())))
                    .on(Topics.QUOTES, snapshot -> {
                        List<SnapshotEvent> snapshots = plan.snapshots();
                        requireOwn(published < snapshots.size()
                                && snapshots.get(published).equals(snapshot));
                        count(snapshot);
                    })
                    .catchUp();
        }
        if (published > 0) {
            Console.note("Resuming an earlier replay of the same files and settings.");
        }
    }

    private void publishUpTo(int dates, Publisher publisher) {
        while (published < plan.snapshots().size()) {
            SnapshotEvent next = plan.snapshots().get(published);
            if (startsRound(next) && requested >= dates) {
                break;
            }
            publisher.snapshot(next);
            count(next);
        }
        publisher.check();
    }

    private void count(SnapshotEvent snapshot) {
        published++;
        if (startsRound(snapshot)) {
            requested++;
            lastRequested = snapshot.round();
        }
    }

    private boolean startsRound(SnapshotEvent snapshot) {
        return snapshot.round() != null && !snapshot.round().equals(lastRequested);
    }

    private void listen(Subscription subscription) {
        check.run();
        if (subscription.poll()) {
            lastHeardNanos = System.nanoTime();
        } else if (System.nanoTime() - lastHeardNanos > SILENCE_WORTH_A_WARNING.toNanos()) {
            List<String> problems = cluster.health().problems();
            Console.warn("no result for a minute; still waiting" + (problems.isEmpty() ? "" : ". " + problems));
            lastHeardNanos = System.nanoTime();
        }
    }

    private FactorsEvent checked(FactorsEvent event) {
        Map<String, String> theirs = event.market().settings();
        plan.settings()
                .flatten()
                .forEach((key, value) -> BadInputException.require(
                        value.equals(theirs.get(key)),
                        "the calibrator runs with %s=%s, and this replay with %s; give both the same settings",
                        key,
                        String.valueOf(theirs.get(key)),
                        value));
        return event;
    }

    private void requireOwn(boolean own) {
        BadInputException.require(
                own,
                "the topics under '%s' hold other data than this replay's; choose another streaming.topicPrefix",
                cluster.settings().topicPrefix());
    }

    private static void fail(DeadLetter letter) {
        throw new ClusterException("the " + letter.service() + " service could not use a record of " + letter.topic()
                + ": " + letter.cause());
    }
}
