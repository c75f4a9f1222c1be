package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.COUPON_PCT;
import static dev.headroom.ingest.labels.HoldingsField.COUPON_TYPE;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.SECTOR;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;
import static dev.headroom.ingest.labels.HoldingsField.TYPE;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.PositionType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sorts the rows under a header of holdings into positions of some type and rows that are left out, with a reason. */
final class HoldingsRows {
    private final HoldingsHeader header;
    private final HoldingsInput settings;
    private final Notes notes;

    private HoldingsRows(HoldingsHeader header, HoldingsInput settings, Notes notes) {
        this.header = header;
        this.settings = settings;
        this.notes = notes;
    }

    /** The rows that are positions, in the file's order. */
    static Map<Row, PositionType> of(HoldingsHeader header, HoldingsInput settings, Notes notes) {
        HoldingsRows rows = new HoldingsRows(header, settings, notes);
        Map<Row, PositionType> positions = new LinkedHashMap<>();
        for (Row row : header.sheet().below(header.row())) {
            if (rows.isData(row)) {
                row.requireWithin(header.row().width());
                row.read(() -> rows.type(row)).ifPresent(type -> positions.put(row, type));
            }
        }
        return positions;
    }

    private boolean isData(Row row) {
        boolean amount = hasDigit(row, NOTIONAL) || hasDigit(row, MARKET_VALUE);
        boolean dated = hasDigit(row, MATURITY);
        boolean typed = PositionTypes.named(header.text(row, TYPE)) != null
                && row.filled().size() > 1;
        String reason = "";
        if (row.repeats(header.row()) || row.isUnits()) {
            reason = "a header";
        } else if (!amount && !dated && header.isAnotherHeader(row)) {
            throw row.error("a second table with other columns starts here; give it the columns of the first");
        } else if (row.isComment() && !(amount && dated && !row.filled().get(0).startsWith("# "))) {
            reason = "a heading or a footnote";
        } else if (!hasMaturity(row) && !(typed && header.isPlain()) && (row.isTotal() || isTotalByName(row))) {
            reason = "a total";
        } else if (!typed && !(row.filled().size() > 1 && (amount || dated || hasDigit(row, COUPON_PCT)))) {
            if (header.isPlain() && isAmongData(row)) {
                throw row.error("this is not a position; complete the row, or start it with # to leave it out");
            }
            reason = amount && row.filled().get(0).matches("[^\\p{L}]+") ? "a total" : "a heading or a footnote";
        } else if (!dated
                && Stream.of(ID, ISSUER, NAME, TYPE)
                        .allMatch(field -> header.text(row, field).isEmpty())) {
            reason = "a total";
        }
        if (!reason.isEmpty()) {
            notes.leftOut(row, reason);
        }
        return reason.isEmpty();
    }

    /** In the plain layout, only words after the last position pass for a footnote. */
    private boolean isAmongData(Row row) {
        return !row.filled().get(0).contains(" ")
                || header.sheet().below(row).stream().anyMatch(later -> hasDigit(later, MATURITY));
    }

    /** A total may have an average in its place, which is a bare number. */
    private boolean hasMaturity(Row row) {
        return hasDigit(row, MATURITY)
                && (!header.text(row, MATURITY).matches("\\d{1,2}([.,]\\d+)?")
                        || Tenors.unitIn(header.name(MATURITY)) != null);
    }

    private boolean isTotalByName(Row row) {
        return Cells.words(header.text(row, NAME)).matches("(sub ?|grand )?total\\b.*");
    }

    private boolean hasDigit(Row row, HoldingsField field) {
        return header.text(row, field).chars().anyMatch(Character::isDigit);
    }

    private Optional<PositionType> type(Row row) {
        String text = header.text(row, TYPE);
        String mapped = Mappings.mapped(settings.types(), text);
        if (mapped != null) {
            return mapped.equals(Mappings.IGNORE)
                    ? unvalued(row, "the type " + Cells.quoted(text) + " is set to be ignored")
                    : Optional.of(PositionType.parse(mapped));
        }
        PositionType named = PositionTypes.named(text);
        if (header.isPlain() && header.has(TYPE)) {
            if (named == null) {
                throw unknownType(row, text);
            }
            return Optional.of(named);
        }
        if (named == PositionType.LIABILITY
                || (named != null && !header.text(row, TERMS).isEmpty())) {
            return Optional.of(named);
        }
        return described(row, text);
    }

    /** The type of a row in someone else's layout, by its type if that is clear, and else by its name. */
    private Optional<PositionType> described(Row row, String text) {
        String type = header.kind(row);
        String name = Cells.words(header.text(row, NAME) + " " + header.text(row, ISSUER) + " " + header.text(row, ID));
        boolean dated = hasDigit(row, MATURITY);
        boolean hasCoupon = !header.text(row, COUPON_PCT).isEmpty();
        // "Cash and/or Derivatives" says neither.
        boolean open = type.isEmpty() || (Instruments.CASH.in(type) && Instruments.DERIVATIVE.in(type));
        boolean paysCoupon = dated && header.text(row, COUPON_PCT).matches(".*[1-9].*");
        if (open ? Instruments.DERIVATIVE.in(name) && !paysCoupon : Instruments.DERIVATIVE.in(type)) {
            return unvalued(row, "a derivative");
        }
        if (!dated && (open ? Instruments.CASH.in(name) || isCurrency(name, row) : Instruments.CASH.in(type))) {
            return Optional.of(PositionType.CASH);
        }
        if (Instruments.EQUITY.in(type) && !Instruments.CASH.in(type) && !(dated && Instruments.BOND.in(type))) {
            return unvalued(row, "a share, fund or property");
        }
        boolean floating = Instruments.FLOATER.in(type);
        if (!open && !floating && !Instruments.BOND.in(type) && !Instruments.CASH.in(type)) {
            throw unknownType(row, text);
        }
        if (!dated && header.text(row, MATURITY).matches("(?i)|perp.*|open.*|undated")) {
            return unvalued(row, hasCoupon ? "no maturity" : "no maturity or coupon");
        }
        if (Instruments.IRREGULAR.in(type + " " + Cells.words(header.text(row, SECTOR)))) {
            notes.add(row, "valued as plain bonds, without indexation, prepayment or options");
        }
        // A bond that is fixed until a call date and floats afterwards is fixed for now.
        String coupon = Cells.words(header.text(row, COUPON_TYPE) + " " + header.text(row, COUPON_PCT));
        floating |= (Instruments.FLOATER.in(coupon) && !coupon.contains("fix"))
                || name.matches(".*\\b(frn|float|floater|floating rate)\\b.*");
        return Optional.of(floating ? PositionType.FLOATER : PositionType.BOND);
    }

    private boolean isCurrency(String name, Row row) {
        return name.matches("euro|(us|australian|canadian) dollars?|pounds? sterling|british pounds?")
                || name.equals(Cells.words(header.text(row, HoldingsField.CURRENCY)));
    }

    private Optional<PositionType> unvalued(Row row, String reason) {
        notes.unvalued(row, reason);
        return Optional.empty();
    }

    private static RuntimeException unknownType(Row row, String text) {
        return row.error("the type " + Cells.quoted(text) + " is not one of " + Arrays.toString(PositionTypes.values())
                + "; correct it, or map it to one of them or to 'ignore' in input.holdings.types");
    }
}
