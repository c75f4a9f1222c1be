package dev.headroom.quant.numerics;

import java.util.Arrays;

/** Maturities at which scenarios are evaluated. Between them, a parabola runs through each panel's ends and middle. */
public final class MaturityGrid {
    /** Close at the short end, where the worst ratings bend most; a kink that comes from quotes is at a usual tenor. */
    private static final double[] SPREAD_PANELS = {0.1, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30};

    private final double[] nodes;

    /** A maturity as the weights of three nodes in a row. */
    public record Stencil(int first, double left, double middle, double right) {
        public static final int WIDTH = 3;

        public double weight(int offset) {
            return offset == 0 ? left : offset == 1 ? middle : right;
        }
    }

    /** Panels end at every break, and none is wider than the larger of a width and a share of its start. */
    private MaturityGrid(double[] breaks, double width, double share, double longest) {
        double[] found = new double[1];
        int next = 0;
        double start = 0;
        do {
            while (next < breaks.length && breaks[next] <= start) {
                next++;
            }
            double end = start + Math.max(width, Math.floor(share * start));
            end = next < breaks.length ? Math.min(end, breaks[next]) : end;
            found = Arrays.copyOf(found, found.length + 2);
            found[found.length - 2] = (start + end) / 2;
            found[found.length - 1] = end;
            start = end;
        } while (start < longest);
        nodes = found;
    }

    /** A grid on which rate moves, which have a kink at each of their tenors, are smooth within every panel. */
    public static MaturityGrid forRates(double[] tenors, double longest) {
        return new MaturityGrid(tenors, 2, 0.08, longest);
    }

    public static MaturityGrid forSpreads(double longest) {
        return new MaturityGrid(SPREAD_PANELS, 10, 0, longest);
    }

    /** A grid of something other than maturities, with the panels that end at these numbers. */
    public static MaturityGrid of(double[] ends) {
        return new MaturityGrid(ends, Double.POSITIVE_INFINITY, 0, ends[ends.length - 1]);
    }

    public int size() {
        return nodes.length;
    }

    public double[] nodes() {
        return nodes.clone();
    }

    public Stencil stencil(double years) {
        int found = Arrays.binarySearch(nodes, years);
        int below = (found >= 0 ? found : -found - 1) - 1;
        int first = Math.min(Math.max(below, 0) & ~1, nodes.length - Stencil.WIDTH);
        double x = (years - nodes[first]) / (nodes[first + 2] - nodes[first]);
        return new Stencil(first, (1 - x) * (1 - 2 * x), 4 * x * (1 - x), x * (2 * x - 1));
    }
}
