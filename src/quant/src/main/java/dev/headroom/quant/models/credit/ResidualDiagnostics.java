package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Running sums from which Martino's comparison of model and market follows (section 5, figures 14 to 19), by rating and
 * by maturity to the nearest year. A residual is the market's spread less the model's.
 */
public final class ResidualDiagnostics {
    private static final int LONGEST_YEARS = 30;

    /** A stored cell is its key and then its sums. */
    private static final int STORED_WIDTH = 1 + Cell.WIDTH;

    private final @Nullable Cell[] cells = new Cell[Rating.SCALE.size() * (LONGEST_YEARS + 1)];

    public ResidualDiagnostics() {}

    /** Goes on from {@link #toArray}. */
    public ResidualDiagnostics(double[] stored) {
        for (int at = 0; at < stored.length; at += STORED_WIDTH) {
            cells[(int) stored[at]] = new Cell(Arrays.copyOfRange(stored, at + 1, at + STORED_WIDTH));
        }
    }

    public double[] toArray() {
        DoubleStream.Builder stored = DoubleStream.builder();
        for (int key = 0; key < cells.length; key++) {
            Cell cell = cells[key];
            if (cell != null) {
                Arrays.stream(cell.sums).forEach(stored.add(key));
            }
        }
        return stored.build().toArray();
    }

    public void add(Spread quote, double residual) {
        int key = key(quote.rating(), (int) Math.min(Math.round(quote.tenor()), LONGEST_YEARS));
        Cell cell = cells[key];
        if (cell == null) {
            cell = new Cell(new double[Cell.WIDTH]);
            cells[key] = cell;
        }
        cell.add(quote.spread(), residual);
    }

    /** Adds, for each rating with quotes, one list of maturities and one of each statistic. */
    public NamedValues describe(NamedValues report) {
        Map<String, List<Double>> vectors = new TreeMap<>(report.vectors());
        for (Rating rating : Rating.SCALE) {
            for (int years = 0; years <= LONGEST_YEARS; years++) {
                Cell cell = cells[key(rating, years)];
                if (cell != null) {
                    cell.statistics(years)
                            .forEach((name, value) -> vectors.computeIfAbsent(name + rating, key -> new ArrayList<>())
                                    .add(value));
                }
            }
        }
        return new NamedValues(report.numbers(), vectors, report.labels());
    }

    private static int key(Rating rating, int years) {
        return rating.index() * (LONGEST_YEARS + 1) + years;
    }

    /** The count, the residuals' first four powers, and the first two of the market's and of the model's spreads. */
    private static final class Cell {
        static final int WIDTH = 9;
        private static final int MARKET = 5;
        private static final int MODEL = 7;

        /** Residuals that vary by less than this share of their size have no shape. */
        private static final double LEAST_VARIATION = 1e-3;

        final double[] sums;

        Cell(double[] sums) {
            this.sums = sums;
        }

        void add(double market, double residual) {
            double power = 1;
            for (int order = 0; order < MARKET; order++) {
                sums[order] += power;
                power *= residual;
            }
            double model = market - residual;
            sums[MARKET] += market;
            sums[MARKET + 1] += market * market;
            sums[MODEL] += model;
            sums[MODEL + 1] += model * model;
        }

        Map<String, Double> statistics(int years) {
            double mean = mean(1);
            double deviation = deviation(1);
            boolean varies = deviation > LEAST_VARIATION * Math.abs(mean) + 1e-9;
            double third = mean(3) - 3 * mean * mean(2) + 2 * Math.pow(mean, 3);
            double fourth = mean(4) - 4 * mean * mean(3) + 6 * mean * mean * mean(2) - 3 * Math.pow(mean, 4);
            double skewness = varies ? third / Math.pow(deviation, 3) : 0;
            double kurtosis = varies ? fourth / Math.pow(deviation, 4) - 3 : 0;
            double jarqueBera = sums[0] / 6 * (skewness * skewness + kurtosis * kurtosis / 4);
            return Map.of(
                    "residualYears",
                    (double) years,
                    "marketMean",
                    mean(MARKET),
                    "marketDeviation",
                    deviation(MARKET),
                    "modelMean",
                    mean(MODEL),
                    "modelDeviation",
                    deviation(MODEL),
                    "residualMean",
                    mean,
                    "residualDeviation",
                    deviation,
                    "residualSkewness",
                    skewness,
                    "residualKurtosis",
                    kurtosis,
                    "residualJarqueBera",
                    jarqueBera);
        }

        private double mean(int at) {
            return sums[at] / sums[0];
        }

        private double deviation(int at) {
            return Math.sqrt(Math.max(mean(at + 1) - mean(at) * mean(at), 0));
        }
    }
}
