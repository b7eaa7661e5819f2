package dev.knack.internal.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A clock that runs in some stretches of an outer one and stands in between: a plant's against the wall clock, or a machine's against the plant's.
 * It is runs of equal weeks, so a question takes logarithmic time however far ahead it asks. Both count seconds, and stretches begin and end on
 * whole ones. Immutable.
 */
public final class WeeklyClock {
    /**
     * One week's stretches, from its beginning.
     *
     * @param before by stretch, the length of those before it; and last that of all
     */
    record Week(double length, double[] begins, double[] ends, double[] before) {
        static Week of(double length, List<double[]> stretches) {
            double[] before = new double[stretches.size() + 1];
            for (int k = 0; k < stretches.size(); k++) {
                before[k + 1] = before[k] + stretches.get(k)[1] - stretches.get(k)[0];
            }
            return new Week(
                    length,
                    stretches.stream().mapToDouble(own -> own[0]).toArray(),
                    stretches.stream().mapToDouble(own -> own[1]).toArray(),
                    before);
        }

        double worked() {
            return before[begins.length];
        }
    }

    record Run(Week week, int count) {}

    /** After the last week that a date can lie in, the clock never stands again, so that every wait ends. */
    private static final Week ENDLESS = Week.of(1e300, List.of(new double[] {0, 1e300}));

    /** By run: its week, and both clocks at its beginning. */
    private final Week[] weeks;

    private final double[] outerAt;
    private final double[] innerAt;

    /** The runs begin at this time of the outer clock, before 0. Both clocks show 0 together. */
    WeeklyClock(double first, List<Run> all) {
        List<Run> runs = all.stream().filter(run -> run.week.length > 0).toList();
        weeks = Stream.concat(runs.stream().map(Run::week), Stream.of(ENDLESS)).toArray(Week[]::new);
        outerAt = new double[weeks.length];
        innerAt = new double[weeks.length];
        outerAt[0] = first;
        for (int k = 0; k < runs.size(); k++) {
            outerAt[k + 1] = outerAt[k] + runs.get(k).count * weeks[k].length;
            innerAt[k + 1] = innerAt[k] + runs.get(k).count * weeks[k].worked();
        }
        double origin = inner(0);
        Arrays.setAll(innerAt, k -> innerAt[k] - origin);
    }

    public boolean everStands() {
        return Arrays.stream(weeks).anyMatch(week -> week.worked() < week.length);
    }

    /** What it shows at this outer time. */
    public double inner(double outer) {
        int run = Math.max(0, last(outerAt, outerAt.length, outer, true));
        Week week = weeks[run];
        double whole = Math.floor((outer - outerAt[run]) / week.length);
        double rest = outer - outerAt[run] - whole * week.length;
        int k = last(week.begins, week.begins.length, rest, true);
        return innerAt[run]
                + whole * week.worked()
                + (k < 0 ? 0 : week.before[k] + Math.min(rest, week.ends[k]) - week.begins[k]);
    }

    /** The first outer time at which it shows this: before a break. */
    public double reaches(double inner) {
        return outer(inner, false);
    }

    /** The last: after a break. */
    public double leaves(double inner) {
        return outer(inner, true);
    }

    private double outer(double inner, boolean afterBreak) {
        int run = last(innerAt, innerAt.length, inner, afterBreak);
        if (run < 0) {
            return outerAt[0];
        }
        Week week = weeks[run];
        double share = (inner - innerAt[run]) / week.worked();
        double whole = afterBreak ? Math.floor(share) : Math.max(0, Math.ceil(share) - 1);
        double rest = inner - innerAt[run] - whole * week.worked();
        int k = Math.max(0, last(week.before, week.begins.length, rest, afterBreak));
        return outerAt[run] + whole * week.length + week.begins[k] + rest - week.before[k];
    }

    /** The first outer time from this one on at which it stands; infinite if there is none. */
    public double nextStand(double outer) {
        for (double now = outer; ; ) {
            int run = Math.max(0, last(outerAt, outerAt.length, now, true));
            Week week = weeks[run];
            if (run == weeks.length - 1) {
                return Double.POSITIVE_INFINITY;
            }
            double monday = outerAt[run] + Math.floor((now - outerAt[run]) / week.length) * week.length;
            int k = last(week.begins, week.begins.length, now - monday, true);
            if (k < 0 || now - monday >= week.ends[k]) {
                return now;
            }
            // A stretch may go on in the next week.
            now = week.worked() == week.length ? outerAt[run + 1] : monday + week.ends[k];
        }
    }

    /** The last of so many rising values that is below this one, or with {@code orEqual} not above it; -1 if none is. */
    private static int last(double[] values, int count, double value, boolean orEqual) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value || (orEqual && values[middle] == value)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
