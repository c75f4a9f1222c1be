package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.CALLS;
import static dev.headroom.ingest.labels.HoldingsField.CALL_DATE;
import static dev.headroom.ingest.labels.HoldingsField.DAY_COUNT;
import static dev.headroom.ingest.labels.HoldingsField.SECTOR;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.rows.Derivatives;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.Maturities;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a position of each row of one table. */
public final class PositionReader {
    private final NamedFiles files;
    private final HoldingsHeader header;
    private final Amounts amounts;
    private final Coupons coupons;
    private final Issuers issuers;
    private final Maturities maturities;
    private final OptionalColumns optional;
    private final Derivatives derivatives;

    public PositionReader(
            NamedFiles files,
            RowValues values,
            Map<Row, PositionType> types,
            MarketValues marketValues,
            @Nullable LocalDate asOf,
            HoldingsInput settings,
            Notes notes) {
        this.files = files;
        this.header = values.header();
        List<Row> rows = List.copyOf(types.keySet());
        amounts = new Amounts(values, types, marketValues, settings, notes);
        coupons = new Coupons(header, types, settings, notes);
        issuers = new Issuers(header, rows, settings, notes);
        maturities = new Maturities(values, rows, asOf, notes);
        optional = new OptionalColumns(values);
        derivatives = new Derivatives(values);
    }

    public Position read(Row row, PositionType type, String id, String currency) {
        double coupon = coupons.percent(row, type);
        Maturity maturity = type.matures() || header.isPlain() ? maturities.of(row) : null;
        PositionBuilder position = optional.read(row, Position.builder(id, type, currency))
                .couponPct(coupon)
                .frequency(coupons.frequency(row, type, coupon, currency))
                .maturity(maturity)
                .dayCount(dayCount(row, type))
                .terms(terms(row, type));
        if (type == PositionType.BOND && header.text(row, CALLS).isEmpty()) {
            position.calls(maturities.calls(row, maturity));
        }
        Position described = issuers.of(row, position.build());
        return derivatives.completed(row, amounts.of(row, described, maturities.accrued(described)));
    }

    /** The row's next call date, whether or not its position is valued with it. */
    @Nullable
    public LocalDate callDate(Row row, Position position) {
        return position.calls().isEmpty()
                ? maturities.callDate(row)
                : position.calls().get(0).date();
    }

    /** What a figure must say of how a row is valued; empty for most. */
    public String caveat(Row row, Position position) {
        if (header.isPlain()) {
            return "";
        }
        if (position.type() == PositionType.EQUITY && issuers.isFund(row)) {
            return "Funds whose holdings are not given are valued as equity of type 2";
        }
        if (!PositionTypes.isDebt(position.type())) {
            return "";
        }
        if (PositionTypes.isFixedBond(position.type())
                && position.couponPct() == 0
                && header.text(row, HoldingsField.COUPON_PCT).isEmpty()
                && !Instruments.ZERO_COUPON.in(
                        header.kind(row) + " " + Cells.words(header.text(row, HoldingsField.NAME)))) {
            return "Bonds whose coupons are not given are valued as paying none";
        }
        if (Maturities.isPerpetual(header.maturity(row))) {
            return "Perpetual bonds are valued as if they were repaid on their call dates";
        }
        if (!header.text(row, CALL_DATE).isEmpty()
                && (position.type() != PositionType.BOND || maturities.callDate(row) == null)) {
            return "Puts, calls without a date, and calls of floating or linked bonds under "
                    + Cells.quoted(header.name(CALL_DATE)) + " are not valued";
        }
        String words = header.kind(row) + " " + Cells.words(header.text(row, SECTOR) + " " + position.optionType());
        return position.calls().isEmpty() && (Instruments.IRREGULAR.in(words) || position.strike() != null)
                ? "Convertible, callable or asset-backed bonds whose terms are not given are valued as plain ones"
                : "";
    }

    /** Refuses a table whose rows, now that all are read, do not fit together. */
    public void requireConsistent() {
        amounts.requireConsistent();
    }

    private DayCount dayCount(Row row, PositionType type) {
        String text = header.text(row, DAY_COUNT);
        if (text.isEmpty()) {
            return type == PositionType.CAP || type == PositionType.FLOOR ? DayCount.ACT_360 : DayCount.ACT_ACT;
        }
        return Instruments.dayCount(text);
    }

    private Map<String, String> terms(Row row, PositionType type) {
        String name = header.text(row, TERMS);
        if (name.isEmpty() && (type == PositionType.LOAN || type == PositionType.WITH_PROFIT)) {
            throw row.error("a " + type + " position needs a YAML file of its terms; name it in a column terms");
        }
        return name.isEmpty() || type == PositionTypes.FUND ? Map.of() : files.terms(row, name);
    }
}
