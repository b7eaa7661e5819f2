package dev.knack.io.internal.table;

import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table together with how it is to be read. Those who apply a reading see the table only through this. */
public record Columns(Table table, SheetReading reading, String place) {
    public ColumnReading at(int column) {
        return reading.columns().get(column);
    }

    public Role role(int column) {
        return at(column).role();
    }

    public List<Integer> with(Predicate<Role> test) {
        return IntStream.range(0, reading.columns().size())
                .filter(k -> test.test(role(k)))
                .boxed()
                .toList();
    }

    /** The first column with this role, or -1. */
    public int of(Role role) {
        for (int column = 0; column < reading.columns().size(); column++) {
            if (role(column) == role) {
                return column;
            }
        }
        return -1;
    }

    public boolean has(Role role) {
        return of(role) >= 0;
    }

    /** Names the sheet or file in any refusal; the place is empty for the main file's only table. */
    public <T> T placing(Supplier<T> step) {
        return placing(place, step);
    }

    public static <T> T placing(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw place.isEmpty() || String.valueOf(e.getMessage()).matches("(?s)(sheet '|the \\w+ in ).*")
                    ? e
                    : e.at(place);
        }
    }

    public <T> T read(Sheet.Row row, int column, Function<Cell, T> reader) {
        try {
            return table.read(row, column, reader);
        } catch (InvalidInputException e) {
            throw place.isEmpty() ? e : e.at(place);
        }
    }

    /** Empty where there is no such column, or nothing in the cell. */
    public String name(Sheet.Row row, int column) {
        return column < 0 || row.at(column).isEmpty() ? "" : read(row, column, Cell::name);
    }

    public boolean isCancelled(Sheet.Row row) {
        return with(Role.STATUS::equals).stream()
                .anyMatch(k -> State.cancels(table.titles.get(k), row.at(k).text()));
    }

    /** A workbook writes a time of day with or without its seconds; this has none. */
    public String timeOfDay(Sheet.Row row, int column) {
        String text = name(row, column);
        return text.isEmpty() ? text : text.replaceFirst("^(\\d\\d?:\\d\\d):00(?!\\d)", "$1");
    }

    public InvalidInputException fault(Sheet.Row row, String message) {
        InvalidInputException fault = new InvalidInputException(message).at(row.place());
        return place.isEmpty() ? fault : fault.at(place);
    }
}
