package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.projection.FactorProjection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A discount curve's columns in a scenario file: its zero rates and, before them, perhaps its deflator.
 *
 * @param rates the columns of the zero rates
 */
record CurveProjection(
        RateProjection model, Optional<FactorProjection.Column> deflator, List<FactorProjection.Column> rates)
        implements FactorProjection {
    @Override
    public List<Column> columns() {
        return Stream.concat(deflator.stream(), rates.stream()).toList();
    }

    @Override
    public FactorId account(FactorId own) {
        return own;
    }

    @Override
    public Paths start() {
        RateProjection.Paths paths = model.start();
        int first = deflator.isPresent() ? 1 : 0;
        return new Paths() {
            @Override
            public void advance(Drivers drivers) {
                paths.advance(drivers);
            }

            @Override
            public Optional<double[]> deflators() {
                double[] deflators = new double[Drivers.PATHS];
                paths.deflators(deflators);
                return Optional.of(deflators);
            }

            @Override
            public void read(Function<FactorId, double[]> deflators, double[][] columns) {
                if (deflator.isPresent()) {
                    paths.deflators(columns[0]);
                }
                for (int tenor = 0; tenor < rates.size(); tenor++) {
                    paths.zeroRates(tenor, columns[first + tenor]);
                }
            }
        };
    }
}
