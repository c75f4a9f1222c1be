package dev.headroom.ingest.undertaking;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.NamedColumns;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads projected net outflows: a column {@code year}, a column {@code base}, and one for each stress. */
final class CashFlowFiles {
    private static final String YEAR = "year";
    private static final String BASE = "base";
    private static final Pattern SCALE =
            Pattern.compile(".*\\b(000s?|thousands?|millions?|k|m|mn|mio|tsd|[kmt](eur|usd|gbp|sek|nok|dkk|chf))\\b.*");

    private CashFlowFiles() {}

    static ProjectedFlows read(Path file, String currency, InputSettings input, Notes notes) {
        String unit = "(in)?" + Cells.key(currency) + "$";
        NamedColumns table = NamedColumns.read(
                file,
                List.of(YEAR, BASE),
                ProjectedFlows.STRESSES,
                cell -> Cells.key(cell).replaceFirst(unit, "").replaceFirst("^years$", YEAR),
                input.encoding(),
                notes);
        List<Row> units = table.rows().stream().limit(1).filter(Row::isUnits).toList();
        List<Row> rows = table.rows().subList(units.size(), table.rows().size());
        BadInputException.require(!rows.isEmpty(), "%s has no cash flows; add a row for each year", file);
        for (Row title : Stream.concat(table.sheet().above(table.header()).stream(), units.stream())
                .toList()) {
            if (SCALE.matcher(Cells.words(String.join(" ", title.filled()).replaceAll("\\d[\\d,.' ]*\\d{3}", "")))
                    .matches()) {
                throw title.error("the amounts seem to be in thousands or millions; give them in " + currency
                        + " and remove this line");
            }
        }
        List<Double> years = new ArrayList<>();
        for (Row row : rows) {
            double year = Numbers.small(row, table.column(YEAR), YEAR);
            if (years.contains(year)) {
                notes.add(row, "this year is there already, and the amounts are added up");
            }
            years.add(row.read(() -> ProjectedFlows.requireYear(year)));
        }
        Map<String, List<Double>> amounts = new TreeMap<>();
        List<Integer> all = List.copyOf(table.columns().values());
        table.columns().forEach((name, column) -> {
            if (!name.equals(YEAR)) {
                Numbers numbers = Numbers.ofAmounts(rows, column, all, input.decimalMark());
                // An accountant's format shows zero as a dash.
                amounts.put(
                        name,
                        rows.stream()
                                .map(row -> row.text(column).equals("-") ? 0 : numbers.amount(row, column, name))
                                .toList());
            }
        });
        List<Double> base = Objects.requireNonNull(amounts.remove(BASE));
        if (base.stream().mapToDouble(Double::doubleValue).sum() < 0) {
            notes.add(
                    file
                            + ": the base cash flows add up to less than zero, so they count as an inflow; outflows are positive");
        }
        return new ProjectedFlows(years, base, amounts);
    }
}
