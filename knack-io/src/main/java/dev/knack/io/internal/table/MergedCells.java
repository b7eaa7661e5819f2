package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A cell that is merged down several rows of data holds for each of them. Headers and totals keep their gaps, by which they are known. */
final class MergedCells {
    private MergedCells() {}

    static List<Sheet.Row> filledDown(Sheet sheet, List<Note> notes) {
        if (sheet.merges().isEmpty()) {
            return sheet.rows();
        }
        Map<Long, List<Sheet.Merge>> byFirstRow =
                sheet.merges().stream().collect(Collectors.groupingBy(Sheet.Merge::firstRow));
        Map<Sheet.Merge, Cell> open = new HashMap<>();
        List<Sheet.Row> rows = new ArrayList<>();
        List<String> filled = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            open.keySet().removeIf(merge -> merge.lastRow() < row.number());
            boolean data = row.cells().stream().anyMatch(Cell::isValue) && !Totals.isNamedLikeTotal(row);
            if (data && !open.isEmpty()) {
                filled.add(row.place());
            }
            rows.add(data && !open.isEmpty() ? with(row, open) : row);
            for (Sheet.Merge merge : data ? byFirstRow.getOrDefault(row.number(), List.of()) : List.<Sheet.Merge>of()) {
                if (!row.at(merge.column()).isEmpty()) {
                    open.put(merge, row.at(merge.column()));
                }
            }
        }
        if (!filled.isEmpty()) {
            notes.add(Note.warning(
                    "merged-cells",
                    "a merged cell counts in full in each of its rows: " + Words.some(filled, 4) + "."));
        }
        return rows;
    }

    private static Sheet.Row with(Sheet.Row row, Map<Sheet.Merge, Cell> merged) {
        List<Cell> cells = new ArrayList<>(row.cells());
        merged.forEach((merge, cell) -> {
            cells.addAll(Collections.nCopies(Math.max(0, merge.column() + 1 - cells.size()), Cell.EMPTY));
            cells.set(merge.column(), cell);
        });
        return new Sheet.Row(row.word(), row.number(), cells);
    }
}
