package dev.headroom.app.backtest;

import dev.headroom.quant.Program;
import dev.headroom.quant.backtest.Backtest;
import dev.headroom.quant.backtest.Comparison;
import dev.headroom.quant.backtest.Forecast;
import dev.headroom.quant.backtest.Method;
import dev.headroom.quant.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A backtest as one page that needs no script and no other file. */
final class Report {
    private static final Set<String> LIGHTS = Set.of("green", "yellow", "red");

    private final StringBuilder body = new StringBuilder();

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
        return template().replace("<!-- report -->", report.body);
    }

    private void section(Comparison comparison) {
        body.append("<section>");
        element("h2", Tables.title(comparison));
        body.append("<div class=\"pair\"><div>");
        table(Tables.summary(comparison));
        body.append("</div>").append(Charts.calibration(comparison)).append("</div>");
        element("h3", "Headroom, series by series");
        table(Tables.tests(comparison, Method.MODEL));
        for (Method method : comparison.methods()) {
            if (method != Method.MODEL) {
                folded("The same for " + method, Tables.tests(comparison, method));
            }
        }
        element("h3", "Headroom's band and the outcome, by date of forecast; breaches in red");
        body.append("<div class=\"charts\">");
        comparison.bySeries().forEach((series, own) -> body.append(Charts.history(series, own.all())));
        body.append("</div></section>\n");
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

    private static String template() {
        try (InputStream page = Objects.requireNonNull(Report.class.getResourceAsStream("report.html"))) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
