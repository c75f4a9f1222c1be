package dev.headroom.quant.numerics.filtering;

/**
 * The square-root process of Cox, Ingersoll and Ross. The Feller condition need not hold.
 *
 * <pre>dλ = speed (mean - λ) dt + volatility √λ dW</pre>
 *
 * <p>After t years λ is scale(t) times a non-central chi-square with non-centrality λ₀ decay(t) / scale(t).
 */
public record CirProcess(double speed, double mean, double volatility) {
    public CirProcess {
        if (!(speed > 0 && mean > 0 && volatility > 0)) {
            throw new IllegalArgumentException(
                    "CIR parameters must be positive: " + speed + ", " + mean + ", " + volatility);
        }
    }

    /** The degrees of freedom; the Feller condition is that there are at least two. */
    public double degrees() {
        return 4 * speed * mean / (volatility * volatility);
    }

    public double decay(double years) {
        return Math.exp(-speed * years);
    }

    public double scale(double years) {
        return -volatility * volatility * Math.expm1(-speed * years) / (4 * speed);
    }

    public double expected(double start, double years) {
        return mean + (start - mean) * decay(years);
    }

    public double variance(double start, double years) {
        double scale = scale(years);
        return 2 * scale * (scale * degrees() + 2 * start * decay(years));
    }
}
