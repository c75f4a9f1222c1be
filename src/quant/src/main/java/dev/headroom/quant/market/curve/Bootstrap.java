package dev.headroom.quant.market.curve;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Turns zero, par and spread quotes into continuous zero rates that reprice every quote exactly.
 *
 * <p>A par quote y at tenor T is a bond worth 1 whose coupons y/f fall every 1/f years back from T, the first in
 * proportion to its length. Its zero rate is solved for with the curve's own interpolation.
 */
public final class Bootstrap {
    private static final ZeroCurve NO_BASE = ZeroCurve.flat(0);
    private static final double SEARCH_RANGE = 1;
    private static final int MAX_EVALUATIONS = 200;

    private Bootstrap() {}

    /** The zero curve through one curve's quotes, which are ordered by tenor. */
    public static ZeroCurve curve(List<Quote> quotes) {
        return over(NO_BASE, quotes);
    }

    /** The zero spreads of one rating's quotes, which are ordered by tenor, over a base curve. */
    public static ZeroCurve over(ZeroCurve base, List<Quote> quotes) {
        List<Double> tenors = new ArrayList<>();
        List<Double> spreads = new ArrayList<>();
        for (Quote quote : quotes) {
            double tenor = quote.tenor().years();
            tenors.add(tenor);
            double baseRate = base.zeroRate(tenor);
            spreads.add(
                    switch (quote.quote()) {
                        case SPREAD -> quote.rate();
                        case ZERO_CONTINUOUS -> quote.rate() - baseRate;
                        case ZERO_ANNUAL -> Math.log1p(quote.rate()) - baseRate;
                        case ZERO_SEMIANNUAL -> 2 * Math.log1p(quote.rate() / 2) - baseRate;
                        case PAR_ANNUAL -> solvePar(quote, 1, base, tenors, spreads);
                        case PAR_SEMIANNUAL -> solvePar(quote, 2, base, tenors, spreads);
                    });
        }
        return new ZeroCurve(tenors, spreads);
    }

    private static double solvePar(
            Quote quote, int frequency, ZeroCurve base, List<Double> tenors, List<Double> shorterSpreads) {
        double tenor = quote.tenor().years();
        DoubleUnaryOperator premium = spread -> {
            List<Double> spreads = new ArrayList<>(shorterSpreads);
            spreads.add(spread);
            ZeroCurve trial = new ZeroCurve(tenors, spreads);
            double price = base.discount(tenor) * trial.discount(tenor);
            for (int back = 0; back < tenor * frequency - 1e-9; back++) {
                double time = tenor - (double) back / frequency;
                price += quote.rate() * Math.min(time, 1.0 / frequency) * base.discount(time) * trial.discount(time);
            }
            return price - 1;
        };
        double guess = quote.rate() - base.zeroRate(tenor);
        // Widen from the guess: at long tenors the price is far from linear over the whole range.
        for (double width = 0.002; width < SEARCH_RANGE; width *= 4) {
            if (premium.applyAsDouble(guess - width) > 0 && premium.applyAsDouble(guess + width) < 0) {
                return new BrentSolver(1e-15, 1e-14)
                        .solve(MAX_EVALUATIONS, premium::applyAsDouble, guess - width, guess + width, guess);
            }
        }
        throw new BadInputException("no zero rate gives the " + quote.curve() + " " + quote.tenor() + " par rate of "
                + quote.ratePct() + "% beside the shorter quotes; check those quotes");
    }
}
