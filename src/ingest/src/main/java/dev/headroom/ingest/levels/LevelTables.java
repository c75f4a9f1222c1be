package dev.headroom.ingest.levels;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.MarketTables;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.MarketSnapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Merges the levels of several tables. Within a table a level is given once; between tables the later one wins. */
public final class LevelTables implements MarketTables {
    /** Copies of one series, rounded to six digits or more, do not disagree. */
    private static final double ROUNDING = 1e-5;

    private static final int SHOWN_SERIES = 8;

    private record Day(String currency, LocalDate date) {}

    private record Key(FactorId factor, LocalDate date) {}

    private final InputSettings settings;
    private final Notes notes;
    private final Map<Key, DatedLevel> levels = new LinkedHashMap<>();

    public LevelTables(InputSettings settings, Notes notes) {
        this.settings = settings;
        this.notes = notes;
    }

    @Override
    public String plainHeader() {
        return PlainLevels.HEADER;
    }

    @Override
    public boolean holds(Sheet sheet) {
        return layout(sheet).isPresent();
    }

    @Override
    public void add(Sheet sheet) {
        LevelLayout layout = layout(sheet).orElseThrow();
        List<DatedLevel> table = layout.read(notes);
        BadInputException.require(
                !table.isEmpty(), "%s has a header but no levels; check the download", sheet.source());
        Map<Key, DatedLevel> own = new HashMap<>();
        List<String> replaced = new ArrayList<>();
        for (DatedLevel seen : table) {
            Key key = new Key(seen.factor(), seen.date());
            Optional<String> within = conflict(own.put(key, seen), seen);
            if (within.isPresent()) {
                throw seen.row().error(within.get() + "; keep one");
            }
            conflict(levels.put(key, seen), seen)
                    .ifPresent(text -> replaced.add(seen.row().place() + ": " + text));
        }
        if (!replaced.isEmpty()) {
            notes.add("warning: " + sheet.source() + " replaces " + replaced.size() + " different level"
                    + (replaced.size() > 1 ? "s" : "") + " read before it. The first is at " + replaced.get(0));
        }
        if (!(layout instanceof PlainLevels)) {
            notes.add(sheet.source() + ": " + summary(table));
        }
    }

    @Override
    public List<MarketSnapshot> snapshots() {
        Map<Day, List<Level>> days = new LinkedHashMap<>();
        levels.values()
                .forEach(seen -> days.computeIfAbsent(new Day(seen.currency(), seen.date()), day -> new ArrayList<>())
                        .add(seen.level()));
        return days.entrySet().stream()
                .map(day -> new MarketSnapshot(
                        day.getKey().currency(), day.getKey().date(), List.of(), day.getValue(), List.of()))
                .toList();
    }

    @Override
    public List<String> cells(MarketSnapshot snapshot) {
        return snapshot.levels().stream()
                .map(level -> MarketTables.cell(level.series()) + "," + level.kind() + ","
                        + MarketTables.digits(level.level()))
                .toList();
    }

    private Optional<LevelLayout> layout(Sheet sheet) {
        return PlainLevels.of(sheet, settings).or(() -> LevelDownload.of(sheet, settings));
    }

    private static Optional<String> conflict(@Nullable DatedLevel earlier, DatedLevel later) {
        return earlier == null
                        || Math.abs(earlier.level().level() / later.level().level() - 1) <= ROUNDING
                ? Optional.empty()
                : Optional.of(later.factor() + " on " + later.date() + " is "
                        + later.level().level() + " here but " + earlier.level().level() + " at "
                        + earlier.row().place());
    }

    private static String summary(List<DatedLevel> table) {
        List<String> factors = table.stream()
                .map(seen -> seen.factor().toString())
                .distinct()
                .sorted()
                .toList();
        SortedSet<LocalDate> dates =
                table.stream().map(DatedLevel::date).collect(Collectors.toCollection(TreeSet::new));
        return table.size() + " levels from " + dates.first() + " to " + dates.last() + ": "
                + String.join(", ", factors.subList(0, Math.min(factors.size(), SHOWN_SERIES)))
                + (factors.size() > SHOWN_SERIES ? " and " + (factors.size() - SHOWN_SERIES) + " more" : "");
    }
}
