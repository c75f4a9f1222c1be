package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.ForecastSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The methods side by side, for one group of series at one horizon.
 *
 * @param all every forecast of the model
 * @param shared those that every method made, on which alone they are scored
 */
public record Comparison(
        String group, int horizonMonths, Set<Method> methods, List<Forecast> all, List<Forecast> shared) {
    private static final List<Integer> LONGEST_FIRST = List.of(12, 1);

    /** A comparison for each group and horizon among forecasts that are in order of time. */
    public static List<Comparison> of(List<Forecast> forecasts) {
        List<Comparison> comparisons = new ArrayList<>();
        List<String> groups = forecasts.stream()
                .sorted(Comparator.comparing(Forecast::isLoss).thenComparing(Forecast::series))
                .map(forecast -> forecast.series().group())
                .distinct()
                .toList();
        for (String group : groups) {
            for (int months : LONGEST_FIRST) {
                List<Forecast> all = forecasts.stream()
                        .filter(forecast ->
                                forecast.series().group().equals(group) && forecast.horizonMonths() == months)
                        .toList();
                Set<Method> methods = EnumSet.noneOf(Method.class);
                all.forEach(forecast -> methods.addAll(forecast.bands().keySet()));
                List<Forecast> shared = all.stream()
                        .filter(forecast -> forecast.bands().size() == methods.size())
                        .toList();
                if (!all.isEmpty()) {
                    comparisons.add(new Comparison(group, months, methods, all, shared));
                }
            }
        }
        return comparisons;
    }

    /** The same comparison for each series that has a shared forecast. */
    public Map<ForecastSeries, Comparison> bySeries() {
        Map<ForecastSeries, List<Forecast>> every = all.stream().collect(Collectors.groupingBy(Forecast::series));
        Map<ForecastSeries, Comparison> split = new TreeMap<>();
        shared.stream()
                .collect(Collectors.groupingBy(Forecast::series))
                .forEach((series, own) -> split.put(
                        series, new Comparison(group, horizonMonths, methods, every.getOrDefault(series, own), own)));
        return split;
    }

    public boolean isLoss() {
        return all.get(0).isLoss();
    }

    public boolean isLevel() {
        return all.get(0).isLevel();
    }

    public Score score(Method method) {
        return Score.of(shared, method);
    }

    /** The tests of a single series, on every month or on every December; absent if it has no such window. */
    public Optional<Coverage> coverage(Method method) {
        List<Boolean> breached = shared.stream()
                .filter(forecast -> forecast.date().getMonthValue() % horizonMonths == 0)
                .map(forecast -> forecast.band(method).isBreachedBy(forecast.realised()))
                .toList();
        return breached.isEmpty()
                ? Optional.empty()
                : Optional.of(Coverage.of(breached, (isLoss() ? 1 : 2) * Band.TAIL));
    }

    /** The share of outcomes that did not exceed the model's quantile at this level. */
    public double shareBelow(double level) {
        return (double) all.stream()
                        .filter(forecast -> forecast.rank() <= level)
                        .count()
                / all.size();
    }
}
