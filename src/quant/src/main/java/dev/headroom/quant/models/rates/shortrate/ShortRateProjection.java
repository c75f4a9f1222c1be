package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.models.rates.RateProjection;
import java.util.Arrays;

/** Long paths of a short-rate model, under either measure. The bank account rolls one-year zero bonds. */
record ShortRateProjection(FittedCurve model, ProjectionGrid grid) implements RateProjection {
    @Override
    public Paths start() {
        return grid.measure() == Measure.RISK_NEUTRAL ? new RiskNeutral() : new RealWorld();
    }

    private final class RiskNeutral implements Paths {
        private final RiskNeutralPaths paths = new RiskNeutralPaths(model, Drivers.PATHS);

        @Override
        public void advance(Drivers drivers) {
            paths.advance(ShortRateDynamics.leadFrom(0, drivers), drivers.random());
        }

        @Override
        public void deflators(double[] deflators) {
            paths.deflators(deflators);
        }

        @Override
        public void zeroRates(int tenor, double[] rates) {
            double years = grid.tenors().get(tenor);
            paths.logBondPrices(years, rates);
            for (int path = 0; path < rates.length; path++) {
                rates[path] /= -years;
            }
        }
    }

    private final class RealWorld implements Paths {
        private final ShortRateDynamics dynamics = new ShortRateDynamics(model.process());
        private final double[][] factors = model.process().startingPaths(Drivers.PATHS);
        private final double[] logDeflators = new double[Drivers.PATHS];
        private final double[] oneYearRates = new double[Drivers.PATHS];

        @Override
        public void advance(Drivers drivers) {
            dynamics.moved(model.curve().zeroRate(1), 1, factors, oneYearRates);
            for (int path = 0; path < Drivers.PATHS; path++) {
                logDeflators[path] -= oneYearRates[path];
            }
            dynamics.advance(factors, drivers);
        }

        @Override
        public void deflators(double[] deflators) {
            Arrays.setAll(deflators, path -> Math.exp(logDeflators[path]));
        }

        @Override
        public void zeroRates(int tenor, double[] rates) {
            double years = grid.tenors().get(tenor);
            dynamics.moved(model.curve().zeroRate(years), years, factors, rates);
        }
    }
}
