package dev.headroom.quant.capital;

import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import java.util.List;

/** Warns of payments beyond the last risk-free quote, whose value and risk rest on the extrapolation. */
final class FarPayments {
    /** Payments this little beyond the last quote are there only because of leap days. */
    private static final double MARGIN_YEARS = 0.25;

    /** Far payments are material from this share of the sum of all positions' absolute values. */
    private static final double MATERIAL_SHARE = 0.02;

    private static final double BUMP = 1e-3;

    private FarPayments() {}

    static void warn(List<PricedPosition> positions, Warnings warnings) {
        List<PricedPosition> far = positions.stream()
                .filter(held -> held.instrument().years() > quoted(held) + MARGIN_YEARS)
                .toList();
        if (far.isEmpty()) {
            return;
        }
        boolean flat =
                far.get(0).market().settings().section(CurveSettings.class).extrapolation()
                        == CurveSettings.Extrapolation.FLAT;
        String message = flat && areMaterial(far, positions)
                ? "Pays beyond the last risk-free quote, where the curve is extrapolated flat and moves as much as that quote;"
                        + " these payments are material, so consider setting curve.extrapolation to smith-wilson or from-2027"
                : "Pays beyond the last risk-free quote, where the curve is extrapolated";
        far.forEach(held -> warnings.add(message, held.position()));
    }

    private static boolean areMaterial(List<PricedPosition> far, List<PricedPosition> all) {
        double material = MATERIAL_SHARE
                * all.stream().mapToDouble(held -> Math.abs(held.value())).sum();
        double sum = 0;
        for (PricedPosition held : far) {
            sum += farValue(held);
            if (sum > material) {
                return true;
            }
        }
        return false;
    }

    /** How much of a position's value lies beyond the last quote, from a small rise in the discount factors there. */
    private static double farValue(PricedPosition held) {
        double from = quoted(held) + MARGIN_YEARS;
        double end = from + Curves.LONGEST_YEARS;
        ZeroCurve step = new ZeroCurve(List.of(quoted(held), from, end), List.of(0.0, -BUMP / from, -BUMP / end));
        ZeroCurve today = held.market().riskFree();
        double change = held.instrument().valueOn(today.movedAs(ZeroCurve.flat(0), step))
                - held.instrument().valueOn(today);
        return Math.abs(change)
                / BUMP
                * held.market().exchangeRate(held.position().currency());
    }

    private static double quoted(PricedPosition held) {
        return held.market().parameters().riskFree().longestTenor();
    }
}
