package dev.headroom.quant.scenario;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.dependence.JointDrivers;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.SpreadProjection;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scenarios over many years, a block at a time. A block is a function of the parameters, the grid and its index.
 *
 * <p>Its columns are the deflator, the zero rate at each tenor, and then each rating's spread at each tenor. A spread
 * is today's plus the model's change, as in the SCR.
 */
public final class ScenarioProjection {
    private final ProjectionGrid grid;
    private final List<Rating> ratings;
    private final JointDrivers drivers;
    private final RateProjection rates;
    private final @Nullable SpreadProjection spreads;

    /** Today's spread less the model's, by rating and tenor. */
    private final double[][] residuals;

    /** A projection with the spreads of some ratings of {@link Rating#SCALE}, or of none. */
    public ScenarioProjection(ModelParameters parameters, ProjectionGrid grid, List<Rating> ratings) {
        BadInputException.require(
                ratings.isEmpty() || parameters.credit() != null,
                "the %s market has no credit quotes, so it has no spreads to project",
                parameters.currency());
        this.grid = grid;
        this.ratings = List.copyOf(ratings);
        PricingMarket market = PricingMarket.of(parameters);
        drivers = new JointDrivers(
                market.settings().seed(),
                parameters.currency(),
                List.of(market.basis().curve(), market.basis().spreads()),
                parameters.allCorrelations());
        rates = RateModels.projection(parameters.rates(), parameters.riskFree(), market.settings(), grid);
        spreads = ratings.isEmpty() ? null : market.credit().projection(grid);
        residuals = ratings.stream()
                .map(rating -> grid.tenors().stream()
                        .mapToDouble(tenor -> -Math.log(market.spreadDiscount(rating, tenor)) / tenor
                                - market.credit().spread(rating, tenor))
                        .toArray())
                .toArray(double[][]::new);
    }

    public int columns() {
        return 1 + (1 + ratings.size()) * grid.tenors().size();
    }

    /** Room for one block, by year from today, column and path. */
    public double[][][] allocate() {
        return new double[grid.years() + 1][columns()][Drivers.PATHS];
    }

    /** Fills one block. Its first real-world year draws on the random numbers of the same block of a run. */
    public void fill(int index, double[][][] block) {
        RateProjection.Paths ratePaths = rates.start();
        SpreadProjection.Paths spreadPaths = spreads == null ? null : spreads.start();
        for (int year = 0; year <= grid.years(); year++) {
            if (year > 0) {
                List<Drivers> drawn = drivers.of(index, year);
                ratePaths.advance(drawn.get(0));
                if (spreadPaths != null) {
                    spreadPaths.advance(drawn.get(1));
                }
            }
            ratePaths.deflators(block[year][0]);
            for (int tenor = 0; tenor < grid.tenors().size(); tenor++) {
                ratePaths.zeroRates(tenor, block[year][1 + tenor]);
            }
            if (spreadPaths != null) {
                readSpreads(spreadPaths, block[year]);
            }
        }
    }

    private void readSpreads(SpreadProjection.Paths paths, double[][] columns) {
        int tenors = grid.tenors().size();
        for (int rating = 0; rating < ratings.size(); rating++) {
            for (int tenor = 0; tenor < tenors; tenor++) {
                double[] column = columns[1 + (1 + rating) * tenors + tenor];
                paths.spreads(ratings.get(rating), tenor, column);
                for (int path = 0; path < column.length; path++) {
                    column[path] += residuals[rating][tenor];
                }
            }
        }
    }
}
