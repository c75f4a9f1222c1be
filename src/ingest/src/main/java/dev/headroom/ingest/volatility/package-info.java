/**
 * Files of implied volatilities: the plain layout, and swaption grids as brokers send them. It uses {@code table},
 * {@code labels} and the walk over dated rows in {@code market.layout}.
 */
package dev.headroom.ingest.volatility;
