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
import dev.headroom.quant.models.credit.Discounting;
import dev.headroom.quant.models.credit.MigrationMatrix;
import dev.headroom.quant.models.credit.RatingGenerator;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.models.credit.SpreadProjection;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Real-world scenarios of the intensity λ, the clock ∫λ dt, the {@link Widening} e^w - 1 and the
 * {@link ResidualRisk}, from today's filtered intensity.
 *
 * <p>Spreads follow the intensity at the horizon. Ratings move by exp(Λ (clock + c t) / pace). The constant c
 * is the liquidity spread in units of intensity, so that defaults follow the whole spread. The pace is the mean filtered
 * intensity plus c for historical migration, and one for market-implied.
 */
final class ClockDynamics implements CreditDynamics {
    private static final int INTENSITY = 0;
    private static final int CLOCK = 1;
    private static final int WIDENING = 2;
    private static final int RESIDUAL = 3;

    /** Deviations above the expected intensity that the tables cover. */
    private static final double COVERED = 10;

    /** The tenor, in years, at which the worst quoted rating's liquidity spread is turned into an intensity. */
    private static final double REFERENCE_TENOR = 5;

    /** A history whose intensity was always near zero must not make ratings move more than this much faster. */
    private static final double FASTEST_MIGRATION = 10;

    private final ClockParameters parameters;
    private final Spectrum spectrum;
    private final Widening widening;
    private final ResidualRisk residual;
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
        widening = Widening.from(fit.parameters());
        residual = ResidualRisk.from(fit.parameters());
        migration = Labels.parse(Migration.class, fit.parameters().label("migration"));
        intensity = fit.state().number("intensity");
        meanIntensity = fit.state().number("meanIntensity");
        int worst = widening.worstRating().index();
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
        return List.of("intensity", "clock", "widening", "residual");
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        ClockPaths paths = new ClockPaths(parameters.process(), widening, intensity);
        paths.advance(drivers, 0, 1);
        store(paths, oneMonth);
        paths.advance(drivers, 1, Drivers.STEPS);
        store(paths, oneYear);
        Normals.fill(drivers.random(), oneYear[RESIDUAL]);
        Floats.scale((float) residual.oneMonth(), oneYear[RESIDUAL], oneMonth[RESIDUAL]);
        Floats.scale((float) residual.oneYear(), oneYear[RESIDUAL], oneYear[RESIDUAL]);
    }

    @Override
    public SpreadProjection projection(ProjectionGrid grid) {
        return new ClockProjection(spectrum, parameters, widening, intensity, meanIntensity, grid);
    }

    @Override
    public double spread(Rating rating, double tenorYears) {
        return new TenorPricer(spectrum, parameters, tenorYears).at(intensity).spread(rating.index());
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
        Map<Rating, RatingMoves> prepared = new ConcurrentHashMap<>();
        return (rating, factors, ratios) -> prepared.computeIfAbsent(
                        rating, r -> new RatingMoves(r.index(), years, pricers))
                .fill(factors, ratios);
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

    /** One rating's price ratios: a table in the intensity, times the discount for the widening and the residual. */
    private final class RatingMoves {
        private final ChebyshevTable table;
        private final double[] years;
        private final float[] riseYears;
        private final float[] fallYears;

        RatingMoves(int rating, double[] years, TenorPricer[] pricers) {
            this.years = years;
            double[] today = new double[years.length];
            riseYears = new float[years.length];
            fallYears = new float[years.length];
            int base = widening.baseRating(rating);
            for (int i = 0; i < years.length; i++) {
                today[i] = pricers[i].at(intensity).price(rating);
                riseYears[i] = (float) (pricers[i].at(meanIntensity).spread(base) * years[i]);
                fallYears[i] = (float) (pricers[i].at(0).spread(base) * years[i]);
            }
            table = new ChebyshevTable(highestIntensity(1), level -> {
                double[] ratios = new double[years.length];
                Arrays.setAll(ratios, i -> years[i] > 0 ? pricers[i].at(level).price(rating) / today[i] : 1);
                return ratios;
            });
        }

        void fill(float[][] factors, float[][] ratios) {
            table.fill(factors[INTENSITY], ratios);
            if (widening.volatility() > 0 || !residual.equals(ResidualRisk.NONE)) {
                float[] exponents = new float[factors[WIDENING].length];
                for (int i = 0; i < riseYears.length; i++) {
                    scale(factors[WIDENING], riseYears[i], fallYears[i], exponents);
                    Floats.addScaled((float) years[i], factors[RESIDUAL], exponents);
                    Discounting.discount(ratios[i], exponents);
                }
            }
        }

        /** Rises times one size and falls times the other, without a branch. */
        private static void scale(float[] changes, float rise, float fall, float[] scaled) {
            float even = (rise - fall) / 2;
            float odd = (rise + fall) / 2;
            for (int path = 0; path < scaled.length; path++) {
                scaled[path] = odd * changes[path] + even * Math.abs(changes[path]);
            }
        }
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
            factors[WIDENING][path] = (float) paths.widening(path);
        }
    }
}
