package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditSettings.Migration;
import dev.headroom.quant.models.credit.Discounting;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadProjection;
import dev.headroom.quant.numerics.Floats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Real-world scenarios of the gaps. A factor is a principal component's move; migration does not depend on them. */
final class InterRatingDynamics implements CreditDynamics {
    private final GapFactors factors;
    private final double[] logs;
    private final double[] recoveries;
    private final double[] matrix;
    private final Spectrum spectrum;
    private final Migration migration;
    private final RatingCurves curves;

    /** What each gap adds to the worst quoted rating's longest spread. */
    private final double[] levelExposures;

    InterRatingDynamics(ModelFit fit) {
        NamedValues parameters = fit.parameters();
        factors = GapFactors.from(parameters);
        double[] gaps = fit.state().vector("forwardGaps");
        logs = Arrays.stream(gaps).map(Math::log).toArray();
        recoveries = parameters.vector("recoveries");
        matrix = parameters.vector("matrix");
        spectrum = RatingGenerator.ofFlattened(parameters.vector("generator")).spectrum();
        migration = Labels.parse(Migration.class, parameters.label("migration"));
        List<Rating> quoted = Arrays.stream(parameters.label("quotedRatings").split(","))
                .map(Rating::valueOf)
                .toList();
        double[] ends = parameters.vector("periodEnds");
        curves = new RatingCurves(quoted, ends, gaps, spectrum, parameters.number("recovery"));
        levelExposures = new double[gaps.length];
        Arrays.setAll(levelExposures, gap -> gaps[gap] * curves.years(gap % ends.length, ends[ends.length - 1]));
    }

    @Override
    public List<String> factors() {
        return IntStream.rangeClosed(1, factors.count())
                .mapToObj(k -> "component" + k)
                .toList();
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        GapPaths paths = new GapPaths(factors, logs, levelExposures);
        paths.advance(drivers, 0, 1);
        copy(paths.moves(), oneMonth);
        paths.advance(drivers, 1, Drivers.STEPS);
        copy(paths.moves(), oneYear);
    }

    @Override
    public double spread(Rating rating, double tenorYears) {
        return curves.spread(rating.index(), tenorYears);
    }

    @Override
    public double recovery(Rating rating) {
        return recoveries[rating.index()];
    }

    @Override
    public SpreadMoves spreadMoves(double[] tenors) {
        double[] years = tenors.clone();
        return (rating, moves, ratios) -> {
            float[][] forwards = forwardChanges(rating, moves);
            float[] exponents = new float[moves[0].length];
            for (int i = 0; i < years.length; i++) {
                integrate(forwards, years[i], exponents);
                Arrays.fill(ratios[i], 0, exponents.length, 1);
                Discounting.discount(ratios[i], exponents);
            }
        };
    }

    @Override
    public void transitions(Horizon horizon, Rating from, float[][] moves, float[][] probabilities) {
        double[] row = expectedTransitions(horizon, from);
        for (int to = 0; to < row.length; to++) {
            Arrays.fill(probabilities[to], 0, moves[0].length, (float) row[to]);
        }
    }

    @Override
    public double[] expectedTransitions(Horizon horizon, Rating from) {
        int origin = from.index();
        double pace = switch (migration) {
            case HISTORICAL -> 1;
            case MARKET_IMPLIED -> curves.pace();
            case NONE -> 0;
        };
        return migration == Migration.HISTORICAL && horizon == Horizon.ONE_YEAR
                ? Arrays.copyOfRange(matrix, origin * MigrationMatrix.STATES, (origin + 1) * MigrationMatrix.STATES)
                : spectrum.transitions(origin, pace * horizon.years());
    }

    @Override
    public SpreadProjection projection(ProjectionGrid grid) {
        BadInputException.require(
                grid.measure() == Measure.REAL_WORLD,
                "credit.model inter-rating has real-world scenarios only; use markov-clock for risk-neutral ones");
        return () -> new ProjectedPaths(grid.tenors());
    }

    private final class ProjectedPaths implements SpreadProjection.Paths {
        private final GapPaths paths = new GapPaths(factors, logs, levelExposures);
        private final List<Double> tenors;
        private final float[][][] forwards = new float[Rating.SCALE.size()][][];
        private final float[] exponents = new float[Drivers.PATHS];

        ProjectedPaths(List<Double> tenors) {
            this.tenors = tenors;
        }

        @Override
        public void advance(Drivers drivers) {
            paths.advance(drivers, 0, 1);
            paths.advance(drivers, 1, Drivers.STEPS);
            Arrays.fill(forwards, null);
        }

        @Override
        public void spreads(Rating rating, int tenor, double[] spreads) {
            if (forwards[rating.index()] == null) {
                forwards[rating.index()] = forwardChanges(rating, paths.moves());
            }
            double years = tenors.get(tenor);
            integrate(forwards[rating.index()], years, exponents);
            double today = spread(rating, years);
            Arrays.setAll(spreads, path -> today + exponents[path] / years);
        }
    }

    /** By period and path, the change in a rating's forward spread. */
    private float[][] forwardChanges(Rating rating, float[][] moves) {
        float[][] forwards = new float[curves.periods()][moves[0].length];
        float[] growth = new float[moves[0].length];
        for (int gap = 0; gap < logs.length; gap++) {
            float exposure = (float) curves.exposure(rating.index(), gap);
            if (exposure > 0) {
                Arrays.fill(growth, 0);
                for (int k = 0; k < factors.count(); k++) {
                    Floats.addScaled((float) factors.shapes()[k][gap], moves[k], growth);
                }
                Floats.expm1(1, growth, growth);
                Floats.addScaled(exposure, growth, forwards[gap % forwards.length]);
            }
        }
        return forwards;
    }

    /** The change in the zero spread, times the tenor. */
    private void integrate(float[][] forwards, double tenor, float[] exponents) {
        Arrays.fill(exponents, 0);
        for (int period = 0; period < forwards.length && curves.years(period, tenor) > 0; period++) {
            Floats.addScaled((float) curves.years(period, tenor), forwards[period], exponents);
        }
    }

    private static void copy(float[][] from, float[][] to) {
        for (int k = 0; k < from.length; k++) {
            System.arraycopy(from[k], 0, to[k], 0, Drivers.PATHS);
        }
    }
}
