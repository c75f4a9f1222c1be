package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Tenor;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the rows above a wide table say about its columns.
 *
 * <p>The user's mapping decides if it names a column; failing that, publishers' codes; failing that, tenors in the
 * headers. The three are not mixed, since beside coded series a column with a tenor is usually some other measure.
 */
public final class WideHeader {
    private static final int SHOWN_NAMES = 8;

    private final Sheet sheet;
    private final List<Row> rows;
    private final int dateColumn;
    private final InputSettings settings;
    private Row names;
    private Map<Integer, SeriesLabel> labels = Map.of();

    private WideHeader(Sheet sheet, List<Row> rows, int dateColumn, InputSettings settings) {
        this.sheet = sheet;
        this.rows = rows;
        this.dateColumn = dateColumn;
        this.settings = settings;
        this.names = rows.get(0);
    }

    /** The header in these rows, if any of them names a series. */
    static Optional<WideHeader> of(Sheet sheet, List<Row> rows, int dateColumn, InputSettings settings) {
        WideHeader header = new WideHeader(sheet, rows, dateColumn, settings);
        boolean found = header.findNames(header::byMapping)
                || header.findNames(WideHeader::byCode)
                || (!SeriesLabel.isOtherTable(sheet, rows) && header.findNames(header::byTenor));
        return found ? Optional.of(header) : Optional.empty();
    }

    /** The row that names the series. */
    Row names() {
        return names;
    }

    int width() {
        return rows.subList(rows.indexOf(names), rows.size()).stream()
                .filter(row -> !Dates.isDate(row.text(dateColumn)))
                .mapToInt(Row::width)
                .reduce(dateColumn + 1, Math::max);
    }

    boolean isMonthly() {
        return labels.keySet().stream()
                .map(column -> SeriesCodes.in(names.text(column)))
                .allMatch(publisher -> publisher != null && publisher.monthly());
    }

    /** The columns of rates. */
    Set<Integer> rateColumns() {
        return labels.keySet();
    }

    /** The columns that hold no dates or rates. */
    List<Integer> others() {
        return IntStream.range(0, names.width())
                .filter(column -> column != dateColumn && !labels.containsKey(column))
                .boxed()
                .toList();
    }

    /** The series by column, in the rows whose other cells say this of them. Only a mapping outranks those. */
    Map<Integer, Series> series(SeriesLabel ofRow) {
        Map<Integer, Series> columns = new TreeMap<>();
        Map<String, Series> taken = new HashMap<>();
        labels.forEach((column, label) -> {
            String name = label.tenor() != null && names.text(column).length() > 40
                    ? label.tenor().toString()
                    : names.text(column);
            SeriesLabel merged =
                    mapping(names.text(column)) == null ? ofRow.withTenor(null).orElse(label) : label.orElse(ofRow);
            Series series = merged.complete(sheet.source(), name, settings.flags());
            Series other = taken.put(series.curveName() + series.tenor(), series);
            if (other != null) {
                throw names.error(Cells.quoted(other.name()) + " and " + Cells.quoted(name) + " are both "
                        + series.curveName() + " " + series.tenor() + "; say what each holds in input.market.columns");
            }
            columns.put(column, series);
        });
        return columns;
    }

    /** Notes the columns that are left out. */
    void noteUnused(RowLabels rowLabels, Notes notes) {
        List<String> unused = others().stream()
                .filter(column -> !rowLabels.reads(column))
                .map(names::text)
                .filter(name -> !Cells.key(name).matches("|timeperiod|date"))
                .toList();
        if (!unused.isEmpty()) {
            notes.add(sheet.source() + ": columns left out, as not known to be spot or par rates: " + some(unused)
                    + "; input.market.columns can name them");
        }
    }

    /** The first few of some names, for a message. */
    public static String some(Collection<String> names) {
        return names.stream().limit(SHOWN_NAMES).map(Cells::quoted).collect(Collectors.joining(", "))
                + (names.size() > SHOWN_NAMES ? " and " + (names.size() - SHOWN_NAMES) + " more" : "");
    }

    /** Takes the row in which most columns get a label, and of several the lowest. */
    private boolean findNames(BiFunction<Row, Integer, Optional<SeriesLabel>> labeller) {
        for (Row row : rows) {
            Map<Integer, SeriesLabel> found = new TreeMap<>();
            for (int column = 0; column < row.width(); column++) {
                String text = row.text(column);
                if (column != dateColumn && !text.isEmpty() && !Mappings.IGNORE.equalsIgnoreCase(mapping(text))) {
                    int at = column;
                    labeller.apply(row, column).ifPresent(label -> found.put(at, label));
                }
            }
            if (!found.isEmpty() && found.size() >= labels.size()) {
                names = row;
                labels = found;
            }
        }
        return !labels.isEmpty();
    }

    private @Nullable String mapping(String header) {
        return Mappings.mapped(settings.market().columns(), header);
    }

    private Optional<SeriesLabel> byMapping(Row row, int column) {
        String header = row.text(column);
        SeriesLabel said = mapping(header) == null
                ? SeriesLabel.UNKNOWN
                : byCode(row, column).orElse(SeriesLabel.ofWords(header).withTenor(Tenors.within(header)));
        return Optional.ofNullable(mapping(header))
                .map(mapping -> SeriesLabel.ofMapping(header, mapping).orElse(said));
    }

    private static Optional<SeriesLabel> byCode(Row row, int column) {
        return Optional.ofNullable(SeriesCodes.in(row.text(column)))
                .map(SeriesCodes::label)
                .filter(label -> label.tenor() != null);
    }

    private Optional<SeriesLabel> byTenor(Row row, int column) {
        String header = row.text(column);
        Tenor bare = Tenors.whole(header, settings.market().tenorUnit(row.text(dateColumn)));
        Tenor tenor = bare == null ? Tenors.within(header) : bare;
        if (tenor == null || header.contains("SV_C_YM")) {
            return Optional.empty();
        }
        String group = group(row, column);
        if (SeriesLabel.isOtherMeasure(header) || SeriesLabel.isOtherMeasure(group)) {
            return Optional.empty();
        }
        SeriesLabel label = SeriesLabel.ofWords(header).withTenor(tenor).orElse(SeriesLabel.ofWords(group));
        for (Row units : rows.subList(rows.indexOf(row) + 1, rows.size())) {
            label = label.orElse(new SeriesLabel(
                    null,
                    null,
                    null,
                    null,
                    SeriesLabel.ofWords(units.text(column)).unit()));
        }
        if (sheet.name().matches("(?i)([a-z]{3}[-_ ])?(AAA|AA|A|BBB|BB|B|CCC|CC|risk.?free)|[a-z]{3}")) {
            label = label.orElse(SeriesLabel.ofWords(sheet.name()));
        }
        if (SeriesCodes.isUsTreasury(row.cells())
                && (settings.currency() == null || settings.currency().equals("USD"))) {
            label = label.orElse(SeriesCodes.US_TREASURY);
        }
        // The curve of AAA governments is the usual risk-free one.
        if (label.curve() == CurveName.AAA && settings.curve() == CurveName.RISK_FREE && isAllOf(row, CurveName.AAA)) {
            label = new SeriesLabel(null, CurveName.RISK_FREE, null, null, null).orElse(label);
        }
        return Optional.of(label);
    }

    private boolean isAllOf(Row row, CurveName curve) {
        return row.cells().stream()
                .filter(header -> Tenors.within(header) != null)
                .allMatch(header -> SeriesLabel.ofWords(header).curve() == curve);
    }

    /** The name over a run of columns in the row above, which a merged cell holds only in its first column. */
    private String group(Row row, int column) {
        int index = rows.indexOf(row);
        for (int left = column; index > 0 && left > dateColumn; left--) {
            String text = rows.get(index - 1).text(left);
            if (!text.isEmpty()) {
                return rows.get(index - 1).isComment() ? "" : text;
            }
        }
        return "";
    }
}
