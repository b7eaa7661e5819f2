package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.State;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Where the shop stands. Finished steps become the machines' past, a running step stays where it is with what remains, and all else is free. */
final class WorkInProgress {
    /** By machine: what it has done, oldest first; and the order that it is working on. */
    final Map<Integer, List<Job>> pasts = new TreeMap<>();

    final Map<Integer, Order> running = new TreeMap<>();

    private final Machines machines;
    private final List<String> notes;
    private final Map<Integer, Job> begun = new HashMap<>();
    private final Map<Integer, Double> worked = new HashMap<>();
    private final List<String> closed = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final List<String> freed = new ArrayList<>();
    private final List<String> unmeasured = new ArrayList<>();
    private final List<String> unmeasuredWaits = new ArrayList<>();
    private final List<String> pastWaits = new ArrayList<>();
    private final List<String> overdue = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int finishedSteps;

    WorkInProgress(Machines machines, List<String> notes) {
        this.machines = machines;
        this.notes = notes;
    }

    /** Takes note of what a column says of the step, if it is one of progress. */
    static void read(Field field, Order.Step step, Field.Rows rows, Work work) {
        Role role = field.reading().role();
        Sheet.Row row = field.row(rows, rows.order());
        if (role.isDelay() || role == Role.ON || field.isBlank(row)) {
            return;
        }
        Optional<State> word = field.read(
                row,
                cell -> role == Role.STATUS && cell.isDate()
                        ? Optional.of(State.booked(field.title()))
                        : role == Role.STATUS || !cell.isValue()
                                ? State.of(field.title(), cell.name())
                                : Optional.empty());
        if (role == Role.STATUS || word.isPresent()) {
            step.state = Collections.max(List.of(step.state, word.orElse(State.OPEN)));
            if (row.at(field.column()).isDate()
                    && step.choices.get(0).wallPause() > 0
                    && word.equals(Optional.of(step.isWait() ? State.RUNNING : State.DONE))) {
                step.waitBegan = field.read(row, cell -> field.values().date(cell.text()));
            }
            return;
        }
        double whole = step.isWait() ? step.waitTime() : step.choices.get(0).time();
        double share = field.read(row, cell -> share(field, cell, whole, rows, work));
        if (role == Role.LEFT) {
            step.statedLeft = share;
        }
        step.done = Math.max(step.done, Math.max(0, Math.min(1, role == Role.DONE ? share : 1 - share)));
    }

    private static double share(Field field, Cell cell, double time, Field.Rows rows, Work work) {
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

    /** All before this step is done. What the order's own row says of work under way is of this step alone. */
    static void reach(Order order, int current, boolean ofWholeOrder) {
        for (int k = 0; k < order.steps.size(); k++) {
            Order.Step step = order.steps.get(k);
            if (k < current && step.state != State.CANCELLED) {
                step.state = State.DONE;
            } else if (k > current && ofWholeOrder) {
                step.state = step.state == State.RUNNING ? State.OPEN : step.state;
                step.done = 0;
                step.statedLeft = 0;
            }
        }
    }

    /** Takes the finished work out of the order. {@code past} makes a past operation of a time and a share of the order. Returns whether any work is left. */
    boolean advance(Order order, BiFunction<Double, Double, Job> past) {

        boolean first = true;
        Order.Step finished = null;
        for (Iterator<Order.Step> steps = order.steps.iterator(); steps.hasNext(); ) {
            Order.Step step = steps.next();
            if (finished != null && step.state != State.CANCELLED) {
                if (step.state == State.OPEN && step.done == 0) {
                    waitAfter(order, finished);
                }
                finished = null;
            }
            if (step.state == State.CANCELLED) {
                steps.remove();
            } else if (step.isWait()) {
                if (step.state == State.DONE || step.done >= 1) {
                    steps.remove();
                } else {
                    if (first && (step.state == State.RUNNING || step.done > 0) && keepWaiting(order, step)) {
                        steps.remove();
                    }
                    first = false;
                }
            } else if (step.state == State.DONE || step.done >= 1) {
                Order.Choice choice = Collections.min(
                        step.choices, Comparator.comparingDouble(own -> worked.getOrDefault(own.machine(), 0.0)));
                pasts.computeIfAbsent(choice.machine(), none -> new ArrayList<>())
                        .add(past.apply(choice.time(), 1.0));
                worked.merge(choice.machine(), choice.time(), Double::sum);
                finishedSteps++;
                finished = first && step.waitTime() > 0 ? step : null;
                if (!first) {
                    skipped.add(Words.quote(order.id));
                }
                steps.remove();
            } else {
                boolean underWay = first && (step.state == State.RUNNING || step.done > 0);
                boolean over = underWay && runsOver(order, step);
                double left = over ? step.statedLeft : 1 - step.done;
                if (underWay) {
                    keepRunning(order, step, past);
                    if (over) {
                        overdue.add(Words.quote(order.id));
                    }
                } else if (step.done > 0) {
                    freed.add(Words.quote(order.id));
                }
                step.choices.replaceAll(own ->
                        new Order.Choice(own.machine(), own.time() * left, own.setup(), own.pause(), own.wallPause()));
                first = false;
            }
        }
        if (order.steps.isEmpty()) {
            closed.add(Words.quote(order.id));
        }
        return !order.steps.isEmpty();
    }

    private void waitAfter(Order order, Order.Step finished) {
        Order.Choice choice = finished.choices.get(0);
        if (finished.waitBegan != null) {
            order.lapse = new Draft.Lapse(finished.waitBegan, choice.wallPause());
        }
        if (finished.waitBegan == null || choice.pause() > 0) {
            pastWaits.add(Words.quote(order.id));
        }
    }

    /** A wait that is under way goes on from the plan's start, even if the plant is closed then. Returns whether it needs no step for that. */
    private boolean keepWaiting(Order order, Order.Step step) {
        boolean measured = step.done > 0 || step.statedLeft > 0;
        double left = Math.max(step.statedLeft, 1 - step.done);
        Order.Choice wait = step.choices.get(0);
        boolean lapses = wait.pause() == 0 && !order.steps.stream().allMatch(Order.Step::isWait);
        if (lapses) {
            order.lapse = new Draft.Lapse(measured ? null : step.waitBegan, left * wait.wallPause());
        } else {
            step.choices.set(0, new Order.Choice(Order.NO_MACHINE, 0, 0, left * wait.pause(), left * wait.wallPause()));
        }
        if (!measured && (!lapses || step.waitBegan == null)) {
            unmeasuredWaits.add(Words.quote(order.id));
        }
        return lapses;
    }

    /** An amount that exceeds several steps is what remains of the whole order. */
    private static boolean runsOver(Order order, Order.Step step) {
        return step.statedLeft > 1
                && order.steps.stream().filter(own -> own.statedLeft > 1).count() == 1;
    }

    private void keepRunning(Order order, Order.Step step, BiFunction<Double, Double, Job> past) {
        Optional<Order.Choice> found = step.choices.stream()
                .filter(choice -> !running.containsKey(choice.machine()))
                .findFirst();
        if (found.isEmpty()) {
            freed.add(Words.quote(order.id));
            return;
        }
        Order.Choice choice = found.get();
        if (step.choices.size() > 1) {
            unplaced.add(Words.quote(order.id) + " on " + machines.names.get(choice.machine()));
        }
        if (step.done == 0 && step.statedLeft == 0) {
            unmeasured.add(Words.quote(order.id));
        }
        step.choices.clear();
        step.choices.add(new Order.Choice(choice.machine(), choice.time(), 0, choice.pause(), choice.wallPause()));
        running.put(choice.machine(), order);
        begun.put(choice.machine(), past.apply(choice.time() * step.done, step.done));
    }

    /** The part of a running step that is done comes last in its machine's past, so that no changeover precedes the rest. */
    void finish() {
        begun.forEach((machine, part) -> {
            if (part.time(0) > 0 || pasts.containsKey(machine)) {
                pasts.computeIfAbsent(machine, none -> new ArrayList<>()).add(part);
            }
        });
        if (finishedSteps > 0 || !running.isEmpty() || !closed.isEmpty()) {
            notes.add("The plan goes on from where the shop stands: " + Words.count(finishedSteps, "step")
                    + " finished, and " + running.size() + " running."
                    + (closed.isEmpty() ? "" : " Finished or cancelled, and left out: " + Words.some(closed, 6) + "."));
        }
        note(
                unplaced,
                Reading.GUESS + "the rows do not say on which machine a step runs, so it is ",
                ". Name the machine in place of its work centre.");
        note(
                unmeasured,
                Reading.GUESS + "all the time of the running step is still to come for ",
                ". A column such as 'Qty done' or '% done' says how much is left.");
        note(
                unmeasuredWaits,
                Reading.GUESS + "all of the wait that is under way is still to come for ",
                ". A column such as 'Remaining (h)' or '% done' says how much is left.");
        note(
                pastWaits,
                Reading.GUESS + "the wait after the last finished step is taken to be over for ",
                ". If it is not, give the order a release date.");
        note(
                overdue,
                Reading.GUESS + "more is left of the running step than was planned, and all of it is to come for ",
                ".");
        note(
                skipped,
                Reading.WARNING + "a step is done while an earlier one is not, and the earlier one is still planned: ",
                ". If its booking was missed, mark it done.");
        note(
                freed,
                Reading.WARNING
                        + "a begun step waits for its machine or an earlier step, so what remains of it is planned freely: ",
                ".");
    }

    private void note(List<String> items, String before, String after) {
        if (!items.isEmpty()) {
            notes.add(before + Words.some(items.stream().distinct().toList(), 4) + after);
        }
    }
}
