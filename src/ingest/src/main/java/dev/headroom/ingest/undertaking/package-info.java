/**
 * Reads an undertaking: its YAML file, and the portfolios and cash flows that the file names.
 *
 * <p>It uses the tables, the labels and the reader of holdings.
 */
package dev.headroom.ingest.undertaking;
