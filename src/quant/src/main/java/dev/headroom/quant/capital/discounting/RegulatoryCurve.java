package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.capital.standard.CurveShocks;
import dev.headroom.quant.capital.standard.InterestShocks;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The curves on which one currency's insurance liabilities are valued under one set of rules. */
public final class RegulatoryCurve {
    private final Extrapolated curves;
    private final Terms terms;
    private final MovingVa movingVa;
    private final InterestShocks shocks;
    private final ZeroCurve basic;
    private final ZeroCurve withVa;

    record Terms(@Nullable Double ufr, @Nullable Double lastLiquidPoint, double cra, double va) {}

    RegulatoryCurve(Extrapolated curves, Terms terms, MovingVa movingVa, InterestShocks shocks) {
        this.curves = curves;
        this.terms = terms;
        this.movingVa = movingVa;
        this.shocks = shocks;
        basic = sampled(InterestShocks.SAMPLES, curves::basic);
        withVa = sampled(InterestShocks.SAMPLES, curves::withVa);
    }

    public ZeroCurve basic() {
        return basic;
    }

    public ZeroCurve withVa() {
        return withVa;
    }

    /** The standard formula shocks the basic curve, and leaves the gap to the annual rates with the adjustment as it is. */
    public CurveShocks.Shocked shocked() {
        DoubleUnaryOperator fallen = curves.shocked(shocks::fallen, -shocks.ufrShift());
        return new CurveShocks.Shocked(
                plusVa(curves.shocked(shocks::risen, shocks.ufrShift())),
                plusVa(years -> shocks.floored(fallen.applyAsDouble(years), years)));
    }

    public Optional<LongEnd> longEnd() {
        return curves.longEnd();
    }

    public MovingVa movingVa() {
        return movingVa;
    }

    public PublishedCurve published() {
        return new PublishedCurve(
                terms.ufr(),
                terms.lastLiquidPoint(),
                curves.alpha(),
                terms.cra(),
                terms.va(),
                annual(basic),
                annual(withVa));
    }

    static ZeroCurve sampled(List<Double> tenors, DoubleUnaryOperator zeroRate) {
        return new ZeroCurve(
                tenors, tenors.stream().map(zeroRate::applyAsDouble).toList());
    }

    private ZeroCurve plusVa(DoubleUnaryOperator shocked) {
        return sampled(
                InterestShocks.SAMPLES,
                years -> Math.log(Math.exp(shocked.applyAsDouble(years))
                        + Math.exp(withVa.zeroRate(years))
                        - Math.exp(basic.zeroRate(years))));
    }

    private static List<Double> annual(ZeroCurve curve) {
        return IntStream.rangeClosed(1, Curves.LONGEST_YEARS)
                .mapToObj(year -> Math.expm1(curve.zeroRate(year)))
                .toList();
    }
}
