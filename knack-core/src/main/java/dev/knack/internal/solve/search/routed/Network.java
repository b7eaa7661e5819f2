package dev.knack.internal.solve.search.routed;

import dev.knack.internal.effect.Workload;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The tasks' choices and arcs as tables for quick loops. Shared between threads. */
final class Network {
    final Instance instance;
    final Tasks tasks;
    final int count;

    /** By task, then choice: the line, the slot, and the normal time. */
    final int[][] lines;

    final int[][] slots;
    final double[][] times;

    /** By task: the first that it waits for and the first that waits for it, or {@link #count} for none. */
    final int[] firstBefore;

    final int[] firstAfter;

    /** By task: whether it has more of either, or a wait after the first kind. */
    final boolean[] joins;

    final boolean[] forks;
    final double[] release;

    /** By task: its job where it is the last of a lot, else -1. */
    final int[] completes;

    /** By task: a number that those share which it pays to keep together: a family, or else the lots of a job. */
    final int[] family;

    Network(Instance instance) {
        this.instance = instance;
        tasks = instance.tasks;
        count = tasks.count;
        lines = IntStream.range(0, count).mapToObj(instance::linesOf).toArray(int[][]::new);
        slots = new int[count][];
        times = new double[count][];
        joins = new boolean[count];
        forks = new boolean[count];
        for (int task = 0; task < count; task++) {
            int own = task;
            slots[task] = Arrays.stream(lines[task])
                    .map(line -> tasks.slot(own, line))
                    .toArray();
            times[task] = Arrays.stream(lines[task])
                    .mapToDouble(line -> instance.normalTime(own, line))
                    .toArray();
            joins[task] =
                    tasks.before(task).length > 1 || (instance.has(Feature.LEADING_WAITS) && tasks.place(task) == 0);
            forks[task] = tasks.after(task).length > 1;
        }
        firstBefore = byTask(task -> tasks.before(task).length == 0 ? count : tasks.before(task)[0]);
        firstAfter = byTask(task -> tasks.after(task).length == 0 ? count : tasks.after(task)[0]);
        completes = byTask(task -> tasks.endsLot(task) ? tasks.job(task) : -1);
        release = IntStream.range(0, count)
                .mapToDouble(task -> instance.release[tasks.job(task)])
                .toArray();
        int[] families = Workload.families(instance.problem.jobs());
        boolean byFamily = instance.familiesMatter() || !tasks.hasLots;
        family = byTask(task -> byFamily ? families[tasks.job(task)] : tasks.job(task));
    }

    private int[] byTask(IntUnaryOperator value) {
        return IntStream.range(0, count).map(value).toArray();
    }

    /** The task's job where no other lot of it is done later, else -1. */
    int finishes(int task, double[] done) {
        int job = completes[task];
        return job < 0 || !tasks.hasLots || tasks.finisher(job, done) == task ? job : -1;
    }

    int choiceOf(int task, int line) {
        return Arrays.binarySearch(lines[task], line);
    }

    /** When the task reaches its line, given when each task is done; {@code done[count]} must be 0. */
    double ready(int task, double[] done) {
        double ready = done[firstBefore[task]];
        if (joins[task]) {
            for (int earlier : tasks.before(task)) {
                ready = Math.max(ready, done[earlier]);
            }
            return instance.arrival(task, ready);
        }
        return Math.max(release[task], ready);
    }

    /** The schedule's tasks by their starts, each after those before it on its line and those that it waits for. */
    int[] byStart(int[][] schedule) {
        double[] starts = new double[count];
        Timetable table = Evaluator.timed(instance, schedule, (task, machine, slot, step) -> starts[task] = step.start);
        return schedule.length == 1 ? table.order : Orders.by(table.order, task -> starts[task]);
    }
}
