/**
 * Reads projected cash flows as liability positions. A table is laid out as flows, which are gathered into named series,
 * and those are netted and checked against the file's own totals. It uses {@code table}, {@code labels} and the settings.
 */
package dev.headroom.ingest.liabilities;
