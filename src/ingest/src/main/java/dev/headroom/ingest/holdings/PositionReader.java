package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.DAY_COUNT;
import static dev.headroom.ingest.labels.HoldingsField.EFFECTIVE_DATE;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a position of each row of one table. */
final class PositionReader {
    private final Path file;
    private final HoldingsHeader header;
    private final Amounts amounts;
    private final Coupons coupons;
    private final Issuers issuers;
    private final Dates maturities;
    private final Dates effectiveDates;
    private final Map<String, Map<String, String>> terms = new HashMap<>();

    PositionReader(
            Path file, HoldingsHeader header, Map<Row, PositionType> types, InputSettings settings, Notes notes) {
        this.file = file;
        this.header = header;
        List<Row> rows = List.copyOf(types.keySet());
        amounts = new Amounts(header, rows, settings, notes);
        coupons = new Coupons(header, types, settings.holdings(), notes);
        issuers = new Issuers(header, rows, settings.holdings(), notes);
        maturities = new Dates(rows, header.column(MATURITY), Dates.Era.MATURITIES, settings.dateOrder());
        effectiveDates = new Dates(rows, header.column(EFFECTIVE_DATE), Dates.Era.HISTORY, maturities.order());
    }

    Amounts amounts() {
        return amounts;
    }

    Position read(Row row, PositionType type, String id, String currency) {
        Issuers.Credit credit = issuers.credit(row, type, currency);
        Double price = amounts.price(row, type, credit.rating() == Rating.CCC || credit.rating() == Rating.CC);
        double notional = amounts.notional(row, type, price);
        double coupon = coupons.percent(row, type);
        String dayCount = header.text(row, DAY_COUNT);
        return new Position(
                id,
                type,
                issuers.name(row, type, credit.rating(), id),
                credit.rating(),
                currency,
                notional,
                coupon,
                coupons.frequency(row, type, coupon, currency),
                type == PositionType.CASH && !header.isPlain() ? null : maturity(row),
                price,
                dayCount.isEmpty() ? DayCount.ACT_ACT : Instruments.dayCount(dayCount),
                header.text(row, EFFECTIVE_DATE).isEmpty()
                        ? null
                        : effectiveDates.read(row, header.name(EFFECTIVE_DATE)),
                credit.exposure(),
                terms(row, type));
    }

    private @Nullable Maturity maturity(Row row) {
        String text = header.text(row, MATURITY);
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
        LocalDate date = maturities.read(row, name);
        if (date.getYear() < 1950 || date.getYear() >= 2200) {
            throw row.error(
                    name + " " + Cells.quoted(text) + " is not from 1950 to 2199; for a perpetual, give its call date");
        }
        return new Maturity(date, null);
    }

    private Map<String, String> terms(Row row, PositionType type) {
        String name = header.text(row, TERMS);
        if (name.isEmpty()) {
            if (type == PositionType.LOAN || type == PositionType.WITH_PROFIT) {
                throw row.error("a " + type + " position needs a YAML file of its terms; name it in a column terms");
            }
            return Map.of();
        }
        try {
            return terms.computeIfAbsent(
                    name, unused -> SettingsFiles.read(file.resolveSibling(name.replace('\\', '/'))));
        } catch (InvalidPathException e) {
            throw row.error("terms " + Cells.quoted(name) + " is not a usable file name; rename the file");
        }
    }
}
