package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** The rise and the fall of risk-free rates under one set of rules. The rules act on annually compounded rates. */
public final class InterestShocks {
    private static final double SMALLEST_RISE = 0.01;

    // Beyond the 2027 table, the parallel shock fades out and the relative one goes to its limit.
    private static final double PARALLEL_ENDS_YEARS = 60;
    private static final double RELATIVE_ENDS_YEARS = 90;
    private static final double RELATIVE_LIMIT_PCT = 20;

    /** Shocked curves are sampled by month for a year, by quarter to 30 years, then by year. */
    public static final List<Double> SAMPLES = DoubleStream.iterate(1, months -> months <= 1800, InterestShocks::next)
            .mapToObj(months -> months / 12)
            .toList();

    private final DoubleBinaryOperator rise;
    private final DoubleBinaryOperator fall;
    private final DoubleBinaryOperator floor;
    private final double ufrShift;
    private final CurveSettings curves;

    private InterestShocks(
            DoubleBinaryOperator rise,
            DoubleBinaryOperator fall,
            DoubleBinaryOperator floor,
            double ufrShift,
            CurveSettings curves) {
        this.rise = rise;
        this.fall = fall;
        this.floor = floor;
        this.ufrShift = ufrShift;
        this.curves = curves;
    }

    public static InterestShocks of(Rules rules, Settings settings) {
        return rules == Rules.CURRENT ? current(settings) : from2027(settings);
    }

    /** Up = max(r(1 + s), r + 1%) and down = r(1 - s), but a negative rate does not fall. */
    public static InterestShocks current(Settings settings) {
        ShockTable table = RegulationTables.SHOCKS.or(
                settings.section(StandardFormulaSettings.class).shocks());
        return new InterestShocks(
                (rate, years) -> rate + Math.max(rate * table.at(years, 1) / 100, SMALLEST_RISE),
                (rate, years) -> rate - Math.max(rate, 0) * table.at(years, 2) / 100,
                (rate, years) -> rate,
                RuleBook.of(Rules.CURRENT, settings).figure("interest.ufrShift"),
                settings.section(CurveSettings.class));
    }

    /** Up = r(1 + s) + b and down = max(r(1 - s) - b, floor). An extrapolated curve is extrapolated again. */
    public static InterestShocks from2027(Settings settings) {
        StandardFormulaSettings given = settings.section(StandardFormulaSettings.class);
        ShockTable table = RegulationTables.SHOCKS_2027.or(given.shocks2027());
        ShockTable floor = RegulationTables.FLOOR_2027.or(given.floor2027());
        return new InterestShocks(
                (rate, years) -> rate + move(table, 1, rate, years),
                (rate, years) -> rate - move(table, 3, rate, years),
                (rate, years) -> Math.max(rate, floor.at(years, 1) / 100),
                RuleBook.of(Rules.FROM_2027, settings).figure("interest.ufrShift"),
                settings.section(CurveSettings.class));
    }

    /** The continuous zero rate after the rise, from the one before it. */
    public double risen(double zeroRate, double years) {
        return Math.log1p(rise.applyAsDouble(Math.expm1(zeroRate), years));
    }

    /** The whole curve after the rise. */
    public ZeroCurve risen(DatedCurve curve) {
        return shocked(curve, this::risen, ufrShift);
    }

    /** The continuous zero rate after the fall, from the one before it. */
    public double fallen(double zeroRate, double years) {
        return Math.log1p(floor.applyAsDouble(fall.applyAsDouble(Math.expm1(zeroRate), years), years));
    }

    /** A continuous zero rate, or the floor of fallen rates if that is higher. */
    public double floored(double zeroRate, double years) {
        return Math.log1p(floor.applyAsDouble(Math.expm1(zeroRate), years));
    }

    /** The whole curve after the fall. */
    public ZeroCurve fallen(DatedCurve curve) {
        ZeroCurve fallen = shocked(curve, this::fallen, -ufrShift);
        return at(fallen.tenors(), fallen, this::floored);
    }

    /** How far the ultimate forward rate moves with the rise, and against it with the fall. */
    public double ufrShift() {
        return ufrShift;
    }

    private ZeroCurve shocked(DatedCurve today, DoubleBinaryOperator shock, double shift) {
        ZeroCurve curve = today.curve();
        if (shift == 0 || curves.extrapolation() == CurveSettings.Extrapolation.FLAT) {
            TreeSet<Double> tenors = new TreeSet<>(SAMPLES);
            tenors.addAll(curve.tenors());
            return at(List.copyOf(tenors), curve, shock);
        }
        // On the curve's own tenors, so that the last liquid forward spans the same period before and after.
        return Curves.extrapolate(at(curve.tenors(), curve, shock), today.longestTenor(), curves.ufr() + shift, curves);
    }

    private static ZeroCurve at(List<Double> tenors, ZeroCurve curve, DoubleBinaryOperator shock) {
        return new ZeroCurve(
                tenors,
                tenors.stream()
                        .map(years -> shock.applyAsDouble(curve.zeroRate(years), years))
                        .toList());
    }

    /** The size of r × s + b, with s in this column and b in the next. */
    private static double move(ShockTable table, int column, double rate, double years) {
        double relative = table.at(years, column);
        relative += (RELATIVE_LIMIT_PCT - relative) * progress(years, table.lastYears(), RELATIVE_ENDS_YEARS);
        double parallel = table.at(years, column + 1) * (1 - progress(years, table.lastYears(), PARALLEL_ENDS_YEARS));
        return rate * relative / 100 + parallel / 10_000;
    }

    private static double progress(double years, double start, double end) {
        return years <= start || end <= start ? 0 : Math.min((years - start) / (end - start), 1);
    }

    private static double next(double months) {
        return months + (months < 12 ? 1 : months < 360 ? 3 : 12);
    }
}
