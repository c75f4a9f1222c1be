package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.numerics.Floats;
import java.util.stream.IntStream;

/** A year of real-world moves. The forwards keep their maturities, as they did when they were estimated. */
final class LmmDynamics implements RateDynamics {
    private final LmmParameters parameters;
    private final double[] logStart;
    private final double[][] loadings;
    private final double[][] rotation;

    LmmDynamics(LmmParameters parameters, ZeroCurve curve) {
        this.parameters = parameters;
        logStart = parameters.logForwards(curve, parameters.firstForward(), parameters.forwards());
        loadings = parameters.loadings();
        rotation = PrincipalComponents.rotation(loadings);
    }

    @Override
    public double[] tenors() {
        return IntStream.rangeClosed(1, parameters.firstForward() + parameters.forwards())
                .asDoubleStream()
                .toArray();
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        ForwardPaths paths = new ForwardPaths(logStart, parameters.shift(), loadings, parameters.factors());
        FactorShocks shocks = new FactorShocks(drivers, rotation, parameters.tailDegrees(), parameters.persistence());
        for (int month = 0; month < Drivers.STEPS; month++) {
            paths.step(0, FactorShocks.MONTH, shocks.draw(month), shocks.variances());
            if (month == 0) {
                zeroRateMoves(paths, oneMonth);
            }
        }
        zeroRateMoves(paths, oneYear);
    }

    private void zeroRateMoves(ForwardPaths paths, float[][] moves) {
        float[] sum = new float[Drivers.PATHS];
        for (int year = 0; year < moves.length; year++) {
            paths.continuousMove(Math.max(year - parameters.firstForward(), 0), moves[year]);
            Floats.addScaled(1, moves[year], sum);
            Floats.scale(1f / (year + 1), sum, moves[year]);
        }
    }
}
