package dev.headroom.app.backtest;

import dev.headroom.ingest.MarketTables;
import dev.headroom.quant.backtest.Backtest;
import dev.headroom.quant.backtest.Band;
import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.Method;
import dev.headroom.quant.backtest.Score;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The files of a backtest. */
public final class BacktestFiles {
    private static final MathContext LEVEL_DIGITS = new MathContext(12);

    private final Path directory;

    /** The directory must exist. */
    public BacktestFiles(Path directory) {
        this.directory = directory;
    }

    /** Writes the files, and returns their names. */
    public List<String> write(Backtest.Result result, String subject, Settings settings) {
        List<Forecast> forecasts = result.forecasts();
        List<String> names = new ArrayList<>();
        List<Forecast> ofCurves = forecasts.stream()
                .filter(forecast -> !forecast.series().isLevel())
                .toList();
        boolean severalMarkets = ofCurves.stream()
                        .map(forecast -> forecast.series().factor().currency())
                        .distinct()
                        .count()
                > 1;
        names.add(write("forecasts.csv", forecasts(ofCurves, severalMarkets)));
        if (forecasts.stream().anyMatch(Forecast::isLevel)) {
            names.add(write("level-forecasts.csv", levels(forecasts)));
        }
        if (forecasts.stream().anyMatch(Forecast::isLoss)) {
            names.add(write("losses.csv", losses(forecasts)));
        }
        names.add(write("scores.csv", scores(forecasts, severalMarkets)));
        names.add(write("report.html", Report.html(result, subject, settings)));
        return names;
    }

    /** A last column tells the curves of several markets apart. */
    private static String forecasts(List<Forecast> forecasts, boolean withCurrency) {
        StringBuilder csv = new StringBuilder(
                        "date,horizon_months,curve,tenor,current_pct,q005_pct,q995_pct,realised_pct")
                .append(withCurrency ? ",currency\n" : "\n");
        for (Forecast forecast : forecasts) {
            ForecastSeries series = forecast.series();
            List<Object> cells = new ArrayList<>(List.of(
                    forecast.date(),
                    forecast.horizonMonths(),
                    String.valueOf(series.curve()),
                    String.valueOf(series.tenor())));
            values(forecast).forEach(value -> cells.add(100 * value));
            if (withCurrency) {
                cells.add(series.factor().currency());
            }
            csv.append(row(cells.toArray()));
        }
        return csv.toString();
    }

    private static String levels(List<Forecast> forecasts) {
        StringBuilder csv = new StringBuilder("date,horizon_months,currency,series,kind,current,q005,q995,realised\n");
        for (Forecast forecast : forecasts) {
            if (forecast.isLevel()) {
                FactorId factor = forecast.series().factor();
                List<Object> cells = new ArrayList<>(List.of(
                        forecast.date(), forecast.horizonMonths(), factor.currency(), factor.name(), factor.kind()));
                values(forecast)
                        .forEach(level -> cells.add(new BigDecimal(level)
                                .round(LEVEL_DIGITS)
                                .stripTrailingZeros()
                                .toPlainString()));
                csv.append(row(cells.toArray()));
            }
        }
        return csv.toString();
    }

    private static DoubleStream values(Forecast forecast) {
        Band band = forecast.band(Method.MODEL);
        return DoubleStream.of(forecast.current(), band.low(), band.high(), forecast.realised());
    }

    private static String losses(List<Forecast> forecasts) {
        StringBuilder csv = new StringBuilder(
                "date,horizon_months,value,var_995,standard_formula,standard_formula_2027,historical_simulation,realised_loss\n");
        for (Forecast forecast : forecasts) {
            if (forecast.isLoss()) {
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

    private static String scores(List<Forecast> forecasts, boolean withCurrency) {
        StringBuilder csv = new StringBuilder(
                        "horizon_months,curve,tenor,method,forecasts,above,below,pinball,windows,breaches,kupiec_p,independence_p,light")
                .append(withCurrency ? ",currency\n" : "\n");
        for (Comparison comparison : Comparison.of(forecasts)) {
            comparison.bySeries().forEach((series, own) -> {
                for (Method method : own.methods()) {
                    Score score = own.score(method);
                    List<Object> cells = new ArrayList<>(List.of(
                            own.horizonMonths(),
                            Objects.toString(series.curve(), own.isLoss() ? "portfolio" : series.toString()),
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
                    if (withCurrency) {
                        cells.add(series.factor().currency());
                    }
                    csv.append(row(cells.toArray()));
                }
            });
        }
        return csv.toString();
    }

    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.6f", number)
                        : MarketTables.cell(cell.toString()))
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
