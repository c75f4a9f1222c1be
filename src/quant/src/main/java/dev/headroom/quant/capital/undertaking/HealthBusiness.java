package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Health insurance. Its one catastrophe charge stands here, and not in its two parts.
 *
 * @param slt what is run like life insurance
 * @param nslt what is not
 */
public record HealthBusiness(
        @Nullable LifeBusiness slt,
        @Nullable NonLifeBusiness nslt,
        @Nullable Double catastrophe) {
    public static final HealthBusiness NONE = new HealthBusiness(LifeBusiness.NONE, NonLifeBusiness.NONE, 0.0);
    private static final String CATASTROPHE = "catastrophe";

    public HealthBusiness {
        Stated.amount(CATASTROPHE, catastrophe == null ? 0 : catastrophe);
        boolean inSlt = slt != null
                && (slt.charges().getOrDefault(CATASTROPHE, 0.0) != 0
                        || slt.cashFlows().stressed().containsKey(CATASTROPHE));
        boolean inNslt = nslt != null && nslt.charges().getOrDefault(CATASTROPHE, 0.0) != 0;
        BadInputException.require(
                !inSlt && !inNslt, "slt and nslt have no catastrophe of their own; give the charge health.catastrophe");
        if (nslt != null) {
            nslt.requireSegments(true);
        }
    }
}
