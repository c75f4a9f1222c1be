package dev.headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;

class OldWorkbooksTest extends FileFixture {
    private static byte[] binary(String... sheets) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            for (int i = 0; i < sheets.length; i++) {
                HSSFSheet sheet = workbook.createSheet(sheets[i]);
                HSSFRow header = sheet.createRow(2);
                List<String> names = List.of("Name", "Nominal (EUR)", "Coupon", "Maturity");
                IntStream.range(0, names.size())
                        .forEach(column -> header.createCell(column).setCellValue(names.get(column)));
                HSSFRow row = sheet.createRow(3);
                row.createCell(0).setCellValue("Kiln " + i);
                row.createCell(1).setCellValue(1234.5);
                row.createCell(2).setCellValue(0.041);
                row.createCell(3).setCellValue(LocalDate.of(2033, 4, 15));
                for (int column = 2; column < 4; column++) {
                    HSSFCellStyle style = workbook.createCellStyle();
                    style.setDataFormat(workbook.createDataFormat().getFormat(column == 2 ? "0.0%" : "dd.mm.yy"));
                    row.getCell(column).setCellStyle(style);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static List<Position> read(Path file, String... settings) {
        return PortfolioFiles.read(file, settings(settings)).portfolio().positions();
    }

    @Test
    void anXlsWorkbookIsReadWithItsFormatsAndRefusedIfItIsCut() throws IOException {
        byte[] bytes = binary("Bonds");
        assertThat(read(file("book.xls", bytes)))
                .extracting(Position::notional, Position::couponPct, Position::maturity)
                .containsExactly(tuple(1234.5, 4.1, Maturity.parse("2033-04-15")));
        assertRefused(() -> read(file("cut.xls", Arrays.copyOf(bytes, 700))), "cut.xls is damaged");
    }

    @Test
    void aSheetWithACommaInItsNameCanBeNamed() throws IOException {
        Path book = file("book.xls", binary("Bonds, life", "Bonds", "Life", "Other"));
        assertThat(read(book, "holdings.sheets=Bonds, life"))
                .extracting(Position::id)
                .containsExactly("Kiln 0");
        assertThat(read(book, "holdings.sheets=Other,Bonds, life"))
                .extracting(Position::id)
                .containsExactly("Kiln 0", "Kiln 3");
        assertThat(read(book, "holdings.sheets=Life,Bonds"))
                .extracting(Position::id)
                .containsExactly("Kiln 1", "Kiln 2");
    }

    @Test
    void anXmlSpreadsheetIsReadThoughItsAmpersandsAreBare() {
        String header = Stream.of("Name", "Note", "Nominal (EUR)", "Coupon", "Maturity")
                .map(name -> "<ss:Cell><ss:Data ss:Type='String'>" + name + "</ss:Data></ss:Cell>")
                .collect(Collectors.joining());
        String xml = """
                <?xml version="1.0"?>
                <ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <ss:Styles><ss:Style ss:ID="p"><ss:NumberFormat ss:Format="Percent"/></ss:Style></ss:Styles>
                <ss:Worksheet ss:Name="Holdings"><ss:Table><ss:Row>HEADER</ss:Row><ss:Row>
                <ss:Cell><ss:Data ss:Type="String">Kiln & Loom</ss:Data></ss:Cell>
                <ss:Cell ss:Index="3"><ss:Data ss:Type="Number">1.234</ss:Data></ss:Cell>
                <ss:Cell ss:StyleID="p"><ss:Data ss:Type="Number">0.041</ss:Data></ss:Cell>
                <ss:Cell><ss:Data ss:Type="DateTime">2033-04-15T00:00:00.000</ss:Data></ss:Cell>
                </ss:Row></ss:Table></ss:Worksheet></ss:Workbook>
                """.replace("HEADER", header);
        assertThat(read(file("book.xls", xml)))
                .extracting(Position::id, Position::notional, Position::couponPct, Position::maturity)
                .containsExactly(tuple("Kiln & Loom", 1.234, 4.1, Maturity.parse("2033-04-15")));
        assertRefused(() -> read(file("cut.xls", xml.substring(0, 400))), "cut.xls is a damaged XML spreadsheet");
    }
}
