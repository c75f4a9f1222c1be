package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Month-end curves that the model itself generates from known parameters. */
final class LmmHistories {
    static final double RATE = 0.03;
    static final double[] VOLATILITIES = {0.36, 0.16, 0.09};
    static final int FORWARDS = 10;

    private static final YearMonth FIRST = YearMonth.of(1900, 1);

    private LmmHistories() {}

    /** Three cosine factors that revert to a flat curve at {@link #RATE}. */
    static LmmParameters parameters(int firstForward, int tailDegrees, double persistence, double... speeds) {
        double shift = 0.05;
        double[] logs = new double[FORWARDS];
        Arrays.fill(logs, Math.log(Math.expm1(RATE) + shift));
        List<Factor> factors = new ArrayList<>();
        for (int k = 0; k < VOLATILITIES.length; k++) {
            double[] shape = new double[FORWARDS];
            for (int j = 0; j < FORWARDS; j++) {
                shape[j] =
                        Math.sqrt((k == 0 ? 1.0 : 2.0) / FORWARDS) * Math.cos(k * Math.PI * (1 - (j + 0.5) / FORWARDS));
            }
            factors.add(new Factor(shape, VOLATILITIES[k], speeds[k], speeds[k] * Vectors.dot(shape, logs)));
        }
        return new LmmParameters(shift, firstForward, tailDegrees, persistence, factors);
    }

    /** Independent histories, each with a starting curve and twelve more for each year. */
    static List<List<DatedCurve>> generate(LmmParameters truth, int years, int count) {
        int first = truth.firstForward();
        double[] start = truth.logForwards(ZeroCurve.flat(RATE), first, FORWARDS);
        ForwardPaths paths = new ForwardPaths(start, truth.shift(), truth.loadings(), truth.factors());
        List<List<DatedCurve>> histories = new ArrayList<>();
        for (int path = 0; path < count; path++) {
            histories.add(
                    new ArrayList<>(List.of(new DatedCurve(monthEnd(0), ZeroCurve.flat(RATE), first + FORWARDS))));
        }
        double[][] rotation = PrincipalComponents.rotation(truth.loadings());
        List<Double> tenors = IntStream.rangeClosed(1, first + FORWARDS)
                .asDoubleStream()
                .boxed()
                .toList();
        float[][] moves = new float[FORWARDS][Drivers.PATHS];
        for (int year = 0; year < years; year++) {
            FactorShocks shocks = new FactorShocks(
                    Drivers.of(7, "history", year), rotation, truth.tailDegrees(), truth.persistence());
            for (int month = 0; month < 12; month++) {
                paths.step(0, FactorShocks.MONTH, shocks.draw(month), shocks.variances());
                for (int j = 0; j < FORWARDS; j++) {
                    paths.continuousMove(j, moves[j]);
                }
                for (int path = 0; path < count; path++) {
                    List<Double> rates = new ArrayList<>();
                    double sum = 0;
                    for (int j = 0; j < tenors.size(); j++) {
                        sum += moves[Math.max(j - first, 0)][path];
                        rates.add(RATE + sum / (j + 1));
                    }
                    histories
                            .get(path)
                            .add(new DatedCurve(
                                    monthEnd(12 * year + month + 1), new ZeroCurve(tenors, rates), tenors.size()));
                }
            }
        }
        return histories;
    }

    /** Flat curves, quoted to a tenor, on successive month-ends. */
    static List<DatedCurve> flat(double longestTenor, double... rates) {
        return IntStream.range(0, rates.length)
                .mapToObj(month -> new DatedCurve(monthEnd(month), ZeroCurve.flat(rates[month]), longestTenor))
                .toList();
    }

    static LocalDate monthEnd(int month) {
        return FIRST.plusMonths(month).atEndOfMonth();
    }
}
