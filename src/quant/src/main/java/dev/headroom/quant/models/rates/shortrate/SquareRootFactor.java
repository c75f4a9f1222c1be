package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.numerics.filtering.CirProcess;

/**
 * The factor of CIR++ and of the shifted CIR model. The Feller condition need not hold.
 *
 * <pre>
 * dx = k (θ - x) dt + σ √x dW,   h = √(k² + 2σ²),   n(τ) = 2h exp(-hτ) + (k + h)(1 - exp(-hτ))
 * loading(τ)   = 2 (1 - exp(-hτ)) / n(τ)                                  Sivertsen (3.52)
 * intercept(τ) = 2kθ/σ² × ((k - h) τ/2 + ln(2h / n(τ)))                   Sivertsen (3.51)
 * </pre>
 *
 * <p>Under the T-forward measure, x after t years is χ²(4kθ/σ², 4ρ² exp(ht) x / q) / q, where
 * ρ = 2h / (σ² (exp(ht) - 1)) and q = 2 (ρ + (k + h)/σ² + loading(T - t)).
 *
 * @param today the factor's value today, zero or more
 */
public record SquareRootFactor(CirProcess process, double today) implements FactorProcess {
    static SquareRootFactor from(NamedValues parameters, double today) {
        return new SquareRootFactor(
                new CirProcess(parameters.number("speed"), parameters.number("mean"), parameters.number("volatility")),
                today);
    }

    @Override
    public NamedValues parameters() {
        return NamedValues.EMPTY
                .with("speed", process.speed())
                .with("mean", process.mean())
                .with("volatility", process.volatility());
    }

    @Override
    public int factors() {
        return 1;
    }

    @Override
    public double start(int factor) {
        return today;
    }

    @Override
    public double intercept(double years) {
        // h - k, without the cancellation that a small volatility would cause.
        double excess = 2 * variance() / (root() + process.speed());
        double logRatio = -Math.log1p(excess * Math.expm1(-root() * years) / (2 * root()));
        return process.degrees() / 2 * (logRatio - excess * years / 2);
    }

    @Override
    public double loading(int factor, double years) {
        double grown = -Math.expm1(-root() * years);
        return 2 * grown / (2 * root() * (1 - grown) + (process.speed() + root()) * grown);
    }

    @Override
    public double zeroRateVolatility(double tenorYears) {
        return process.volatility() * Math.sqrt(today) * loading(0, tenorYears) / tenorYears;
    }

    @Override
    public Transition step(double years) {
        double scale = process.scale(years);
        return new ChiSquareTransition(process.degrees(), scale, process.decay(years) / scale);
    }

    @Override
    public Transition forwardStep(double years, double maturityYears) {
        double decay = Math.exp(-root() * years);
        // ρ exp(ht), which stays finite however long the step.
        double grownRho = -2 * root() / (variance() * Math.expm1(-root() * years));
        double q = 2 * (grownRho * decay + (process.speed() + root()) / variance() + loading(0, maturityYears - years));
        return new ChiSquareTransition(process.degrees(), 1 / q, 4 * grownRho * grownRho * decay / q);
    }

    private double variance() {
        return process.volatility() * process.volatility();
    }

    private double root() {
        return Math.sqrt(process.speed() * process.speed() + 2 * variance());
    }
}
