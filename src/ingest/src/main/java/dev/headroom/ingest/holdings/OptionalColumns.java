package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.BASE_INDEX;
import static dev.headroom.ingest.labels.HoldingsField.CALLS;
import static dev.headroom.ingest.labels.HoldingsField.EFFECTIVE_DATE;
import static dev.headroom.ingest.labels.HoldingsField.END_OF_MONTH;
import static dev.headroom.ingest.labels.HoldingsField.FIRST_COUPON_DATE;
import static dev.headroom.ingest.labels.HoldingsField.FIXING_PCT;
import static dev.headroom.ingest.labels.HoldingsField.FLOAT_FREQUENCY;
import static dev.headroom.ingest.labels.HoldingsField.INDEX;
import static dev.headroom.ingest.labels.HoldingsField.LAST_COUPON_DATE;
import static dev.headroom.ingest.labels.HoldingsField.OPTION_TYPE;
import static dev.headroom.ingest.labels.HoldingsField.RECOVERABLE;
import static dev.headroom.ingest.labels.HoldingsField.REDEMPTIONS;
import static dev.headroom.ingest.labels.HoldingsField.STRIKE;
import static dev.headroom.ingest.labels.HoldingsField.VALUE_DATE;

import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.PositionBuilder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the columns that only some positions have: irregular schedules, options, indices and the like. */
final class OptionalColumns {
    /** A date and a percent, such as {@code 2027-04-12:20}. */
    private static final Pattern PAIR = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) ?: ?(\\d+(?:[.,]\\d+)?)%?[ ;,|]*");

    private final HoldingsHeader header;
    private final List<Row> rows;
    private final Dates.@Nullable DateOrder order;
    private final Numbers.@Nullable DecimalMark mark;
    private final Map<HoldingsField, Dates> dates = new EnumMap<>(HoldingsField.class);
    private final Map<HoldingsField, Numbers> numbers = new EnumMap<>(HoldingsField.class);

    OptionalColumns(
            HoldingsHeader header,
            List<Row> rows,
            Dates.@Nullable DateOrder order,
            Numbers.@Nullable DecimalMark mark) {
        this.header = header;
        this.rows = rows;
        this.order = order;
        this.mark = mark;
    }

    PositionBuilder read(Row row, PositionBuilder position) {
        Tenor term = Tenors.whole(header.text(row, EFFECTIVE_DATE), null);
        String floating = header.text(row, FLOAT_FREQUENCY);
        return position.effectiveTerm(term)
                .effectiveDate(term == null ? date(row, EFFECTIVE_DATE) : null)
                .valueDate(date(row, VALUE_DATE))
                .index(header.text(row, INDEX))
                .baseIndex(amount(row, BASE_INDEX))
                .firstCouponDate(date(row, FIRST_COUPON_DATE))
                .lastCouponDate(date(row, LAST_COUPON_DATE))
                .endOfMonth(yesOrNo(row, END_OF_MONTH))
                .redemptions(pairs(row, REDEMPTIONS))
                .calls(pairs(row, CALLS))
                .fixingPct(small(row, FIXING_PCT))
                .floatFrequency(floating.isEmpty() ? null : Instruments.frequency(floating))
                .optionType(header.text(row, OPTION_TYPE).toLowerCase(Locale.ROOT))
                .strike(amount(row, STRIKE))
                .recoverable(amount(row, RECOVERABLE));
    }

    @Nullable
    LocalDate date(Row row, HoldingsField field) {
        if (header.text(row, field).isEmpty()) {
            return null;
        }
        return dates.computeIfAbsent(field, unused -> new Dates(rows, header.column(field), Dates.Era.HISTORY, order))
                .read(row, header.name(field));
    }

    @Nullable
    Double small(Row row, HoldingsField field) {
        return header.text(row, field).isEmpty() ? null : Numbers.small(row, header.column(field), header.name(field));
    }

    @Nullable
    Double amount(Row row, HoldingsField field) {
        if (header.text(row, field).isEmpty()) {
            return null;
        }
        return numbers.computeIfAbsent(
                        field, unused -> Numbers.ofAmounts(rows, header.column(field), header.numberColumns(), mark))
                .amount(row, header.column(field), header.name(field));
    }

    private @Nullable Boolean yesOrNo(Row row, HoldingsField field) {
        String text = header.text(row, field);
        return switch (Cells.key(text)) {
            case "" -> null;
            case "true", "yes", "y", "1", "wahr", "ja", "vrai", "oui" -> Boolean.TRUE;
            case "false", "no", "n", "0", "falsch", "nein", "faux", "non" -> Boolean.FALSE;
            default -> throw row.error(header.name(field) + " " + Cells.quoted(text) + " is neither true nor false");
        };
    }

    private List<DatedAmount> pairs(Row row, HoldingsField field) {
        String text = header.text(row, field);
        List<DatedAmount> pairs = new ArrayList<>();
        Matcher pair = PAIR.matcher(text);
        for (int from = 0; from < text.length(); from = pair.end()) {
            if (!pair.region(from, text.length()).lookingAt()) {
                throw row.error(header.name(field) + " " + Cells.quoted(text)
                        + " is not a list of dates and percents; write it like 2027-04-12:20 2028-04-12:20");
            }
            try {
                pairs.add(new DatedAmount(
                        LocalDate.parse(pair.group(1)),
                        Double.parseDouble(pair.group(2).replace(',', '.'))));
            } catch (DateTimeParseException e) {
                throw row.error(header.name(field) + ": " + pair.group(1) + " is not a day of the calendar");
            }
        }
        pairs.sort(Comparator.comparing(DatedAmount::date));
        return pairs;
    }
}
