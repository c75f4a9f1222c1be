package dev.headroom.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Reads a custodian's list of holdings from a workbook, at two sizes. */
final class HoldingsWorkbooks {
    private static final List<String> HEADERS = List.of(
            "ISIN",
            "Name",
            "Asset Class",
            "Sector",
            "Rating",
            "Currency",
            "Nominal",
            "Coupon",
            "Maturity",
            "Price",
            "Market Value",
            "Duration");
    private static final List<String> RATINGS = List.of("AA-", "A2", "BBB+", "Ba1");

    private HoldingsWorkbooks() {}

    /** The time for 50,000 rows over that for 5,000. */
    static Result scaling(Stopwatch watch) {
        int rows = watch.isQuick() ? 200 : 5_000;
        Path large = write(10 * rows);
        Path small = write(rows);
        return Alternation.of(
                        watch.isQuick() ? 0 : 2,
                        watch.isQuick() ? 1 : 5,
                        () -> read(large, 10 * rows),
                        () -> read(small, rows))
                .within(0, 13);
    }

    private static void read(Path file, int rows) {
        if (Workloads.portfolio(file).positions().size() != rows) {
            throw new IllegalStateException(file + " did not give a position for each row");
        }
    }

    private static Path write(int rows) {
        Path file = Workloads.scratch("holdings-" + rows + ".xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Headroom", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Holdings");
            for (int column = 0; column < HEADERS.size(); column++) {
                sheet.value(0, column, HEADERS.get(column));
            }
            for (int row = 1; row <= rows; row++) {
                bond(sheet, row, rows / 5);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static void bond(Worksheet sheet, int row, int issuers) {
        int nominal = 100_000 + 1_000 * (row % 900);
        double price = 80 + row % 301 / 10.0;
        sheet.value(row, 0, String.format(Locale.ROOT, "XS%010d", row));
        sheet.value(row, 1, "ISSUER " + row % issuers + " PLC EMTN " + (1 + row % 5) + "% " + (2026 + row % 30));
        sheet.value(row, 2, "Fixed Income");
        sheet.value(row, 3, "Industrial");
        sheet.value(row, 4, RATINGS.get(row % RATINGS.size()));
        sheet.value(row, 5, "EUR");
        sheet.value(row, 6, nominal);
        sheet.value(row, 7, 1 + row % 5);
        sheet.value(row, 8, LocalDate.of(2026 + row % 30, 1 + row % 12, 1 + row % 28));
        sheet.style(row, 8).format("yyyy-mm-dd").set();
        sheet.value(row, 9, price);
        sheet.value(row, 10, nominal * price / 100);
        sheet.value(row, 11, row % 30 * 0.8);
    }
}
