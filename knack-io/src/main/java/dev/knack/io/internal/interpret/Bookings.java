package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.StatusWords;
import dev.knack.io.internal.table.StepLabel;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads how far a step has come. */
record Bookings(Machines machines, WorkCells work) {

    private static final Set<Role> OF_PROGRESS = EnumSet.of(Role.STATUS, Role.DONE, Role.LEFT, Role.DUE_BACK);

    /** Takes note of what a column says of the step, if it is one of progress. */
    void read(Field field, StepRows step, Field.Rows rows) {
        Role role = field.reading().role();
        Sheet.Row row = field.row(rows, rows.order());
        if (!OF_PROGRESS.contains(role) || field.isBlank(row)) {
            return;
        }
        if (role == Role.DUE_BACK) {
            step.progress = step.progress.waiting(
                    step.progress.waitBegan(),
                    field.read(row, cell -> field.values().date(cell.text())));
            return;
        }
        Progress before = step.progress;
        Way way = step.ways.get(0);
        Optional<Progress.State> word = field.read(
                row,
                cell -> role == Role.STATUS && cell.isDate()
                        ? Optional.of(StatusWords.booked(field.title()))
                        : role == Role.STATUS || !cell.isValue()
                                ? field.table().state(field.column(), cell.name())
                                : Optional.empty());
        if (role == Role.STATUS || word.isPresent()) {
            boolean beginsWait = row.at(field.column()).isDate()
                    && way.delays().wallPause() > 0
                    && word.equals(Optional.of(way.isWait() ? Progress.State.RUNNING : Progress.State.DONE));
            step.progress = before.in(Collections.max(List.of(before.state(), word.orElse(Progress.State.OPEN))))
                    .waiting(
                            beginsWait ? field.read(row, cell -> field.values().date(cell.text())) : before.waitBegan(),
                            before.waitEnds());
            return;
        }
        double whole = way.isWait()
                ? way.delays().pause() + way.delays().wallPause()
                : way.timeOn(machines.get(way.machines().get(0)), work.quantity(rows), 1);
        double share = field.read(row, cell -> share(field, cell, whole, rows));
        step.progress = before.with(
                Math.max(before.done(), Math.max(0, Math.min(1, role == Role.DONE ? share : 1 - share))),
                role == Role.LEFT ? share : before.left());
    }

    private double share(Field field, Cell cell, double time, Field.Rows rows) {
        Scale scale = field.reading().scale();
        double share;
        if (cell.text().endsWith("%") || scale.form() == Scale.Form.PERCENT || scale.form() == Scale.Form.SHARE) {
            share = field.values().share(cell, field.column());
        } else if (scale.unit().isPresent()
                || Durations.seconds(cell, field.values().numbers).isPresent()
                || Vocabulary.mentions("time", field.reading().label())) {
            share = time == 0 ? 0 : field.values().time(cell, field.column()) / time;
        } else {
            double pieces = field.values().pieces(cell, field.column());
            if (!work.hasQuantity() && pieces > 1) {
                throw new InvalidInputException(
                        Words.quote(cell.text())
                                + " could be pieces, but no column is the quantity; name that with --column quantity=NAME, or write a share such as 50%");
            }
            share = pieces / work.quantity(rows);
        }
        if (!(share >= 0)) {
            throw new InvalidInputException(Words.quote(cell.text()) + " is no amount of work; give 0 or more");
        }
        return share;
    }

    /** All before the step that a column names is done. What the order's own row says of work under way is of that step alone. */
    void reach(OrderRows order, List<StepRows> steps, Field field, boolean numbered) {
        order.rows.stream().filter(row -> !field.isBlank(row)).findFirst().ifPresent(row -> {
            int current = field.read(row, cell -> position(order, steps, cell, numbered));
            for (int k = 0; k < steps.size(); k++) {
                Progress own = steps.get(k).progress;
                if (k == current) {
                    machineOf(steps.get(k), row.at(field.column()))
                            .ifPresent(name -> steps.get(current).progress = own.on(name));
                } else if (k < current && own.state() != Progress.State.CANCELLED) {
                    steps.get(k).progress = own.in(Progress.State.DONE);
                } else if (k > current && order.rows.size() == 1) {
                    steps.get(k).progress =
                            Progress.NONE.in(own.state() == Progress.State.RUNNING ? Progress.State.OPEN : own.state());
                }
            }
        });
    }

    /** A step whose own row has a date due back is outside work, whatever its machine. A date beside a whole order is that of its outside steps, if it has any. */
    void sendAway(List<StepRows> steps, boolean ofStep) {
        boolean anyWait = steps.stream().anyMatch(step -> step.ways.get(0).isWait());
        for (StepRows step : steps) {
            Way way = step.ways.get(0);
            if (step.progress.waitEnds() == null || way.isWait()) {
                continue;
            }
            if (ofStep) {
                double time = way.timeOn(machines.get(way.machines().get(0)), work.quantity(step.rows), 1);
                step.ways.clear();
                step.ways.add(Way.waiting(way.delays().pause(), way.delays().wallPause() + time, way.origin()));
                step.needs = Routing.Needs.NONE;
            } else if (anyWait) {
                step.progress = step.progress.waiting(step.progress.waitBegan(), null);
            }
        }
    }

    /** The order's first step that is left runs on the machine that a column names. */
    void place(OrderRows order, List<StepRows> steps, Field field) {
        Sheet.Row row = order.rows.get(0);
        steps.stream()
                .filter(step -> step.progress.isLeft())
                .findFirst()
                .filter(step -> step.progress.isBegun() && !step.ways.get(0).isWait() && !field.isBlank(row))
                .ifPresent(step -> field.read(row, cell -> {
                    if (machines.ofCell(cell.name(), true).stream().noneMatch(step::canGoOn)) {
                        throw new InvalidInputException("the running step of job " + Words.quote(order.id)
                                + " cannot go on " + Words.quote(cell.text()) + "; correct the machine or the step");
                    }
                    machineOf(step, cell).ifPresent(name -> step.progress = step.progress.on(name));
                    return cell;
                }));
    }

    private Optional<String> machineOf(StepRows step, Cell cell) {
        return Optional.of(cell.text())
                .filter(machines::knows)
                .map(name -> machines.ofCell(name, false))
                .filter(named -> named.size() == 1 && step.canGoOn(named.get(0)))
                .map(named -> named.get(0));
    }

    /** The one step with this number or on this machine. A word such as "done" lies past the last, and "open" is the first. */
    private int position(OrderRows order, List<StepRows> steps, Cell cell, boolean numbered) {
        double number = StepLabel.of(cell).map(StepLabel::number).orElse(Double.NaN);
        List<String> named = machines.knows(cell.name()) ? machines.ofCell(cell.name(), false) : List.of();
        boolean byNumber = numbered && (named.isEmpty() || cell.isValue());
        int[] fitting = IntStream.range(0, steps.size())
                .filter(k -> byNumber
                        ? steps.get(k).number == number
                        : named.stream().anyMatch(steps.get(k)::canGoOn))
                .toArray();
        Optional<Progress.State> word = StatusWords.of(cell.name())
                .filter(state -> state == Progress.State.DONE || state == Progress.State.OPEN);
        if (fitting.length == 1 || (fitting.length == 0 && word.isPresent())) {
            return fitting.length == 1 ? fitting[0] : word.get() == Progress.State.DONE ? steps.size() : 0;
        }
        throw new InvalidInputException(Words.quote(cell.text()) + " names "
                + (fitting.length == 0 ? "no step" : "several steps") + " of job " + Words.quote(order.id)
                + "; give the number from the column of steps, or a machine that the job visits once");
    }
}
