package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.BondPrice;
import dev.headroom.quant.models.rates.ProjectionChecks;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.models.rates.RatesSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The checks of the {@link LiborMarketModel}: martingales, caplets, and Lopes's figures where her curves are given. */
public final class LmmChecks {
    private static final String GROUP = LiborMarketModel.NAME;
    private static final LiborMarketModel MODEL = new LiborMarketModel();
    private static final int BLOCKS = 16;
    private static final int LAST_EXPIRY = 10;
    private static final List<Integer> EXPIRIES = List.of(1, 5, LAST_EXPIRY);
    private static final List<Double> MONEYNESS = List.of(-0.01, 0.0, 0.01);
    private static final double BASIS_POINTS = 1e4;

    private static final LocalDate LOPES_FIRST = LocalDate.of(2015, 1, 31);
    private static final LocalDate LOPES_LAST = LocalDate.of(2016, 6, 30);
    private static final RatesSettings LOPES = new RatesSettings(GROUP, RatesSettings.Estimator.PAPER, 0.01, 18);
    private static final double[] TABLE_3_1 = {-0.671, -0.611, -0.446, -0.229, -0.008, 0.189, 0.350, 0.474, 0.566};
    private static final double[] TABLE_3_2 = {0.6033, 0.0565, 0.0230};
    private static final double EXPLAINED_PCT = 98.84;

    private static final double DEVIATIONS_IN_97_PCT = 2 * 2.1701;
    private static final List<PrintedPrice> TABLE_3_3 = List.of(
            new PrintedPrice(10, 0.9308, 1.0310, 0.9473),
            new PrintedPrice(20, 0.7844, 1.0283, 0.7926),
            new PrintedPrice(30, 0.6491, 1.0251, 0.6602));

    private record PrintedPrice(int years, double low, double high, double observed) {}

    private LmmChecks() {}

    /** The checks on a history of month-ends, with the default estimator. */
    public static List<Check> run(List<DatedCurve> monthEnds, long seed) {
        ModelFit fit = MODEL.calibrate(monthEnds, RatesSettings.DEFAULTS);
        ZeroCurve curve = monthEnds.get(monthEnds.size() - 1).curve();
        List<Check> checks = new ArrayList<>(ProjectionChecks.run(GROUP, MODEL, fit, curve, seed, BLOCKS));
        checks.addAll(caplets(LmmParameters.of(fit.parameters()), curve, seed));
        checks.addAll(lopes(monthEnds));
        return checks;
    }

    private record Caplet(int expiry, double moneyness, double strike, SummaryStatistics payoffs) {}

    private static List<Check> caplets(LmmParameters parameters, ZeroCurve curve, long seed) {
        List<Caplet> caplets = new ArrayList<>();
        for (int expiry : EXPIRIES) {
            for (double moneyness : MONEYNESS) {
                double strike = curve.forwardRate(expiry, expiry + 1) + moneyness;
                caplets.add(new Caplet(expiry, moneyness, strike, new SummaryStatistics()));
            }
        }
        RateProjection projection = new LmmProjection(
                parameters, curve, new ProjectionGrid(Measure.RISK_NEUTRAL, LAST_EXPIRY, List.of(1.0)));
        double[] deflators = new double[Drivers.PATHS];
        double[] rates = new double[Drivers.PATHS];
        for (int block = 0; block < BLOCKS; block++) {
            RateProjection.Paths paths = projection.start();
            for (int year = 1; year <= LAST_EXPIRY; year++) {
                paths.advance(Drivers.of(seed, "caplets-" + year, block));
                paths.deflators(deflators);
                paths.zeroRates(0, rates);
                for (Caplet caplet : caplets) {
                    for (int path = 0; caplet.expiry() == year && path < Drivers.PATHS; path++) {
                        double payoff = Math.max(Math.expm1(rates[path]) - caplet.strike(), 0);
                        caplet.payoffs().addValue(BASIS_POINTS * deflators[path] * Math.exp(-rates[path]) * payoff);
                    }
                }
            }
        }
        return caplets.stream()
                .map(caplet -> Check.ofEstimate(
                        GROUP,
                        String.format(
                                Locale.ROOT,
                                "caplet at year %d, forward %+.0f bp",
                                caplet.expiry(),
                                BASIS_POINTS * caplet.moneyness()),
                        caplet.payoffs().getMean(),
                        BASIS_POINTS * black(parameters, curve, caplet.expiry(), caplet.strike()),
                        caplet.payoffs().getStandardDeviation() / Math.sqrt(BLOCKS * Drivers.PATHS),
                        "bp, against the shifted Black formula"))
                .toList();
    }

    /** A caplet on the forward that is fixed at the expiry (2.13). */
    private static double black(LmmParameters parameters, ZeroCurve curve, int expiry, double strike) {
        double variance = 0;
        for (double[] loading : LmmProjection.loadings(parameters, expiry)) {
            variance += Vectors.dot(loading, loading);
        }
        double deviation = Math.sqrt(variance);
        double forward = curve.forwardRate(expiry, expiry + 1) + parameters.shift();
        double shiftedStrike = strike + parameters.shift();
        double d = Math.log(forward / shiftedStrike) / deviation + deviation / 2;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return curve.discount(expiry + 1)
                * (forward * normal.cumulativeProbability(d)
                        - shiftedStrike * normal.cumulativeProbability(d - deviation));
    }

    /** Her figures, when the history holds the curves that she used: those that end in the forwards of table 3.1. */
    static List<Check> lopes(List<DatedCurve> monthEnds) {
        List<DatedCurve> window = monthEnds.stream()
                .filter(curve -> curve.date().isAfter(LOPES_FIRST.minusMonths(1))
                        && !curve.date().isAfter(LOPES_LAST))
                .toList();
        if (window.size() < 18 || window.get(17).longestTenor() != 30) {
            return List.of();
        }
        for (int j = 0; j < TABLE_3_1.length; j++) {
            if (Math.abs(100 * window.get(17).curve().forwardRate(j + 1, j + 2) - TABLE_3_1[j]) > 0.001) {
                return List.of();
            }
        }
        ModelFit fit = MODEL.calibrate(window, LOPES);
        List<Check> checks = new ArrayList<>();
        for (int k = 0; k < TABLE_3_2.length; k++) {
            checks.add(Check.of(
                    "Lopes",
                    "monthly eigenvalue " + (k + 1),
                    fit.fit().vector("monthlyEigenvalues")[k],
                    TABLE_3_2[k],
                    0.00005,
                    "table 3.2"));
        }
        checks.add(Check.of(
                "Lopes",
                "variance explained",
                100 * fit.fit().number("explainedVariance"),
                EXPLAINED_PCT,
                0.005,
                "%, section 3.4"));
        checks.addAll(bondPrices(fit, window.get(17).curve()));
        return checks;
    }

    /** Her intervals' widths, and her finding that the prices of a year later lay inside. Her means rest on another drift. */
    private static List<Check> bondPrices(ModelFit fit, ZeroCurve curve) {
        List<BondPrice> prices = BondPrice.inAYear(MODEL.dynamics(fit, curve), curve, 1, 10_000);
        List<Check> checks = new ArrayList<>();
        for (PrintedPrice printed : TABLE_3_3) {
            BondPrice price = prices.get(printed.years() - 1);
            double deviation = (printed.high() - printed.low()) / DEVIATIONS_IN_97_PCT;
            checks.add(Check.of(
                    "Lopes",
                    "deviation of the " + printed.years() + "-year bond's price",
                    price.deviation(),
                    deviation,
                    deviation / 10,
                    "from the interval of table 3.3"));
            checks.add(Check.of(
                    "Lopes",
                    "its price in June 2017",
                    printed.observed(),
                    (price.low() + price.high()) / 2,
                    (price.high() - price.low()) / 2,
                    "within the model's 97% interval"));
        }
        return checks;
    }

    /** The checks on a market's month-ends. */
    public static List<Check> run(CheckSubject subject) {
        return run(
                subject.history().monthEndCurves(subject.asOf()),
                subject.settings().seed());
    }
}
