package dev.knack.internal.bound;

import dev.knack.internal.math.Heap;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lower bounds on weighted completion and weighted tardiness on one machine, in O(n * layers); see "Weighted sums" in
 * docs/theory.md.
 *
 * <p>In any order, the ends of a set of jobs, weighted by size, sum to at least the area under the {@link WorkCurve}.
 * A job's density is its weight divided by its size. The weighted sum is split by thresholds on the density into
 * layers, each a size-weighted sum over the jobs that reach the threshold.
 */
final class WeightBound {
    private static final int MOST_LAYERS = 64;
    /** The due dates take most of the area away again, but not its rounding error. */
    private static final double SHADE = 1 - 1e-13;

    private final MachineMinima minima;
    /** By job: the least time from its end here to its last end. */
    private final double[] tail;

    private final double[] due;
    private final double[] rateDensity;
    private final double[] tardyDensity;
    private final int[] byRate;
    private final int[] byTardyRate;
    private final int[] byDue;
    private final Goal goal;

    /** By job: its latest end here; and the jobs that have a size here, the latest first. Empty without deadlines. */
    private final double[] latest;

    private final int[] latestFirst;

    WeightBound(Instance instance, MachineMinima minima, double[] tail) {
        goal = instance.goal;
        this.minima = minima;
        this.tail = tail;
        int[] jobs =
                Arrays.stream(minima.bySize).filter(job -> minima.size[job] > 0).toArray();
        due = IntStream.range(0, tail.length)
                .mapToDouble(job -> goal.due(job) - tail[job])
                .toArray();
        rateDensity = IntStream.range(0, tail.length)
                .mapToDouble(job -> goal.rate(job) / minima.size[job])
                .toArray();
        tardyDensity = IntStream.range(0, tail.length)
                .mapToDouble(job -> goal.tardyRate(job) / minima.size[job])
                .toArray();
        byRate = Orders.by(
                Arrays.stream(jobs).filter(job -> rateDensity[job] > 0).toArray(), job -> -rateDensity[job]);
        byTardyRate = Orders.by(
                Arrays.stream(jobs).filter(job -> tardyDensity[job] > 0).toArray(), job -> -tardyDensity[job]);
        byDue = Orders.by(byTardyRate, job -> due[job]);
        latest = IntStream.range(0, instance.deadlines.any() ? tail.length : 0)
                .mapToDouble(job -> instance.deadlines.outerLimit(job) - tail[job])
                .toArray();
        latestFirst = Orders.by(latest.length == 0 ? new int[0] : jobs, job -> -latest[job]);
    }

    /** The least sum of rate * end over the jobs left that have a size here. */
    double completion(WorkCurve curve, boolean[] left, double head) {
        double sum = 0;
        double work = 0;
        double area = 0;
        for (int job : byRate) {
            if (left[job]) {
                work += minima.size[job];
                double next = curve.areaUpTo(work);
                sum += rateDensity[job] * (next - area)
                        + goal.rate(job) * (head + tail[job] + minima.size[job] * curve.lastPace() / 2);
                area = next;
            }
        }
        return sum;
    }

    /**
     * The same where jobs may be split, and no piece of a job ends after its deadline (after Posner 1985). From the end backwards, the work goes to
     * the job of least density that may be so late. O(n log n). The last two arguments are room to work in.
     */
    double completionInTime(WorkCurve curve, boolean[] left, double head, Heap eligible, double[] remaining) {
        double sum = 0;
        double work = curve.work[curve.count];
        double area = curve.count == 0 ? 0 : curve.areaUpTo(work);
        for (int next = 0; next < latestFirst.length || eligible.size() > 0; ) {
            int waiting = next < latestFirst.length ? latestFirst[next] : -1;
            if (waiting >= 0 && !left[waiting]) {
                next++;
                continue;
            }
            double opens = waiting < 0 ? 0 : curve.workBy(latest[waiting] - head);
            // Where no job may be so late there is no schedule in time, and any value is a bound.
            if (waiting >= 0 && (opens >= work || eligible.size() == 0)) {
                eligible.add(waiting, rateDensity[waiting]);
                remaining[waiting] = minima.size[waiting];
                sum += goal.rate(waiting) * (head + tail[waiting] + minima.size[waiting] * curve.lastPace() / 2);
                next++;
                continue;
            }
            int job = eligible.item(0);
            if (waiting < 0 || work - remaining[job] >= opens) {
                work = Math.max(0, work - remaining[eligible.remove(0)]);
            } else {
                remaining[job] -= work - opens;
                work = opens;
            }
            double before = curve.areaUpTo(work);
            sum += rateDensity[job] * (area - before);
            area = before;
        }
        return SHADE * sum;
    }

    /** The least sum of tardy rate * tardiness over the jobs left. */
    double tardiness(WorkCurve curve, boolean[] left, double head) {
        int stride = 1 + byTardyRate.length / MOST_LAYERS;
        double sum = 0;
        double lower = 0;
        for (int k = byTardyRate.length - 1; k >= 0; k -= stride) {
            int job = byTardyRate[k];
            if (left[job] && tardyDensity[job] > lower) {
                double layer = bestSet(curve, left, head, tardyDensity[job]);
                if (layer <= 0) {
                    break;
                }
                sum += (tardyDensity[job] - lower) * layer;
                lower = tardyDensity[job];
            }
        }
        return sum;
    }

    private double bestSet(WorkCurve curve, boolean[] left, double head, double density) {
        double best = 0;
        double work = 0;
        double offset = 0;
        for (int job : byDue) {
            if (left[job] && tardyDensity[job] >= density) {
                double size = minima.size[job];
                work += size;
                offset += size * (head + size * curve.lastPace() / 2 - due[job]);
                best = Math.max(best, SHADE * curve.areaUpTo(work) + offset);
            }
        }
        return best;
    }
}
