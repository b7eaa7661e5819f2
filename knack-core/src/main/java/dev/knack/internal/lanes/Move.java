package dev.knack.internal.lanes;

import java.util.SplittableRandom;

/**
 * A reordering of {@link #span} neighbouring jobs: the first {@link #lead} go behind the others, which inserts a job or
 * a block elsewhere; or, where the lead is 0, the first and the last swap. Reused, so that drawing one allocates nothing.
 */
public final class Move {
    public int span;
    public int lead;

    /** Draws a move of at most this span, 2 or more. Every doubling of the distance is as likely as any other. */
    public void draw(SplittableRandom random, int longest) {
        span = Math.min(longest, 1 + (int) Math.exp(random.nextDouble() * Math.log(longest)));
        int kind = random.nextInt(16);
        int block = kind < 12 ? 1 : Math.min(span - 1, 2 + random.nextInt(3));
        lead = kind < 4 ? 0 : kind % 2 == 0 ? block : span - block;
    }

    /** Where the job that lands at this offset comes from. */
    public int source(int offset) {
        if (lead == 0) {
            return offset == 0 ? span - 1 : offset == span - 1 ? 0 : offset;
        }
        return offset + lead < span ? offset + lead : offset + lead - span;
    }

    /** Writes the jobs from {@code start}, reordered, to the front of {@code window}. */
    public void reorder(int[] jobs, int start, int[] window) {
        for (int offset = 0; offset < span; offset++) {
            window[offset] = jobs[start + source(offset)];
        }
    }
}
