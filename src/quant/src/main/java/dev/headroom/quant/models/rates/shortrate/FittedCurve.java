package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.market.curve.ZeroCurve;

/**
 * A short rate r = x + φ(t) whose bond prices today are exactly the market's.
 *
 * <pre>
 * Φ(t) = ∫φ = intercept(t) - Σ loading(i, t) xᵢ(0) - ln P(0, t)
 * ln P(t, t + τ) = Φ(t) - Φ(t + τ) + intercept(τ) - Σ loading(i, τ) xᵢ(t)         Sivertsen (3.32), (3.50), (3.85)
 * </pre>
 *
 * <p>Only the integral of φ is needed, so the curve's forward rates may jump.
 */
public record FittedCurve(FactorProcess process, ZeroCurve curve) {
    /** Fills, by path, ln P(time, time + tenor), given the factors at that time. */
    public void logBondPrices(double time, double tenorYears, double[][] factors, double[] logPrices) {
        double constant = integratedShift(time) - integratedShift(time + tenorYears) + process.intercept(tenorYears);
        process.affine(constant, -1, tenorYears, factors, logPrices);
    }

    private double integratedShift(double years) {
        return process.intercept(years) - process.startingExposure(years) + curve.zeroRate(years) * years;
    }
}
