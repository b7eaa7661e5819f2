package dev.knack.internal.timing;

import dev.knack.model.Downtime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When one machine or person is away, as sorted stretches that do not touch. Shifts have no last one, so a table holds the near ones alone. Immutable. */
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

    /** From this time on the table may lack stretches, and {@link #beyond} answers. */
    private final double reach;

    private final @Nullable Recurring beyond;

    private Outages(double[] begins, double[] ends, @Nullable Recurring beyond) {
        this.beyond = beyond;
        reach = beyond == null ? Double.POSITIVE_INFINITY : beyond.near;
        this.begins = begins;
        this.ends = ends;
        awayBefore = new double[ends.length + 1];
        for (int k = 0; k < ends.length; k++) {
            awayBefore[k + 1] = awayBefore[k] + ends[k] - Math.max(0, begins[k]);
        }
        endedBefore = new int[4 * ends.length + 2];
        bucketsPerTime = ends.length == 0 ? 0 : 4 * ends.length / Math.min(ends[ends.length - 1], reach);
        for (double end : ends) {
            endedBefore[bucket(end) + 1]++;
        }
        for (int k = 1; k < endedBefore.length; k++) {
            endedBefore[k] += endedBefore[k - 1];
        }
    }

    /** Empty where there is none from time 0 on. */
    static Optional<Outages> of(List<Downtime> stretches) {
        return Optional.of(table(stretches, null)).filter(own -> own.ends.length > 0);
    }

    static Outages of(Recurring shifts, List<Downtime> listed) {
        return table(
                Stream.concat(shifts.nearBreaks().stream(), listed.stream()).toList(), shifts);
    }

    private static Outages table(List<Downtime> stretches, @Nullable Recurring beyond) {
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
        return new Outages(Arrays.copyOf(begins, count), Arrays.copyOf(ends, count), beyond);
    }

    /** The first moment from this one on that lies in no stretch. */
    public double up(double time) {
        int k = firstEndingAfter(time);
        double up = k < ends.length && begins[k] <= time ? ends[k] : time;
        return up < reach || beyond == null ? up : beyond.up(time);
    }

    /** When so much work ends, if it begins then and pauses in each stretch. It never falls as either grows. */
    public double after(double time, double work) {
        double end = afterInTable(time, work);
        return end < reach || beyond == null ? end : beyond.after(time, work);
    }

    private double afterInTable(double time, double work) {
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
    public double upTimeBy(double time) {
        if (time >= reach && beyond != null) {
            return beyond.upTimeBy(time);
        }
        int k = firstEndingAfter(time);
        return (k < begins.length && begins[k] < time ? Math.max(0, begins[k]) : time) - awayBefore[k];
    }

    double nextBegin(double time) {
        int k = firstEndingAfter(time);
        double begin = k < begins.length ? begins[k] : Double.POSITIVE_INFINITY;
        return begin < reach || beyond == null ? begin : beyond.nextBegin(time);
    }

    /** The first so many stretches that begin before this time, from time 0 on. */
    public List<Downtime> before(double time, int most) {
        List<Downtime> stretches = new ArrayList<>();
        for (double from = Math.max(0, nextBegin(0)); from < time && stretches.size() < most; ) {
            double to = up(from);
            stretches.add(new Downtime(from, to));
            from = nextBegin(to);
        }
        return stretches;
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
