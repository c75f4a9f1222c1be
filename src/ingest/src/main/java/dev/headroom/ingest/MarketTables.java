package dev.headroom.ingest;

import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.MarketSnapshot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * Market tables that hold something other than curves, such as levels. An instance gathers the tables of its kind from
 * the files of one command, in order, so that a later one can replace an earlier one's values.
 */
public interface MarketTables {
    /** The header of this kind's plain layout. */
    String plainHeader();

    /** Whether a sheet is of this kind. It is asked before any layout of rates is tried. */
    boolean holds(Sheet sheet);

    /** Reads a sheet that is of this kind. */
    void add(Sheet sheet);

    /** All that was read, in any order. */
    List<MarketSnapshot> snapshots();

    /** This kind's part of a snapshot in the plain layout, less the date and the currency that start each line. */
    List<String> cells(MarketSnapshot snapshot);

    /** The digits that were read, which read back as the same number on every version of Java. */
    static String digits(double number) {
        BigDecimal exact = new BigDecimal(number);
        BigDecimal rounded = exact.round(new MathContext(15));
        return (rounded.doubleValue() == number ? rounded : exact.round(new MathContext(17)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A name as a cell of a CSV file. */
    static String cell(String text) {
        return text.indexOf(',') < 0 && text.indexOf('"') < 0 ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
