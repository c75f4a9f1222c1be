package dev.headroom.quant.market.history;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One market's snapshots, and the curves and spreads that follow from them. Not safe for use by several threads.
 *
 * <p>What it says of a date depends only on the snapshots up to that date, not on the order in which they came.
 */
public final class MarketHistory {
    private final String currency;
    private final CurveSettings settings;
    private final Holds holds;
    private final NavigableMap<LocalDate, MarketSnapshot> snapshots = new TreeMap<>();
    /** Derived on demand, for an unbroken run of snapshots from the first. */
    private final NavigableMap<LocalDate, MarketDay> days = new TreeMap<>();
    /** Of those days that have credit quotes, which may be few among many. */
    private final NavigableMap<LocalDate, DatedSpreads> spreads = new TreeMap<>();

    private final SortedMap<CurveName, CurveHistory> otherCurves = new TreeMap<>();
    private final Map<LevelKind, SortedMap<String, NavigableMap<LocalDate, Double>>> levels =
            new EnumMap<>(LevelKind.class);

    /** A history that takes every quote as it comes. */
    public MarketHistory(String currency, CurveSettings settings) {
        this(currency, settings, Holds.NONE);
    }

    /** A history that is given only the quotes that were not held. */
    public MarketHistory(String currency, CurveSettings settings, Holds holds) {
        this.currency = currency;
        this.settings = settings;
        this.holds = holds;
    }

    /** The history of at least one snapshot, all of one currency. */
    public static MarketHistory of(List<MarketSnapshot> snapshots, CurveSettings settings) {
        MarketHistory history = new MarketHistory(snapshots.get(0).currency(), settings);
        snapshots.forEach(history::add);
        return history;
    }

    /** Adds a date, or revises it quote by quote; false when that changes nothing. */
    public boolean add(MarketSnapshot snapshot) {
        BadInputException.require(
                snapshot.currency().equals(currency),
                "a %s snapshot is not of the %s market",
                snapshot.currency(),
                currency);
        MarketSnapshot known = snapshots.get(snapshot.date());
        MarketSnapshot merged = known == null ? snapshot : known.revisedBy(snapshot);
        if (merged.equals(known)) {
            return false;
        }
        snapshots.put(snapshot.date(), merged);
        for (Level level : snapshot.levels()) {
            levels.computeIfAbsent(level.kind(), kind -> new TreeMap<>())
                    .computeIfAbsent(level.series(), series -> new TreeMap<>())
                    .put(snapshot.date(), level.level());
        }
        for (Quote quote : snapshot.quotes()) {
            if (!MarketDay.holds(quote.curve())) {
                otherCurves.computeIfAbsent(quote.curve(), name -> new CurveHistory(name, settings, this::day));
            }
        }
        if (!snapshot.quotes().isEmpty()) {
            otherCurves.values().forEach(curve -> curve.update(merged));
        }
        if (makesDay(snapshot)) {
            days.tailMap(snapshot.date(), true).clear();
            spreads.tailMap(snapshot.date(), true).clear();
        }
        return true;
    }

    /** The series of one kind that have begun by a date, by name, each up to that date. */
    public SortedMap<String, NavigableMap<LocalDate, Double>> levels(LevelKind kind, LocalDate asOf) {
        SortedMap<String, NavigableMap<LocalDate, Double>> known = new TreeMap<>();
        levels.getOrDefault(kind, Collections.emptySortedMap()).forEach((name, series) -> {
            if (!series.firstKey().isAfter(asOf)) {
                known.put(name, Collections.unmodifiableNavigableMap(series.headMap(asOf, true)));
            }
        });
        return known;
    }

    /** The real curve and the sovereign curves, in that order. One may have no quotes until after a given date. */
    public List<CurveHistory> otherCurves() {
        return List.copyOf(otherCurves.values());
    }

    /** This history as it stood on a date, before any later one could settle a held tick. */
    public MarketHistory knownOn(LocalDate asOf) {
        return holds.knownOn(asOf).orElse(this);
    }

    /** Every tick that is or was held, oldest first. */
    public List<HeldTick> ticks() {
        return holds.ticks();
    }

    /** The ticks up to a date that are not in this history, because they are held or were left out. */
    public List<HeldTick> keptOut(LocalDate asOf) {
        return holds.ticks().stream()
                .filter(tick -> tick.fate() != HeldTick.Fate.TAKEN
                        && !tick.date().date().isAfter(asOf))
                .toList();
    }

    public String currency() {
        return currency;
    }

    /** Every date with a snapshot. */
    public NavigableSet<LocalDate> dates() {
        return Collections.unmodifiableNavigableSet(snapshots.navigableKeySet());
    }

    /** The last date of a history that is not empty. */
    public LocalDate latestDate() {
        return snapshots.lastKey();
    }

    /** All that is known of a date, with its revisions merged. */
    public Optional<MarketSnapshot> snapshot(LocalDate date) {
        return Optional.ofNullable(snapshots.get(date));
    }

    /** The latest risk-free curve on or before a date. */
    public Optional<DatedCurve> curve(LocalDate asOf) {
        return day(asOf).flatMap(MarketDay::riskFree);
    }

    /** The last risk-free curve of each month up to a date, oldest first. */
    public List<DatedCurve> monthEndCurves(LocalDate asOf) {
        return monthEnds(this::curve, asOf);
    }

    static List<DatedCurve> monthEnds(Function<LocalDate, Optional<DatedCurve>> curveOn, LocalDate asOf) {

        List<DatedCurve> curves = new ArrayList<>();
        Optional<DatedCurve> curve = curveOn.apply(asOf);
        while (curve.isPresent()) {
            curves.add(curve.get());
            curve = curveOn.apply(curve.get().date().withDayOfMonth(1).minusDays(1));
        }
        Collections.reverse(curves);
        return curves;
    }

    /** The quoted spreads of every date up to this one, oldest first. */
    public List<DatedSpreads> spreads(LocalDate asOf) {
        deriveUpTo(asOf);
        return new ArrayList<>(spreads.headMap(asOf, true).values());
    }

    /** The risk-free curve and the ratings after the last snapshot up to a date that quotes any of them. */
    public Optional<MarketDay> day(LocalDate asOf) {
        deriveUpTo(asOf);
        return Optional.ofNullable(days.floorEntry(asOf)).map(Map.Entry::getValue);
    }

    private static boolean makesDay(MarketSnapshot snapshot) {
        return !snapshot.quotes().isEmpty()
                && MarketDay.holds(snapshot.quotes().get(0).curve());
    }

    private void deriveUpTo(LocalDate asOf) {
        MarketDay previous = days.isEmpty() ? null : days.lastEntry().getValue();
        LocalDate after = previous == null ? LocalDate.MIN : previous.date();
        if (after.isBefore(asOf)) {
            for (MarketSnapshot snapshot :
                    snapshots.subMap(after, false, asOf, true).values()) {
                if (!makesDay(snapshot)) {
                    continue;
                }
                previous = new MarketDay(snapshot, previous, settings);
                days.put(snapshot.date(), previous);
                previous.quotedSpreads().ifPresent(quoted -> spreads.put(snapshot.date(), quoted));
            }
        }
    }
}
