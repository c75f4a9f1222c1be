/**
 * The words in which files name tenors, ratings, countries, currencies, units and columns. It uses only {@code table}.
 */
package dev.headroom.ingest.labels;
