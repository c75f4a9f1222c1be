package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.numerics.Normals;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The Ornstein-Uhlenbeck factors of Hull-White (one) and G2++ (two), which start at zero.
 *
 * <pre>
 * dxᵢ = -aᵢ xᵢ dt + σᵢ dWᵢ,   Cᵢⱼ = σᵢ σⱼ ρᵢⱼ,   B(a, τ) = (1 - exp(-aτ)) / a
 * loading(i, τ) = B(aᵢ, τ)
 * intercept(τ)  = ½ Σ Cᵢⱼ (τ - B(aᵢ, τ) - B(aⱼ, τ) + B(aᵢ + aⱼ, τ)) / (aᵢ aⱼ)      Sivertsen (3.62)
 * </pre>
 *
 * <p>Under the T-forward measure the drift of xᵢ is lower by Σ Cᵢⱼ B(aⱼ, T - t).
 */
public record GaussianFactors(List<Factor> parts, double correlation) implements FactorProcess {
    /** The lead shock is the whole of the shock to the zero rate at this maturity. */
    private static final double LEAD_TENOR_YEARS = 5;

    /** One factor's annual mean reversion and absolute volatility. */
    public record Factor(double speed, double volatility) {}

    public GaussianFactors {
        parts = List.copyOf(parts);
    }

    public static GaussianFactors of(double speed, double volatility) {
        return new GaussianFactors(List.of(new Factor(speed, volatility)), 0);
    }

    public static GaussianFactors of(Factor first, Factor second, double correlation) {
        return new GaussianFactors(List.of(first, second), correlation);
    }

    static GaussianFactors from(NamedValues parameters) {
        Factor first = new Factor(parameters.number("speed"), parameters.number("volatility"));
        if (!parameters.numbers().containsKey("secondSpeed")) {
            return new GaussianFactors(List.of(first), 0);
        }
        Factor second = new Factor(parameters.number("secondSpeed"), parameters.number("secondVolatility"));
        return of(first, second, parameters.number("correlation"));
    }

    @Override
    public NamedValues parameters() {
        NamedValues first = NamedValues.EMPTY
                .with("speed", speed(0))
                .with("volatility", parts.get(0).volatility());
        return factors() == 1
                ? first
                : first.with("secondSpeed", speed(1))
                        .with("secondVolatility", parts.get(1).volatility())
                        .with("correlation", correlation);
    }

    @Override
    public int factors() {
        return parts.size();
    }

    @Override
    public double start(int factor) {
        return 0;
    }

    @Override
    public double intercept(double years) {
        double variance = 0;
        for (int i = 0; i < factors(); i++) {
            for (int j = 0; j < factors(); j++) {
                double overlap = years - loading(i, years) - loading(j, years) + annuity(speed(i) + speed(j), years);
                variance += covariance(i, j) * overlap / (speed(i) * speed(j));
            }
        }
        return variance / 2;
    }

    @Override
    public double loading(int factor, double years) {
        return annuity(speed(factor), years);
    }

    @Override
    public double zeroRateVolatility(double tenorYears) {
        double variance = 0;
        for (int i = 0; i < factors(); i++) {
            for (int j = 0; j < factors(); j++) {
                variance += covariance(i, j) * loading(i, tenorYears) * loading(j, tenorYears);
            }
        }
        return Math.sqrt(Math.max(variance, 0)) / tenorYears;
    }

    @Override
    public Transition step(double years) {
        return transition(years, new double[factors()]);
    }

    @Override
    public Transition forwardStep(double years, double maturityYears) {
        double[] drift = new double[factors()];
        for (int i = 0; i < factors(); i++) {
            for (int j = 0; j < factors(); j++) {
                double joint = annuity(speed(i) + speed(j), years);
                double withinStep = (loading(i, years) - joint) / speed(j);
                drift[i] -= covariance(i, j) * (withinStep + joint * loading(j, maturityYears - years));
            }
        }
        return transition(years, drift);
    }

    /** These factors with every volatility multiplied. */
    public GaussianFactors scaled(double multiple) {
        return new GaussianFactors(
                parts.stream()
                        .map(part -> new Factor(part.speed(), multiple * part.volatility()))
                        .toList(),
                correlation);
    }

    /** The lower Cholesky factor of the factors' covariance so many years from now. */
    public double[][] deviations(double years) {
        double first = Math.sqrt(stepCovariance(0, 0, years));
        if (factors() == 1) {
            return new double[][] {{first}};
        }
        double shared = first > 0 ? stepCovariance(0, 1, years) / first : 0;
        return new double[][] {
            {first, 0}, {shared, Math.sqrt(Math.max(stepCovariance(1, 1, years) - shared * shared, 0))}
        };
    }

    /** B(a, τ): the integral of exp(-at) over so many years. */
    static double annuity(double speed, double years) {
        return -Math.expm1(-speed * years) / speed;
    }

    private Transition transition(double years, double[] drift) {
        double decay = Math.exp(-speed(0) * years);
        double first = stepCovariance(0, 0, years);
        if (factors() == 1) {
            double deviation = Math.sqrt(first);
            return (factors, lead, random) -> move(factors[0], decay, drift[0], deviation, lead);
        }
        double secondDecay = Math.exp(-speed(1) * years);
        double cross = stepCovariance(0, 1, years);
        double second = stepCovariance(1, 1, years);
        // The square root of the covariance whose second column leaves the lead tenor's rate unmoved.
        double u = loading(0, LEAD_TENOR_YEARS);
        double v = loading(1, LEAD_TENOR_YEARS);
        double scale = 1 / Math.sqrt(Math.max(u * u * first + 2 * u * v * cross + v * v * second, Double.MIN_NORMAL));
        double twist = scale * Math.sqrt(Math.max(first * second - cross * cross, 0));
        return (factors, lead, random) -> {
            float[] other = normals(random, lead.length);
            move(factors[0], decay, drift[0], scale * (u * first + v * cross), lead);
            move(factors[0], 1, 0, twist * v, other);
            move(factors[1], secondDecay, drift[1], scale * (u * cross + v * second), lead);
            move(factors[1], 1, 0, -twist * u, other);
        };
    }

    private static float[] normals(UniformRandomProvider random, int count) {
        float[] shocks = new float[count];
        Normals.fill(random, shocks);
        return shocks;
    }

    private static void move(double[] factor, double decay, double drift, double deviation, float[] shocks) {
        for (int path = 0; path < factor.length; path++) {
            factor[path] = decay * factor[path] + drift + deviation * shocks[path];
        }
    }

    private double stepCovariance(int i, int j, double years) {
        return covariance(i, j) * annuity(speed(i) + speed(j), years);
    }

    double covariance(int i, int j) {
        return parts.get(i).volatility() * parts.get(j).volatility() * (i == j ? 1 : correlation);
    }

    double speed(int factor) {
        return parts.get(factor).speed();
    }
}
