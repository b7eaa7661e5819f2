package dev.knack.io.internal.interpret;

import dev.knack.internal.calendar.Shifts;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A table with a row for each shift: its days and hours, and perhaps its name and its machine. */
final class ShiftTable {
    private final Columns table;

    private final List<Hours.Shift> shifts = new ArrayList<>();

    /** By the key of a shift's name, its rows in the syntax of {@link Shifts}. */
    private final Map<String, Set<String>> byName = new HashMap<>();

    private ShiftTable(Columns table) {
        this.table = table;
        if (!table.has(Role.FROM_TIME) || !table.has(Role.TO_TIME)) {
            throw table.fault(table.table().rows.get(0), "a shift needs its hours; head their columns From and To");
        }
        table.table().rows.stream().filter(row -> !isDayOff(row)).forEach(this::add);
    }

    static Optional<ShiftTable> of(Proposal proposal) {
        return proposal.table(Kind.SHIFTS).map(ShiftTable::new);
    }

    private boolean isDayOff(Sheet.Row row) {
        return Stream.of(Role.FROM_TIME, Role.TO_TIME)
                .map(role -> row.at(table.of(role)))
                .allMatch(cell -> cell.isBlank() || Vocabulary.is("closed", cell.text()));
    }

    private void add(Sheet.Row row) {
        String days = table.has(Role.DAYS) ? filled(row, Role.DAYS, "name its days, as in Mon-Fri") : "Mon-Fri";
        String hours = days + " " + table.timeOfDay(row, table.of(Role.FROM_TIME)) + "-"
                + table.timeOfDay(row, table.of(Role.TO_TIME));
        try {
            new Shifts(hours);
        } catch (InvalidInputException e) {
            throw table.fault(row, e.getMessage() + ", or leave the sheet out with --use-sheet ignore=NAME");
        }
        String machine =
                table.has(Role.MACHINE) ? filled(row, Role.MACHINE, "name its machine, or write * for all") : "*";
        shifts.add(new Hours.Shift(
                Machines.isAny(machine) ? "" : machine, hours, new Origin(table.origin(), row.number())));
        byName.computeIfAbsent(Names.key(table.name(row, table.of(Role.SHIFTS))), none -> new LinkedHashSet<>())
                .add(hours);
    }

    /** An empty cell could mean "all" or "as above". */
    private String filled(Sheet.Row row, Role role, String remedy) {
        return table.read(row, table.of(role), cell -> {
            if (cell.isBlank()) {
                throw new InvalidInputException("the shift's cell is empty; " + remedy);
            }
            return cell.name();
        });
    }

    /** The hours of the shifts that a cell names, such as "Early, Late". Empty unless it names shifts and nothing else. */
    Optional<Shifts> named(Cell cell) {
        List<String> names = byName.containsKey(Names.key(cell.name()))
                ? List.of(Names.key(cell.name()))
                : Stream.of(cell.name().split("[,;+/&]")).map(Names::key).toList();
        return !names.isEmpty() && names.stream().allMatch(name -> !name.isEmpty() && byName.containsKey(name))
                ? Optional.of(joined(names.stream().flatMap(name -> byName.getOrDefault(name, Set.of()).stream())))
                : Optional.empty();
    }

    List<Hours.Shift> shifts() {
        return List.copyOf(shifts);
    }

    private Shifts joined(Stream<String> rows) {
        return table.placing(() -> new Shifts(String.join("; ", rows.distinct().toList())));
    }
}
