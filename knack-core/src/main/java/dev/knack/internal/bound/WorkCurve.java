package dev.knack.internal.bound;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Machine;
import java.util.Arrays;

/**
 * A lower bound T(x) on the time that a machine needs for x units of the work that is left; see "The work curve" in
 * docs/theory.md. Building it takes O(n).
 *
 * <p>A job that starts after x units of work has no more jobs behind it than shortest first would give, which bounds
 * its factor. T is the integral of that bound.
 */
final class WorkCurve {
    final MachineMinima minima;
    /** The number of jobs left for this machine. */
    int count;
    /** By k: the summed sizes of the k smallest jobs, and the least time for them. */
    final double[] work;

    final double[] time;
    /** By k: the least that setups and deterioration add to the first k jobs. */
    final double[] extra;

    /** By k: the least factor of a job that starts with no more work done than the k + 1 smallest. */
    final double[] pace;

    private final double[] area;
    private final History near = new History();
    private final History far = new History();
    private final double[] atNear;
    private int cursor;

    WorkCurve(MachineMinima minima) {
        this.minima = minima;
        int capacity = minima.bySize.length + 1;
        work = new double[capacity];
        time = new double[capacity];
        extra = new double[capacity];
        pace = new double[capacity];
        area = new double[capacity];
        atNear = new double[minima.machine.experience.factors.length];
    }

    /** The machine's state begins at {@code state[at]}; its next job starts at {@code head} or later. */
    void build(double[] state, int at, boolean[] left, double head) {
        Machine machine = minima.machine;
        count = 0;
        cursor = 0;
        for (int job : minima.bySize) {
            if (left[job]) {
                work[count + 1] = work[count] + minima.size[job];
                count++;
            }
        }
        fillPaces(state, at, left);
        double wear = minima.shared ? Math.max(0, machine.wear.min()) * lastPace() : 0;
        boolean setups = machine.hasPastSetups() && !machine.setupsDifferByJob();
        for (int k = 0; k < count; k++) {
            double span = work[k + 1] - work[k];
            time[k + 1] = time[k] + pace[k] * span;
            area[k + 1] = area[k] + (time[k] + time[k + 1]) / 2 * span;
            int position = (int) state[at + Experience.COUNT] + k + 1;
            double setup = setups && position > 1
                    ? machine.pastSetup(0, position, state[at + Experience.ACTUAL] + time[k])
                    : 0;
            // The first setup may be done while the machine waits for the job.
            setup = k == 0 ? Math.max(0, state[at + Machine.FREE] + setup - head) : setup;
            extra[k + 1] = extra[k] + setup + wear * (head + time[k] + extra[k] + setup);
        }
    }

    private void fillPaces(double[] state, int at, boolean[] left) {
        Machine machine = minima.machine;
        if (!minima.shared || machine.shrinks()) {
            Arrays.fill(pace, 0, count, minima.pace);
            return;
        }
        double position = state[at + Experience.COUNT] + 1;
        if (minima.byPosition.length > 0) {
            for (int k = 0; k < count; k++) {
                pace[k] = Math.min(k == 0 ? Double.MAX_VALUE : pace[k - 1], minima.byPosition[(int) position - 1 + k]);
            }
            return;
        }
        near.position = (int) position;
        near.work = state[at + Experience.WORK];
        near.logwork = machine.load.shortest < 1 ? minima.whole.logwork().low() : state[at + Experience.LOGWORK];
        near.actual = state[at + Experience.ACTUAL];
        far.actual = Math.max(near.actual, minima.whole.actual().high());
        for (int f = 0; f < atNear.length && count > 0; f++) {
            atNear[f] = machine.experience.factors[f].isMonotone() ? machine.experience.factors[f].at(near) : 0;
        }
        double packedWork = 0;
        double packedLogs = state[at + Experience.LOGWORK];
        int next = 0;
        for (int k = 0; k < count; k++) {
            // A knapsack filled by yield, with its last job taken in part, bounds the logarithms that fit into the
            // work.
            double room = Math.min(work[k + 1], work[count] - work[1]);
            double partial = 0;
            for (; next < minima.byLogYield.length; next++) {
                int job = minima.byLogYield[next];
                if (left[job] && packedWork + minima.size[job] > room) {
                    partial = machine.experience.logs[job] * (room - packedWork) / minima.size[job];
                    break;
                }
                packedWork += left[job] ? minima.size[job] : 0;
                packedLogs += left[job] ? machine.experience.logs[job] : 0;
            }
            far.position = near.position + k;
            far.work = near.work + room;
            far.logwork = packedLogs + partial;
            pace[k] = Math.min(k == 0 ? Double.MAX_VALUE : pace[k - 1], leastFactor());
        }
    }

    /** Between the near and the far history. A monotone factor needs only its two ends, which allocates nothing. */
    private double leastFactor() {
        double product = 1;
        for (int f = 0; f < atNear.length; f++) {
            Factor factor = minima.machine.experience.factors[f];
            double low = factor.isMonotone()
                    ? Math.min(atNear[f], factor.at(far))
                    : factor.range(Histories.between(near, far), 0).low();
            product *= low > 0 ? low : 0;
        }
        return product > minima.pace ? product : minima.pace;
    }

    double lastPace() {
        return count == 0 ? 0 : pace[count - 1];
    }

    /** The least time for this much work. Quick where successive calls ask for similar amounts. */
    double timeFor(double amount) {
        while (cursor > 0 && amount < work[cursor]) {
            cursor--;
        }
        while (cursor < count - 1 && amount > work[cursor + 1]) {
            cursor++;
        }
        return time[cursor] + pace[cursor] * (amount - work[cursor]);
    }

    /** The most work that fits into this time, or all that is left. */
    double workBy(double span) {
        int k = 0;
        for (int high = count; k < high; ) {
            int middle = (k + high) >>> 1;
            if (time[middle + 1] <= span) {
                k = middle + 1;
            } else {
                high = middle;
            }
        }
        return k == count || span <= time[k] ? work[k] : work[k] + (span - time[k]) / pace[k];
    }

    /** The integral of {@link #timeFor} from 0 to this much work. */
    double areaUpTo(double amount) {
        double end = timeFor(amount);
        return area[cursor] + (time[cursor] + end) / 2 * (amount - work[cursor]);
    }
}
