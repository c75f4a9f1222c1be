package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.NamedValues;
import java.util.function.Function;

/**
 * The risk-neutral LIBOR market model that is fitted to swaptions. Its shift is 100%, so the logarithm of a shifted
 * one-year forward is its continuous rate, which is normal. The forward that starts in year j has, in year t,
 *
 * <pre>
 * λ(t, j) = byTerm(j − t) × byTime(t) × byForward(j) × (cos θ, sin θ)
 * θ = arccos(correlation) × (exp(−1/2) − exp(−(j − t) / 10))
 * </pre>
 *
 * <p>The drift under the spot measure is then deterministic, so a yearly step is exact and no path explodes.
 *
 * @param byTerm the volatility by the whole years left until a forward is fixed
 * @param correlation between the nearest forward and a very distant one
 */
public record ImpliedLmm(LogLinear byTerm, LogLinear byTime, LogLinear byForward, double correlation) {
    public static final int FACTORS = 2;

    private static final String TERM = "byTerm";
    private static final String TIME = "byTime";
    private static final String FORWARD = "byForward";
    private static final String KNOTS = "Years";

    /** Beyond the terms that options reach, volatility falls at this speed, as under mean reversion. */
    private static final double FAR_DECAY = 0.03;

    private static final double TURNING_YEARS = 10;

    /** The first factor is the whole of the shock to the forward this many years off. */
    private static final double LEAD_YEARS = 5;

    /** A positive function whose logarithm is linear between rising knots, and flat outside them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record LogLinear(double[] knots, double[] values) {
        double at(double x) {
            int next = 0;
            while (next < knots.length && knots[next] <= x) {
                next++;
            }
            if (next == 0 || next == knots.length) {
                return values[Math.max(next - 1, 0)];
            }
            double share = (x - knots[next - 1]) / (knots[next] - knots[next - 1]);
            return values[next - 1] * Math.pow(values[next] / values[next - 1], share);
        }
    }

    /** Whether the parameters of a fit of {@code lmm} are of this form. */
    static boolean describes(NamedValues parameters) {
        return parameters.vectors().containsKey(TERM);
    }

    static ImpliedLmm of(NamedValues parameters) {
        Function<String, LogLinear> read =
                name -> new LogLinear(parameters.vector(name + KNOTS), parameters.vector(name));
        return new ImpliedLmm(
                read.apply(TERM), read.apply(TIME), read.apply(FORWARD), parameters.number("correlation"));
    }

    public NamedValues parameters() {
        return NamedValues.EMPTY
                .with("shift", 1)
                .with("correlation", correlation)
                .with(TERM, byTerm.values())
                .with(TERM + KNOTS, byTerm.knots())
                .with(TIME, byTime.values())
                .with(TIME + KNOTS, byTime.knots())
                .with(FORWARD, byForward.values())
                .with(FORWARD + KNOTS, byForward.knots());
    }

    /** The root of the integral of byTime² from a year's start to a time within it. The first year goes by months. */
    public double deviation(int year, double until) {
        int steps = year == 0 ? Drivers.STEPS : 1;
        double variance = 0;
        for (int step = 0; step < steps; step++) {
            double length = Math.min(Math.max(until - year - (double) step / steps, 0), 1.0 / steps);
            double scale = byTime.at(year + (step + 0.5) / steps);
            variance += length * scale * scale;
        }
        return Math.sqrt(variance);
    }

    /** λ without byTime, by year, factor and forward; zero for a forward of an earlier year. */
    public double[][][] loadings(int years, int forwards) {
        double lastKnot = byTerm.knots()[byTerm.knots().length - 1];
        double[][] byTermLeft = new double[FACTORS][forwards];
        double[] scales = new double[forwards];
        for (int j = 0; j < forwards; j++) {
            double volatility = byTerm.at(j) * Math.exp(-FAR_DECAY * Math.max(j - lastKnot, 0));
            double angle =
                    Math.acos(correlation) * (Math.exp(-LEAD_YEARS / TURNING_YEARS) - Math.exp(-j / TURNING_YEARS));
            byTermLeft[0][j] = volatility * Math.cos(angle);
            byTermLeft[1][j] = volatility * Math.sin(angle);
            scales[j] = byForward.at(j);
        }
        double[][][] loadings = new double[years][FACTORS][forwards];
        for (int year = 0; year < years; year++) {
            for (int k = 0; k < FACTORS; k++) {
                for (int j = year; j < forwards; j++) {
                    loadings[year][k][j] = scales[j] * byTermLeft[k][j - year];
                }
            }
        }
        return loadings;
    }
}
