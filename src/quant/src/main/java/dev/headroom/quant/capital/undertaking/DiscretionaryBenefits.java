package dev.headroom.quant.capital.undertaking;

import java.util.List;
import java.util.Map;

/**
 * Future benefits that the undertaking may cut after a loss.
 *
 * @param benefits a part of the life best estimate
 * @param absorbs the share of each of {@link #MODULES} that cutting them would make up for
 */
public record DiscretionaryBenefits(double benefits, Map<String, Double> absorbs) {
    public static final List<String> MODULES = List.of("market", "counterparty", "life", "health", "nonLife");
    public static final DiscretionaryBenefits NONE = new DiscretionaryBenefits(0, Map.of());

    public DiscretionaryBenefits {
        Stated.amount("benefits", benefits);
        absorbs.forEach((module, share) -> Stated.share("absorbs." + module, share));
        absorbs = Stated.named(absorbs, MODULES);
    }

    /** The share of a module's charge that the undertaking bears itself. */
    public double borne(String module) {
        return 1 - absorbs.getOrDefault(module, 0.0);
    }
}
