package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads an xlsx workbook as its user sees it: a date as a date, and 0.0425 in a percent format as 4.25%. */
final class Workbooks {
    /** What Excel keeps of a number; further digits are noise from binary fractions. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private enum Format {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Limits limits = new Limits();
    private final Map<String, Format> formats = new HashMap<>();
    private final LocalDate epoch;

    private Workbooks(LocalDate epoch) {
        this.epoch = epoch;
    }

    static List<Sheet> read(Path file, byte[] bytes, List<String> names) {
        try {
            requireSmallWhenUnpacked(file, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Workbooks reader = new Workbooks(workbook.isDate1904() ? EPOCH_1904 : Dates.SERIAL_EPOCH);
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : chosen(file, workbook.getSheets().toList(), names)) {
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

    private static List<org.dhatim.fastexcel.reader.Sheet> chosen(
            Path file, List<org.dhatim.fastexcel.reader.Sheet> all, List<String> names) {
        if (names.isEmpty() || all.size() == 1) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        return names.stream()
                .map(name -> all.stream()
                        .filter(sheet -> Cells.key(sheet.getName()).equals(Cells.key(name)))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(file + " has no sheet '" + name + "'; name one of "
                                + all.stream().map(sheet -> sheet.getName()).toList())))
                .toList();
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
                        cells.add(text(number, format(cell)));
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

    private String text(BigDecimal stored, Format format) {
        BigDecimal number = stored.round(EXCEL_DIGITS).stripTrailingZeros();
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        if (format == Format.DATE && number.doubleValue() >= 1 && number.doubleValue() < 3e6) {
            return epoch.plusDays(number.longValue()).toString();
        }
        return format == Format.PERCENT ? number.movePointRight(2).toPlainString() + "%" : number.toPlainString();
    }

    private Format format(Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        // The built-in formats of ECMA-376, 18.8.30, which a workbook names by number alone.
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
            return Format.DATE;
        }
        if (id == 9 || id == 10) {
            return Format.PERCENT;
        }
        String code = cell.getDataFormatString();
        return code == null ? Format.NUMBER : formats.computeIfAbsent(code, Workbooks::format);
    }

    private static Format format(String code) {
        // Quoted, escaped and bracketed parts are only shown: 0.00"%" does not multiply by 100.
        String active = code.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]", "").toLowerCase(Locale.ROOT);
        if (active.contains("%")) {
            return Format.PERCENT;
        }
        return active.contains("yy") || (active.contains("d") && active.contains("m")) ? Format.DATE : Format.NUMBER;
    }
}
