package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.EFFECTIVE_DATE;
import static dev.headroom.ingest.labels.HoldingsField.EXPOSURE;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.RATING;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;
import static dev.headroom.ingest.labels.HoldingsField.TYPE;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.CicCodes;
import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.labels.Scales;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header row of a table of holdings, and which column is which. */
public final class HoldingsHeader {
    /** A unit, a remark in brackets, a field's number, or the word for amounts in the security's own currency. */
    private static final Pattern TRIMMINGS = Pattern.compile(
            "^\\d{1,3}[a-z]?[_ ]|\\([^)]*\\)|\\[[^]]*]|'?000'?s?$|[ _]local$"
                    + "|[ _](in )?(eur|usd|gbp|chf|aud|cad|jpy|nok|sek|dkk|k|tsd|m|mn|mm|mio|thousands?|millions?|bps?|%)\\b.*");

    /** Fields whose column may serve another field too. */
    private static final Set<HoldingsField> SHARED = EnumSet.of(HoldingsField.ISIN, HoldingsField.CUSIP);

    /** Fields that give no position a term, so that either of two such columns will do. */
    private static final Set<HoldingsField> DESCRIPTIVE = EnumSet.of(
            HoldingsField.AS_OF,
            HoldingsField.WEIGHT,
            HoldingsField.NET_ASSETS,
            HoldingsField.COUNTRY,
            HoldingsField.ACCRUED);

    private static final int LEAST_FIELDS = 3;

    private final Sheet sheet;
    private final Row row;
    private final HoldingsInput settings;
    private final Map<HoldingsField, Integer> columns = new EnumMap<>(HoldingsField.class);
    private final List<Integer> ratings = new ArrayList<>();
    private final Map<String, String> kinds = new HashMap<>();
    private final boolean plain;
    private final boolean cicCodes;

    private HoldingsHeader(Sheet sheet, Row row, HoldingsInput settings) {
        this.sheet = sheet;
        this.row = row;
        this.settings = settings;
        List<String> keys = row.cells().stream().map(Cells::key).toList();
        List<String> bareKeys = row.cells().stream()
                .map(name -> Cells.key(
                        TRIMMINGS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("")))
                .toList();
        plain = keys.containsAll(List.of("id", "notional", "couponpct"))
                || (keys.containsAll(List.of("id", "type"))
                        && HoldingsField.labels().containsAll(row.filled())
                        && !keys.contains("price"));
        for (HoldingsField field : HoldingsField.values()) {
            String mapped = settings.columns().get(field.toString());
            int column = mapped == null ? -1 : indexOf(mapped, keys);
            if (column < 0 && !Mappings.IGNORE.equals(mapped)) {
                column = usual(field, keys, bareKeys);
            }
            if (column >= 0) {
                columns.put(field, column);
            }
        }

        cicCodes = Cells.words(name(TYPE)).matches(".*\\bcic\\b.*");
        String mapped = settings.columns().get(RATING.toString());
        for (String name : mapped == null ? new String[0] : mapped.split(",", -1)) {
            Optional.of(indexOf(name, keys)).filter(column -> column >= 0).ifPresent(ratings::add);
        }
        if (ratings.isEmpty() && !Mappings.IGNORE.equals(mapped)) {
            IntStream.range(0, keys.size())
                    .filter(i -> Ratings.isHeader(row.text(i)))
                    .forEach(ratings::add);
        }
    }

    /** The row near the top that names the most fields, if one names enough of them. */
    public static Optional<HoldingsHeader> of(Sheet sheet, HoldingsInput settings) {
        return sheet.top().stream()
                .filter(row -> row.width() >= LEAST_FIELDS)
                .map(row -> new HoldingsHeader(sheet, row, settings))
                .filter(HoldingsHeader::isHeader)
                .max(Comparator.comparingInt(HoldingsHeader::fields));
    }

    private int indexOf(String name, List<String> keys) {
        return row.cells().contains(name) || Cells.key(name).isEmpty()
                ? row.cells().indexOf(name)
                : keys.indexOf(Cells.key(name));
    }

    private int usual(HoldingsField field, List<String> keys, List<String> bareKeys) {
        if ((plain && keys.contains(Cells.key(field.toString())))
                || (field != NOTIONAL
                        && field != HoldingsField.INDEX
                        && row.cells().contains(field.toString())
                        && !isTaken(field, keys))) {
            return keys.indexOf(Cells.key(field.toString()));
        }
        // In others' files these headers mean other things: the date of the report, an amount at risk.
        if (field == EFFECTIVE_DATE || field == EXPOSURE || field == TERMS) {
            return -1;
        }
        for (String name : field.headers()) {
            int column = keys.contains(name) ? keys.indexOf(name) : bareKeys.indexOf(name);
            if (column >= 0
                    && (SHARED.contains(field) || !columns.containsValue(column))
                    && !isOtherMeasure(field, row.text(column))) {
                return column;
            }
        }
        return -1;
    }

    /** A column that is the notional is not also a count of units beside it. */
    private boolean isTaken(HoldingsField field, List<String> keys) {
        return column(NOTIONAL) == keys.indexOf(Cells.key(field.toString()));
    }

    /** Whether what a header has in brackets makes it something else: "Price (dirty)", "Market Value (%)". */
    private static boolean isOtherMeasure(HoldingsField field, String header) {
        return field == PRICE
                ? Cells.words(header).matches(".*\\b(dirty|full|cost|purchase|book)\\b.*")
                : (field == NOTIONAL || field == MARKET_VALUE || field == BASE_VALUE) && header.contains("%");
    }

    private int fields() {
        return (int) columns.values().stream().distinct().count() + ratings.size();
    }

    private boolean isHeader() {
        return fields() >= LEAST_FIELDS && (hasAmounts() || has(MATURITY));
    }

    private boolean hasAmounts() {
        return has(NOTIONAL) || has(MARKET_VALUE) || has(BASE_VALUE) || has(BUY_AMOUNT);
    }

    /** Whether a row further down is itself a header of holdings. */
    boolean isAnotherHeader(Row other) {
        return new HoldingsHeader(sheet, other, settings).isHeader();
    }

    /** Refuses a header that has no amounts, or names something twice. */
    public void requireAmounts() {
        if (!hasAmounts()) {
            throw lacking("no amounts", "Nominal or Par Value", NOTIONAL);
        }
        columns.forEach((field, column) -> {
            if (row.cells().lastIndexOf(row.text(column)) != column && !DESCRIPTIVE.contains(field)) {
                throw row.error("there are two columns " + Cells.quoted(row.text(column)) + "; rename one");
            }
        });
    }

    /** Refuses a header that lacks what every bond needs. */
    public void requireBondTerms() {
        if (!has(MATURITY)) {
            throw lacking("no maturities", "Maturity", MATURITY);
        }
        if (!has(COUPON_PCT)) {
            throw lacking("no coupons", "Coupon", COUPON_PCT);
        }
    }

    private RuntimeException lacking(String what, String header, HoldingsField field) {
        return row.error("the table has " + what + "; add a column " + (plain ? field : header)
                + ", or name the one that has them in input.holdings.columns." + field);
    }

    public Sheet sheet() {
        return sheet;
    }

    public Row row() {
        return row;
    }

    /** Whether this is Headroom's own layout, in which nothing is assumed or left out. */
    public boolean isPlain() {
        return plain;
    }

    public boolean has(HoldingsField field) {
        return columns.containsKey(field);
    }

    /** The column of a field, or -1. */
    public int column(HoldingsField field) {
        return columns.getOrDefault(field, -1);
    }

    /** The columns whose cells show whether the table has decimal points or commas. */
    List<Integer> numberColumns() {
        return Stream.of(NOTIONAL, MARKET_VALUE, BASE_VALUE, COUPON_PCT, PRICE)
                .map(this::column)
                .toList();
    }

    /** Whether a column is that of a field or of a rating. */
    public boolean uses(int column) {
        return columns.containsValue(column) || ratings.contains(column);
    }

    /** Whether the settings name a field's column, which leaves no doubt about what it holds. */
    public boolean isMapped(HoldingsField field) {
        return settings.columns().containsKey(field.toString());
    }

    /** The text of a row's maturity, from its name if the table has no such column; empty if it has none. */
    public String maturity(Row data) {
        return has(MATURITY) || plain ? text(data, MATURITY) : SecurityNames.maturityIn(text(data, NAME));
    }

    /** The first of a row's id, name and issuer. */
    public String label(Row data) {
        return Stream.of(ID, NAME, ISSUER)
                .map(field -> text(data, field))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("unnamed");
    }

    public List<Integer> ratingColumns() {
        return ratings;
    }

    /** The header of a field's column, for a message. */
    public String name(HoldingsField field) {
        return has(field) ? row.text(column(field)) : field.toString();
    }

    /** The text of a field in a row; empty for a mark of a missing value. */
    public String text(Row data, HoldingsField field) {
        String text = data.text(column(field));
        if (field == ID && !plain && text.length() > 2 && text.startsWith("'") && text.endsWith("'")) {
            return text.substring(1, text.length() - 1);
        }
        return Cells.isMissing(text) && !(plain && (field == ID || field == TYPE)) ? "" : text;
    }

    /** The words for a row's type of instrument. */
    public String kind(Row data) {
        String text = text(data, TYPE);
        return kinds.computeIfAbsent(
                text,
                unused -> Cells.words(
                        cicCodes ? CicCodes.describe(text) : text.replaceAll("(?<=[a-z])(?=[A-Z][a-z])", " ")));
    }

    /** The power of ten in which a column of amounts is counted, by its header, a unit beside it or a title. */
    int scale(HoldingsField field) {
        String titles = sheet.above(row).stream()
                .flatMap(title -> title.filled().stream().map(Cells::words))
                .filter(words -> words.matches(".*\\bin ([a-z]{3} )?(thousands|millions|000 ?s?)\\b.*"))
                .map(words -> words.replaceFirst(".*\\b(thousands|millions|000).*", "$1"))
                .collect(Collectors.joining(" "));
        List<Row> above = sheet.above(row);
        String over = above.isEmpty() ? "" : above.get(above.size() - 1).text(column(field));
        String under = sheet.below(row).stream()
                .limit(1)
                .filter(Row::isUnits)
                .map(units -> units.text(column(field)))
                .collect(Collectors.joining());
        return Scales.in(String.join(
                " ; ", name(field).replaceAll("^\\d+[a-z]?[_ ]", ""), Cells.isUnit(over) ? over : "", under, titles));
    }

    /** Which header was taken for which field. */
    public String describe() {
        List<String> uses = new ArrayList<>();
        columns.forEach((field, column) -> {
            if (!SHARED.contains(field)) {
                uses.add(field + " = " + Cells.quoted(row.text(column)));
            }
        });
        ratings.forEach(column -> uses.add(RATING + " = " + Cells.quoted(row.text(column))));
        settings.columns().forEach((field, name) -> {
            if (!name.equals(Mappings.IGNORE)
                    && !name.contains(",")
                    && row.cells().stream().noneMatch(cell -> Cells.key(cell).equals(Cells.key(name)))) {
                uses.add("there is no column '" + name + "' for " + field);
            }
        });
        return String.join(", ", uses);
    }
}
