/**
 * Reads equity and property indices, exchange rates and price indices: the plain layout, the ECB's reference rates, FRED's
 * series and price downloads. {@code LevelTables} is the way in.
 *
 * <p>It may use {@code table}, {@code labels} and {@code market.layout}.
 */
package dev.headroom.ingest.levels;
