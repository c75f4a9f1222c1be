package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The price in a year of a zero bond that will then have so many years to run, as in tables 3.3 and 3.4 of Lopes (2020).
 *
 * @param low the 1.5% quantile, so that with the 98.5% quantile it bounds her 97% interval
 */
public record BondPrice(int years, double today, double mean, double deviation, double low, double high) {
    private static final int LONGEST_YEARS = 30;
    private static final double TAIL = 0.015;

    /** More paths would change no digit that is worth showing. */
    private static final int MOST_SCENARIOS = 100_000;

    /** For each whole maturity up to 30 years. */
    public static List<BondPrice> inAYear(RateDynamics dynamics, ZeroCurve curve, long seed, int scenarios) {
        int paths = Math.min(scenarios, MOST_SCENARIOS);
        float[][] moves = new float[LONGEST_YEARS][paths];
        float[][] oneMonth = new float[dynamics.rows()][Drivers.PATHS];
        float[][] oneYear = new float[dynamics.rows()][Drivers.PATHS];
        float[] row = new float[Drivers.PATHS];
        for (int first = 0; first < paths; first += Drivers.PATHS) {
            dynamics.simulate(Drivers.of(seed, "bond-prices", first / Drivers.PATHS), oneMonth, oneYear);
            for (int years = 1; years <= LONGEST_YEARS; years++) {
                RateDynamics.movesAt(years, dynamics.tenors(), oneYear, row);
                System.arraycopy(row, 0, moves[years - 1], first, Math.min(row.length, paths - first));
            }
        }
        return IntStream.rangeClosed(1, LONGEST_YEARS)
                .mapToObj(years -> of(years, curve.discount(years), moves[years - 1]))
                .toList();
    }

    private static BondPrice of(int years, double today, float[] moves) {
        double[] prices = new double[moves.length];
        Arrays.setAll(prices, path -> today * Math.exp(-years * (double) moves[path]));
        return new BondPrice(
                years,
                today,
                StatUtils.mean(prices),
                Math.sqrt(StatUtils.variance(prices)),
                StatUtils.percentile(prices, 100 * TAIL),
                StatUtils.percentile(prices, 100 * (1 - TAIL)));
    }
}
