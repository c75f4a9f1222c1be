package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;

/** The month-end curves that an estimator uses. Steps have their true lengths, so months may be missing or open. */
final class RateHistory {
    private static final double DAYS_A_YEAR = 365.25;

    private final List<DatedCurve> curves;
    private final double[] shortRates;
    private final double[] stepYears;

    RateHistory(List<DatedCurve> monthEnds, RatesSettings settings) {
        Integer window = settings.windowMonths();
        curves = monthEnds.subList(window == null ? 0 : Math.max(monthEnds.size() - window, 0), monthEnds.size());
        BadInputException.require(curves.size() > 2, "a short-rate model needs more than two month-ends of history");
        shortRates = curves.stream()
                .mapToDouble(day -> ShortRateModel.shortRate(day.curve()))
                .toArray();
        stepYears = new double[curves.size() - 1];
        Arrays.setAll(
                stepYears,
                i -> ChronoUnit.DAYS.between(
                                curves.get(i).date(), curves.get(i + 1).date())
                        / DAYS_A_YEAR);
    }

    List<DatedCurve> curves() {
        return curves;
    }

    DatedCurve today() {
        return curves.get(steps());
    }

    int steps() {
        return stepYears.length;
    }

    /** The time from the curve of this index to the next. */
    double years(int step) {
        return stepYears[step];
    }

    double years() {
        return Arrays.stream(stepYears).sum();
    }

    double shortRate(int index) {
        return shortRates[index];
    }

    double lowestShortRate() {
        return Arrays.stream(shortRates).min().orElseThrow();
    }

    /** The short rate's average over time. */
    double meanShortRate() {
        double sum = 0;
        for (int step = 0; step < steps(); step++) {
            sum += shortRates[step] * stepYears[step];
        }
        return sum / years();
    }
}
