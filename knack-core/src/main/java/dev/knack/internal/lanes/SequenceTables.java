package dev.knack.internal.lanes;

/**
 * A sequence laid out by position, so that neighbouring lanes read neighbouring floats. A table of all machines holds
 * machine i at position q in {@code [i * stride + q]}; the padding behind the last job costs nothing and takes no time.
 */
public final class SequenceTables {
    public final FloatShop shop;
    public final int[] jobs;
    final int stride;
    final float[] time;
    final float[] wear;
    final float[] factor;
    final float[] release;
    final float[] due;
    final float[] rate;
    final float[] weight;
    final float[] delivery;
    /** When the machine is free before the position. */
    final float[] head;
    /** For a sum, the cost of the job at the position; for a peak, the peak before the position. */
    final float[] cost;
    /** How fast the cost from the position on grows with the machine's free time, along today's critical paths. */
    final float[] pull;
    /** For a peak: it is at least pull * free time + tail, and at least the release tail. */
    final float[] tail;

    final float[] releaseTail;
    private final int[] window;
    private int headsUpTo;
    private int tailsFrom;

    public SequenceTables(FloatShop shop) {
        this.shop = shop;
        jobs = new int[shop.jobs];
        window = new int[shop.jobs];
        // An odd number of cache lines keeps a column's entries out of each other's cache sets.
        stride = (((shop.jobs + 2 * MoveLanes.COUNT + 15) / 16) | 1) * 16;
        int size = shop.machines * stride;
        time = new float[size];
        wear = new float[size];
        factor = new float[size];
        head = new float[size];
        pull = new float[size];
        tail = new float[shop.peak ? size : 0];
        release = new float[stride];
        due = new float[stride];
        rate = new float[stride];
        weight = new float[stride];
        delivery = new float[stride];
        cost = new float[stride];
        releaseTail = new float[stride];
        for (int machine = 0; machine < shop.machines; machine++) {
            System.arraycopy(shop.factor[machine], 0, factor, machine * stride, shop.jobs);
        }
    }

    public void set(int[] sequence) {
        headsUpTo = 0;
        place(sequence, 0, shop.jobs);
        ensureHeads(shop.jobs);
    }

    public void apply(Move move, int start) {
        move.reorder(jobs, start, window);
        place(window, start, move.span);
    }

    private void place(int[] newJobs, int start, int count) {
        for (int k = 0; k < count; k++) {
            int job = newJobs[k];
            int q = start + k;
            jobs[q] = job;
            release[q] = shop.release[job];
            due[q] = shop.due[job];
            rate[q] = shop.rate[job];
            weight[q] = shop.weight[job];
            delivery[q] = shop.delivery[job];
        }
        for (int machine = 0; machine < shop.machines; machine++) {
            gather(shop.time[machine], time, machine * stride, start, count);
            if (shop.wears) {
                gather(shop.wear[machine], wear, machine * stride, start, count);
            }
        }
        headsUpTo = Math.min(headsUpTo, start);
        // Any path gives a true tail, so a peak's tails outlive changes before them. A sum's pulls follow the heads.
        tailsFrom = shop.peak ? Math.max(tailsFrom, start + count) : shop.jobs;
    }

    private void gather(float[] byJob, float[] table, int row, int start, int count) {
        for (int q = start; q < start + count; q++) {
            table[row + q] = byJob[jobs[q]];
        }
    }

    /** The last end of the job at this position. */
    public float end(int position) {
        ensureHeads(position + 1);
        return head[head.length - stride + position + 1];
    }

    /** The objective in the shop's cost units, up to a constant. */
    public double value() {
        ensureHeads(shop.jobs);
        if (shop.peak) {
            return cost[shop.jobs];
        }
        double sum = 0;
        for (int q = 0; q < shop.jobs; q++) {
            sum += cost[q];
        }
        return sum;
    }

    /** Brings up to date what lanes read when they start before {@code lastStart} and rejoin from {@code rejoin} on. */
    void prepare(int lastStart, int rejoin) {
        ensureHeads(shop.peak ? Math.min(lastStart, shop.jobs) : shop.jobs);
        for (; tailsFrom > rejoin; tailsFrom--) {
            if (shop.peak) {
                extendTails(tailsFrom - 1);
            } else {
                extendPulls(tailsFrom - 1);
            }
        }
    }

    private void ensureHeads(int upTo) {
        for (; headsUpTo < upTo; headsUpTo++) {
            int q = headsUpTo;
            float end = release[q];
            for (int at = q; at < head.length; at += stride) {
                float start = FloatShop.later(end, head[at]);
                end = start + (shop.wears ? time[at] + wear[at] * start : time[at]) * factor[at];
                head[at + 1] = end;
            }
            if (shop.peak) {
                cost[q + 1] = FloatShop.later(cost[q], end + delivery[q]);
            } else {
                cost[q] = rate[q] * end + weight[q] * Math.max(end - due[q], 0);
            }
        }
    }

    private void extendPulls(int q) {
        int last = head.length - stride + q;
        float carried = rate[q] + (head[last + 1] > due[q] ? weight[q] : 0);
        for (int at = last; at >= 0; at -= stride) {
            float total = carried + pull[at + 1];
            if (shop.wears) {
                total += total * wear[at] * factor[at];
            }
            float ready = at < stride ? release[q] : head[at - stride + 1];
            // All ones where the job waited for the machine; a branch here would be mispredicted half the time.
            int waited = (Float.floatToRawIntBits(ready) - Float.floatToRawIntBits(head[at]) - 1) >> 31;
            pull[at] = Float.intBitsToFloat(Float.floatToRawIntBits(total) & waited);
            carried = total - pull[at];
        }
    }

    private void extendTails(int q) {
        float slope = 1;
        float length = delivery[q];
        for (int at = head.length - stride + q; at >= 0; at -= stride) {
            if (!shop.wears) {
                length = FloatShop.later(length, tail[at + 1]);
            } else if (pull[at + 1] * head[at + 1] + tail[at + 1] > slope * head[at + 1] + length) {
                slope = pull[at + 1];
                length = tail[at + 1];
            }
            length += slope * time[at] * factor[at];
            if (shop.wears) {
                slope += slope * wear[at] * factor[at];
            }
            pull[at] = slope;
            tail[at] = length;
        }
        releaseTail[q] = FloatShop.later(releaseTail[q + 1], slope * release[q] + length);
    }
}
