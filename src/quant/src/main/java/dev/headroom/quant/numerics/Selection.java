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

    /**
     * Reorders values with their weights, and gives the index of the smallest value that has at most so much weight
     * above it. Nothing before that index is larger, and nothing after it smaller.
     */
    public static int partitionByWeight(float[] values, float[] weights, double above) {
        int low = 0;
        int high = values.length - 1;
        double left = above;
        while (low < high) {
            float pivot = values[(low + high) >>> 1];
            int i = low - 1;
            int j = high + 1;
            while (true) {
                do {
                    i++;
                } while (values[i] < pivot);
                do {
                    j--;
                } while (pivot < values[j]);
                if (i >= j) {
                    break;
                }
                swap(values, i, j);
                swap(weights, i, j);
            }
            double upper = 0;
            for (int k = j + 1; k <= high; k++) {
                upper += weights[k];
            }
            if (upper > left) {
                low = j + 1;
            } else {
                left -= upper;
                high = j;
            }
        }
        return low;
    }

    private static void swap(float[] values, int i, int j) {
        float swapped = values[i];
        values[i] = values[j];
        values[j] = swapped;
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
                    swap(values, i++, j--);
                }
            }
            low = j < index ? i : low;
            high = index < i ? j : high;
        }
    }
}
