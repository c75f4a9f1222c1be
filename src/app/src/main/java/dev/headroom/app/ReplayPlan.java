package dev.headroom.app;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Labels;
import dev.headroom.quant.Program;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.SnapshotEvent;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that a replay publishes.
 *
 * @param snapshots by date and currency, each marked as history or as a date to compute
 */
record ReplayPlan(List<SnapshotEvent> snapshots, List<Portfolio> portfolios, Settings settings) {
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

    /** Markets without a portfolio are left out. Dates before {@code from} are history; none after {@code to} is sent. */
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
            wanted.add(portfolio.currency());
        }
        List<MarketSnapshot> newestFirst = market.stream()
                .filter(snapshot ->
                        wanted.contains(snapshot.currency()) && !snapshot.date().isAfter(to))
                .sorted(Comparator.comparing(MarketSnapshot::date)
                        .thenComparing(MarketSnapshot::currency)
                        .reversed())
                .toList();
        Set<String> periods = new HashSet<>();
        List<SnapshotEvent> events = new ArrayList<>();
        for (MarketSnapshot snapshot : newestFirst) {
            boolean computed =
                    !snapshot.date().isBefore(from) && periods.add(snapshot.currency() + every.start(snapshot.date()));
            events.add(SnapshotEvent.of(snapshot, computed ? SnapshotEvent.Mode.REPLAY : SnapshotEvent.Mode.HISTORY));
        }
        require(
                !periods.isEmpty(),
                "no date with quotes is between --from and --to; the market files run from %s to %s",
                market.get(0).date(),
                market.get(market.size() - 1).date());
        Collections.reverse(events);
        return new ReplayPlan(List.copyOf(events), portfolios, settings);
    }

    /** The dates to compute. */
    List<SnapshotEvent> steps() {
        return snapshots.stream()
                .filter(snapshot -> snapshot.mode() == SnapshotEvent.Mode.REPLAY)
                .toList();
    }

    /** The same for two replays only if they give the same figures, so that one may resume the other. */
    String fingerprint() {
        return Fingerprint.of(List.of(snapshots, portfolios, settings.flatten(), Program.VERSION));
    }
}
