package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The risk margin, or how the capital that it pays for runs off. With neither, that runs off with the cash flows.
 *
 * @param runOff each year's capital as a share of today's, from today
 */
public record RiskMarginBasis(@Nullable Double amount, List<Double> runOff) {
    public static final RiskMarginBasis NONE = new RiskMarginBasis(0.0, List.of());
    private static final double LARGEST_GROWTH = 5;

    public RiskMarginBasis {
        runOff = List.copyOf(runOff);
        Stated.amount("amount", amount == null ? 0 : amount);
        BadInputException.require(
                amount == null || runOff.isEmpty(),
                "the risk margin is given both as an amount and by its runOff; keep one");
        BadInputException.require(
                runOff.isEmpty()
                        || (runOff.get(0) == 1
                                && runOff.stream().allMatch(share -> share >= 0 && share <= LARGEST_GROWTH)),
                "runOff must start with 1, and hold each year's share of today's capital with a decimal point, as in [1, 0.9, 0.75]");
    }
}
