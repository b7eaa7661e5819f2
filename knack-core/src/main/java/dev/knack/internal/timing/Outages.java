package dev.knack.internal.timing;

import dev.knack.model.Downtime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When one machine or person is away, as sorted stretches that do not touch. */
public final class Outages {
    /** Work that ends within this share of a stretch's beginning, on either side, ends exactly there. */
    private static final double GRACE = 1e-9;

    private final double[] begins;
    private final double[] ends;

    /** Time is cut into even buckets, which spares most of a search. By bucket: the stretches that end in earlier ones. */
    private final int[] endedBefore;

    private final double bucketsPerTime;

    /** By stretch: the length of those before it, from time 0 on. */
    private final double[] awayBefore;

    private Outages(double[] begins, double[] ends) {
        this.begins = begins;
        this.ends = ends;
        awayBefore = new double[ends.length + 1];
        for (int k = 0; k < ends.length; k++) {
            awayBefore[k + 1] = awayBefore[k] + ends[k] - Math.max(0, begins[k]);
        }
        endedBefore = new int[4 * ends.length + 2];
        bucketsPerTime = 4 * ends.length / ends[ends.length - 1];
        for (double end : ends) {
            endedBefore[bucket(end) + 1]++;
        }
        for (int k = 1; k < endedBefore.length; k++) {
            endedBefore[k] += endedBefore[k - 1];
        }
    }

    /** Null where there is none from time 0 on. */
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

    /** The first moment from this one on that lies in no stretch. */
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

    /** The time outside the stretches from 0 to this moment. */
    double upTimeBy(double time) {
        int k = firstEndingAfter(time);
        return (k < begins.length && begins[k] < time ? Math.max(0, begins[k]) : time) - awayBefore[k];
    }

    double nextBegin(double time) {
        int k = firstEndingAfter(time);
        return k < begins.length ? begins[k] : Double.POSITIVE_INFINITY;
    }

    private int bucket(double time) {
        int bucket = (int) (time * bucketsPerTime);
        return bucket < 0 ? 0 : Math.min(bucket, endedBefore.length - 2);
    }

    private int firstEndingAfter(double time) {
        int bucket = bucket(time);
        int low = endedBefore[bucket];
        for (int high = endedBefore[bucket + 1]; low < high; ) {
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
