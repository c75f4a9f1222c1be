package dev.headroom.quant.models.credit.sovereign;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.SpreadProjection;
import java.util.Arrays;
import java.util.List;

/**
 * A state's migration and default by Lopes's sovereign tables (5.6 and 5.7), on its own spread curve.
 *
 * <p>Every rating has that one curve. Its moves already hold the state's downgrades, so only a default changes a price.
 */
record SovereignMigration(ZeroCurve curve, boolean migrates) implements CreditDynamics {
    /**
     * Table 5.6, in percent: AAA, AA, A, BBB, BB and one class for B and below, then default. The paper labels the third row
     * AA by mistake.
     */
    private static final double[][] ONE_YEAR = {
        {96.807, 3.077, 0.033, 0.083, 0, 0, 0},
        {3.048, 93.671, 2.477, 0.699, 0.106, 0, 0},
        {0, 3.878, 91.879, 3.059, 1.120, 0.065, 0},
        {0, 0, 5.920, 88.818, 4.787, 0.475, 0},
        {0, 0, 0, 7.493, 85.052, 6.948, 0.506},
        {0, 0, 0, 0, 4.091, 91.701, 4.209}
    };

    /** Table 5.7. No better rating defaults within a year. */
    private static final double BB_RECOVERY = 0.9515;

    private static final double LOWER_RECOVERY = 0.5977;

    @Override
    public boolean isSovereign() {
        return true;
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        // The tables are the same in every scenario, so there are no rows to fill.
    }

    @Override
    public double spread(Rating rating, double tenorYears) {
        return curve.zeroRate(tenorYears);
    }

    @Override
    public double recovery(Rating rating) {
        return rating.index() <= Rating.BB.index() ? BB_RECOVERY : LOWER_RECOVERY;
    }

    /** The tables alone move no spread. */
    @Override
    public SpreadMoves spreadMoves(double[] tenors) {
        return (rating, factors, ratios) -> Arrays.stream(ratios).forEach(ratio -> Arrays.fill(ratio, 1));
    }

    @Override
    public void transitions(Horizon horizon, Rating from, float[][] factors, float[][] probabilities) {
        double[] row = expectedTransitions(horizon, from);
        for (int to = 0; to < row.length; to++) {
            Arrays.fill(probabilities[to], (float) row[to]);
        }
    }

    /** A shorter horizon has its share of each of the year's moves. */
    @Override
    public double[] expectedTransitions(Horizon horizon, Rating from) {
        int origin = Math.min(from.index(), ONE_YEAR.length - 1);
        double[] probabilities = new double[MigrationMatrix.STATES];
        for (int to = 0; migrates && to <= ONE_YEAR.length; to++) {
            if (to != origin) {
                probabilities[to == ONE_YEAR.length ? MigrationMatrix.DEFAULT : to] =
                        horizon.years() * ONE_YEAR[origin][to] / 100;
            }
        }
        probabilities[from.index()] = 1 - Arrays.stream(probabilities).sum();
        return probabilities;
    }

    /** Spreads that stay as they are, which is how the risk-neutral measure has them. */
    @Override
    public SpreadProjection projection(ProjectionGrid grid) {
        return () -> new SpreadProjection.Paths() {
            @Override
            public void advance(Drivers drivers) {
                // Nothing moves.
            }

            @Override
            public void spreads(Rating rating, int tenor, double[] spreads) {
                Arrays.fill(spreads, curve.zeroRate(grid.tenors().get(tenor)));
            }
        };
    }
}
