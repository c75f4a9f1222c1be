package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.Continuation;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The moves of zero rates beyond the last liquid point that follow from those before it: a scenario's curve is
 * extrapolated, and today's curve, extrapolated from the same tenors, is taken off. Safe for use by several threads.
 */
final class FarMoves {
    /** A liquid rate's weight in a Smith-Wilson curve's last forward falls nearly fourfold with each tenor between them. */
    private static final int MOST_ANCHORS = 8;

    /** A forward rate over less than this many years would be mostly rounding. */
    private static final double SHORTEST_FORWARD = 0.5;

    private final double[] anchors;
    private final double[] far;
    private final Continuation continuation;
    private final double[] anchorsToday;
    private final double[] farToday;

    /** For a model that gives its moves at some tenors, and for some rising tenors beyond the last liquid point. */
    FarMoves(DatedCurve today, CurveSettings settings, double[] modelTenors, double[] far) {
        double liquid = today.longestTenor();
        double[] before = Arrays.stream(modelTenors)
                .filter(tenor -> tenor <= liquid - SHORTEST_FORWARD)
                .toArray();
        anchors = DoubleStream.concat(
                        Arrays.stream(before).skip(Math.max(before.length + 1 - MOST_ANCHORS, 0)),
                        DoubleStream.of(liquid))
                .toArray();
        this.far = far;
        continuation = Continuation.of(settings, anchors, far);
        anchorsToday = Arrays.stream(anchors)
                .map(tenor -> tenor * today.curve().zeroRate(tenor))
                .toArray();
        farToday = new double[far.length];
        continuation.extend(anchorsToday, farToday);
    }

    /** The tenors whose moves decide the others. The last is the last liquid point. */
    double[] anchors() {
        return anchors.clone();
    }

    /** Fills the moves by far tenor and path from those by anchor and path. */
    void fill(float[][] anchorMoves, float[][] farMoves) {
        double[] yields = new double[anchors.length];
        double[] farYields = new double[far.length];
        for (int path = 0; path < Drivers.PATHS; path++) {
            for (int i = 0; i < anchors.length; i++) {
                yields[i] = anchorsToday[i] + anchors[i] * anchorMoves[i][path];
            }
            continuation.extend(yields, farYields);
            for (int k = 0; k < far.length; k++) {
                farMoves[k][path] = (float) ((farYields[k] - farToday[k]) / far[k]);
            }
        }
    }
}
