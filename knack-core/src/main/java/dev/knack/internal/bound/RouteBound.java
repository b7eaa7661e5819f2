package dev.knack.internal.bound;

import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;

/**
 * A value that no completion of a timetable can beat, in any shop and with jobs that wait for others. It finds each operation's
 * {@link Heads head} and tail, and then asks how soon each pool of machines, people or tools can do its work
 * (docs/theory.md). The dispersion of the ends counts as 0. O(choices * positions + pools * operations log operations). One for each thread.
 */
public final class RouteBound {
    private static final int PASSES = 2;

    private static final int HALVINGS = 30;

    private final OperationGraph graph;
    private final Instance instance;
    private final Tasks tasks;
    private final Goal goal;
    private final Heads heads;
    private final boolean onePeak;

    /** By operation: the least time from its end to the last completion, to the largest lateness, to the largest overrun, and to its job's completion. */
    private final double[] tail;

    private final double[] dueTail;
    private final double[] deadlineTail;
    private final double[] ownTail;
    private final boolean[] jobsLeft;
    private final int[] jobs;
    private final double[] byJob;
    private final double[] byRank;
    private final double[] loads;
    private final PoolLoad load;

    /** The number of jobs left, the cost of the others and the least of these, and bounds on the two peaks. */
    private int count;

    private double placed;
    private double left;
    private double latest;
    private double lateness;

    public RouteBound(OperationGraph graph) {
        this.graph = graph;
        instance = graph.instance;
        tasks = instance.tasks;
        goal = instance.goal;
        heads = new Heads(graph);
        onePeak = goal.isOnePeak();
        tail = new double[graph.count];
        dueTail = tail.clone();
        deadlineTail = tail.clone();
        ownTail = tail.clone();
        load = new PoolLoad(
                Math.max(
                        graph.count,
                        graph.resourcePools.stream()
                                .mapToInt(pool -> pool.operations().length)
                                .max()
                                .orElse(0)),
                instance.machines.length + instance.staff.people.length + instance.toolroom.tools.length);
        jobsLeft = new boolean[instance.jobCount];
        jobs = new int[instance.jobCount];
        byJob = new double[instance.jobCount];
        byRank = byJob.clone();
        loads = byJob.clone();
    }

    public static double atRoot(Instance instance) {
        return new RouteBound(new OperationGraph(instance)).of(Timetable.opened(instance), 0, Double.POSITIVE_INFINITY);
    }

    /** For the completions in which nothing else starts before {@code now}. It may stop early at a bound that reaches the cutoff. */
    public double of(Timetable table, double now, double cutoff) {
        heads.open(table, now);
        for (int pass = 0; pass < PASSES; pass++) {
            if (!heads.follow(table, now)) {
                return Double.POSITIVE_INFINITY;
            }
            double byRoutes = byJobs(table);
            if (count == 0 || byRoutes >= cutoff) {
                return byRoutes;
            }
        }
        findTails();
        Arrays.sort(byRank, 0, count);
        for (OperationGraph.Pool pool : graph.pools) {
            load.fill(pool, heads);
            if (overruns()) {
                return Double.POSITIVE_INFINITY;
            }
            raiseByLoad();
            latest = goal.parts.makespan > 0 ? byCapacity(pool, table, latest) : latest;
        }
        for (ResourcePool pool : graph.resourcePools) {
            load.fill(pool, heads, table, now);
            if (overruns()) {
                return Double.POSITIVE_INFINITY;
            }
            raiseByLoad();
            if (goal.parts.makespan > 0 && load.count > 0) {
                load.rewind();
                latest = Math.max(latest, load.timeFor(load.total()) + load.least(tail));
            }
        }
        return placed
                + (onePeak ? left : Math.max(left, byRanks()))
                + goal.peaks(graph.wholeTimes ? Math.ceil(latest * (1 - 1e-9)) : latest, lateness);
    }

    /** As if each job had the shop to itself. */
    private double byJobs(Timetable table) {
        count = 0;
        placed = 0;
        left = 0;
        latest = 0;
        lateness = Double.NEGATIVE_INFINITY;
        for (int job = 0; job < byJob.length; job++) {
            byJob[job] = 0;
            jobsLeft[job] = false;
            for (int task = tasks.last(job); task >= tasks.first(job); task -= tasks.perLot(job)) {
                byJob[job] = Math.max(byJob[job], heads.done[graph.last[task]]);
                jobsLeft[job] |= !table.isPlaced(task);
            }
            if (jobsLeft[job]
                    ? byJob[job] > instance.deadlines.outerLimit(job)
                    : instance.deadlines.isMissed(job, byJob[job])) {
                return Double.POSITIVE_INFINITY;
            }
            if (jobsLeft[job]) {
                byRank[count++] = byJob[job];
                // A count of tardy jobs jumps, so a bound on an end must not pass the end by a rounding error.
                left += goal.cost(job, byJob[job] * (1 - 1e-13));
            } else {
                placed += goal.cost(job, byJob[job]);
            }
            latest = Math.max(latest, byJob[job]);
            lateness = Math.max(lateness, byJob[job] - goal.due(job));
        }
        return placed + left + goal.peaks(latest, lateness);
    }

    /** What it finds for placed operations is never used. */
    private void findTails() {
        Arrays.fill(tail, 0);
        Arrays.fill(ownTail, 0);
        for (int operation = 0; operation < graph.count; operation++) {
            dueTail[operation] = -goal.due(tasks.job(graph.task[operation]));
            deadlineTail[operation] = -instance.deadlines.outerLimit(tasks.job(graph.task[operation]));
        }
        for (int operation = graph.count - 1; operation >= 0; operation--) {
            tail[operation] += heads.wait[operation];
            dueTail[operation] += heads.wait[operation];
            deadlineTail[operation] += heads.wait[operation];
            ownTail[operation] += heads.wait[operation];
            for (int earlier : graph.before[operation]) {
                tail[earlier] = Math.max(tail[earlier], heads.time[operation] + tail[operation]);
                dueTail[earlier] = Math.max(dueTail[earlier], heads.time[operation] + dueTail[operation]);
                deadlineTail[earlier] =
                        Math.max(deadlineTail[earlier], heads.time[operation] + deadlineTail[operation]);
                if (tasks.job(graph.task[earlier]) == tasks.job(graph.task[operation])) {
                    ownTail[earlier] = heads.time[operation] + ownTail[operation];
                }
            }
        }
    }

    private boolean overruns() {
        return instance.deadlines.any() && load.preemptive(deadlineTail) > 0;
    }

    private void raiseByLoad() {
        if (goal.parts.makespan > 0) {
            latest = Math.max(latest, load.preemptive(tail));
        }
        if (goal.parts.maxLateness > 0 || goal.parts.maxTardiness > 0) {
            lateness = Math.max(lateness, load.preemptive(dueTail));
        }
        if (!onePeak) {
            raiseRanks();
        }
    }

    /** Raises a bound on the last completion until the pool's curves hold its work by then. */
    private double byCapacity(OperationGraph.Pool pool, Timetable table, double known) {
        double work = 0;
        double first = Double.POSITIVE_INFINITY;
        double shortestTail = Double.POSITIVE_INFINITY;
        for (int operation : pool.operations()) {
            if (!table.isPlaced(graph.task[operation])) {
                work += heads.size[operation] * (1 - 1e-12);
                first = Math.min(first, heads.start[operation]);
                shortestTail = Math.min(shortestTail, tail[operation]);
            }
        }
        if (work == 0 || capacity(pool, first, known - shortestTail) >= work) {
            return known;
        }
        double low = known - shortestTail;
        double high = low;
        for (int machine : pool.machines()) {
            double full =
                    Math.max(first, heads.begin[machine]) + heads.curves[machine].time[heads.curves[machine].count];
            high = Double.isFinite(full) ? Math.max(high, full) : high;
        }
        for (int k = 0; k < (table.size == 0 ? 2 * HALVINGS : HALVINGS / 3); k++) {
            double middle = (low + high) / 2;
            if (capacity(pool, first, middle) < work) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.max(known, low + shortestTail);
    }

    /** Other work may teach a machine before the pool's first operation can start, but only from then on does its time count. */
    private double capacity(OperationGraph.Pool pool, double first, double until) {
        double work = 0;
        for (int machine : pool.machines()) {
            WorkCurve curve = heads.curves[machine];
            double span = until - Math.max(first, heads.begin[machine]);
            if (span >= 0) {
                work += Math.min(
                        curve.workBy(until - heads.begin[machine]),
                        curve.lastPace() > 0 ? span / curve.lastPace() : Double.POSITIVE_INFINITY);
            }
        }
        return work;
    }

    /** The k-th job to leave the pool does so once it has done the k smallest loads. At worst, the jobs that skip it complete first. */
    private void raiseRanks() {
        Arrays.fill(loads, 0);
        for (int item = 0; item < load.count; item++) {
            loads[tasks.job(graph.task[load.operations[item]])] += load.work[item];
        }
        Arrays.sort(loads);
        load.rewind();
        double shortestTail = load.least(ownTail);
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += loads[loads.length - count + k];
            if (sum > 0) {
                byRank[k] = Math.max(byRank[k], load.timeFor(sum) + shortestTail);
            }
        }
    }

    private double byRanks() {
        RankedCosts costs = graph.costs;
        costs.list(jobsLeft, jobs);
        return costs.completion(jobsLeft, byRank)
                + costs.tardiness(jobs, count, byRank, byJob)
                + costs.others(jobs, count, byRank)
                + costs.lightestCharges(jobsLeft, costs.tardyJobs(jobs, count, byRank, byJob));
    }
}
