package dev.knack.internal.bound;

import dev.knack.internal.math.RunningSum;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.model.Measure;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * A value that no completion of a partial schedule can beat, for any model. It needs no property of the effects but
 * their ranges. The spread of the ends counts as 0. One for each thread.
 */
public final class LowerBound {

    private final Relaxation relaxation;

    private final Goal goal;
    private final EarliestEnds ends;

    private final int[] jobs;

    public LowerBound(Relaxation relaxation) {
        this.relaxation = relaxation;
        Instance instance = relaxation.instance;
        goal = instance.goal;
        ends = new EarliestEnds(relaxation);
        jobs = new int[instance.jobCount];
    }

    public static double atRoot(Relaxation relaxation) {
        return new LowerBound(relaxation).of(new Partial(relaxation));
    }

    public double of(Partial partial) {
        if (partial.leftCount == 0) {
            return partial.sum + goal.peaks(partial.latestEnd, partial.largestLateness);
        }
        ends.compute(partial);
        int count = 0;
        for (int job : relaxation.byDue) {
            if (partial.left[job]) {
                jobs[count++] = job;
            }
        }
        if (ends.byRank[count - 1] == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return partial.sum
                + peaks(partial)
                + paired(partial)
                + (goal.has(Measure.TARDY_JOBS) ? goal.share(Measure.TARDY_JOBS) * tardyJobs(partial) : 0);
    }

    private double peaks(Partial partial) {
        double lateness = partial.largestLateness;
        for (int k = 0; k < partial.leftCount; k++) {
            lateness = Math.max(lateness, Math.max(ends.byRank[k], ends.byJob[jobs[k]]) - goal.due(jobs[k]));
        }
        return goal.peaks(Math.max(partial.latestEnd, ends.byRank[partial.leftCount - 1]), lateness);
    }

    /** Each part of the job costs on its own, with the ranks given to the jobs in the order that is best for that part. */
    private double paired(Partial partial) {
        int count = partial.leftCount;
        double completion = 0;
        int rank = 0;
        for (int job : relaxation.byRate) {
            completion += partial.left[job] ? goal.rate(job) * ends.byRank[rank++] : 0;
        }
        double others = 0;
        double lateByRank = 0;
        double lateByJob = 0;
        double lightest = Double.MAX_VALUE;

        for (int k = 0; k < count; k++) {
            int job = jobs[k];
            others += goal.constantCost(job) + goal.curvedCost(ends.byRank[k]);
            lateByRank += Math.max(0, ends.byRank[k] - goal.due(job));
            lateByJob += goal.tardyRate(job) * Math.max(0, ends.byJob[job] - goal.due(job));
            lightest = Math.min(lightest, goal.tardyRate(job));
        }
        double tardiness = Math.max(lightest * lateByRank, lateByJob);
        for (int machine = partial.line; machine < relaxation.weightBounds.size() && ends.oneLine(partial); machine++) {
            WeightBound bound = relaxation.weightBounds.get(machine);
            completion =
                    Math.max(completion, bound.completion(ends.curves[machine], partial.left, ends.heads[machine]));
            tardiness = Math.max(tardiness, bound.tardiness(ends.curves[machine], partial.left, ends.heads[machine]));
        }
        return completion + tardiness + others;
    }

    /** Jobs by due date take the earliest rank that is free; on one line, Moore and Hodgson's rule on the last machine. */
    private int tardyJobs(Partial partial) {
        int machine = ends.curves.length - 1;
        WorkCurve curve = ends.curves[machine];
        PriorityQueue<Double> kept = new PriorityQueue<>(Comparator.reverseOrder());
        RunningSum work = new RunningSum();
        int onTime = 0;
        int putOff = 0;
        for (int k = 0; k < partial.leftCount; k++) {
            int job = jobs[k];
            onTime += surelyTardy(job, Math.max(ends.byRank[onTime], ends.byJob[job])) ? 0 : 1;
            if (surelyTardy(job, ends.byJob[job])) {
                putOff++;
            } else if (ends.oneLine(partial) && curve.least.machine.load.has(job)) {
                kept.add(curve.least.size[job]);
                work.add(curve.least.size[job]);
                if (surelyTardy(job, ends.heads[machine] + curve.timeFor(work.value()))) {
                    work.add(-kept.remove());
                    putOff++;
                }
            }
        }
        return Math.max(partial.leftCount - onTime, putOff);
    }

    /** A count of tardy jobs jumps, so a bound on an end must not pass the end by a rounding error. */
    private boolean surelyTardy(int job, double end) {
        return Measures.isTardy(end * (1 - 1e-13), goal.due(job));
    }
}
