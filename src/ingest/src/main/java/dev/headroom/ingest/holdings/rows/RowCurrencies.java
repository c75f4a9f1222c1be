package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.BASE_CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.SELL_CURRENCY;

import dev.headroom.ingest.holdings.names.Governments;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.Currencies;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The currency of each row of a table of holdings. */
public final class RowCurrencies {
    private final HoldingsHeader header;
    private final String ofTable;
    private final @Nullable String given;

    /** {@code given} is the currency of the settings, which says whose dollar a bare sign is. */
    public RowCurrencies(HoldingsHeader header, List<Row> rows, @Nullable String given) {
        this.header = header;
        this.given = given;
        String named = Currencies.within(header.name(NOTIONAL));
        named = named == null ? base(header, rows) : named;
        named = named == null ? Currencies.within(header.name(MARKET_VALUE)) : named;
        boolean treasuries = given == null
                && 2
                                * rows.stream()
                                        .filter(row -> Governments.isUsTreasury(header.text(row, HoldingsField.ID)))
                                        .count()
                        > rows.size();
        ofTable = named != null ? named : treasuries ? "USD" : "";
    }

    /** The one currency that a column gives to the whole portfolio, or null. */
    public static @Nullable String base(HoldingsHeader header, List<Row> rows) {
        List<String> texts = rows.stream()
                .map(row -> header.text(row, BASE_CURRENCY))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return texts.size() == 1 ? Currencies.of(texts.get(0)) : null;
    }

    public static String code(Row row, String text) {
        String code = Currencies.of(text);
        if (code == null) {
            throw row.error("the currency " + Cells.quoted(text) + " is not a code such as EUR"
                    + (text.equals("$") ? "; say whose dollar it is with --currency" : ""));
        }
        return code;
    }

    /** By the row's own cell, or by a header such as "Nominal (EUR)"; empty if neither says. */
    public String of(Row row) {
        String text = header.text(row, header.text(row, SELL_CURRENCY).isEmpty() ? CURRENCY : SELL_CURRENCY);
        if (text.isEmpty()) {
            return header.has(CURRENCY) ? "" : ofTable;
        }
        return text.equals("$") && given != null && given.endsWith("D") ? given : code(row, text);
    }

    /** The same for a row that is left out, whose cell need not be right. */
    public String ifReadable(Row row) {
        return Objects.requireNonNullElse(
                Currencies.of(header.text(row, CURRENCY)), header.has(CURRENCY) ? "" : ofTable);
    }

    /** Currencies under a header that is not known would otherwise all pass for the portfolio's. */
    public void requireNoOther(Collection<Row> rows, String currency) {
        if (header.has(CURRENCY) || header.isMapped(CURRENCY)) {
            return;
        }
        Row names = header.row();
        for (int column = 0; column < names.width(); column++) {
            SortedSet<String> codes = new TreeSet<>();
            for (Row row : rows) {
                codes.add(row.text(column).toUpperCase(Locale.ROOT));
            }
            codes.removeIf(code -> code.equals(currency) || Cells.isMissing(code));
            if (!header.uses(column) && !codes.isEmpty() && codes.stream().allMatch(Countries::isCurrency)) {
                throw names.error("the column " + Cells.quoted(names.text(column)) + " holds " + codes.first()
                        + ", but the portfolio is taken to be in " + currency + "; name the column of the positions'"
                        + " currencies in input.holdings.columns.currency, or set that to ignore");
            }
        }
    }
}
