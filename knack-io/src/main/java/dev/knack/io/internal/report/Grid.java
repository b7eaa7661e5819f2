package dev.knack.io.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/** A sheet, by columns. */
final class Grid<T> {
    private final List<T> rows;
    private final Map<String, List<Object>> columns = new LinkedHashMap<>();

    Grid(List<T> rows) {
        this.rows = rows;
    }

    Grid<T> column(String title, Function<T, Object> cell) {
        columns.putIfAbsent(
                title,
                rows.stream()
                        .map(cell)
                        .map(value -> value.equals(Double.NaN) ? "" : value)
                        .toList());
        return this;
    }

    /** Only where some row has a value. */
    Grid<T> rare(String title, Function<T, Object> cell) {
        return rows.stream().map(cell).allMatch(value -> value.equals("") || value.equals(Double.NaN))
                ? this
                : column(title, cell);
    }

    void writeTo(Workbook book, String name) {
        XlsxReport.sheet(
                book,
                name,
                List.copyOf(columns.keySet()),
                IntStream.range(0, rows.size())
                        .mapToObj(k -> columns.values().stream()
                                .map(cells -> cells.get(k))
                                .toList())
                        .toList());
    }
}
