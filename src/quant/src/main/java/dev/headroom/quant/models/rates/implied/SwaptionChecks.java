package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.ProjectionChecks;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.models.rates.RatesSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Fits {@code rates.model} to swaptions, and reprices them from the paths that a risk-neutral scenario file would hold. */
public final class SwaptionChecks {
    private static final int BLOCKS = 32;
    private static final List<Integer> MARTINGALE_YEARS = List.of(10, 30, 60);
    private static final double STANDARD_ERRORS = 4;

    /** What the formula that the fit uses may be out by. */
    private static final double FORMULA_ERROR_BP = 0.25;

    private SwaptionChecks() {}

    /** A market with no volatilities is checked on generated ones, and a model that cannot be fitted gives way to the default. */
    public static List<Check> run(CheckSubject subject) {
        DatedCurve curve = subject.history()
                .curve(subject.asOf())
                .orElseThrow(() -> new BadInputException("the market has no risk-free quotes"));
        Optional<SwaptionMarket> quoted = SwaptionMarket.of(subject.history(), subject.asOf(), subject.settings());
        RateModel chosen =
                RateModels.named(subject.settings().section(RatesSettings.class).model());
        RateModel model = SwaptionMarket.canFit(chosen) ? chosen : RateModels.named(RatesSettings.DEFAULTS.model());
        return run(
                "Swaptions: " + model.name() + (quoted.isPresent() ? "" : ", on generated volatilities"),
                quoted.orElseGet(() -> generated(curve)),
                model,
                subject.settings().seed());
    }

    static List<Check> run(String group, SwaptionMarket market, RateModel model, long seed) {
        SwaptionFit fit = market.fit(model);
        ZeroCurve curve = market.riskFree().curve();
        List<Check> checks =
                new ArrayList<>(ProjectionChecks.run(group, model, fit.model(), curve, seed, BLOCKS, MARTINGALE_YEARS));
        List<AtmSwaption> all = market.swaptions();
        List<Sample> samples = IntStream.range(0, all.size())
                .filter(i -> isOnYearlyPaths(all.get(i)))
                .mapToObj(i -> new Sample(all.get(i), fit.swaptions().get(i), new SummaryStatistics()))
                .toList();
        if (!samples.isEmpty()) {
            simulate(samples, model, fit.model(), curve, seed);
        }
        samples.forEach(sample -> checks.add(sample.check(group, curve)));
        return checks;
    }

    /** A humped surface of about the usual size. */
    static SwaptionMarket generated(DatedCurve curve) {
        List<VolatilityQuote> quotes = new ArrayList<>();
        for (int expiry : new int[] {1, 5, 10, 20}) {
            for (int tenor : new int[] {1, 10, 20}) {
                double term = expiry + tenor / 2.0;
                quotes.add(new VolatilityQuote(
                        VolatilityQuote.Kind.SWAPTION,
                        "",
                        Tenor.ofYears(expiry),
                        Tenor.ofYears(tenor),
                        null,
                        VolatilityQuote.Unit.NORMAL_BP,
                        45 + (20 + 8 * term) * Math.exp(-term / 8)));
            }
        }
        return new SwaptionMarket(curve, quotes, curve.date());
    }

    private static boolean isOnYearlyPaths(AtmSwaption swaption) {
        double tenor = swaption.tenor().years();
        return swaption.expiry() % 1 == 0
                && tenor % 1 == 0
                && swaption.expiry() <= ProjectionGrid.MOST_YEARS
                && tenor <= ProjectionGrid.LONGEST_TENOR;
    }

    private static void simulate(List<Sample> samples, RateModel model, ModelFit fit, ZeroCurve curve, long seed) {
        int years = samples.stream().mapToInt(Sample::expiry).max().orElseThrow();
        int longest = samples.stream().mapToInt(Sample::tenor).max().orElseThrow();
        RateProjection projection = model.projection(
                fit,
                curve,
                new ProjectionGrid(
                        Measure.RISK_NEUTRAL,
                        years,
                        IntStream.rangeClosed(1, longest)
                                .asDoubleStream()
                                .boxed()
                                .toList()));
        Map<Integer, List<Sample>> byExpiry = samples.stream().collect(Collectors.groupingBy(Sample::expiry));
        for (int block = 0; block < BLOCKS; block++) {
            RateProjection.Paths paths = projection.start();
            for (int year = 1; year <= years; year++) {
                paths.advance(Drivers.of(seed, "swaptions-" + year, block));
                List<Sample> expiring = byExpiry.get(year);
                if (expiring != null) {
                    exercise(expiring, paths, longest);
                }
            }
        }
    }

    /** A payer and a receiver are worth the same, and their mean has less noise than either. */
    private static void exercise(List<Sample> expiring, RateProjection.Paths paths, int longest) {
        double[] deflators = new double[Drivers.PATHS];
        double[] bonds = new double[Drivers.PATHS];
        double[] annuities = new double[Drivers.PATHS];
        paths.deflators(deflators);
        for (int tenor = 1; tenor <= longest; tenor++) {
            paths.zeroRates(tenor - 1, bonds);
            for (int path = 0; path < bonds.length; path++) {
                bonds[path] = Math.exp(-bonds[path] * tenor);
                annuities[path] += bonds[path];
            }
            for (Sample sample : expiring) {
                for (int path = 0; sample.tenor() == tenor && path < bonds.length; path++) {
                    double swap = 1 - bonds[path] - sample.swaption().strike() * annuities[path];
                    sample.payoffs().addValue(deflators[path] * Math.abs(swap) / 2);
                }
            }
        }
    }

    private record Sample(AtmSwaption swaption, SwaptionFit.Repriced fitted, SummaryStatistics payoffs) {
        int expiry() {
            return (int) swaption.expiry();
        }

        int tenor() {
            return (int) swaption.tenor().years();
        }

        Check check(String group, ZeroCurve curve) {
            double discount = curve.discount(expiry());
            double simulated = swaption.volatilityBp(payoffs.getMean() / discount);
            double error = swaption.volatilityBp(
                    payoffs.getStandardDeviation() / Math.sqrt((double) payoffs.getN()) / discount);
            double tolerance = STANDARD_ERRORS * error + FORMULA_ERROR_BP;
            return new Check(
                    group,
                    "swaption " + fitted.expiry() + " into " + fitted.tenor(),
                    simulated,
                    fitted.modelBp(),
                    tolerance,
                    error,
                    Math.abs(simulated - fitted.modelBp()) <= tolerance,
                    String.format(Locale.ROOT, "bp, against the fit; quoted at %.1f", fitted.marketBp()));
        }
    }
}
