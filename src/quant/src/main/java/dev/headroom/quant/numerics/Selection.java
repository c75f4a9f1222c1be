package dev.headroom.quant.numerics;

import java.util.Arrays;

/** Picks from arrays of losses without sorting them. */
public final class Selection {
    private Selection() {}

    /** The largest values, in an order that depends on the array alone; all of them if there are too few. */
    public static float[] largest(float[] values, int count) {
        float[] copy = values.clone();
        int first = Math.max(copy.length - count, 0);
        select(copy, first);
        return Arrays.copyOfRange(copy, first, copy.length);
    }

    /** The value that has this many above it. */
    public static double below(float[] values, int above) {
        return largest(values, above + 1)[0];
    }

    /** The chosen paths of each row. */
    public static float[][] columns(float[][] rows, int[] paths) {
        float[][] chosen = new float[rows.length][paths.length];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < paths.length; i++) {
                chosen[row][i] = rows[row][paths[i]];
            }
        }
        return chosen;
    }

    /** Hoare's FIND (1961): puts at the index what a sort would, with nothing larger before it or smaller after. */
    private static void select(float[] values, int index) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            float pivot = values[index];
            int i = low;
            int j = high;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (pivot < values[j]) {
                    j--;
                }
                if (i <= j) {
                    float swapped = values[i];
                    values[i++] = values[j];
                    values[j--] = swapped;
                }
            }
            low = j < index ? i : low;
            high = index < i ? j : high;
        }
    }
}
