package dev.headroom.ingest.holdings;

import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the columns of a table that are not read, and warns of those that bear on value or risk. */
final class UnusedColumns {
    private static final Pattern TERMS_OF_RISK =
            Pattern.compile("\\b(put\\w*|call\\w*|sink\\w*|amorti[sz]\\w+|redemption|prepay\\w*"
                    + "|factor|index\\w*|inflation|cpi|conver[st]\\w+|strike|step ?up|floor|cap|reset|hedge\\w*|fx|exchange rate|seniority"
                    + "|subordinat\\w+|rank|guarant\\w+|collateral\\w*|margin|spread|recovery|lgd|default\\w*|delta|leverage|multiplier"
                    + "|contract size|option\\w*|units|quantity|nominal|notional|par|face|coupon|maturity|price|market value|rating"
                    + "|kundig\\w+|tilgung\\w*|nachrang\\w*|wandl\\w+|devisenkurs|remboursement|amortissement)\\b");

    /** What is worked out from the terms, or is about the past or the bookkeeping. */
    private static final Pattern DERIVED =
            Pattern.compile("\\b(yields?|ytm|ytw|duration|convexity|oas|z spread|dv01|weight\\w*"
                    + "|cost|book|purchase|acquisition|change|prior|previous|source|agency|esg|percent\\w*|market cap|(price|rating) date"
                    + "|next coupon|(years|days|time) to|to maturity|issue price|notional value)\\b");

    private static final Pattern NEUTRAL = Pattern.compile("(?i)[01]([.,]0*)?%?|n|no|false|nein|non");
    private static final int SHOWN = 20;

    private UnusedColumns() {}

    static void report(HoldingsHeader header, List<Row> rows, Ledger ledger) {
        List<String> bearing = new ArrayList<>();
        for (int column = 0; column < header.row().width(); column++) {
            String name = header.row().text(column);
            if (!name.isEmpty() && !header.uses(column)) {
                ledger.unused(name);
                String words = Cells.words(name.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
                if (TERMS_OF_RISK.matcher(words).find()
                        && !DERIVED.matcher(words).find()
                        && saysSomething(rows, column)) {
                    bearing.add(Cells.quoted(name));
                }
            }
        }
        if (!bearing.isEmpty()) {
            ledger.warn("Columns that may bear on value or risk were not used: "
                    + bearing.stream().sorted().limit(SHOWN).collect(Collectors.joining(", "))
                    + (bearing.size() > SHOWN ? " and others" : ""));
        }
    }

    private static boolean saysSomething(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.text(column))
                .anyMatch(
                        text -> !Cells.isMissing(text) && !NEUTRAL.matcher(text).matches());
    }
}
