package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of a series of rates, from a header, a publisher's code, a mapping or the flags. */
public record SeriesLabel(
        @Nullable String currency,
        @Nullable CurveName curve,
        @Nullable Tenor tenor,
        @Nullable QuoteKind quote,
        @Nullable Unit unit) {

    public static final SeriesLabel UNKNOWN = new SeriesLabel(null, null, null, null, null);

    private static final Pattern CURRENCY = Pattern.compile("\\b(eur|usd|gbp|chf|jpy|aud|cad|nzd|nok|sek|dkk|isk|pln"
            + "|czk|huf|ron|bgn|cny|hkd|sgd|krw|inr|zar|brl|mxn)(?![a-z])");
    // A lone A or B is a rating only beside a tenor or a word for bonds, or by itself.
    private static final Pattern RATING = Pattern.compile("\\b(aaa|aa|bbb|baa|bb|ccc|cc)(?![a-z])"
            + "|(?:^|(?<!\\bp) )([ab])(?= ?\\d| (?:rated|corp|yield|spread|curve)|$)");
    private static final Pattern RISK_FREE =
            Pattern.compile("\\b(risk ?free|rfr?|gov|govt|government|treasury|ust|cgs|acgb|bund|gilt|jgb)(?![a-z])");
    private static final Pattern NOT_A_RATE = Pattern.compile("\\b(forwards?|fwds?|discount factors?|df|real|inflation"
            + "|indexed|tips|break ?even|vol|volatility|price|return|change|chg|duration|\\d\\S* tenor|flags?|volume|count"
            + "|number of)\\b");
    private static final Pattern OTHER_TITLE =
            Pattern.compile("\\b(forward (rates?|curves?)|discount factors?|real (yields?|spot)|implied inflation)\\b");

    /** What the words of a header say, apart from its tenor. */
    public static SeriesLabel ofWords(String header) {
        String words = Cells.words(header);
        Matcher currency = CURRENCY.matcher(words);
        QuoteKind quote = Arrays.stream(QuoteKind.values())
                .filter(kind -> words.matches(".*\\b" + Cells.words(kind.toString()) + "s?\\b.*"))
                .findFirst()
                .orElse(null);
        Unit unit = null;
        if (words.matches(".*\\b(bps?|basis points?)\\b.*")) {
            unit = Unit.BP;
        } else if (header.contains("%") || words.matches(".*\\b(pct|per ?cent|prozent)\\b.*")) {
            unit = Unit.PERCENT;
        }
        return new SeriesLabel(
                currency.find() ? currency.group(1).toUpperCase(Locale.ROOT) : null, curveIn(words), null, quote, unit);
    }

    private static @Nullable CurveName curveIn(String words) {
        Matcher rating = RATING.matcher(words);
        CurveName rated = null;
        if (rating.find()) {
            for (int group = 1; group <= rating.groupCount(); group++) {
                if (rating.group(group) != null) {
                    rated = CurveName.parse(rating.group(group).replace("baa", "bbb"));
                }
            }
        }
        boolean government = RISK_FREE.matcher(words).find() && !words.contains("spread");
        return government && (rated == null || rated == CurveName.AAA) ? CurveName.RISK_FREE : rated;
    }

    /** Whether a header or a sheet's name speaks of something other than a nominal spot or par rate. */
    public static boolean isOtherMeasure(String header) {
        return NOT_A_RATE.matcher(Cells.words(header)).find();
    }

    /** Whether a sheet's name, or a title among the rows above its data, says the same of a whole table. */
    public static boolean isOtherTable(Sheet sheet, List<Row> above) {
        return isOtherMeasure(sheet.name())
                || above.stream()
                        .filter(row -> row.filled().size() == 1)
                        .anyMatch(row -> OTHER_TITLE
                                .matcher(Cells.words(row.filled().get(0)))
                                .find());
    }

    /** The label that a setting gives a column, such as {@code AUD BBB 5y par-semiannual}. */
    public static SeriesLabel ofMapping(String header, String mapping) {
        SeriesLabel label = UNKNOWN;
        if (mapping.equalsIgnoreCase(Mappings.IGNORE)) {
            return label;
        }
        for (String word : mapping.strip().split("[\\s,]+", -1)) {
            CurveName curve = curveNamed(word);
            SeriesLabel part = new SeriesLabel(
                    curve == null && word.matches("[A-Z]{3}") ? word : null,
                    curve,
                    Tenors.whole(word, null),
                    constant(QuoteKind.values(), word),
                    constant(Unit.values(), word));
            BadInputException.require(
                    !part.equals(UNKNOWN),
                    "input.market.columns.%s: '%s' is no currency, curve, tenor, kind of quote or unit; write it like"
                            + " 'BBB 5y par-annual', or 'ignore'",
                    header,
                    word);
            label = label.orElse(part);
        }
        return label;
    }

    /** The label that the mapping gives a text, if any. */
    public static SeriesLabel mapped(String text, Map<String, String> mapping) {
        String meaning = Mappings.mapped(mapping, text);
        return meaning == null ? UNKNOWN : ofMapping(text, meaning);
    }

    /** The curve that a text names; the risk-free one and the ratings' may have any punctuation. */
    public static @Nullable CurveName curveNamed(String text) {
        String key = Cells.key(text);
        return CurveName.find(text)
                .or(() -> CurveName.find(key.equals("riskfree") ? "risk-free" : key))
                .orElse(null);
    }

    /** The constant that a text spells, whatever its case and punctuation. */
    public static <E> @Nullable E constant(E[] constants, String text) {
        return Arrays.stream(constants)
                .filter(constant -> Cells.key(constant.toString()).equals(Cells.key(text)))
                .findFirst()
                .orElse(null);
    }

    public SeriesLabel withTenor(@Nullable Tenor newTenor) {
        return new SeriesLabel(currency, curve, newTenor, quote, unit);
    }

    /** This label, with its gaps filled from another. */
    public SeriesLabel orElse(SeriesLabel other) {
        return new SeriesLabel(
                currency == null ? other.currency : currency,
                curve == null ? other.curve : curve,
                tenor == null ? other.tenor : tenor,
                quote == null ? other.quote : quote,
                unit == null ? other.unit : unit);
    }

    /** The series, with the flags for what the file does not say; asks at once for every flag that is missing. */
    public Series complete(String source, String name, SeriesLabel flags) {
        SeriesLabel all = orElse(flags);
        if (all.currency != null && all.curve != null && all.quote != null) {
            if (tenor == null) {
                throw new BadInputException(
                        source + ": " + Cells.quoted(name) + " has no tenor; add one to its mapping, such as 5y");
            }
            return new Series(all.currency, all.curve, tenor, all.quote, unit, name);
        }
        List<String> missing = new ArrayList<>();
        if (all.currency == null) {
            missing.add("--currency (such as EUR)");
        }
        if (all.curve == null) {
            missing.add("--curve (risk-free or a rating)");
        }
        if (all.quote == null) {
            missing.add("--quote (one of " + Arrays.toString(QuoteKind.values()).replaceAll("[\\[\\]]", "") + ")");
        }
        throw new BadInputException(
                source + " does not say what " + Cells.quoted(name) + " holds; give " + String.join(" and ", missing));
    }
}
