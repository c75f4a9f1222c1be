package dev.headroom.benchmarks;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How far a book's SCR scatters over seeds, under plain and stratified sampling. */
final class SamplingError {
    static final int SCENARIOS = 20_000;

    /** The SCR over many seeds. */
    record Scatter(List<Figure> figures) {
        double mean() {
            return StatUtils.mean(scrs());
        }

        double variance() {
            return StatUtils.variance(scrs());
        }

        double coverage(double truth) {
            return figures.stream()
                            .filter(figure -> figure.scrLow() <= truth && truth <= figure.scrHigh())
                            .count()
                    / (double) figures.size();
        }

        private double[] scrs() {
            return figures.stream().mapToDouble(Figure::scr).toArray();
        }
    }

    private SamplingError() {}

    /**
     * The ratio of the variances must be at least so much. The two means must agree within three standard errors, and
     * the stratified interval must hold their common mean 93 to 97% of the time.
     */
    static Result measure(Workload work, int seeds, double leastRatio) {
        Scatter plain = scatter(work, "plain", SCENARIOS, seeds);
        Scatter stratified = scatter(work, "stratified", SCENARIOS, seeds);
        double ratio = plain.variance() / stratified.variance();
        double bias =
                (stratified.mean() - plain.mean()) / Math.sqrt((plain.variance() + stratified.variance()) / seeds);
        double coverage = stratified.coverage((ratio * stratified.mean() + plain.mean()) / (ratio + 1));
        return new Result(
                String.format(Locale.ROOT, "1/%.1f", ratio),
                String.format(
                        Locale.ROOT,
                        "deviation %.2f%% against %.2f%%; means %.1f standard errors apart; coverage %.1f%% of %d seeds",
                        100 * Math.sqrt(stratified.variance()) / stratified.mean(),
                        100 * Math.sqrt(plain.variance()) / plain.mean(),
                        Math.abs(bias),
                        100 * coverage,
                        seeds),
                ratio >= leastRatio && Math.abs(bias) < 3 && coverage >= 0.93 && coverage <= 0.97,
                "");
    }

    /** The stratified scenarios, in whole blocks, that are as precise as so many plain ones. */
    static int equivalent(Workload work, int plainScenarios, int seeds) {
        double ratio = scatter(work, "plain", SCENARIOS, seeds).variance()
                / scatter(work, "stratified", SCENARIOS, seeds).variance();
        return ScenarioBlock.count((int) (plainScenarios / ratio)) * Drivers.PATHS;
    }

    /** The calibration is the same for every seed, so that only the scenarios differ. */
    private static Scatter scatter(Workload work, String sampling, int scenarios, int seeds) {
        Portfolio book = work.portfolios().get(0);
        ModelParameters fitted = Engine.parameters(work.markets(), book, work.settings());
        return new Scatter(IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> {
                    Settings settings = work.settings()
                            .with("capital.sampling", sampling)
                            .with("scenarios", scenarios)
                            .with("seed", seed);
                    CalibratedMarket market = new CalibratedMarket(
                            fitted.currency(),
                            fitted.asOf(),
                            fitted.fits(),
                            settings.flatten(),
                            fitted.programVersion());
                    return Engine.figure(ModelParameters.of(market, fitted.allCorrelations(), List.of()), book);
                })
                .toList());
    }
}
