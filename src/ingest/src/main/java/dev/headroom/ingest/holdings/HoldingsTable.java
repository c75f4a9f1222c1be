package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.CURRENT_FACE;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.ingest.labels.HoldingsField.PRICE;
import static dev.headroom.ingest.labels.HoldingsField.TERMS;
import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.positions.MarketValues;
import dev.headroom.ingest.holdings.positions.NamedFiles;
import dev.headroom.ingest.holdings.positions.PositionReader;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.holdings.rows.HoldingsRows;
import dev.headroom.ingest.holdings.rows.RowCurrencies;
import dev.headroom.ingest.holdings.rows.RowTypes;
import dev.headroom.ingest.holdings.rows.RowValues;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.portfolio.Omission;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.StatedValue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table of holdings, with its rows sorted into positions, holdings that are left out, and the rest. */
final class HoldingsTable {
    private static final int MAX_POSITIONS = 200_000;

    private final HoldingsHeader header;
    private final InputSettings settings;
    private final Ledger ledger;
    private final RowValues values;
    private final RowCurrencies currencies;
    private final int rowsRead;
    private final @Nullable LocalDate asOf;
    private final Map<Row, PositionType> types = new LinkedHashMap<>();
    private final Map<Row, RowTypes.Verdict> unvalued = new LinkedHashMap<>();

    HoldingsTable(HoldingsHeader header, InputSettings settings, Ledger ledger) {
        this.header = header;
        this.settings = settings;
        this.ledger = ledger;
        header.requireAmounts();
        List<Row> all = header.sheet().below(header.row());
        rowsRead = all.size();
        require(
                rowsRead <= MAX_POSITIONS,
                "%s has more than %,d positions; split it into several portfolios",
                header.sheet().source(),
                MAX_POSITIONS);
        FileFacts facts = new FileFacts(header, settings);
        List<Row> rows = facts.chosen(all, ledger);
        values = new RowValues(header, rows, settings, ledger.notes());
        HoldingsRows sorter = new HoldingsRows(values);
        List<Row> holdings = new ArrayList<>();
        List<Row> totals = new ArrayList<>();
        for (Row row : rows) {
            String reason = sorter.whyNoHolding(row);
            if (reason.isEmpty()) {
                holdings.add(row);
            } else {
                ledger.pass(row, reason);
            }
            if (reason.equals(HoldingsRows.TOTAL)) {
                totals.add(row);
            }
        }
        currencies = new RowCurrencies(header, holdings, settings.currency());
        asOf = header.isPlain() ? null : facts.date(holdings, values, ledger.notes());
        ledger.table(header, rowsRead, asOf, facts.total(totals, holdings, values));
        UnusedColumns.report(header, holdings, ledger);
        sort(holdings);
    }

    private void sort(List<Row> holdings) {
        RowTypes sorter = new RowTypes(values, holdings, settings.holdings());
        for (Row row : holdings) {
            RowTypes.Verdict verdict = row.read(() -> sorter.of(row));
            if (verdict.type() == null) {
                unvalued.put(row, verdict);
            } else {
                types.put(row, verdict.type());
            }
        }
        if (types.values().stream().noneMatch(PositionType::matures)
                && unvalued.values().stream()
                                .filter(verdict -> verdict.reason().startsWith("no "))
                                .count()
                        > types.size()) {
            header.requireBondTerms();
        }
    }

    /** The currency of each position that has one, or of each holding if none is a position. */
    Stream<String> currencies() {
        return (types.isEmpty()
                        ? unvalued.keySet().stream().map(currencies::ifReadable)
                        : types.keySet().stream().map(currencies::of))
                .filter(currency -> !currency.isEmpty());
    }

    /**
     * Enters each holding in the ledger.
     *
     * @param main the currency of rows that name none
     * @param reporting the currency of values that are in the portfolio's, if the table does not say which that is
     * @param funds reads the holdings of a row that is a fund
     */
    void read(
            String main, String reporting, PositionIds ids, NamedFiles files, BiFunction<Row, Position, Ledger> funds) {
        currencies.requireNoOther(types.keySet(), main);
        Function<Row, String> currency = row -> {
            String own = types.containsKey(row) ? currencies.of(row) : currencies.ifReadable(row);
            return own.isEmpty() ? main : own;
        };
        MarketValues marketValues = new MarketValues(
                values, types, currency, settings.holdings().valueCurrency(), reporting, ledger.notes());
        for (Row row : List.copyOf(types.keySet())) {
            if (header.has(CURRENCY) && currencies.of(row).isEmpty()) {
                ledger.notes().add(row, "no currency, so " + main + " was assumed");
            } else if (settings.holdings().skipOtherCurrencies()
                    && !currency.apply(row).equals(main)) {
                unvalued.put(row, new RowTypes.Verdict(null, "in " + currency.apply(row), true));
                types.remove(row);
            }
        }
        unvalued.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().line()))
                .forEach(entry -> omit(
                        entry.getKey(),
                        entry.getValue(),
                        marketValues.stated(entry.getKey()),
                        currency.apply(entry.getKey())));
        PositionReader reader =
                new PositionReader(files, values, types, marketValues, asOf, settings.holdings(), ledger.notes());
        Map<Row, String> names = ids.of(header, types.keySet(), ledger.notes());
        types.forEach((row, type) -> {
            Position position =
                    row.read(() -> reader.read(row, type, names.getOrDefault(row, ""), currency.apply(row)));
            if (type == PositionTypes.FUND) {
                ledger.include(position, funds.apply(row, position));
            } else {
                ledger.take(position, reader.callDate(row, position));
            }
            String caveat = reader.caveat(row, position);
            if (!caveat.isEmpty()) {
                ledger.warn(caveat);
            }
        });
        reader.requireConsistent();
        if (!header.isPlain() || types.size() < rowsRead) {
            ledger.notes()
                    .add(header.sheet().source() + ": took " + types.size() + " of " + rowsRead + " rows, in "
                            + String.join(
                                    " ",
                                    new TreeSet<>(
                                            types.isEmpty()
                                                    ? List.of(main)
                                                    : types.keySet().stream()
                                                            .map(currency)
                                                            .toList()))
                            + (header.isPlain() ? "" : ", with " + header.describe()));
        }
    }

    /** The file that a row names in its column of terms. */
    String terms(Row row) {
        return header.text(row, TERMS);
    }

    private void omit(Row row, RowTypes.Verdict verdict, @Nullable StatedValue stated, String currency) {
        Double current = values.ifReadable(row, CURRENT_FACE);
        Double face = current == null || current == 0 ? values.ifReadable(row, NOTIONAL) : current;
        Double price = values.ifReadable(row, PRICE);
        Omission omission;
        if (stated != null) {
            omission = new Omission(stated.currency(), stated.amount(), Math.abs(stated.amount()), verdict.bySetting());
        } else if (face != null
                && price != null
                && price != 0
                && !verdict.reason().startsWith("a derivative")) {
            omission = new Omission(currency, face * price / 100, Math.abs(face * price / 100), verdict.bySetting());
        } else {
            omission = new Omission(currency, null, face == null ? 0 : Math.abs(face), verdict.bySetting());
        }
        ledger.omit(row, verdict.reason(), omission);
    }
}
