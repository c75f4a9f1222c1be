package dev.headroom.app.backtest;

import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the report's script draws. Each list of numbers runs along {@code x}. */
final class ChartData {
    private static final List<Double> LEVELS = List.of(0.005, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.995);
    private static final List<Double> LOSS_LEVELS = List.of(0.85, 0.95, 0.99, 0.995);
    private static final MathContext DRAWN_DIGITS = new MathContext(5);

    private ChartData() {}

    /** How often outcomes fell below each forecast quantile. */
    static Map<String, Object> calibration(Comparison comparison) {
        List<Double> levels = comparison.isLoss() ? LOSS_LEVELS : LEVELS;
        return new TreeMap<>(Map.of(
                "type",
                "calibration",
                "x",
                levels,
                "shares",
                levels.stream().map(comparison::shareBelow).toList()));
    }

    /** One series' bands and outcomes by epoch day: a rate in percent, a level's change in percent, or a loss. */
    static Map<String, Object> history(Comparison ofOneSeries) {
        List<Forecast> forecasts = ofOneSeries.all();
        return new TreeMap<>(Map.of(
                "type", ofOneSeries.isLoss() ? "amounts" : "percent",
                "x",
                        forecasts.stream()
                                .map(forecast -> forecast.date().toEpochDay())
                                .toList(),
                "low",
                        drawn(
                                forecasts,
                                forecast -> forecast.isLoss()
                                        ? 0
                                        : forecast.band(Method.MODEL).low()),
                "high", drawn(forecasts, forecast -> forecast.band(Method.MODEL).high()),
                "outcome", drawn(forecasts, Forecast::realised),
                "breaches",
                        IntStream.range(0, forecasts.size())
                                .filter(i -> forecasts
                                        .get(i)
                                        .band(Method.MODEL)
                                        .isBreachedBy(forecasts.get(i).realised()))
                                .boxed()
                                .toList()));
    }

    private static List<Double> drawn(List<Forecast> forecasts, ToDoubleFunction<Forecast> reader) {
        return forecasts.stream()
                .map(forecast -> {
                    double value = reader.applyAsDouble(forecast);
                    double shown = forecast.isLoss()
                            ? value
                            : 100 * (forecast.isLevel() ? value / forecast.current() - 1 : value);
                    return new BigDecimal(shown).round(DRAWN_DIGITS).doubleValue();
                })
                .toList();
    }
}
