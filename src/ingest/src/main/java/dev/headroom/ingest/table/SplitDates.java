package dev.headroom.ingest.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes one column of dates out of a table's columns Year and Month, and Day if it has one. */
public final class SplitDates {
    private static final Pattern YEAR = Pattern.compile("year|yr|yyyy|jahr|annee|anno|ano|jaar");
    private static final Pattern MONTH = Pattern.compile("month|mon|mth|mm|monat|mois|mese|mes|maand");
    private static final Pattern DAY = Pattern.compile("day|dd|tag|jour|giorno|dia|dag");
    private static final Pattern DATE = Pattern.compile("date|datum");

    private SplitDates() {}

    /** The sheet with the date in place of the year, and the other parts blank; or as it is, if it has no such parts. */
    public static Sheet joined(Sheet sheet) {
        Row header = sheet.find(row -> column(row, YEAR) >= 0 && column(row, MONTH) >= 0 && column(row, DATE) < 0)
                .orElse(null);
        if (header == null) {
            return sheet;
        }
        int year = column(header, YEAR);
        int month = column(header, MONTH);
        int day = column(header, DAY);
        List<Row> body = sheet.below(header);
        if (body.stream().noneMatch(row -> isYear(row.text(year)))) {
            return sheet;
        }
        List<Row> rows = new ArrayList<>(sheet.above(header));
        rows.add(replaced(header, "Date", year, month, day));
        String running = "";
        for (Row row : body) {
            // A year may be written only beside its first month.
            running = row.text(year).isEmpty() ? running : row.text(year);
            if (isYear(running) && !row.text(month).isEmpty()) {
                String date = running.substring(0, 4) + "-" + whole(row.text(month))
                        + (day < 0 ? "" : "-" + whole(row.text(day)));
                rows.add(replaced(row, date, year, month, day));
            } else {
                rows.add(row.repeats(header) ? replaced(row, "Date", year, month, day) : row);
            }
        }
        return new Sheet(sheet.source(), sheet.name(), rows);
    }

    private static Row replaced(Row row, String date, int year, int month, int day) {
        Row joined = row.with(year, date).with(month, "");
        return day < 0 ? joined : joined.with(day, "");
    }

    private static boolean isYear(String text) {
        return text.matches("(19|2[01])\\d\\d([.,]0+)?");
    }

    private static String whole(String text) {
        return text.replaceFirst("[.,]0+$", "");
    }

    private static int column(Row row, Pattern name) {
        return IntStream.range(0, row.width())
                .filter(column -> row.text(column).length() <= 8
                        && name.matcher(Cells.key(row.text(column))).matches())
                .findFirst()
                .orElse(-1);
    }
}
