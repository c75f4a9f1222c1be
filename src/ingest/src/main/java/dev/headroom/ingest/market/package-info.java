/**
 * Merges market files into one history, and checks that their rates are in percent. It uses the layouts below it, and the
 * readers of levels and volatilities.
 */
package dev.headroom.ingest.market;
