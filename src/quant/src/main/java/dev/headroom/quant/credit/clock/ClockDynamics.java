package dev.headroom.quant.credit.clock;

import dev.headroom.quant.Labels;
import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.credit.CreditSettings.Migration;
import dev.headroom.quant.credit.MigrationMatrix;
import dev.headroom.quant.credit.RatingGenerator;
import dev.headroom.quant.credit.Spectrum;
import dev.headroom.quant.filtering.CirProcess;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.model.Drivers;
import dev.headroom.quant.model.Horizon;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.model.NamedValues;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Real-world scenarios of the intensity λ and the clock ∫λ dt, from today's filtered intensity.
 *
 * <p>Spreads follow the intensity at the horizon. Ratings move by exp(Λ clock / pace), where the pace is the mean
 * filtered intensity for historical migration and one for market-implied.
 */
final class ClockDynamics implements CreditDynamics {
    private static final int INTENSITY = 0;
    private static final int CLOCK = 1;

    /** Deviations above the expected intensity that the tables cover. */
    private static final double COVERED = 10;

    private final ClockParameters parameters;
    private final Spectrum spectrum;
    private final Migration migration;
    private final double intensity;
    private final double pace;
    private final IntensityStep step;
    private final Map<Origin, ChebyshevTable> migrations = new ConcurrentHashMap<>();

    private record Origin(Horizon horizon, Rating rating) {}

    ClockDynamics(ModelFit fit) {
        parameters = ClockParameters.from(fit.parameters());
        spectrum = RatingGenerator.ofFlattened(fit.parameters().vector("generator"))
                .spectrum();
        migration = Labels.parse(Migration.class, fit.parameters().label("migration"));
        intensity = fit.state().number("intensity");
        pace = migration == Migration.HISTORICAL ? fit.state().number("meanIntensity") : 1;
        step = new IntensityStep(parameters.process(), 1.0 / Drivers.STEPS);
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
        double[] intensities = new double[Drivers.PATHS];
        double[] clocks = new double[Drivers.PATHS];
        Arrays.fill(intensities, intensity);
        for (int month = 0; month < Drivers.STEPS; month++) {
            step.advance(intensities, clocks, drivers.lead(month));
            if (month == 0) {
                store(intensities, clocks, oneMonth);
            }
        }
        store(intensities, clocks, oneYear);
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
        Map<Rating, ChebyshevTable> tables = new ConcurrentHashMap<>();
        return (rating, factors, ratios) -> tables.computeIfAbsent(rating, r -> priceRatios(r.index(), years, pricers))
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

    private ChebyshevTable priceRatios(int rating, double[] years, TenorPricer[] pricers) {
        double[] today = Arrays.stream(pricers)
                .mapToDouble(pricer -> pricer.at(intensity).price(rating))
                .toArray();
        return new ChebyshevTable(highestIntensity(1), level -> {
            double[] ratios = new double[years.length];
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] = years[i] > 0 ? pricers[i].at(level).price(rating) / today[i] : 1;
            }
            return ratios;
        });
    }

    private ChebyshevTable migrations(Origin origin) {
        double years = origin.horizon().years();
        return new ChebyshevTable(
                years * highestIntensity(years),
                clock -> spectrum.transitions(origin.rating().index(), clock / pace));
    }

    private double highestIntensity(double years) {
        CirProcess process = parameters.process();
        return Math.max(intensity, process.expected(intensity, years))
                + COVERED * Math.sqrt(process.variance(intensity, years));
    }

    private static void store(double[] intensities, double[] clocks, float[][] factors) {
        for (int path = 0; path < intensities.length; path++) {
            factors[INTENSITY][path] = (float) intensities[path];
            factors[CLOCK][path] = (float) clocks[path];
        }
    }
}
