package dev.headroom.ingest.liabilities;

import dev.headroom.quant.portfolio.Position;
import java.util.List;

/**
 * What files of liability cash flows hold.
 *
 * @param positions a {@code liability} for each file, currency and time with a net amount other than 0
 * @param warnings what each figure must say
 * @param notes what the user should check
 */
public record LiabilityFlows(List<Position> positions, List<String> warnings, List<String> notes) {
    /** How many different times have a net amount. */
    public int flows() {
        return (int) positions.stream().map(Position::maturity).distinct().count();
    }

    /** The undiscounted sum, in which outflows are positive. */
    public double total() {
        return positions.stream().mapToDouble(Position::notional).sum();
    }
}
