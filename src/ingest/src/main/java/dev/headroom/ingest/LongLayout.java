package dev.headroom.ingest;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rate to a row: the plain layout, its relatives that lack some columns, and SDMX downloads with a series key. */
final class LongLayout implements MarketLayout {
    static final String PLAIN_HEADER = "date,currency,curve,tenor,quote,rate_pct";

    private static final String DATE = "date|timeperiod|observationdate|asof|asofdate|refdate|datum";
    private static final String RATE = "(rate|yield|value|obsvalue|zerorate|spotrate|spread)(pct|percent|bps?)?";
    private static final String TENOR = "(tenor|maturity|term)(in)?(years|months)?";
    private static final String KEY = "key|serieskey|series|seriesid|seriescode";

    private final Sheet sheet;
    private final Row header;
    private final InputSettings settings;
    private final int currency;
    private final int curve;
    private final int tenor;
    private final int quote;
    private final int key;
    private final int rate;

    private LongLayout(Sheet sheet, Row header, InputSettings settings) {
        this.sheet = sheet;
        this.header = header;
        this.settings = settings;
        currency = column(header, "currency|ccy");
        curve = column(header, "curve|rating");
        tenor = column(header, TENOR);
        quote = column(header, "quote|quotetype");
        key = column(header, KEY);
        rate = column(header, RATE);
    }

    static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.find(
                        row -> column(row, DATE) >= 0 && column(row, RATE) >= 0 && column(row, TENOR + "|" + KEY) >= 0)
                .map(header -> new LongLayout(sheet, header, settings));
    }

    /** Of several columns that fit, the one with the plain layout's name. */
    private static int column(Row header, String names) {
        List<String> keys = header.cells().stream().map(Cells::key).toList();
        return Stream.concat(Arrays.stream(PLAIN_HEADER.replace("_", "").split(",", -1)), keys.stream())
                .filter(name -> name.matches(names) && keys.contains(name))
                .findFirst()
                .map(keys::indexOf)
                .orElse(-1);
    }

    @Override
    public Sheet sheet() {
        return sheet;
    }

    @Override
    public boolean isPlain() {
        return currency >= 0 && curve >= 0 && tenor >= 0 && quote >= 0;
    }

    @Override
    public List<Observation> read(Notes notes) {
        List<String> rates = header.cells().stream()
                .filter(name -> Cells.key(name).matches(RATE))
                .toList();
        if (rates.stream()
                        .filter(name -> !isPlain() || name.equals(header.text(rate)))
                        .count()
                > 1) {
            throw header.error("the columns " + rates + " could each be the rate; keep one, or rename the others");
        }
        List<Observation> observations = new ArrayList<>();
        Map<List<String>, Optional<Series>> known = new HashMap<>();
        int width = header.width();
        DatedRows.forEach(sheet.below(header), header, column(header, DATE), settings, notes, (row, date) -> {
            row.requireWithin(width);
            if (row.endsBefore(rate)) {
                throw row.error("the row has " + row.cells().size() + " cells but the header has " + width
                        + "; add what is missing");
            }
            List<String> names =
                    List.of(row.text(currency), row.text(curve), row.text(tenor), row.text(quote), row.text(key));
            Optional<Series> series = known.computeIfAbsent(names, unused -> row.read(() -> series(row)));
            if (series.isEmpty()) {
                notes.leftOut(row, "not a known series of spot or par rates; input.market.columns can name it");
            } else if (Cells.isMissing(row.text(rate))) {
                notes.leftOut(row, "no rate");
            } else {
                observations.add(Observation.read(series.get(), date, row, rate));
            }
        });
        return observations;
    }

    private Optional<Series> series(Row row) {
        SeriesLabel label = tenor >= 0 ? ofCells(row) : ofKey(row);
        if (label == null) {
            return Optional.empty();
        }
        String name = header.text(rate);
        return Optional.of(label.orElse(SeriesLabel.ofWords(name)).complete(row.place(), name, settings));
    }

    private SeriesLabel ofCells(Row row) {
        String code = row.text(currency).toUpperCase(Locale.ROOT);
        BadInputException.require(
                currency < 0 || code.matches("[A-Z]{3}"), "%s is not a currency code such as EUR", Cells.quoted(code));
        return new SeriesLabel(
                currency < 0 ? null : code,
                curve < 0 ? null : label(CurveName.class, "curve", row.text(curve)),
                Tenors.parse(row.text(tenor), Tenors.unitIn(header.text(tenor))),
                quote < 0 ? null : label(QuoteKind.class, "quote", row.text(quote)),
                null);
    }

    private @Nullable SeriesLabel ofKey(Row row) {
        String code = row.text(key);
        String mapping = InputSettings.mapped(settings.market().columns(), code);
        Publisher publisher = Publisher.in(code);
        // A publisher's code for a forward or a slope can hold a tenor too, so only a plain name is searched for one.
        Tenor named = code.contains(".") || SeriesLabel.isOtherMeasure(code) ? null : Tenors.within(code);
        SeriesLabel label = publisher == null ? SeriesLabel.ofWords(code).withTenor(named) : publisher.label();
        if (mapping != null) {
            return mapping.equalsIgnoreCase(InputSettings.IGNORE)
                    ? null
                    : SeriesLabel.ofMapping(code, mapping).orElse(label);
        }
        return label.tenor() == null ? null : label;
    }

    private static <E> E label(Class<E> type, String name, String text) {
        E constant = SeriesLabel.constant(type.getEnumConstants(), text);
        try {
            return constant == null || text.matches(".*[-+]") ? Labels.parse(type, text) : constant;
        } catch (BadInputException e) {
            throw new BadInputException("the " + name + " " + e.getMessage(), e);
        }
    }
}
