package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.CirProcess;
import org.apache.commons.math3.complex.Complex;

/**
 * The closed form for risky zero bonds of one tenor T, as a share of the risk-free price (Ahlin 4 to 7).
 *
 * <pre>
 * price = exp(-liquidity T) (recovery + (1 - recovery) Σₖ Re(weightₖ exp(Aₖ - Bₖ λ)))
 * Bₖ = -2dₖ (1 - e^(-vT)) / D,   Aₖ = (2κθ/σ²) ((κ - v) T/2 - ln(D / 2v))
 * D = v + κ + (v - κ) e^(-vT),   v = √(κ² - 2dₖσ²)
 * </pre>
 *
 * <p>Written with e^(-vT), the logarithm stays on its principal branch when an eigenvalue dₖ is complex.
 */
final class TenorPricer {
    /** Keeps a spread finite when nothing is recovered and default is all but certain. */
    private static final double LOWEST_PRICE = 1e-12;

    /** A spread at a shorter tenor, in years, is read here; the formula tends to 0/0. */
    private static final double SHORTEST = 1e-4;

    private final Spectrum spectrum;
    private final ClockParameters parameters;
    private final double tenor;
    private final Complex[] a;
    private final Complex[] b;

    TenorPricer(Spectrum spectrum, ClockParameters parameters, double years) {
        this.spectrum = spectrum;
        this.parameters = parameters;
        tenor = Math.max(years, SHORTEST);
        a = new Complex[spectrum.terms()];
        b = new Complex[spectrum.terms()];
        CirProcess pricing = parameters.pricing();
        double speed = pricing.speed();
        double variance = pricing.volatility() * pricing.volatility();
        for (int k = 0; k < a.length; k++) {
            Complex rate = spectrum.eigenvalue(k).multiply(-2);
            Complex v = rate.multiply(variance).add(speed * speed).sqrt();
            Complex excess = rate.multiply(variance).divide(v.add(speed));
            Complex decay = v.multiply(-tenor).exp();
            Complex denominator = v.add(speed).add(excess.multiply(decay));
            b[k] = rate.multiply(Complex.ONE.subtract(decay)).divide(denominator);
            a[k] = excess.multiply(-tenor / 2)
                    .subtract(denominator.divide(v.multiply(2)).log())
                    .multiply(pricing.degrees() / 2);
        }
    }

    /** The terms exp(Aₖ - Bₖ λ) at one intensity, which every rating shares. */
    final class At {
        private final double[] real = new double[a.length];
        private final double[] imaginary = new double[a.length];

        private At(double intensity) {
            for (int k = 0; k < a.length; k++) {
                double size = Math.exp(a[k].getReal() - b[k].getReal() * intensity);
                double angle = a[k].getImaginary() - b[k].getImaginary() * intensity;
                real[k] = angle == 0 ? size : size * Math.cos(angle);
                imaginary[k] = angle == 0 ? 0 : size * Math.sin(angle);
            }
        }

        /** The price without the liquidity spread. */
        double price(int rating) {
            double survival = 0;
            for (int k = 0; k < a.length; k++) {
                Complex weight = spectrum.survivalWeight(rating, k);
                survival += weight.getReal() * real[k] - weight.getImaginary() * imaginary[k];
            }
            return Math.max(LOWEST_PRICE, parameters.recovery() + (1 - parameters.recovery()) * survival);
        }

        double spread(int rating) {
            return parameters.liquidity()[rating] - Math.log(price(rating)) / tenor;
        }

        /** The spread's derivative in the intensity. */
        double slope(int rating) {
            double fall = 0;
            for (int k = 0; k < a.length; k++) {
                Complex weight = spectrum.survivalWeight(rating, k);
                fall += weight.getReal() * (b[k].getReal() * real[k] - b[k].getImaginary() * imaginary[k])
                        - weight.getImaginary() * (b[k].getReal() * imaginary[k] + b[k].getImaginary() * real[k]);
            }
            return (1 - parameters.recovery()) * fall / (price(rating) * tenor);
        }
    }

    At at(double intensity) {
        return new At(intensity);
    }
}
