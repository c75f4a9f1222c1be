package dev.headroom.quant.market.curve;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Fits and extrapolates a curve of quoted zero rates as the settings ask. */
public final class Curves {
    /** Extrapolated curves reach this far, in years; the zero rate is constant from there on. */
    public static final int LONGEST_YEARS = 150;

    private static final int QUARTERLY_YEARS = 5;

    private Curves() {}

    /** The curve that the models and the valuation see. */
    public static DatedCurve shape(LocalDate date, ZeroCurve quoted, CurveSettings settings) {
        ZeroCurve fitted = quoted;
        if (settings.fit() == CurveSettings.Fit.SVENSSON && quoted.tenors().size() >= Svensson.FEWEST_QUOTES) {
            Svensson svensson = Svensson.fit(quoted);
            fitted = sample(quoted.tenors(), quoted.lastTenor(), svensson::zeroRate);
        }
        if (settings.extrapolation() == CurveSettings.Extrapolation.FLAT) {
            return new DatedCurve(date, fitted, quoted.lastTenor());
        }
        double liquid = Math.min(settings.lastLiquidPoint(), quoted.lastTenor());
        return new DatedCurve(date, extrapolate(fitted, liquid, settings.ufr(), settings), liquid);
    }

    /**
     * The curve up to a last liquid point, in years, and from there on by the settings' method towards this ultimate
     * forward rate. The flat method leaves the curve as it is.
     */
    public static ZeroCurve extrapolate(ZeroCurve curve, double liquid, double ufr, CurveSettings settings) {
        TreeSet<Double> within = new TreeSet<>(new TreeSet<>(curve.tenors()).headSet(liquid));
        within.add(liquid);
        List<Double> tenors = List.copyOf(within);
        ZeroCurve liquidPart =
                new ZeroCurve(tenors, tenors.stream().map(curve::zeroRate).toList());
        Double alpha = settings.alpha();
        return switch (settings.extrapolation()) {
            case FLAT -> curve;
            case SMITH_WILSON -> {
                SmithWilson fit =
                        alpha == null ? SmithWilson.fit(liquidPart, ufr) : SmithWilson.fit(liquidPart, ufr, alpha);
                yield sample(tenors, LONGEST_YEARS, fit::zeroRate);
            }
            case FROM_2027 ->
                sample(tenors, LONGEST_YEARS, ForwardConvergence.of(curve, liquid, ufr, settings)::zeroRate);
            case LOPES -> LopesRecursion.of(settings, ufr).extend(liquidPart, LONGEST_YEARS);
        };
    }

    /** A curve with all its quotes higher by this much, and extrapolated from them again. */
    public static DatedCurve shifted(DatedCurve today, double shift, CurveSettings settings) {
        ZeroCurve curve = today.curve();
        ZeroCurve shifted = new ZeroCurve(
                curve.tenors(),
                curve.zeroRates().stream().map(rate -> rate + shift).toList());
        double liquid = today.longestTenor();
        if (shift != 0 && settings.extrapolation() != CurveSettings.Extrapolation.FLAT) {
            shifted = curve.movedAs(
                    extrapolate(curve, liquid, settings.ufr(), settings),
                    extrapolate(shifted, liquid, settings.ufr(), settings));
        }
        return new DatedCurve(today.date(), shifted, liquid);
    }

    /** At the given tenors and, from the first of them on, each quarter to five years and then each year. */
    private static ZeroCurve sample(List<Double> given, double last, DoubleUnaryOperator zeroRate) {
        TreeSet<Double> tenors = new TreeSet<>(given);
        for (double years = 0.25; years <= last; years += years < QUARTERLY_YEARS ? 0.25 : 1) {
            if (years > given.get(0)) {
                tenors.add(years);
            }
        }
        return new ZeroCurve(
                new ArrayList<>(tenors),
                tenors.stream().map(zeroRate::applyAsDouble).toList());
    }
}
