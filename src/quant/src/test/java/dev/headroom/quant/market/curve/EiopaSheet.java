package dev.headroom.quant.market.curve;

import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** One sheet of EIOPA's workbooks, by one-based row. */
public record EiopaSheet(Map<Integer, Row> rows) {
    public static EiopaSheet read(String file, String name) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                SharedData.file("data/as-published/eiopa/" + file).toFile())) {
            return new EiopaSheet(book.findSheet(name).orElseThrow().read().stream()
                    .collect(Collectors.toMap(Row::getRowNum, row -> row)));
        }
    }

    public int column(int headerRow, String title) {
        Row header = rows.get(headerRow);
        return IntStream.range(0, header.getCellCount())
                .filter(i -> header.getCellText(i).equals(title))
                .findFirst()
                .orElseThrow();
    }

    public double number(int row, int column) {
        return Double.parseDouble(rows.get(row).getCellText(column));
    }

    public double[] numbersFrom(int firstRow, int column) {
        return IntStream.iterate(
                        firstRow,
                        row -> rows.containsKey(row)
                                && !rows.get(row).getCellText(column).isBlank(),
                        row -> row + 1)
                .mapToDouble(row -> number(row, column))
                .toArray();
    }
}
