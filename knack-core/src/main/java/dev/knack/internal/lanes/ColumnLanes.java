package dev.knack.internal.lanes;

import java.util.Arrays;

/**
 * The inner loops of the flow-shop proof, with a lane for each job that is left or for each label. They are in doubles, since proofs rest
 * on them. This class is the scalar form, and gives the same bits as its vector subclass.
 */
public class ColumnLanes {
    public static final int WIDEST = 8;

    ColumnLanes() {}

    public static ColumnLanes of(boolean vector) {
        return vector ? VectorColumnLanes.create() : new ColumnLanes();
    }

    /** The number of lanes for so many jobs. */
    public static int padded(int jobs) {
        return (jobs + WIDEST - 1) / WIDEST * WIDEST;
    }

    /** Sets {@code sums} to the weighted sum of {@code count} rows of this width. */
    public void combine(double[] sums, int width, double[] weights, int firstWeight, int count, double[] rows, int at) {
        Arrays.fill(sums, 0, width, 0);
        for (int row = 0; row < count; row++) {
            double weight = weights[firstWeight + row];
            for (int lane = 0; lane < width; lane++) {
                sums[lane] += rows[at + row * width + lane] * weight;
            }
        }
    }

    /**
     * Takes every lane's job through one machine, and returns the earliest end. The machine is free at {@code free}, and no
     * earlier than {@code busy} less the job's own normal time at the given pace.
     */
    public double pass(
            double[] ends,
            int width,
            double free,
            double busy,
            double pace,
            double[] normal,
            int normalAt,
            double growth,
            double[] time,
            int timeAt) {
        double earliest = Double.POSITIVE_INFINITY;
        for (int lane = 0; lane < width; lane++) {
            double start = Math.max(Math.max(ends[lane], free), normal[normalAt + lane] * -pace + busy);
            ends[lane] = start * growth + time[timeAt + lane];
            earliest = Math.min(earliest, ends[lane]);
        }
        return earliest;
    }

    /** Writes, machine by machine, the ends of each lane's job if it follows this start. */
    public void appendEach(
            double[] start,
            int machines,
            int width,
            double[] release,
            double[] growth,
            double[] time,
            double[] ends,
            int at) {
        for (int lane = 0; lane < width; lane++) {
            double end = release[lane];
            for (int i = 0, cell = lane; i < machines; i++, cell += width) {
                end = Math.max(end, start[i]) * growth[cell] + time[cell];
                ends[at + cell] = end;
            }
        }
    }

    /**
     * Raises a start's bounds, from {@code at} on, to its costs plus the constants plus its priced ends, and returns whether
     * any is still below the cutoff.
     */
    public boolean raise(
            double[] bounds,
            int at,
            int width,
            double[] costs,
            double[] constants,
            double[] prices,
            double[] ends,
            double cutoff) {
        boolean below = false;
        for (int lane = 0; lane < width; lane++) {
            double sum = costs[at + lane] + constants[lane];
            for (int i = 0; i < prices.length; i++) {
                sum += ends[at * prices.length + i * width + lane] * prices[i];
            }
            bounds[at + lane] = Math.max(sum, bounds[at + lane]);
            below |= bounds[at + lane] < cutoff;
        }
        return below;
    }

    /**
     * Whether one of {@code count} labels, in blocks of {@link #WIDEST} lanes, dominates this one. A label is its times and
     * then its cost. It may be later by {@code perLead} for each unit that it is cheaper, and must be earlier by {@code
     * perLag} for each unit that it is dearer.
     */
    public boolean dominated(double[] blocks, int count, double[] label, double perLead, double perLag) {
        int machines = label.length - 1;
        for (int k = 0; k < count; k++) {
            int at = (k - k % WIDEST) * label.length + k % WIDEST;
            double lead = label[machines] - blocks[at + machines * WIDEST];
            double allowed = Math.min(lead * perLead, lead * perLag);
            int i = 0;
            while (i < machines && allowed - blocks[at + i * WIDEST] + label[i] >= 0) {
                i++;
            }
            if (i == machines) {
                return true;
            }
        }
        return false;
    }
}
