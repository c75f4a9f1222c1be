package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The correlations of a run's factors, which make a valid matrix.
 *
 * <pre>ρ = prior + (estimate − prior) × n / (n + dependence.priorMonths)</pre>
 *
 * <p>Each pair is estimated on the n months that its histories share. A pair that the user or a model sets is taken as
 * it is. Only the run's own factors enter the repair, so other markets cannot move a digit.
 */
public record Dependence(List<Correlation> correlations, List<String> warnings) {
    private static final double NOTABLE_REPAIR = 0.05;

    public static Dependence of(List<FactorFit> fits, Settings settings) {
        DependenceSettings own = settings.section(DependenceSettings.class);
        List<Correlation> set = Stream.concat(
                        own.given().stream(), fits.stream().flatMap(fit -> fit.correlations().stream()))
                .toList();
        Map<FactorId, QuarterlyChanges> changes = new HashMap<>();
        Function<FactorFit, QuarterlyChanges> changesOf =
                fit -> changes.computeIfAbsent(fit.factor(), key -> new QuarterlyChanges(fit));
        int size = fits.size();
        double[][] wanted = new double[size][size];
        boolean[][] held = new boolean[size][size];
        for (int i = 0; i < size; i++) {
            wanted[i][i] = 1;
            held[i][i] = true;
            for (int j = 0; j < i; j++) {
                FactorFit one = fits.get(i);
                FactorFit other = fits.get(j);
                OptionalDouble given = Correlation.find(set, one.factor(), other.factor());
                wanted[i][j] = given.orElseGet(() -> {
                    QuarterlyChanges.Estimate seen = changesOf.apply(one).with(changesOf.apply(other));
                    return PriorCorrelation.of(one.factor(), other.factor())
                            .updated(seen.correlation(), seen.months() / (double) (seen.months() + own.priorMonths()));
                });
                wanted[j][i] = wanted[i][j];
                held[i][j] = given.isPresent();
                held[j][i] = held[i][j];
            }
        }
        return listed(fits, CorrelationMatrix.repaired(wanted, held), own.given());
    }

    private static Dependence listed(List<FactorFit> fits, double[][] matrix, List<Correlation> given) {
        List<Correlation> correlations = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            for (int j = i + 1; j < fits.size(); j++) {
                Correlation pair =
                        new Correlation(fits.get(i).factor(), fits.get(j).factor(), matrix[i][j]);
                correlations.add(pair);
                double asked =
                        Correlation.find(given, pair.first(), pair.second()).orElse(pair.value());
                if (Math.abs(asked - pair.value()) > NOTABLE_REPAIR) {
                    warnings.add(String.format(
                            Locale.ROOT,
                            "The correlation of %s with %s is %.2f, not the %.2f of dependence.correlations: no valid matrix has all the given values",
                            pair.first(),
                            pair.second(),
                            pair.value(),
                            asked));
                }
            }
        }
        return new Dependence(correlations, warnings);
    }
}
