package dev.knack.internal.bound;

import dev.knack.internal.math.Heap;
import dev.knack.internal.math.RunningSum;
import dev.knack.internal.timing.Deadlines;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * A value that no completion of a partial schedule can beat, for any model. It needs no property of the effects but
 * their ranges. The dispersion of the ends counts as 0. One for each thread.
 */
public final class LowerBound {

    private final Relaxation relaxation;

    private final Goal goal;
    private final RankedCosts costs;
    private final EarliestEnds ends;

    private final int[] jobs;
    private final Heap eligible = new Heap();
    private final double[] remaining;

    public LowerBound(Relaxation relaxation) {
        this.relaxation = relaxation;
        Instance instance = relaxation.instance;
        goal = instance.goal;
        costs = relaxation.costs;
        ends = new EarliestEnds(relaxation);
        jobs = new int[instance.jobCount];
        remaining = new double[instance.deadlines.any() ? instance.jobCount : 0];
    }

    public static double atRoot(Relaxation relaxation) {
        return new LowerBound(relaxation).of(new PartialSchedule(relaxation));
    }

    public double of(PartialSchedule partial) {
        if (partial.leftCount == 0) {
            return partial.sum + goal.peaks(partial.latestEnd, partial.largestLateness);
        }
        ends.compute(partial);
        int count = costs.list(partial.left, jobs);
        if (ends.byRank[count - 1] == Double.POSITIVE_INFINITY || missesDeadline(partial)) {
            return Double.POSITIVE_INFINITY;
        }
        return partial.sum
                + peaks(partial)
                + paired(partial)
                + (goal.chargesTardyJobs() ? costs.lightestCharges(partial.left, tardyJobs(partial)) : 0);
    }

    /** Of the k jobs with the earliest deadlines, one is the k-th to end or later. On one line, each machine must also do all their work. */
    private boolean missesDeadline(PartialSchedule partial) {
        Deadlines deadlines = relaxation.instance.deadlines;
        int rank = 0;
        for (int job : deadlines.jobs) {
            if (partial.left[job] && Math.max(ends.byJob[job], ends.byRank[rank++]) > deadlines.outerLimit(job)) {
                return true;
            }
        }
        for (int machine = partial.line; machine < ends.curves.length && rank > 1 && ends.oneLine(partial); machine++) {
            WorkCurve curve = ends.curves[machine];
            double work = 0;
            double tail = Double.POSITIVE_INFINITY;
            for (int job : deadlines.jobs) {
                if (partial.left[job] && curve.minima.machine.load.has(job)) {
                    work += curve.minima.size[job];
                    tail = Math.min(tail, relaxation.tail[machine][job]);
                    if (ends.heads[machine] + curve.timeFor(work) + tail > deadlines.outerLimit(job)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private double peaks(PartialSchedule partial) {
        double lateness = Math.max(
                partial.largestLateness, costs.largestLateness(jobs, partial.leftCount, ends.byRank, ends.byJob));
        return goal.peaks(Math.max(partial.latestEnd, ends.byRank[partial.leftCount - 1]), lateness);
    }

    private double paired(PartialSchedule partial) {
        double completion = costs.completion(partial.left, ends.byRank);
        double tardiness = costs.tardiness(jobs, partial.leftCount, ends.byRank, ends.byJob);
        for (int machine = partial.line; machine < relaxation.weightBounds.size() && ends.oneLine(partial); machine++) {
            WeightBound bound = relaxation.weightBounds.get(machine);
            completion =
                    Math.max(completion, bound.completion(ends.curves[machine], partial.left, ends.heads[machine]));
            if (relaxation.instance.deadlines.any()) {
                completion = Math.max(
                        completion,
                        bound.completionInTime(
                                ends.curves[machine], partial.left, ends.heads[machine], eligible, remaining));
            }
            tardiness = Math.max(tardiness, bound.tardiness(ends.curves[machine], partial.left, ends.heads[machine]));
        }
        return completion + tardiness + costs.others(jobs, partial.leftCount, ends.byRank);
    }

    /** By ranks; and on one line, Moore and Hodgson's rule on the last machine. */
    private int tardyJobs(PartialSchedule partial) {
        int machine = ends.curves.length - 1;
        WorkCurve curve = ends.curves[machine];
        PriorityQueue<Double> kept = new PriorityQueue<>(Comparator.reverseOrder());
        RunningSum work = new RunningSum();

        int putOff = 0;
        for (int k = 0; k < partial.leftCount; k++) {
            int job = jobs[k];
            if (costs.surelyTardy(job, ends.byJob[job])) {
                putOff++;
            } else if (ends.oneLine(partial) && curve.minima.machine.load.has(job)) {
                kept.add(curve.minima.size[job]);
                work.add(curve.minima.size[job]);
                if (costs.surelyTardy(job, ends.heads[machine] + curve.timeFor(work.value()))) {
                    work.add(-kept.remove());
                    putOff++;
                }
            }
        }
        return Math.max(costs.tardyJobs(jobs, partial.leftCount, ends.byRank, ends.byJob), putOff);
    }
}
