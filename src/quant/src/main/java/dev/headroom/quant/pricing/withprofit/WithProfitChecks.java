package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.FactorProcess;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.models.rates.shortrate.ShortRateModel;
import dev.headroom.quant.models.rates.shortrate.SquareRootFactor;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sivertsen's 50-year policy beside her tables 5.1, 5.3 and 5.4, with its leakage and its proxy. */
public final class WithProfitChecks {
    private static final String GROUP = "With-profit (Sivertsen)";
    private static final int SCENARIOS = 20_000;

    /** EIOPA's annual NOK zero rates of 2015-12-31 with volatility adjustment, in percent, to the last liquid point. */
    private static final double[] LIQUID_RATES = {0.945, 0.995, 1.061, 1.188, 1.346, 1.501, 1.647, 1.778, 1.889, 1.986};

    private static final double UFR = 0.042;

    /** Her figures carry the noise of 10,000 paths, and deflators that miss the curve by 1 to 2% at 50 years. */
    private static final double PRINTED_TOLERANCE = 0.02;

    private record Case(String name, Fund fund, FactorProcess rates, double printed) {}

    private WithProfitChecks() {}

    public static List<Check> run(CheckSubject subject) {
        long seed = subject.settings().seed();
        ZeroCurve curve = curve();
        Schedule schedule = Schedule.of(WithProfitTerms.read(Map.of(
                "reserve",
                "462.39",
                "years",
                "50",
                "guarantee",
                "0.035",
                "profitShare",
                "0.8",
                "returns.bondShare",
                "1")));
        Proxies proxies = new Proxies(curve, seed);
        List<Check> checks = new ArrayList<>();
        for (Case row : cases(curve)) {
            Policy policy = new Policy(schedule, 0.8, row.fund(), row.rates());
            BestEstimate estimate = BestEstimate.of(policy, curve, SCENARIOS, seed);
            double proxy = estimate.guaranteed() + proxies.fitted(policy, 0).value(curve);
            checks.add(Check.of(
                    GROUP,
                    row.name() + ": best estimate",
                    estimate.value(),
                    row.printed(),
                    PRINTED_TOLERANCE * row.printed(),
                    "as printed, where the deflators leak"));
            checks.add(Check.ofEstimate(
                    GROUP, row.name() + ": leakage", estimate.leakage(), 0, estimate.leakageError(), ""));
            checks.add(Check.ofEstimate(
                    GROUP,
                    row.name() + ": proxy",
                    proxy,
                    estimate.value(),
                    estimate.standardError(),
                    "against whole paths"));
        }
        return checks;
    }

    /** With the parameters of table 4.1. */
    private static List<Case> cases(ZeroCurve curve) {
        FactorProcess hullWhite = GaussianFactors.of(0.2026, 0.0099);
        FactorProcess cir =
                new SquareRootFactor(new CirProcess(0.0471, 0.0467, 0.0468), ShortRateModel.shortRate(curve));
        FactorProcess g2 = GaussianFactors.of(new Factor(0.0931, 0.0099), new Factor(0.6838, 1e-6), -0.8809);
        Fund walk = new Fund(0.05, 0, 3);
        Fund bonds = new Fund(null, 1, 3);
        Fund mix = new Fund(0.05, 0.33, 3);
        return List.of(
                new Case("random walk, Hull-White", walk, hullWhite, 889.75),
                new Case("random walk, CIR++", walk, cir, 902.95),
                new Case("random walk, G2++", walk, g2, 906.37),
                new Case("bonds, Hull-White", bonds, hullWhite, 637.02),
                new Case("bonds, CIR++", bonds, cir, 657.22),
                new Case("bonds, G2++", bonds, g2, 685.96),
                new Case("mix, Hull-White", mix, hullWhite, 764.65),
                new Case("mix, CIR++", mix, cir, 783.03),
                new Case("mix, G2++", mix, g2, 789.56));
    }

    /** Her curve, extrapolated as EIOPA does. */
    static ZeroCurve curve() {
        ZeroCurve liquid = new ZeroCurve(
                IntStream.rangeClosed(1, LIQUID_RATES.length)
                        .asDoubleStream()
                        .boxed()
                        .toList(),
                DoubleStream.of(LIQUID_RATES)
                        .map(percent -> Math.log1p(percent / 100))
                        .boxed()
                        .toList());
        Settings settings = Settings.DEFAULTS.with("curve.extrapolation", "smith-wilson");
        return Curves.extrapolate(liquid, LIQUID_RATES.length, UFR, settings.section(CurveSettings.class));
    }
}
