package dev.headroom.quant.models.credit;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;

/** Checks that a worse rating never has a higher price. */
public final class RatingOrder {
    private static final double[] TENORS = {1, 2, 5, 10, 30};
    private static final int BLOCKS = 10;

    /** The error of prices in single precision. */
    private static final double ROUNDING = 1e-5;

    private RatingOrder() {}

    /** Counts the model's zero bond prices, in one-year scenarios, that exceed the next better rating's. */
    public static Check check(String group, CreditDynamics dynamics, long seed) {
        CreditDynamics.SpreadMoves moves = dynamics.spreadMoves(TENORS);
        float[][] factors = new float[dynamics.factors().size()][Drivers.PATHS];
        float[][] ratios = new float[TENORS.length][Drivers.PATHS];
        int inversions = 0;
        for (int block = 0; block < BLOCKS; block++) {
            dynamics.simulate(Drivers.of(seed, "credit", block), new float[factors.length][Drivers.PATHS], factors);
            double[][] better = new double[TENORS.length][Drivers.PATHS];
            for (Rating rating : Rating.SCALE) {
                moves.priceRatios(rating, factors, ratios);
                for (int i = 0; i < TENORS.length; i++) {
                    double today = Math.exp(-dynamics.spread(rating, TENORS[i]) * TENORS[i]);
                    for (int path = 0; path < Drivers.PATHS; path++) {
                        double price = today * ratios[i][path];
                        inversions += rating == Rating.AAA || price <= better[i][path] + ROUNDING ? 0 : 1;
                        better[i][path] = price;
                    }
                }
            }
        }
        String note = "of " + BLOCKS * Drivers.PATHS + " one-year scenarios, at 1 to 30 years";
        return Check.of(group, "prices out of order by rating", inversions, 0, 0, note);
    }
}
