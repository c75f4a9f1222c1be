package dev.headroom.quant.numerics.filtering;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The non-central chi-square density for one number of degrees of freedom ν, in logarithms so that it never overflows.
 *
 * <pre>f(x) = ½ exp(-(x + δ)/2) (x/δ)^(q/2) I_q(√(δx)),  q = ν/2 - 1</pre>
 */
public final class NonCentralChiSquare {
    /** From this √(q² + δx) on, four terms of Debye's expansion are good to 3e-8. */
    private static final double ASYMPTOTIC = 25;

    private static final double LOG_TWO = Math.log(2);

    private final double order;
    private final double logGamma;

    public NonCentralChiSquare(double degrees) {
        if (!(degrees > 0)) {
            throw new IllegalArgumentException("Degrees of freedom must be positive, not " + degrees);
        }
        order = degrees / 2 - 1;
        logGamma = LogGamma.value(degrees / 2);
    }

    /** The log-density at a positive x; the non-centrality δ may be zero. */
    public double logDensity(double x, double nonCentrality) {
        double squared = x * nonCentrality;
        double radius = Math.sqrt(order * order + squared);
        double common = -LOG_TWO - (x + nonCentrality) / 2;
        if (radius < ASYMPTOTIC) {
            return common + order * Math.log(x / 2) - logGamma + Math.log(powerSeries(squared / 4));
        }
        return common
                + radius
                + order * Math.log(x / (order + radius))
                + Math.log(debyeSeries(1 / radius) / Math.sqrt(2 * Math.PI * radius));
    }

    /** DLMF 10.25.2, over its first term. */
    private double powerSeries(double quarterSquared) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-14 * sum; k++) {
            term *= quarterSquared / (k * (k + order));
            sum += term;
        }
        return sum;
    }

    /** DLMF 10.41.3 and 10.41.10, in powers of 1/√(q² + δx), so that it holds for a small order too. */
    private double debyeSeries(double inverse) {
        double p = order * order * inverse * inverse;
        double u1 = (3 - 5 * p) * (1.0 / 24);
        double u2 = (81 + p * (-462 + p * 385)) * (1.0 / 1152);
        double u3 = (30375 + p * (-369603 + p * (765765 - p * 425425))) * (1.0 / 414720);
        double u4 = (4465125 + p * (-94121676 + p * (349922430 + p * (-446185740 + p * 185910725)))) * (1.0 / 39813120);
        return 1 + inverse * (u1 + inverse * (u2 + inverse * (u3 + inverse * u4)));
    }
}
