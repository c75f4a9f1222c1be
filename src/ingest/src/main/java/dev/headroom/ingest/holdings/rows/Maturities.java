package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.CALL_DATE;
import static dev.headroom.ingest.labels.HoldingsField.CALL_PRICE;
import static dev.headroom.ingest.labels.HoldingsField.CALL_PUT;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;

import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When each holding is repaid, and when its issuer may repay it sooner. */
public final class Maturities {
    /** What files put in place of a perpetual's maturity. */
    private static final Pattern PERPETUAL = Pattern.compile(
            "(?i)|perp.*|open.*|undated|irredeemable|no maturity|unbefristet|endlos|(.*\\D)?(9999|2999|2500)(\\D.*)?|99991231");

    private static final Pattern SHORT_YEAR = Pattern.compile("(?!.*\\d{4}).*");

    /** A bond that is past its maturity and worth less than this may have defaulted. */
    private static final double SOUND_PRICE = 25;

    private final HoldingsHeader header;
    private final RowValues values;
    private final Dates dates;
    private final @Nullable LocalDate asOf;
    private final Notes notes;

    public Maturities(RowValues values, List<Row> rows, @Nullable LocalDate asOf, Notes notes) {
        this.header = values.header();
        this.values = values;
        this.asOf = asOf;
        this.notes = notes;
        dates = new Dates(
                rows.stream().map(this::cell).toList(),
                Math.max(header.column(MATURITY), 0),
                Dates.Era.MATURITIES,
                values.dateOrder());
    }

    public static boolean isPerpetual(String text) {
        return PERPETUAL.matcher(text).matches();
    }

    static boolean isDated(HoldingsHeader header, Row row) {
        String text = header.maturity(row);
        return text.chars().anyMatch(Character::isDigit) && !isPerpetual(text);
    }

    /** A row with the maturity in its column; without such a column, one with nothing but the date in the name. */
    private Row cell(Row row) {
        return header.has(MATURITY) ? row : row.withCells(List.of(header.maturity(row)));
    }

    /** The next date on which the issuer may repay, or null. */
    @Nullable
    public LocalDate callDate(Row row) {
        boolean put = header.text(row, CALL_PUT).toLowerCase(Locale.ROOT).startsWith("p");
        return put || !Dates.isDate(header.text(row, CALL_DATE))
                ? null
                : values.date(row, CALL_DATE, Dates.Era.MATURITIES);
    }

    /** The call that a row's date and price give, unless it is the maturity itself. */
    public List<DatedAmount> calls(Row row, @Nullable Maturity maturity) {
        LocalDate date = callDate(row);
        if (date == null || maturity == null || (maturity.date() != null && !date.isBefore(maturity.date()))) {
            return List.of();
        }
        Double price = values.small(row, CALL_PRICE);
        return List.of(new DatedAmount(date, price == null || price == 0 ? 100 : price));
    }

    @Nullable
    public Maturity of(Row row) {
        String text = header.maturity(row);
        LocalDate call = isPerpetual(text) ? callDate(row) : null;
        if (call != null) {
            notes.add(
                    row,
                    "a perpetual, valued as if it were repaid on its call date; the risk that it is not is left out");
            return new Maturity(call, null);
        }
        if (text.isEmpty()) {
            return null;
        }
        String name = header.name(MATURITY);
        Tenor term = Tenors.whole(text, Tenors.unitIn(name));
        if (term != null) {
            return new Maturity(null, term);
        }
        if (!Dates.isDate(text)) {
            throw row.error(name + " " + Cells.quoted(text)
                    + " is neither a date such as 2031-06-15 nor a term from 1d to 150y");
        }
        LocalDate date = dates.read(cell(row), name);
        if (!header.isPlain() && isCenturyEarly(row, date)) {
            notes.add(row, "the maturity was read as a century later than it seems, by the name or the file's date");
            date = date.plusYears(100);
        }
        if (date.getYear() < 1950 || date.getYear() >= 2200) {
            throw row.error(
                    name + " " + Cells.quoted(text) + " is not from 1950 to 2199; for a perpetual, give its call date");
        }
        return new Maturity(date, null);
    }

    /** A year in two digits has no century, and a spreadsheet that met one has made a guess. */
    private boolean isCenturyEarly(Row row, LocalDate date) {
        if (SecurityNames.hasYear(header.text(row, NAME) + " " + header.text(row, ISSUER), date.getYear() + 100)) {
            return true;
        }
        Double price = values.ifReadable(row, PRICE);
        return asOf != null
                && date.isBefore(asOf.minusYears(1))
                && SHORT_YEAR.matcher(header.maturity(row)).matches()
                && price != null
                && price > SOUND_PRICE;
    }

    /** About how much interest a unit of face has accrued by the file's date; 0 if it has none. */
    public double accrued(Position position) {
        LocalDate end = position.maturity() == null ? null : position.maturity().date();
        if (asOf == null || end == null || !end.isAfter(asOf) || position.frequency() == 0) {
            return 0;
        }
        int months = 12 / position.frequency();
        LocalDate last = end.minusMonths((ChronoUnit.MONTHS.between(asOf, end) / months) * months);
        last = last.isAfter(asOf) ? last.minusMonths(months) : last;
        return position.couponPct() / 100 * ChronoUnit.DAYS.between(last, asOf) / 365.25;
    }
}
