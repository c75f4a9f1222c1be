package dev.headroom.ingest.holdings;

import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Solvency II's list of assets, S.06.02, whose columns have codes for names. Its table of positions and its table of
 * assets are joined on C0040 into one, under headers that the readers of holdings know.
 */
final class AssetLists {
    private static final String KEY = "C0040";
    private static final String PRICE_OF_PAR = "C0380";
    private static final Pattern CODE = Pattern.compile("(?i)(?<![a-z0-9])C0\\d{3}(?!\\d)");
    private static final Pattern ID_TYPE = Pattern.compile("^([A-Z]{3,6}/)+");
    private static final int LEAST_CODES = 3;

    /** A price of par below this is a share of 1, and above it a percent. */
    private static final double HIGHEST_SHARE = 5;

    private static final Map<String, String> HEADERS = Map.ofEntries(
            Map.entry(KEY, "Asset ID code"),
            Map.entry("C0130", "Quantity"),
            Map.entry("C0140", "Par amount"),
            Map.entry("C0170", "Solvency II amount"),
            Map.entry("C0180", "Accrued interest"),
            Map.entry("C0190", "Item title"),
            Map.entry("C0200", "Issuer name"),
            Map.entry("C0240", "Issuer group"),
            Map.entry("C0270", "Issuer country"),
            Map.entry("C0280", "Currency"),
            Map.entry("C0290", "CIC"),
            Map.entry("C0320", "External rating"),
            Map.entry("C0340", "Credit quality step"),
            Map.entry("C0370", "Unit price"),
            Map.entry(PRICE_OF_PAR, "Price"),
            Map.entry("C0390", "Maturity date"));

    private record Table(Sheet sheet, Row header, List<String> codes, List<Row> rows) {
        String id(Row row) {
            return ID_TYPE.matcher(row.text(codes.indexOf(KEY))).replaceFirst("");
        }

        boolean hasAmounts() {
            return codes.contains("C0170") || codes.contains("C0140");
        }
    }

    private AssetLists() {}

    /** The one table that a list of assets comes to; any other sheets as they are. */
    static List<Sheet> joined(List<Sheet> sheets) {
        List<Table> tables =
                sheets.stream().flatMap(sheet -> tables(sheet).stream()).toList();
        if (tables.isEmpty()) {
            return sheets;
        }
        List<Table> positions = tables.stream().filter(Table::hasAmounts).toList();
        List<Table> assets =
                tables.stream().filter(table -> table.codes().contains("C0290")).toList();
        if (positions.size() != 1 || assets.size() != 1) {
            throw tables.get(0)
                    .header()
                    .error(
                            "a list of assets (S.06.02) needs one table of positions, with C0170, and one of"
                                    + " assets, with C0290; put both in one workbook or file, or name their sheets in input.holdings.sheets");
        }
        return List.of(join(positions.get(0), assets.get(0)));
    }

    private static List<Table> tables(Sheet sheet) {
        List<Table> tables = new ArrayList<>();
        if (sheet.find(AssetLists::isHeader).isPresent()) {
            for (Row row : sheet.rows()) {
                if (isHeader(row)) {
                    tables.add(new Table(sheet, row, codes(row), new ArrayList<>()));
                } else if (!tables.isEmpty()) {
                    tables.get(tables.size() - 1).rows().add(row);
                }
            }
        }
        return tables;
    }

    private static boolean isHeader(Row row) {
        return row.cells().stream()
                        .anyMatch(cell -> cell.toUpperCase(Locale.ROOT).contains(KEY))
                && codes(row).stream().filter(code -> !code.isEmpty()).count() >= LEAST_CODES;
    }

    private static List<String> codes(Row header) {
        return header.cells().stream()
                .map(cell -> CODE.matcher(cell)
                        .results()
                        .findFirst()
                        .map(code -> code.group().toUpperCase(Locale.ROOT))
                        .orElse(""))
                .toList();
    }

    private static Sheet join(Table positions, Table assets) {
        boolean separate = !positions.header().equals(assets.header());
        Map<String, Row> byId = new HashMap<>();
        assets.rows().forEach(row -> byId.putIfAbsent(assets.id(row), row));
        List<String> codes = new ArrayList<>(positions.codes());
        if (separate) {
            assets.codes().forEach(code -> codes.add(codes.contains(code) ? "" : code));
        }
        List<Row> rows = new ArrayList<>(positions.sheet().above(positions.header()).stream()
                .filter(title -> title.filled().size() < LEAST_CODES)
                .toList());
        rows.add(positions
                .header()
                .withCells(codes.stream()
                        .map(code -> HEADERS.containsKey(code) ? HEADERS.get(code) + " (" + code + ")" : code)
                        .toList()));
        for (Row position : positions.rows()) {
            // The names of the next table's columns may stand above their codes.
            if (position.filled().stream().anyMatch(Numbers::isAmount)) {
                Row asset = separate ? byId.get(positions.id(position)) : null;
                Row row = asset == null
                        ? position
                        : position.joined(positions.codes().size(), asset);
                rows.add(inPercent(row.with(codes.indexOf(KEY), positions.id(position)), codes.indexOf(PRICE_OF_PAR)));
            }
        }
        return new Sheet(positions.sheet().source(), positions.sheet().name(), rows);
    }

    private static Row inPercent(Row row, int column) {
        String text = row.text(column);
        if (!Numbers.isSmall(text) || Numbers.isPercent(text)) {
            return row;
        }
        double share = Numbers.small(row, column, PRICE_OF_PAR);
        return share < HIGHEST_SHARE
                ? row.with(column, BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%")
                : row;
    }
}
