package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.FactorId;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The correlation of two factors before their history is seen, by their kinds.
 *
 * @param learning what history may do to it
 */
record PriorCorrelation(double value, Learning learning) {
    enum Learning {
        /** The estimate is shrunk to the prior. */
        FREE,
        /** Smoothed indices hide their dependence, so history may strengthen it but not weaken it. */
        AT_LEAST,
        /** The average correlation says nothing of the tail, so history is not used. */
        NONE
    }

    private static final PriorCorrelation INDEPENDENT = new PriorCorrelation(0, Learning.FREE);

    /** Rates fell as spreads rose in 2008, and rose with them in 2022. The common tail gives both. */
    private static final PriorCorrelation NO_HEDGE = new PriorCorrelation(0, Learning.NONE);

    /** By the two kinds in alphabetical order. */
    private static final Map<String, PriorCorrelation> BY_KINDS = Map.ofEntries(
            free("equity equity", 0.75),
            free("credit equity", -0.6),
            free("equity sovereign", -0.4),
            free("credit credit", 0.7),
            free("credit sovereign", 0.5),
            free("sovereign sovereign", 0.7),
            free("rates rates", 0.6),
            free("rates real", 0.4),
            free("real real", 0.5),
            free("fx fx", 0.5),
            free("cpi cpi", 0.5),
            atLeast("equity equity-volatility", -0.65),
            free("equity-volatility equity-volatility", 0.75),
            free("credit equity-volatility", 0.5),
            free("equity-volatility sovereign", 0.3),
            free("equity-volatility property", -0.3),
            free("cap-volatility swaption-volatility", 0.7),
            free("cap-volatility cap-volatility", 0.6),
            free("swaption-volatility swaption-volatility", 0.6),
            atLeast("equity property", 0.5),
            atLeast("property property", 0.5),
            atLeast("credit property", -0.3),
            atLeast("property sovereign", -0.2),
            Map.entry("credit rates", NO_HEDGE),
            Map.entry("credit real", NO_HEDGE),
            Map.entry("rates sovereign", NO_HEDGE),
            Map.entry("real sovereign", NO_HEDGE));

    /** Where sharing a currency makes a difference. */
    private static final Map<String, PriorCorrelation> IN_ONE_CURRENCY = Map.ofEntries(free("rates real", 0.6));

    static PriorCorrelation of(FactorId one, FactorId other) {
        String kinds = Stream.of(one.kind(), other.kind()).sorted().collect(Collectors.joining(" "));
        PriorCorrelation general = BY_KINDS.getOrDefault(kinds, INDEPENDENT);
        return one.currency().equals(other.currency()) ? IN_ONE_CURRENCY.getOrDefault(kinds, general) : general;
    }

    /** The correlation after an estimate that has this share of the weight. */
    double updated(double estimate, double weight) {
        double shrunk = value + weight * (estimate - value);
        return switch (learning) {
            case FREE -> shrunk;
            case AT_LEAST -> (shrunk - value) * value > 0 ? shrunk : value;
            case NONE -> value;
        };
    }

    private static Map.Entry<String, PriorCorrelation> free(String kinds, double value) {
        return Map.entry(kinds, new PriorCorrelation(value, Learning.FREE));
    }

    private static Map.Entry<String, PriorCorrelation> atLeast(String kinds, double value) {
        return Map.entry(kinds, new PriorCorrelation(value, Learning.AT_LEAST));
    }
}
