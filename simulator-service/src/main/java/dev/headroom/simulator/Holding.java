package dev.headroom.simulator;

import dev.headroom.streaming.events.PortfolioVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The versions of one portfolio that are on the topic of portfolio versions.
 *
 * @param current the version of new runs; absent once the portfolio is withdrawn
 * @param valued the version of its latest figure, with which the next is compared
 * @param published these two, and any other that an unfinished run has
 */
public record Holding(
        @Nullable PortfolioVersion current, @Nullable PortfolioVersion valued, List<PortfolioVersion> published) {
    static final Holding NONE = new Holding(null, null, List.of());
}
