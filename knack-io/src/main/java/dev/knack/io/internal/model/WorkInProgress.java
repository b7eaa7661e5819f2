package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.Job;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where the shop stands. Finished steps become the machines' past, a running step stays where it is with what remains, and all else is free. */
final class WorkInProgress {
    /** By machine: what it has done, oldest first; and the order that it is working on. */
    final Map<Integer, List<Job>> pasts = new TreeMap<>();

    final Map<Integer, Route> running = new TreeMap<>();

    private final MachineIndex machines;
    private final Set<String> claimed;
    private final List<Note> notes = new ArrayList<>();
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

    /** {@code claimed} has the machines that running steps name. */
    WorkInProgress(MachineIndex machines, Set<String> claimed) {
        this.claimed = claimed;
        this.machines = machines;
    }

    /** Takes the finished work out of the order. {@code past} makes a past operation of a time and a share of the order. */
    void advance(Route route, BiFunction<Double, Double, Job> past) {

        boolean first = true;
        Route.Step finished = null;
        for (Iterator<Route.Step> steps = route.steps.iterator(); steps.hasNext(); ) {
            Route.Step step = steps.next();
            if (finished != null && step.progress().state() != Progress.State.CANCELLED) {
                if (step.progress().state() == Progress.State.OPEN
                        && step.progress().done() == 0) {
                    waitAfter(route, finished);
                }
                finished = null;
            }
            if (step.progress().state() == Progress.State.CANCELLED) {
                steps.remove();
            } else if (step.isWait()) {
                if (step.progress().isDone()) {
                    steps.remove();
                } else {
                    if (first
                            && (step.progress().isBegun() || step.progress().waitEnds() != null)
                            && keepWaiting(route, step)) {
                        steps.remove();
                    }
                    first = false;
                }
            } else if (step.progress().isDone()) {
                Route.Choice choice = Collections.min(
                        step.choices(), Comparator.comparingDouble(own -> worked.getOrDefault(own.machine(), 0.0)));
                pasts.computeIfAbsent(choice.machine(), none -> new ArrayList<>())
                        .add(past.apply(choice.time(), 1.0));
                worked.merge(choice.machine(), choice.time(), Double::sum);
                finishedSteps++;
                finished = first && step.waitTime() > 0 ? step : null;
                if (!first) {
                    skipped.add(route.quoted());
                }
                steps.remove();
            } else {
                // The order is away, and none of its steps stands for that.
                Moment back = first ? step.progress().waitEnds() : null;
                route.lapse = back == null ? route.lapse : new Draft.Lapse(back, 0);
                boolean underWay = first && step.progress().isBegun() && back == null;
                boolean over = underWay && runsOver(route, step);
                double left =
                        over ? step.progress().left() : 1 - step.progress().done();
                if (underWay) {
                    keepRunning(route, step, past);
                    if (over) {
                        overdue.add(route.quoted());
                    }
                } else if (step.progress().done() > 0) {
                    freed.add(route.quoted());
                }
                step.choices()
                        .replaceAll(own -> new Route.Choice(
                                own.machine(), own.time() * left, own.setup(), own.pause(), own.wallPause()));
                first = false;
            }
        }
        if (route.steps.isEmpty()) {
            closed.add(route.quoted());
        }
    }

    private void waitAfter(Route route, Route.Step finished) {
        Route.Choice choice = finished.choices().get(0);
        if (finished.progress().waitBegan() != null) {
            route.lapse = new Draft.Lapse(finished.progress().waitBegan(), choice.wallPause());
        }
        if (finished.progress().waitBegan() == null || choice.pause() > 0) {
            pastWaits.add(route.quoted());
        }
    }

    /** A wait that is under way goes on from the plan's start, even if the plant is closed then. Returns whether it needs no step for that. */
    private boolean keepWaiting(Route route, Route.Step step) {
        Moment back = step.progress().waitEnds();
        if (back != null) {
            route.lapse = new Draft.Lapse(back, 0);
            step.choices().set(0, new Route.Choice(Route.NO_MACHINE, 0, 0, 0, 0));
            return !route.steps.stream().allMatch(Route.Step::isWait);
        }
        boolean measured = step.progress().done() > 0 || step.progress().left() > 0;
        double left = Math.max(step.progress().left(), 1 - step.progress().done());
        Route.Choice wait = step.choices().get(0);
        boolean lapses = wait.pause() == 0 && !route.steps.stream().allMatch(Route.Step::isWait);
        if (lapses) {
            route.lapse = new Draft.Lapse(measured ? null : step.progress().waitBegan(), left * wait.wallPause());
        } else {
            step.choices()
                    .set(0, new Route.Choice(Route.NO_MACHINE, 0, 0, left * wait.pause(), left * wait.wallPause()));
        }
        if (!measured && (!lapses || step.progress().waitBegan() == null)) {
            unmeasuredWaits.add(route.quoted());
        }
        return lapses;
    }

    /** An amount that exceeds several steps is what remains of the whole order. */
    private static boolean runsOver(Route route, Route.Step step) {
        return step.progress().left() > 1
                && route.steps.stream().filter(own -> own.progress().left() > 1).count() == 1;
    }

    private void keepRunning(Route route, Route.Step step, BiFunction<Double, Double, Job> past) {
        Optional<Route.Choice> found = step.choices().stream()
                .filter(choice -> !running.containsKey(choice.machine()))
                .filter(choice -> step.progress().machine().isEmpty()
                        ? !claimed.contains(machines.name(choice.machine()))
                        : step.progress().machine().equals(machines.name(choice.machine())))
                .findFirst();
        if (found.isEmpty()) {
            freed.add(route.quoted());
            return;
        }
        Route.Choice choice = found.get();
        if (step.choices().size() > 1 && step.progress().machine().isEmpty()) {
            unplaced.add(route.quoted() + " on " + machines.name(choice.machine()));
        }
        if (step.progress().done() == 0 && step.progress().left() == 0) {
            unmeasured.add(route.quoted());
        }
        step.choices().clear();
        step.choices().add(new Route.Choice(choice.machine(), choice.time(), 0, choice.pause(), choice.wallPause()));
        running.put(choice.machine(), route);
        begun.put(
                choice.machine(),
                past.apply(
                        choice.time() * step.progress().done(), step.progress().done()));
    }

    /** The part of a running step that is done comes last in its machine's past, so that no changeover precedes the rest. */
    List<Note> finish() {
        begun.forEach((machine, part) -> {
            if (part.time(0) > 0 || pasts.containsKey(machine)) {
                pasts.computeIfAbsent(machine, none -> new ArrayList<>()).add(part);
            }
        });
        if (finishedSteps > 0 || !running.isEmpty() || !closed.isEmpty()) {
            notes.add(Note.of(
                    "progress",
                    "The plan goes on from where the shop stands: " + Words.count(finishedSteps, "step")
                            + " finished, and " + running.size() + " running."
                            + (closed.isEmpty()
                                    ? ""
                                    : " Finished or cancelled, and left out: " + Words.some(closed, 6))));
        }
        String measure = ". A column such as 'Qty done' or '% done' says how much is left";
        note(
                unplaced,
                names -> Note.guess(
                        "running-machine",
                        "the rows do not say on which machine a step runs, so it is " + names
                                + ". Name the machine in place of its work centre"));
        note(
                unmeasured,
                names -> Note.guess(
                        "running-share", "all the time of the running step is still to come for " + names + measure));
        note(
                unmeasuredWaits,
                names -> Note.guess(
                        "running-wait",
                        "all of the wait that is under way is still to come for " + names
                                + ". A column such as 'Remaining (h)' or '% done' says how much is left"));
        note(
                pastWaits,
                names -> Note.guess(
                        "past-wait",
                        "the wait after the last finished step is taken to be over for " + names
                                + ". If it is not, give the order a release date"));
        note(
                overdue,
                names -> Note.guess(
                        "running-over",
                        "more is left of the running step than was planned, and all of it is to come for " + names));
        note(
                skipped,
                names -> Note.warning(
                        "skipped-step",
                        "a step is done while an earlier one is not, and the earlier one is still planned: " + names
                                + ". If its booking was missed, mark it done"));
        note(
                freed,
                names -> Note.warning(
                        "begun-step",
                        "a begun step waits for its machine or an earlier step, so what remains of it is planned freely: "
                                + names));
        return notes;
    }

    private void note(List<String> items, Function<String, Note> note) {
        if (!items.isEmpty()) {
            notes.add(note.apply(Words.some(items.stream().distinct().toList(), 4)));
        }
    }

    boolean isRunning(Route route) {
        return !running.isEmpty() && running.containsValue(route);
    }

    /** The machines' pasts, and their running steps as fixed. */
    void addTo(Draft draft, Layout layout) {
        pasts.forEach((machine, past) -> {
            if (layout.places()[machine] >= 0) {
                draft.builder.past(machines.name(machine), past);
            }
        });
        if (running.isEmpty()) {
            return;
        }
        List<List<String>> fixed = layout.shop() == Shop.FLOW
                ? List.of(running.entrySet().stream()
                        .sorted(Comparator.comparingInt(own -> -layout.places()[own.getKey()]))
                        .map(own -> own.getValue().order.id())
                        .toList())
                : machines.all().stream()
                        .filter(machine -> layout.places()[machine] >= 0)
                        .map(machine -> Stream.ofNullable(running.get(machine))
                                .map(route -> route.order.id())
                                .toList())
                        .toList();
        draft.builder.fixed(
                layout.shop() == Shop.JOB
                        ? Solution.of(fixed)
                                .withSteps(fixed.stream()
                                        .map(line -> Collections.nCopies(line.size(), 1))
                                        .toList())
                        : Solution.of(fixed));
        draft.running = fixed;
    }
}
