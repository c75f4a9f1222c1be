package dev.headroom.quant.check;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.ArrayList;
import java.util.List;

/** Checks that each extrapolation keeps the market's liquid rates and ends at the ultimate forward rate. */
public final class CurveChecks {
    private static final String GROUP = "Curves";
    private static final double BASIS_POINTS = 1e4;

    private CurveChecks() {}

    public static List<Check> run(CheckSubject subject) {
        DatedCurve today = subject.history()
                .curve(subject.asOf())
                .orElseThrow(() -> new BadInputException(
                        "the market has no risk-free quotes up to " + subject.asOf() + "; add some"));
        List<Check> checks = new ArrayList<>();
        for (CurveSettings.Extrapolation method : CurveSettings.Extrapolation.values()) {
            if (method == CurveSettings.Extrapolation.FLAT) {
                continue;
            }
            CurveSettings settings =
                    subject.settings().with("curve.extrapolation", method).section(CurveSettings.class);
            double liquid = Math.min(settings.lastLiquidPoint(), today.longestTenor());
            ZeroCurve curve = Curves.extrapolate(today.curve(), liquid, settings.ufr(), settings);
            double gap = today.curve().tenors().stream()
                    .filter(tenor -> tenor <= liquid)
                    .mapToDouble(tenor ->
                            Math.abs(curve.zeroRate(tenor) - today.curve().zeroRate(tenor)))
                    .max()
                    .orElse(0);
            double lastForward = curve.forwardRate(Curves.LONGEST_YEARS - 1, Curves.LONGEST_YEARS);
            checks.add(Check.of(
                    GROUP, method + ": largest gap to a liquid zero rate", gap * BASIS_POINTS, 0, 0.001, "bp"));
            checks.add(Check.of(
                    GROUP,
                    method + ": forward rate of year 150",
                    100 * lastForward,
                    100 * settings.ufr(),
                    0.01,
                    "%; the UFR"));
        }
        return checks;
    }
}
