package dev.knack.internal.solve.exact.parallel;

import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Machine;
import java.util.Arrays;

/**
 * The partial sequences of one length on one machine that no other of the same set dominates. A label is the machine's state, and then the cost, the reduced
 * cost and the latest completion. Flat arrays, since there can be millions.
 */
final class LabelLayer {
    static final int COST = 0;
    static final int REDUCED = 1;
    static final int LATEST = 2;
    static final int EXTRA = 3;

    /** By label: its numbers, its set, its parent in the layer before, its last job, and the next label of its set or -1. */
    double[] values;

    long[] sets = new long[64];
    int[] parents = new int[64];
    byte[] lastJobs = new byte[64];
    int[] next = new int[64];
    int count;

    private final int stateSize;
    private final int width;

    /** Where a label has what its objective counts. */
    private final int worth;

    private final boolean countsActual;

    /** Open addressing: each set's first label, plus 1. */
    private int[] slots = new int[128];

    private int setCount;

    LabelLayer(int stateSize, boolean byMakespan, boolean countsActual) {
        this.stateSize = stateSize;
        this.countsActual = countsActual;
        width = stateSize + EXTRA;
        worth = stateSize + (byMakespan ? LATEST : COST);
        values = new double[64 * width];
    }

    double value(int label, int part) {
        return values[label * width + stateSize + part];
    }

    /** Keeps the label unless it is dominated, and drops those that it dominates. */
    void offer(double[] label, long set, int parent, int lastJob) {
        int slot = slotOf(set);
        int first = slots[slot] - 1;
        for (int other = first; other >= 0; other = next[other]) {
            if (dominates(values, other * width, label, 0)) {
                return;
            }
        }
        int kept = -1;
        int own = -1;
        for (int other = first, following; other >= 0; other = following) {
            following = next[other];
            if (dominates(label, 0, values, other * width)) {
                own = other;
            } else {
                next[other] = kept;
                kept = other;
            }
        }
        own = own < 0 ? newLabel() : own;
        System.arraycopy(label, 0, values, own * width, width);
        sets[own] = set;
        parents[own] = parent;
        lastJobs[own] = (byte) lastJob;
        next[own] = kept;
        slots[slot] = own + 1;
        if (first < 0 && 2 * ++setCount > slots.length) {
            int[] firsts = firsts();
            slots = new int[4 * slots.length];
            Arrays.stream(firsts).forEach(each -> slots[slotOf(sets[each])] = each + 1);
        }
    }

    private int newLabel() {
        if (count == sets.length) {
            int capacity = count + count / 2;
            values = Arrays.copyOf(values, capacity * width);
            sets = Arrays.copyOf(sets, capacity);
            parents = Arrays.copyOf(parents, capacity);
            lastJobs = Arrays.copyOf(lastJobs, capacity);
            next = Arrays.copyOf(next, capacity);
        }
        return count++;
    }

    private int slotOf(long set) {
        int slot = (int) ((set * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && sets[slots[slot] - 1] != set) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean dominates(double[] one, int at, double[] other, int otherAt) {
        return one[at + worth] <= other[otherAt + worth]
                && one[at + Machine.FREE] <= other[otherAt + Machine.FREE]
                && one[at + Machine.FAMILY] == other[otherAt + Machine.FAMILY]
                && (!countsActual || one[at + Experience.ACTUAL] <= other[otherAt + Experience.ACTUAL]);
    }

    /** Each set's first label, in the order in which the labels were made, which keeps like sets together in memory. */
    int[] firsts() {
        return Arrays.stream(slots)
                .filter(slot -> slot != 0)
                .map(slot -> slot - 1)
                .sorted()
                .toArray();
    }

    /** Of the labels of this one's set, the best by the objective. */
    int bestFrom(int first) {
        int best = first;
        for (int label = first; label >= 0; label = next[label]) {
            best = values[label * width + worth] < values[best * width + worth] ? label : best;
        }
        return best;
    }
}
