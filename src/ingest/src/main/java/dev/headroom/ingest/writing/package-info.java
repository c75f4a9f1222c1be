/**
 * Writes portfolios and settings as the files that the readers take.
 *
 * <p>It may use {@code quant} and the root of {@code ingest}.
 */
package dev.headroom.ingest.writing;
