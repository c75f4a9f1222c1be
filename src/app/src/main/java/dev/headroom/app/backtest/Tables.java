package dev.headroom.app.backtest;

import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.Method;
import dev.headroom.quant.backtest.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A backtest's scores as rows of text, each table under its header, for the console and the report. */
public final class Tables {
    private Tables() {}

    /** Every comparison's summary, in columns. */
    public static String summaryText(List<Forecast> forecasts) {
        List<String> lines = new ArrayList<>();
        for (Comparison comparison : Comparison.of(forecasts)) {
            lines.add(title(comparison));
            for (List<String> row : summary(comparison)) {
                lines.add(String.format(Locale.ROOT, "  %-28s%10s%8s%8s%18s", row.toArray()));
            }
            lines.add("");
        }
        lines.add("Each side should be breached 0.5% of the time. The lower the pinball loss, the better.");
        return String.join("\n", lines);
    }

    static String title(Comparison comparison) {
        return (comparison.horizonMonths() == 1 ? "One month: " : "One year: ") + comparison.group();
    }

    static List<List<String>> summary(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Method",
                "Forecasts",
                "Above",
                "Below",
                comparison.isLoss() ? "Pinball loss" : comparison.isLevel() ? "Pinball loss, %" : "Pinball loss, bp"));
        for (Method method : comparison.methods()) {
            Score score = comparison.score(method);
            rows.add(List.of(
                    method.toString(),
                    String.valueOf(score.forecasts()),
                    share(score.above(), score),
                    comparison.isLoss() ? "-" : share(score.below(), score),
                    String.format(
                            Locale.ROOT,
                            comparison.isLoss() ? "%,.0f" : comparison.isLevel() ? "%.3f" : "%.2f",
                            pinball(comparison, score))));
        }
        return rows;
    }

    /** One method's scores and tests for each series. */
    static List<List<String>> tests(Comparison comparison, Method method) {
        List<List<String>> rows = new ArrayList<>();
        List<String> header = new ArrayList<>(summary(comparison).get(0));
        header.set(0, "Series");
        header.addAll(List.of("Separate windows", "Breached", "Kupiec p", "Independence p", "Light"));
        rows.add(header);
        int place = List.copyOf(comparison.methods()).indexOf(method) + 1;
        comparison.bySeries().forEach((series, own) -> {
            List<String> row = new ArrayList<>(summary(own).get(place));
            row.set(0, name(own));
            row.addAll(own.coverage(method)
                    .map(tests -> List.of(
                            String.valueOf(tests.windows()),
                            String.valueOf(tests.breaches()),
                            String.format(Locale.ROOT, "%.3f", tests.kupiec()),
                            String.format(Locale.ROOT, "%.3f", tests.independence()),
                            tests.light().toString()))
                    .orElse(List.of("0", "-", "-", "-", "-")));
            rows.add(row);
        });
        return rows;
    }

    /** In basis points; for a level in percent of it, and for a portfolio in its currency. */
    static double pinball(Comparison comparison, Score score) {
        return (comparison.isLoss() ? 1 : comparison.isLevel() ? 100 : 1e4) * score.pinball();
    }

    static String name(Comparison ofOneSeries) {
        return ofOneSeries.isLoss()
                ? ofOneSeries.group()
                : ofOneSeries.all().get(0).series().toString();
    }

    private static String share(int count, Score score) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * count / score.forecasts());
    }
}
