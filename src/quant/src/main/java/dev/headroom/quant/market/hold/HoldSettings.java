package dev.headroom.quant.market.hold;

import dev.headroom.quant.market.MarketDate;
import java.util.Comparator;
import java.util.List;

/**
 * The settings under {@code market}.
 *
 * @param hold whether implausible quotes are held
 * @param confirmed dates whose quotes are taken, however far they have moved
 */
public record HoldSettings(boolean hold, List<MarketDate> confirmed) {
    public static final HoldSettings DEFAULTS = new HoldSettings(true, List.of());

    public HoldSettings {
        confirmed = confirmed.stream()
                .distinct()
                .sorted(Comparator.comparing(MarketDate::toString))
                .toList();
    }
}
