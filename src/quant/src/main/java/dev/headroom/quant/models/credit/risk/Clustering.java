package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.models.credit.CreditSettings;
import org.jspecify.annotations.Nullable;

/**
 * How issuers' fortunes are tied: Vasicek's one-factor model, with sectors and with recoveries that follow the cycle.
 *
 * <pre>
 * asset return = √ρ cycle + √(1 − ρ) (√s sector + √(1 − s) own)
 * ρ = 0.12 w + 0.24 (1 − w),   w = (1 − e^(−50p)) / (1 − e^(−50))
 * </pre>
 *
 * <p>An issuer migrates where its return passes limits that keep the mean probabilities. ρ is Basel's correlation for the
 * one-year default probability p.
 *
 * @param assetCorrelation ρ for all issuers, in place of Basel's
 * @param sectorCorrelation s, for an issuer that has a sector
 * @param recoveryVolatility the relative change in a recovery of up to a half, for one deviation of the cycle
 * @param issuerVolatility the one-year deviation of an issuer's spread from the market's, relative to the spread
 */
public record Clustering(
        @Nullable Double assetCorrelation,
        double sectorCorrelation,
        double recoveryVolatility,
        double issuerVolatility) {
    /** Where the cycle stands on average when an issuer defaults. Recoveries are at their mean there. */
    private static final double CYCLE_AT_DEFAULT = -0.8;

    private static final double DEEPEST_FALL = -0.75;
    private static final double HIGHEST_RISE = 0.4;

    public static Clustering of(CreditSettings settings) {
        return new Clustering(
                settings.assetCorrelation(),
                settings.sectorCorrelation(),
                settings.recoveryVolatility(),
                settings.issuerVolatility());
    }

    /** Whether there is no cycle, so that issuers are independent given the scenario's own probabilities, as in the papers. */
    public boolean isOff() {
        return assetCorrelation != null && assetCorrelation == 0;
    }

    public double correlation(double defaultProbability) {
        if (assetCorrelation != null) {
            return assetCorrelation;
        }
        double weight = Math.expm1(-50 * defaultProbability) / Math.expm1(-50);
        return 0.12 * weight + 0.24 * (1 - weight);
    }

    /** A scenario's recovery over the mean one. A recovery above a half moves as much as its distance from one would. */
    public double recoveryFactor(double meanRecovery, double cycle) {
        if (isOff()) {
            return 1;
        }
        double change = Math.min(Math.max(recoveryVolatility * (cycle - CYCLE_AT_DEFAULT), DEEPEST_FALL), HIGHEST_RISE);
        return 1 + (meanRecovery > 0.5 ? change * (1 - meanRecovery) / meanRecovery : change);
    }
}
