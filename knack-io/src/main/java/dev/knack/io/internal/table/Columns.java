package dev.knack.io.internal.table;

import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table together with how it is to be read. Those who apply a reading see the table only through this. */
public record Columns(Table table, SheetReading reading, TableName place) {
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

    /** Names the sheet or file in any refusal. */
    public <T> T placing(Supplier<T> step) {
        return place.placing(step);
    }

    public <T> T read(Sheet.Row row, int column, Function<Cell, T> reader) {
        try {
            return table.read(row, column, reader);
        } catch (InvalidInputException e) {
            throw place.placed(e);
        }
    }

    /** By each role's key, the first column that has it. */
    public Origin.Columns origin() {
        Map<String, String> labels = new HashMap<>();
        reading.columns().forEach(column -> labels.putIfAbsent(column.role().key(), column.label()));
        labels.remove(Role.IGNORE.key());
        return new Origin.Columns(
                place, table.rows.isEmpty() ? "row" : table.rows.get(0).word(), labels);
    }

    public Origin origin(Sheet.Row row) {
        return new Origin(origin(), row.number());
    }

    /** What a word in a column of progress stands for; empty for one that is not known. */
    public Optional<Progress.State> state(int column, String word) {
        return Optional.ofNullable(reading.habits().statusWords().get(Names.key(word)))
                .or(() -> StatusWords.of(table.titles.get(column), word));
    }

    /** Empty where there is no such column, or nothing in the cell. */
    public String name(Sheet.Row row, int column) {
        return column < 0 || row.at(column).isEmpty() ? "" : read(row, column, Cell::name);
    }

    public boolean isCancelled(Sheet.Row row) {
        return with(Role.STATUS::equals).stream()
                .anyMatch(k -> state(k, row.at(k).text()).equals(Optional.of(Progress.State.CANCELLED)));
    }

    /** A workbook writes a time of day with or without its seconds; this has none. */
    public String timeOfDay(Sheet.Row row, int column) {
        String text = name(row, column);
        return text.isEmpty() ? text : text.replaceFirst("^(\\d\\d?:\\d\\d):00(?!\\d)", "$1");
    }

    public InvalidInputException fault(Sheet.Row row, String message) {
        return fault(row, new InvalidInputException(message));
    }

    public InvalidInputException fault(Sheet.Row row, InvalidInputException fault) {
        return place.placed(Refusal.at(fault, new Place("", row.number(), "", ""), row.place()));
    }
}
