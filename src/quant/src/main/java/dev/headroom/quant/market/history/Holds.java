package dev.headroom.quant.market.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What was kept out of a {@link MarketHistory} as implausible. */
public interface Holds {
    /** Those of a history that takes every quote as it comes. */
    Holds NONE = new Holds() {
        @Override
        public List<HeldTick> ticks() {
            return List.of();
        }

        @Override
        public Optional<MarketHistory> knownOn(LocalDate asOf) {
            return Optional.empty();
        }
    };

    /** Every tick that is or was held, oldest first. */
    List<HeldTick> ticks();

    /** The history without hindsight, if a tick that was still held on this date has been settled since. */
    Optional<MarketHistory> knownOn(LocalDate asOf);
}
