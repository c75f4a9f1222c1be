package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.ACCRUED;
import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.DIRTY_PRICE;
import static dev.headroom.ingest.labels.HoldingsField.INDEX_RATIO;
import static dev.headroom.ingest.labels.HoldingsField.INFLATION_COMPENSATION;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.SIDE;
import static dev.headroom.ingest.labels.HoldingsField.UNITS;
import static dev.headroom.ingest.labels.HoldingsField.UNIT_PRICE;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.StatedValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How much of each holding there is and what it is worth, from whichever amounts and prices its row gives. */
final class Amounts {
    /** A price below this is per 1, not per 100, unless the issuer has failed. */
    private static final double LOWEST_PRICE = 2;

    private static final double HIGHEST_PRICE = 1000;

    /** A linked bond that is worth this much more than its face at its price has its indexation in the value. */
    private static final double INDEXED = 1.02;

    private final HoldingsHeader header;
    private final RowValues values;
    private final MarketValues marketValues;
    private final Faces faces;
    private final Notes notes;
    private final boolean pricesPerOne;
    private int prices;
    private int lowPrices;
    private int compared;
    private int mismatches;

    Amounts(
            RowValues values,
            Map<Row, PositionType> types,
            MarketValues marketValues,
            HoldingsInput settings,
            Notes notes) {
        this.header = values.header();
        this.values = values;
        this.marketValues = marketValues;
        this.notes = notes;
        List<Row> bonds = types.entrySet().stream()
                .filter(entry -> PositionTypes.isDebt(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        faces = new Faces(values, bonds, marketValues, settings.denomination(), notes);
        pricesPerOne = !header.isPlain() && faces.hasLowPrices(bonds);
        if (pricesPerOne) {
            notes.add(header.sheet().source() + ": the prices were read as per 1, which the market values bear out");
        }
    }

    /**
     * A position with its amounts, and with the value that its row states.
     *
     * @param accrued per unit of face on the file's date, for a value that includes it and does not say how much
     */
    Position of(Row row, Position position, double accrued) {
        PositionType type = position.type();
        StatedValue stated = marketValues.stated(row);
        PositionBuilder held = position.toBuilder()
                .stated(stated == null ? null : new StatedValue(signed(row, stated.amount()), stated.currency()));
        if (PositionTypes.isHeldAtValue(type)) {
            return atValue(row, held.build());
        }
        if (type == PositionType.CASH
                && (!header.isPlain() || header.text(row, NOTIONAL).isEmpty())) {
            return cash(row, held.build());
        }
        if (PositionTypes.isDebt(type)) {
            return debt(row, held.build(), accrued);
        }
        boolean forward = !header.text(row, BUY_AMOUNT).isEmpty();
        return held.notional(forward ? 0 : signed(row, values.required(row, NOTIONAL)))
                .price(header.isPlain() ? price(row, position) : null)
                .stated(PositionTypes.isLiability(type) ? null : stated)
                .build();
    }

    private Position atValue(Row row, Position position) {
        Double value = marketValues.local(row);
        StatedValue stated = position.stated();
        if (value == null && stated != null) {
            return scaled(
                    position.toBuilder().marketValue(Math.abs(stated.amount())).build(), stated);
        }
        if (value == null && !header.isPlain() && position.type() != PositionTypes.FUND) {
            value = values.required(row, header.text(row, UNITS).isEmpty() ? NOTIONAL : UNITS)
                    * values.required(row, header.text(row, UNIT_PRICE).isEmpty() ? PRICE : UNIT_PRICE)
                    / (header.text(row, CURRENCY).matches("GBp|GBX") ? 100 : 1);
        }
        if (value == null && position.type() != PositionTypes.FUND) {
            throw row.error("a position of type " + position.type()
                    + " needs a market value; give it in a column market_value");
        }
        return value == null
                ? position
                : worth(position.toBuilder().marketValue(signed(row, value)).build(), signed(row, value));
    }

    private Position cash(Row row, Position position) {
        Double value = marketValues.local(row);
        StatedValue stated = position.stated();
        if (value == null && stated != null && header.text(row, NOTIONAL).isEmpty()) {
            return scaled(
                    position.toBuilder().notional(Math.abs(stated.amount())).build(), stated);
        }
        return position.toBuilder()
                .notional(signed(row, value == null ? values.required(row, NOTIONAL) : value))
                .build();
    }

    private Position debt(Row row, Position position, double accrued) {
        boolean linked = position.type() == PositionType.INFLATION_BOND;
        Double price = marketValues.hasConvertedPrice(row) ? null : price(row, position);
        Double value = marketValues.local(row);
        Double face = faces.of(row, linked);
        if (face == null && (price == null || value == null)) {
            StatedValue stated = position.stated();
            if (stated == null || header.isPlain()) {
                throw row.error(header.name(NOTIONAL)
                        + (row.text(header.column(NOTIONAL)).isEmpty()
                                ? " is blank"
                                : " " + Cells.quoted(row.text(header.column(NOTIONAL))) + " is not a number")
                        + "; give one such as 250000.50");
            }
            notes.add(row, "no face amount or price, so the holding is sized by its market value");
            return scaled(
                    position.toBuilder()
                            .notional(Math.abs(stated.amount()))
                            .price(price)
                            .build(),
                    stated);
        }
        double ratio = linked ? indexRatio(row, face, price, value) : 1;
        if (face == null) {
            notes.add(
                    row,
                    "no face amount, so it is the market value over the price, which any accrued interest overstates");
            face = 100 * Objects.requireNonNull(value) / (ratio * Objects.requireNonNull(price));
        }
        double notional = signed(row, face);
        boolean ownBase = position.baseIndex() != null || (header.isPlain() && ratio == 1);
        PositionBuilder held = position.toBuilder().notional(notional);
        if (linked && !ownBase) {
            // Without a series of its own the index stands at 1.
            held.index("").baseIndex(1 / ratio);
        }
        double indexed = Math.abs(face * ratio);
        if (price != null && value != null && !header.isPlain()) {
            compare(row, Math.abs(value), indexed * price / 100, 2);
        } else if (price == null && indexed > 0 && !(linked && position.baseIndex() != null)) {
            price = impliedPrice(row, value, indexed, accrued);
        }
        StatedValue stated = position.stated();
        if (price == null && value == null && stated != null && notional != 0) {
            return scaled(
                    held.notional(Math.abs(notional)).build(),
                    new StatedValue(Math.copySign(stated.amount(), notional), stated.currency()));
        }
        return price == null ? held.build() : worth(held.price(price).build(), notional * ratio * price / 100);
    }

    /** The clean price that a market value or a dirty price comes to, or null. */
    private @Nullable Double impliedPrice(Row row, @Nullable Double value, double indexed, double accrued) {
        Double dirty = values.small(row, DIRTY_PRICE);
        Double statedAccrual = values.ifReadable(row, ACCRUED);
        double accrual = 100 * (statedAccrual == null ? accrued : Math.abs(statedAccrual) / indexed);
        if (accrual == 0 && statedAccrual == null && (value == null ? dirty != null : marketValues.isDirty(row))) {
            notes.add(
                    row,
                    "no accrued interest was taken out of the dirty price or value; a column of it, or the file's date, allows that");
        }
        if (value == null) {
            return dirty == null || dirty <= accrual ? null : dirty - accrual;
        }
        compare(row, Math.abs(value), indexed, 5);
        double price = 100 * Math.abs(value) / indexed - (marketValues.isDirty(row) ? accrual : 0);
        return price > 0 && price < HIGHEST_PRICE ? price : null;
    }

    private double indexRatio(Row row, @Nullable Double face, @Nullable Double price, @Nullable Double value) {
        Double ratio = values.small(row, INDEX_RATIO);
        if (ratio != null && ratio != 0) {
            if (!(ratio > 0.5 && ratio < 10)) {
                throw row.error(
                        header.name(INDEX_RATIO) + " " + ratio + " is not a ratio of two index levels, such as 1.25");
            }
            return ratio;
        }
        Double compensation = values.amount(row, INFLATION_COMPENSATION);
        if (face == null || face == 0 || header.isPlain()) {
            return 1;
        }
        if (compensation != null) {
            return 1 + compensation / face;
        }
        if (price != null && value != null && Math.abs(100 * value / (face * price)) > INDEXED) {
            notes.add(row, "no index ratio, so it is the market value over the face amount at its price");
            return Math.abs(100 * value / (face * price));
        }
        if (value == null) {
            notes.add(
                    row, "warning: a linked bond with no index ratio, so its face amount is taken as indexed to today");
        }
        return 1;
    }

    /** The clean price per 100, if the row has one. */
    private @Nullable Double price(Row row, Position position) {
        if (!header.isPlain() && faces.isPriceOfUnit(row)) {
            notes.add(row, "the price was read as that of one unit, not of 100");
            return faces.pricePerHundred(row);
        }
        Double written = values.small(row, PRICE);
        if (written == null) {
            return null;
        }
        double price = Numbers.shift(written, pricesPerOne ? 2 : 0);
        if (price == 0 && !header.isPlain()) {
            notes.add(row, "a price of 0 was taken as no price");
            return null;
        }
        if (price > 0 && price < LOWEST_PRICE && position.type() != PositionType.CASH) {
            String doubt =
                    "a price below " + (int) LOWEST_PRICE + " looks like one per 1; write it per 100, such as 98.25";
            boolean distressed = position.rating() == Rating.CCC || position.rating() == Rating.CC;
            if (!distressed && header.isPlain() && !header.text(row, COUPON_PCT).matches("[0.,]*")) {
                throw row.error(header.name(PRICE) + " " + Cells.quoted(header.text(row, PRICE)) + ": " + doubt);
            }
            lowPrices++;
            notes.add(row, "warning: " + doubt);
        }
        prices++;
        return price;
    }

    /** A position with a stated value, if its row had none. */
    private static Position worth(Position position, double value) {
        return position.stated() == null
                ? position.toBuilder()
                        .stated(new StatedValue(value, position.currency()))
                        .build()
                : position;
    }

    /** Only the market can turn a value in another currency into an amount, as it does for a fund's holdings. */
    private static Position scaled(Position position, StatedValue value) {
        return value.amount() == 0
                ? position.times(0)
                : position.toBuilder()
                        .funds(List.of(new FundShare(position.id(), value.currency(), value.amount())))
                        .build();
    }

    private double signed(Row row, double amount) {
        return header.text(row, SIDE).toLowerCase(Locale.ROOT).matches("s|short|sell|sold")
                ? -Math.abs(amount)
                : amount;
    }

    private void compare(Row row, double value, double expected, double factor) {
        compared++;
        if (value > factor * expected || factor * value < expected) {
            mismatches++;
            notes.add(row, "warning: the market value is far from the notional times the price; check the notional");
        }
    }

    /** Refuses a table whose amounts or prices are, for the most part, in another unit. */
    void requireConsistent() {
        if (2 * lowPrices > prices) {
            throw header.row()
                    .error("the prices under " + Cells.quoted(header.name(PRICE)) + " look like prices per 1;"
                            + " write them per 100, or set input.holdings.columns.price to ignore");
        }
        if (2 * mismatches > compared && !header.isMapped(NOTIONAL) && !header.isPlain()) {
            throw header.row()
                    .error(Cells.quoted(header.name(NOTIONAL)) + " does not fit the market values, so it may count"
                            + " units or thousands; name the column of par amounts in input.holdings.columns.notional");
        }
    }
}
