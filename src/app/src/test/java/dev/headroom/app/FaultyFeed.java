package dev.headroom.app;

import dev.headroom.app.feed.Ticks;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.SnapshotEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A live feed of two markets that slips, mistypes dates and crashes, with what a pipeline must make of each step. It
 * keeps the clean history by hand, so it does not rest on the holding rule that it tests.
 */
final class FaultyFeed {
    static final int STEPS_IN_A_CYCLE = 10;

    private static final int DAYS_IN_A_CYCLE = 3;

    /** What must be on the topics so far, in order. An alert's change is its kind, its date and whether it is active. */
    final List<Figure> figures = new ArrayList<>();

    final List<LocalDate> retracted = new ArrayList<>();
    final List<List<Object>> alerts = new ArrayList<>();

    private final List<MarketSnapshot> euro;
    private final List<MarketSnapshot> dollar;
    private final Portfolio book;
    private final Settings settings;
    private final NavigableMap<String, MarketSnapshot> clean = new TreeMap<>();

    FaultyFeed(int cycles, Portfolio book, Settings settings) {
        int days = 1 + cycles * DAYS_IN_A_CYCLE;
        euro = Rig.daily("EUR", days, true).stream().map(FaultyFeed::withLevels).toList();
        dollar = Rig.daily("USD", days, false).stream()
                .map(day -> Ticks.shifted(day, 1))
                .toList();
        this.book = book;
        this.settings = settings;
        Stream.of(euro, dollar)
                .forEach(market -> market.subList(0, Rig.MONTH_ENDS).forEach(this::keep));
        expectFigure(true);
    }

    /** The history that comes before the first step. */
    List<MarketSnapshot> monthEnds() {
        return Stream.of(euro, dollar)
                .flatMap(market -> market.stream().limit(Rig.MONTH_ENDS))
                .toList();
    }

    /** The event of a step, whose results are added to those expected. Each step has at least one. */
    SnapshotEvent step(int step) {
        int first = Rig.MONTH_ENDS + step / STEPS_IN_A_CYCLE * DAYS_IN_A_CYCLE;
        MarketSnapshot second = euro.get(first + 1);
        MarketSnapshot third = euro.get(first + 2);
        MarketSnapshot mistyped = Ticks.dated(third, third.date().plusDays(40));
        MarketSnapshot crash = Ticks.shifted(euro.get(first + 3), 6);
        return switch (step % STEPS_IN_A_CYCLE) {
            case 0 -> taken(euro.get(first));
            case 1 -> taken(dollar.get(first));
            case 2 -> alerting(AlertKind.HELD_TICK, second, true, live(Ticks.shifted(second, 25)));
            case 3 -> alerting(AlertKind.HELD_TICK, second, false, taken(second));
            case 4 -> taken(mistyped);
            case 5 -> alerting(AlertKind.DATE_ORDER, third, true, taken(third));
            case 6 -> alerting(AlertKind.DATE_ORDER, third, false, retraction(mistyped));
            case 7 -> alerting(AlertKind.HELD_TICK, crash, true, live(crash));
            case 8 -> alerting(AlertKind.HELD_TICK, crash, false, confirmation(crash));
            default -> retraction(crash);
        };
    }

    /** How many dates of the year up to the last figure have one that stands. */
    long datesInWindow() {
        LocalDate last = figures.get(figures.size() - 1).asOf();
        return figures.stream()
                .map(Figure::asOf)
                .distinct()
                .filter(date -> clean.containsKey(date + "/EUR") && date.isAfter(last.minusDays(365)))
                .count();
    }

    private SnapshotEvent taken(MarketSnapshot snapshot) {
        keep(snapshot);
        expectFigure(false);
        return live(snapshot);
    }

    private SnapshotEvent confirmation(MarketSnapshot snapshot) {
        taken(snapshot);
        return SnapshotEvent.confirmation(new MarketDate(snapshot.currency(), snapshot.date()));
    }

    private SnapshotEvent retraction(MarketSnapshot snapshot) {
        clean.remove(key(snapshot));
        retracted.add(snapshot.date());
        expectFigure(true);
        return SnapshotEvent.retraction(new MarketDate(snapshot.currency(), snapshot.date()), List.of("*"));
    }

    private SnapshotEvent alerting(AlertKind kind, MarketSnapshot about, boolean active, SnapshotEvent event) {
        alerts.add(List.of(kind, about.date(), active));
        return event;
    }

    private void expectFigure(boolean evenIfUnchanged) {
        Figure figure = Engine.figure(Engine.parameters(List.copyOf(clean.values()), book, settings), book);
        if (evenIfUnchanged || !figure.equals(figures.get(figures.size() - 1))) {
            figures.add(figure);
        }
    }

    private void keep(MarketSnapshot snapshot) {
        clean.put(key(snapshot), snapshot);
    }

    private static String key(MarketSnapshot snapshot) {
        return snapshot.date() + "/" + snapshot.currency();
    }

    private static SnapshotEvent live(MarketSnapshot snapshot) {
        return SnapshotEvent.of(snapshot, SnapshotEvent.Mode.LIVE);
    }

    private static MarketSnapshot withLevels(MarketSnapshot day) {
        long time = day.date().toEpochDay();
        List<Level> levels = List.of(
                new Level("USD", LevelKind.FX, 0.9 + 0.03 * StrictMath.sin(time / 11.0)),
                new Level("shares", LevelKind.EQUITY, 100 + 8 * StrictMath.sin(time / 7.0)));
        return new MarketSnapshot(day.currency(), day.date(), day.quotes(), levels, List.of());
    }
}
