package dev.headroom.app.replay;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.app.options.MarketOptions;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Labels;
import dev.headroom.quant.Program;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.SnapshotEvent;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * All that a replay publishes.
 *
 * @param snapshots by date and currency, each marked as history or as a date to compute
 */
record ReplayPlan(
        List<SnapshotEvent> snapshots, List<Portfolio> portfolios, List<Undertaking> undertakings, Settings settings) {
    /** How often a replay computes: on the last date with quotes in each such period. */
    enum Period {
        DAY,
        WEEK,
        MONTH;

        LocalDate start(LocalDate date) {
            return switch (this) {
                case DAY -> date;
                case WEEK -> date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
                case MONTH -> date.withDayOfMonth(1);
            };
        }

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /**
     * Markets that no portfolio draws on are left out. Dates before {@code from} are history; none after {@code to} is
     * sent.
     */
    static ReplayPlan of(
            List<MarketSnapshot> market,
            List<Portfolio> portfolios,
            LocalDate from,
            LocalDate to,
            Period every,
            Settings settings) {
        require(!from.isAfter(to), "--from %s is after --to %s", from, to);
        List<String> currencies = MarketOptions.currencies(market);
        Set<String> wanted = new HashSet<>();
        for (Portfolio portfolio : portfolios) {
            require(
                    currencies.contains(portfolio.currency()),
                    "portfolio %s is in %s, but the market files hold %s; give a %s market file",
                    portfolio.id(),
                    portfolio.currency(),
                    currencies,
                    portfolio.currency());
            currencies.stream().filter(Pricers.scope(portfolio)::drawsOn).forEach(wanted::add);
        }
        List<MarketSnapshot> sent = market.stream()
                .filter(snapshot ->
                        wanted.contains(snapshot.currency()) && !snapshot.date().isAfter(to))
                .sorted(Comparator.comparing(MarketSnapshot::date).thenComparing(MarketSnapshot::currency))
                .toList();
        // By the first day of each period: each market's last snapshot in it.
        NavigableMap<LocalDate, NavigableMap<String, LocalDate>> periods = new TreeMap<>();
        for (MarketSnapshot snapshot : sent) {
            LocalDate since = snapshot.date().isBefore(from)
                    ? LocalDate.MIN
                    : Collections.max(List.of(every.start(snapshot.date()), from));
            periods.computeIfAbsent(since, key -> new TreeMap<>()).put(snapshot.currency(), snapshot.date());
        }
        NavigableMap<String, LocalDate> before = periods.remove(LocalDate.MIN);
        require(
                !periods.isEmpty(),
                "no date with quotes is between --from and --to; the market files run from %s to %s",
                market.get(0).date(),
                market.get(market.size() - 1).date());
        if (before != null) {
            // A market that stands still in the first period is needed all the same.
            before.forEach(periods.firstEntry().getValue()::putIfAbsent);
        }
        Map<String, Round> rounds = rounds(periods);
        List<SnapshotEvent> events = sent.stream()
                .map(snapshot -> {
                    Round round = rounds.get(snapshot.currency() + snapshot.date());
                    return SnapshotEvent.of(
                            snapshot, round == null ? SnapshotEvent.Mode.HISTORY : SnapshotEvent.Mode.REPLAY, round);
                })
                .toList();
        return new ReplayPlan(events, portfolios, List.of(), settings);
    }

    /** By currency and date, the round of each snapshot that has one. */
    private static Map<String, Round> rounds(NavigableMap<LocalDate, NavigableMap<String, LocalDate>> periods) {
        Map<String, Round> rounds = new HashMap<>();
        LocalDate after = null;
        for (Map.Entry<LocalDate, NavigableMap<String, LocalDate>> period : periods.entrySet()) {
            NavigableMap<String, LocalDate> lasts = period.getValue();
            Round round =
                    new Round(period.getKey(), Collections.max(lasts.values()), after, List.copyOf(lasts.keySet()));
            lasts.forEach((currency, date) -> rounds.put(currency + date, round));
            after = round.date();
        }
        return rounds;
    }

    /** The same plan with undertakings, whose portfolios are among its own. */
    ReplayPlan with(List<Undertaking> others) {
        others.forEach(one -> require(
                !one.portfolios().isEmpty(), "%s has no portfolios, and so nothing to replay; name one", one.name()));
        return new ReplayPlan(snapshots, portfolios, others, settings);
    }

    /** The periods to compute, in order. */
    List<Round> steps() {
        return snapshots.stream()
                .map(SnapshotEvent::round)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The same for two replays only if they give the same figures, so that one may resume the other. */
    String fingerprint() {
        return Fingerprint.of(List.of(snapshots, portfolios, undertakings, settings.flatten(), Program.VERSION));
    }
}
