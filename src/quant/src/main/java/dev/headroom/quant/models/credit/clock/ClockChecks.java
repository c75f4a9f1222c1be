package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.RatingOrder;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.settings.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Checks of the rating-clock model, on the market's fit or, without credit quotes, on Martino's parameters. */
public final class ClockChecks {
    private static final String GROUP = "Rating clock";
    private static final int BLOCKS = 20;
    private static final int HORIZON_YEARS = 5;
    private static final int MATURITY_YEARS = 10;

    /** Martino's table 15. */
    private static final Map<String, String> PRINTED_PARAMETERS = Map.of(
            "estimator", "fixed",
            "parameters.speed", "0.0107",
            "parameters.mean", "3.186956",
            "parameters.volatility", "1.99708",
            "parameters.pricingSpeed", "0.106476",
            "parameters.pricingMean", "1.98365",
            "parameters.noise", "0.002749");

    /** Martino's table 8. */
    private static final double[] PRINTED_GENERATOR = {
        -0.09419, 0.09131, 0.00209, 0.00057, 0.00022, 0, 0, 0, 0, 0.00951, -0.11175, 0.09927, 0.00185, 0.00043, 0.00034,
        0.00017, 0, 0.00018, 0.00046, 0.02861, -0.09709, 0.06199, 0.00437, 0.00083, 0.00038, 0, 0.00046, 0.00039,
        0.00099, 0.04787, -0.10421, 0.04586, 0.00621, 0.00146, 0, 0.00143, 0, 0.0004, 0.00334, 0.07673, -0.1893,
        0.09426, 0.005, 0.0013, 0.00826, 0, 0.00034, 0.00157, 0.0033, 0.0647, -0.20229, 0.09145, 0.00641, 0.03453, 0,
        0.0001, 0.00017, 0.00087, 0.00167, 0.09363, -0.24104, 0.05203, 0.09256, 0, 0, 0.00075, 0, 0.00925, 0.03572,
        0.17864, -0.68752, 0.46315
    };

    private ClockChecks() {}

    public static List<Check> run(CheckSubject subject) {
        List<DatedSpreads> history = subject.history().spreads(subject.asOf());
        CreditSettings chosen = subject.settings().section(CreditSettings.class);
        CreditSettings settings = history.isEmpty() && chosen.estimator() != CreditSettings.Estimator.FIXED
                ? Keys.apply(chosen, PRINTED_PARAMETERS)
                : chosen;
        long seed = subject.settings().seed();
        ModelFit fit = fit(subject, history, settings, "particle");

        List<Check> checks = new ArrayList<>(martingales(fit, seed));
        checks.add(RatingOrder.check(GROUP, new ClockDynamics(fit), seed));
        if (!history.isEmpty()) {
            ModelFit grid = fit(subject, history, settings, "grid");
            checks.add(Check.of(
                    GROUP,
                    "intensity, particle filter against grid",
                    fit.state().number("intensity"),
                    grid.state().number("intensity"),
                    grid.fit().number("intensityDeviation") / 4,
                    "within a quarter of the posterior deviation"));
        }
        checks.add(generator());
        checks.addAll(AhlinsCase.checks(seed));
        return checks;
    }

    private static ModelFit fit(
            CheckSubject subject, List<DatedSpreads> history, CreditSettings settings, String filter) {
        CreditSettings filtered = Keys.apply(settings, Map.of("filter", filter));
        return new MarkovClock()
                .calibrate(history, subject.asOf(), filtered, subject.settings().seed(), NamedValues.EMPTY)
                .orElseThrow()
                .fit();
    }

    /** A bond's expected price at the horizon, over its migrations and default, must be its price today. */
    private static List<Check> martingales(ModelFit fit, long seed) {
        ClockParameters parameters = ClockParameters.from(fit.parameters());
        Spectrum spectrum = RatingGenerator.ofFlattened(fit.parameters().vector("generator"))
                .spectrum();
        double intensity = fit.state().number("intensity");
        TenorPricer remaining = new TenorPricer(spectrum, parameters, MATURITY_YEARS - HORIZON_YEARS);
        List<Rating> ratings = List.of(Rating.AA, Rating.BBB, Rating.B);
        List<SummaryStatistics> prices =
                ratings.stream().map(rating -> new SummaryStatistics()).toList();
        for (int block = 0; block < BLOCKS; block++) {
            ClockPaths paths = new ClockPaths(parameters.pricing(), intensity);
            for (int year = 0; year < HORIZON_YEARS; year++) {
                paths.advance(Drivers.of(seed, "credit martingale " + year, block), 0, Drivers.STEPS);
            }
            for (int path = 0; path < Drivers.PATHS; path++) {
                TenorPricer.At later = remaining.at(paths.intensity(path));
                for (int i = 0; i < ratings.size(); i++) {
                    double[] moves = spectrum.transitions(ratings.get(i).index(), paths.clock(path));
                    double price = moves[MigrationMatrix.DEFAULT] * parameters.recovery();
                    for (int to = 0; to < MigrationMatrix.DEFAULT; to++) {
                        price += moves[to] * later.price(to);
                    }
                    prices.get(i).addValue(price);
                }
            }
        }
        TenorPricer.At today = new TenorPricer(spectrum, parameters, MATURITY_YEARS).at(intensity);
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < ratings.size(); i++) {
            SummaryStatistics price = prices.get(i);
            checks.add(Check.ofEstimate(
                    GROUP,
                    "martingale: " + MATURITY_YEARS + "-year " + ratings.get(i) + " bond at year " + HORIZON_YEARS,
                    price.getMean(),
                    today.price(ratings.get(i).index()),
                    Math.sqrt(price.getVariance() / price.getN()),
                    "share of the risk-free price, before liquidity"));
        }
        return checks;
    }

    private static Check generator() {
        double[] rates = RatingGenerator.of(MigrationMatrix.MOODYS).flattened();
        double largest = 0;
        for (int i = 0; i < rates.length; i++) {
            largest = Math.max(largest, Math.abs(rates[i] - PRINTED_GENERATOR[i]));
        }
        return Check.of(
                "Martino",
                "largest gap to the generator of table 8",
                largest,
                0,
                0.00021,
                "he sets small rates to zero");
    }
}
