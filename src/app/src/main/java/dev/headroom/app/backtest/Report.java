package dev.headroom.app.backtest;

import dev.headroom.dashboard.ChartLibrary;
import dev.headroom.quant.Program;
import dev.headroom.quant.backtest.Backtest;
import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.Method;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A backtest as one page that needs no other file. Its tables need no script. */
final class Report {
    private static final Set<String> LIGHTS = Set.of("green", "yellow", "red");

    private final StringBuilder body = new StringBuilder();

    private final List<Map<String, Object>> charts = new ArrayList<>();

    private Report() {}

    static String html(Backtest.Result result, String subject, Settings settings) {
        Report report = new Report();
        List<Forecast> forecasts = result.forecasts();
        report.element("h1", "Backtest of " + subject);
        if (!forecasts.isEmpty()) {
            report.element(
                    "p",
                    "Forecasts from the month-ends of " + forecasts.get(0).date() + " to "
                            + forecasts.get(forecasts.size() - 1).date()
                            + ", each made from the past alone. Each side of a"
                            + " band should be breached 0.5% of the time. The lower the pinball loss, the better.");
        }
        result.warnings().forEach(warning -> report.element("aside", warning));
        Comparison.of(forecasts).forEach(report::section);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Setting", "Value")));
        settings.flatten().forEach((key, value) -> rows.add(List.of(key, value)));
        report.folded("Settings of Headroom " + Program.VERSION, rows);
        String script = resource("report.js");
        // The body holds the user's names, so it goes in last.
        return resource("report.html")
                .replace("{{scripts}}", ChartLibrary.allowed(script))
                .replace("{{style}}", ChartLibrary.style())
                .replace("{{library}}", ChartLibrary.script())
                .replace("{{script}}", script)
                .replace("{{charts}}", Json.line(report.charts))
                .replace("<!-- report -->", report.body);
    }

    private void section(Comparison comparison) {
        body.append("<section>");
        element("h2", Tables.title(comparison));
        body.append("<div class=\"pair\"><div>");
        table(Tables.summary(comparison));
        body.append("</div>");
        chart(
                "Calibration: the share of outcomes below a quantile (up) against its level (across)",
                ChartData.calibration(comparison));
        body.append("</div>");
        element("h3", "Headroom, series by series");
        table(Tables.tests(comparison, Method.MODEL));
        for (Method method : comparison.methods()) {
            if (method != Method.MODEL) {
                folded("The same for " + method, Tables.tests(comparison, method));
            }
        }
        element(
                "h3",
                "Headroom's band and the outcome" + (comparison.isLevel() ? " as changes" : "")
                        + ", by date of forecast; breaches in red");
        body.append("<div class=\"charts\">");
        comparison.bySeries().forEach((series, own) -> chart(Tables.name(own), ChartData.history(own)));
        body.append("</div></section>\n");
    }

    private void chart(String caption, Map<String, Object> data) {
        body.append("<figure>");
        element("figcaption", caption);
        body.append("<div class=\"chart\" role=\"img\"></div></figure>\n");
        charts.add(data);
    }

    private void folded(String title, List<List<String>> rows) {
        body.append("<details>");
        element("summary", title);
        table(rows);
        body.append("</details>");
    }

    private void table(List<List<String>> rows) {
        body.append("<table>");
        for (int i = 0; i < rows.size(); i++) {
            body.append("<tr>");
            for (String cell : rows.get(i)) {
                if (LIGHTS.contains(cell)) {
                    body.append("<td class=\"light ")
                            .append(cell)
                            .append("\">")
                            .append(cell)
                            .append("</td>");
                } else {
                    element(i == 0 ? "th" : "td", cell);
                }
            }
            body.append("</tr>\n");
        }
        body.append("</table>");
    }

    private void element(String tag, String text) {
        String inert = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        body.append('<')
                .append(tag)
                .append('>')
                .append(inert)
                .append("</")
                .append(tag)
                .append('>');
    }

    private static String resource(String name) {
        return ChartLibrary.resource(Report.class, name);
    }
}
