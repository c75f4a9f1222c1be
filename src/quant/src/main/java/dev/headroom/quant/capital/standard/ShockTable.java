package dev.headroom.quant.capital.standard;

import java.util.Arrays;
import java.util.List;

/** Rows of numbers whose first column is a rising number of years. */
final class ShockTable {
    private final double[] cells;
    private final int columns;

    ShockTable(int columns, double... cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** Reads rows of numbers that are separated by white space. */
    static ShockTable parse(int columns, String text) {
        return new ShockTable(
                columns,
                Arrays.stream(text.strip().split("\\s+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    /** This table, or the one that a setting gives in its place. */
    ShockTable or(List<Double> replacement) {
        return replacement.isEmpty()
                ? this
                : new ShockTable(
                        columns,
                        replacement.stream().mapToDouble(Double::doubleValue).toArray());
    }

    double lastYears() {
        return cells[cells.length - columns];
    }

    /** A column's value: linear between rows and flat outside them. */
    double at(double years, int column) {
        int row = rowBelow(years);
        if (years <= cells[row] || row + columns == cells.length) {
            return cells[row + column];
        }
        double share = (years - cells[row]) / (cells[row + columns] - cells[row]);
        return (1 - share) * cells[row + column] + share * cells[row + columns + column];
    }

    /** The fraction (a + b × (duration - start of the bucket)) / 100, from one of the rows' pairs of a and b. */
    double stress(double duration, int pair) {
        int row = rowBelow(duration);
        return (cells[row + 1 + 2 * pair] + cells[row + 2 + 2 * pair] * (duration - cells[row])) / 100;
    }

    /** Where the last row below these years starts, or the first row. A bucket includes its upper edge. */
    private int rowBelow(double years) {
        int row = 0;
        while (row + columns < cells.length && cells[row + columns] < years) {
            row += columns;
        }
        return row;
    }
}
