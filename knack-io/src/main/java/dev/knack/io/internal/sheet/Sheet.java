package dev.knack.io.internal.sheet;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.List;

/**
 * Rows of cells, without the empty rows.
 *
 * @param name the sheet's name in a workbook; empty for a text file
 * @param commaSeparated whether commas part the cells, which makes a point the decimal mark
 */
public record Sheet(String name, List<Row> rows, boolean commaSeparated, long hiddenRows) {
    static final int MOST_CELLS = 20_000_000;
    static final int MOST_COLUMNS = 16_384;

    public Sheet(String name, List<Row> rows, boolean commaSeparated) {
        this(name, rows, commaSeparated, 0);
    }

    /** A row, with its place in the file, such as "line 7". */
    public record Row(String word, long number, List<Cell> cells) {
        public Cell at(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        public String place() {
            return word + " " + number;
        }
    }

    public int width() {
        return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    static InvalidInputException tooLarge() {
        return new InvalidInputException("the table is past the limit of " + Words.count(MOST_CELLS, "cell") + " or "
                + Words.count(MOST_COLUMNS, "column") + "; split it");
    }
}
