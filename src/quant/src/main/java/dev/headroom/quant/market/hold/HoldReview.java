package dev.headroom.quant.market.hold;

import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.history.HeldTick;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the holding rule over the dates from a start on. It takes what it holds out of the snapshots that it is
 * given, and puts back what a later date bears out.
 */
final class HoldReview {
    /** A series' readings on a date when they are held, and the most surprising of them. */
    private record Suspect(HeldTick tick, List<Reading> readings, Reading worst, LastGood.Seen against) {
        LocalDate date() {
            return tick.date().date();
        }
    }

    private final String currency;
    private final HoldSettings settings;
    private final Map<LocalDate, QuotedDate> dates;
    private final NavigableMap<LocalDate, MarketSnapshot> taken;
    private final LocalDate start;
    private final LastGood lastGood;
    private final Map<String, Suspect> suspects = new TreeMap<>();
    private final List<HeldTick> ticks = new ArrayList<>();

    /** No tick from before the start may still be held at the start. */
    HoldReview(
            String currency,
            HoldSettings settings,
            Map<LocalDate, QuotedDate> dates,
            NavigableMap<LocalDate, MarketSnapshot> taken,
            LocalDate start) {
        this.currency = currency;
        this.settings = settings;
        this.dates = dates;
        this.taken = taken;
        this.start = start;
        lastGood = new LastGood(taken, start);
    }

    /** Judges the readings that pass a test, series by series, and gives every tick that was held on the way. */
    List<HeldTick> of(Predicate<Reading> judged) {
        for (LocalDate date : List.copyOf(taken.tailMap(start, true).keySet())) {
            Map<String, List<Reading>> bySeries = new TreeMap<>();
            for (Reading reading : Reading.of(taken.get(date))) {
                if (judged.test(reading)) {
                    bySeries.computeIfAbsent(reading.series(), series -> new ArrayList<>())
                            .add(reading);
                }
            }
            bySeries.forEach((series, readings) -> judge(series, readings, date));
        }
        suspects.values().forEach(suspect -> ticks.add(suspect.tick()));
        return ticks;
    }

    private void judge(String series, List<Reading> readings, LocalDate date) {
        Suspect earlier = suspects.remove(series);
        if (earlier != null) {
            boolean agreed = bearsOut(readings, date, earlier);
            ticks.add(earlier.tick().decided(agreed ? HeldTick.Fate.TAKEN : HeldTick.Fate.LEFT_OUT, date));
            if (agreed) {
                replace(series, earlier.date(), quoted(earlier.date()).received());
                lastGood.take(earlier.readings(), earlier.date());
            }
        }
        Suspect suspect = suspect(series, readings, date);
        if (suspect == null) {
            lastGood.take(readings, date);
        } else {
            MarketSnapshot standing = quoted(date).standing();
            suspects.put(series, suspect);
            replace(series, date, standing);
            lastGood.take(
                    Reading.of(
                            Reading.filter(standing, reading -> reading.series().equals(series))),
                    date);
        }
    }

    /** Whether the next date quotes the suspect's worst reading, and sides with it against the last good value. */
    private static boolean bearsOut(List<Reading> readings, LocalDate date, Suspect suspect) {
        for (Reading reading : readings) {
            if (reading.key().equals(suspect.worst().key())) {
                double fromSuspect = new LastGood.Seen(suspect.worst(), suspect.date()).surpriseOf(reading, date);
                double fromGood = suspect.against().surpriseOf(reading, date);
                // A level that does not come back has made a step, which is flagged but never dropped.
                return (reading.tolerance() == Tolerance.LEVEL && fromGood > 1) || fromSuspect <= Math.min(1, fromGood);
            }
        }
        return false;
    }

    private @Nullable Suspect suspect(String series, List<Reading> readings, LocalDate date) {
        Reading worst = null;
        LastGood.Seen against = null;
        double most = 1;
        int count = 0;
        for (Reading reading : readings) {
            LastGood.Seen reference = lastGood.referenceOf(reading, readings, date);
            double surprise = reference == null ? 0 : reference.surpriseOf(reading, date);
            if (surprise > 1 && !isConfirmed(reading, date)) {
                count++;
                if (surprise > most) {
                    worst = reading;
                    against = reference;
                    most = surprise;
                }
            }
        }
        if (worst == null || against == null) {
            return null;
        }
        MarketDate day = new MarketDate(currency, date);
        Reading good = against.reading();
        String cause = day + "/" + worst.key() + " is " + worst.text() + ", against " + good.text()
                + (good.key().equals(worst.key()) ? "" : " at " + good.key().tenor()) + " on " + against.date()
                + (count == 1 ? "" : "; " + count + " of the " + readings.size() + " quotes are implausible");
        HeldTick tick = new HeldTick(day, series, series.equals(Reading.RISK_FREE), cause, HeldTick.Fate.HELD, null);
        return new Suspect(tick, readings, worst, against);
    }

    /** A confirmation covers the quotes that were confirmed and revisions near them, but not a later slip. */
    private boolean isConfirmed(Reading reading, LocalDate date) {
        return settings.confirmed().contains(new MarketDate(currency, date))
                || Reading.of(quoted(date).confirmed()).stream()
                        .anyMatch(confirmed -> confirmed.key().equals(reading.key())
                                && new LastGood.Seen(confirmed, date).surpriseOf(reading, date) <= 1);
    }

    /** Makes a series on a date that of another snapshot. The risk-free curve takes the whole snapshot with it. */
    private void replace(String series, LocalDate date, @Nullable MarketSnapshot source) {
        Predicate<Reading> moved =
                reading -> series.equals(Reading.RISK_FREE) || reading.series().equals(series);
        MarketSnapshot part = Reading.filter(source, moved);
        taken.compute(date, (unused, known) -> {
            MarketSnapshot rest = Reading.filter(known, moved.negate());
            return rest == null ? part : part == null ? rest : rest.revisedBy(part);
        });
    }

    private QuotedDate quoted(LocalDate date) {
        return Objects.requireNonNull(dates.get(date));
    }
}
