package dev.knack.io.internal.sheet;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Rows of cells, without the empty rows.
 *
 * @param name the sheet's name in a workbook; empty for a text file
 * @param commaSeparated whether commas part the cells, which makes a point the decimal mark
 * @param tab its number among the tabs that a spreadsheet shows, from 1; 0 for a hidden sheet
 */
public record Sheet(
        String name,
        List<Row> rows,
        boolean commaSeparated,
        List<Merge> merges,
        List<Note> warnings,
        boolean hidden,
        int tab) {
    public Sheet(
            String name,
            List<Row> rows,
            boolean commaSeparated,
            List<Merge> merges,
            List<Note> warnings,
            boolean hidden) {
        this(name, rows, commaSeparated, merges, warnings, hidden, hidden ? 0 : 1);
    }

    public Sheet(String name, List<Row> rows, boolean commaSeparated, List<Merge> merges, List<Note> warnings) {
        this(name, rows, commaSeparated, merges, warnings, false);
    }

    public static final int MOST_CELLS = 20_000_000;
    public static final int MOST_COLUMNS = 16_384;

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

    /** Merged cells, by their first column and the numbers of their rows. */
    public record Merge(int column, long firstRow, long lastRow) {}

    public Sheet named(String other) {
        return new Sheet(other, rows, commaSeparated, merges, warnings, hidden, tab);
    }

    /** Numbers the tabs, and only then drops the empty sheets. */
    public static List<Sheet> filled(List<Sheet> all) {
        List<Sheet> filled = new ArrayList<>();
        int tab = 0;
        for (Sheet sheet : all) {
            tab += sheet.hidden ? 0 : 1;
            if (!sheet.rows.isEmpty()) {
                filled.add(new Sheet(
                        sheet.name,
                        sheet.rows,
                        sheet.commaSeparated,
                        sheet.merges,
                        sheet.warnings,
                        sheet.hidden,
                        sheet.hidden ? 0 : tab));
            }
        }
        return filled;
    }

    public static int width(List<Row> rows) {
        return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    public static BitSet usedColumns(List<Row> rows) {
        BitSet used = new BitSet();
        for (Row row : rows) {
            for (int k = used.nextClearBit(0); k < row.cells.size(); k = used.nextClearBit(k + 1)) {
                used.set(k, !row.at(k).isEmpty());
            }
        }
        return used;
    }

    public static InvalidInputException tooLarge() {
        return new InvalidInputException("the table is past the limit of " + Words.count(MOST_CELLS, "cell") + " or "
                + Words.count(MOST_COLUMNS, "column") + "; split it");
    }
}
