/**
 * Reads a portfolio, and keeps account of each row so that every figure can be reconciled with its file.
 *
 * <p>It uses the packages below it, which are layered: {@code names}, then {@code rows}, then {@code positions}.
 */
package dev.headroom.ingest.holdings;
