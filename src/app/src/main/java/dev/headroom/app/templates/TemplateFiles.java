package dev.headroom.app.templates;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.solvency.SolvencyFigures;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a position's templates as workbooks. Every cell is a number or a text, and none is a formula. */
public final class TemplateFiles {
    private static final int CODES_ROW = 5;
    private static final int FIRST_COLUMN = 2;

    private TemplateFiles() {}

    /** Writes current.xlsx and from2027.xlsx, in place of any that the directory has. */
    public static void write(Path directory, Undertaking undertaking, SolvencyPosition position) {
        try {
            Files.createDirectories(directory);
            write(
                    directory.resolve("current.xlsx"),
                    "today's rules",
                    undertaking,
                    position,
                    position.standardFormula().current());
            write(
                    directory.resolve("from2027.xlsx"),
                    "the rules from 2027",
                    undertaking,
                    position,
                    position.standardFormula().from2027());
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write the templates to " + directory
                            + "; close them if they are open, or choose another --templates",
                    e);
        }
    }

    private static void write(
            Path file, String rules, Undertaking undertaking, SolvencyPosition position, SolvencyFigures figures)
            throws IOException {
        List<Template> templates = List.of(
                BalanceSheetTemplate.of(figures.balanceSheet()),
                OwnFundsTemplate.of(figures, undertaking.ownFundsOrNone()),
                RequirementTemplates.scr(figures, undertaking),
                RequirementTemplates.market(figures.market(), undertaking),
                RequirementTemplates.mcr(figures, undertaking));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Headroom", null)) {
            for (Template template : templates) {
                Worksheet sheet = workbook.newWorksheet(template.code());
                sheet.value(0, 0, template.code() + " " + template.title());
                sheet.style(0, 0).bold().set();
                sheet.value(1, 0, position.name());
                sheet.value(
                        2,
                        0,
                        "On " + position.date() + ", in " + position.currency() + ", under " + rules
                                + ". This is not an XBRL filing.");
                fill(sheet, template);
            }
        }
        Files.write(file, bytes.toByteArray());
    }

    private static void fill(Worksheet sheet, Template template) {
        List<String> columns = List.copyOf(template.columns().keySet());
        sheet.width(0, 52);
        sheet.width(1, 8);
        for (int i = 0; i < columns.size(); i++) {
            sheet.width(FIRST_COLUMN + i, 22);
            sheet.value(CODES_ROW - 1, FIRST_COLUMN + i, template.columns().get(columns.get(i)));
            sheet.value(CODES_ROW, FIRST_COLUMN + i, columns.get(i));
        }
        sheet.range(CODES_ROW - 1, FIRST_COLUMN, CODES_ROW, FIRST_COLUMN + columns.size() - 1)
                .style()
                .bold()
                .horizontalAlignment("right")
                .set();
        int next = CODES_ROW + 1;
        for (Map.Entry<String, Template.Line> entry : template.rows().entrySet()) {
            int row = next++;
            Template.Line line = entry.getValue();
            sheet.value(row, 0, line.label().strip());
            sheet.style(row, 0)
                    .indent((line.label().length() - line.label().strip().length()) / 2)
                    .horizontalAlignment("left")
                    .set();
            sheet.value(row, 1, entry.getKey());
            line.cells().forEach((code, cell) -> {
                int column = FIRST_COLUMN + columns.indexOf(code);
                cell.ifPresentOrElse(
                        amount -> sheet.value(row, column, amount), () -> sheet.value(row, column, "not given"));
                sheet.style(row, column)
                        .format(line.isRatio() ? "0.0%" : "#,##0")
                        .horizontalAlignment("right")
                        .set();
            });
        }
    }
}
