package dev.headroom.quant.factor;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.Spread;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One factor as it stands on the date of its last observation, with its calibrated model. It depends on that factor's
 * own history alone, so a later tick in another one leaves it as it is.
 *
 * @param date absent for a factor that has never been observed, and rests on settings or a prior
 * @param curve the latest zero rates, for a factor that is a discount curve
 * @param spreads the latest quoted spreads, for a factor that is a set of spread curves
 * @param history values that the factor's lead shock raises: at least the last of each month, from which dependence is
 *     estimated, and the {@link Observations#RECENT} latest. A run keeps only those that its scope asks for
 * @param correlations those with other factors that the model itself sets
 * @param warnings about the quotes; the fit has its own
 */
public record FactorFit(
        FactorId factor,
        @Nullable LocalDate date,
        ModelFit fit,
        @Nullable DatedCurve curve,
        List<Spread> spreads,
        Observations history,
        List<Correlation> correlations,
        List<String> warnings) {
    /** The entry of a fit's state that holds today's value of an index or an exchange rate. */
    public static final String LEVEL = "level";

    public FactorFit {
        spreads = List.copyOf(spreads);
        correlations = List.copyOf(correlations);
        warnings = List.copyOf(warnings);
    }

    public static FactorFit of(FactorId factor, @Nullable LocalDate date, ModelFit fit) {
        return new FactorFit(factor, date, fit, null, List.of(), Observations.NONE, List.of(), List.of());
    }

    /** Today's value of a factor that is a single number. */
    public double level() {
        return fit.state().number(LEVEL);
    }

    public FactorFit withFit(ModelFit other) {
        return new FactorFit(factor, date, other, curve, spreads, history, correlations, warnings);
    }

    public FactorFit withCurve(DatedCurve other) {
        return new FactorFit(factor, date, fit, other, spreads, history, correlations, warnings);
    }

    public FactorFit withSpreads(List<Spread> others) {
        return new FactorFit(factor, date, fit, curve, others, history, correlations, warnings);
    }

    public FactorFit withHistory(Observations other) {
        return new FactorFit(factor, date, fit, curve, spreads, other, correlations, warnings);
    }

    public FactorFit withCorrelations(List<Correlation> others) {
        return new FactorFit(factor, date, fit, curve, spreads, history, others, warnings);
    }

    public FactorFit withWarnings(List<String> others) {
        return new FactorFit(factor, date, fit, curve, spreads, history, correlations, others);
    }
}
