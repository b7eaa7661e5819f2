package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;

/**
 * The paths that decide a kept schedule's cost. They tell which tasks are worth moving, and let a trial end soon after its changes:
 * for a peak by each task's longest path to the end, and for a sum by the cost's slope along each job's critical path. That is a
 * bound where times do not change, and else a guess.
 */
final class CriticalPaths {
    private static final Scope SCOPE = Scope.EFFECTS
            .and(Scope.SETUPS)
            .and(Scope.LINE_DATA)
            .and(
                    Feature.ROUTES,
                    Feature.PARALLEL,
                    Feature.AFTER,
                    Feature.LOTS,
                    Feature.WALL_WAITS,
                    Feature.LEADING_WAITS,
                    Feature.BY_RUN,
                    Feature.MAINTENANCE,
                    Feature.TOOL_LIFE);

    /** The tasks whose delay would cost something. */
    final int[] critical;

    int criticalCount;

    private final Network network;
    private final TaskList list;
    private final Clock clock;
    private final Goal goal;
    private final boolean peak;

    /** By task: the task whose end decides its start, and the cost of a unit of delay, in all and for its own job. */
    private final int[] cause;

    private final double[] slope;
    private final double[] ownSlope;

    /** By task: the peak is at least this much beyond the time at which it is done.  */
    private final double[] tail;

    /** By task: the job that it completes in the kept schedule, or -1. */
    private final int[] finishes;

    private double peakValue;
    private double estimate;

    CriticalPaths(Clock clock) {
        this.clock = clock;
        list = clock.list;
        network = clock.network;
        goal = network.instance.goal;
        peak = goal.isOnePeak();
        critical = new int[network.count];

        cause = new int[network.count];
        finishes = new int[network.count];
        slope = new double[clock.end.length];
        ownSlope = slope.clone();
        tail = slope.clone();
    }

    static boolean suits(Instance instance) {
        return SCOPE.covers(instance) && instance.goal.isRegular();
    }

    void update(int latestJob, int tardiestJob) {
        Arrays.fill(slope, 0);
        int latest = network.tasks.finisher(latestJob, clock.done);
        int tardiest = network.tasks.finisher(tardiestJob, clock.done);
        double lateness = clock.done[tardiest] - goal.due(tardiestJob);
        slope[latest] = goal.endPeak(1);
        slope[tardiest] += goal.parts.maxLateness + (lateness > 0 ? goal.parts.maxTardiness : 0);
        criticalCount = 0;
        if (peak) {
            peakValue = lateness;
            findTails();
            for (int task = tardiest; list.isTask(task); task = findCause(task)) {
                critical[criticalCount++] = task;
            }
            return;
        }
        for (int k = network.count - 1; k >= 0; k--) {
            int task = list.order[k];
            int job = network.finishes(task, clock.done);
            finishes[task] = job;
            if (job >= 0) {
                ownSlope[task] = goal.slope(job, clock.done[task]);
                slope[task] += ownSlope[task];
            }
            if (slope[task] > 0) {
                cause[task] = findCause(task);
                slope[cause[task]] += slope[task];
                critical[criticalCount++] = task;
            }
        }
    }

    /** No task where a release or the plan's start decides. */
    private int findCause(int task) {
        double ready = network.ready(task, clock.done);
        if (clock.end[list.previous[task]] + clock.setup[task] >= ready) {
            return list.previous[task];
        }
        for (int earlier : network.tasks.before(task)) {
            if (clock.done[earlier] == ready) {
                return earlier;
            }
        }
        return network.count;
    }

    private void findTails() {
        Arrays.fill(tail, network.count, tail.length, Double.NEGATIVE_INFINITY);
        for (int k = network.count - 1; k >= 0; k--) {
            int task = list.order[k];
            int follower = list.next[task];
            double longest = Math.max(
                    through(network.firstAfter[task]),
                    clock.end[task] - clock.done[task] + clock.setup[follower] + through(follower));
            if (network.forks[task]) {
                for (int later : network.tasks.after(task)) {
                    longest = Math.max(longest, through(later));
                }
            }
            int job = network.completes[task];
            tail[task] = job < 0 ? longest : Math.max(longest, -goal.due(job));
        }
    }

    private double through(int task) {
        return clock.time[task] + clock.done[task] - clock.end[task] + tail[task];
    }

    /** Starts a trial, and returns the place in the list before which nothing can be told of it. */
    int begin() {
        estimate = peak ? Double.NEGATIVE_INFINITY : 0;
        return peak ? list.to : Math.max(list.to, list.reach + 1);
    }

    /** The change in the cost that the trial is set to make, once it has also timed this stretch. */
    double change(int from, int to) {
        if (peak) {
            for (int k = Math.max(from, list.to); k < to; k++) {
                estimate = Math.max(estimate, clock.done[list.order[k]] + tail[list.order[k]]);
            }
            return goal.peaks(1, 1) * (estimate - peakValue);
        }

        for (int k = from; k < to; k++) {
            int task = list.order[k];
            double delay = clock.done[task] - clock.keptDone[task];
            if (slope[task] > 0) {
                estimate += slope[task] * (delay - clock.done[cause[task]] + clock.keptDone[cause[task]]);
            }
            int job = finishes[task];
            if (job >= 0 && delay != 0) {
                estimate += goal.cost(job, clock.done[task])
                        - goal.cost(job, clock.keptDone[task])
                        - ownSlope[task] * delay;
            }
        }
        return estimate;
    }
}
