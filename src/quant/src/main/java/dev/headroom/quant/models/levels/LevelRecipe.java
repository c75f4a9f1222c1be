package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;

/**
 * How one kind of level behaves, beyond its prior. It turns a series into a fit, which {@link LevelDynamics} simulates.
 *
 * @param skew s: rises are multiplied by 1 + s, and falls by 1 − s
 * @param momentum φ: the share of last year's change, beyond the drift, that is expected again
 * @param clusters whether a wild month raises the volatility of the next year
 */
public record LevelRecipe(double skew, double momentum, boolean clusters) {
    /** The entry of a fit's report that holds the length of its series. */
    public static final String OBSERVATIONS = "observations";

    /** The fit of a series, from which any rebasing has been chained out. An empty series gives the prior, at level 1. */
    public ModelFit fit(FactorId factor, LevelSeries series, LevelSettings.Prior prior, LevelSettings settings) {
        MonthlyLogs logs = new MonthlyLogs(series);
        double variance = prior.volatility() * prior.volatility();
        double yearly = logs.yearlyErrors(prior.drift(), momentum).shrunkTo(variance, settings.priorMonths());
        double monthly = logs.monthlyChanges(prior.drift()).shrunkTo(variance / 12, settings.priorMonths());
        LevelSettings.Given given = settings.given(factor);
        Double volatility = given.volatility();
        Double drift = given.drift();
        LevelDynamics dynamics = new LevelDynamics(
                drift == null ? prior.drift() : drift,
                volatility == null ? Math.sqrt(yearly) : volatility,
                volatility == null ? Math.sqrt(monthly) : volatility / Math.sqrt(12),
                skew,
                drift == null ? momentum : 0,
                clusters && volatility == null ? logs.varianceRatio(monthly, prior.drift()) : 1,
                momentum == 0 ? 0 : logs.lastExcess(prior.drift()));
        return dynamics.toFit(
                series.size() == 0 ? 1 : series.level(series.size() - 1),
                NamedValues.EMPTY.with(OBSERVATIONS, series.size()));
    }
}
