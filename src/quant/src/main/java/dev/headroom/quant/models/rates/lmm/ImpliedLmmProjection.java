package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;

/**
 * Risk-neutral paths of an {@link ImpliedLmm}. Over year t, each later forward's continuous rate moves by
 *
 * <pre>λ(t, j) · (Σ[t &lt; i ≤ j] λ(t, i) − λ(t, j) / 2 + ε)</pre>
 */
final class ImpliedLmmProjection implements RateProjection {
    private final ImpliedLmm model;
    private final ZeroCurve curve;
    private final ProjectionGrid grid;
    private final int forwards;
    private final double[][][] loadings;

    ImpliedLmmProjection(ImpliedLmm model, ZeroCurve curve, ProjectionGrid grid) {
        if (grid.measure() != Measure.RISK_NEUTRAL) {
            throw new IllegalArgumentException("A fit to swaptions has no real-world paths");
        }
        this.model = model;
        this.curve = curve;
        this.grid = grid;
        forwards = grid.years() + YearlyForwards.span(grid);
        loadings = model.loadings(grid.years(), forwards);
    }

    @Override
    public Paths start() {
        return new Block();
    }

    private final class Block extends YearlyForwards {
        private final float[][] byDate = new float[forwards][PATHS];

        Block() {
            super(curve, grid);
        }

        @Override
        void evolve(Drivers drivers) {
            double deviation = model.deviation(year - 1, year);
            float[] shocks = new float[PATHS];
            for (int month = 0; month < Drivers.STEPS; month++) {
                Floats.addScaled((float) Math.sqrt(FactorShocks.MONTH), drivers.lead(month), shocks);
            }
            for (int k = 0; k < ImpliedLmm.FACTORS; k++) {
                if (k > 0) {
                    Normals.fill(drivers.random(), shocks);
                }
                double sum = 0;
                for (int j = year; j < forwards; j++) {
                    double loading = deviation * loadings[year - 1][k][j];
                    sum += loading;
                    move((float) (loading * (sum - loading / 2)), (float) loading, shocks, byDate[j]);
                }
            }
            System.arraycopy(byDate, year, moves, 0, moves.length);
        }
    }

    private static void move(float drift, float loading, float[] shocks, float[] forward) {
        for (int path = 0; path < PATHS; path++) {
            forward[path] += drift + loading * shocks[path];
        }
    }
}
