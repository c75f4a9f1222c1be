package dev.headroom.quant.revaluation.frozen;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.HorizonPaths;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.revaluation.grid.Timeline;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.Arrays;

/** Made-up moves of the zero curve at a horizon, one to a path, on which an option is revalued. */
final class CurveBumps implements HorizonPaths {
    /** Which payments the moves discount. */
    enum Reach {
        RISK_FREE,
        RATED,
        BOTH
    }

    private final Timeline timeline;
    private final Rating rating;
    private final Reach reach;
    private final double[] tenors;
    private final float[][] moves;

    private CurveBumps(Timeline timeline, Rating rating, Reach reach, float[][] moves) {
        this.timeline = timeline;
        this.rating = rating;
        this.reach = reach;
        this.moves = moves;
        tenors = timeline.market().rateTenors();
    }

    /** Today's worth of the option when each tenor in turn moves by the bump over that tenor. */
    static double[] eachTenor(ModelledInstrument option, Timeline timeline, Reach reach, double bump) {
        return new CurveBumps(
                        timeline,
                        option.rating(),
                        reach,
                        tenorMoves(timeline.market().rateTenors(), bump))
                .values(option);
    }

    /** A path for each tenor, on which it alone moves by the bump over that tenor. */
    static float[][] tenorMoves(double[] tenors, double bump) {
        float[][] moves = new float[tenors.length][tenors.length];
        for (int i = 0; i < tenors.length; i++) {
            moves[i][i] = (float) (bump / tenors[i]);
        }
        return moves;
    }

    /** Today's worth of the option when all zero rates move by each amount in turn. */
    static double[] parallel(ModelledInstrument option, Timeline timeline, double... amounts) {
        return new CurveBumps(
                        timeline,
                        option.rating(),
                        Reach.BOTH,
                        parallelMoves(timeline.market().rateTenors().length, amounts))
                .values(option);
    }

    /** A path for each amount, on which every row moves by it. */
    static float[][] parallelMoves(int rows, double[] amounts) {
        float[] byPath = new float[amounts.length];
        for (int path = 0; path < amounts.length; path++) {
            byPath[path] = (float) amounts[path];
        }
        float[][] moves = new float[rows][];
        Arrays.fill(moves, byPath);
        return moves;
    }

    private double[] values(ModelledInstrument option) {
        double[] values = new double[paths()];
        option.revalue(this, values);
        return Arrays.stream(values).map(value -> value * timeline.discount()).toArray();
    }

    @Override
    public Horizon horizon() {
        return timeline.horizon();
    }

    @Override
    public Rating rating() {
        return rating;
    }

    @Override
    public int paths() {
        return moves[0].length;
    }

    @Override
    public float[][] rateMoves() {
        return reach == Reach.RATED ? new float[tenors.length][paths()] : moves;
    }

    @Override
    public void addValue(CashFlows leg, boolean withSpread, double[] byPath) {
        boolean moved = reach != (withSpread ? Reach.RISK_FREE : Reach.RATED);
        for (Payment payment : leg.payments()) {
            Claim claim = timeline.claim(payment);
            double value = claim.value()
                    * (withSpread ? StaticReplication.spreadDiscount(timeline, leg, claim) : 1)
                    / timeline.discount();
            double years = moved ? claim.rateDay().remaining : 0;
            int next = FrozenBook.after(tenors, years);
            int before = Math.max(next - 1, 0);
            boolean outside = next == 0 || years >= tenors[next];
            double share = outside ? 1 : (years - tenors[before]) / (tenors[next] - tenors[before]);
            double onBefore = (1 - share) * tenors[before];
            double onNext = outside ? years : share * tenors[next];
            for (int path = 0; path < paths(); path++) {
                double exponent = onBefore * moves[before][path] + onNext * moves[next][path];
                byPath[path] += exponent == 0 ? value : value * Math.exp(-exponent);
            }
        }
    }
}
