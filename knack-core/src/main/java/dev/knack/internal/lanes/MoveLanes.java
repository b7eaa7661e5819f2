package dev.knack.internal.lanes;

/**
 * Judges one move at sixteen neighbouring places at once; for an insertion, at sixteen insertion points. Lane l starts
 * from the cached prefix before position start + l.
 *
 * <p>Behind the move's window the jobs and their positions are as before, so the rest of the cost is a convex function
 * of the machines' free times, and the tables' tangent to it is a lower bound. A lane is dropped as soon as that bound
 * passes the limit.
 */
public abstract class MoveLanes {
    public static final int COUNT = 16;

    final SequenceTables tables;
    /** By machine, then lane. */
    final float[] free;

    /** When each lane's latest job left the last machine. */
    final float[] ends = new float[COUNT];

    /** So far: for a sum the change in cost, for a peak the peak. */
    final float[] total = new float[COUNT];

    final float[] estimate = new float[COUNT];
    /** One bit for each lane that is still below the limit. */
    int alive;

    MoveLanes(SequenceTables tables) {
        this.tables = tables;
        free = new float[tables.shop.machines * COUNT];
    }

    public static MoveLanes of(SequenceTables tables, boolean vector) {
        return vector ? VectorMoveLanes.create(tables) : new ScalarMoveLanes(tables);
    }

    /** The lanes, as bits, whose {@link #result} is at most the limit. */
    public final int judge(Move move, int start, float limit) {
        FloatShop shop = tables.shop;
        int span = move.span;
        tables.prepare(start + COUNT - 1, start + span);
        alive = (1 << Math.min(COUNT, shop.jobs - span - start + 1)) - 1;
        load(start);
        if (move.lead == 0) {
            advance(start + span - 1, start, 1);
            advance(start + 1, start + 1, span - 2);
            advance(start, start + span - 1, 1);
        } else {
            advance(start + move.lead, start, span - move.lead);
            advance(start, start + span - move.lead, move.lead);
        }
        boolean exactAtOnce = shop.peak && !shop.wears;
        int position = start + span;
        for (int steps = 2; ; steps = Math.min(steps + 2, 16)) {
            bound(position);
            int below = 0;
            for (int lane = 0; lane < COUNT; lane++) {
                below |= (estimate[lane] <= limit ? 1 : 0) << lane;
            }
            alive &= below;
            if (alive == 0 || exactAtOnce || position + Integer.numberOfTrailingZeros(alive) >= shop.jobs) {
                return alive;
            }
            int count = Math.min(steps, shop.jobs - position);
            advance(position, position, count);
            position += count;
        }
    }

    /** For a lane that {@link #judge} kept: the change in a sum, or the new peak. */
    public final float result(int lane) {
        return estimate[lane];
    }

    /** Sets the lanes to the prefixes before this position and the next fifteen. */
    abstract void load(int start);

    /** In lane l, runs the jobs now at source + l and on, as if they stood at position + l and on. */
    abstract void advance(int source, int position, int count);

    /** Sets each lane's estimate to a lower bound on its result, where the jobs from position + l on are unchanged. */
    abstract void bound(int position);
}
