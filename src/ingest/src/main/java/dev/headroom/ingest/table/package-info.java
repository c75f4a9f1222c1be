/**
 * Turns text or a workbook into rows of cells, and reads the numbers and dates in them. It knows nothing of finance, and
 * uses no other package of this module.
 */
package dev.headroom.ingest.table;
