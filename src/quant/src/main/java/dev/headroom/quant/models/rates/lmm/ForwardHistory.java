package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MonthEnds;
import dev.headroom.quant.market.curve.DatedCurve;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The constant-maturity one-year forwards of the month-ends in a window, as far out as today's market quotes.
 *
 * <p>Time is counted in months, with the open month as a fraction. The window slides through its oldest change as the
 * open month grows, so nothing jumps when a month turns.
 */
final class ForwardHistory {
    /** Forwards end here at the latest, in years. */
    static final int LONGEST_TENOR = 60;

    /**
     * The move between two neighbouring observations.
     *
     * @param start the log shifted forwards before it
     * @param months its length
     * @param weight the share of it that lies inside the window
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Change(double[] start, double[] move, double months, double weight) {}

    private final int forwards;
    private final double opens;
    private final List<Double> times = new ArrayList<>();
    /** Each holds only the forwards that its date's quotes reach. */
    private final List<double[]> quoted = new ArrayList<>();

    ForwardHistory(List<DatedCurve> monthEnds, int firstForward, int windowMonths) {
        DatedCurve today = monthEnds.get(monthEnds.size() - 1);
        forwards = quotedForwards(today, firstForward);
        opens = monthsOf(today.date()) - (windowMonths - 1);
        int first = monthEnds.size() - 1;
        while (first > 0 && monthsOf(monthEnds.get(first).date()) > opens) {
            first--;
        }
        BadInputException.require(
                monthEnds.size() - first > 3,
                "only %d month-ends lie in the rate model's window; add history or raise rates.windowMonths",
                monthEnds.size() - first);
        for (DatedCurve dated : monthEnds.subList(first, monthEnds.size())) {
            double[] rates = new double[Math.min(forwards, quotedForwards(dated, firstForward))];
            double before = dated.curve().zeroRate(firstForward) * firstForward;
            for (int j = 0; j < rates.length; j++) {
                int end = firstForward + j + 1;
                double after = dated.curve().zeroRate(end) * end;
                rates[j] = Math.exp(after - before) - 1;
                before = after;
            }
            times.add(monthsOf(dated.date()));
            quoted.add(rates);
        }
    }

    private static int quotedForwards(DatedCurve curve, int firstForward) {
        return Math.max((int) Math.min(curve.longestTenor(), LONGEST_TENOR) - firstForward, 1);
    }

    /** A month is whole on the eve of its last weekday, since that may be a holiday. */
    private static double monthsOf(LocalDate date) {

        double share = Math.min(
                1, (double) date.getDayOfMonth() / (MonthEnds.lastWeekday(date).getDayOfMonth() - 1));
        return date.getYear() * 12 + date.getMonthValue() + share;
    }

    double lowestForward() {
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] rates : quoted) {
            for (double rate : rates) {
                lowest = Math.min(lowest, rate);
            }
        }
        return lowest;
    }

    /** Today's log shifted forwards. */
    double[] latest(double shift) {
        return logs(quoted.size() - 1, shift);
    }

    /** The changes, oldest first. A forward that either date does not quote moves with the last that both do. */
    List<Change> changes(double shift) {
        List<Change> changes = new ArrayList<>();

        double[] start = logs(0, shift);
        for (int i = 1; i < quoted.size(); i++) {
            double[] end = logs(i, shift);
            int lastShared = Math.min(quoted.get(i - 1).length, quoted.get(i).length) - 1;
            double[] move = new double[forwards];
            for (int j = 0; j < forwards; j++) {
                move[j] = end[Math.min(j, lastShared)] - start[Math.min(j, lastShared)];
            }
            double time = times.get(i);
            double months = time - times.get(i - 1);
            changes.add(new Change(start, move, months, Math.min(1, (time - opens) / months)));
            start = end;
        }
        return changes;
    }

    private double[] logs(int observation, double shift) {
        double[] rates = quoted.get(observation);
        double[] logs = new double[forwards];
        for (int j = 0; j < rates.length; j++) {
            logs[j] = Math.log(rates[j] + shift);
        }
        Arrays.fill(logs, rates.length, forwards, logs[rates.length - 1]);
        return logs;
    }
}
