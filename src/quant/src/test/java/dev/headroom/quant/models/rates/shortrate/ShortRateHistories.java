package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.RandomStreams;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Month-end curves from known models, by fine Euler steps that share nothing with the exact transitions. */
final class ShortRateHistories {
    static final List<Double> TENORS = List.of(0.25, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0);

    private static final int STEPS_A_MONTH = 30;
    private static final double STEP = 1.0 / 12 / STEPS_A_MONTH;

    private ShortRateHistories() {}

    /** The process's own curves, moved by a constant. */
    static List<DatedCurve> of(FactorProcess process, double level, int months) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(7, "history", 0));
        double[] x = IntStream.range(0, process.factors())
                .mapToDouble(process::start)
                .toArray();
        return monthly(months, month -> {
            for (int step = 0; step < STEPS_A_MONTH; step++) {
                euler(process, x, STEP, normal);
            }
            List<Double> rates = new ArrayList<>();
            for (double tenor : TENORS) {
                double exposure = IntStream.range(0, x.length)
                        .mapToDouble(i -> process.loading(i, tenor) * x[i])
                        .sum();
                rates.add(level + (exposure - process.intercept(tenor)) / tenor);
            }
            return new ZeroCurve(TENORS, rates);
        });
    }

    static List<DatedCurve> monthly(int months, IntFunction<ZeroCurve> curve) {
        List<DatedCurve> curves = new ArrayList<>();
        for (int month = 0; month < months; month++) {
            LocalDate date = YearMonth.of(2000, 1).plusMonths(month).atEndOfMonth();
            ZeroCurve next = curve.apply(month);
            curves.add(
                    new DatedCurve(date, next, next.tenors().get(next.tenors().size() - 1)));
        }
        return curves;
    }

    static void euler(FactorProcess process, double[] x, double years, ContinuousSampler normal) {
        double first = Math.sqrt(years) * normal.sample();
        if (process instanceof SquareRootFactor root) {
            double positive = Math.max(x[0], 0);
            x[0] += root.process().speed() * (root.process().mean() - positive) * years
                    + root.process().volatility() * Math.sqrt(positive) * first;
            return;
        }
        GaussianFactors gaussian = (GaussianFactors) process;
        double rho = gaussian.correlation();
        for (int i = 0; i < x.length; i++) {
            double shock = i == 0 ? first : rho * first + Math.sqrt((1 - rho * rho) * years) * normal.sample();
            x[i] += -gaussian.speed(i) * x[i] * years + gaussian.parts().get(i).volatility() * shock;
        }
    }
}
