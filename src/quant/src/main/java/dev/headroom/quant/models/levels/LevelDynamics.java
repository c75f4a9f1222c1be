package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.KnownLaw;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.List;

/**
 * The real-world law of one level. A scenario is one row: the level at the horizon over today's, less one.
 *
 * <pre>
 * ln(level in a year / today's) = μ + √V ε,      ε = m z (1 + s sign z)
 * μ = meanDrift + φ lastExcess,                  V = longRunVolatility² (1 + 0.66 (h/v − 1))
 * </pre>
 *
 * z is the sum of the twelve lead shocks over √12, and m the {@link CommonTail} multiplier. The month takes the first
 * lead shock, μ / 12 and the variance h.
 *
 * @param monthlyVolatility √v, in the long run
 * @param varianceRatio h / v today
 * @param lastExcess the latest one-year change in the log level, less the mean drift
 */
public record LevelDynamics(
        double meanDrift,
        double longRunVolatility,
        double monthlyVolatility,
        double skew,
        double momentum,
        double varianceRatio,
        double lastExcess)
        implements FactorDynamics, KnownLaw {
    /** The {@link ModelFit#model} of a level's fit. */
    public static final String MODEL = "level";

    /** The mean of 0.92ᵏ over twelve months: the share of today's excess variance that the year has. */
    private static final double YEAR_SHARE = 0.66;

    /** Keeps every scenario finite when a series holds an unlisted rebasing. No market's year comes near it. */
    private static final double LARGEST_LOG_CHANGE = 12;

    public static LevelDynamics of(ModelFit fit) {
        NamedValues parameters = fit.required().parameters();
        return new LevelDynamics(
                parameters.number("meanDrift"),
                parameters.number("longRunVolatility"),
                parameters.number("monthlyVolatility"),
                parameters.number("skew"),
                parameters.number("momentum"),
                fit.state().number("varianceRatio"),
                fit.state().number("lastExcess"));
    }

    ModelFit toFit(double level, NamedValues report) {
        return new ModelFit(
                MODEL,
                NamedValues.EMPTY
                        .with("meanDrift", meanDrift)
                        .with("longRunVolatility", longRunVolatility)
                        .with("monthlyVolatility", monthlyVolatility)
                        .with("skew", skew)
                        .with("momentum", momentum),
                NamedValues.EMPTY
                        .with(FactorFit.LEVEL, level)
                        .with("varianceRatio", varianceRatio)
                        .with("lastExcess", lastExcess),
                report,
                List.of());
    }

    /** μ, for the coming year. */
    public double drift() {
        return meanDrift + momentum * lastExcess;
    }

    /** √V, for the coming year. */
    public double volatility() {
        return volatility(1);
    }

    /** √V as it is expected for a year from 1, by when part of today's excess variance has gone. */
    public double volatility(int year) {
        return longRunVolatility
                * Math.sqrt(1 + YEAR_SHARE * MonthlyLogs.decay(12.0 * (year - 1)) * (varianceRatio - 1));
    }

    @Override
    public int rows() {
        return 1;
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        double[] year = normals(drivers);
        float[] month = drivers.lead(0);
        float[] multipliers = drivers.multipliers();
        double drift = drift();
        double yearly = volatility();
        double monthly = deviation(Horizon.ONE_MONTH);
        for (int path = 0; path < year.length; path++) {
            oneMonth[0][path] = (float) (growth(drift / 12 + monthly * shock(month[path], multipliers[path])) - 1);
            oneYear[0][path] = (float) (growth(drift + yearly * shock(year[path], multipliers[path])) - 1);
        }
    }

    @Override
    public double quantile(Horizon horizon, double probability) {
        return growth(drift() * horizon.years() + deviation(horizon) * shock(TailedNormal.quantile(probability), 1))
                - 1;
    }

    @Override
    public double probability(Horizon horizon, double change) {
        double excess = Math.log1p(change) - drift() * horizon.years();
        return excess == 0
                ? 0.5
                : TailedNormal.probability(excess / deviation(horizon) / (1 + skew * Math.signum(excess)));
    }

    private double deviation(Horizon horizon) {
        return horizon == Horizon.ONE_YEAR ? volatility() : monthlyVolatility * Math.sqrt(varianceRatio);
    }

    /** z, by path. */
    static double[] normals(Drivers drivers) {
        float[] sums = new float[Drivers.PATHS];
        for (int step = 0; step < Drivers.STEPS; step++) {
            Floats.addScaled((float) (1 / Math.sqrt(Drivers.STEPS)), drivers.lead(step), sums);
        }
        double[] normals = new double[sums.length];
        Arrays.setAll(normals, path -> sums[path]);
        return normals;
    }

    /** ε. */
    double shock(double normal, double multiplier) {
        return multiplier * (normal + skew * Math.abs(normal));
    }

    static double growth(double logChange) {
        return Math.exp(Math.max(-LARGEST_LOG_CHANGE, Math.min(logChange, LARGEST_LOG_CHANGE)));
    }
}
