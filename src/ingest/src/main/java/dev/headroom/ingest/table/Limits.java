package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

/** The most that one file may hold, and the count of what it has held so far. */
final class Limits {
    static final int MEGABYTE = 1 << 20;

    /** Of a file, and of a workbook once unpacked. */
    static final int MEGABYTES = 256;

    private static final int ROWS = 4_000_000;
    private static final int CELLS = 30_000_000;

    private int rows;
    private long cells;

    /** Refuses text by its count of delimiters, before any time or memory is spent on splitting it. */
    static void requireFew(String source, String text, char delimiter) {
        long lineEnds = 0;
        long delimiters = 0;
        for (int i = 0; i < text.length(); i++) {
            lineEnds += text.charAt(i) == '\n' ? 1 : 0;
            delimiters += text.charAt(i) == delimiter ? 1 : 0;
        }
        requireFew(source, lineEnds, lineEnds + delimiters);
    }

    /** Counts a row, and refuses the file once it has too many rows or cells. */
    void count(String source, int width) {
        rows++;
        cells += width;
        requireFew(source, rows, cells);
    }

    private static void requireFew(String source, long rows, long cells) {
        if (rows > ROWS || cells > CELLS) {
            require(rows <= ROWS, "%s has more than %,d rows; split it into several files", source, ROWS);
            require(cells <= CELLS, "%s has more than %,d cells; split it into several files", source, CELLS);
        }
    }
}
