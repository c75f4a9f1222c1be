package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A model's real-world paths, with each year's curve extrapolated from its own liquid part. */
final class ExtrapolatedProjection implements RateProjection {
    private final ZeroCurve today;
    private final List<Double> asked;
    private final int firstFar;
    private final FarMoves farMoves;

    /** The liquid tenors that were asked for, and the anchors. */
    private final List<Double> modelled;

    private final RateProjection model;

    /** For a grid with a tenor beyond the last liquid point. */
    ExtrapolatedProjection(
            RateModel model, ModelFit fit, DatedCurve today, CurveSettings settings, ProjectionGrid grid) {
        this.today = today.curve();
        asked = grid.tenors();
        firstFar = (int)
                asked.stream().filter(tenor -> tenor <= today.longestTenor()).count();
        double[] far =
                asked.stream().skip(firstFar).mapToDouble(Double::doubleValue).toArray();
        farMoves =
                new FarMoves(today, settings, model.dynamics(fit, today.curve()).tenors(), far);
        modelled = Stream.concat(
                        asked.stream().limit(firstFar),
                        Arrays.stream(farMoves.anchors()).boxed())
                .distinct()
                .sorted()
                .toList();
        this.model = model.projection(fit, today.curve(), new ProjectionGrid(grid.measure(), grid.years(), modelled));
    }

    @Override
    public Paths start() {
        return new Block();
    }

    private final class Block implements Paths {
        private final Paths paths = model.start();
        private final float[][] far = new float[asked.size() - firstFar][Drivers.PATHS];

        @Override
        public void advance(Drivers drivers) {
            paths.advance(drivers);
            double[] anchors = farMoves.anchors();
            float[][] anchorMoves = new float[anchors.length][Drivers.PATHS];
            double[] rates = new double[Drivers.PATHS];
            for (int i = 0; i < anchors.length; i++) {
                paths.zeroRates(modelled.indexOf(anchors[i]), rates);
                double start = today.zeroRate(anchors[i]);
                for (int path = 0; path < rates.length; path++) {
                    anchorMoves[i][path] = (float) (rates[path] - start);
                }
            }
            farMoves.fill(anchorMoves, far);
        }

        @Override
        public void deflators(double[] deflators) {
            paths.deflators(deflators);
        }

        @Override
        public void zeroRates(int tenor, double[] rates) {
            if (tenor < firstFar) {
                paths.zeroRates(modelled.indexOf(asked.get(tenor)), rates);
            } else {
                double start = today.zeroRate(asked.get(tenor));
                Arrays.setAll(rates, path -> start + far[tenor - firstFar][path]);
            }
        }
    }
}
