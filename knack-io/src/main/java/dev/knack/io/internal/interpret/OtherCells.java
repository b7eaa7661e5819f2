package dev.knack.io.internal.interpret;

import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the columns that a work list does not show anyway. */
final class OtherCells {
    private final List<Field> shown;
    private final Tables tables;

    /** Whether an order's steps can have rows of their own. */
    private final boolean byStep;

    OtherCells(Tables tables, boolean byStep) {
        this.tables = tables;
        this.byStep = byStep;
        Set<String> titles = new HashSet<>();
        shown = Stream.of(tables.orders, tables.work)
                .flatMap(table -> table
                        .with(role -> !role.isTime()
                                && !EnumSet.of(Role.JOB, Role.DUE, Role.DEADLINE, Role.MACHINE, Role.SETUP)
                                        .contains(role))
                        .stream()
                        .map(column -> tables.field(table, column)))
                .filter(field -> !field.reading().sample().isEmpty()
                        && titles.add(field.reading().label()))
                .toList();
    }

    PlantData.OtherColumns columns() {
        return new PlantData.OtherColumns(
                shown.stream().map(field -> field.reading().label()).toList(),
                shown.stream()
                        .map(Field::reading)
                        .filter(column -> column.role() != Role.IGNORE || column.certainty() != Certainty.TOLD)
                        .filter(column -> EnumSet.of(Role.IGNORE, Role.TRAIT, Role.TYPE, Role.PARAMETER)
                                .contains(column.role()))
                        .map(ColumnReading::label)
                        .toList(),
                tables.ofJobs(Role.FAMILY).map(field -> field.reading().label()).orElse(ChangeoverList.FAMILY));
    }

    /** What the order's rows agree on. A status or the like in one of several rows is that row's alone. */
    List<Cell> of(Attributes.Rows rows) {
        return shown.isEmpty()
                ? List.of()
                : shown.stream()
                        .map(field -> {
                            List<Cell> filled = rows.of(field).stream()
                                    .map(row -> row.at(field.column()))
                                    .filter(cell -> !cell.isEmpty())
                                    .distinct()
                                    .limit(2)
                                    .toList();
                            return filled.size() == 1
                                            && !(field.reading().role().isOfStep() && isOfSteps(field))
                                    ? filled.get(0)
                                    : Cell.EMPTY;
                        })
                        .toList();
    }

    List<Cell> of(StepRows step) {
        return shown.isEmpty() || !byStep
                ? List.of()
                : shown.stream()
                        .map(field -> isOfSteps(field) ? step.rows.work().at(field.column()) : Cell.EMPTY)
                        .toList();
    }

    private boolean isOfSteps(Field field) {
        return byStep && (!tables.isRouted() || field.table().reading().kind() != Kind.ORDERS);
    }
}
