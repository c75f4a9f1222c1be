package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.CALL_DATE;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_TYPE;
import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.INDEX_RATIO;
import static dev.headroom.ingest.labels.HoldingsField.INFLATION_COMPENSATION;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.SECTOR;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;
import static dev.headroom.ingest.labels.HoldingsField.TYPE;
import static dev.headroom.ingest.labels.HoldingsField.UNITS;
import static dev.headroom.ingest.labels.HoldingsField.UNIT_PRICE;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.Labels;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each holding its type of position, or the reason why it cannot be valued. */
public final class RowTypes {
    /**
     * What becomes of a holding.
     *
     * @param type null if it is left out
     * @param bySetting whether the user asked for it to be left out
     */
    public record Verdict(@Nullable PositionType type, String reason, boolean bySetting) {
        static Verdict of(PositionType type) {
            return new Verdict(type, "", false);
        }

        static Verdict leftOut(String reason) {
            return new Verdict(null, reason, false);
        }
    }

    private static final Pattern FLOATING_NAME = Pattern.compile("\\b(frn|float|floater|floating rate)\\b");
    private static final Pattern DATE_RANGE = Pattern.compile("\\d+/\\d+/\\d+ ?(-|to) ?\\d+/\\d+/\\d+");
    private static final Pattern CURRENCY_NAME =
            Pattern.compile("euro|(us|australian|canadian) dollars?|pounds? sterling|british pounds?");

    private final HoldingsHeader header;
    private final RowValues values;
    private final HoldingsInput settings;
    private final Derivatives derivatives;

    /** Whether the table has the coupon type "floating", beside which "variable" means fixed until a reset. */
    private final boolean namesFloaters;

    public RowTypes(RowValues values, List<Row> rows, HoldingsInput settings) {
        this.header = values.header();
        this.values = values;
        this.settings = settings;
        derivatives = new Derivatives(values);
        namesFloaters =
                rows.stream().anyMatch(row -> header.text(row, COUPON_TYPE).equalsIgnoreCase("floating"));
    }

    public Verdict of(Row row) {
        String text = header.text(row, TYPE);
        String mapped = Mappings.mapped(settings.types(), text);
        if (mapped != null) {
            return mapped.equals(Mappings.IGNORE)
                    ? new Verdict(null, "the type " + Cells.quoted(text) + " is set to be ignored", true)
                    : Verdict.of(Labels.among(PositionTypes.values(), mapped));
        }
        PositionType named = PositionTypes.named(text);
        if (header.isPlain() && header.has(TYPE)) {
            if (named == null) {
                throw row.error(
                        "the type " + Cells.quoted(text) + " is not one of " + Arrays.toString(PositionTypes.values())
                                + "; correct it, or map it to one of them or to 'ignore' in input.holdings.types");
            }
            return Verdict.of(named);
        }
        if (named == PositionType.LIABILITY
                || named == PositionType.INFLATION_LIABILITY
                || (named != null && !header.text(row, TERMS).isEmpty())) {
            return Verdict.of(named);
        }
        return described(row, named);
    }

    /** The type of a row in someone else's layout, by its type if that is clear, and else by its name. */
    private Verdict described(Row row, @Nullable PositionType named) {
        String type = header.kind(row);
        String name = Cells.words(header.text(row, NAME) + " " + header.text(row, ISSUER) + " " + header.text(row, ID));
        boolean dated = Maturities.isDated(header, row);
        // "Cash and/or Derivatives" says neither.
        boolean open = type.isEmpty() || (Instruments.CASH.in(type) && Instruments.DERIVATIVE.in(type));
        boolean paysCoupon = dated && header.text(row, COUPON_PCT).matches(".*[1-9].*");
        if (!header.text(row, BUY_AMOUNT).isEmpty()
                || (named != null && PositionTypes.isRateDerivative(named))
                || (open ? isDerivative(name, paysCoupon) : Instruments.DERIVATIVE.in(type))) {
            PositionType derivative = dated ? derivatives.type(row, named) : null;
            return derivative == null
                    ? Verdict.leftOut("a derivative whose terms are not all given")
                    : Verdict.of(derivative);
        }
        if (!dated && (open ? Instruments.CASH.in(name) || isCurrency(name, row) : Instruments.CASH.in(type))) {
            return Verdict.of(PositionType.CASH);
        }
        String words = open && !dated && header.text(row, COUPON_PCT).matches("[0.,%]*") ? name : type;
        boolean share = Instruments.EQUITY.in(words) || Instruments.FUND.in(words) || (open && isListOfShares());
        if ((share || Instruments.PROPERTY.in(type))
                && !Instruments.CASH.in(type)
                && !(dated && Instruments.BOND.in(type))
                && !paysCoupon) {
            return hasValue(row)
                    ? Verdict.of(share ? PositionType.EQUITY : PositionType.PROPERTY)
                    : Verdict.leftOut("a share, fund or property without a market value");
        }
        if (!open
                && Stream.of(
                                Instruments.FLOATER,
                                Instruments.BOND,
                                Instruments.CASH,
                                Instruments.LINKED,
                                Instruments.IRREGULAR)
                        .noneMatch(family -> family.in(type))) {
            return Verdict.leftOut(
                    "the type " + Cells.quoted(header.text(row, TYPE)) + ", which input.holdings.types can explain");
        }
        return debt(row, type, name, dated);
    }

    private Verdict debt(Row row, String type, String name, boolean dated) {
        boolean hasCoupon =
                !header.text(row, COUPON_PCT).isEmpty() || SecurityNames.couponIn(header.text(row, NAME)) != null;
        if (!dated && Maturities.isPerpetual(header.maturity(row)) && !Dates.isDate(header.text(row, CALL_DATE))) {
            return Verdict.leftOut(hasCoupon ? "no maturity" : "no maturity or coupon");
        }
        if (DATE_RANGE.matcher(header.maturity(row)).matches()) {
            return Verdict.leftOut("a pool with a range of maturities");
        }
        String coupon = Cells.words(header.text(row, COUPON_TYPE) + " " + header.text(row, COUPON_PCT));
        if (isLinked(
                row,
                type + " " + coupon + " " + Cells.words(header.text(row, SECTOR) + " " + header.text(row, NAME)))) {
            return hasCoupon || header.has(COUPON_PCT)
                    ? Verdict.of(PositionType.INFLATION_BOND)
                    : Verdict.leftOut("no coupon");
        }
        // A bond that is fixed until a call date and floats afterwards is fixed for now.
        boolean fixedForNow = Instruments.FIXED_TO_FLOATING.in(type + " / " + name)
                || (coupon.startsWith("variable")
                        && (namesFloaters || !header.text(row, CALL_DATE).isEmpty()));
        boolean floats = Instruments.FLOATER.in(type)
                || Instruments.FLOATER.in(coupon)
                || FLOATING_NAME.matcher(name).find();
        if (floats && !coupon.contains("fix") && (!fixedForNow || coupon.startsWith("floating"))) {
            return Verdict.of(PositionType.FLOATER);
        }
        return hasCoupon
                        || header.has(COUPON_PCT)
                        || Instruments.ZERO_COUPON.in(type + " " + name)
                        || Instruments.CASH.in(type)
                ? Verdict.of(PositionType.BOND)
                : Verdict.leftOut("no coupon");
    }

    private boolean isLinked(Row row, String words) {
        Double ratio = values.small(row, INDEX_RATIO);
        Double compensation = values.amount(row, INFLATION_COMPENSATION);
        return (ratio != null && ratio != 0 && ratio != 1)
                || (compensation != null && compensation != 0)
                || Instruments.LINKED.in(words);
    }

    private static boolean isDerivative(String name, boolean paysCoupon) {
        return paysCoupon
                ? Instruments.SWAP.in(name)
                : Instruments.DERIVATIVE.in(name) && !Instruments.FIXED_TO_FLOATING.in(name);
    }

    /** A table that counts shares and has no column for bonds. */
    private boolean isListOfShares() {
        return !header.has(MATURITY)
                && !header.has(COUPON_PCT)
                && Cells.key(header.name(NOTIONAL)).matches("(numberof)?shares(held)?");
    }

    private boolean hasValue(Row row) {
        return hasAny(row, MARKET_VALUE, BASE_VALUE)
                || (hasAny(row, UNITS, NOTIONAL) && hasAny(row, UNIT_PRICE, PRICE));
    }

    private boolean hasAny(Row row, HoldingsField first, HoldingsField second) {
        return !header.text(row, first).isEmpty() || !header.text(row, second).isEmpty();
    }

    private boolean isCurrency(String name, Row row) {
        return CURRENCY_NAME.matcher(name).matches() || name.equals(Cells.words(header.text(row, CURRENCY)));
    }
}
