package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.StateObservation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Model spreads at some ratings and tenors as cubics in the intensity, between nodes equally spaced in its square root.
 *
 * <p>Cells are filled when first read, and their values do not depend on the order. For one thread.
 */
final class SpreadTable {
    /** Cells for each unit of √λ; the cubics are then within 1e-8 of the closed form for investment grades. */
    private static final int DENSITY = 16;

    private static final int CELLS = 64 * DENSITY;

    /** The intensity at which the table ends; spreads are flat beyond it. */
    static final double HIGHEST = node(CELLS);

    private final List<QuotePanel.Column> columns;
    private final TenorPricer[] pricers;
    private final int[] pricerOf;
    private final double precision;
    private final double logNormaliser;
    private final double[][] nodes = new double[CELLS + 1][];
    private final double[][] cells = new double[CELLS][];

    SpreadTable(Spectrum spectrum, ClockParameters parameters, List<QuotePanel.Column> columns) {
        this.columns = columns;
        pricerOf = new int[columns.size()];
        Map<Double, Integer> tenors = new HashMap<>();
        for (int column = 0; column < pricerOf.length; column++) {
            pricerOf[column] = tenors.computeIfAbsent(columns.get(column).tenor(), tenor -> tenors.size());
        }
        pricers = new TenorPricer[tenors.size()];
        tenors.forEach((tenor, place) -> pricers[place] = new TenorPricer(spectrum, parameters, tenor));
        precision = 1 / (parameters.noise() * parameters.noise());
        logNormaliser = Math.log(precision / (2 * Math.PI)) / 2;
    }

    double spread(int column, double intensity) {
        int cell = cellOf(intensity);
        return value(cubics(cell), 4 * column, offset(cell, intensity));
    }

    /** Model spreads, in the order of the row. */
    double[] spreads(QuotePanel.Row row, double intensity) {
        int cell = cellOf(intensity);
        double[] cubics = cubics(cell);
        double x = offset(cell, intensity);
        double[] spreads = new double[row.columns().length];
        for (int i = 0; i < spreads.length; i++) {
            spreads[i] = value(cubics, 4 * row.columns()[i], x);
        }
        return spreads;
    }

    /** Observed less model spreads. */
    double[] residuals(QuotePanel.Row row, double intensity) {
        double[] residuals = spreads(row, intensity);
        Arrays.setAll(residuals, i -> row.spreads()[i] - residuals[i]);
        return residuals;
    }

    /** A date's quotes as model spreads plus independent Gaussian noise (Martino 38). */
    StateObservation observation(QuotePanel.Row row) {
        int[] places = row.columns();
        double[] spreads = row.spreads();
        return new StateObservation() {
            @Override
            public double logLikelihood(double intensity) {
                int cell = cellOf(intensity);
                double[] cubics = cubics(cell);
                double x = offset(cell, intensity);
                double squares = 0;
                for (int i = 0; i < places.length; i++) {
                    double residual = spreads[i] - value(cubics, 4 * places[i], x);
                    squares += residual * residual;
                }
                return places.length * logNormaliser - squares * precision / 2;
            }

            @Override
            public Slope slope(double intensity) {
                int cell = cellOf(intensity);
                double[] cubics = cubics(cell);
                double x = offset(cell, intensity);
                double gradient = 0;
                double curvature = 0;
                for (int i = 0; i < places.length; i++) {
                    int at = 4 * places[i];
                    double slope = cubics[at + 1] + x * (2 * cubics[at + 2] + 3 * x * cubics[at + 3]);
                    gradient += slope * (spreads[i] - value(cubics, at, x));
                    curvature += slope * slope;
                }
                return new Slope(gradient * precision, curvature * precision);
            }
        };
    }

    private static double value(double[] cubics, int at, double x) {
        return cubics[at] + x * (cubics[at + 1] + x * (cubics[at + 2] + x * cubics[at + 3]));
    }

    private static double node(int index) {
        return (double) index * index / (DENSITY * DENSITY);
    }

    private static int cellOf(double intensity) {
        return Math.min(CELLS - 1, (int) (Math.sqrt(intensity) * DENSITY));
    }

    private static double offset(int cell, double intensity) {
        return Math.min(intensity, HIGHEST) - node(cell);
    }

    private double[] cubics(int cell) {
        double[] cubics = cells[cell];
        return cubics != null ? cubics : hermite(cell);
    }

    private double[] hermite(int cell) {
        double[] left = valuesAndSlopes(cell);
        double[] right = valuesAndSlopes(cell + 1);
        double length = node(cell + 1) - node(cell);
        double[] cubics = new double[4 * pricerOf.length];
        for (int column = 0; column < pricerOf.length; column++) {
            double secant = (right[2 * column] - left[2 * column]) / length;
            double start = left[2 * column + 1];
            double end = right[2 * column + 1];
            cubics[4 * column] = left[2 * column];
            cubics[4 * column + 1] = start;
            cubics[4 * column + 2] = (3 * secant - 2 * start - end) / length;
            cubics[4 * column + 3] = (start + end - 2 * secant) / (length * length);
        }
        cells[cell] = cubics;
        return cubics;
    }

    private double[] valuesAndSlopes(int index) {
        if (nodes[index] == null) {
            TenorPricer.At[] terms = new TenorPricer.At[pricers.length];
            for (int i = 0; i < terms.length; i++) {
                terms[i] = pricers[i].at(node(index));
            }
            nodes[index] = new double[2 * pricerOf.length];
            for (int column = 0; column < pricerOf.length; column++) {
                int rating = columns.get(column).rating();
                nodes[index][2 * column] = terms[pricerOf[column]].spread(rating);
                nodes[index][2 * column + 1] = terms[pricerOf[column]].slope(rating);
            }
        }
        return nodes[index];
    }
}
