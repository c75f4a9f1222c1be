package dev.headroom.quant.market.hold;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.HeldTick;
import dev.headroom.quant.market.history.Holds;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that one market has been sent, and the {@link MarketHistory} of what may be used. Not safe for use by several
 * threads.
 *
 * <p>The rule is applied when a result is asked for, and only to the dates that a change can bear on.
 */
public final class QuoteLedger implements Holds {
    /** The series of a tick that is held for its date alone. */
    private static final String WHOLE_DATE = "*";

    private final String currency;
    private final CurveSettings curves;
    private final HoldSettings settings;
    private final NavigableMap<LocalDate, QuotedDate> dates = new TreeMap<>();
    private final NavigableMap<LocalDate, MarketSnapshot> taken = new TreeMap<>();
    private final List<HeldTick> ticks = new ArrayList<>();
    private MarketHistory history;

    /** The earliest date that has changed since the last review. */
    private LocalDate changedFrom = LocalDate.MAX;

    public QuoteLedger(String currency, CurveSettings curves, HoldSettings settings) {
        this.currency = currency;
        this.curves = curves;
        this.settings = settings;
        history = new MarketHistory(currency, curves, this);
    }

    /** The ledger of one currency's snapshots, such as a file holds. */
    public static QuoteLedger of(List<MarketSnapshot> snapshots, CurveSettings curves, HoldSettings settings) {
        QuoteLedger ledger = new QuoteLedger(snapshots.get(0).currency(), curves, settings);
        snapshots.forEach(snapshot -> ledger.add(snapshot, false));
        return ledger;
    }

    /** All that is known of a date, which may be nothing. */
    public QuotedDate on(LocalDate date) {
        return dates.getOrDefault(date, QuotedDate.empty(date));
    }

    /** Every date with quotes, held or not, oldest first. */
    public NavigableMap<LocalDate, QuotedDate> dates() {
        return Collections.unmodifiableNavigableMap(dates);
    }

    /** Sets a date to what {@link #on} once gave. */
    public void put(QuotedDate quoted) {
        QuotedDate before = quoted.received() == null ? dates.remove(quoted.date()) : dates.put(quoted.date(), quoted);
        if (!quoted.equals(before) && quoted.date().isBefore(changedFrom)) {
            changedFrom = quoted.date();
        }
    }

    /**
     * Adds a date, or revises it quote by quote.
     *
     * @param early whether a clock says that the date is after tomorrow
     */
    public void add(MarketSnapshot snapshot, boolean early) {
        BadInputException.require(
                snapshot.currency().equals(currency),
                "a %s snapshot is not of the %s market",
                snapshot.currency(),
                currency);
        LocalDate date = snapshot.date();
        QuotedDate known = on(date);
        MarketSnapshot before = known.received();
        if (before == null || (known.early() && !early)) {
            // What came under a date long before that date is no revision of its true quotes.
            put(new QuotedDate(date, snapshot, null, null, early));
            return;
        }
        MarketSnapshot merged = before.revisedBy(snapshot);
        if (!merged.equals(before)) {
            MarketSnapshot standing = isKeptOut(date) ? known.standing() : standingFor(before, snapshot);
            put(new QuotedDate(date, merged, null, known.confirmed(), known.early()));
            if (standing != null && isKeptOut(date)) {
                put(new QuotedDate(date, merged, standing, known.confirmed(), known.early()));
            }
        }
    }

    /**
     * Removes some quotes of a date, with all their revisions.
     *
     * @param names each without currency and date: {@code *}, a curve, a curve and a tenor, a series or a volatility
     */
    public void retract(LocalDate date, List<String> names) {
        names.forEach(QuoteLedger::requireName);
        Predicate<Reading> kept = reading -> names.stream().noneMatch(name -> reading.isNamed(name.strip()));
        QuotedDate known = on(date);
        put(new QuotedDate(
                date,
                Reading.filter(known.received(), kept),
                Reading.filter(known.standing(), kept),
                Reading.filter(known.confirmed(), kept),
                known.early()));
    }

    /** Refuses a name that {@link #retract} could not read. */
    public static void requireName(String name) {
        BadInputException.require(!name.isBlank(), "a name to retract is blank; write * for the whole date");
        String[] parts = name.split("/", 2);
        if (CurveName.find(parts[0]).isPresent() && parts.length > 1) {
            Tenor.parse(parts[1]);
        }
    }

    /** Releases what is held for a date, or was left out. */
    public void confirm(LocalDate date) {
        QuotedDate known = on(date);
        if (known.early() || isKeptOut(date)) {
            // A date that was held for being early has not been judged on its quotes, and a person vouches for both.
            put(new QuotedDate(date, known.received(), null, known.received(), false));
        }
    }

    /** The quotes that may be used. The result is good until this ledger changes, and may have no date at all. */
    public MarketHistory history() {
        review();
        return history;
    }

    @Override
    public List<HeldTick> ticks() {
        review();
        return List.copyOf(ticks);
    }

    @Override
    public Optional<MarketHistory> knownOn(LocalDate asOf) {
        review();
        if (ticks.stream().noneMatch(tick -> tick.decidedOn() != null && tick.isHeldOn(asOf))) {
            return Optional.empty();
        }
        QuoteLedger earlier = new QuoteLedger(currency, curves, settings);
        dates.headMap(asOf, true).values().forEach(earlier::put);
        return Optional.of(earlier.history());
    }

    private boolean isKeptOut(LocalDate date) {
        return history().keptOut(date).stream()
                .anyMatch(tick -> tick.date().date().equals(date));
    }

    /** What stands if a revision is held. A curve that it only extends was still arriving, and is held with it. */
    private static @Nullable MarketSnapshot standingFor(MarketSnapshot before, MarketSnapshot revision) {
        List<Reading> known = Reading.of(before);
        Set<String> extended =
                Reading.of(revision).stream().map(Reading::series).collect(Collectors.toCollection(HashSet::new));
        Set<Reading.Key> revised =
                Reading.of(revision).stream().map(Reading::key).collect(Collectors.toSet());
        known.stream()
                .filter(reading -> revised.contains(reading.key()))
                .forEach(reading -> extended.remove(reading.series()));
        return Reading.filter(before, reading -> !extended.contains(reading.series()));
    }

    private void review() {
        if (changedFrom.equals(LocalDate.MAX)) {
            return;
        }
        LocalDate start = reviewStart();
        changedFrom = LocalDate.MAX;
        ticks.removeIf(tick -> !tick.date().date().isBefore(start));
        taken.tailMap(start, true).clear();
        for (QuotedDate quoted : dates.tailMap(start, true).values()) {
            MarketDate day = new MarketDate(currency, quoted.date());
            if (quoted.early() && settings.hold() && !settings.confirmed().contains(day)) {
                String cause = "its date was after tomorrow when it came, and may be mistyped";
                ticks.add(new HeldTick(day, WHOLE_DATE, true, cause, HeldTick.Fate.HELD, null));
            } else {
                taken.put(quoted.date(), Objects.requireNonNull(quoted.received()));
            }
        }
        if (settings.hold()) {
            // The risk-free curve goes first, since the other series do not see a snapshot that it holds.
            Predicate<Reading> riskFree = reading -> reading.series().equals(Reading.RISK_FREE);
            ticks.addAll(new HoldReview(currency, settings, dates, taken, start).of(riskFree));
            ticks.addAll(new HoldReview(currency, settings, dates, taken, start)
                    .of(riskFree.negate().and(reading -> reading.tolerance() != Tolerance.ANY)));
            ticks.sort(
                    Comparator.comparing((HeldTick tick) -> tick.date().date()).thenComparing(HeldTick::series));
        }
        updateHistory(start);
    }

    /** The earliest change, or the date of a tick that was still held then, since its fate may change too. */
    private LocalDate reviewStart() {
        LocalDate start = changedFrom;
        for (int i = ticks.size() - 1; i >= 0; i--) {
            if (ticks.get(i).isHeldOn(start.minusDays(1))) {
                start = ticks.get(i).date().date();
            }
        }
        return start;
    }

    /** A history only grows, so one that is to lose a quote is built again. */
    private void updateHistory(LocalDate start) {
        boolean grows = history.dates().tailSet(start, true).stream().allMatch(date -> {
            MarketSnapshot before = history.snapshot(date).orElseThrow();
            MarketSnapshot now = taken.get(date);
            return now != null && (now.equals(before) || now.equals(before.revisedBy(now)));
        });
        if (!grows) {
            history = new MarketHistory(currency, curves, this);
        }
        (grows ? taken.tailMap(start, true) : taken).values().forEach(history::add);
    }
}
