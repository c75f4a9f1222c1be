package dev.headroom.ingest.holdings.names;

import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.table.Cells;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.DayCount;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words in which holdings files describe an instrument. Tests take text in the form of {@link Cells#words}. */
public enum Instruments {
    DERIVATIVE("futures?|fut|swaps?|forwards?|fwd|options?|swaptions?|fx|cds|irs|trs|warrants?|derivatives?|derivate"),
    EQUITY("equity|equities|stocks?|shares?|aktien?|actions?|azioni|acciones|aandelen|reits?|adrs?|preferred|ord"),
    FUND("etfs?|funds?|fonds|investmentfonds|sicav|ucits|opcvm|unit trusts?|private equity|commodity|commodities"),
    PROPERTY("property|properties|real estate|immobilien?|immobilier"),
    SWAP("irs|interest rate swaps?|zinsswaps?|swaps?"),
    /** What makes a swap something other than fixed against floating interest in one currency. */
    OTHER_SWAP(
            "cds|credit|default|fx|currency|ccs|xccy|trs|total return|equity|inflation|cpi|rpi|hicp|basis|asset|variance"),
    PAYER("pay|pays|payer|pay fixed"),
    RECEIVER("rec|receive|receives|receiver|receive fixed"),
    LINKED("inflation|index linked|indexed|linkers?|tips|i l|ilb|oate?i|btpei|dbri|ukti|inflationsindexiert\\w*"),
    /** Pays a fixed coupon until a call date, and a floating one afterwards. */
    FIXED_TO_FLOATING("(fix|fixed|fxd|fx|fest) ?(to |zu |2 ?)?(frn|float\\w*|flt|fltg|var\\w*)|f2f|reset(table)?"),
    ZERO_COUPON("zero|zeros|zc|bills?|tbills?|strips?|discount|commercial paper|cp|nullkupon\\w*"),
    CASH(
            "cash|csh|money market|deposits?|current account|bank account|currency|liquidity|geldmarkt|kasse|konto\\w*|\\w*guthaben"),
    FLOATER("floaters?|floating|float|frns?|variable|variabel|var"),
    BOND("bonds?|fixed|notes?|bills?|gilts?|treasury|treasuries|government|govt|sovereign|corporates?|corp|covered"
            + "|debentures?|debts?|senior|subordinated|(un)?secured|high yield|investment grade|schuldschein\\w*|agency|supranational|municipal|mtn|zero coupon|commercial paper|certificates? of deposit"
            + "|mbs|abs|cmbs|\\w*anleihen?|renten|pfandbriefe?|obligations?"),
    /** Bonds whose payments are not those of a fixed bullet. */
    IRREGULAR("convertible|callable|mbs|abs|cmbs|clo|pass through|amorti[sz]ing"),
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

    public boolean in(String text) {
        return words.matcher(text).find();
    }

    /** Coupons a year, from a number, a word or a period. */
    public static int frequency(String text) {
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
    public static int usualFrequency(String currency) {
        return currency.matches("USD|GBP|AUD|CAD|NZD|JPY") ? 2 : 1;
    }

    public static DayCount dayCount(String text) {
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
