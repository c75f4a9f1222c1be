package dev.headroom.quant.revaluation.frozen;

import static dev.headroom.quant.revaluation.frozen.FrozenBook.MATURITIES;

import dev.headroom.quant.market.Rating;
import java.util.stream.IntStream;

/**
 * What the options of one rating are worth beyond their first-order sensitivities, as a function of one move: that of
 * the rating's zero rates, weighted by those sensitivities.
 *
 * @param weights by maturity, of the logarithm of the discount factor; a parallel move of m weighs m
 * @param level the weighted sum on the day that it was frozen
 * @param remainders the worth at each of {@link #MOVES}; linear between and beyond them
 */
@SuppressWarnings("ArrayRecordComponent") // Stored packed, and never compared.
public record Convexity(Rating rating, double[] weights, double level, double[] remainders) {
    /** From -4 to 4 points, closer together near zero. */
    static final double[] MOVES = IntStream.rangeClosed(-8, 8)
            .mapToDouble(i -> i * Math.abs(i) * 0.04 / 64)
            .toArray();

    static Convexity of(Rating rating, double[] sensitivities, double[] remainders, FrozenBook.Prices today) {
        double duration = IntStream.range(0, MATURITIES.length)
                .mapToDouble(i -> sensitivities[i] * MATURITIES[i])
                .sum();
        double[] weights = IntStream.range(0, MATURITIES.length)
                .mapToDouble(i -> duration == 0 ? 0 : sensitivities[i] / duration)
                .toArray();
        return new Convexity(rating, weights, level(rating, weights, today), remainders);
    }

    double value(FrozenBook.Prices prices) {
        return interpolate(MOVES, remainders, level(rating, weights, prices) - level);
    }

    /** Linear between rising moves, and beyond them. */
    static double interpolate(double[] moves, double[] values, double move) {
        int next = Math.max(FrozenBook.after(moves, move), 1);
        double share = (move - moves[next - 1]) / (moves[next] - moves[next - 1]);
        return (1 - share) * values[next - 1] + share * values[next];
    }

    private static double level(Rating rating, double[] weights, FrozenBook.Prices prices) {
        double level = 0;
        for (int node = 1; node < weights.length; node++) {
            if (weights[node] != 0) {
                level -= weights[node] * Math.log(prices.discount(rating, MATURITIES[node]));
            }
        }
        return level;
    }
}
