package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.SpreadProjection;
import dev.headroom.quant.numerics.Normals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The credit scenarios of a capital run: a model's curves and migration, with today's quotes, the {@link Widening} and
 * the {@link Clustering} of defaults. Safe for use by several threads.
 *
 * <p>A scenario holds the widening e^w − 1 and the cycle, and then the model's own factors if anything reads them.
 */
public final class CreditRisk implements CreditDynamics {
    private static final int WIDENING = 0;
    private static final int CYCLE = 1;
    private static final List<String> SHARED = List.of("widening", "cycle");

    /** A spread at a shorter maturity, in years, is read here. */
    private static final double SHORTEST = 1e-3;

    /**
     * How spreads move.
     *
     * @param proportional whether the ratings' curves move by the widening, rather than by the model's own factors
     * @param linkedToRates whether spreads widen when rates move far, as {@link CreditShocks} describes
     */
    public record Moves(Widening widening, SpreadBase base, boolean proportional, boolean linkedToRates) {}

    private final CreditDynamics model;
    private final SpreadCurves curves;
    private final Moves moves;
    private final Clustering clustering;
    private final CreditShocks shocks;
    private final List<String> factors;

    public CreditRisk(CreditDynamics model, List<Spread> quotes, Moves moves, Clustering clustering) {
        this.model = model;
        this.moves = moves;
        this.clustering = clustering;
        curves = new SpreadCurves(quotes, model);
        shocks = new CreditShocks(moves.linkedToRates() ? CreditShocks.RATE_LINK : 0);
        factors = moves.proportional() && !clustering.isOff()
                ? SHARED
                : Stream.concat(SHARED.stream(), model.factors().stream()).toList();
    }

    @Override
    public boolean isSovereign() {
        return model.isSovereign();
    }

    @Override
    public List<String> factors() {
        return factors;
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        float[] normals = new float[Drivers.PATHS];
        Normals.fill(drivers.random(), normals);
        for (Horizon horizon : Horizon.values()) {
            float[][] rows = horizon == Horizon.ONE_MONTH ? oneMonth : oneYear;
            float[] spreads = shocks.spreads(drivers, horizon.months());
            for (int path = 0; path < spreads.length; path++) {
                rows[WIDENING][path] = (float) moves.widening().change(spreads[path], horizon.years());
            }
            CreditShocks.cycle(spreads, normals, rows[CYCLE]);
        }
        if (factors.size() > SHARED.size()) {
            model.simulate(drivers, ofModel(oneMonth), ofModel(oneYear));
        }
    }

    /** By path, the relative change e^w − 1 in the level of spreads. */
    public static float[] widening(float[][] factors) {
        return factors[WIDENING];
    }

    /** By path, the systematic part of issuers' asset returns: standard normal, and low in a bad year. */
    public static float[] cycle(float[][] factors) {
        return factors[CYCLE];
    }

    public Moves moves() {
        return moves;
    }

    public Clustering clustering() {
        return clustering;
    }

    public boolean isQuoted(Rating rating) {
        return curves.isQuoted(rating);
    }

    /** Today's exp(−spread × years) after a move to each rating of the scale. A downgrade is no gain, an upgrade no loss. */
    public double[] discountsFrom(Rating from, double years) {
        return curves.discountsFrom(onScale(from), Math.max(years, 0));
    }

    /** Today's spread as bonds are valued: from the quotes where there are some. */
    public double spreadToday(Rating from, Rating to, double years) {
        double read = Math.max(years, SHORTEST);
        return -Math.log(discountsFrom(from, read)[onScale(to)]) / read;
    }

    @Override
    public double spread(Rating rating, double tenorYears) {
        return model.spread(rating, tenorYears);
    }

    @Override
    public double recovery(Rating rating) {
        return model.recovery(rating);
    }

    @Override
    public SpreadMoves spreadMoves(double[] tenors) {
        if (!moves.proportional()) {
            SpreadMoves own = model.spreadMoves(tenors);
            return (rating, rows, ratios) -> own.priceRatios(rating, ofModel(rows), ratios);
        }
        double[] years = tenors.clone();
        Map<Rating, double[]> known = new ConcurrentHashMap<>();
        return (rating, rows, ratios) -> {
            double[] spreads = known.computeIfAbsent(
                    rating,
                    key -> Arrays.stream(years)
                            .map(tenor -> spreadToday(rating, rating, tenor))
                            .toArray());
            for (int i = 0; i < years.length; i++) {
                float[] ratio = ratios[i];
                moves.widening()
                        .priceChanges(
                                rows[WIDENING],
                                moves.base().ofRise(rating, spreads[i]) * years[i],
                                moves.base().ofFall(rating, spreads[i]) * years[i],
                                ratio);
                for (int path = 0; path < ratio.length; path++) {
                    ratio[path] += 1;
                }
            }
        };
    }

    /** Fills, by path, the price ratio less one of a payment whose spread moves in proportion to a base of its own. */
    public void ownChanges(double base, double years, float[][] rows, float[] changes) {
        moves.widening().priceChanges(rows[WIDENING], base * years, base * years, changes);
    }

    /** Only for a run without {@link Clustering}, in which the scenario itself gives the probabilities. */
    @Override
    public void transitions(Horizon horizon, Rating from, float[][] rows, float[][] probabilities) {
        model.transitions(horizon, from, ofModel(rows), probabilities);
    }

    @Override
    public double[] expectedTransitions(Horizon horizon, Rating from) {
        return model.expectedTransitions(horizon, from);
    }

    @Override
    public SpreadProjection projection(ProjectionGrid grid) {
        return moves.proportional() && grid.measure() == Measure.REAL_WORLD
                ? new WideningProjection(this, model, shocks, grid.tenors())
                : model.projection(grid);
    }

    /** A state's curve is asked for as {@code GOV}, and is the same at every rating. */
    private int onScale(Rating rating) {
        return rating == Rating.GOV && isSovereign() ? 0 : rating.index();
    }

    /** The model's rows; one without any gets the shared ones, which tell it the number of paths. */
    private static float[][] ofModel(float[][] rows) {
        return rows.length > SHARED.size() ? Arrays.copyOfRange(rows, SHARED.size(), rows.length) : rows;
    }
}
