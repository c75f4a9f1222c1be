package dev.headroom.app.backtest;

import com.google.errorprone.annotations.FormatMethod;
import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.ForecastSeries;
import dev.headroom.quant.backtest.Method;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The report's charts, as inline SVG. */
final class Charts {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 210;
    private static final int LEFT = 46;
    private static final int RIGHT = WIDTH - 14;
    private static final int TOP = 8;
    private static final int BOTTOM = HEIGHT - 22;
    private static final double[] LEVELS = {0.005, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.995};
    private static final double[] LOSS_LEVELS = {0.85, 0.95, 0.99, 0.995};
    private static final double[] LEVEL_TICKS = {0.005, 0.05, 0.5, 0.95, 0.995};
    /** Where a share of 0 or 1 is drawn. */
    private static final double EDGE = 0.001;

    private final StringBuilder svg = new StringBuilder();
    private final Range across;
    private final Range up;

    private record Range(double from, double to) {
        static Range of(DoubleStream values) {
            DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
            double margin = all.getMax() > all.getMin() ? 0.03 * (all.getMax() - all.getMin()) : 1;
            return new Range(all.getMin() - margin, all.getMax() + margin);
        }

        double share(double value) {
            return (value - from) / (to - from);
        }

        /** A few round numbers, no closer together than the least step. */
        double[] ticks(double leastStep) {
            double rough = Math.max((to - from) / 6, leastStep);
            double unit = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
            return DoubleStream.iterate(Math.ceil(from / step), i -> i * step <= to, i -> i + 1)
                    .map(i -> i * step)
                    .toArray();
        }
    }

    private Charts(Range across, Range up) {
        this.across = across;
        this.up = up;
    }

    /** How often outcomes fell below each forecast quantile, on log-odds axes so that the tails show. */
    static String calibration(Comparison comparison) {
        boolean loss = Tables.isLoss(comparison);
        Range range = new Range(logOdds(loss ? 0.5 : 0), logOdds(1));
        Charts chart = new Charts(range, range);
        for (double tick : LEVEL_TICKS) {
            if (logOdds(tick) >= range.from()) {
                chart.gridAcross(logOdds(tick), plain(100 * tick) + "%");
                chart.gridUp(logOdds(tick), plain(100 * tick) + "%");
            }
        }
        chart.add("<path class=\"ideal\" d=\"M%d %dL%d %d\"/>", LEFT, BOTTOM, RIGHT, TOP);
        for (double level : loss ? LOSS_LEVELS : LEVELS) {
            double share = comparison.shareBelow(level);
            String hint = String.format(Locale.ROOT, "%.1f%% below the %s%% quantile", 100 * share, plain(100 * level));
            chart.dot("point", logOdds(level), Math.max(logOdds(share), range.from()), hint);
        }
        return chart.figure("Calibration: the share of outcomes below a quantile (up) against its level (across)");
    }

    /** One series' bands and outcomes. */
    static String history(ForecastSeries series, List<Forecast> forecasts) {
        boolean loss = series.kind() == ForecastSeries.Kind.LOSS;
        double scale = loss ? 1 : 100;
        ToDoubleFunction<Forecast> high =
                forecast -> scale * forecast.band(Method.MODEL).high();
        ToDoubleFunction<Forecast> low =
                forecast -> loss ? 0 : scale * forecast.band(Method.MODEL).low();
        ToDoubleFunction<Forecast> outcome = forecast -> scale * forecast.realised();
        Charts chart = new Charts(
                Range.of(forecasts.stream().mapToDouble(Charts::year)),
                Range.of(forecasts.stream()
                        .flatMapToDouble(forecast -> DoubleStream.of(
                                high.applyAsDouble(forecast),
                                low.applyAsDouble(forecast),
                                outcome.applyAsDouble(forecast)))));
        for (double tick : chart.across.ticks(1)) {
            chart.gridAcross(tick, plain(tick));
        }
        for (double tick : chart.up.ticks(0.001)) {
            chart.gridUp(tick, loss ? amount(tick) : plain(tick) + "%");
        }
        List<Forecast> backwards = forecasts.stream()
                .sorted((a, b) -> b.date().compareTo(a.date()))
                .toList();
        chart.add(
                "<polygon class=\"band\" points=\"%s %s\"/>",
                chart.points(forecasts, high), chart.points(backwards, low));
        chart.add("<polyline class=\"outcome\" points=\"%s\"/>", chart.points(forecasts, outcome));
        for (Forecast forecast : forecasts) {
            if (forecast.band(Method.MODEL).isBreachedBy(forecast.realised())) {
                chart.dot("breach", year(forecast), outcome.applyAsDouble(forecast), "Forecast of " + forecast.date());
            }
        }
        return chart.figure(series.toString());
    }

    private static double year(Forecast forecast) {
        return forecast.date().getYear()
                + (double) forecast.date().getDayOfYear() / forecast.date().lengthOfYear();
    }

    private static double logOdds(double share) {
        double inside = Math.max(EDGE, Math.min(1 - EDGE, share));
        return Math.log(inside / (1 - inside));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String amount(double value) {
        int thousands = (int) Math.min(Math.log10(Math.max(Math.abs(value), 1)) / 3, 3);
        return plain(value / Math.pow(1000, thousands))
                + List.of("", "k", "m", "bn").get(thousands);
    }

    private double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }

    private String points(List<Forecast> forecasts, ToDoubleFunction<Forecast> value) {
        return forecasts.stream()
                .map(forecast ->
                        String.format(Locale.ROOT, "%.1f,%.1f", x(year(forecast)), y(value.applyAsDouble(forecast))))
                .collect(Collectors.joining(" "));
    }

    private void gridAcross(double value, String label) {
        add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x(value), TOP, BOTTOM);
        add("<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>", x(value), HEIGHT - 7, label);
    }

    private void gridUp(double value, String label) {
        add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y(value), RIGHT);
        add("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>", LEFT - 5, y(value) + 4, label);
    }

    private void dot(String style, double acrossValue, double upValue, String hint) {
        add(
                "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"3\"><title>%s</title></circle>",
                style, x(acrossValue), y(upValue), hint);
    }

    @FormatMethod
    private void add(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments));
    }

    private String figure(String caption) {
        return "<figure><figcaption>" + caption + "</figcaption><svg role=\"img\" aria-label=\"" + caption
                + "\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\">" + svg + "</svg></figure>\n";
    }
}
