package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateProjection;
import java.util.Arrays;

/** Paths that are moves of the one-year forwards around today's curve, with a bank account that is rolled yearly. */
abstract class YearlyForwards implements RateProjection.Paths {
    int year;

    /** By path, the moves of the continuous forwards that start 0, 1, ... years from now. */
    final float[][] moves;

    private final ZeroCurve today;
    private final ProjectionGrid asked;
    private final double[] accrued = new double[PATHS];

    YearlyForwards(ZeroCurve today, ProjectionGrid asked) {
        this.today = today;
        this.asked = asked;
        moves = new float[span(asked)][PATHS];
    }

    /** The whole years that cover the longest tenor. */
    static int span(ProjectionGrid grid) {
        return (int) Math.ceil(grid.tenors().get(grid.tenors().size() - 1));
    }

    /** Takes the paths through one year and fills {@link #moves}; {@link #year} is already its end. */
    abstract void evolve(Drivers drivers);

    @Override
    public void advance(Drivers drivers) {
        double unmoved = unmoved(1);
        for (int path = 0; path < PATHS; path++) {
            accrued[path] += unmoved + moves[0][path];
        }
        year++;
        evolve(drivers);
    }

    @Override
    public void deflators(double[] deflators) {
        Arrays.setAll(deflators, path -> Math.exp(-accrued[path]));
    }

    /** Within a year the price ratio is linear, which keeps a bond of any maturity a martingale. */
    @Override
    public void zeroRates(int tenor, double[] rates) {
        double years = asked.tenors().get(tenor);
        int whole = (int) years;
        double part = years - whole;
        Arrays.fill(rates, unmoved(years));
        for (int j = 0; j < whole; j++) {
            for (int path = 0; path < PATHS; path++) {
                rates[path] += moves[j][path];
            }
        }
        for (int path = 0; path < PATHS; path++) {
            double last = part == 0 ? 0 : -Math.log1p(part * Math.expm1(-moves[whole][path]));
            rates[path] = (rates[path] + last) / years;
        }
    }

    /** Real-world forwards keep their maturities, and risk-neutral ones their dates. */
    private double unmoved(double years) {
        int from = asked.measure() == Measure.REAL_WORLD ? 0 : year;
        return today.zeroRate(from + years) * (from + years) - today.zeroRate(from) * from;
    }
}
