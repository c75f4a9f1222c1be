package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import java.util.regex.Pattern;

/** The words that say that amounts are in thousands, millions or billions. */
public final class Scales {
    private static final Pattern THOUSANDS = Pattern.compile(
            "\\b((?<!\\d )000 ?s?|thousands?|k|tsd|tausend|[kt](eur|usd|gbp|chf)|(eur|usd|gbp|chf) ?(k|000s?))\\b");
    private static final Pattern MILLIONS =
            Pattern.compile("\\b(millions?|m|mn|mm|mio|mln|m(eur|usd|gbp|chf)|(eur|usd|gbp|chf)(m|mn))\\b");
    private static final Pattern BILLIONS = Pattern.compile("\\b(billions?|bn|mrd)\\b");

    private Scales() {}

    /** The power of ten that a header or a title names; 0 if it names none. */
    public static int in(String text) {
        String words = Cells.words(text);
        if (THOUSANDS.matcher(words).find()) {
            return 3;
        }
        if (MILLIONS.matcher(words).find()) {
            return 6;
        }
        return BILLIONS.matcher(words).find() ? 9 : 0;
    }

    /** The word for a power that {@link #in} gives. */
    public static String word(int power) {
        return power == 3 ? "thousands" : power == 6 ? "millions" : "billions";
    }
}
