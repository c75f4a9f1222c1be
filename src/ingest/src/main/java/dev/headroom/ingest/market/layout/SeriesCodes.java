package dev.headroom.ingest.market.layout;

import static dev.headroom.quant.market.QuoteKind.PAR_ANNUAL;
import static dev.headroom.quant.market.QuoteKind.PAR_SEMIANNUAL;
import static dev.headroom.quant.market.QuoteKind.ZERO_ANNUAL;
import static dev.headroom.quant.market.QuoteKind.ZERO_CONTINUOUS;
import static dev.headroom.quant.market.QuoteKind.ZERO_SEMIANNUAL;

import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The series codes of central banks, which say what a column holds.
 *
 * <p>A code's pattern has the tenor in a group named {@code y} (years), {@code m} (months) or {@code c} (hundredths of
 * a year), and may have a rating in one named {@code r}.
 *
 * @param remark what the user must be told of a series whose label is partly assumed
 * @param monthly whether a value stands for the month whose first day it is dated, so that it is known only at its end
 */
public record SeriesCodes(Pattern code, SeriesLabel label, boolean monthly, String remark) {
    private static final String ECB = "(?:YC\\.)?B\\.U2\\.EUR\\.4F\\.G_N_%s\\.SV_C_YM\\.SR_(?:(?<y>#)Y)?(?:(?<m>#)M)?";
    private static final String BUNDESBANK =
            "BBSIS\\.[DM]\\.I\\.%s\\.ZI\\.EUR\\.S1311\\.B\\.A604\\.R(?<y>#)XX\\.R\\.A\\.A\\._Z\\._Z\\.A";
    private static final List<SeriesCodes> ALL = List.of(
            riskFree(ECB.replace("%s", "A"), "EUR", ZERO_CONTINUOUS),
            of(ECB.replace("%s", "C"), "EUR", null, ZERO_CONTINUOUS, Unit.PERCENT),
            riskFree(BUNDESBANK.replace("%s", "ZST"), "EUR", ZERO_ANNUAL),
            riskFree(BUNDESBANK.replace("%s", "ZAR"), "EUR", PAR_ANNUAL),
            // Federal Reserve: H.15, and the Gurkaynak-Sack-Wright curve.
            riskFree("RIFLGFC(?:M(?<m>#)|Y(?<y>#))_N\\.[A-Z]{1,2}", "USD", PAR_SEMIANNUAL),
            riskFree("SVENY(?<y>#)", "USD", ZERO_CONTINUOUS),
            // FRED: Treasury constant maturities, and the high-quality corporate curve, which has no one rating.
            riskFree("[DW]GS(?:(?<m>#)MO|(?<y>#)(?:YR)?)", "USD", PAR_SEMIANNUAL),
            riskFree("GS(?:(?<m>#)M|(?<y>#))", "USD", PAR_SEMIANNUAL).byMonth(),
            of("HQMCB(?:(?<m>#)MT|(?<y>#)YR)", "USD", null, ZERO_SEMIANNUAL, Unit.PERCENT)
                    .byMonth(),
            of("HQMCB(?<y>#)YRP", "USD", null, PAR_SEMIANNUAL, Unit.PERCENT).byMonth(),
            // Reserve Bank of Australia: tables F17, F2 and F3.
            riskFree("FZCY(?<c>#)D", "AUD", ZERO_CONTINUOUS),
            riskFree("FCMYGBAG(?<y>#)D?", "AUD", PAR_SEMIANNUAL),
            of("FNFY(?<r>A|BBB)(?<y>#)M", "AUD", null, PAR_SEMIANNUAL, Unit.PERCENT),
            // Bank of Canada: the zero-coupon curve, and benchmark yields.
            of("ZC(?<c>#)YR", "CAD", CurveName.RISK_FREE, ZERO_CONTINUOUS, Unit.DECIMAL),
            riskFree("BD\\.CDN\\.(?<y>#)YR\\.DQ\\.YLD", "CAD", PAR_SEMIANNUAL),
            // Bank of England: nominal zero-coupon and par yields of gilts, daily or at month-ends.
            gilts("SNZC", "5y", ZERO_CONTINUOUS),
            gilts("MNZC", "10y", ZERO_CONTINUOUS),
            gilts("LNZC", "20y", ZERO_CONTINUOUS),
            gilts("SNPY", "5y", PAR_SEMIANNUAL),
            gilts("MNPY", "10y", PAR_SEMIANNUAL),
            gilts("LNPY", "20y", PAR_SEMIANNUAL),
            // ICE BofA's option-adjusted spreads at FRED, each at about its index's duration.
            bondIndex("BAMLC0A1CAAA", "AAA", "10y"),
            bondIndex("BAMLC0A2CAA", "AA", "7y"),
            bondIndex("BAMLC0A3CA", "A", "7y"),
            bondIndex("BAMLC0A4CBBB", "BBB", "7y"),
            bondIndex("BAMLH0A1HYBB", "BB", "4y"),
            bondIndex("BAMLH0A2HYB", "B", "4y"),
            bondIndex("BAMLH0A3HYC", "CCC", "3y"));

    private static final List<String> TREASURY_HEADERS =
            List.of("3 mo", "6 mo", "1 yr", "2 yr", "3 yr", "5 yr", "7 yr", "10 yr");

    /** What the US Treasury's table of daily par yields holds. */
    static final SeriesLabel US_TREASURY =
            new SeriesLabel("USD", CurveName.RISK_FREE, null, PAR_SEMIANNUAL, Unit.PERCENT);

    /** The publisher whose code is in a header, alone or in brackets or after a slash, with that series' label. */
    public static @Nullable SeriesCodes in(String header) {
        String text = header.toUpperCase(Locale.ROOT);
        for (SeriesCodes publisher : ALL) {
            Matcher matcher = publisher.code.matcher(text);
            if (matcher.find()) {
                return new SeriesCodes(publisher.code, publisher.label(matcher), publisher.monthly, publisher.remark);
            }
        }
        return null;
    }

    /** The Treasury's file has no codes, but its set of headers is its own. */
    static boolean isUsTreasury(List<String> headers) {
        List<String> names =
                headers.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return names.containsAll(TREASURY_HEADERS);
    }

    private SeriesLabel label(Matcher matcher) {
        double months = 12 * number(matcher, "y") + number(matcher, "m") + 0.12 * number(matcher, "c");
        Tenor tenor = Tenors.of(months, "m");
        String rating = group(matcher, "r");
        return label.orElse(new SeriesLabel(null, rating == null ? null : CurveName.parse(rating), tenor, null, null));
    }

    private int number(Matcher matcher, String name) {
        String digits = group(matcher, name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private @Nullable String group(Matcher matcher, String name) {
        return code.pattern().contains("(?<" + name + ">") ? matcher.group(name) : null;
    }

    private SeriesCodes byMonth() {
        return new SeriesCodes(code, label, true, remark);
    }

    /** Says what was assumed of the series that some observations are of. */
    static void remark(String source, List<Observation> observations, Notes notes) {
        observations.stream()
                .map(seen -> seen.series().name())
                .distinct()
                .map(SeriesCodes::in)
                .filter(publisher -> publisher != null && !publisher.remark.isEmpty())
                .forEach(publisher -> notes.add(source + ": " + publisher.remark));
    }

    private static SeriesCodes gilts(String ending, String tenor, QuoteKind quote) {
        SeriesCodes series = riskFree("IU[DM]" + ending, "GBP", quote);
        return new SeriesCodes(series.code, series.label.withTenor(Tenor.parse(tenor)), false, "");
    }

    private static SeriesCodes bondIndex(String code, String rating, String tenor) {
        SeriesCodes series = of(code, "USD", CurveName.parse(rating), QuoteKind.SPREAD, Unit.PERCENT);
        return new SeriesCodes(
                series.code,
                series.label.withTenor(Tenor.parse(tenor)),
                false,
                code + " is an index, which has no tenor; " + tenor
                        + " is assumed unless input.market.columns gives one");
    }

    private static SeriesCodes riskFree(String code, String currency, QuoteKind quote) {
        return of(code, currency, CurveName.RISK_FREE, quote, Unit.PERCENT);
    }

    private static SeriesCodes of(String code, String currency, @Nullable CurveName curve, QuoteKind quote, Unit unit) {
        Pattern pattern = Pattern.compile("(?:^|[(/])" + code.replace("#", "\\d{1,4}") + "(?:$|\\))");
        return new SeriesCodes(pattern, new SeriesLabel(currency, curve, null, quote, unit), false, "");
    }
}
