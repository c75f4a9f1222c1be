package dev.headroom.streaming.events;

import dev.headroom.quant.market.hold.QuotedDate;

/**
 * One date of a market, as the calibrator has it after a change. The last revision of each date, up to some revision,
 * is the market as it stood then.
 *
 * @param revision higher for a later change of the same market
 * @param receivedAtMs when the calibrator read the snapshot behind it
 */
public record MarketRevision(String currency, long revision, long receivedAtMs, QuotedDate quoted) {}
