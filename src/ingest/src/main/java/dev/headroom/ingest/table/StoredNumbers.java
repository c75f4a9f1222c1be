package dev.headroom.ingest.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a workbook's numbers as its user sees them: a date as a date, and 0.0425 in a percent format as 4.25%. */
final class StoredNumbers {
    /** What Excel keeps of a number; further digits are noise from binary fractions. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private enum Format {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Map<String, Format> formats = new HashMap<>();
    private final LocalDate epoch;

    StoredNumbers(boolean from1904) {
        epoch = from1904 ? EPOCH_1904 : Dates.SERIAL_EPOCH;
    }

    /** The text of a number, whose format has a number and may have a code. */
    String text(BigDecimal stored, int formatId, @Nullable String code) {
        BigDecimal number = stored.round(EXCEL_DIGITS).stripTrailingZeros();
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        Format format = format(formatId, code);
        if (format == Format.DATE && number.doubleValue() >= 1 && number.doubleValue() < 3e6) {
            return epoch.plusDays(number.longValue()).toString();
        }
        return format == Format.PERCENT ? number.movePointRight(2).toPlainString() + "%" : number.toPlainString();
    }

    private Format format(int id, @Nullable String code) {
        // The built-in formats of ECMA-376, 18.8.30, which a workbook names by number alone.
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
            return Format.DATE;
        }
        if (id == 9 || id == 10) {
            return Format.PERCENT;
        }
        return code == null ? Format.NUMBER : formats.computeIfAbsent(code, StoredNumbers::format);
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
