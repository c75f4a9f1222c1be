package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.ParameterSearch.Range;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.numerics.filtering.NonCentralChiSquare;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What CIR++ and the shifted CIR model share: the factor is the short rate plus a shift, and its speed and volatility
 * come from history.
 *
 * <p>The robust estimator matches the volatilities of zero rates with the factor at its historical mean, which is also
 * the mean that it reverts to. The paper's is the non-central chi-square likelihood of the factor (Sivertsen 3.41).
 */
abstract sealed class SquareRootModel implements ShortRateModel permits CirPlusPlus, ShiftedCir {
    private static final double ROBUST_SHIFT = 0.05;

    /** A factor nearer to zero than this has next to no volatility. */
    private static final double LEAST_FACTOR = 1e-4;

    /** The factor's lowest value under a shift that had to be widened. */
    private static final double WIDENED_MARGIN = 0.01;

    private final double paperShift;

    SquareRootModel(double paperShift) {
        this.paperShift = paperShift;
    }

    /** The model's last word on an estimate, whose factor stands at today's value. */
    abstract ShortRateEstimate<SquareRootFactor> complete(
            ShortRateEstimate<SquareRootFactor> estimate, RateHistory history, double shift);

    @Override
    public final ModelFit calibrate(List<DatedCurve> monthEnds, RatesSettings settings) {
        RateHistory history = new RateHistory(monthEnds, settings);
        CurveMoves moves = CurveMoves.of(history);
        boolean paper = settings.estimator() == RatesSettings.Estimator.PAPER;
        double wanted = Objects.requireNonNullElse(settings.shift(), paper ? paperShift : ROBUST_SHIFT);
        double lowest = history.lowestShortRate();
        double shift = widened(wanted, lowest);
        double level = history.meanShortRate() + shift;
        double today = history.shortRate(history.steps()) + shift;
        ShortRateEstimate<SquareRootFactor> found = paper ? mostLikely(history, moves, shift) : match(moves, level);
        SquareRootFactor factor = new SquareRootFactor(found.process().process(), today);
        ShortRateEstimate<SquareRootFactor> completed =
                complete(new ShortRateEstimate<>(factor, found.converged(), found.statistics()), history, shift);
        // History's volatilities are compared with the model's at history's level, not at today's.
        SquareRootFactor onAverage = new SquareRootFactor(completed.process().process(), level);
        ModelFit fit =
                new ShortRateEstimate<>(onAverage, completed.converged(), completed.statistics()).toFit(name(), moves);
        return new ModelFit(
                        name(),
                        fit.parameters().with("shift", shift),
                        NamedValues.EMPTY.with("factor", today),
                        fit.fit(),
                        fit.warnings())
                .warnedOf(shift > wanted ? List.of(widening(lowest, wanted, shift)) : List.of());
    }

    @Override
    public final FactorProcess process(ModelFit fit) {
        return SquareRootFactor.from(fit.parameters(), fit.state().number("factor"));
    }

    @Override
    public final FactorProcess matching(CurveMoves moves, ZeroCurve curve) {
        double shortRate = ShortRateModel.shortRate(curve);
        return match(moves, shortRate + widened(ROBUST_SHIFT, shortRate)).process();
    }

    private static double widened(double shift, double lowestRate) {
        return lowestRate + shift >= LEAST_FACTOR ? shift : WIDENED_MARGIN - lowestRate;
    }

    private static String widening(double lowestRate, double wanted, double shift) {
        return String.format(
                Locale.ROOT,
                "the short rate has been as low as %.2f%%, so the shift was widened from %.2f%% to %.2f%%;"
                        + " set rates.shift to choose it",
                100 * lowestRate,
                100 * wanted,
                100 * shift);
    }

    private static ShortRateEstimate<SquareRootFactor> match(CurveMoves moves, double level) {
        return ParameterSearch.volatilities(
                moves,
                values -> new SquareRootFactor(new CirProcess(values[0], level, values[1]), level),
                ParameterSearch.SPEED,
                Range.around(moves.typicalVolatility() / Math.sqrt(level)));
    }

    private static ShortRateEstimate<SquareRootFactor> mostLikely(RateHistory history, CurveMoves moves, double shift) {
        double level = history.meanShortRate() + shift;
        return ParameterSearch.likelihood(
                history,
                values -> new SquareRootFactor(new CirProcess(values[0], values[2], values[1]), level),
                values -> density(new CirProcess(values[0], values[2], values[1]), shift),
                ParameterSearch.SPEED,
                Range.around(moves.typicalVolatility() / Math.sqrt(level)),
                new Range(level / 10, level, 3 * level));
    }

    private static ParameterSearch.Density density(CirProcess process, double shift) {
        NonCentralChiSquare law = new NonCentralChiSquare(process.degrees());
        return (from, to, years) -> {
            double scale = process.scale(years);
            return law.logDensity((to + shift) / scale, (from + shift) * process.decay(years) / scale)
                    - Math.log(scale);
        };
    }
}
