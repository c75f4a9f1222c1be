package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.SIDE;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.PositionType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The notional and price of each position, which must not be mistaken for its market value or a number of units. */
final class Amounts {
    /** A price below this is per 1, not per 100, unless the issuer has failed. */
    private static final double LOWEST_PRICE = 2;

    private final HoldingsHeader header;
    private final Notes notes;
    private final Column notional;
    private final Column marketValue;
    private final boolean fromMarketValue;
    private int prices;
    private int lowPrices;
    private int compared;
    private int mismatches;

    private record Column(HoldingsField field, Numbers numbers, int scale) {}

    Amounts(HoldingsHeader header, List<Row> rows, InputSettings settings, Notes notes) {
        this.header = header;
        this.notes = notes;
        notional = column(NOTIONAL, rows, settings);
        marketValue = column(MARKET_VALUE, rows, settings);
        // In fund providers' files the "notional value" of a bond is its market value again.
        fromMarketValue = (!header.has(NOTIONAL) && !header.isPlain())
                || (Cells.key(header.name(NOTIONAL)).equals("notionalvalue")
                        && !settings.holdings().columns().containsKey(NOTIONAL.toString())
                        && 2 * rows.stream().filter(this::repeatsMarketValue).count() > rows.size());
        if (fromMarketValue) {
            if (!header.has(PRICE)) {
                throw header.row()
                        .error("the table has market values but no par amounts or prices; add a column Par Value");
            }
            notes.add(header.sheet().source() + ": with no par amounts, each notional is the market value over the"
                    + " price, which overstates it by any accrued interest");
        }
    }

    private Column column(HoldingsField field, List<Row> rows, InputSettings settings) {

        int scale = header.has(field) ? header.scale(field) : 0;
        if (scale > 0) {
            notes.add(header.sheet().source() + ": " + Cells.quoted(header.name(field)) + " was read in "
                    + (scale == 3 ? "thousands" : "millions"));
        }
        return new Column(
                field,
                Numbers.ofAmounts(rows, header.column(field), header.numberColumns(), settings.decimalMark()),
                scale);
    }

    private boolean repeatsMarketValue(Row row) {
        return header.text(row, NOTIONAL).equals(header.text(row, MARKET_VALUE));
    }

    /** The clean price per 100, if the row has one. */
    @Nullable
    Double price(Row row, PositionType type, boolean distressed) {
        if (header.text(row, PRICE).isEmpty() || (type == PositionType.CASH && !header.isPlain())) {
            return null;
        }
        double price = Numbers.small(row, header.column(PRICE), header.name(PRICE));
        if (price == 0 && !header.isPlain()) {
            notes.add(row, "a price of 0 was taken as no price");
            return null;
        }
        if (price > 0 && price < LOWEST_PRICE && type != PositionType.CASH) {
            String doubt =
                    "a price below " + (int) LOWEST_PRICE + " looks like one per 1; write it per 100, such as 98.25";
            if (!distressed && header.isPlain() && !header.text(row, COUPON_PCT).matches("[0.,]*")) {
                throw row.error(header.name(PRICE) + " " + Cells.quoted(header.text(row, PRICE)) + ": " + doubt);
            }
            lowPrices++;
            notes.add(row, "warning: " + doubt);
        }
        prices++;
        return price;
    }

    /** The value of a share, a property or a fund, which has no notional. A fund without one is held whole. */
    @Nullable
    Double heldValue(Row row, PositionType type) {
        if (!header.text(row, MARKET_VALUE).isEmpty()) {
            return read(row, marketValue);
        }
        if (type != PositionTypes.FUND) {
            throw row.error("a position of type " + type + " needs a market value; give it in a column market_value");
        }
        return null;
    }

    double notional(Row row, PositionType type, @Nullable Double price) {
        if (PositionTypes.isHeldAtValue(type)) {
            return 0;
        }
        boolean hasValue = !header.text(row, MARKET_VALUE).isEmpty();
        double amount;
        if (type == PositionType.CASH
                && hasValue
                && (!header.isPlain() || header.text(row, NOTIONAL).isEmpty())) {
            amount = read(row, marketValue);
        } else if (fromMarketValue) {
            if (price == null) {
                throw row.error("there is no par amount, and no price to derive it from the market value; add one");
            }
            amount = 100 * read(row, marketValue) / price;
        } else {
            amount = read(row, notional);
            if (hasValue && !header.isPlain()) {
                compare(row, amount * (price == null ? 1 : price / 100), price == null ? 5 : 2);
            }
        }
        boolean isShort = header.text(row, SIDE).toLowerCase(Locale.ROOT).matches("s|short|sell|sold");
        return isShort ? -Math.abs(amount) : amount;
    }

    private void compare(Row row, double expected, double factor) {
        double value = Math.abs(read(row, marketValue));
        compared++;
        if (value > factor * Math.abs(expected) || factor * value < Math.abs(expected)) {
            mismatches++;
            notes.add(row, "warning: the market value is far from the notional times the price; check the notional");
        }
    }

    /** Refuses a table whose amounts or prices are, for the most part, in another unit. */
    void requireConsistent(boolean notionalIsMapped) {
        if (2 * lowPrices > prices) {
            throw header.row()
                    .error("the prices under " + Cells.quoted(header.name(PRICE)) + " look like prices per 1;"
                            + " write them per 100, or set input.holdings.columns.price to ignore");
        }
        if (2 * mismatches > compared && !notionalIsMapped) {
            throw header.row()
                    .error(Cells.quoted(header.name(NOTIONAL)) + " does not fit the market values, so it may count"
                            + " units or thousands; name the column of par amounts in input.holdings.columns.notional");
        }
    }

    private double read(Row row, Column column) {
        double amount = column.numbers().amount(row, header.column(column.field()), header.name(column.field()));
        return Numbers.shift(amount, column.scale());
    }
}
