package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadProjection;
import java.util.List;

/** Model spreads over many years, without residuals. Risk-neutral paths follow the pricing process alone. */
record ClockProjection(
        Spectrum spectrum,
        ClockParameters parameters,
        Widening widening,
        double intensity,
        double meanIntensity,
        ProjectionGrid grid)
        implements SpreadProjection {

    @Override
    public Paths start() {
        ClockPaths paths = grid.measure() == Measure.REAL_WORLD
                ? new ClockPaths(parameters.process(), widening, intensity)
                : new ClockPaths(parameters.pricing(), new Widening(0, widening.worstRating()), intensity);
        int tenors = grid.tenors().size();
        List<QuotePanel.Column> columns = Rating.SCALE.stream()
                .flatMap(rating -> grid.tenors().stream().map(tenor -> new QuotePanel.Column(rating.index(), tenor)))
                .toList();
        SpreadTable table = new SpreadTable(spectrum, parameters, columns);
        double[] widenings = new double[Drivers.PATHS];
        return new Paths() {
            @Override
            public void advance(Drivers drivers) {
                paths.advance(drivers, 0, Drivers.STEPS);
                for (int path = 0; path < widenings.length; path++) {
                    widenings[path] = paths.widening(path);
                }
            }

            @Override
            public void spreads(Rating rating, int tenor, double[] spreads) {
                int base = widening.baseRating(rating.index()) * tenors + tenor;
                double rise = table.spread(base, meanIntensity);
                double fall = table.spread(base, 0);
                int column = rating.index() * tenors + tenor;
                for (int path = 0; path < spreads.length; path++) {
                    spreads[path] = table.spread(column, paths.intensity(path))
                            + widenings[path] * (widenings[path] > 0 ? rise : fall);
                }
            }
        };
    }
}
