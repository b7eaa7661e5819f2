package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tuned form of {@link Stages}: the makespan with constant times, where every job passes every stage and a stage's machines are
 * alike. An order for each stage is then a schedule, and the shop can be scheduled from its end as well as from its start. Times are
 * whole numbers whose low bits are free for a job's number. They only screen. Shared between threads.
 */
final class WholeStages {
    private static final Scope SCOPE = Scope.of(Feature.ROUTES, Feature.PAST);
    private static final int MOST_JOBS = 1_024;
    private static final int UNROLLED = 5;

    final int count;
    final int jobs;
    final int jobMask;

    /** By stage, then job. */
    final int[][] times;

    /** By stage: its number of machines. */
    final int[] sizes;

    /** The room for a stage's machines. */
    final int width;

    /** What one is worth in the objective. */
    final double unit;

    private final Stages stages;

    private WholeStages(Stages stages, double horizon) {
        this.stages = stages;
        Network network = stages.network();
        count = stages.lines().length;
        jobs = network.instance.jobCount;
        jobMask = 2 * Integer.highestOneBit(jobs - 1) - 1;
        double scale = Math.scalb(1.0, 28 - Math.getExponent(horizon));
        unit = network.instance.goal.endPeak(1) / scale;
        sizes = Arrays.stream(stages.lines()).mapToInt(lines -> lines.length).toArray();
        width = Math.max(UNROLLED, Arrays.stream(sizes).max().orElseThrow() + 1);
        times = Arrays.stream(stages.tasks())
                .map(tasks -> Arrays.stream(tasks)
                        .map(task -> (int) (scale * network.times[task][0] + jobMask / 2.0) & ~jobMask)
                        .toArray())
                .toArray(int[][]::new);
    }

    static Optional<WholeStages> of(Stages stages) {
        Network network = stages.network();
        Instance instance = network.instance;
        boolean suits = SCOPE.covers(instance)
                && instance.goal.isOnly(Measure.MAKESPAN)
                && instance.jobCount <= MOST_JOBS
                && instance.all(machine -> machine.experience.factors.length == 0)
                && IntStream.range(0, stages.lines().length)
                        .allMatch(stage -> Arrays.stream(stages.tasks()[stage])
                                .allMatch(task -> task >= 0
                                        && network.times[task].length == stages.lines()[stage].length
                                        && Arrays.stream(network.times[task])
                                                .allMatch(time -> time == network.times[task][0])));
        if (!suits) {
            return Optional.empty();
        }
        // No list schedule ends later, even if each stage waits for the one before it to finish.
        double horizon = Arrays.stream(stages.tasks())
                .mapToDouble(tasks -> Arrays.stream(tasks)
                                .mapToDouble(task -> network.times[task][0] / network.times[task].length)
                                .sum()
                        + Arrays.stream(tasks)
                                .mapToDouble(task -> network.times[task][0])
                                .max()
                                .orElseThrow())
                .sum();
        return horizon > 1e-100 && horizon < 1e100 ? Optional.of(new WholeStages(stages, horizon)) : Optional.empty();
    }

    /** The stage that is scheduled at this turn. */
    int stage(int turn, boolean backwards) {
        return backwards ? count - 1 - turn : turn;
    }

    /**
     * Takes the least of {@code size} sorted numbers away and adds one, with no branch. They begin at {@code from[at]}, and the result
     * at {@code into[to]}; the rest of their {@link #width} must hold the largest int.
     */
    static void replaceLeast(int[] from, int at, int[] into, int to, int size, int added) {
        if (size <= UNROLLED) {
            // So short a loop costs more to enter than to run.
            int second = from[at + 1];
            int third = from[at + 2];
            int fourth = from[at + 3];
            int fifth = from[at + 4];
            into[to] = Math.min(second, added);
            into[to + 1] = Math.min(third, Math.max(second, added));
            into[to + 2] = Math.min(fourth, Math.max(third, added));
            into[to + 3] = Math.min(fifth, Math.max(fourth, added));
            into[to + 4] = Math.max(fifth, added);
            return;
        }
        int lower = 0;
        for (int k = 0; k < size; k++) {
            int upper = from[at + k + 1];
            into[to + k] = Math.min(upper, Math.max(lower, added));
            lower = upper;
        }
    }

    /** At each stage the jobs, in its order, take the machine that is free first. */
    int[][] schedule(int[][] orders, boolean backwards) {
        Network network = stages.network();
        int[] placed = new int[network.count];
        int[] lineOf = new int[network.count];
        int[] ready = new int[jobs];
        int[] free = new int[network.instance.lineCount];
        int size = 0;
        for (int turn = 0; turn < count; turn++) {
            int stage = stage(turn, backwards);
            for (int job : orders[stage]) {
                int line = stages.lines()[stage][0];
                for (int other : stages.lines()[stage]) {
                    line = free[other] < free[line] ? other : line;
                }
                ready[job] = Math.max(ready[job], free[line]) + times[stage][job];
                free[line] = ready[job];
                lineOf[stages.tasks()[stage][job]] = line;
                placed[backwards ? placed.length - ++size : size++] = stages.tasks()[stage][job];
            }
        }
        return Orders.grouped(placed, size, lineOf, free.length);
    }

    /** By stage: the jobs in the order of their starts in this schedule, or backwards of their ends. */
    int[][] orders(int[][] schedule, boolean backwards) {
        double[] keys = new double[stages.network().count];
        Evaluator.timed(
                stages.network().instance,
                schedule,
                (task, machine, slot, step) -> keys[task] = backwards ? -step.end : step.start);
        return Arrays.stream(stages.tasks())
                .map(tasks -> Orders.by(jobs, job -> keys[tasks[job]]))
                .toArray(int[][]::new);
    }
}
