package dev.knack.io.internal.plant;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A table with a row for each shift: its days and hours, and perhaps its name and its machine. */
final class ShiftTable {
    private final Columns table;

    /** Each row is kept as text in the syntax of {@link Shifts}, under whatever it belongs to. */
    private final Set<String> ofPlant = new LinkedHashSet<>();

    private final Map<String, Set<String>> byMachine = new LinkedHashMap<>();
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
        (Machines.isAny(machine) ? ofPlant : byMachine.computeIfAbsent(machine, none -> new LinkedHashSet<>()))
                .add(hours);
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

    void addTo(Draft draft, ReadOptions options) {
        String sheet = Words.quote(table.reading().name());
        if (options.start == null) {
            draft.notes.add(
                    Reading.WARNING + "the shifts in " + sheet + " count only in a plan with dates; add --start.");
            return;
        }
        if (!ofPlant.isEmpty()) {
            draft.calendar.shifts = joined(ofPlant.stream());
        }
        Map<String, Set<String>> own = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        byMachine.forEach((name, hours) -> {
            List<String> machines = draft.details.find(name, draft.machines());
            machines.forEach(machine ->
                    own.computeIfAbsent(machine, none -> new LinkedHashSet<>()).addAll(hours));
            if (machines.isEmpty()) {
                unknown.add(Words.quote(name));
            }
        });
        own.forEach((machine, hours) -> draft.hours.addShifts(machine, joined(hours.stream())));
        if (!unknown.isEmpty()) {
            draft.notes.add(Reading.WARNING + sheet + " has shifts for " + Words.some(unknown, 6)
                    + ", and no order uses a machine of that name.");
        }
    }

    private Shifts joined(Stream<String> rows) {
        return table.placing(() -> new Shifts(String.join("; ", rows.distinct().toList())));
    }
}
