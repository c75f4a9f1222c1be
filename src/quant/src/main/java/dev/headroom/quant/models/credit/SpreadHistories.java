package dev.headroom.quant.models.credit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.curve.DatedSpreads;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Selections from a history of spreads, which is ordered by date. */
public final class SpreadHistories {
    private SpreadHistories() {}

    /** The last date of each month, and the latest date for the open month. */
    public static List<DatedSpreads> monthEnds(List<DatedSpreads> history) {
        return lastOfEach(history, YearMonth::from);
    }

    public static List<DatedSpreads> lastOfEach(List<DatedSpreads> history, Function<LocalDate, Object> period) {
        List<DatedSpreads> kept = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            if (i + 1 == history.size()
                    || !period.apply(history.get(i).date())
                            .equals(period.apply(history.get(i + 1).date()))) {
                kept.add(history.get(i));
            }
        }
        return kept;
    }

    /** The dates that quote a rating which the settings calibrate on; quotes of other ratings alone are refused. */
    public static List<DatedSpreads> calibrated(List<DatedSpreads> history, CreditSettings settings) {
        if (settings.ratings() == null) {
            return history;
        }
        List<DatedSpreads> kept = history.stream()
                .filter(day -> day.spreads().stream().anyMatch(quote -> settings.calibratesOn(quote.rating())))
                .toList();
        BadInputException.require(
                history.isEmpty() || !kept.isEmpty(),
                "credit.ratings is %s, but the market has no quotes for that; name a quoted rating",
                settings.ratings());
        return kept;
    }
}
