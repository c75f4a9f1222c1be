package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import java.util.List;

/**
 * Real-world credit scenarios over the next year, and what they mean for a bond. Safe for use by several threads.
 *
 * <p>Factors are indexed by factor and then path. The methods that read them take any number of paths, and a path's
 * result depends on that path alone. Ratings are those of {@link Rating#SCALE}.
 */
public interface CreditDynamics extends FactorDynamics {
    /** Spread moves at fixed maturities, prepared once for a run. */
    interface SpreadMoves {
        /** Fills, by tenor and path, exp(-(the scenario's model spread - today's model spread) × tenor). */
        void priceRatios(Rating rating, float[][] factors, float[][] ratios);
    }

    /** The names of the risk factors that a scenario holds, such as intensity and clock. */
    List<String> factors();

    @Override
    default int rows() {
        return factors().size();
    }

    /** Whether these are the spreads of one state, which all its bonds share whatever their rating. */
    default boolean isSovereign() {
        return false;
    }

    /** Today's model spread: continuous, zero-coupon, as a decimal. */
    double spread(Rating rating, double tenorYears);

    /** The model's spread at the level around which the market has moved. */
    default double usualSpread(Rating rating, double tenorYears) {
        return spread(rating, tenorYears);
    }

    /** The share of its risk-free value that a bond of this rating keeps on default. */
    double recovery(Rating rating);

    /** Prepares the spread moves at these maturities, in years from the horizon; a maturity may be zero. */
    SpreadMoves spreadMoves(double[] tenors);

    /** Fills, by destination (the scale, then default) and path, the probability of being there at the horizon. */
    void transitions(Horizon horizon, Rating from, float[][] factors, float[][] probabilities);

    /** The same probabilities before the scenario is known. */
    double[] expectedTransitions(Horizon horizon, Rating from);

    /** Paths of spreads over many years; refuses a measure that the model lacks. */
    SpreadProjection projection(ProjectionGrid grid);

    @Override
    default SeriesReader reader(List<ForecastSeries> series) {
        return new RatingSeries(this, series);
    }
}
