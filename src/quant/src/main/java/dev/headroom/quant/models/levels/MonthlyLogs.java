package dev.headroom.quant.models.levels;

import java.util.stream.IntStream;

/** The log level at the last observation of each month, the open one included, and the variances that follow. */
final class MonthlyLogs {
    private static final double DAYS_IN_MONTH = 365.25 / 12;

    /** GARCH(1,1): the weight of a month's squared change, and that plus the weight of the last variance. */
    private static final double REACTION = 0.12;

    private static final double PERSISTENCE = 0.92;

    /** Where h / v settles if the level stands still. Only a gap of years could take the recursion below it. */
    private static final double CALMEST = (1 - PERSISTENCE) / (1 - PERSISTENCE + REACTION);

    /** A change counts as a year's, scaled to one, if its length is within this many months of twelve. */
    private static final double YEAR_TOLERANCE = 3.2;

    private final int size;
    private final double[] months;
    private final double[] logs;

    /** The largest single step in the log level since the month-end before, without its sign. */
    private final double[] steps;

    /** The index of the month-end a year before each; -1 if there is none. */
    private final int[] yearBefore;

    /** A weighted sum of squares, and the months of history in it. */
    record Squares(double sum, double months) {
        double shrunkTo(double prior, double priorMonths) {
            return months == 0 ? prior : (priorMonths * prior + sum) / (priorMonths + months);
        }
    }

    MonthlyLogs(LevelSeries series) {
        size = (int) IntStream.range(0, series.size()).filter(series::endsMonth).count();
        months = new double[size];
        logs = new double[size];
        steps = new double[size];
        double ratio = 1;
        int next = 0;
        for (int i = 0; i < series.size(); i++) {
            double step = i == 0 ? 1 : series.level(i) / series.level(i - 1);
            ratio = Math.max(ratio, Math.max(step, 1 / step));
            if (series.endsMonth(i)) {
                months[next] = series.date(i).toEpochDay() / DAYS_IN_MONTH;
                logs[next] = Math.log(series.level(i));
                steps[next++] = Math.log(ratio);
                ratio = 1;
            }
        }
        yearBefore = new int[size];
        int base = 0;
        for (int i = 0; i < size; i++) {
            while (base < i && offYear(base + 1, i) < offYear(base, i)) {
                base++;
            }
            yearBefore[i] = offYear(base, i) <= YEAR_TOLERANCE ? base : -1;
        }
    }

    /** The latest one-year change less a drift; 0 if there is none. */
    double lastExcess(double drift) {
        return size == 0 ? 0 : excess(size - 1, drift);
    }

    /** The errors of all past one-year forecasts, each weighted by the months since the month-end before it. */
    Squares yearlyErrors(double drift, double momentum) {
        double sum = 0;
        double weights = 0;
        for (int i = 1; i < size; i++) {
            int base = yearBefore[i];
            // A forecast that uses the year before it needs that year.
            if (base >= 0 && (momentum == 0 || yearBefore[base] >= 0)) {
                double error = excess(i, drift) - momentum * excess(base, drift);
                double weight = Math.min(months[i] - months[i - 1], 12);
                sum += weight * error * error * (months[i] - months[base]) / 12;
                weights += weight;
            }
        }
        return new Squares(sum, weights);
    }

    /** The squared changes from one month-end to the next. */
    Squares monthlyChanges(double drift) {
        double sum = 0;
        for (int i = 1; i < size; i++) {
            sum += square(i, drift);
        }
        return new Squares(sum, size == 0 ? 0 : months[size - 1] - months[0]);
    }

    /** Today's monthly variance over the long-run one, h / v. */
    double varianceRatio(double longRun, double drift) {
        double ratio = 1;
        for (int i = 1; i < size && longRun > 0; i++) {
            double length = months[i] - months[i - 1];
            double surprise = (square(i, drift) / longRun - length * ratio) / Math.max(length, 1);
            ratio = Math.max(1 + decay(length) * (ratio - 1) + REACTION * surprise, CALMEST);
        }
        return ratio;
    }

    /** The share of h − v that is expected to be left after some months. */
    static double decay(double months) {
        return Math.pow(PERSISTENCE, months);
    }

    /** A crash counts in full even if it only undoes the month's gains. */
    private double square(int i, double drift) {
        double change = logs[i] - logs[i - 1];
        double move = steps[i] > Math.abs(change) + 1e-9 ? steps[i] : change - drift * (months[i] - months[i - 1]) / 12;
        return move * move;
    }

    private double excess(int i, double drift) {
        int base = yearBefore[i];
        return base < 0 ? 0 : (logs[i] - logs[base]) * 12 / (months[i] - months[base]) - drift;
    }

    private double offYear(int from, int to) {
        return Math.abs(months[to] - months[from] - 12);
    }
}
