package dev.headroom.ingest.holdings;

import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.table.Cells;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.DayCount;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words in which holdings files describe an instrument. Tests take text in the form of {@link Cells#words}. */
enum Instruments {
    DERIVATIVE("futures?|fut|swaps?|forwards?|fwd|options?|swaptions?|fx|cds|irs|trs|warrants?|derivatives?|derivate"),
    EQUITY("equity|equities|stocks?|shares?|aktien?|etfs?|funds?|fonds|property|real estate|commodity|commodities"),
    CASH(
            "cash|csh|money market|deposits?|current account|bank account|currency|liquidity|geldmarkt|kasse|konto\\w*|\\w*guthaben"),
    FLOATER("floaters?|floating|float|frn|variable|variabel|var"),
    BOND("bonds?|fixed|notes?|bills?|gilts?|treasury|treasuries|government|govt|sovereign|corporates?|corp|covered"
            + "|debentures?|debt|agency|supranational|municipal|mtn|zero coupon|commercial paper|certificates? of deposit"
            + "|mbs|abs|cmbs|\\w*anleihen?|renten|pfandbriefe?|obligations?"),
    /** Bonds whose payments are not those of a fixed bullet. */
    IRREGULAR("inflation|index linked|linkers?|tips|convertible|callable|mbs|abs|cmbs|clo|pass through|amorti[sz]ing"),
    COVERED("covered|pfandbriefe?"),
    GOVERNMENT_SECTOR("treasury|treasuries|governments?|govt|sovereigns?|gilts?|staatsanleihen?"),
    GOVERNMENT_NAME(
            "^(us |u s |united states |uk |united kingdom )?(treasury (notes?|bonds?|bills?|n b)|gilts?|conv gilt)"
                    + "|^(us|u s|united states|uk) treasury|republic of|kingdom of|commonwealth of australia"
                    + "|bundesrep\\w*|bundesobligation|bundesschatzanweisungen|(government|govt)( of| bonds?|$)"),
    NOT_CENTRAL_GOVERNMENT("related|agency|agencies|guaranteed?|local|regional|owned|sponsored|quasi|sub|non|semi");

    private final Pattern words;

    Instruments(String words) {
        this.words = Pattern.compile("\\b(" + words + ")\\b");
    }

    boolean in(String text) {
        return words.matcher(text).find();
    }

    /** The issuer in a security's name: what is left without the coupon, the maturity and all after them. */
    static String issuerIn(String name) {
        return name.replaceFirst("^\\d+([.,]\\d+)? ?% *", "")
                .replaceFirst(
                        "(?i)\\s+(\\d+[.,]\\d+|\\d+ ?%|\\d+( \\d)?/\\d+|\\d+ \\d\\d/|(frn|float|144a|regs|mtn)\\b).*",
                        "");
    }

    /** Coupons a year, from a number, a word or a period. */
    static int frequency(String text) {
        String key = text.matches("\\d{1,2}[.,]0+") ? text.replaceFirst("[.,].*", "") : text;
        if (key.matches("\\d{1,2}")) {
            return Integer.parseInt(key);
        }
        return switch (Cells.key(text)) {
            case "zero", "zerocoupon", "z", "atmaturity" -> 0;
            case "annual", "annually", "yearly", "a", "1y", "12m", "jahrlich" -> 1;
            case "semiannual", "semiannually", "halfyearly", "semi", "s", "sa", "6m", "halbjahrlich" -> 2;
            case "quarterly", "q", "3m" -> 4;
            case "monthly", "m", "1m" -> 12;
            default ->
                throw new BadInputException("the frequency " + Cells.quoted(text)
                        + " is not a number of coupons a year; write it like 2 or semi-annual");
        };
    }

    /** Coupons a year by the custom of a currency's bond market. */
    static int usualFrequency(String currency) {
        return currency.matches("USD|GBP|AUD|CAD|NZD|JPY") ? 2 : 1;
    }

    static DayCount dayCount(String text) {
        String key = Cells.key(text.toLowerCase(Locale.ROOT).replace("actual", "act"));
        DayCount named = SeriesLabel.constant(DayCount.values(), key);
        if (named != null) {
            return named;
        }
        return switch (key) {
            case "actact", "actacticma", "actactisma", "actactbond", "aa" -> DayCount.ACT_ACT;
            case "act360", "a360" -> DayCount.ACT_360;
            case "act365", "act365f", "act365fixed", "a365", "a365f" -> DayCount.ACT_365;
            case "30360", "30360isda", "30a360", "30360bondbasis", "bondbasis" -> DayCount.THIRTY_360;
            case "30360us", "30u360", "30us360", "us30360", "30360sia" -> DayCount.THIRTY_360_US;
            case "actactisda", "isdaactact", "actacthistorical", "act365isda" -> DayCount.ACT_ACT_ISDA;
            case "30e360", "30360e", "30360european", "30360icma", "isma30360", "30360isma", "eurobondbasis" ->
                DayCount.THIRTY_E_360;
            default ->
                throw new BadInputException(
                        "the day count " + Cells.quoted(text) + " is not one of " + Arrays.toString(DayCount.values()));
        };
    }
}
