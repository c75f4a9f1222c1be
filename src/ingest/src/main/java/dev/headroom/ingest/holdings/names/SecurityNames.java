package dev.headroom.ingest.holdings.names;

import dev.headroom.ingest.table.Cells;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a security's name says: "WORKS PLC (SUB) 4 1/4 06/28/30" has an issuer, a tag, a coupon and a maturity. */
public final class SecurityNames {
    private static final String DATE = "\\d{1,2}[/.]\\d{1,2}[/.](?:\\d{4}|\\d\\d)|\\d{4}-\\d\\d-\\d\\d"
            + "|\\d{1,2}[- ]?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]?(?:\\d{4}|\\d\\d)";
    private static final Pattern MATURITY_DATE = Pattern.compile("(?i)(?<![\\d/.])(" + DATE + ")(?![\\d/])");
    private static final Pattern COUPON = Pattern.compile(
            "(?i)(?<![\\d/.,])(\\d{1,2}(?:[.,]\\d{1,5})?)(?: (\\d)/(2|4|8))?(?: ?%|(?= (?:" + DATE + ")))");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)2[01]\\d\\d(?!\\d)");
    private static final Pattern LEADING_COUPON = Pattern.compile("^\\d+([.,]\\d+)? ?% *");
    private static final Pattern FROM_TERMS =
            Pattern.compile("\\s+(\\d+[.,]\\d+|\\d+ ?%|\\d+( \\d)?/\\d+|\\d+ \\d\\d/|2[01]\\d\\d$).*");

    /** What says which of an issuer's bonds this is: its programme, rank, coupon or purpose. */
    private static final String TAG =
            "frn|float(er|ing)?|f(i?xe?d?)[- /](to[- ])?(frn|fl\\w+|var\\w*)|144a|reg[ .-]?s|[eg]?mtn"
                    + "|sub|subordinated|sr|senior (un|non|pref|sec|note|bond)\\w*|unsec\\w*|snp|jr|perp\\w*|callable|hybrid|coco|at1|t2|tier [12]"
                    + "|company guar\\w*|1st (lien|mortgage)|(green|social|covered) bonds?|series \\w+|due|nc\\d+\\w*";

    private static final Pattern FROM_TAG = Pattern.compile("(?i)[\\s,]+(- )?\\(?(" + TAG + ")\\b.*");
    private static final Pattern REMARK = Pattern.compile("(?i)^the\\s+|/the\\b|, the$"
            + "|\\s*\\((the|green|social|sustainab\\w+|senior|secured|covered|regd?|new)[^)]*\\)?");

    private static final String LEGAL_FORM =
            "(?<=\\s)(plc|inc|corp|corporation|co|ltd|limited|llc|lp|ag|se|gmbh|sa|s\\.a|nv"
                    + "|n\\.v|bv|b\\.v|spa|s\\.p\\.a|ab|asa|oyj)(\\.?)";

    private static final Pattern COMPANY = Pattern.compile("(?i).*" + LEGAL_FORM);

    /** A remark after the legal form is about the bond. One before it, as in "Works (UK) plc", is part of the name. */
    private static final Pattern AFTER_LEGAL_FORM =
            Pattern.compile("(?i)" + LEGAL_FORM + "\\s*([(/\\[]|(green|social|senior|var)\\b).*");

    private static final Map<String, String> SHORT_FORMS =
            Map.of("corporation", "corp", "company", "co", "limited", "ltd", "incorporated", "inc", "and", "");

    private SecurityNames() {}

    /** The issuer in a security's name: what is left without its tags, the coupon, the maturity and all after them. */
    public static String issuerIn(String name) {
        return withoutTags(FROM_TERMS
                .matcher(LEADING_COUPON.matcher(name).replaceFirst(""))
                .replaceFirst(""));
    }

    public static String withoutTags(String issuer) {
        String bare = REMARK.matcher(FROM_TAG.matcher(issuer).replaceFirst("")).replaceAll("");
        return AFTER_LEGAL_FORM.matcher(bare).replaceFirst("$1$2").strip();
    }

    /** Whether a name ends in a company's legal form. */
    public static boolean isCompany(String issuer) {
        return COMPANY.matcher(issuer).matches();
    }

    /** What the spellings of one issuer share, whatever their case, punctuation and abbreviation of the legal form. */
    public static String identity(String issuer) {
        return Arrays.stream(Cells.words(issuer).split(" ", -1))
                .map(word -> SHORT_FORMS.getOrDefault(word, word))
                .collect(Collectors.joining());
    }

    /** The coupon in percent, or null. */
    public static @Nullable Double couponIn(String name) {
        Matcher coupon = COUPON.matcher(name);
        if (!coupon.find()) {
            return null;
        }
        double fraction =
                coupon.group(2) == null ? 0 : Double.parseDouble(coupon.group(2)) / Double.parseDouble(coupon.group(3));
        return Double.parseDouble(coupon.group(1).replace(',', '.')) + fraction;
    }

    /** The text of the last full date, or an empty one. */
    public static String maturityIn(String name) {
        return MATURITY_DATE.matcher(name).results().map(MatchResult::group).reduce("", (first, second) -> second);
    }

    public static boolean hasYear(String name, int year) {
        return YEAR.matcher(name).results().anyMatch(found -> Integer.parseInt(found.group()) == year);
    }
}
