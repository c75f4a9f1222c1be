package dev.headroom.ingest.holdings;

import dev.headroom.quant.portfolio.Portfolio;
import java.util.List;

/**
 * What a portfolio file holds.
 *
 * @param notes what the user should check: rows left out, assumptions and doubtful cells
 */
public record Holdings(Portfolio portfolio, List<String> notes, HoldingsReport report) {}
