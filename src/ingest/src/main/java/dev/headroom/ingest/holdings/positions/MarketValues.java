package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.WEIGHT;

import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.RowCurrencies;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.labels.Currencies;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.StatedValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The market values that a table states, and the currency that they are in.
 *
 * <p>A list in several currencies gives each value in the holding's own, or all in the portfolio's. If no header says
 * which, the numbers do: values in one currency fit the amounts and prices only in that one, and are in proportion to
 * the weights in all.
 */
public final class MarketValues {
    /** How far accrued interest can take a value from the amount times the price. */
    private static final double ACCRUAL = 1.06;

    private static final double ROUNDED_WEIGHTS = 1.03;
    private static final String LOCAL = "";

    private final HoldingsHeader header;
    private final RowValues values;
    private final Function<Row, String> currencies;
    private final Map<String, Double> bondFits;
    private final String base;
    private final HoldingsField baseField;

    /** {@code likely} is the currency of values that are known to be in one, where nothing says which. */
    public MarketValues(
            RowValues values,
            Map<Row, PositionType> types,
            Function<Row, String> currencies,
            @Nullable String setting,
            String likely,
            Notes notes) {
        this.header = values.header();
        this.values = values;
        this.currencies = currencies;
        baseField = header.has(BASE_VALUE) ? BASE_VALUE : MARKET_VALUE;
        bondFits = fits(types, PositionType.BOND);
        if (header.isPlain() || !header.has(baseField)) {
            base = LOCAL;
        } else {
            base = setting == null ? base(types, likely) : setting.equals("LOCAL") ? LOCAL : setting;
        }
        if (header.has(baseField)
                && types.keySet().stream().map(currencies).anyMatch(own -> !own.equals(base.isEmpty() ? likely : base))
                && !header.isPlain()) {
            notes.add(header.sheet().source() + ": " + Cells.quoted(header.name(baseField)) + " was read in "
                    + (base.isEmpty() ? "each holding's own currency" : base)
                    + "; input.holdings.valueCurrency changes that");
        }
    }

    private String base(Map<Row, PositionType> types, String likely) {
        List<Row> rows = List.copyOf(types.keySet());
        String name = header.name(baseField);
        if (Cells.words(name).matches(".*\\b(local|quotation|original)\\b.*")) {
            return LOCAL;
        }
        String named = Optional.ofNullable(Currencies.within(name)).orElseGet(() -> RowCurrencies.base(header, rows));
        if (named != null) {
            return named;
        }
        List<String> held = rows.stream().map(currencies).distinct().toList();
        if (held.size() == 1) {
            return held.get(0);
        }
        Optional<String> fitting = onlyFitting(bondFits).or(() -> onlyFitting(fits(types, PositionType.CASH)));
        if (fitting.isPresent() || baseField == BASE_VALUE || Cells.words(name).contains("base")) {
            return fitting.orElse(likely);
        }
        if (followWeights(rows)
                || (bondFits.size() > 1 && bondFits.values().stream().noneMatch(MarketValues::isNearOne))) {
            throw header.row()
                    .error("the values under " + Cells.quoted(name) + " seem to be in one currency, though the"
                            + " holdings are in several; set input.holdings.valueCurrency to its code, or to local");
        }
        return LOCAL;
    }

    /** For each currency, the median of the value over the amount, times the price for a bond. */
    private Map<String, Double> fits(Map<Row, PositionType> types, PositionType wanted) {
        Map<String, List<Double>> ratios = new TreeMap<>();
        types.forEach((row, type) -> {
            Double value = type == wanted ? values.ifReadable(row, baseField) : null;
            Double amount = value == null ? null : values.ifReadable(row, NOTIONAL);
            Double price = type == PositionType.CASH ? Double.valueOf(100) : values.ifReadable(row, PRICE);
            if (value != null && amount != null && price != null && amount * price * value != 0) {
                ratios.computeIfAbsent(currencies.apply(row), key -> new ArrayList<>())
                        .add(Math.abs(100 * value / (amount * price)));
            }
        });
        Map<String, Double> fits = new TreeMap<>();
        ratios.forEach((currency, all) -> fits.put(currency, median(all)));
        return fits;
    }

    static double median(List<Double> numbers) {
        return numbers.stream().sorted().toList().get(numbers.size() / 2);
    }

    /** The currency whose values fit, if those of at least half do not. */
    private static Optional<String> onlyFitting(Map<String, Double> fits) {
        List<Map.Entry<String, Double>> near = fits.entrySet().stream()
                .filter(fit -> isNearOne(fit.getValue()))
                .toList();
        return 2 * near.size() > fits.size()
                ? Optional.empty()
                : near.stream()
                        .min(Comparator.comparingDouble(fit -> Math.abs(fit.getValue() - 1)))
                        .map(Map.Entry::getKey);
    }

    private static boolean isNearOne(double fit) {
        return fit > 0.98 && fit < ACCRUAL;
    }

    private boolean followWeights(List<Row> rows) {
        Map<String, double[]> sums = new HashMap<>();
        for (Row row : rows) {
            Double value = values.ifReadable(row, baseField);
            Double weight = values.ifReadable(row, WEIGHT);
            if (value != null && weight != null) {
                double[] sum = sums.computeIfAbsent(currencies.apply(row), key -> new double[2]);
                sum[0] += Math.abs(value);
                sum[1] += Math.abs(weight);
            }
        }
        double[] perWeight = sums.values().stream()
                .sorted(Comparator.comparingDouble(sum -> -sum[1]))
                .limit(2)
                .mapToDouble(sum -> sum[0] / sum[1])
                .sorted()
                .toArray();
        return perWeight.length == 2 && perWeight[1] < ROUNDED_WEIGHTS * perWeight[0];
    }

    /** The value that the row states, in the portfolio's currency if it is given in that. */
    @Nullable
    public StatedValue stated(Row row) {
        Double common = base.isEmpty() ? null : values.ifReadable(row, baseField);
        if (common != null) {
            return new StatedValue(common, base);
        }
        Double own = values.ifReadable(row, MARKET_VALUE);
        own = own == null ? values.ifReadable(row, BASE_VALUE) : own;
        return own == null ? null : new StatedValue(own, currencies.apply(row));
    }

    /** The value in the holding's own currency, if the row gives that. */
    @Nullable
    Double local(Row row) {
        HoldingsField field = localField(row);
        return field == baseField && isForeign(row) ? null : values.amount(row, field);
    }

    /** Whether that value is known to include accrued interest. */
    boolean isDirty(Row row) {
        String words = Cells.words(header.name(localField(row)));
        return words.matches(".*\\b(dirty|full|incl\\w*|solvency|market valuation in)\\b.*")
                && !words.contains("clean");
    }

    /** Some providers convert a foreign bond's price as they do its value, so that it is not one per 100. */
    boolean hasConvertedPrice(Row row) {
        return isForeign(row) && isNearOne(bondFits.getOrDefault(currencies.apply(row), 0.0));
    }

    private boolean isForeign(Row row) {
        return !base.isEmpty() && !base.equals(currencies.apply(row));
    }

    private HoldingsField localField(Row row) {
        return header.text(row, MARKET_VALUE).isEmpty() ? baseField : MARKET_VALUE;
    }
}
