package dev.headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbooksTest extends FileFixture {
    private record Formatted(double value, String format) {}

    private Path workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return file("book.xlsx", bytes.toByteArray());
    }

    /** Rows from B2 on, since tables seldom start in the corner. */
    private static void sheet(Workbook workbook, String name, List<?>... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int r = 1; r <= rows.length; r++) {
            for (int c = 1; c <= rows[r - 1].size(); c++) {
                Object value = rows[r - 1].get(c - 1);
                if (value instanceof Formatted number) {
                    sheet.value(r, c, number.value());
                    sheet.style(r, c).format(number.format()).set();
                } else if (value instanceof LocalDate date) {
                    sheet.value(r, c, date);
                    sheet.style(r, c).format("dd/mm/yyyy").set();
                } else if (value instanceof Number number) {
                    sheet.value(r, c, number);
                } else {
                    sheet.value(r, c, value.toString());
                }
            }
        }
    }

    private Path rates() throws IOException {
        return workbook(workbook -> {
            sheet(workbook, "Read me", List.of("Exported on", LocalDate.of(2024, 4, 5)));
            sheet(
                    workbook,
                    "Rates",
                    List.of("years:", 0.5, 2, 10),
                    List.of(
                            LocalDate.of(2024, 4, 3),
                            new Formatted(0.0425, "0.00%"),
                            new Formatted(4.1, "0.00\"%\""),
                            0.1 + 0.2 + 3));
        });
    }

    private Path rewritten(Path workbook, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(workbook.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return file("changed.xlsx", bytes.toByteArray());
    }

    @Test
    void datesAndPercentFormatsAreReadAsTheyAreShown() throws IOException {
        assertThat(lines(MarketFiles.read(List.of(rates()), eurZeros())))
                .containsExactly(
                        "2024-04-03,EUR,risk-free,6m,zero-continuous,4.25",
                        "2024-04-03,EUR,risk-free,2y,zero-continuous,4.1",
                        "2024-04-03,EUR,risk-free,10y,zero-continuous,3.3");
    }

    @Test
    void theDateSystemOfOldMacWorkbooksIsHonoured() throws IOException {
        Path mac = rewritten(rates(), xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""));
        assertThat(MarketFiles.read(List.of(mac), eurZeros()).snapshots().get(0).date())
                .isEqualTo(LocalDate.of(2024, 4, 3).plusDays(1462));
    }

    @Test
    void aStoredNumberIsNeverTakenToHaveAThousandsPoint() throws IOException {
        Path book = workbook(workbook -> sheet(
                workbook,
                "Bonds",
                List.of("ISIN", "Nominal", "Coupon", "Maturity"),
                List.of("X1", 250.125, new Formatted(0.00125, "0.000%"), LocalDate.of(2030, 1, 2)),
                List.of("X2", "1.250.000,50", "2,5", "2031-01-02")));
        assertThat(PortfolioFiles.read(book, settings("currency=EUR"))
                        .portfolio()
                        .positions())
                .flatExtracting(Position::notional, Position::couponPct)
                .containsExactly(250.125, 0.125, 1_250_000.5, 2.5);
    }

    @Test
    void severalSheetsOfRatesMustBeNamed() throws IOException {
        Path book = workbook(workbook -> {
            sheet(workbook, "risk-free", List.of("Date", "5y"), List.of("2024-01-31", 2.5));
            sheet(workbook, "BBB", List.of("Date", "5y"), List.of("2024-01-31", 3.5));
        });
        assertRefused(() -> MarketFiles.read(List.of(book), eurZeros()), "'risk-free', 'BBB'", "input.market.sheets");
        assertRefused(() -> MarketFiles.read(List.of(book), eurZeros("market.sheets=AA")), "no sheet 'AA'");
        assertThat(lines(MarketFiles.read(List.of(book), eurZeros("market.sheets=risk-free,BBB"))))
                .containsExactly(
                        "2024-01-31,EUR,risk-free,5y,zero-continuous,2.5", "2024-01-31,EUR,BBB,5y,zero-continuous,3.5");
    }

    @Test
    void datesThatASpreadsheetHalfConvertedAreRefused() throws IOException {
        Path book = workbook(workbook -> sheet(
                workbook,
                "Rates",
                List.of("Date", "5y"),
                List.of(LocalDate.of(2024, 12, 1), 2.5),
                List.of("15/01/2024", 2.6)));
        assertRefused(
                () -> MarketFiles.read(List.of(book), eurZeros()), "sheet 'Rates', row 3", "swapped day and month");
    }

    @Test
    void aDamagedWorkbookEndsInAResultOrInARefusal() throws IOException {
        Path sound = rates();
        Random random = new Random(3);
        int refused = 0;
        for (int run = 0; run < 150; run++) {
            Path damaged = rewritten(sound, xml -> {
                int at = random.nextInt(xml.length());
                return random.nextInt(4) > 0
                        ? xml
                        : xml.substring(0, at) + "9<\"A-".charAt(random.nextInt(5)) + xml.substring(at + 1);
            });
            try {
                assertThat(MarketFiles.read(List.of(damaged), eurZeros()).snapshots())
                        .isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("changed.xlsx");
                refused++;
            }
        }
        assertThat(refused).isPositive();
        Path cut = file("cut.xlsx", Arrays.copyOf(Files.readAllBytes(sound), 900));
        assertRefused(() -> MarketFiles.read(List.of(cut), eurZeros()), "cut.xlsx is damaged");
    }

    @Test
    void aWorkbookThatUnpacksToAHugeSizeIsRefused() throws IOException {
        Path book = directory.resolve("huge.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
            out.setLevel(Deflater.BEST_SPEED);
            out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                out.write(megabyte);
            }
        }
        assertRefused(() -> MarketFiles.read(List.of(book), settings()), "unpacks to more than the limit of 256 MB");
    }

    @Test
    void filesBeyondTheLimitsAreRefused() throws IOException {
        Path large = directory.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }
        assertRefused(() -> MarketFiles.read(List.of(large), settings()), "limit of 256 MB");
        assertRefused(() -> market(MARKET + "x\n".repeat(4_000_000)), "more than 4,000,000 rows");
        assertRefused(() -> market(MARKET + ",".repeat(31_000_000)), "more than 30,000,000 cells");
        assertRefused(() -> holdings(PORTFOLIO + "B,cash,,,EUR,1,,,\n".repeat(200_001)), "more than 200,000 positions");
    }
}
