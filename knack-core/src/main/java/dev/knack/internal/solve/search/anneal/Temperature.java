package dev.knack.internal.solve.search.anneal;

import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.internal.timing.Stops;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The temperature at which a problem's schedules are about to freeze, from the gap between ends and the objective's slopes. */
public final class Temperature {
    /** In gaps between ends: a peak moves by whole operations, and a sum by many small changes at once. */
    private static final double PEAK = 0.015;

    private static final double SUM = 0.25;
    private static final double SETUP = 0.05;
    /** In jobs. */
    private static final double TARDY_JOB = 0.06;

    /** In the mean change from swapping two jobs that are close together. */
    private static final double SWAP = 0.05;

    private static final int SWAPS = 30;
    private static final int MOST_OPERATIONS_TIMED = 3_000_000;

    /** Of the exponential distribution; a logarithm would take as long as a whole move. */
    private static final double[] QUANTILES = IntStream.range(0, 2_048)
            .mapToDouble(k -> -Math.log((k + 0.5) / 2_048))
            .toArray();

    private Temperature() {}

    static double freezing(Instance instance, Decisions schedule) {
        Goal goal = instance.softGoal;
        if (goal.isCustom()) {
            return SWAP * meanChange(instance, Stops.without(schedule.lines()));
        }
        double[] busy = {0};
        double[] ends = Evaluator.timed(
                        instance, schedule, (task, machine, slot, step) -> busy[0] += step.setup + step.time)
                .completions();
        double gap = busy[0] / ((double) instance.tasks.count * instance.route(0).length);
        double slope = IntStream.range(0, ends.length)
                .filter(job -> Double.isFinite(goal.due(job)) || goal.rate(job) > 0)
                .mapToDouble(job -> goal.slope(
                        job,
                        Double.isFinite(goal.due(job)) ? Math.max(ends[job], Math.nextUp(goal.due(job))) : ends[job]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        int perLine = Math.max(1, instance.routed ? instance.jobCount : instance.jobCount / instance.lineCount);
        double spread = goal.gapPrice(perLine / 2 + 1, perLine) / perLine;
        // Without idle time to trade, one machine's landscape is smoother than a flow shop's.
        double ruggedness = instance.route(0).length > 1 || instance.routed ? 1 : 0.3;
        return gap * ruggedness * (PEAK * goal.peaks(1, 1) + SUM * (slope + spread) + SETUP * goal.setupRate)
                + TARDY_JOB
                        * IntStream.range(0, ends.length)
                                .mapToDouble(goal::tardyCharge)
                                .average()
                                .orElse(0);
    }

    /** About what it costs to delay one job of this schedule by a unit of time. Above 0. */
    public static double priceOfDelay(Instance instance, Decisions schedule) {
        double[] busy = {Double.MIN_NORMAL};
        Measures measures = Evaluator.timed(
                        instance, schedule, (task, machine, slot, step) -> busy[0] += step.setup + step.time)
                .measures();
        Goal goal = instance.goal;
        double gap = busy[0] / instance.problem.operationCount();
        double price = goal.isCustom()
                ? Math.abs(measures.objective()) / busy[0]
                : goal.peaks(1, 1)
                        + goal.setupRate
                        + goal.gapPrice(instance.jobCount / 2 + 1, instance.jobCount) / instance.jobCount
                        + IntStream.range(0, instance.jobCount)
                                .mapToDouble(job -> goal.slope(job, measures.completions()[job])
                                        + goal.tardyRate(job)
                                        + goal.tardyCharge(job) / gap)
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0);
        return price > 0 && price < 1e100 ? price : 1;
    }

    /** A custom objective has no known slopes, so they are sampled. Swaps that change nothing say nothing of its scale. */
    private static double meanChange(Instance aims, int[][] schedule) {
        Instance instance = aims.withSoftGoal();
        double value = Evaluator.value(instance, schedule);
        SplittableRandom random = new SplittableRandom(0);
        DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
        long swaps =
                Math.min(SWAPS, 1 + MOST_OPERATIONS_TIMED / ((long) instance.tasks.count * instance.route(0).length));
        for (int k = 0; k < swaps; k++) {
            int line = k % schedule.length;
            int first = instance.fixed[line].length;
            int[] jobs = schedule[line].clone();
            if (jobs.length - first > 1) {
                int a = random.nextInt(first, jobs.length - 1);
                int b = random.nextInt(a + 1, Math.min(jobs.length, a + 4));
                jobs[a] = schedule[line][b];
                jobs[b] = schedule[line][a];
                int[][] swapped = schedule.clone();
                swapped[line] = jobs;
                // Where the swap breaks a wait, the dispatcher mends it.
                double change = Math.abs(Evaluator.value(
                                instance,
                                instance.tasks.areLinked() ? Dispatch.after(instance, swapped, new int[0]) : swapped)
                        - value);
                if (change > 1e-9 * Math.abs(value)) {
                    changes.accept(change);
                }
            }
        }
        return changes.getCount() > 0 ? changes.getAverage() : Math.abs(value) / instance.jobCount;
    }

    /** How much worse the next move may be. */
    public static double allowance(double temperature, SplittableRandom random) {
        return temperature * QUANTILES[random.nextInt(QUANTILES.length)];
    }
}
