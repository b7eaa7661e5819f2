package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Values;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A column that is read, in whichever of the tables has it. */
record Field(Columns table, Values values, int column) {
    /** A row of the orders, and the row with one of its operations: the same again, or one of its routing. */
    record Rows(Sheet.Row order, Sheet.Row work) {}

    ColumnReading reading() {
        return table.at(column);
    }

    Title title() {
        return table.table().titles.get(column);
    }

    /** {@code machine} is that machine's row in their list. */
    Sheet.Row row(Rows rows, Sheet.Row machine) {
        return switch (table.reading().kind()) {
            case ORDERS -> rows.order;
            case ROUTINGS -> rows.work;
            default -> machine;
        };
    }

    boolean isOfMachines() {
        return table.reading().kind() == SheetReading.Kind.MACHINES;
    }

    boolean isBlank(Sheet.Row row) {
        return row.at(column).isBlank();
    }

    <T> T read(Sheet.Row row, Function<Cell, T> reader) {
        return table.read(row, column, reader);
    }

    /** A length of time, 0 where the cell is blank. */
    double time(Sheet.Row row) {
        double known = values.knownTime(row.at(column), column);
        if (known >= 0) {
            return known;
        }
        return isBlank(row)
                ? 0
                : read(row, cell -> {
                    double time = values.time(row, column);
                    if (time < 0) {
                        throw new InvalidInputException("the time " + Words.quote(cell.text())
                                + " is negative; give 0 or more, or leave it empty to skip the machine");
                    }
                    return time;
                });
    }

    /** A number above 0, which must be there. */
    double factor(Sheet.Row row) {
        return read(row, cell -> {
            if (cell.isBlank()) {
                throw new InvalidInputException("the cell is empty, and the time depends on it; fill it in");
            }
            return Values.positive(values.share(cell, column), cell);
        });
    }

    long count(Sheet.Row row) {
        return read(row, cell -> {
            double units = values.pieces(cell, column);
            if (units != Math.rint(units)) {
                throw new InvalidInputException("the quantity " + Words.quote(cell.text())
                        + " is no whole number; correct it, or name its measure in the header, as in Quantity (kg)");
            }
            return (long) units;
        });
    }

    /** The names in a cell that lists several. */
    List<String> names(Sheet.Row row) {
        return Pattern.compile("[,;|\\n]")
                .splitAsStream(table.name(row, column))
                .map(String::strip)
                .filter(name -> !Cell.text(name).isBlank() && !name.equalsIgnoreCase("none"))
                .toList();
    }
}
