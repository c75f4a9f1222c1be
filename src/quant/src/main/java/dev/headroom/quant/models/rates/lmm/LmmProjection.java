package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.LopesRecursion;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.List;

/**
 * Paths of the {@link LiborMarketModel} over many years, as moves of the one-year forwards around today's curve.
 *
 * <p>Beyond the estimated forwards, moves follow Lopes's recursion (3.12). It is linear, and its long rate is already
 * in today's curve, so it applies to moves and to volatilities with a long rate of zero.
 */
final class LmmProjection implements RateProjection {
    private static final LopesRecursion FAR_END = new LopesRecursion(0.95, 0.5, 0);

    /** After the first year, real-world moves fade at this speed: a history cannot show reversion over a century. */
    private static final double FADING_SPEED = 0.1;

    /** A risk-neutral path's volatility starts to fall once a forward has risen this far, and is zero at twice that. */
    private static final double CALMING_RISE = 0.15;

    private static final int MONTHS_A_STEP = 3;

    private final LmmParameters parameters;
    private final ZeroCurve curve;
    private final ProjectionGrid grid;
    private final int span;

    private final double[] logStart;
    private final double[][] loadings;
    private final double[][] rotation;

    LmmProjection(LmmParameters parameters, ZeroCurve curve, ProjectionGrid grid) {
        this.parameters = parameters;
        this.curve = curve;
        this.grid = grid;
        span = YearlyForwards.span(grid);
        rotation = PrincipalComponents.rotation(parameters.loadings());
        if (grid.measure() == Measure.REAL_WORLD) {
            logStart = parameters.logForwards(curve, parameters.firstForward(), parameters.forwards());
            loadings = parameters.loadings();
        } else {
            logStart = parameters.logForwards(curve, 0, grid.years() + span);
            loadings = loadings(parameters, logStart.length);
        }
    }

    /** The risk-neutral volatilities, by the whole years left until a forward is fixed, and by factor. */
    static double[][] loadings(LmmParameters parameters, int count) {
        double[][] loadings = Arrays.copyOf(parameters.loadings(), count);
        for (int j = parameters.forwards(); j < count; j++) {
            double[] last = loadings[j - 1];
            double[] beforeLast = loadings[Math.max(j - 2, 0)];
            loadings[j] = new double[last.length];
            Arrays.setAll(loadings[j], k -> FAR_END.next(last[k], beforeLast[k]));
        }
        return loadings;
    }

    @Override
    public Paths start() {
        return grid.measure() == Measure.REAL_WORLD ? new RealWorld() : new RiskNeutral();
    }

    /** Forwards keep their maturities. The first year is the one that the SCR is computed on. */
    private final class RealWorld extends YearlyForwards {
        private final ForwardPaths forwards =
                new ForwardPaths(logStart, parameters.shift(), loadings, parameters.factors());

        RealWorld() {
            super(curve, grid);
        }

        @Override
        void evolve(Drivers drivers) {
            forwards.fade(Math.exp(-FADING_SPEED));
            FactorShocks shocks =
                    new FactorShocks(drivers, rotation, parameters.tailDegrees(), parameters.persistence());
            for (int month = 0; month < Drivers.STEPS; month++) {
                forwards.step(0, FactorShocks.MONTH, shocks.draw(month), shocks.variances());
            }
            for (int j = 0; j < span; j++) {
                int modelled = Math.max(j - parameters.firstForward(), 0);
                if (modelled < logStart.length) {
                    forwards.continuousMove(modelled, moves[j]);
                } else {
                    Floats.scale((float) FAR_END.next(1, 0), moves[j - 1], moves[j]);
                    Floats.addScaled((float) FAR_END.next(0, 1), moves[Math.max(j - 2, 0)], moves[j]);
                }
            }
        }
    }

    /**
     * The spot measure (2.12): forwards keep their dates, shocks are normal and independent, and risk has no price.
     *
     * <p>Lognormal forwards explode over decades under this measure, so a path that has run far is calmed. A volatility
     * that depends on the path so far, in the drift as in the shock, leaves every deflated bond a martingale.
     */
    private final class RiskNeutral extends YearlyForwards {
        private final ForwardPaths forwards = new ForwardPaths(logStart, parameters.shift(), loadings, List.of());
        private final float[] calm = new float[PATHS];
        private final float[] variances = new float[PATHS];
        private final float[][] increments = new float[rotation.length][PATHS];

        RiskNeutral() {
            super(curve, grid);
        }

        @Override
        void evolve(Drivers drivers) {
            FactorShocks shocks = new FactorShocks(drivers, rotation, 0, 0);
            for (int month = 0; month < Drivers.STEPS; month++) {
                float[][] drawn = shocks.draw(month);
                for (int k = 0; k < increments.length; k++) {
                    Floats.addScaled(1, drawn[k], increments[k]);
                }
                if ((month + 1) % MONTHS_A_STEP == 0) {
                    step();
                }
            }
            for (int j = 0; j < span; j++) {
                forwards.continuousMove(year + j, moves[j]);
            }
        }

        private void step() {
            double years = MONTHS_A_STEP * FactorShocks.MONTH;
            forwards.highestRise(year, calm);
            for (int path = 0; path < PATHS; path++) {
                calm[path] = (float) Math.max(0, Math.min(1, 2 - calm[path] / CALMING_RISE));
                variances[path] = (float) years * calm[path] * calm[path];
            }
            for (float[] increment : increments) {
                Floats.multiply(calm, increment, increment);
            }
            forwards.step(year, years, increments, variances);
            for (float[] increment : increments) {
                Arrays.fill(increment, 0);
            }
        }
    }
}
