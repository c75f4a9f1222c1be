package dev.headroom.ingest.writing;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.headroom.ingest.MarketTables;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a portfolio in the plain layout, with a file beside it for each fund and each set of terms. */
public final class PortfolioWriter {
    /** The columns that every portfolio file has. Any other is written only if a row needs it. The type leads,
     * since a line that started with an id such as "* Cash" would be read as a footnote. */
    private static final List<String> FIRST_COLUMNS =
            List.of("type", "id", "issuer", "rating", "currency", "notional", "coupon_pct", "frequency", "maturity");

    private final Map<String, String> files = new LinkedHashMap<>();
    private final Map<Map<String, String>, String> termsFiles = new HashMap<>();
    private final String stem;
    private int funds;

    private PortfolioWriter(String stem) {
        this.stem = stem;
    }

    /** The text of each file by its name. The portfolio's own is {@code STEM.csv}, and the others start with the stem. */
    public static Map<String, String> files(Portfolio portfolio, String stem) {
        PortfolioWriter writer = new PortfolioWriter(stem);
        writer.write(stem + ".csv", portfolio.positions());
        return writer.files;
    }

    /** Keys and values as YAML that reads back as the same texts. */
    public static String yaml(Map<String, String> values) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(values)
                .forEach((key, value) -> text.append(scalar(key))
                        .append(": ")
                        .append(scalar(value))
                        .append('\n'));
        return text.toString();
    }

    private void write(String name, List<Position> positions) {
        List<Map<String, String>> rows = new ArrayList<>();
        Map<FundShare, List<Position>> held = new LinkedHashMap<>();
        for (Position position : positions) {
            if (position.funds().isEmpty()) {
                rows.add(row(position));
            } else {
                held.computeIfAbsent(position.funds().get(0), fund -> new ArrayList<>())
                        .add(withinFund(position));
            }
        }
        held.forEach((fund, holdings) -> {
            funds++;
            String file = stem + "-fund-" + funds + ".csv";
            write(file, holdings);
            rows.add(Map.of(
                    "id",
                    fund.id(),
                    "type",
                    "fund",
                    "currency",
                    fund.currency(),
                    "market_value",
                    text(fund.marketValue()),
                    "terms",
                    file));
        });
        Set<String> columns = new LinkedHashSet<>(FIRST_COLUMNS);
        rows.forEach(row -> new TreeMap<>(row).forEach((column, cell) -> {
            if (!cell.isEmpty()) {
                columns.add(column);
            }
        }));
        StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
        for (Map<String, String> row : rows) {
            text.append(columns.stream()
                    .map(column -> cell(row.getOrDefault(column, "")))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        files.put(name, text.toString());
    }

    /** A holding as its outermost fund's own file has it. */
    private static Position withinFund(Position position) {
        String prefix = position.funds().get(0).id() + "/";
        return position.toBuilder()
                .id(position.id().startsWith(prefix) ? position.id().substring(prefix.length()) : position.id())
                .funds(position.funds().subList(1, position.funds().size()))
                .build();
    }

    private Map<String, String> row(Position position) {
        Map<String, @Nullable Object> values = new HashMap<>();
        values.put("id", position.id());
        values.put("type", position.type());
        values.put("issuer", position.issuer());
        values.put("rating", position.rating());
        values.put("currency", position.currency());
        values.put("notional", position.notional());
        values.put("coupon_pct", position.couponPct());
        values.put("frequency", position.frequency());
        values.put("maturity", position.maturity());
        values.put("price", position.price());
        values.put("day_count", position.dayCount());
        values.put(
                "effective_date",
                position.effectiveTerm() == null ? position.effectiveDate() : position.effectiveTerm());
        values.put("exposure", position.exposure());
        values.put("terms", position.terms().isEmpty() ? "" : termsFile(position.terms()));
        values.put("sector", position.sector());
        values.put("country", position.country());
        values.put("market_value", position.marketValue());
        values.put("value_date", position.valueDate());
        values.put("index", position.index());
        values.put("base_index", position.baseIndex());
        values.put("first_coupon_date", position.firstCouponDate());
        values.put("last_coupon_date", position.lastCouponDate());
        values.put("end_of_month", position.endOfMonth());
        values.put("redemptions", pairs(position.redemptions()));
        values.put("calls", pairs(position.calls()));
        values.put("fixing_pct", position.fixingPct());
        values.put("float_frequency", position.floatFrequency());
        values.put("option_type", position.optionType());
        values.put("strike", position.strike());
        values.put("recoverable", position.recoverable());
        Map<String, String> row = new HashMap<>();
        values.forEach((column, value) -> row.put(column, text(value)));
        return row;
    }

    private String termsFile(Map<String, String> terms) {
        String name = termsFiles.getOrDefault(terms, stem + "-terms-" + (termsFiles.size() + 1) + ".yaml");
        termsFiles.put(terms, name);
        files.put(name, yaml(terms));
        return name;
    }

    private static String pairs(List<DatedAmount> amounts) {
        return amounts.stream()
                .map(amount -> amount.date() + ":" + text(amount.pct()))
                .collect(Collectors.joining(" "));
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value instanceof Double number ? MarketTables.digits(number) : value.toString();
    }

    private static String cell(String text) {
        return text.matches("[^,;|\"\\t\\r\\n]*") ? text : "\"" + text.replace("\"", "\"\"") + "\"";
    }

    private static String scalar(String text) {
        return text.matches("[\\w.]+") && !text.equalsIgnoreCase("null")
                ? text
                : "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
