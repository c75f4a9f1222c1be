package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.Labels;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditSettings.Migration;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadProjection;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Real-world scenarios of the intensity λ and the clock ∫λ dt, from today's filtered intensity.
 *
 * <p>Spreads follow the intensity at the horizon. Ratings move by exp(Λ (clock + c t) / pace). The constant c
 * is the liquidity spread in units of intensity, so that defaults follow the whole spread. The pace is the mean filtered
 * intensity plus c for historical migration, and one for market-implied.
 */
final class ClockDynamics implements CreditDynamics {
    private static final int INTENSITY = 0;
    private static final int CLOCK = 1;

    /** Deviations above the expected intensity that the tables cover. */
    private static final double COVERED = 10;

    /** The tenor, in years, at which the worst quoted rating's liquidity spread is turned into an intensity. */
    private static final double REFERENCE_TENOR = 5;

    /** A history whose intensity was always near zero must not make ratings move more than this much faster. */
    private static final double FASTEST_MIGRATION = 10;

    /**
     * Historical migration is expected to run at up to this many times the matrix's speed when spreads are wide, and at no
     * less than that speed when they are tight. The credit cycle supplies the rest of a bad year.
     */
    private static final double CRISIS_MIGRATION = 2;

    private final ClockParameters parameters;
    private final Spectrum spectrum;

    private final Migration migration;
    private final double intensity;
    private final double meanIntensity;
    private final double liquidityIntensity;
    private final double pace;

    private final Map<Origin, ChebyshevTable> migrations = new ConcurrentHashMap<>();

    private record Origin(Horizon horizon, Rating rating) {}

    ClockDynamics(ModelFit fit) {
        parameters = ClockParameters.from(fit.parameters());
        spectrum = RatingGenerator.ofFlattened(fit.parameters().vector("generator"))
                .spectrum();

        migration = Labels.parse(Migration.class, fit.parameters().label("migration"));
        intensity = fit.state().number("intensity");
        meanIntensity = fit.state().number("meanIntensity");
        int worst = Rating.valueOf(fit.parameters().label("worstQuotedRating")).index();
        double slope = new TenorPricer(spectrum, parameters, REFERENCE_TENOR)
                .at(meanIntensity)
                .slope(worst);
        liquidityIntensity = slope > 0 ? parameters.liquidity()[worst] / slope : 0;
        double slowest = (parameters.process().expected(intensity, 0.5) + liquidityIntensity) / FASTEST_MIGRATION;
        pace = migration == Migration.HISTORICAL ? Math.max(slowest, meanIntensity + liquidityIntensity) : 1;
    }

    static NamedValues state(double intensity, double meanIntensity) {
        return NamedValues.EMPTY.with("intensity", intensity).with("meanIntensity", meanIntensity);
    }

    @Override
    public List<String> factors() {
        return List.of("intensity", "clock");
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        ClockPaths paths = new ClockPaths(parameters.process(), intensity);
        paths.advance(drivers, 0, 1);
        store(paths, oneMonth);
        paths.advance(drivers, 1, Drivers.STEPS);
        store(paths, oneYear);
    }

    @Override
    public SpreadProjection projection(ProjectionGrid grid) {
        return new ClockProjection(spectrum, parameters, intensity, grid);
    }

    @Override
    public double spread(Rating rating, double tenorYears) {
        return new TenorPricer(spectrum, parameters, tenorYears).at(intensity).spread(rating.index());
    }

    @Override
    public double usualSpread(Rating rating, double tenorYears) {
        return new TenorPricer(spectrum, parameters, tenorYears)
                .at(meanIntensity)
                .spread(rating.index());
    }

    @Override
    public double recovery(Rating rating) {
        return parameters.recovery();
    }

    @Override
    public SpreadMoves spreadMoves(double[] tenors) {
        double[] years = tenors.clone();
        TenorPricer[] pricers = Arrays.stream(years)
                .mapToObj(tenor -> new TenorPricer(spectrum, parameters, tenor))
                .toArray(TenorPricer[]::new);
        Map<Rating, ChebyshevTable> prepared = new ConcurrentHashMap<>();
        return (rating, factors, ratios) -> prepared.computeIfAbsent(
                        rating, r -> priceRatios(r.index(), years, pricers))
                .fill(factors[INTENSITY], ratios);
    }

    @Override
    public void transitions(Horizon horizon, Rating from, float[][] factors, float[][] probabilities) {
        int paths = factors[CLOCK].length;
        if (migration == Migration.NONE) {
            for (int to = 0; to < MigrationMatrix.STATES; to++) {
                Arrays.fill(probabilities[to], 0, paths, to == from.index() ? 1 : 0);
            }
            return;
        }
        migrations.computeIfAbsent(new Origin(horizon, from), this::migrations).fill(factors[CLOCK], probabilities);
        for (int to = 0; to < MigrationMatrix.STATES; to++) {
            float[] row = probabilities[to];
            for (int path = 0; path < paths; path++) {
                row[path] = Math.max(0f, row[path]);
            }
        }
    }

    @Override
    public double[] expectedTransitions(Horizon horizon, Rating from) {
        double years = horizon.years();
        double speed = switch (migration) {
            case HISTORICAL -> Math.min(Math.max((intensity + liquidityIntensity) / pace, 1), CRISIS_MIGRATION);
            case MARKET_IMPLIED -> parameters.process().expected(intensity, years / 2) + liquidityIntensity;
            case NONE -> 0;
        };
        return spectrum.transitions(from.index(), speed * years);
    }

    /** One rating's price ratios by tenor, as a table in the intensity. */
    private ChebyshevTable priceRatios(int rating, double[] years, TenorPricer[] pricers) {
        double[] today = new double[years.length];
        Arrays.setAll(today, i -> pricers[i].at(intensity).price(rating));
        return new ChebyshevTable(highestIntensity(1), level -> {
            double[] ratios = new double[years.length];
            Arrays.setAll(ratios, i -> years[i] > 0 ? pricers[i].at(level).price(rating) / today[i] : 1);
            return ratios;
        });
    }

    private ChebyshevTable migrations(Origin origin) {
        double years = origin.horizon().years();
        return new ChebyshevTable(
                years * highestIntensity(years),
                clock -> spectrum.transitions(origin.rating().index(), (clock + liquidityIntensity * years) / pace));
    }

    private double highestIntensity(double years) {
        CirProcess process = parameters.process();
        return Math.max(intensity, process.expected(intensity, years))
                + COVERED * Math.sqrt(process.variance(intensity, years));
    }

    private static void store(ClockPaths paths, float[][] factors) {
        for (int path = 0; path < Drivers.PATHS; path++) {
            factors[INTENSITY][path] = (float) paths.intensity(path);
            factors[CLOCK][path] = (float) paths.clock(path);
        }
    }
}
