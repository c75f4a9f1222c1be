package dev.headroom.ingest.holdings.positions;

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

import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.PositionBuilder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the columns that only some positions have: irregular schedules, options, indices and the like. */
final class OptionalColumns {
    /** A date and a percent, such as {@code 2027-04-12:20}. */
    private static final Pattern PAIR = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) ?: ?(\\d+(?:[.,]\\d+)?)%?[ ;,|]*");

    private final HoldingsHeader header;
    private final RowValues values;

    OptionalColumns(RowValues values) {
        this.header = values.header();
        this.values = values;
    }

    PositionBuilder read(Row row, PositionBuilder position) {
        Tenor term = Tenors.whole(header.text(row, EFFECTIVE_DATE), null);
        String floating = header.text(row, FLOAT_FREQUENCY);
        return position.effectiveTerm(term)
                .effectiveDate(term == null ? date(row, EFFECTIVE_DATE) : null)
                .valueDate(date(row, VALUE_DATE))
                .index(header.text(row, INDEX))
                .baseIndex(values.amount(row, BASE_INDEX))
                .firstCouponDate(date(row, FIRST_COUPON_DATE))
                .lastCouponDate(date(row, LAST_COUPON_DATE))
                .endOfMonth(yesOrNo(row, END_OF_MONTH))
                .redemptions(pairs(row, REDEMPTIONS))
                .calls(pairs(row, CALLS))
                .fixingPct(values.small(row, FIXING_PCT))
                .floatFrequency(floating.isEmpty() ? null : Instruments.frequency(floating))
                .optionType(header.text(row, OPTION_TYPE).toLowerCase(Locale.ROOT))
                .strike(values.amount(row, STRIKE))
                .recoverable(values.amount(row, RECOVERABLE));
    }

    private @Nullable LocalDate date(Row row, HoldingsField field) {
        return values.date(
                row, field, field == EFFECTIVE_DATE || field == VALUE_DATE ? Dates.Era.HISTORY : Dates.Era.MATURITIES);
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
