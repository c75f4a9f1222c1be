package dev.headroom.capital;

import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.events.PortfolioVersion;
import java.util.Optional;

/** Gives the content of a portfolio's version, to any thread. */
@FunctionalInterface
public interface PortfolioSource {
    /** Empty only if the version has been deleted. */
    Optional<Portfolio> find(PortfolioVersion version);
}
