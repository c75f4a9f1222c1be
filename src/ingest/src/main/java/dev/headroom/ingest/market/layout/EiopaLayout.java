package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EIOPA's term structures: a country to a column, under a code that holds the date; annual zero rates as decimals. */
public record EiopaLayout(Sheet sheet, Row codes, InputSettings settings) implements MarketLayout {
    /** The sheet of basic risk-free rates, which is read unless another is named. */
    public static final String BASIC_SHEET = "RFR_spot_no_VA";

    /** How the names of the sheets of Smith-Wilson vectors begin. They lack the UFR and α, so they give no curve. */
    public static final String VECTOR_SHEETS = "SW_Qb";

    private static final Pattern CODE = Pattern.compile("([A-Z]{2,3})_(\\d{1,2}_\\d{1,2}_\\d{4})_[A-Z]{3}_LLP_.*");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d_M_uuuu", Locale.ROOT);

    public static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.find(row -> row.cells().stream().anyMatch(CODE.asMatchPredicate()))
                .map(codes -> new EiopaLayout(sheet, codes, settings));
    }

    @Override
    public List<Observation> read(Notes notes) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < codes.width(); column++) {
            Matcher code = CODE.matcher(codes.text(column));
            if (code.matches()) {
                String currency = Countries.currency(code.group(1), date(column).getYear())
                        .orElse(code.group(1));
                // The euro's own column comes first; Liechtenstein's comes before Switzerland's.
                if (currency.length() == 3
                        && (!columns.containsKey(currency) || code.group(1).equals("CH"))) {
                    columns.put(currency, column);
                }
            }
        }
        String wanted = settings.currency();
        if (wanted != null) {
            BadInputException.require(
                    columns.containsKey(wanted),
                    "%s has no %s curve; it has %s",
                    sheet.source(),
                    wanted,
                    columns.keySet());
            columns.keySet().retainAll(Set.of(wanted));
        }
        int labels = sheet.below(codes).stream()
                .mapToInt(row -> row.cells().indexOf(row.filled().get(0)))
                .findFirst()
                .orElse(0);
        List<Observation> observations = new ArrayList<>();
        for (Row row : sheet.below(codes)) {
            Tenor tenor = Tenors.whole(row.text(labels), "y");
            columns.forEach((currency, column) -> {
                if (tenor != null && !Cells.isMissing(row.text(column))) {
                    Series series = new Series(
                            currency, CurveName.RISK_FREE, tenor, QuoteKind.ZERO_ANNUAL, Unit.DECIMAL, currency);
                    observations.add(Observation.read(series, date(column), row, column));
                }
            });
        }
        return observations;
    }

    private LocalDate date(int column) {
        try {
            return LocalDate.parse(CODE.matcher(codes.text(column)).replaceFirst("$2"), DATE);
        } catch (DateTimeException e) {
            throw codes.error(Cells.quoted(codes.text(column)) + " holds no valid date; download the file again");
        }
    }
}
