package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.DAY_COUNT;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Tenors;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a position of each row of one table. */
final class PositionReader {
    private final NamedFiles files;
    private final HoldingsHeader header;
    private final Amounts amounts;
    private final Coupons coupons;
    private final Issuers issuers;
    private final Dates maturities;
    private final OptionalColumns optional;

    PositionReader(
            NamedFiles files,
            HoldingsHeader header,
            Map<Row, PositionType> types,
            InputSettings settings,
            Notes notes) {
        this.files = files;
        this.header = header;
        List<Row> rows = List.copyOf(types.keySet());
        amounts = new Amounts(header, rows, settings, notes);
        coupons = new Coupons(header, types, settings.holdings(), notes);
        issuers = new Issuers(header, rows, settings.holdings(), notes);
        maturities = new Dates(rows, header.column(MATURITY), Dates.Era.MATURITIES, settings.dateOrder());
        optional = new OptionalColumns(header, rows, maturities.order(), settings.decimalMark());
    }

    Amounts amounts() {
        return amounts;
    }

    Position read(Row row, PositionType type, String id, String currency) {
        Issuers.Credit credit = issuers.credit(row, type, currency);
        Double price = amounts.price(row, type, credit.rating() == Rating.CCC || credit.rating() == Rating.CC);
        double notional = amounts.notional(row, type, price);
        double coupon = coupons.percent(row, type);
        return optional.read(row, Position.builder(id, type, currency))
                .issuer(issuers.name(row, type, credit.rating(), id))
                .rating(credit.rating())
                .exposure(credit.exposure())
                .sector(header.isPlain() ? header.text(row, HoldingsField.SECTOR) : "")
                .country(issuers.country(row))
                .notional(notional)
                .marketValue(PositionTypes.isHeldAtValue(type) ? amounts.heldValue(row, type) : null)
                .price(price)
                .couponPct(coupon)
                .frequency(coupons.frequency(row, type, coupon, currency))
                .maturity(type == PositionType.CASH && !header.isPlain() ? null : maturity(row))
                .dayCount(dayCount(row, type))
                .terms(terms(row, type))
                .build();
    }

    private DayCount dayCount(Row row, PositionType type) {
        String text = header.text(row, DAY_COUNT);
        if (text.isEmpty()) {
            return type == PositionType.CAP || type == PositionType.FLOOR ? DayCount.ACT_360 : DayCount.ACT_ACT;
        }
        return Instruments.dayCount(text);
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
        return type == PositionTypes.FUND ? Map.of() : files.terms(row, name);
    }
}
