package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.Pace;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.model.InvalidInputException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the row of each machine: its pace, when it works, and what it ran last. */
record MachineList(Tables tables, Columns list, Optional<ShiftTable> shiftTable, Families families, boolean byFormula) {

    Machine machine(String name, Sheet.Row row) {
        return new Machine(
                name,
                byFormula
                        ? Pace.NONE
                        : new Pace(factor(Role.EFFICIENCY, row), factor(Role.SPEED, row), factor(Role.CREW, row)),
                filled(Role.RATE, row)
                        .map(field -> field.read(row, cell -> field.values().rate(cell, field.column())))
                        .orElse(Double.NaN),
                filled(Role.SETUP, row).map(field -> field.time(row)).orElse(0.0),
                filled(Role.SHIFTS, row)
                        .map(field -> field.read(row, cell -> ShiftTable.hours(cell, shiftTable))
                                .toString())
                        .orElse(""),
                filled(Role.LAST, row)
                        .map(field -> families.spelling(list.name(row, field.column())))
                        .orElse(""),
                filled(Role.LAST_TIME, row).map(field -> field.time(row)).orElse(0.0),
                filled(Role.ATTENDED, row)
                        .map(field -> field.read(
                                row, cell -> attended(field.values().numbers.read(cell), cell)))
                        .orElse(1.0),
                tables.origin(list, row));
    }

    private static double attended(double number, Cell cell) {
        double share = number > 1 && !cell.text().endsWith("%") ? number / 100 : number;
        if (share < 0 || share > 1) {
            throw new InvalidInputException(Words.quote(cell.text()) + " is no share of a run; give from 0% to 100%");
        }
        return share;
    }

    private double factor(Role role, Sheet.Row row) {
        return filled(role, row).map(field -> field.factor(row)).orElse(Double.NaN);
    }

    List<Hours.Stop> stops(String name, Sheet.Row row) {
        Origin origin = tables.origin(list, row);
        List<Hours.Stop> stops = new ArrayList<>();
        filled(Role.DOWN, row)
                .ifPresentOrElse(
                        field -> field.read(
                                        row,
                                        cell -> StopTable.periods(
                                                cell, list.name(row, list.of(Role.TO)), field.values()))
                                .forEach(period -> stops.add(Hours.Stop.of(name, period, origin))),
                        () -> date(Role.TO, row).ifPresent(end -> stops.add(new Hours.Stop(name, null, end, origin))));
        date(Role.RELEASE, row)
                .map(free -> free.time() == null ? new Moment(free.date(), LocalTime.MIDNIGHT, null) : free)
                .ifPresent(free -> stops.add(new Hours.Stop(name, null, free, origin)));
        return stops;
    }

    private Optional<Moment> date(Role role, Sheet.Row row) {
        return filled(role, row)
                .map(field -> field.read(row, cell -> field.values().date(cell.text())));
    }

    private Optional<Field> filled(Role role, Sheet.Row row) {
        return list.has(role)
                ? Optional.of(tables.field(list, list.of(role))).filter(field -> !field.isBlank(row))
                : Optional.empty();
    }
}
