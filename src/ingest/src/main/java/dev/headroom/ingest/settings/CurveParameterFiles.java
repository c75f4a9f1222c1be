package dev.headroom.ingest.settings;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.NamedColumns;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.capital.discounting.DatedParameters;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the regulatory curves' parameters by date and currency, such as each month's volatility adjustment. */
final class CurveParameterFiles {
    private CurveParameterFiles() {}

    /** The rows as the setting {@code solvency.parameters} has them. A blank cell leaves its parameter to the settings. */
    static String read(Path file, Notes notes) {
        NamedColumns table =
                NamedColumns.read(file, List.of("date", "currency"), DatedParameters.NAMES, Cells::key, null, notes);
        Dates dates = new Dates(table.rows(), table.column("date"), Dates.Era.HISTORY, null);
        Map<String, DatedParameters> rows = new TreeMap<>();
        for (Row row : table.rows()) {
            Map<String, String> values = new TreeMap<>();
            for (String name : DatedParameters.NAMES) {
                String text = row.text(table.column(name));
                if (!Cells.isMissing(text)) {
                    double number = Numbers.small(row, table.column(name), name);
                    values.put(
                            name,
                            BigDecimal.valueOf(Numbers.shift(number, Numbers.isPercent(text) ? -2 : 0))
                                    .stripTrailingZeros()
                                    .toPlainString());
                }
            }
            LocalDate date = dates.read(row, "date");
            String currency = row.text(table.column("currency")).toUpperCase(Locale.ROOT);
            if (rows.put(date + " " + currency, row.read(() -> new DatedParameters(date, currency, values))) != null) {
                throw row.error("this date and currency are given twice; keep one row");
            }
        }
        return rows.values().stream().map(DatedParameters::toString).collect(Collectors.joining(","));
    }
}
