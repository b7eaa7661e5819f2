package dev.knack.io.internal.plant;

import dev.knack.internal.calendar.Shifts;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Values;
import dev.knack.model.Downtime;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads when each machine works, and what it ran last. */
record MachineList(Tables tables, Columns list, Machines machines, Layout layout, Optional<ShiftTable> shiftTable) {
    /** The id of the past job that stands for what a machine ran last. */
    static final String LAST = "before the plan";

    void addTo(Draft draft, WorkInProgress progress, Attributes attributes) {
        for (int machine : machines.all()) {
            if (layout.places()[machine] >= 0) {
                String name = machines.names.get(machine);
                Sheet.Row row = machines.row(machine);
                filled(Role.SHIFTS, row).ifPresent(field -> draft.hours.addShifts(name, field.read(row, this::shifts)));
                filled(Role.DOWN, row)
                        .ifPresent(field -> field.read(
                                        row, cell -> periods(cell, list.name(row, list.of(Role.TO)), field.values()))
                                .forEach(period -> draft.hours.addDowntime(name, period)));
                if (filled(Role.DOWN, row).isEmpty()) {
                    filled(Role.TO, row).ifPresent(field -> {
                        Moment end = field.read(row, cell -> field.values().date(cell.text()));
                        draft.hours.addDowntime(
                                name,
                                (calendar, own) -> new Downtime(
                                        0, Math.max(0, calendar.apply(end).due(end))));
                    });
                }
                filled(Role.RELEASE, row).ifPresent(field -> {
                    Moment free = field.read(row, cell -> field.values().date(cell.text()));
                    draft.hours.addDowntime(
                            name,
                            (calendar, own) ->
                                    new Downtime(0, calendar.apply(free).release(free)));
                });
                filled(Role.LAST, row)
                        .ifPresent(field -> progress.pasts
                                .computeIfAbsent(machine, none -> new ArrayList<>())
                                .add(Job.builder(LAST)
                                        .family(attributes.family(list.name(row, field.column())))
                                        .time(filled(Role.LAST_TIME, row)
                                                .map(time -> time.time(row))
                                                .orElse(0.0))
                                        .build()));
            }
        }
    }

    private Shifts shifts(Cell cell) {
        return shiftTable.flatMap(table -> table.named(cell)).orElseGet(() -> new Shifts(cell.name()));
    }

    private Optional<Field> filled(Role role, Sheet.Row row) {
        return list.has(role)
                ? Optional.of(tables.field(list, list.of(role))).filter(field -> !field.isBlank(row))
                : Optional.empty();
    }

    private static List<Period> periods(Cell cell, String until, Values values) {
        if (!Cell.text(until).isBlank()) {
            return List.of(Period.parse(cell.name() + ".." + until, values::date));
        }
        return Pattern.compile(cell.isDate() ? ";" : "[;,\\n]")
                .splitAsStream(cell.name())
                .filter(text -> !text.isBlank())
                .map(text -> Period.parse(text, values::date))
                .toList();
    }
}
