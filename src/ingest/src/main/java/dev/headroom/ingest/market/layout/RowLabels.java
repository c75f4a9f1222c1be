package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Rating;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the other cells of a row say about its rates, apart from their tenor.
 *
 * <p>A table may have columns of currencies, curves and kinds of quote, and descriptions, such as a country, a measure
 * or a unit. A description can say that a row holds forwards, spreads or basis points. It is not searched for a rating
 * or a currency, since a frequency or a status is often a lone A or B.
 */
final class RowLabels {
    /** Why a row that has no label is left out. */
    static final String LEFT_OUT = "not a known series of spot or par rates; input.market.columns can name it";

    /** A column with more texts than this holds ids or times, and describes no series. */
    private static final int MOST_DESCRIPTIONS = 1000;

    private final Row header;
    private final boolean plain;
    private final Map<String, String> mapping;
    private final int currency;
    private final int curve;
    private final int quote;
    private final @Nullable CurveName flag;
    private final List<Integer> uniform;
    private final int[] descriptions;
    private final int[] columns;

    /** By column of descriptions and by curve, the texts that no mapping names. */
    private final Map<Integer, Map<String, Set<String>>> unmapped = new TreeMap<>();

    private final Set<String> unknown = new TreeSet<>();

    /** {@code others} are the columns that hold no dates, tenors or rates. */
    RowLabels(Row header, List<Integer> others, List<Row> rows, boolean plain, InputSettings settings) {
        this.header = header;
        this.plain = plain;
        // A mapping is meant for the other files of a command: the plain layout says all that there is to say.
        mapping = plain ? Map.of() : settings.market().columns();
        List<Integer> read = others.stream()
                .filter(column -> !isIgnored(header.text(column)))
                .toList();
        LongHeader named = LongHeader.of(header);
        currency = read.contains(named.currency()) ? named.currency() : -1;
        curve = read.contains(named.curve()) ? named.curve() : -1;
        quote = read.contains(named.quote()) ? named.quote() : -1;
        flag = settings.curve();
        uniform = Stream.of(currency, curve, quote)
                .filter(column -> !plain && column >= 0 && texts(rows, column).size() == 1)
                .toList();
        descriptions = read.stream()
                .mapToInt(Integer::intValue)
                .filter(column -> !plain && column != currency && column != curve && column != quote)
                .filter(column -> describes(rows, column))
                .toArray();
        columns = IntStream.concat(IntStream.of(currency, curve, quote), IntStream.of(descriptions))
                .filter(column -> column >= 0)
                .toArray();
    }

    /** How often each text is in a column; empty if there are too many for descriptions. */
    private static Map<String, Integer> texts(List<Row> rows, int column) {
        Map<String, Integer> counts = new HashMap<>();
        for (Row row : rows) {
            counts.merge(row.text(column), 1, Integer::sum);
            if (counts.size() > MOST_DESCRIPTIONS) {
                return Map.of();
            }
        }
        counts.keySet().removeIf(text -> Cells.isMissing(text) || Numbers.isSmall(text) || Dates.isDate(text));
        return counts;
    }

    /** Most rows have a description, and few a remark. */
    private static boolean describes(List<Row> rows, int column) {
        return 2L
                        * texts(rows, column).values().stream()
                                .mapToInt(Integer::intValue)
                                .sum()
                > rows.size();
    }

    boolean readsAny() {
        return columns.length > 0;
    }

    boolean reads(int column) {
        return IntStream.of(columns).anyMatch(read -> read == column);
    }

    /** The reader, called once for all the rows that agree in these cells and in one more column. */
    <T> Function<Row, T> once(int also, Function<Row, T> reader) {
        Map<List<String>, T> known = new HashMap<>();
        return row -> {
            List<String> cells = new ArrayList<>(columns.length + 1);
            for (int column : columns) {
                cells.add(row.text(column));
            }
            cells.add(row.text(also));
            return known.computeIfAbsent(cells, unused -> reader.apply(row));
        };
    }

    /** What the row says; empty if it holds something other than spot or par rates, or the mapping ignores it. */
    Optional<SeriesLabel> of(Row row) {
        SeriesLabel label = SeriesLabel.UNKNOWN;
        for (int column : columns) {
            if (isIgnored(row.text(column))) {
                return Optional.empty();
            }
            label = label.orElse(mapped(row.text(column)));
        }
        if (!plain
                && label.curve() == null
                && SeriesLabel.isOtherMeasure(row.text(curve))
                && !row.text(curve).equalsIgnoreCase(CurveName.REAL.toString())) {
            return Optional.empty();
        }
        SeriesLabel said = label;
        label = label.orElse(row.read(() -> ofNamedColumns(row, said)));
        for (int column : unmappedDescriptions(row)) {
            if (SeriesLabel.isOtherMeasure(row.text(column))) {
                return Optional.empty();
            }
            SeriesLabel words = SeriesLabel.ofWords(row.text(column));
            label = label.orElse(new SeriesLabel(null, null, null, words.quote(), words.unit()));
        }
        return Optional.of(label);
    }

    /** Records the curve that a row went into. */
    void readAs(Row row, Series series) {
        for (int column : unmappedDescriptions(row)) {
            // A description that spells out the tenor differs within any curve.
            if (Tenors.within(row.text(column)) == null) {
                unmapped.computeIfAbsent(column, unused -> new TreeMap<>())
                        .computeIfAbsent(series.curveName(), unused -> new TreeSet<>())
                        .add(row.text(column));
            }
        }
    }

    /** Says which texts were not understood, and where rows with different descriptions went into one curve. */
    void noteDoubts(String source, Notes notes) {
        unknown.forEach(text -> notes.add(source + ": " + text + " is not known; input.market.columns can name it"));
        unmapped.forEach((column, curves) -> curves.forEach((name, texts) -> {
            if (texts.size() > 1) {
                notes.add(source + ": rows with " + WideHeader.some(texts) + " under "
                        + Cells.quoted(header.text(column)) + " were all read as " + name
                        + "; input.market.columns can name or ignore each");
            }
        }));
    }

    SeriesLabel mapped(String text) {
        return SeriesLabel.mapped(text, mapping);
    }

    boolean isIgnored(String text) {
        return Mappings.IGNORE.equalsIgnoreCase(Mappings.mapped(mapping, text));
    }

    private int[] unmappedDescriptions(Row row) {
        return IntStream.of(descriptions)
                .filter(column -> !row.text(column).isEmpty() && Mappings.mapped(mapping, row.text(column)) == null)
                .toArray();
    }

    private SeriesLabel ofNamedColumns(Row row, SeriesLabel said) {
        return new SeriesLabel(
                said.currency() == null ? cell(row, currency, RowLabels::currency) : null,
                said.curve() == null ? cell(row, curve, this::curve) : null,
                null,
                said.quote() == null ? cell(row, quote, text -> constant(QuoteKind.class, "quote", text)) : null,
                null);
    }

    /** A text that every row has, such as "Swap" or "Mid", need not be understood: the flags then say what it is. */
    private <T> @Nullable T cell(Row row, int column, Function<String, T> reader) {
        try {
            return column < 0 ? null : reader.apply(row.text(column));
        } catch (BadInputException e) {
            if (uniform.contains(column)) {
                unknown.add(Cells.quoted(row.text(column)) + " under " + Cells.quoted(header.text(column)));
                return null;
            }
            throw plain ? e : new BadInputException(e.getMessage() + "; input.market.columns can say what it means", e);
        }
    }

    private static String currency(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        BadInputException.require(
                code.matches("[A-Z]{3}"), "%s is not a currency code such as EUR", Cells.quoted(code));
        return code;
    }

    /** In a user's own table, a grade such as "Ba2" or a name such as "Corporate BBB" will do. */
    private CurveName curve(String text) {
        if (plain) {
            return named(text);
        }
        Rating grade = Ratings.grade(text);
        if (grade != null) {
            return CurveName.of(grade);
        }
        CurveName worded = CurveName.find(text).orElse(SeriesLabel.ofWords(text).curve());
        // The curve of AAA governments, as in "Euro area AAA", is the usual risk-free one.
        if (worded == CurveName.AAA && flag == CurveName.RISK_FREE && uniform.contains(curve)) {
            return CurveName.RISK_FREE;
        }
        return worded == null ? named(text) : worded;
    }

    private static CurveName named(String text) {
        try {
            CurveName curve = SeriesLabel.curveNamed(text);
            return curve == null || text.matches(".*[-+]") ? CurveName.parse(text) : curve;
        } catch (BadInputException e) {
            throw new BadInputException("the curve " + e.getMessage(), e);
        }
    }

    private static <E> E constant(Class<E> type, String name, String text) {
        E constant = SeriesLabel.constant(type.getEnumConstants(), text);
        try {
            return constant == null || text.matches(".*[-+]") ? Labels.parse(type, text) : constant;
        } catch (BadInputException e) {
            throw new BadInputException("the " + name + " " + e.getMessage(), e);
        }
    }
}
