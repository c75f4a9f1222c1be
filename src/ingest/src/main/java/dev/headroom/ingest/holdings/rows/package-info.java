/**
 * Finds the header of a table of holdings, and tells which rows are holdings, of which type, currency and maturity. It
 * uses {@code names}.
 */
package dev.headroom.ingest.holdings.rows;
