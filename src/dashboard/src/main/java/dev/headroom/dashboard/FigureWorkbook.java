package dev.headroom.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.capital.Figure;
import dev.headroom.streaming.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio's latest figure, its contributions and its history as a workbook. No cell is a formula, so a name that
 * looks like one stays text.
 *
 * @param refusal why the figure is not that of the present positions and market
 */
record FigureWorkbook(Figure figure, @Nullable String refusal, List<PortfolioLog.Entry> history) {
    private static final int LONGEST_CELL = 32_767;

    /** A number that is shown as a percentage. */
    private record Share(double value) {}

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Headroom", null)) {
            summary(new Lines(workbook.newWorksheet("Figure"), 38, 20, 20));
            contributions(new Lines(workbook.newWorksheet("Contributions"), 12, 44, 18, 14));
            dates(new Lines(workbook.newWorksheet("History"), 12, 18, 18, 18, 18, 18, 18, 20, 24, 24));
        }
        return bytes.toByteArray();
    }

    private void summary(Lines lines) {
        lines.heading("Portfolio", figure.portfolio());
        if (refusal != null) {
            lines.heading("Superseded by", refusal);
        }
        lines.add("Date", figure.asOf());
        lines.add("Currency", figure.currency());
        lines.add("Scenarios", figure.scenarios());
        lines.add("Net assets", figure.value());
        lines.add("SCR", figure.scr());
        lines.add("Its 95% interval", figure.scrLow(), figure.scrHigh());
        lines.add("Expected shortfall", figure.expectedShortfall());
        if (!figure.assetsOnly()) {
            lines.add("Net assets over SCR", share(figure.solvencyRatio()));
        }
        lines.heading("Value at risk", "Confidence", "Amount");
        figure.valueAtRisk()
                .forEach(risk ->
                        lines.add(risk.horizonMonths() + "-month", new Share(risk.confidence()), risk.amount()));
        lines.heading("Stand-alone risk", "Amount");
        figure.standalone().byRisk().forEach((risk, amount) -> lines.add(risk, amount));
        lines.heading("Standard formula", "Today", "From 2027");
        JsonNode later = Json.tree(figure.standardFormula().from2027());
        Json.tree(figure.standardFormula().current())
                .properties()
                .forEach(charge -> lines.add(
                        charge.getKey(),
                        charge.getValue().asDouble(),
                        later.path(charge.getKey()).asDouble()));
        lines.heading("Reconciliation with the file");
        lines.add("Stated market value", figure.reconciliation().statedMarketValue());
        lines.add("Left out", new Share(figure.reconciliation().leftOutShare()));
        lines.add("Unexplained", new Share(figure.reconciliation().unexplainedShare()));
        lines.heading("Market data", "Last observed");
        new TreeMap<>(figure.marketDates()).forEach((factor, date) -> lines.add(factor, date));
        lines.heading("Trace");
        Json.tree(figure.trace())
                .properties()
                .forEach(part -> lines.add(part.getKey(), part.getValue().asText()));
        lines.heading(figure.warnings().isEmpty() ? "No warnings" : "Warnings");
        figure.warnings().forEach(warning -> lines.add(warning));
    }

    private void contributions(Lines lines) {
        lines.heading("By", "Name", "Amount", "Share of SCR");
        Json.tree(figure.contributions())
                .properties()
                .forEach(grouping -> grouping.getValue().forEach(part -> {
                    double amount = part.path("amount").asDouble();
                    lines.add(
                            grouping.getKey().replaceFirst("^by", ""),
                            part.path("name").asText(),
                            amount,
                            figure.scr() == 0 ? null : new Share(amount / figure.scr()));
                }));
    }

    private void dates(Lines lines) {
        lines.heading(
                "Date",
                "Net assets",
                "SCR",
                "SCR, low",
                "SCR, high",
                "Net assets over SCR",
                "VaR 95%, 1 year",
                "VaR 99.5%, 1 month",
                "Standard formula today",
                "Standard formula from 2027");
        for (PortfolioLog.Entry entry : history) {
            View.HistoryPoint point = entry.point();
            lines.add(
                    point.asOf(),
                    point.value(),
                    point.scr(),
                    point.scrLow(),
                    point.scrHigh(),
                    share(point.solvencyRatio()),
                    point.var95OneYear(),
                    point.var995OneMonth(),
                    point.standardFormulaCurrent(),
                    point.standardFormulaFrom2027());
        }
    }

    private static @Nullable Share share(@Nullable Double value) {
        return value == null ? null : new Share(value);
    }

    /** A sheet that is filled from the top. */
    private static final class Lines {
        private final Worksheet sheet;
        private int row;

        Lines(Worksheet sheet, int... widths) {
            this.sheet = sheet;
            for (int column = 0; column < widths.length; column++) {
                sheet.width(column, widths[column]);
            }
        }

        void heading(String... cells) {
            row += row == 0 ? 0 : 1;
            sheet.range(row, 0, row, cells.length - 1).style().bold().set();
            add((Object[]) cells);
        }

        void add(@Nullable Object... cells) {
            for (int column = 0; column < cells.length; column++) {
                Object cell = cells[column];
                if (cell instanceof String text) {
                    sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
                } else if (cell instanceof LocalDate date) {
                    sheet.value(row, column, date);
                    sheet.style(row, column).format("yyyy-mm-dd").set();
                } else if (cell instanceof Share share) {
                    sheet.value(row, column, share.value());
                    sheet.style(row, column).format("0.0%").set();
                } else if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                    sheet.style(row, column).format("#,##0").set();
                }
            }
            row++;
        }
    }
}
