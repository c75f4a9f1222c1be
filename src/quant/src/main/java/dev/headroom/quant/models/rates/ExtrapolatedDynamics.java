package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A model's moves up to the last liquid point, and from there on the moves that extrapolating each scenario gives. */
final class ExtrapolatedDynamics implements RateDynamics {
    /** Years beyond the last liquid point: few, to keep a block small, and closest where the curve bends most. */
    private static final double[] FAR_YEARS = {1.5, 4, 7, 10, 14, 20, 30, 45, 70};

    /** Liquid moves are nearly straight beyond this tenor, so only every fifth year is kept. */
    private static final double DENSE_YEARS = 20;

    private final RateDynamics model;
    private final double[] modelTenors;
    private final double[] liquid;
    private final double[] far;
    private final FarMoves farMoves;

    ExtrapolatedDynamics(RateDynamics model, DatedCurve today, CurveSettings settings) {
        this.model = model;
        modelTenors = model.tenors();
        double last = today.longestTenor();
        liquid = DoubleStream.concat(
                        Arrays.stream(modelTenors)
                                .filter(tenor -> tenor < last && (tenor <= DENSE_YEARS || tenor % 5 == 0)),
                        DoubleStream.of(last))
                .toArray();
        far = DoubleStream.concat(
                        Arrays.stream(FAR_YEARS)
                                .map(years -> last + years)
                                .filter(tenor -> tenor < Curves.LONGEST_YEARS),
                        DoubleStream.of(Curves.LONGEST_YEARS))
                .toArray();
        farMoves = new FarMoves(today, settings, modelTenors, far);
    }

    @Override
    public double[] tenors() {
        return DoubleStream.concat(Arrays.stream(liquid), Arrays.stream(far)).toArray();
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        float[][] month = new float[modelTenors.length][Drivers.PATHS];
        float[][] year = new float[modelTenors.length][Drivers.PATHS];
        model.simulate(drivers, month, year);
        extend(month, oneMonth);
        extend(year, oneYear);
    }

    private void extend(float[][] modelled, float[][] moves) {
        for (int i = 0; i < liquid.length; i++) {
            RateDynamics.movesAt(liquid[i], modelTenors, modelled, moves[i]);
        }
        double[] anchors = farMoves.anchors();
        float[][] anchorMoves = new float[anchors.length][Drivers.PATHS];
        for (int i = 0; i < anchors.length; i++) {
            RateDynamics.movesAt(anchors[i], modelTenors, modelled, anchorMoves[i]);
        }
        farMoves.fill(anchorMoves, Arrays.copyOfRange(moves, liquid.length, moves.length));
    }
}
