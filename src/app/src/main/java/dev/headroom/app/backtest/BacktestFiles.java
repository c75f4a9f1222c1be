package dev.headroom.app.backtest;

import dev.headroom.quant.backtest.Backtest;
import dev.headroom.quant.backtest.Band;
import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.ForecastSeries;
import dev.headroom.quant.backtest.Method;
import dev.headroom.quant.backtest.Score;
import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a backtest. */
public final class BacktestFiles {
    private final Path directory;

    /** The directory must exist. */
    public BacktestFiles(Path directory) {
        this.directory = directory;
    }

    /** Writes the files, and returns their names. */
    public List<String> write(Backtest.Result result, String subject, Settings settings) {
        List<Forecast> forecasts = result.forecasts();
        List<String> names = new ArrayList<>();
        names.add(write("forecasts.csv", forecasts(forecasts)));
        if (forecasts.stream().anyMatch(BacktestFiles::isLoss)) {
            names.add(write("losses.csv", losses(forecasts)));
        }
        names.add(write("scores.csv", scores(forecasts)));
        names.add(write("report.html", Report.html(result, subject, settings)));
        return names;
    }

    private static boolean isLoss(Forecast forecast) {
        return forecast.series().kind() == ForecastSeries.Kind.LOSS;
    }

    private static String forecasts(List<Forecast> forecasts) {
        StringBuilder csv =
                new StringBuilder("date,horizon_months,curve,tenor,current_pct,q005_pct,q995_pct,realised_pct\n");
        for (Forecast forecast : forecasts) {
            if (!isLoss(forecast)) {
                Band band = forecast.band(Method.MODEL);
                csv.append(row(
                        forecast.date(),
                        forecast.horizonMonths(),
                        String.valueOf(forecast.series().curve()),
                        String.valueOf(forecast.series().tenor()),
                        100 * forecast.current(),
                        100 * band.low(),
                        100 * band.high(),
                        100 * forecast.realised()));
            }
        }
        return csv.toString();
    }

    private static String losses(List<Forecast> forecasts) {
        StringBuilder csv = new StringBuilder(
                "date,horizon_months,value,var_995,standard_formula,standard_formula_2027,historical_simulation,realised_loss\n");
        for (Forecast forecast : forecasts) {
            if (isLoss(forecast)) {
                List<Object> cells =
                        new ArrayList<>(List.of(forecast.date(), forecast.horizonMonths(), forecast.current()));
                for (Method method : Method.values()) {
                    cells.add(
                            forecast.bands().containsKey(method)
                                    ? forecast.band(method).high()
                                    : "");
                }
                cells.add(forecast.realised());
                csv.append(row(cells.toArray()));
            }
        }
        return csv.toString();
    }

    private static String scores(List<Forecast> forecasts) {
        StringBuilder csv = new StringBuilder(
                "horizon_months,curve,tenor,method,forecasts,above,below,pinball,windows,breaches,kupiec_p,independence_p,light\n");
        for (Comparison comparison : Comparison.of(forecasts)) {
            comparison.bySeries().forEach((series, own) -> {
                for (Method method : own.methods()) {
                    Score score = own.score(method);
                    List<Object> cells = new ArrayList<>(List.of(
                            own.horizonMonths(),
                            Objects.toString(series.curve(), "portfolio"),
                            Objects.toString(series.tenor(), ""),
                            method,
                            score.forecasts(),
                            score.above(),
                            score.below(),
                            Tables.pinball(own, score)));
                    cells.addAll(own.coverage(method)
                            .map(tests -> List.<Object>of(
                                    tests.windows(),
                                    tests.breaches(),
                                    tests.kupiec(),
                                    tests.independence(),
                                    tests.light()))
                            .orElse(List.of(0, 0, "", "", "")));
                    csv.append(row(cells.toArray()));
                }
            });
        }
        return csv.toString();
    }

    /** No cell holds a user's text, so none needs quoting. */
    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.6f", number) : cell.toString())
                .collect(Collectors.joining(",", "", "\n"));
    }

    private String write(String name, String content) {
        try {
            Path draft = Files.writeString(directory.resolve(name + ".part"), content);
            Files.move(draft, directory.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
