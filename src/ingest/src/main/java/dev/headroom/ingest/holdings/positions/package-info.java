/**
 * Makes a position of each row: its amounts and price, its coupon, and its issuer. It uses {@code rows} and {@code names}.
 */
package dev.headroom.ingest.holdings.positions;
