package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** Reads an xls workbook, the format of Excel 97 to 2003. A formula gives the result that was saved with it. */
final class BinaryWorkbooks {
    /** What a password-protected xlsx workbook, which has the same container, keeps its content in. */
    private static final String ENCRYPTED = "EncryptedPackage";

    private final Limits limits = new Limits();
    private final StoredNumbers numbers;

    private BinaryWorkbooks(boolean from1904) {
        numbers = new StoredNumbers(from1904);
    }

    static List<Sheet> read(Path file, byte[] bytes, List<String> names) {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (container.getRoot().hasEntry(ENCRYPTED)) {
                throw new EncryptedDocumentException(ENCRYPTED);
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
                BinaryWorkbooks reader =
                        new BinaryWorkbooks(workbook.getInternalWorkbook().isUsing1904DateWindowing());
                List<Integer> all =
                        IntStream.range(0, workbook.getNumberOfSheets()).boxed().toList();
                return SheetChoice.among(
                                file,
                                all,
                                workbook::getSheetName,
                                at -> workbook.getSheetVisibility(at) == SheetVisibility.VISIBLE,
                                names)
                        .stream()
                        .map(at -> reader.sheet(file, workbook.getSheetAt(at)))
                        .toList();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new BadInputException(file + " is protected by a password; save it without one", e);
        } catch (IOException | RuntimeException e) {
            // The library meets damaged records with unchecked exceptions of many kinds.
            throw new BadInputException(
                    file + " is damaged, or is not a workbook of Excel 97 or later; save it as xlsx or CSV", e);
        }
    }

    private Sheet sheet(Path file, org.apache.poi.ss.usermodel.Sheet sheet) {
        String source = file + ", sheet '" + sheet.getSheetName() + "'";
        List<Row> rows = new ArrayList<>();
        for (org.apache.poi.ss.usermodel.Row stored : sheet) {
            List<String> cells = new ArrayList<>();
            BitSet typed = new BitSet();
            for (int column = 0; column < stored.getLastCellNum(); column++) {
                Cell cell = stored.getCell(column);
                typed.set(column, cell != null && type(cell) == CellType.NUMERIC);
                cells.add(cell == null ? "" : text(cell));
            }
            limits.count(file.toString(), cells.size());
            Row row = new Row(source, stored.getRowNum() + 1, cells, typed);
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        return new Sheet(source, sheet.getSheetName(), rows);
    }

    private static CellType type(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }

    private String text(Cell cell) {
        CellStyle style = cell.getCellStyle();
        return switch (type(cell)) {
            case NUMERIC ->
                numbers.text(
                        new BigDecimal(cell.getNumericCellValue()), style.getDataFormat(), style.getDataFormatString());
            case STRING -> Cells.clean(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
