package dev.headroom.simulator;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.streaming.events.BatchRequest;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * The unfinished runs, which start in order for each portfolio and each set of factors.
 *
 * <p>A live run starts when its set of factors has none in flight, so that it can be superseded for as long as possible.
 * Required runs overlap, to keep every stage busy, up to limits that bound the scenario topics.
 */
final class RunQueue {
    static final int MOST_RUNS = 16;

    /** Required runs stop starting at this many batches in flight, each under a megabyte. */
    static final int MOST_BATCHES = 128;

    /** How long a run may take before its batches are taken for lost and requested again. It doubles each time. */
    static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final int MOST_DOUBLINGS = 4;
    private static final String LAST_RUN = "last-run";

    private final KeyValueStore<String, ScheduledRun> store;
    private final KeyValueStore<String, Long> counters;
    private final KeyValueStore<String, Retraction> retractions;
    private final Batching batching;
    private final Outbox outbox;
    private final NavigableMap<Long, ScheduledRun> runs = new TreeMap<>();

    RunQueue(
            KeyValueStore<String, ScheduledRun> store,
            KeyValueStore<String, Long> counters,
            KeyValueStore<String, Retraction> retractions,
            Batching batching,
            Outbox outbox) {
        this.retractions = retractions;
        this.store = store;
        this.counters = counters;
        this.batching = batching;
        this.outbox = outbox;
        Stores.all(store).forEach(entry -> runs.put(entry.value.id(), entry.value));
    }

    void add(ParametersEvent cause, List<PortfolioVersion> portfolios, long nowMs) {
        // Counting on from the clock keeps ids rising even when the service is reset and its stores are lost.
        Long last = counters.get(LAST_RUN);
        long id = last == null ? nowMs * 1_000 : last + 1;
        counters.put(LAST_RUN, id);
        save(new ScheduledRun(id, cause, portfolios, 0, 0, 0, List.of()));
    }

    /**
     * Adds a live run in place of whatever its portfolios were waiting for. It joins a run that waits with the same
     * parameters.
     *
     * @return how many waiting runs that leaves without a portfolio
     */
    int supersede(ParametersEvent cause, List<PortfolioVersion> portfolios, long nowMs) {
        List<PortfolioVersion> all = new ArrayList<>();
        for (ScheduledRun run : List.copyOf(runs.values())) {
            if (isWaitingLive(run) && run.cause().parameters().equals(cause.parameters())) {
                all.addAll(run.portfolios());
                delete(run.id());
            }
        }
        int before = runs.size();
        for (PortfolioVersion version : portfolios) {
            drop(version.id());
            all.removeIf(other -> other.id().equals(version.id()));
            all.add(version);
        }
        int superseded = before - runs.size();
        add(cause, all, nowMs);
        return superseded;
    }

    /** Takes a portfolio out of the live runs that have not started. */
    void drop(String portfolio) {
        runs.values().stream()
                .filter(run -> isWaitingLive(run) && run.has(portfolio))
                .toList()
                .forEach(run -> save(run.without(portfolio)));
    }

    /** Records that a run is done with a portfolio, and gives the version that it had; nothing for a repeat. */
    Optional<PortfolioVersion> finish(long id, String portfolio) {
        ScheduledRun run = runs.get(id);
        if (run == null) {
            return Optional.empty();
        }
        save(run.without(portfolio));
        return run.portfolios().stream()
                .filter(version -> version.id().equals(portfolio))
                .findFirst();
    }

    /** Has a portfolio's next live run take back the figures of some dates. */
    void retract(String portfolio, List<LocalDate> dates) {
        retractions.put(
                portfolio,
                new Retraction(
                        portfolio,
                        Stream.concat(toRetract(portfolio).stream(), dates.stream())
                                .toList()));
    }

    /** The dates that no run of a portfolio has taken back yet. */
    List<LocalDate> toRetract(String portfolio) {
        Retraction waiting = retractions.get(portfolio);
        return waiting == null ? List.of() : waiting.dates();
    }

    boolean has(String portfolio) {
        return runs.values().stream().anyMatch(run -> run.has(portfolio));
    }

    boolean isLive(long id) {
        ScheduledRun run = runs.get(id);
        return run != null && !run.cause().required();
    }

    boolean uses(PortfolioVersion version) {
        return runs.values().stream().anyMatch(run -> run.portfolios().contains(version));
    }

    /** Starts every run that may start. */
    void advance(long nowMs) {
        Set<List<FactorId>> busy = new HashSet<>();
        Set<List<FactorId>> blocked = new HashSet<>();
        // A run names the one before it for each portfolio, which must therefore be past being superseded.
        Set<String> waiting = new HashSet<>();
        for (ScheduledRun run : List.copyOf(runs.values())) {
            List<FactorId> lane = run.lane();
            if (!run.started()) {
                boolean isNext = !blocked.contains(lane) && waiting.stream().noneMatch(run::has);
                if (isNext && (run.cause().required() ? hasRoom() : !busy.contains(lane))) {
                    send(withRetractions(run).sent(batching.batches(run.cause().parameters()), nowMs));
                } else {
                    blocked.add(lane);
                    run.portfolios().forEach(version -> waiting.add(version.id()));
                }
            }
            busy.add(lane);
        }
    }

    /** Requests the batches of overdue runs again. The capital service ignores those that it has had. */
    void chase(long nowMs) {
        for (ScheduledRun run : inFlight()) {
            if (nowMs - run.sentAtMs() >= PATIENCE.toMillis() << Math.min(run.sends() - 1, MOST_DOUBLINGS)) {
                send(run.sent(run.batches(), nowMs));
            }
        }
    }

    List<ScheduledRun> inFlight() {
        return runs.values().stream().filter(ScheduledRun::started).toList();
    }

    int size() {
        return runs.size();
    }

    private ScheduledRun withRetractions(ScheduledRun run) {
        List<Retraction> carried = new ArrayList<>();
        for (PortfolioVersion version : run.portfolios()) {
            Retraction waiting = retractions.get(version.id());
            if (waiting != null && !run.cause().required()) {
                carried.add(waiting);
                retractions.put(version.id(), null);
            }
        }
        return run.carrying(carried);
    }

    private boolean hasRoom() {
        List<ScheduledRun> inFlight = inFlight();
        return inFlight.size() < MOST_RUNS
                && inFlight.stream().mapToInt(ScheduledRun::batches).sum() < MOST_BATCHES;
    }

    private void send(ScheduledRun scheduled) {
        save(scheduled);
        List<Run.Entry> entries = scheduled.portfolios().stream()
                .map(version -> new Run.Entry(
                        version, predecessor(scheduled.id(), version.id()), scheduled.retracted(version.id())))
                .toList();
        ParametersEvent cause = scheduled.cause();
        Run run = new Run(scheduled.id(), cause.parameters(), entries, scheduled.batches(), cause.receivedAtMs());
        for (int batch = 0; batch < run.batches(); batch++) {
            outbox.send(Topics.REQUESTS, run.id() + "/" + batch, new BatchRequest(run, batch));
        }
    }

    private long predecessor(long id, String portfolio) {
        return runs.headMap(id, false).descendingMap().values().stream()
                .filter(run -> run.has(portfolio))
                .mapToLong(ScheduledRun::id)
                .findFirst()
                .orElse(0);
    }

    private void save(ScheduledRun run) {
        if (run.portfolios().isEmpty()) {
            delete(run.id());
        } else {
            runs.put(run.id(), run);
            store.put(Long.toString(run.id()), run);
        }
    }

    private void delete(long id) {
        if (runs.remove(id) != null) {
            store.put(Long.toString(id), null);
        }
    }

    private static boolean isWaitingLive(ScheduledRun run) {
        return !run.started() && !run.cause().required();
    }
}
