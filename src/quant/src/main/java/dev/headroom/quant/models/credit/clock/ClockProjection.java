package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadProjection;
import java.util.List;

/** Model spreads over many years. Risk-neutral paths follow the pricing process. */
record ClockProjection(Spectrum spectrum, ClockParameters parameters, double intensity, ProjectionGrid grid)
        implements SpreadProjection {

    @Override
    public Paths start() {
        ClockPaths paths = new ClockPaths(
                grid.measure() == Measure.REAL_WORLD ? parameters.process() : parameters.pricing(), intensity);
        int tenors = grid.tenors().size();
        List<QuotePanel.Column> columns = Rating.SCALE.stream()
                .flatMap(rating -> grid.tenors().stream().map(tenor -> new QuotePanel.Column(rating.index(), tenor)))
                .toList();
        SpreadTable table = new SpreadTable(spectrum, parameters, columns);

        return new Paths() {
            @Override
            public void advance(Drivers drivers) {
                paths.advance(drivers, 0, Drivers.STEPS);
            }

            @Override
            public void spreads(Rating rating, int tenor, double[] spreads) {

                int column = rating.index() * tenors + tenor;
                for (int path = 0; path < spreads.length; path++) {
                    spreads[path] = table.spread(column, paths.intensity(path));
                }
            }
        };
    }
}
