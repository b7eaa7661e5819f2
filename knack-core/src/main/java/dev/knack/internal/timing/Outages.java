package dev.knack.internal.timing;

import dev.knack.model.Downtime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When one machine is down, as sorted stretches that do not touch. */
public final class Outages {
    /** Work that ends within this share of a stretch's beginning, on either side, ends exactly there. */
    private static final double GRACE = 1e-9;

    private final double[] begins;
    private final double[] ends;

    private Outages(double[] begins, double[] ends) {
        this.begins = begins;
        this.ends = ends;
    }

    /** Null where the machine is never down from time 0 on. */
    static @Nullable Outages of(List<Downtime> stretches) {
        double[] begins = new double[stretches.size()];
        double[] ends = new double[begins.length];
        int count = 0;
        for (int k : Orders.by(begins.length, any -> stretches.get(any).from())) {
            Downtime stretch = stretches.get(k);
            if (count > 0 && stretch.from() <= ends[count - 1]) {
                ends[count - 1] = Math.max(ends[count - 1], stretch.to());
            } else if (stretch.to() > Math.max(0, stretch.from())) {
                begins[count] = stretch.from();
                ends[count++] = stretch.to();
            }
        }
        return count == 0 ? null : new Outages(Arrays.copyOf(begins, count), Arrays.copyOf(ends, count));
    }

    /** The first moment from this one on at which the machine is up. */
    public double up(double time) {
        int k = firstEndingAfter(time);
        return k < ends.length && begins[k] <= time ? ends[k] : time;
    }

    /** When so much work ends, if it begins then and pauses in each stretch. It never falls as either grows. */
    public double after(double time, double work) {
        double now = time;
        double left = work;
        for (int k = firstEndingAfter(time); k < ends.length && left > 0; k++) {
            if (now <= begins[k] && meets(now + left, begins[k])) {
                return begins[k];
            }
            if (now + left < begins[k]) {
                break;
            }
            left -= Math.max(0, begins[k] - now);
            now = ends[k];
        }
        return now + left;
    }

    /** Whether work that ends then counts as ending at this beginning of a stretch. */
    static boolean meets(double end, double begin) {
        return Math.abs(end - begin) <= GRACE * (begin > 1 ? begin : 1);
    }

    private int firstEndingAfter(double time) {
        int low = 0;
        for (int high = ends.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
