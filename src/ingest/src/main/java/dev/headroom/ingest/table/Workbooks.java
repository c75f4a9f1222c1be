package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads an xlsx workbook row by row, so that its XML is never held whole. */
final class Workbooks {
    private final Limits limits = new Limits();
    private final StoredNumbers numbers;

    private Workbooks(boolean from1904) {
        numbers = new StoredNumbers(from1904);
    }

    static List<Sheet> read(Path file, byte[] bytes, List<String> names) {
        try {
            requireSmallWhenUnpacked(file, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Workbooks reader = new Workbooks(workbook.isDate1904());
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : SheetChoice.among(
                        file,
                        workbook.getSheets().toList(),
                        org.dhatim.fastexcel.reader.Sheet::getName,
                        one -> one.getVisibility() == SheetVisibility.VISIBLE,
                        names)) {
                    sheets.add(reader.sheet(file, sheet));
                }
                return sheets;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damaged XML with unchecked exceptions of many kinds.
            throw new BadInputException(
                    file + " is damaged, or is not an xlsx workbook; unpack a zip archive, or save it as xlsx or CSV",
                    e);
        }
    }

    /** Counts the bytes themselves, since an archive's own account of its size can be wrong. */
    private static void requireSmallWhenUnpacked(Path file, byte[] bytes) throws IOException {
        long left = (long) Limits.MEGABYTES * Limits.MEGABYTE;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left = entry.getSize() > left ? -1 : left;
                    for (int n = in.read(buffer); n >= 0 && left >= 0; n = in.read(buffer)) {
                        left -= n;
                    }
                }
                require(
                        left >= 0,
                        "%s unpacks to more than the limit of %d MB; save the sheet that you need by itself",
                        file,
                        Limits.MEGABYTES);
            }
        }
    }

    private Sheet sheet(Path file, org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        String source = file + ", sheet '" + sheet.getName() + "'";
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(stored -> {
                limits.count(file.toString(), stored.getCellCount());
                List<String> cells = new ArrayList<>(stored.getCellCount());
                BitSet typed = new BitSet();
                for (Cell cell : stored) {
                    if (cell != null && cell.getValue() instanceof BigDecimal number) {
                        typed.set(cells.size());
                        cells.add(numbers.text(
                                number,
                                cell.getDataFormatId() == null ? 0 : cell.getDataFormatId(),
                                cell.getDataFormatString()));
                    } else {
                        cells.add(cell == null ? "" : text(cell));
                    }
                }
                Row row = new Row(source, stored.getRowNum(), cells, typed);
                if (row.width() > 0) {
                    rows.add(row);
                }
            });
        }
        return new Sheet(source, sheet.getName(), rows);
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return cell.getRawValue() == null ? "#VALUE!" : cell.getRawValue();
        }
        return Cells.clean(cell.getText());
    }
}
