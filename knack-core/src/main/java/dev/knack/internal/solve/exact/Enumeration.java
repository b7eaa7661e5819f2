package dev.knack.internal.solve.exact;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Choices;
import dev.knack.internal.timing.Decision;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Timetable;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times every list of decisions, with no bound and no dominance: slow, and right for any model. Where decisions are known to commute,
 * only one of their orders is timed. Memory is the state times the decisions.
 */
public final class Enumeration {
    private static final String NAME = "enumeration";
    private static final int MOST_TASKS = 64;

    /** Of crews and tools, for one task on one line. */
    private static final double MOST_WAYS = 1e6;

    public static final double SCHEDULES_PER_ITERATION = 1_000;

    private final Run run;
    private final Budget budget;
    private final Instance instance;
    private final Timetable table;
    private final Choices choices;
    private final int[] open;
    private final int[][] linesOf;

    /** The steps between looks at the limits, less one. */
    private final int lookMask;

    private long schedules;
    private long steps;
    private boolean abandoned;

    private Enumeration(Run run, Budget budget) {
        this.run = run;
        this.budget = budget;
        instance = run.instance;
        if (!fits(instance)) {
            throw new InvalidInputException(
                    "enumeration cannot finish with more than " + MOST_TASKS
                            + (instance.routed ? " operations" : " jobs")
                            + ", with maintenance on as many machines, or with a million choices of crew and tools; use the method auto");
        }
        lookMask = instance.callsUser() ? 15 : 1_023;
        table = Timetable.opened(instance);
        choices = new Choices(table);
        open = IntStream.range(0, instance.tasks.count)
                .filter(task -> !table.isPlaced(task))
                .toArray();
        linesOf = Arrays.stream(open).mapToObj(instance::linesOf).toArray(int[][]::new);
    }

    private static boolean fits(Instance instance) {
        return instance.tasks.count - Timetable.opened(instance).size <= MOST_TASKS
                && (!instance.has(Feature.MAINTENANCE) || instance.route(0).length < Long.SIZE)
                && Choices.mostWays(instance) <= MOST_WAYS;
    }

    /** About the number of schedules, and no fewer; infinite where it would be refused. */
    public static double size(Instance instance) {
        if (!fits(instance)) {
            return Double.POSITIVE_INFINITY;
        }
        // Each task may or may not follow maintenance, at each stage that has any.
        long maintained = Arrays.stream(instance.machines)
                .filter(machine -> machine.upkeep != null)
                .count();
        double size = Math.pow(2, (double) instance.tasks.count * Math.min(maintained, instance.route(0).length));
        if (!instance.linesCommute) {
            return size * decisionLists(instance);
        }
        int[] earlier = new int[instance.lineCount];
        for (int k = 0; k < instance.freeTasks.length; k++) {
            int[] lines = instance.linesOf(instance.freeTasks[k]);
            size *= lines.length
                    + Math.min(
                            k, Arrays.stream(lines).map(line -> earlier[line]++).sum());
        }
        return size;
    }

    /** Every order of the parts in which each job's runs are in order and follow their setups, times all ways to do each task. */
    private static double decisionLists(Instance instance) {
        double size = 1;
        for (int task = 0; task < instance.tasks.count; task++) {
            int own = task;
            size *= Arrays.stream(instance.linesOf(task))
                    .mapToDouble(line -> Choices.ways(instance, own, line))
                    .sum();
            size *= (instance.has(Feature.SETTERS) ? 2 * task + 1.0 : 1)
                    * (task + 1)
                    / (instance.tasks.place(task) + 1);
        }
        return size;
    }

    public static void prove(Run run, Budget budget) {
        Enumeration enumeration = new Enumeration(run, budget);
        enumeration.extend();
        run.nodes.add(enumeration.steps);
        if (!enumeration.abandoned) {
            run.prove(
                    NAME,
                    "Every schedule was timed (" + Words.count(enumeration.schedules, "schedule")
                            + "), and none is better.");
        }
    }

    private void extend() {
        if ((++steps & lookMask) == 0
                && (run.over()
                        || budget.spent(Math.max((double) schedules, steps / 100.0) / SCHEDULES_PER_ITERATION))) {
            abandoned = true;
        }
        if (table.size == instance.tasks.count) {
            schedules++;
            if (run.isBetter(table.measures())) {
                run.offer(table.decisions(), NAME);
            }
            return;
        }
        for (int k = 0; k < open.length && !abandoned; k++) {
            for (int line : table.isPlaced(open[k]) ? Staff.NONE : linesOf[k]) {
                List<Decision> decisions = choices.of(open[k], line);
                for (int choice = 0; choice < decisions.size() && !abandoned; choice++) {
                    extendBy(decisions.get(choice));
                }
            }
        }
    }

    private void extendBy(Decision decision) {
        if (!choices.wasPassedOver(decision, Integer.MAX_VALUE)) {
            choices.apply(decision);
            if (!table.hadIdlers(decision)) {
                extend();
            }
            choices.retract();
        }
    }
}
