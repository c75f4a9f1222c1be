package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import java.util.List;
import java.util.Map;

/**
 * Life insurance, or health insurance that is run like it.
 *
 * @param charges those of {@link #CHARGES} that are given rather than projected
 * @param bestEstimate beside that of the cash flows and of the portfolios' liabilities
 * @param unitLinked both an asset and a best estimate
 */
public record LifeBusiness(
        Map<String, Double> charges, ProjectedFlows cashFlows, double bestEstimate, double unitLinked) {
    /** In the order of article 136's matrix. */
    public static final List<String> CHARGES =
            List.of("mortality", "longevity", "disability", "expense", "revision", "lapse", "catastrophe");

    public static final LifeBusiness NONE = new LifeBusiness(Stated.zeros(CHARGES), ProjectedFlows.NONE, 0, 0);

    public LifeBusiness {
        charges = Stated.named(charges, CHARGES);
        Stated.signed("bestEstimate", bestEstimate);
        Stated.amount("unitLinked", unitLinked);
        for (String stress : cashFlows.stressed().keySet()) {
            String charge = ProjectedFlows.chargeOf(stress);
            BadInputException.require(
                    !charges.containsKey(charge),
                    "%s is given both as a charge and as the cash flows' column %s; keep one",
                    charge,
                    stress);
        }
    }
}
