package dev.headroom.ingest;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The series of each row in a table with a rate to a row.
 *
 * <p>Besides the columns that the header names, a table may have descriptions, such as a country, a measure or a unit.
 * They can say that a row holds a forward, a spread or basis points. They are not searched for a rating or a currency,
 * since a frequency or a status is often a lone A or B.
 */
final class RowSeries {
    /** A column with more texts than this holds ids or times, and describes no series. */
    private static final int MOST_DESCRIPTIONS = 1000;

    private final LongHeader header;
    private final InputSettings settings;
    private final Map<String, String> mapping;
    private final int[] descriptions;
    private final int[] naming;
    private final Map<List<String>, Optional<Series>> known = new HashMap<>();

    /** By column of descriptions and by curve, the texts that no mapping names. */
    private final Map<Integer, Map<String, Set<String>>> unmapped = new TreeMap<>();

    RowSeries(LongHeader header, List<Row> rows, InputSettings settings) {
        this.header = header;
        this.settings = settings;
        // A mapping is meant for the other files of a command: the plain layout says all that there is to say.
        mapping = header.isPlain() ? Map.of() : settings.market().columns();
        descriptions = header.others()
                .filter(column -> !header.isPlain() && !isIgnored(header.row().text(column)) && describes(rows, column))
                .toArray();
        naming = IntStream.concat(
                        IntStream.of(header.currency(), header.curve(), header.quote(), tenorColumn()),
                        IntStream.of(descriptions))
                .toArray();
    }

    private static boolean describes(List<Row> rows, int column) {
        List<String> texts = rows.stream()
                .map(row -> row.text(column))
                .distinct()
                .limit(MOST_DESCRIPTIONS + 1)
                .toList();
        return texts.size() <= MOST_DESCRIPTIONS && texts.stream().anyMatch(text -> text.matches(".*[\\p{L}%].*"));
    }

    /** Whether a cell, as a series key, would give a tenor. */
    static boolean namesTenor(String text, InputSettings settings) {
        return mapped(text, settings.market().columns()).orElse(ofKey(text)).tenor() != null;
    }

    /** The row's series; empty if it holds something else, or the mapping ignores it. */
    Optional<Series> of(Row row) {
        List<String> names = new ArrayList<>(naming.length);
        for (int column : naming) {
            names.add(row.text(column));
        }
        return known.computeIfAbsent(names, unused -> row.read(() -> series(row, names)));
    }

    /** Says where rows with different descriptions went into one curve. */
    void noteMixtures(String source, Notes notes) {
        unmapped.forEach((column, curves) -> curves.forEach((curve, texts) -> {
            if (texts.size() > 1) {
                notes.add(source + ": rows with " + WideHeader.some(texts) + " under "
                        + Cells.quoted(header.row().text(column)) + " were all read as " + curve
                        + "; input.market.columns can name or ignore each");
            }
        }));
    }

    private Optional<Series> series(Row row, List<String> names) {
        if (names.stream().anyMatch(this::isIgnored)) {
            return Optional.empty();
        }
        SeriesLabel label = names.stream()
                .map(name -> mapped(name, mapping))
                .reduce(SeriesLabel.UNKNOWN, SeriesLabel::orElse)
                .orElse(header.tenor() >= 0 ? ofTenor(row) : ofKey(row.text(header.key())));
        if (label.tenor() == null) {
            return Optional.empty();
        }
        label = label.orElse(ofCells(row, label));
        int[] free = IntStream.of(descriptions)
                .filter(column -> !row.text(column).isEmpty() && !isMapped(row.text(column)))
                .filter(column -> Publisher.in(row.text(header.key())) == null)
                .toArray();
        for (int column : free) {
            if (SeriesLabel.isOtherMeasure(row.text(column))) {
                return Optional.empty();
            }
            SeriesLabel words = SeriesLabel.ofWords(row.text(column));
            label = label.orElse(new SeriesLabel(null, null, null, words.quote(), words.unit()));
        }
        String rate = header.row().text(header.rate());
        Series series = label.orElse(SeriesLabel.ofWords(rate))
                .complete(row.place(), header.tenor() >= 0 ? rate : row.text(header.key()), settings);
        for (int column : free) {
            // A description that spells out the tenor differs within any curve.
            if (Tenors.within(row.text(column)) == null) {
                unmapped.computeIfAbsent(column, unused -> new TreeMap<>())
                        .computeIfAbsent(series.curveName(), unused -> new TreeSet<>())
                        .add(row.text(column));
            }
        }
        return Optional.of(series);
    }

    private int tenorColumn() {
        return header.tenor() >= 0 ? header.tenor() : header.key();
    }

    private SeriesLabel ofTenor(Row row) {
        String text = row.text(header.tenor());
        String unit = settings.market().tenorUnit(header.row().text(header.tenor()));
        return SeriesLabel.UNKNOWN.withTenor(mapped(text, mapping).tenor() == null ? Tenors.parse(text, unit) : null);
    }

    private static SeriesLabel ofKey(String code) {
        Publisher publisher = Publisher.in(code);
        // A publisher's code for a forward or a slope can hold a tenor too, so only a plain name is searched for one.
        Tenor named = code.contains(".") || SeriesLabel.isOtherMeasure(code) ? null : Tenors.within(code);
        return publisher == null ? SeriesLabel.ofWords(code).withTenor(named) : publisher.label();
    }

    /** What the columns of currencies, curves and quotes add to what is known. */
    private SeriesLabel ofCells(Row row, SeriesLabel said) {
        String code = header.currency() < 0 || said.currency() != null
                ? null
                : row.text(header.currency()).toUpperCase(Locale.ROOT);
        if (code != null && !code.matches("[A-Z]{3}")) {
            throw new BadInputException(Cells.quoted(code) + " is not a currency code such as EUR");
        }
        return new SeriesLabel(
                code,
                said.curve() == null ? constant(CurveName.class, "curve", row, header.curve()) : null,
                null,
                said.quote() == null ? constant(QuoteKind.class, "quote", row, header.quote()) : null,
                null);
    }

    private <E> @Nullable E constant(Class<E> type, String name, Row row, int column) {
        if (column < 0) {
            return null;
        }
        String text = row.text(column);
        E constant = SeriesLabel.constant(type.getEnumConstants(), text);
        try {
            return constant == null || text.matches(".*[-+]") ? Labels.parse(type, text) : constant;
        } catch (BadInputException e) {
            String remedy = header.isPlain() ? "" : "; input.market.columns can say what it means";
            throw new BadInputException("the " + name + " " + e.getMessage() + remedy, e);
        }
    }

    private static SeriesLabel mapped(String text, Map<String, String> mapping) {
        String meaning = InputSettings.mapped(mapping, text);
        return meaning == null ? SeriesLabel.UNKNOWN : SeriesLabel.ofMapping(text, meaning);
    }

    private boolean isMapped(String text) {
        return InputSettings.mapped(mapping, text) != null;
    }

    private boolean isIgnored(String text) {
        return InputSettings.IGNORE.equalsIgnoreCase(InputSettings.mapped(mapping, text));
    }
}
