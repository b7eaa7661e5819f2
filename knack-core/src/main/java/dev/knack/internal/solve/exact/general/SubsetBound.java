package dev.knack.internal.solve.exact.general;

import dev.knack.internal.effect.History;
import dev.knack.internal.shape.ReachableHistories;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A bound for one machine from two passes over all sets of free jobs. The first finds the earliest that each set can be
 * done. The second finds a line in the set's actual end that stays below the cost of the other jobs, up to the cutoff. It is
 * strong where the work curve is weak, with few jobs late. The passes take O(n 2^n), so the tree does a slice of them at
 * each node, and easy trees end first. Shared between threads.
 */
final class SubsetBound {
    private static final Scope SCOPE = Scope.SETUPS
            .and(Scope.LINE_DATA)
            .and(Feature.BY_POSITION, Feature.BY_WORK, Feature.DETERIORATION, Feature.DEADLINES);
    private static final int MOST_JOBS = 28;
    private static final int SETS_PER_SLICE = 16_384;
    /** The work begins once the tree has had one node for so many sets. */
    private static final int SETS_PER_IDLE_NODE = 1_024;
    /** Covers the rounding of 28 steps in floats. */
    private static final double SHADE = 1 - 5e-6;

    /** Covers underflow in floats, even where the largest rates and ends multiply it. */
    private static final double UNDERFLOW = 1e-20;
    /** The value of a set that leads to nothing below the cutoff. */
    private static final float HOPELESS = 1e37f;

    private final Instance instance;
    private final Machine machine;
    private final int jobs;
    private final int all;
    private final double[] opening;
    private final double[] time;
    private final double[] due;
    private final double[] latest;
    private final double[] rate;
    private final double[] tardyRate;
    private final History history = new History();
    private final ReentrantLock lock = new ReentrantLock();
    /** Two numbers for each set: first its earliest end and the factor after it, then its line's slope and value at 0. */
    private float[] table = {};

    private long nodesSeen;
    private long setsDone;
    private volatile boolean ready;

    SubsetBound(Instance instance, double[] opening) {
        this.instance = instance;
        this.opening = opening;
        machine = instance.machines[0];
        jobs = instance.freeTasks.length;
        all = (1 << jobs) - 1;
        time = byJob(job -> machine.load.times[job]);
        due = byJob(job -> Math.max(0, instance.goal.due(job)));
        latest = byJob(instance.deadlines::outerLimit);
        rate = byJob(instance.goal::rate);
        tardyRate = byJob(instance.goal::tardyRate);
    }

    /** Whether the tables suit the model and fit into this many bytes. */
    static boolean suits(Instance instance, long room) {
        Machine machine = instance.machines[0];
        int jobs = instance.freeTasks.length;
        return SCOPE.covers(instance)
                && jobs <= MOST_JOBS
                && bytes(instance) <= room
                && instance.goal.isOnly(
                        Measure.TOTAL_TARDINESS,
                        Measure.WEIGHTED_TARDINESS,
                        Measure.TOTAL_COMPLETION,
                        Measure.WEIGHTED_COMPLETION)
                && suitsFloats(machine.load.longest)
                && suitsFloats(machine.factorRange(ReachableHistories.whole(machine), 0)
                        .high())
                && IntStream.range(0, instance.jobCount)
                        .allMatch(job -> instance.release[job] < 1e9
                                && suitsFloats(1 + instance.goal.rate(job) + instance.goal.tardyRate(job)));
    }

    private static boolean suitsFloats(double size) {
        return size > 1e-9 && size < 1e9;
    }

    static long bytes(Instance instance) {
        return (2L * Float.BYTES) << instance.freeTasks.length;
    }

    private double[] byJob(IntToDoubleFunction value) {
        return Arrays.stream(instance.freeTasks).mapToDouble(value).toArray();
    }

    /** The least cost of the other jobs if this set ends then; 0 until the tables are done. */
    double after(long placed, double end) {
        return ready ? Math.max(0, table[at((int) placed) + 1] + table[at((int) placed)] * end - UNDERFLOW) : 0;
    }

    /** Skewed, since sets that differ in one job would otherwise all fall into the same cache sets. */
    private static int at(int set) {
        return 2 * (set + 8 * ((set >>> 9) + (set >>> 14) + (set >>> 19) + (set >>> 24)));
    }

    boolean ready() {
        return ready;
    }

    /** Does a slice of the work, unless another thread is at it. */
    void advance(double cutoff) {
        if (!ready && lock.tryLock()) {
            try {
                if (++nodesSeen > all / SETS_PER_IDLE_NODE) {
                    slice(Math.min(cutoff + UNDERFLOW, HOPELESS));
                }
            } finally {
                lock.unlock();
            }
        }
    }

    private void slice(double cutoff) {
        if (setsDone == 0) {
            table = new float[at(all) + 2];
        }
        long last = 2L * all + 1;
        for (int k = 0; k < SETS_PER_SLICE && setsDone <= last; k++, setsDone++) {
            if (setsDone <= all) {
                forward((int) setsDone);
            } else {
                backward((int) (last - setsDone), cutoff);
            }
        }
        ready = setsDone > last;
    }

    /** Setups, deterioration, release dates, waits and downtime only delay, and are left out. */
    private void forward(int set) {
        float end = set == 0 ? (float) opening[Machine.FREE] : Float.POSITIVE_INFINITY;
        history.position = (int) opening[Experience.COUNT] + Integer.bitCount(set) + 1;
        history.work = opening[Experience.WORK];
        history.logwork = opening[Experience.LOGWORK];
        for (int left = set; left != 0; left &= left - 1) {
            int k = Integer.numberOfTrailingZeros(left);
            int before = at(set ^ 1 << k);
            end = Math.min(end, table[before] + (float) time[k] * table[before + 1]);
            history.work += time[k];
            history.logwork += machine.experience.logs.length == 0 ? 0 : machine.experience.logs[instance.freeTasks[k]];
        }
        table[at(set)] = end;
        double factor = 1;
        for (int k = 0; k < machine.experience.factors.length && set != all; k++) {
            factor *= machine.experience.factors[k].at(history);
        }
        table[at(set) + 1] = (float) factor;
    }

    /** Each next job gives a line. The set's own starts at the lowest of them, and reaches the cutoff after all of them. */
    private void backward(int set, double cutoff) {
        double start = SHADE * table[at(set)];
        double pace = SHADE * table[at(set) + 1];
        double least = set == all ? 0 : cutoff;
        double flattest = Double.POSITIVE_INFINITY;
        for (int left = all ^ set; left != 0; left &= left - 1) {
            int k = Integer.numberOfTrailingZeros(left);
            int after = at(set | 1 << k);
            double end = start + time[k] * pace;
            double value = table[after + 1]
                    + (table[after] + rate[k]) * end
                    + (end > due[k] ? tardyRate[k] * (end - due[k]) : 0);
            if (value < cutoff && end <= latest[k] + UNDERFLOW) {
                least = Math.min(least, value);
                flattest = Math.min(
                        flattest, (table[after] + rate[k] + (end > due[k] ? tardyRate[k] : 0)) / (cutoff - value));
            }
        }
        float slope = flattest == Double.POSITIVE_INFINITY ? 0 : (float) (SHADE * flattest * (cutoff - least));
        table[at(set)] = slope;
        table[at(set) + 1] = least < cutoff ? Math.nextDown((float) (least - slope * start)) : HOPELESS;
    }
}
