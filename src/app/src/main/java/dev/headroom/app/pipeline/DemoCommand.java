package dev.headroom.app.pipeline;

import dev.headroom.app.console.Console;
import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.figures.FigurePrinter;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.web.Site;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "The whole pipeline on a generated market with a crisis in it.")
public final class DemoCommand implements Runnable {
    /** The least time for each week of the market, so that the crisis can be followed by eye. */
    private static final Duration PACE = Duration.ofMillis(600);

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (default: 8080); 0 takes any.")
    private int port = 8080;

    @Option(names = "--until-done", description = "Go at full speed, and exit after the last date.")
    private boolean untilDone;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    private final List<Portfolio> portfolios = DemoPortfolios.all();
    private final Undertaking undertaking = DemoUndertaking.lifeInsurer();
    private final FigurePrinter printer = new FigurePrinter(false);
    private final Set<String> calibrated = new HashSet<>();
    private final Map<String, LocalDate> reached = new HashMap<>();

    @Override
    public void run() {
        Configuration configuration = settings.load();
        Console.note("This market and its portfolios are generated; no quote is real. A crisis begins on "
                + DemoMarket.CRISIS + ".");
        Console.note("Starting a Kafka broker, a schema registry and the three services...");
        try (Lifetime lifetime = new Lifetime()) {
            EmbeddedCluster embedded = lifetime.own(EmbeddedCluster.temporary());
            Cluster cluster = lifetime.own(Cluster.connect(embedded.settings(configuration.streaming())));
            Site dashboard = lifetime.own(new Site(
                    cluster, configuration, port, "This market and its portfolios are generated. No quote is real."));
            Services services = lifetime.own(Services.start(cluster, configuration, Services.ALL));
            Console.note("The dashboard is on " + dashboard.url() + ". Other commands can join in with "
                    + ClusterOptions.asFlags(cluster.settings()));
            Subscription figures = lifetime.own(new Subscription(cluster))
                    .on(Topics.SCR, figure -> {
                        printer.print(figure);
                        reached.put(figure.portfolio(), figure.asOf());
                    })
                    .on(Topics.SOLVENCY, position -> {
                        printer.print(position);
                        reached.put(position.name(), position.date());
                    })
                    .on(Topics.SOLVENCY_OUTCOMES, outcome -> {
                        if (outcome.date() != null) {
                            printer.print(outcome);
                            reached.put(outcome.name(), outcome.date());
                        }
                    })
                    .on(Topics.FACTORS, event -> calibrated.add(event.market().currency()))
                    .on(Topics.OUTCOMES, this::onOutcome);
            Runnable follow = () -> {
                services.check();
                figures.poll();
            };
            play(lifetime.own(new Publisher(cluster)), follow, lifetime);
            if (!untilDone && !lifetime.stopping()) {
                Console.note("That was the generated market's last date. The pipeline stays up until Ctrl-C.");
                while (!lifetime.stopping()) {
                    follow.run();
                }
            }
        }
    }

    /** Publishes each week, once every portfolio has its figure of the week before. */
    private void play(Publisher publisher, Runnable follow, Lifetime lifetime) {

        NavigableMap<LocalDate, List<MarketSnapshot>> byDate = DemoMarkets.snapshots().stream()
                .collect(Collectors.groupingBy(MarketSnapshot::date, TreeMap::new, Collectors.toList()));
        List<MarketSnapshot> history = byDate.headMap(DemoMarket.WEEKLY_FROM).values().stream()
                .flatMap(List::stream)
                .toList();
        publisher.market(history.stream()
                .filter(day -> day.currency().equals(DemoMarkets.FOREIGN))
                .toList());
        history.stream()
                .filter(day -> day.currency().equals(DemoMarket.CURRENCY))
                .forEach(day -> publisher.snapshot(day, SnapshotEvent.Mode.HISTORY));
        for (List<MarketSnapshot> week : byDate.tailMap(DemoMarket.WEEKLY_FROM).values()) {
            LocalDate date = week.get(0).date();
            if (date.equals(DemoMarket.CRISIS)) {
                Console.note("The crisis begins: spreads widen, and rates and shares fall.");
            }
            long next = System.nanoTime() + (untilDone ? 0 : PACE.toNanos());
            if (week.size() == 1) {
                publisher.snapshot(week.get(0), SnapshotEvent.Mode.LIVE);
            } else {
                // The dollar market comes monthly. A round gives the two markets one figure, not one each.
                Round round = new Round(
                        date,
                        date,
                        null,
                        week.stream().map(MarketSnapshot::currency).toList());
                week.forEach(day -> publisher.snapshot(SnapshotEvent.of(day, SnapshotEvent.Mode.REPLAY, round)));
            }
            publisher.flush();
            if (date.equals(DemoMarket.WEEKLY_FROM)) {
                // A portfolio that comes before its markets raises an alert.
                while (!calibrated.contains(DemoMarket.CURRENCY) && !lifetime.stopping()) {
                    follow.run();
                }
                portfolios.forEach(publisher::portfolio);
                publisher.undertaking(undertaking.name(), undertaking);
                publisher.flush();
            }
            while (!hasReached(date) || System.nanoTime() - next < 0) {
                if (lifetime.stopping()) {
                    return;
                }
                follow.run();
            }
        }
    }

    private void onOutcome(Outcome outcome) {
        printer.print(outcome);
        if (outcome.portfolio() == null) {
            subjects().forEach(subject -> reached.put(subject, outcome.asOf()));
        } else if (outcome.refusal() != null) {
            reached.put(outcome.subject(), outcome.asOf());
        }
    }

    private boolean hasReached(LocalDate date) {
        return subjects()
                .noneMatch(
                        subject -> reached.getOrDefault(subject, LocalDate.MIN).isBefore(date));
    }

    private Stream<String> subjects() {
        return Stream.concat(portfolios.stream().map(Portfolio::id), Stream.of(undertaking.name()));
    }
}
