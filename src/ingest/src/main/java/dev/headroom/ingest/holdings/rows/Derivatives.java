package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.BUY_CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_TYPE;
import static dev.headroom.ingest.labels.HoldingsField.EFFECTIVE_DATE;
import static dev.headroom.ingest.labels.HoldingsField.INDEX;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.OPTION_TYPE;
import static dev.headroom.ingest.labels.HoldingsField.SELL_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.SELL_CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.SIDE;
import static dev.headroom.ingest.labels.HoldingsField.STRIKE;

import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The derivatives in other people's layouts whose rows give all that their pricers need. */
public final class Derivatives {
    private final HoldingsHeader header;
    private final RowValues values;

    public Derivatives(RowValues values) {
        this.header = values.header();
        this.values = values;
    }

    /** The type of a dated derivative, or null if its row does not describe it in full. */
    @Nullable
    PositionType type(Row row, @Nullable PositionType named) {
        if (has(row, BUY_CURRENCY, BUY_AMOUNT, SELL_CURRENCY, SELL_AMOUNT)) {
            return PositionType.FX_FORWARD;
        }
        boolean whole = (named == PositionType.FX_FORWARD && has(row, NOTIONAL, INDEX, STRIKE))
                || (named == PositionType.EQUITY_OPTION && has(row, NOTIONAL, STRIKE, OPTION_TYPE))
                || (named == PositionType.SWAPTION && has(row, NOTIONAL, COUPON_PCT, EFFECTIVE_DATE, OPTION_TYPE))
                || ((named == PositionType.CAP || named == PositionType.FLOOR) && has(row, NOTIONAL, COUPON_PCT));
        if (whole) {
            return named;
        }
        // Where each leg has a row of its own, the fixed leg's row stands for the swap.
        String words = words(row);
        boolean swap = Instruments.SWAP.in(words)
                && !Instruments.OTHER_SWAP.in(words)
                && !Instruments.FLOATER.in(Cells.words(header.text(row, COUPON_TYPE)))
                && has(row, NOTIONAL, COUPON_PCT);
        return swap && direction(row) != 0 ? PositionType.SWAP : null;
    }

    /** A position as its other columns give it, with a swap's side and a forward's two amounts. */
    public Position completed(Row row, Position position) {
        if (position.type() == PositionType.SWAP && !header.isPlain() && direction(row) != 0) {
            return position.toBuilder()
                    .notional(direction(row) * Math.abs(position.notional()))
                    .build();
        }
        if (position.type() != PositionType.FX_FORWARD || !has(row, BUY_AMOUNT)) {
            return position;
        }
        double bought = Math.abs(values.required(row, BUY_AMOUNT));
        return position.toBuilder()
                .currency(RowCurrencies.code(row, header.text(row, SELL_CURRENCY)))
                .index(RowCurrencies.code(row, header.text(row, BUY_CURRENCY)))
                .notional(bought)
                .strike(Math.abs(values.required(row, SELL_AMOUNT)) / bought)
                .build();
    }

    /** 1 if a swap receives the fixed rate, -1 if it pays it, and 0 if the row does not say. */
    private int direction(Row row) {
        String words = words(row).replaceAll("\\b(pay|rec)\\w* (float|flt|var|\\w*ibor|estr|sofr|sonia|\\d+m)\\w*", "");
        return Boolean.compare(Instruments.RECEIVER.in(words), Instruments.PAYER.in(words));
    }

    private String words(Row row) {
        return header.kind(row) + " " + Cells.words(header.text(row, NAME) + " " + header.text(row, SIDE));
    }

    private boolean has(Row row, HoldingsField... fields) {
        return Arrays.stream(fields).noneMatch(field -> header.text(row, field).isEmpty());
    }
}
