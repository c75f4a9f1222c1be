package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.AS_OF;
import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NET_ASSETS;
import static dev.headroom.ingest.labels.HoldingsField.PORTFOLIO;
import static dev.headroom.ingest.labels.HoldingsField.PORTFOLIO_NAME;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.BadInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a list of holdings says of itself: whose it is, its date and its total. */
final class FileFacts {
    private static final Pattern DATE_LABEL =
            Pattern.compile("(?i)\\b(?:as[ _-]?(?:of|at|on)(?: date)?|dated?|stichtag|per|stand|zum"
                    + "|au|al|op|(?:holdings|positions|portfolio|valuation|assets) (?:at|on))\\b[ :,]*");
    private static final Pattern OTHER_DATE =
            Pattern.compile("\\b(inception|launch|print\\w*|run|creat\\w+|generated|download\\w*|auflage\\w*)\\b");
    private static final Pattern WHOLE =
            Pattern.compile("(grand )?total( (net )?(assets|portfolio|fund|holdings|investments))?"
                    + "|(portfolio|fund) total|net assets?( value)?( of (the )?fund)?|totale|totaal|summe|gesamt\\w*");
    private static final int SHOWN = 12;
    private static final int DATE_WORDS = 4;
    private static final double ROUNDING = 0.005;

    private final HoldingsHeader header;
    private final InputSettings settings;

    FileFacts(HoldingsHeader header, InputSettings settings) {
        this.header = header;
        this.settings = settings;
    }

    /** The rows of the one fund and the one date that are to be read. */
    List<Row> chosen(List<Row> rows, Ledger ledger) {
        if (header.isPlain() && settings.holdings().portfolio() == null) {
            return rows;
        }
        return ofOneDate(ofOneFund(rows, ledger), ledger);
    }

    private List<Row> ofOneFund(List<Row> rows, Ledger ledger) {
        HoldingsField field = header.has(PORTFOLIO) ? PORTFOLIO : PORTFOLIO_NAME;
        SortedMap<String, String> funds = new TreeMap<>();
        rows.stream()
                .filter(this::namesHolding)
                .forEach(row -> funds.putIfAbsent(header.text(row, field), header.text(row, PORTFOLIO_NAME)));
        funds.remove("");
        String wanted = Objects.requireNonNullElse(settings.holdings().portfolio(), "");
        if (funds.isEmpty() || (funds.size() == 1 && wanted.isEmpty())) {
            return rows;
        }
        List<String> matches = funds.keySet().stream()
                .filter(id ->
                        !wanted.isEmpty() && (id.equalsIgnoreCase(wanted) || wanted.equalsIgnoreCase(funds.get(id))))
                .toList();
        if (matches.size() != 1) {
            throw header.row()
                    .error("the table holds the portfolios "
                            + some(funds.entrySet().stream()
                                    .map(fund -> fund.getKey()
                                            + (field == PORTFOLIO
                                                            && !fund.getValue().isEmpty()
                                                    ? " (" + fund.getValue() + ")"
                                                    : ""))
                                    .toList())
                            + "; name one in input.holdings.portfolio, or set input.holdings.columns." + field
                            + " to ignore to add them up");
        }
        return kept(rows, field, matches.get(0)::equals, "of another portfolio", ledger);
    }

    /** A history of holdings has each security on several dates, and must not be added up. */
    private List<Row> ofOneDate(List<Row> rows, Ledger ledger) {
        Map<String, Row> dates = dateCells(rows);
        LocalDate wanted = settings.holdings().date();
        if (dates.size() < 2 || (wanted == null && !isHistory(rows))) {
            return rows;
        }
        Dates reader = new Dates(rows, header.column(AS_OF), Dates.Era.HISTORY, settings.dateOrder());
        Set<String> texts = new HashSet<>();
        dates.forEach((text, row) -> {
            if (wanted != null && reader.read(row, header.name(AS_OF)).equals(wanted)) {
                texts.add(text);
            }
        });
        if (texts.isEmpty()) {
            throw header.row()
                    .error(
                            "the table has holdings on the dates " + some(List.copyOf(dates.keySet()))
                                    + "; name one in input.holdings.date, or set input.holdings.columns.as_of to ignore to add them up");
        }
        return kept(rows, AS_OF, texts::contains, "of another date", ledger);
    }

    private boolean isHistory(List<Row> rows) {
        Map<String, String> seen = new HashMap<>();
        long again = rows.stream()
                .filter(row -> Dates.isDate(header.text(row, AS_OF)))
                .filter(row -> !seen.computeIfAbsent(
                                header.label(row) + header.maturity(row), key -> header.text(row, AS_OF))
                        .equals(header.text(row, AS_OF)))
                .count();
        return 4 * again > rows.size() && !header.isPlain();
    }

    private List<Row> kept(
            List<Row> rows, HoldingsField field, Predicate<String> isWanted, String reason, Ledger ledger) {
        List<Row> kept = new ArrayList<>();
        boolean wanted = true;
        for (Row row : rows) {
            // A row that names none, such as a total, belongs with the one above it.
            if (!header.text(row, field).isEmpty() && namesHolding(row)) {
                wanted = isWanted.test(header.text(row, field));
            }
            if (wanted) {
                kept.add(row);
            } else {
                ledger.pass(row, reason);
            }
        }
        return kept;
    }

    private boolean namesHolding(Row row) {
        return row.filled().size() > 2
                && !row.repeats(header.row())
                && Stream.of(ID, NAME, ISSUER)
                        .anyMatch(field -> !header.text(row, field).isEmpty());
    }

    private Map<String, Row> dateCells(List<Row> rows) {
        Map<String, Row> dates = new TreeMap<>();
        rows.forEach(row -> dates.putIfAbsent(header.text(row, AS_OF), row));
        dates.keySet().removeIf(text -> !Dates.isDate(text));
        return dates;
    }

    /** The date that a column gives to every row, or else that of a title; null if there is none. */
    @Nullable
    LocalDate date(List<Row> rows, RowValues values, Notes notes) {
        Map<String, Row> dates = dateCells(rows);
        if (dates.size() == 1) {
            Map.Entry<String, Row> only = dates.entrySet().iterator().next();
            return read(only.getValue(), only.getKey(), values, notes);
        }
        for (Row title : header.sheet().above(header.row())) {
            String text = dateIn(String.join(" ", title.filled()));
            if (!text.isEmpty()) {
                return read(title, text, values, notes);
            }
        }
        return null;
    }

    /** The date after a word such as "as of", or at the end of a title. */
    private static String dateIn(String title) {
        if (OTHER_DATE.matcher(Cells.words(title)).find() || title.length() > 300) {
            return "";
        }
        List<String> starts = DATE_LABEL
                .matcher(title)
                .results()
                .map(label -> title.substring(label.end()))
                .toList();
        for (String start : starts) {
            List<String> words = List.of(start.split(" +", -1));
            for (int count = Math.min(DATE_WORDS, words.size()); count > 0; count--) {
                String text = String.join(" ", words.subList(0, count)).replaceAll("^\"|[\".,;)]$", "");
                if (Dates.isDate(text)) {
                    return text;
                }
            }
        }
        return SecurityNames.maturityIn(title);
    }

    private static @Nullable LocalDate read(Row row, String text, RowValues values, Notes notes) {
        Row cell = row.withCells(List.of(text));
        try {
            return new Dates(List.of(cell), 0, Dates.Era.HISTORY, values.dateOrder()).read(cell, "the file's date");
        } catch (BadInputException e) {
            notes.add("warning: " + e.getMessage());
            return null;
        }
    }

    /** The total row that the holdings add up to; failing that, the one for the whole, or the net asset value. */
    @Nullable
    Double total(List<Row> totals, List<Row> holdings, RowValues values) {
        HoldingsField field = header.has(BASE_VALUE) ? BASE_VALUE : MARKET_VALUE;
        double sum = holdings.stream()
                .mapToDouble(row -> Objects.requireNonNullElse(values.ifReadable(row, field), 0.0))
                .sum();
        Double whole = null;
        for (Row row : totals) {
            Double total = values.ifReadable(row, field);
            if (total != null && Math.abs(total - sum) <= ROUNDING * Math.abs(sum)) {
                return total;
            }
            whole = total != null
                            && WHOLE.matcher(Cells.words(row.filled().get(0))).matches()
                    ? total
                    : whole;
        }
        long labelled = totals.stream()
                .filter(row -> Cells.key(row.filled().get(0)).equals("total"))
                .count();
        if (whole != null && labelled <= 1) {
            return whole;
        }
        List<Double> netAssets = holdings.stream()
                .map(row -> values.ifReadable(row, NET_ASSETS))
                .distinct()
                .toList();
        return netAssets.size() == 1 ? netAssets.get(0) : null;
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(SHOWN, names.size())))
                + (names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more" : "");
    }
}
