package dev.headroom.ingest.holdings.rows;

import static dev.headroom.ingest.labels.HoldingsField.ACCRUED;
import static dev.headroom.ingest.labels.HoldingsField.AS_OF;
import static dev.headroom.ingest.labels.HoldingsField.BASE_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.BUY_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.CALL_DATE;
import static dev.headroom.ingest.labels.HoldingsField.CURRENT_FACE;
import static dev.headroom.ingest.labels.HoldingsField.INFLATION_COMPENSATION;
import static dev.headroom.ingest.labels.HoldingsField.MARKET_VALUE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.SELL_AMOUNT;
import static dev.headroom.ingest.labels.HoldingsField.WEIGHT;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Scales;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.BadInputException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the numbers and dates of a table of holdings by field. A blank cell gives null. */
public final class RowValues {
    /** The amounts of money, which a header or a title may put in thousands. */
    private static final Set<HoldingsField> SCALED = EnumSet.of(
            NOTIONAL, CURRENT_FACE, MARKET_VALUE, BASE_VALUE, ACCRUED, INFLATION_COMPENSATION, BUY_AMOUNT, SELL_AMOUNT);

    private record Column(Numbers numbers, int scale) {}

    private final HoldingsHeader header;
    private final List<Row> rows;
    private final InputSettings settings;
    private final Notes notes;
    private final Map<HoldingsField, Column> columns = new EnumMap<>(HoldingsField.class);
    private final Map<HoldingsField, Dates> dates = new EnumMap<>(HoldingsField.class);

    public RowValues(HoldingsHeader header, List<Row> rows, InputSettings settings, Notes notes) {
        this.header = header;
        this.rows = rows;
        this.settings = settings;
        this.notes = notes;
    }

    public HoldingsHeader header() {
        return header;
    }

    /** A rate, a price or a ratio. */
    @Nullable
    public Double small(Row row, HoldingsField field) {
        return header.text(row, field).isEmpty() ? null : Numbers.small(row, header.column(field), header.name(field));
    }

    /** A number that may have thousands separators. */
    @Nullable
    public Double amount(Row row, HoldingsField field) {
        return header.text(row, field).isEmpty() ? null : required(row, field);
    }

    /** The same, but a blank cell is refused. */
    public double required(Row row, HoldingsField field) {
        Column column = columns.computeIfAbsent(field, this::column);
        return Numbers.shift(column.numbers().amount(row, header.column(field), header.name(field)), column.scale());
    }

    /** The same for a cell that need not be right, as in a row that is left out: null if it is no number. */
    @Nullable
    public Double ifReadable(Row row, HoldingsField field) {
        String text = header.text(row, field);
        try {
            if (field == PRICE || field == WEIGHT) {
                return Numbers.isSmall(text) ? small(row, field) : null;
            }
            return Numbers.isAmount(text) ? required(row, field) : null;
        } catch (BadInputException e) {
            return null;
        }
    }

    @Nullable
    public LocalDate date(Row row, HoldingsField field, Dates.Era era) {
        if (header.text(row, field).isEmpty()) {
            return null;
        }
        return dates.computeIfAbsent(field, unused -> new Dates(rows, header.column(field), era, dateOrder()))
                .read(row, header.name(field));
    }

    /** The order that a column of the table's dates shows, or else that of the settings. */
    public Dates.@Nullable DateOrder dateOrder() {
        for (HoldingsField field : List.of(MATURITY, CALL_DATE, AS_OF)) {
            Dates.DateOrder shown = new Dates(rows, header.column(field), Dates.Era.HISTORY, null).order();
            if (shown != null) {
                return field == MATURITY || settings.dateOrder() == null ? shown : settings.dateOrder();
            }
        }
        return settings.dateOrder();
    }

    private Column column(HoldingsField field) {
        int scale = header.has(field) && SCALED.contains(field) ? header.scale(field) : 0;
        if (scale > 0) {
            notes.add(header.sheet().source() + ": " + Cells.quoted(header.name(field)) + " was read in "
                    + Scales.word(scale));
        }
        return new Column(
                Numbers.ofAmounts(rows, header.column(field), header.numberColumns(), settings.decimalMark()), scale);
    }
}
