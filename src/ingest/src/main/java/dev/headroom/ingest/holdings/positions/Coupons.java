package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.FREQUENCY;
import static dev.headroom.ingest.labels.HoldingsField.MARGIN_PCT;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.PositionType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The coupon and its frequency for each position, with a check that the column is in percent. */
final class Coupons {
    /** A column that stays below this, in percent, could be decimals. */
    private static final double SMALL = 0.2;

    /** The coupons below that, in percent, which bonds were in fact issued with when rates were near zero. */
    private static final Set<Double> USUAL_SMALL = Set.of(0.001, 0.005, 0.01, 0.05, 0.1, 0.125, 0.15);

    private static final double LARGE = 25;

    private final HoldingsHeader header;
    private final HoldingsInput settings;
    private final Notes notes;
    private final Unit unit;

    Coupons(HoldingsHeader header, Map<Row, PositionType> rows, HoldingsInput settings, Notes notes) {
        this.header = header;
        this.settings = settings;
        this.notes = notes;
        List<Row> fixed = rows.keySet().stream()
                .filter(row -> PositionTypes.isFixedBond(Objects.requireNonNull(rows.get(row))))
                .filter(row -> Numbers.isSmall(text(row)) && !Numbers.isPercent(text(row)) && written(row) != 0)
                .toList();
        boolean small = !fixed.isEmpty() && fixed.stream().allMatch(row -> Math.abs(written(row)) < SMALL);
        if (small && settings.couponUnit() == null) {
            for (Row row : fixed) {
                if (!USUAL_SMALL.contains(written(row))) {
                    throw row.error(
                            header.name(COUPON_PCT) + " " + Cells.quoted(text(row)) + ", like every coupon here,"
                                    + " looks like a decimal (0.0425 for 4.25%); set input.holdings.couponUnit to decimal or percent");
                }
            }
        }
        unit = small || settings.couponUnit() == Unit.BP
                ? Objects.requireNonNullElse(settings.couponUnit(), Unit.PERCENT)
                : Unit.PERCENT;
    }

    /** The coupon in percent; for a floater, its margin. */
    double percent(Row row, PositionType type) {
        boolean bond = PositionTypes.isFixedBond(type);
        if (type == PositionType.FLOATER
                && !header.isPlain()
                && !header.name(COUPON_PCT).equals(COUPON_PCT.toString())) {
            return margin(row);
        }
        if (((type == PositionType.CASH || PositionTypes.isHeldAtValue(type)) && !header.isPlain())
                || text(row).matches("(?i)zero( coupon)?")) {
            return 0;
        }
        Double named = bond && text(row).isEmpty() && !header.isPlain()
                ? SecurityNames.couponIn(header.text(row, HoldingsField.NAME))
                : null;
        if (named != null) {
            notes.add(row, "the coupon was taken from the name");
            return named;
        }
        if (text(row).isEmpty() && !((bond || PositionTypes.isRateDerivative(type)) && header.isPlain())) {
            if (bond
                    && !Instruments.ZERO_COUPON.in(
                            header.kind(row) + " " + Cells.words(header.text(row, HoldingsField.NAME)))) {
                notes.add(row, "warning: no coupon is given, so none is paid");
            }
            return 0;
        }
        double coupon = written(row);
        if (Numbers.isPercent(text(row))) {
            return coupon;
        }
        coupon = Numbers.shift(coupon, unit.placesToPercent);
        boolean tiny = coupon > 0 && coupon < 0.1 && coupon != 0.01;
        if (bond && settings.couponUnit() == null && (tiny || coupon > LARGE)) {
            notes.add(
                    row,
                    "warning: " + header.name(COUPON_PCT) + (tiny ? " is below 0.1%" : " is above 25%")
                            + "; check that it is in percent (4.25 for 4.25%)");
        }
        return coupon;
    }

    /** Others' files give a floater's current coupon, which would count the index twice if taken for its margin. */
    private double margin(Row row) {
        if (header.text(row, MARGIN_PCT).isEmpty()) {
            notes.add(
                    row, "floaters with no margin given, so they pay the index alone; add a column Margin, in percent");
            return 0;
        }
        String name = header.name(MARGIN_PCT);
        double margin = Numbers.small(row, header.column(MARGIN_PCT), name);
        if (SeriesLabel.ofWords(name).unit() == Unit.BP
                || (Cells.key(name).equals("spread") && Math.abs(margin) >= 10 && !name.contains("%"))) {
            return Numbers.shift(margin, Unit.BP.placesToPercent);
        }
        if (Math.abs(margin) >= 10) {
            throw row.error(name + " " + margin + " looks like basis points; add (bp) to the header");
        }
        return margin;
    }

    int frequency(Row row, PositionType type, double couponPct, String currency) {
        String text = header.text(row, FREQUENCY);
        boolean pays = type == PositionType.FLOATER
                || PositionTypes.isRateDerivative(type)
                || (PositionTypes.isFixedBond(type) && couponPct != 0);
        if (!text.isEmpty() && (pays || header.isPlain() || PositionTypes.isDebt(type) || type == PositionType.CASH)) {
            int frequency = Instruments.frequency(text);
            if (frequency == 0 && pays) {
                throw row.error("there is a coupon but the frequency is 0; give the number of coupons a year");
            }
            return frequency;
        }
        if (!pays) {
            return 0;
        }
        if (settings.frequency() != null) {
            return settings.frequency();
        }
        if (header.isPlain() && header.has(FREQUENCY)) {
            throw row.error("the frequency is blank; give the number of coupons a year");
        }
        int usual = type == PositionType.FLOATER ? 4 : Instruments.usualFrequency(currency);
        notes.add(
                row, "no coupon frequency, so " + usual + " a year was assumed; input.holdings.frequency changes that");
        return usual;
    }

    private String text(Row row) {
        return header.text(row, COUPON_PCT);
    }

    private double written(Row row) {
        return Numbers.small(row, header.column(COUPON_PCT), header.name(COUPON_PCT));
    }
}
