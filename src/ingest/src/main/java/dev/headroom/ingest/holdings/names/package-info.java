/**
 * What the names and codes in a list of holdings mean: kinds of instrument, issuers and governments. It sees only text,
 * and uses {@code table} and {@code labels}.
 */
package dev.headroom.ingest.holdings.names;
