package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.CURRENT_FACE;
import static dev.headroom.ingest.labels.HoldingsField.DENOMINATION;
import static dev.headroom.ingest.labels.HoldingsField.FACTOR;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.UNITS;
import static dev.headroom.ingest.labels.HoldingsField.UNIT_PRICE;

import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The face amount of each bond, which must not be mistaken for a count of units or for the face of one unit. */
final class Faces {
    /** The face amounts that single bonds are issued in. */
    private static final Set<Double> DENOMINATIONS =
            Set.of(1.0, 10.0, 25.0, 50.0, 100.0, 500.0, 1e3, 2e3, 5e3, 1e4, 2e4, 2.5e4, 5e4, 1e5, 1.25e5, 2e5, 2.5e5);

    /** A typical "quantity" below this is more likely a count of bonds than an amount of money. */
    private static final double LEAST_AMOUNT = 10_000;

    private static final Pattern COUNT =
            Pattern.compile("quantity|qty|units(held)?|shares(held)?|numberof\\w+|stuck|quantite");

    private final HoldingsHeader header;
    private final RowValues values;
    private final MarketValues marketValues;

    /** Whether the column of notionals is the market value again, as "notional value" is in fund providers' files. */
    private final boolean repeatsValue;

    /** Whether the notional is the face of one unit, and another column counts them. */
    private final boolean perUnit;

    /** The face of one unit where the notional counts units; otherwise 1. */
    private final double denomination;

    Faces(RowValues values, List<Row> bonds, MarketValues marketValues, @Nullable Double setting, Notes notes) {
        this.header = values.header();
        this.values = values;
        this.marketValues = marketValues;
        repeatsValue = Cells.key(header.name(NOTIONAL)).matches("notionalvalue|nominalwert")
                && !header.isMapped(NOTIONAL)
                && 2
                                * bonds.stream()
                                        .filter(row ->
                                                header.text(row, NOTIONAL).equals(header.text(row, MARKET_VALUE)))
                                        .count()
                        > bonds.size();
        List<Row> held = bonds.stream()
                .filter(row -> !repeatsValue && !header.text(row, NOTIONAL).isEmpty())
                .toList();
        perUnit = isPerUnit(held.stream().filter(row -> units(row) != 0).toList());
        denomination = isCount() && setting != null ? setting : isCount() && !held.isEmpty() ? denomination(held) : 1;
        String source =
                header.sheet().source() + ": each face amount is " + Cells.quoted(header.name(NOTIONAL)) + " times ";
        if (perUnit) {
            notes.add(source + Cells.quoted(header.name(UNITS)));
        } else if (denomination != 1) {
            notes.add(source
                    + BigDecimal.valueOf(denomination).stripTrailingZeros().toPlainString());
        }
    }

    private boolean isCount() {
        return COUNT.matcher(Cells.key(header.name(NOTIONAL))).matches();
    }

    private boolean isPerUnit(List<Row> rows) {
        if (rows.isEmpty() || isCount() || rows.stream().allMatch(row -> units(row) == 1)) {
            return false;
        }
        List<Row> valued = rows.stream()
                .filter(row -> fit(row) > 0 && Math.abs(units(row)) > 1)
                .toList();
        if (!valued.isEmpty()) {
            // The value is nearer to that of all the units than to that of one.
            return 2
                            * valued.stream()
                                    .filter(row -> isPriceOfUnit(row) || fit(row) > Math.sqrt(Math.abs(units(row))))
                                    .count()
                    > valued.size();
        }
        boolean ofOne = rows.stream().allMatch(row -> DENOMINATIONS.contains(written(row)));
        boolean ofAll = rows.stream().allMatch(row -> DENOMINATIONS.contains(written(row) / Math.abs(units(row))));
        if (header.isMapped(UNITS) || (ofOne && !ofAll)) {
            return true;
        }
        if ((ofAll && !ofOne)
                || header.isMapped(NOTIONAL)
                || rows.stream().allMatch(row -> written(row) == Math.abs(units(row)))) {
            return false;
        }
        throw header.row()
                .error(Cells.quoted(header.name(NOTIONAL)) + " could be the face of one unit or of all; set"
                        + " input.holdings.columns.units to " + Cells.quoted(header.name(UNITS))
                        + " to multiply by it, or to ignore");
    }

    /** Whether the price is money for one unit, such as 985 for a face of 1,000. */
    boolean isPriceOfUnit(Row row) {
        Double price = values.ifReadable(row, UNIT_PRICE);
        price = price == null && Numbers.isAmount(header.text(row, PRICE)) ? Double.valueOf(priceAsMoney(row)) : price;
        double face = unitFace(row);
        return price != null && face >= 500 && price > 0.5 * face && price < 2 * face;
    }

    /** Such a price, per 100. */
    double pricePerHundred(Row row) {
        return 100
                * (header.text(row, UNIT_PRICE).isEmpty() ? priceAsMoney(row) : values.required(row, UNIT_PRICE))
                / unitFace(row);
    }

    private double priceAsMoney(Row row) {
        String text = header.text(row, PRICE);
        return Numbers.isSmall(text)
                ? Numbers.small(row, header.column(PRICE), header.name(PRICE))
                : values.required(row, PRICE);
    }

    private double unitFace(Row row) {
        Double stated = values.ifReadable(row, DENOMINATION);
        return stated != null ? stated : denomination > 1 ? denomination : isCount() ? 0 : written(row);
    }

    private double denomination(List<Row> rows) {
        if (header.has(DENOMINATION) || header.isMapped(NOTIONAL)) {
            return 1;
        }
        List<Double> fits = rows.stream().map(this::fit).filter(fit -> fit > 0).toList();
        if (!fits.isEmpty()) {
            double fit = MarketValues.median(fits);
            double power = Math.pow(10, Math.rint(Math.log10(fit)));
            return power >= 100
                            && Math.abs(Math.log(fit / power)) < (header.has(PRICE) ? 0.1 : 0.4)
                            && !hasLowPrices(rows)
                    ? power
                    : 1;
        }
        if (MarketValues.median(rows.stream().map(this::written).toList()) < LEAST_AMOUNT) {
            throw header.row()
                    .error(Cells.quoted(header.name(NOTIONAL)) + " may count bonds, not their face amount; set"
                            + " input.holdings.denomination to the face of one, such as 1000, or to 1");
        }
        return 1;
    }

    /** Whether the prices are per 1, and the market values bear that out. */
    boolean hasLowPrices(List<Row> rows) {
        List<Row> priced = rows.stream()
                .filter(row -> values.ifReadable(row, PRICE) != null && fit(row) > 0)
                .toList();
        return !priced.isEmpty()
                && MarketValues.median(priced.stream().map(this::priceAsMoney).toList()) < 2
                && Math.abs(MarketValues.median(priced.stream().map(this::fit).toList()) / 100 - 1) < 0.1;
    }

    /** The market value over the notional as written, at its price or else at par; 0 if the row has no value. */
    private double fit(Row row) {
        Double value = marketValues.local(row);
        Double price = values.ifReadable(row, PRICE);
        double expected = written(row) * (price == null || price == 0 ? 1 : price / 100);
        return value == null || expected == 0 ? 0 : Math.abs(value / expected);
    }

    /** The face amount that is still owed, or null if the row gives none. */
    @Nullable
    Double of(Row row, boolean linked) {
        // The current face of a linked bond has its indexation in it.
        Double current = linked ? null : values.amount(row, CURRENT_FACE);
        if (current != null && current != 0) {
            return current;
        }
        Double each = values.ifReadable(row, DENOMINATION);
        Double amount = repeatsValue ? null : values.amount(row, NOTIONAL);
        if (amount == null) {
            return each == null || units(row) == 0 ? null : each * units(row);
        }
        amount *= perUnit && units(row) != 0
                ? units(row)
                : isCount() && each != null && isCountOf(row, each) ? each : denomination;
        Double factor = linked ? null : values.small(row, FACTOR);
        return factor == null || factor <= 0 || factor > 1 || isFactored(row, factor) ? amount : amount * factor;
    }

    /** Beside a denomination, a quantity is still a face amount if its value says so, or if it is a multiple of it. */
    private boolean isCountOf(Row row, double each) {
        return fit(row) > 0 ? fit(row) > Math.sqrt(each) : written(row) < LEAST_AMOUNT || written(row) % each != 0;
    }

    private boolean isFactored(Row row, double factor) {
        return fit(row) > (1 + factor) / 2;
    }

    private double written(Row row) {
        return Math.abs(Objects.requireNonNullElse(values.ifReadable(row, NOTIONAL), 0.0));
    }

    private double units(Row row) {
        return Objects.requireNonNullElse(values.ifReadable(row, UNITS), 0.0);
    }
}
