package dev.headroom.quant.models.rates;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The checks that any rate model's risk-neutral paths must pass, as they are written to a scenario file. */
public final class ProjectionChecks {
    private static final List<Double> TENORS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 30.0);
    private static final int BOND_TENOR = TENORS.indexOf(10.0);

    private static final double BASIS_POINTS = 1e4;

    private ProjectionChecks() {}

    /** The fit to today's curve, and the martingale test of the deflator and a deflated bond, on so many blocks. */
    public static List<Check> run(String group, RateModel model, ModelFit fit, ZeroCurve curve, long seed, int blocks) {
        return run(group, model, fit, curve, seed, blocks, List.of(5, 15, 30));
    }

    /** The same at some rising years. */
    public static List<Check> run(
            String group, RateModel model, ModelFit fit, ZeroCurve curve, long seed, int blocks, List<Integer> years) {
        int last = years.get(years.size() - 1);
        RateProjection projection =
                model.projection(fit, curve, new ProjectionGrid(Measure.RISK_NEUTRAL, last, TENORS));
        List<SummaryStatistics> cash =
                Stream.generate(SummaryStatistics::new).limit(years.size()).toList();
        List<SummaryStatistics> bonds =
                Stream.generate(SummaryStatistics::new).limit(years.size()).toList();
        double tenor = TENORS.get(BOND_TENOR);
        double[] deflators = new double[Drivers.PATHS];
        double[] rates = new double[Drivers.PATHS];
        for (int block = 0; block < blocks; block++) {
            RateProjection.Paths paths = projection.start();
            for (int year = 1; year <= last; year++) {
                paths.advance(Drivers.of(seed, "martingale-" + year, block));
                int at = years.indexOf(year);
                if (at >= 0) {
                    paths.deflators(deflators);
                    paths.zeroRates(BOND_TENOR, rates);
                    double cashToday = curve.discount(year);
                    double bondToday = curve.discount(year + tenor);
                    for (int path = 0; path < Drivers.PATHS; path++) {
                        cash.get(at).addValue(deflators[path] / cashToday);
                        bonds.get(at).addValue(deflators[path] * Math.exp(-rates[path] * tenor) / bondToday);
                    }
                }
            }
        }
        List<Check> checks = new ArrayList<>(List.of(initialCurve(group, projection, curve)));
        for (int at = 0; at < years.size(); at++) {
            checks.add(martingale(group, "deflator at year " + years.get(at), cash.get(at)));
            checks.add(martingale(group, "deflated 10-year bond at year " + years.get(at), bonds.get(at)));
        }
        return checks;
    }

    private static Check initialCurve(String group, RateProjection projection, ZeroCurve curve) {
        RateProjection.Paths paths = projection.start();
        double[] rates = new double[Drivers.PATHS];
        double gap = 0;
        for (int tenor = 0; tenor < TENORS.size(); tenor++) {
            paths.zeroRates(tenor, rates);
            gap = Math.max(gap, Math.abs(rates[0] - curve.zeroRate(TENORS.get(tenor))));
        }
        return Check.of(group, "largest gap to today's curve", gap * BASIS_POINTS, 0, 0.01, "bp");
    }

    private static Check martingale(String group, String name, SummaryStatistics ratios) {
        double error = ratios.getStandardDeviation() / Math.sqrt((double) ratios.getN());
        return Check.ofEstimate(group, name, ratios.getMean(), 1, error, "mean over today's price");
    }
}
