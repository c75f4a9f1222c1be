package dev.headroom.calibrator;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.market.hold.QuotedDate;
import dev.headroom.quant.market.hold.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the calibrator remembers of a live market's feed, beyond its quotes.
 *
 * @param heardAtMs when its last live snapshot came
 * @param awaited the tenors that are still to come, of curves that have been partly renewed
 * @param awaitedSinceMs when those last changed
 * @param retracted the dates that have left its history since it was last calibrated
 * @param lateDate the last new date that came after a later one
 * @param reported the ticks that were kept out when it was last calibrated, and have had their alerts
 */
public record Feed(
        long heardAtMs,
        List<Awaited> awaited,
        long awaitedSinceMs,
        List<LocalDate> retracted,
        @Nullable LateDate lateDate,
        List<String> reported) {

    /** A feed that repeats one tenor for ever is never silent. It gets a figure after this many times the usual wait. */
    private static final int MOST_WAITS = 12;

    /** One tenor of a curve on a date. */
    public record Awaited(LocalDate date, String curve, double years) {}

    /** A new date, and the market's latest when it came. */
    public record LateDate(LocalDate date, LocalDate latest) {}

    static Feed start(long nowMs) {
        return new Feed(nowMs, List.of(), 0, List.of(), null, List.of());
    }

    /** The feed after a live snapshot, given what was known of its date before it was added to the ledger. */
    Feed heard(MarketSnapshot snapshot, QuotedDate before, QuoteLedger ledger, long nowMs) {
        List<Awaited> next = new ArrayList<>(awaited);
        snapshot.quotes().stream()
                .map(Quote::curve)
                .distinct()
                .forEach(curve -> await(next, curve, snapshot, before, ledger));
        LateDate late = isLate(snapshot, before, ledger.history())
                ? new LateDate(snapshot.date(), ledger.history().latestDate())
                : lateDate;
        return new Feed(nowMs, next, next.equals(awaited) ? awaitedSinceMs : nowMs, retracted, late, reported);
    }

    /** The feed after a person has retracted or confirmed something of a date, which may have left the history by that. */
    Feed instructed(LocalDate date, boolean left, boolean confirmed) {
        boolean settled =
                lateDate != null && confirmed && (date.equals(lateDate.latest()) || date.equals(lateDate.date()));
        return new Feed(
                heardAtMs,
                awaited.stream().filter(tenor -> !tenor.date().equals(date)).toList(),
                awaitedSinceMs,
                left
                        ? Stream.concat(retracted.stream(), Stream.of(date))
                                .distinct()
                                .toList()
                        : retracted,
                settled ? null : lateDate,
                reported);
    }

    Feed calibrated(MarketHistory history, List<String> nowReported) {
        boolean stillLate = lateDate != null
                && history.dates().contains(lateDate.date())
                && history.latestDate().equals(lateDate.latest());
        return new Feed(heardAtMs, List.of(), 0, List.of(), stillLate ? lateDate : null, nowReported);
    }

    /**
     * Whether the rest of a curve may still come.
     *
     * @param listeningSinceMs before this the calibrator was not reading, so it cannot tell that the market was silent
     */
    boolean isArriving(long nowMs, long listeningSinceMs, long settleMs) {
        return !awaited.isEmpty()
                && nowMs - Math.max(heardAtMs, listeningSinceMs) < settleMs
                && nowMs - awaitedSinceMs < MOST_WAITS * settleMs;
    }

    private static void await(
            List<Awaited> awaited, CurveName curve, MarketSnapshot snapshot, QuotedDate before, QuoteLedger ledger) {
        LocalDate date = snapshot.date();
        List<Quote> sent = snapshot.quotesOf(curve);
        List<Quote> known = quotesOf(before, curve);
        Predicate<Awaited> ofCurve = tenor -> tenor.curve().equals(curve.toString());
        awaited.removeIf(ofCurve.and(tenor -> tenor.date().isBefore(date)));
        if (awaited.stream().noneMatch(ofCurve.and(tenor -> tenor.date().equals(date))) && !known.containsAll(sent)) {
            // A revision renews the date's own tenors. Anything else is building up the curve of the date before.
            Set<Double> had = years(known);
            boolean revises = !Collections.disjoint(had, years(sent));
            Set<Double> wanted = revises ? had : years(previous(curve, date, ledger));
            wanted.stream()
                    .filter(years -> revises || !had.contains(years))
                    .forEach(years -> awaited.add(new Awaited(date, curve.toString(), years)));
        }
        Set<Double> renewed = years(sent);
        awaited.removeIf(ofCurve.and(tenor -> tenor.date().equals(date) && renewed.contains(tenor.years())));
    }

    private static List<Quote> previous(CurveName curve, LocalDate date, QuoteLedger ledger) {
        for (QuotedDate earlier :
                ledger.dates().headMap(date, false).descendingMap().values()) {
            List<Quote> quotes = quotesOf(earlier, curve);
            if (!quotes.isEmpty()) {
                return quotes;
            }
        }
        return List.of();
    }

    /** Series have their own calendars, so a snapshot is late only if one that it is new to already has a later date. */
    private static boolean isLate(MarketSnapshot snapshot, QuotedDate before, MarketHistory history) {
        Set<LocalDate> later = history.dates().tailSet(snapshot.date(), false);
        if (later.isEmpty()) {
            return false;
        }
        Set<String> fresh = series(snapshot);
        fresh.removeAll(series(before.received()));
        return !fresh.isEmpty()
                && later.stream()
                        .anyMatch(date -> !Collections.disjoint(
                                fresh, series(history.snapshot(date).orElse(null))));
    }

    private static Set<String> series(@Nullable MarketSnapshot snapshot) {
        return Reading.of(snapshot).stream().map(Reading::series).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Quote> quotesOf(QuotedDate quoted, CurveName curve) {
        return quoted.received() == null ? List.of() : quoted.received().quotesOf(curve);
    }

    private static Set<Double> years(List<Quote> quotes) {
        return quotes.stream().map(quote -> quote.tenor().years()).collect(Collectors.toCollection(TreeSet::new));
    }
}
