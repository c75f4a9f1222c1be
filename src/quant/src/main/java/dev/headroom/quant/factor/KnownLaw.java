package dev.headroom.quant.factor;

/** The dynamics of one level whose distribution is known without simulation. A change is a ratio less one. */
public interface KnownLaw {
    /** The change that is not exceeded with this probability. */
    double quantile(Horizon horizon, double probability);

    /** The probability of a change below this one. */
    double probability(Horizon horizon, double change);
}
