package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.table.StatusWords;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;

/** Proposes the columns of yes and no. */
final class MarkColumns {
    private static final int ROWS_LOOKED_AT = 2_000;

    private MarkColumns() {}

    /** "Cancelled", "Active" or "Started" above yes and no is a status. */
    static void findStatus(ColumnGuesses columns) {
        columns.open().stream()
                .filter(k -> StatusWords.markedUnder(columns.title(k), true).isPresent() && holdsMarks(columns, k))
                .forEach(k -> {
                    if (StatusWords.cancels(columns.title(k), "no")
                            && columns.table.cells(k).count() < columns.table.rows.size()) {
                        columns.guess(k, Role.STATUS, "An empty cell counts as yes; write no in each row to leave out");
                    } else {
                        columns.sure(k, Role.STATUS, Evidence.BY_NAME);
                    }
                });
    }

    static boolean holdsMarks(ColumnGuesses columns, int column) {
        return !columns.content.isEmpty(column)
                && cells(columns, column).stream()
                        .allMatch(cell -> Vocabulary.is("yes", cell.text()) || Vocabulary.is("no", cell.text()));
    }

    private static List<Cell> cells(ColumnGuesses columns, int column) {
        return columns.table.cells(column).limit(ROWS_LOOKED_AT).distinct().toList();
    }
}
