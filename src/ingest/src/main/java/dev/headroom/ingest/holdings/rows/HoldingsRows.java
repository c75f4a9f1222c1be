package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.CURRENT_FACE;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.TYPE;

import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the holdings under a header from the headings, totals and footnotes among them. */
public final class HoldingsRows {
    public static final String TOTAL = "a total";
    private static final String HEADING = "a heading or a footnote";

    /** A total's label with no word in it that could be a name. */
    private static final Pattern BARE_TOTAL = Pattern.compile(
            "(?:(?:sub|grand|(sub)?totals?|totale|totaal|summe|gesamt\\w*|sum"
                    + "|net|assets?|value|average|weighted|mean|median|min(imum)?|max(imum)?|portfolio|fund|holdings|investments?"
                    + "|securities|bonds?|fixed|income|cash|equity|equities|deposits|of|in|other|market|[a-z]{3}|\\d+)(?: |$))+");

    /** A subtotal is looked for among the sums since this many earlier headings and totals. */
    private static final int SECTIONS = 50;

    private static final double ROUNDING = 1e-3;

    private final HoldingsHeader header;
    private final RowValues values;
    private final Deque<Double> sectionStarts = new ArrayDeque<>();
    private double sum;

    public HoldingsRows(RowValues values) {
        this.header = values.header();
        this.values = values;
    }

    /** Why a row is no holding; empty if it is one. Rows are given in the file's order. */
    public String whyNoHolding(Row row) {
        String reason = reason(row);
        if (reason.isEmpty()) {
            row.requireWithin(header.row().width());
            sum += header.isPlain() ? 0 : amount(row);
        } else {
            sectionStarts.addFirst(sum);
            if (sectionStarts.size() > SECTIONS) {
                sectionStarts.removeLast();
            }
        }
        return reason;
    }

    private String reason(Row row) {
        boolean amount = Stream.of(NOTIONAL, MARKET_VALUE, BASE_VALUE, CURRENT_FACE, BUY_AMOUNT)
                .anyMatch(field -> hasDigit(row, field));
        boolean dated = hasDigit(row, MATURITY);
        boolean several = row.filled().size() > 1;
        boolean typed = several && PositionTypes.named(header.text(row, TYPE)) != null;
        if (row.repeats(header.row()) || row.isUnits()) {
            return "a header";
        }
        if (!amount && !dated && header.isAnotherHeader(row)) {
            throw row.error("a second table with other columns starts here; give it the columns of the first");
        }
        if (row.isComment() && !(amount && isMarkedHolding(row, dated))) {
            return HEADING;
        }
        if (!hasMaturity(row) && !(typed && header.isPlain()) && isTotal(row)) {
            return TOTAL;
        }
        if (!(typed && header.isPlain()) && !(several && (amount || dated || hasDigit(row, COUPON_PCT)))) {
            if (header.isPlain() && isAmongData(row)) {
                throw row.error("this is not a position; complete the row, or start it with # to leave it out");
            }
            return amount && row.filled().get(0).matches("[^\\p{L}]+") ? TOTAL : HEADING;
        }
        boolean named = Stream.of(ID, ISSUER, NAME, TYPE)
                .anyMatch(field -> !header.text(row, field).isEmpty());
        return dated || named ? "" : TOTAL;
    }

    /** Whether a row that opens as a footnote does is a holding with a footnote's mark before its name. */
    private boolean isMarkedHolding(Row row, boolean dated) {
        String first = row.filled().get(0);
        if (dated) {
            return !first.startsWith("# ");
        }
        return !header.isPlain() && !first.startsWith("#") && amount(row) != 0;
    }

    /** "Total Return Bank deposit" is no total, unless it is the sum of some rows above it. */
    private boolean isTotal(Row row) {
        String name = Cells.words(header.text(row, NAME));
        if (!row.isTotal() && !name.matches("(sub ?|grand )?total\\b.*")) {
            return false;
        }
        String label = row.isTotal() ? Cells.words(row.filled().get(0)) : name;
        if (header.isPlain() || amount(row) == 0) {
            return true;
        }
        if (header.text(row, ID).matches("[A-Z0-9]{7,12}") && hasDigit(row, ID)) {
            return false;
        }
        boolean described = !header.text(row, CURRENCY).isEmpty()
                || !header.text(row, PRICE).isEmpty()
                || label.matches(".*\\b(deposit|account)\\b.*");
        return !described
                || isSum(amount(row))
                || (label.length() < 60 && BARE_TOTAL.matcher(label).matches());
    }

    private boolean isSum(double amount) {
        return Stream.concat(Stream.of(0.0), sectionStarts.stream())
                .anyMatch(start -> Math.abs(sum - start - amount) <= ROUNDING * Math.abs(amount));
    }

    private double amount(Row row) {
        return Stream.of(BASE_VALUE, MARKET_VALUE, NOTIONAL)
                .map(field -> values.ifReadable(row, field))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
    }

    /** In the plain layout, only words after the last position pass for a footnote. */
    private boolean isAmongData(Row row) {
        return !row.filled().get(0).contains(" ")
                || header.sheet().below(row).stream().anyMatch(later -> hasDigit(later, MATURITY));
    }

    /** A total may have an average in its place, which is a bare number. */
    private boolean hasMaturity(Row row) {
        return hasDigit(row, MATURITY)
                && (!header.text(row, MATURITY).matches("\\d{1,2}([.,]\\d+)?")
                        || Tenors.unitIn(header.name(MATURITY)) != null);
    }

    private boolean hasDigit(Row row, HoldingsField field) {
        return header.text(row, field).chars().anyMatch(Character::isDigit);
    }
}
