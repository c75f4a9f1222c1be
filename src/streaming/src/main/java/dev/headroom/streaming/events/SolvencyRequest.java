package dev.headroom.streaming.events;

import dev.headroom.quant.capital.solvency.SolvencyMarket;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.util.List;

/**
 * An order to work out a position, with all that it is a function of.
 *
 * @param portfolios the versions of the undertaking's, in its order
 * @param required whether it must be worked out even if a newer one follows
 */
public record SolvencyRequest(
        Undertaking undertaking, List<PortfolioVersion> portfolios, SolvencyMarket market, boolean required) {}
