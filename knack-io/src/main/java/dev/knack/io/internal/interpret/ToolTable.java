package dev.knack.io.internal.interpret;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Tool;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the tools: those of their table, or else all that the orders name. */
final class ToolTable {
    private final Optional<Columns> table;
    private final Map<String, Sheet.Row> rows = new LinkedHashMap<>();
    private final Map<String, Tooling> read = new LinkedHashMap<>();
    private final Function<Integer, Field> fields;
    private final Machines machines;

    ToolTable(Proposal proposal, ReadOptions options, @Nullable Unit unit, Machines machines) {
        this.machines = machines;
        table = proposal.table(Kind.TOOLS);
        Optional<Values> values = table.map(own -> own.placing(() -> new Values(own, options, unit)));
        fields = column -> new Field(table.orElseThrow(), values.orElseThrow(), column);
        table.ifPresent(own -> {
            if (unit == null && values.orElseThrow().unit.isPresent()) {
                throw own.place()
                        .placed(Refusal.asking(Note.question(
                                        "time-unit", "the tools' times have a unit, and those of the work have none")
                                .or(Unit.remedies())));
            }
            Sizes.checkTools(own.table().rows.size());
            for (Sheet.Row row : own.table().rows) {
                String name = own.name(row, own.of(Role.TOOL));
                if (name.isEmpty()
                        || (rows.putIfAbsent(Names.key(name), row) != null
                                && !proposal.table(Kind.ROUTINGS)
                                        .map(work -> work.place().equals(own.place()))
                                        .orElse(false))) {
                    throw own.fault(
                            row,
                            name.isEmpty()
                                    ? "the tool has no name; add it"
                                    : "the tool " + Words.quote(name)
                                            + " is listed twice; keep one row, with a column Copies");
                }
            }
        });
    }

    boolean isListed() {
        return table.isPresent();
    }

    /** All the machines that some tool fits. */
    List<String> machines() {
        return rows.values().stream()
                .flatMap(row -> machinesIn(Role.ALLOWED, row).stream())
                .distinct()
                .toList();
    }

    Tooling named(String name) {
        return read.computeIfAbsent(Names.key(name), key -> {
            Sheet.Row row = rows.get(key);
            if (row == null && table.isPresent()) {
                throw new InvalidInputException(Words.unknown(
                        "tool",
                        name,
                        rows.values().stream()
                                .map(own -> table.get().name(own, table.get().of(Role.TOOL)))
                                .toList()));
            }
            return row == null ? Tooling.named(name) : of(table.orElseThrow(), row);
        });
    }

    private Tooling of(Columns own, Sheet.Row row) {
        long copies = filled(Role.COUNT, row).map(field -> field.count(row)).orElse(1L);
        if (copies < 1 || copies > 1_000) {
            throw own.fault(row, "the tool has " + copies + " copies; give from 1 to 1,000");
        }
        Optional<Double> life = filled(Role.LIFE, row).map(field -> pieces(field, row));
        if (life.isPresent() && filled(Role.SERVICE_TIME, row).isEmpty()) {
            throw own.fault(
                    row,
                    "the tool is serviced by its count, but it is not said how long that takes; add a column such as 'Service time (h)', or leave the count out with --column ignore=NAME");
        }
        return new Tooling(
                own.name(row, own.of(Role.TOOL)),
                (int) copies,
                machinesIn(Role.ALLOWED, row),
                time(Role.MOUNT, row),
                machinesIn(Role.MOUNTED_ON, row),
                life.map(count -> new Tool.Service(
                                time(Role.SERVICE_TIME, row),
                                count,
                                filled(Role.USED, row)
                                        .map(field -> pieces(field, row))
                                        .orElse(0.0)))
                        .orElse(null),
                own.origin(row));
    }

    /** A shot makes a piece in each cavity. */
    private double pieces(Field field, Sheet.Row row) {
        boolean shots = Vocabulary.mentions("shots", field.reading().label())
                || !Vocabulary.mentions("quantity", field.reading().label());
        return field.read(row, cell -> {
                    double count = field.values().pieces(cell, field.column());
                    return count == 0 ? 0 : Values.positive(count, cell);
                })
                * filled(Role.CAVITIES, row)
                        .filter(any -> shots)
                        .map(cavities -> cavities.factor(row))
                        .orElse(1.0);
    }

    private double time(Role role, Sheet.Row row) {
        return filled(role, row).map(field -> field.time(row)).orElse(0.0);
    }

    private List<String> machinesIn(Role role, Sheet.Row row) {
        return filled(role, row)
                .map(field -> field.read(
                        row,
                        cell -> Machines.isAny(cell.text())
                                        || (role == Role.MOUNTED_ON && Vocabulary.is("stored", cell.text()))
                                ? List.<String>of()
                                : machines.ofCell(cell.name(), true)))
                .orElse(List.of());
    }

    private Optional<Field> filled(Role role, Sheet.Row row) {
        return table.filter(own -> own.has(role))
                .map(own -> fields.apply(own.of(role)))
                .filter(field -> !field.isBlank(row));
    }

    /** Those that some step needs. */
    List<Tooling> tools() {
        return List.copyOf(read.values());
    }
}
