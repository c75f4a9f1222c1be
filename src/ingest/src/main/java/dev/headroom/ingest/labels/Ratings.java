package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Rating;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ratings as S&amp;P, Moody's, Fitch and DBRS write them, and credit quality steps, on the letter scale. */
public final class Ratings {
    private static final Pattern HEADER = Pattern.compile(
            ".*\\b(ratings?|rtg|s p|sp|moodys?|fitch|dbrs|cqs|credit quality|bonitat|notation)\\b.*|standard (and )?poor.*");
    private static final Pattern OTHER_HEADER = Pattern.compile(
            ".*\\b(esg|date|agency|source|outlook|watch|previous|prior|purchase|short term|sector|industry|index|score"
                    + "|morningstar|sustainability|id|factor|underlying)\\b.*");
    private static final Pattern REMARKS = Pattern.compile(
            "\\((p|sf|exp|u|high|low|h|l|neg|pos|stable|negative|positive)\\)|/? ?\\*[-+]?|[/ ](stable|negative|positive|neg|pos)\\b");
    private static final Pattern GRADE =
            Pattern.compile("(aaa|aa|a|bbb|baa|bb|ba|b|ccc|caa|cc|ca|c)(?: ?[-+]|[123])? ?(?:u|sf|pi|e)?");
    private static final Pattern STEP = Pattern.compile("(?:cqs|step)? ?([0-6])(?:[.,]0)?");
    private static final Map<String, Rating> MOODYS =
            Map.of("baa", Rating.BBB, "ba", Rating.BB, "caa", Rating.CCC, "ca", Rating.CC, "c", Rating.CC);

    private Ratings() {}

    /** Whether a header is that of a column of long-term credit ratings. */
    public static boolean isHeader(String header) {
        String words = Cells.words(header.replaceAll("(?<=[a-zP])(?=Rating)", " "));
        return HEADER.matcher(words).matches() && !OTHER_HEADER.matcher(words).matches();
    }

    /** Whether the text says that the issuer has defaulted, which {@link #in} gives as the lowest rating. */
    public static boolean isDefault(String text) {
        return text.matches("(?i)d|sd|rd|def|default(ed)?");
    }

    /** The ratings in a cell, such as {@code Baa1/BBB+/NR}; none for an unrated exposure. */
    public static List<Rating> in(String cell) {
        List<Rating> ratings = new ArrayList<>();
        String text = REMARKS.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
        for (String part : text.replaceAll("#?n/[ar]", "nr").split("[/;,|]", -1)) {
            String one = part.strip();
            if (!Cells.isMissing(one) && !one.matches("nr|wr|wd|unrated|not rated|no rating|withdrawn|n\\.r\\.")) {
                Rating rating = one(one);
                if (rating == null) {
                    throw new BadInputException(
                            "the rating " + Cells.quoted(cell) + " is not one such as GOV, AA-, Baa2,"
                                    + " NR or a step from 0 to 6; correct it, or map it in input.holdings.ratings");
                }
                ratings.add(rating);
            }
        }
        return ratings;
    }

    /** The letter rating of one grade, or null if the text is none. */
    public static @Nullable Rating grade(String text) {
        Matcher grade = GRADE.matcher(text.toLowerCase(Locale.ROOT));
        if (!grade.matches()) {
            return null;
        }
        Rating rating = MOODYS.get(grade.group(1));
        return rating == null ? Rating.valueOf(grade.group(1).toUpperCase(Locale.ROOT)) : rating;
    }

    private static @Nullable Rating one(String text) {
        Matcher step = STEP.matcher(text);
        if (step.matches()) {
            return Rating.SCALE.get(Integer.parseInt(step.group(1)));
        }
        if (text.matches("gov|govt|government|tsy|ust|risk.?free")) {
            return Rating.GOV;
        }
        return isDefault(text) ? Rating.CC : grade(text);
    }

    /** Of two ratings the worse, and of more the second best (Delegated Regulation 2015/35, article 4). */
    public static Rating combined(List<Rating> ratings) {
        if (ratings.isEmpty() || ratings.contains(Rating.GOV)) {
            return ratings.isEmpty() ? Rating.UNRATED : Rating.GOV;
        }
        List<Rating> bestFirst = new ArrayList<>(ratings);
        Collections.sort(bestFirst);
        return bestFirst.get(Math.min(1, bestFirst.size() - 1));
    }
}
