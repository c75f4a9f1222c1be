package dev.headroom.quant.portfolio;

import org.jspecify.annotations.Nullable;

/**
 * A fund through which a position is held.
 *
 * @param id of the fund's row in the portfolio or fund that holds it
 * @param marketValue in that currency, to which its holdings are scaled on every date; absent if they are held whole
 */
public record FundShare(
        String id, String currency, @Nullable Double marketValue) {}
