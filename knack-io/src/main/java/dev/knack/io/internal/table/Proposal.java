package dev.knack.io.internal.table;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.SheetReading;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tables of one problem, each with its reading.
 *
 * @param unused the sheets that are left out
 * @param notes on what the tables mention and the plan lacks
 */
public record Proposal(List<Columns> tables, List<SheetReading> unused, List<Note> notes) {

    public List<Columns> all(SheetReading.Kind kind) {
        return tables.stream().filter(table -> table.reading().kind() == kind).toList();
    }

    public Optional<Columns> table(SheetReading.Kind kind) {
        return all(kind).stream().findFirst();
    }

    public List<SheetReading> sheets() {
        return Stream.concat(tables.stream().map(Columns::reading), unused.stream())
                .toList();
    }
}
