package dev.headroom.quant.scenario;

import dev.headroom.quant.dependence.JointDrivers;
import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import dev.headroom.quant.factor.projection.ProjectionRequest;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Scenarios of all of a run's factors over many years, a block at a time. A block is a function of the parameters, the
 * request and its index.
 *
 * <p>Risk-neutral paths are under the reporting currency's measure. By Girsanov's theorem, a factor that is written in
 * another unit then has a lead shock with the mean −Σ ρ σ a year: the quanto term. The sum is over the levels that convert
 * its unit to the reporting currency, each with volatility σ and with correlation ρ to the factor.
 */
public final class ScenarioProjection {
    private final ProjectionRequest request;
    private final Map<FactorId, FactorProjection> factors = new LinkedHashMap<>();
    private final JointDrivers drivers;
    private final List<Correlation> correlations;
    private final Set<String> warnings = new LinkedHashSet<>();

    /**
     * A factor that could not be calibrated is left out with a warning.
     *
     * @throws BadInputException if that is the reporting currency's rates, or a model lacks the measure
     */
    public ScenarioProjection(ModelParameters parameters, ProjectionRequest request) {
        this.request = request;
        parameters.rates().required();
        Settings settings = parameters.typedSettings();
        List<FactorFit> fits = new ArrayList<>();
        for (FactorFit fit : parameters.fits()) {
            if (!fit.fit().isAvailable()) {
                warnings.add(
                        fit.factor() + " is left out: " + fit.fit().warnings().get(0));
            } else if (FactorModel.of(fit.factor()) instanceof ProjectedFactor) {
                fits.add(fit);
            }
        }
        // By currency; in each, rates and credit come first, then other curves, then levels.
        fits.sort(
                Comparator.comparing((FactorFit fit) -> !fit.factor().currency().equals(request.currency()))
                        .thenComparing(fit -> fit.factor().currency())
                        .thenComparing(fit -> !fit.factor().kind().equals(FactorId.RATES))
                        .thenComparing(fit -> !fit.factor().kind().equals(FactorId.CREDIT))
                        .thenComparing(fit -> fit.curve() == null)
                        .thenComparing(fit -> fit.spreads().isEmpty()));
        List<FactorId> ids = fits.stream().map(FactorFit::factor).toList();
        for (FactorFit fit : fits) {
            FactorProjection projection = ((ProjectedFactor) FactorModel.of(fit.factor()))
                    .projection(fit, request, Set.copyOf(ids), settings);
            factors.put(fit.factor(), projection);
            if (!projection.columns().isEmpty()) {
                Stream.of(fit.warnings(), fit.fit().warnings(), projection.warnings())
                        .forEach(warnings::addAll);
            }
        }
        correlations = parameters.allCorrelations();
        drivers = new JointDrivers(settings.seed(), parameters.currency(), ids, correlations);
        if (request.measure() == Measure.RISK_NEUTRAL) {
            warnOfMissingUnits();
        }
    }

    public List<FactorProjection.Column> columns() {
        return factors.values().stream()
                .flatMap(projection -> projection.columns().stream())
                .toList();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Room for one block, by year from today, column and path. */
    public double[][][] allocate() {
        return new double[request.years() + 1][columns().size()][Drivers.PATHS];
    }

    /** Fills one block. Its first real-world year draws on the random numbers of the same block of a plain run. */
    public void fill(int index, double[][][] block) {
        List<FactorId> ids = List.copyOf(factors.keySet());
        List<FactorProjection.Paths> paths =
                factors.values().stream().map(FactorProjection::start).toList();
        for (int year = 0; year <= request.years(); year++) {
            List<Drivers> drawn = year == 0 ? List.of() : drivers.of(index, year);
            for (int i = 0; i < drawn.size(); i++) {
                double drift = request.measure() == Measure.RISK_NEUTRAL ? quantoDrift(ids.get(i), year) : 0;
                paths.get(i).advance(drift == 0 ? drawn.get(i) : drawn.get(i).withDrift(drift));
            }
            // A currency without a curve takes the reporting one's, which comes first.
            Map<FactorId, double[]> known = new HashMap<>();
            Function<FactorId, double[]> deflators = curve -> known.computeIfAbsent(
                    curve,
                    key -> paths.get(Math.max(ids.indexOf(key), 0)).deflators().orElseThrow());
            int first = 0;
            for (int i = 0; i < paths.size(); i++) {
                int end = first + projection(ids.get(i)).columns().size();
                paths.get(i).read(deflators, Arrays.copyOfRange(block[year], first, end));
                first = end;
            }
        }
    }

    private double quantoDrift(FactorId factor, int year) {
        double drift = 0;
        for (FactorId level : conversions(factor)) {
            drift -= Correlation.find(correlations, factor, level).orElse(0)
                    * projection(level).unitPrice().orElseThrow().volatility().applyAsDouble(year);
        }
        return drift;
    }

    /** The levels that take a factor's unit towards the reporting currency; of several for one unit, the first. */
    private List<FactorId> conversions(FactorId factor) {
        FactorId account = projection(factor).account(factor);
        return factors.keySet().stream()
                .filter(level -> projection(level)
                        .unitPrice()
                        .filter(price -> price.account().equals(account))
                        .isPresent())
                .limit(1)
                .flatMap(level -> Stream.concat(Stream.of(level), conversions(level).stream()))
                .toList();
    }

    private void warnOfMissingUnits() {
        String home = request.currency();
        SortedSet<String> currencies = new TreeSet<>();
        factors.forEach((factor, projection) -> {
            currencies.add(factor.currency());
            projection
                    .unitPrice()
                    .ifPresent(price -> currencies.add(price.account().currency()));
        });
        List<String> withoutCurve = currencies.stream()
                .filter(currency -> !factors.containsKey(FactorId.rates(currency)))
                .toList();
        if (!withoutCurve.isEmpty()) {
            warnings.add("There is no risk-free curve for " + String.join(", ", withoutCurve) + ", so " + home
                    + "'s stands in for it in the risk-neutral drifts");
        }
        currencies.stream()
                .filter(currency -> !currency.equals(home) && !factors.containsKey(FactorId.fx(home, currency)))
                .forEach(currency -> warnings.add("There is no exchange rate of " + currency + " in " + home
                        + ", so the " + currency + " columns are risk-neutral in " + currency + " alone"));
    }

    private FactorProjection projection(FactorId factor) {
        return Objects.requireNonNull(factors.get(factor));
    }
}
