package dev.headroom.app.models;

import dev.headroom.quant.dependence.CorrelationMatrix;
import dev.headroom.quant.dependence.Dependence;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.models.levels.LevelDynamics;
import dev.headroom.quant.models.levels.LevelFactor;
import dev.headroom.quant.models.levels.LevelRecipe;
import dev.headroom.quant.models.levels.LevelSettings;
import dev.headroom.quant.scenario.WholeMarket;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code calibrate} says of the factors beyond one market's rates and credit, and of how all move together. */
final class FactorReport {
    /** Beyond this many factors, a matrix is too wide to read. */
    private static final int WIDEST_MATRIX = 16;

    private final List<LevelRow> levels = new ArrayList<>();
    private final List<OtherFit> others = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Matrix dependence;

    /** The volatility and the drift are those of the log level over the coming year. */
    public record LevelRow(
            FactorId factor,
            @Nullable LocalDate date,
            double level,
            long observations,
            double volatility,
            double drift) {}

    public record OtherFit(FactorId factor, @Nullable LocalDate date, ModelFit fit) {}

    public record Matrix(List<FactorId> factors, List<List<Double>> matrix) {}

    /** With a reporting currency, the matrix is that of a scenario file; without one, it is of the series as quoted. */
    FactorReport(WholeMarket whole, Optional<String> home, Settings settings) {
        SortedMap<FactorId, FactorFit> quoted = whole.quoted();
        SortedMap<FactorId, FactorFit> fits = new TreeMap<>();
        List<FactorId> joint =
                home.map(currency -> whole.scope(currency).factors()).orElse(List.copyOf(quoted.keySet()));
        Stream.concat(quoted.keySet().stream(), joint.stream())
                .distinct()
                .forEach(factor -> FactorModel.of(factor)
                        .resolve(factor, quoted, settings)
                        .ifPresent(fit -> fits.put(factor, fit)));
        fits.values().stream()
                .filter(fit -> home.filter(currency -> Scope.ofMarket(currency).contains(fit.factor()))
                        .isEmpty())
                .forEach(this::add);
        LevelSettings own = settings.section(LevelSettings.class);
        Stream.concat(
                        own.overrides().stream().map(LevelSettings.Given::factor),
                        own.breaks().stream().map(LevelSettings.Break::factor))
                .filter(factor ->
                        !fits.containsKey(factor) && !fits.containsKey(FactorId.fx(factor.name(), factor.currency())))
                .forEach(factor ->
                        warnings.add("The settings under levels name " + factor + ", which is not in the files"));

        List<FactorFit> moving = fits.values().stream()
                .filter(fit -> joint.contains(fit.factor()) && fit.fit().isAvailable())
                .toList();
        List<FactorId> factors = moving.stream().map(FactorFit::factor).toList();
        Dependence estimated = Dependence.of(moving, settings);
        warnings.addAll(estimated.warnings());
        dependence = new Matrix(
                factors,
                Arrays.stream(CorrelationMatrix.of(factors, estimated.correlations()))
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
    }

    private void add(FactorFit fit) {
        if (!fit.fit().isAvailable()) {
            warnings.add(
                    fit.factor() + " is not calibrated: " + fit.fit().warnings().get(0));
            return;
        }
        warnings.addAll(fit.warnings());
        warnings.addAll(fit.fit().warnings());
        if (FactorModel.of(fit.factor()) instanceof LevelFactor) {
            LevelDynamics law = LevelDynamics.of(fit.fit());
            levels.add(new LevelRow(
                    fit.factor(),
                    fit.date(),
                    fit.level(),
                    (long) fit.fit().fit().number(LevelRecipe.OBSERVATIONS),
                    law.volatility(),
                    law.drift()));
        } else {
            others.add(new OtherFit(fit.factor(), fit.date(), fit.fit()));
        }
    }

    boolean isEmpty() {
        return levels.isEmpty() && others.isEmpty();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Map<String, Object> fields() {
        return new TreeMap<>(Map.of("levels", levels, "otherFits", others, "dependence", dependence));
    }

    /** The paragraphs for a person. */
    List<String> text() {
        List<String> text = new ArrayList<>();
        others.forEach(other -> text.add(
                FitText.of(other.factor() + (other.date() == null ? "" : " on " + other.date()), other.fit())));
        String name = "  %-"
                + Stream.concat(levels.stream().map(LevelRow::factor), dependence.factors().stream())
                        .mapToInt(factor -> factor.toString().length())
                        .reduce(6, Math::max)
                + "s";
        if (!levels.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of(
                    "Levels, with the volatility and drift of the coming year",
                    String.format(
                            Locale.ROOT,
                            name + "%12s%14s%14s%12s%8s",
                            "factor",
                            "date",
                            "level",
                            "observations",
                            "volatility",
                            "drift")));
            levels.forEach(row -> lines.add(String.format(
                    Locale.ROOT,
                    name + "%12s%14.6g%14d%11.1f%%%7.1f%%",
                    row.factor(),
                    row.date(),
                    row.level(),
                    row.observations(),
                    100 * row.volatility(),
                    100 * row.drift())));
            text.add(String.join("\n", lines));
        }
        int size = dependence.factors().size();
        if (!isEmpty() && size > 1) {
            text.add(size > WIDEST_MATRIX ? "Correlations: " + size + " factors; see --json" : matrix(name));
        }
        return text;
    }

    private String matrix(String name) {
        StringBuilder table = new StringBuilder("Correlations, with the columns in the order of the rows");
        for (int i = 0; i < dependence.factors().size(); i++) {
            table.append('\n')
                    .append(String.format(
                            Locale.ROOT, name, dependence.factors().get(i)));
            dependence
                    .matrix()
                    .get(i)
                    .subList(0, i + 1)
                    .forEach(value -> table.append(String.format(Locale.ROOT, "%6.2f", value)));
        }
        return table.toString();
    }
}
