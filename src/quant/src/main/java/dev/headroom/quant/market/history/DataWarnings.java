package dev.headroom.quant.market.history;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.CurveName;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a reader of a figure should know about the quotes under it. */
public final class DataWarnings {
    /** A long weekend is not stale. */
    private static final int FRESH_DAYS = 3;

    private DataWarnings() {}

    public static List<String> ofRates(MarketDay day) {
        List<String> warnings = new ArrayList<>(day.skipped());
        day.latest(CurveName.RISK_FREE).map(MarketDay.Built::quoted).ifPresent(curve -> {
            curve.warning().ifPresent(warnings::add);
            if (curve.points().size() == 1) {
                warnings.add("The risk-free curve has one tenor, and is taken as flat");
            }
        });
        return warnings;
    }

    static String skipped(CurveName name, LocalDate date, BadInputException cause) {
        return "The " + name + " quotes of " + date + " were skipped: " + cause.getMessage();
    }

    public static List<String> ofCredit(MarketDay day, LocalDate asOf) {
        List<String> warnings = new ArrayList<>();
        Map<LocalDate, List<String>> ratingsByDate = new TreeMap<>();
        for (MarketDay.Built rating : day.ratings()) {
            QuotedCurve curve = rating.quoted();
            curve.warning().ifPresent(warnings::add);
            ratingsByDate
                    .computeIfAbsent(curve.date(), date -> new ArrayList<>())
                    .add(curve.points().get(0).quote().curve().toString());
        }
        ratingsByDate.forEach((date, ratings) ->
                addIfStale(warnings, "The credit quotes for " + String.join(", ", ratings), date, asOf));
        return warnings;
    }

    /** Adds a warning if quotes are older than the other curves of their own market. */
    public static void addIfStale(List<String> warnings, String subject, LocalDate quoted, LocalDate asOf) {
        long age = ChronoUnit.DAYS.between(quoted, asOf);
        if (age > FRESH_DAYS) {
            warnings.add(subject + " are stale: " + age + " days old, from " + quoted);
        }
    }
}
