package dev.knack.internal.timing;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.calendar.WeeklyClock;
import dev.knack.model.Downtime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of {@link Outages}, at any distance, for weekly shifts and the stops that are listed beside them. */
final class Recurring {
    /** In days: how far ahead the stretches are also kept in a table, which answers sooner. */
    private static final double NEAR = 730;

    /** The working time up to which that table reaches. */
    final double near;

    private final WeeklyClock clock;
    private final double unit;
    private final @Nullable Outages listed;

    Recurring(WeeklyClock clock, PlantClock plant, @Nullable Outages listed) {
        this.clock = clock;
        this.listed = listed;
        unit = plant.unit;
        near = plant.working.inner(NEAR * 60 * Shifts.DAY) / unit;
    }

    /** The times between shifts that begin before {@link #near}. */
    List<Downtime> nearBreaks() {
        List<Downtime> breaks = new ArrayList<>();
        for (double from = clock.nextStand(0); from / unit < near; ) {
            double to = clock.leaves(clock.inner(from));
            breaks.add(new Downtime(from / unit, to / unit));
            from = clock.nextStand(to);
        }
        return breaks;
    }

    /** A time that was made from a whole second gives that second back. */
    private double seconds(double time) {
        double whole = Math.rint(time * unit);
        return whole / unit == time ? whole : time * unit;
    }

    double up(double time) {
        for (double now = time; ; ) {
            double second = seconds(now);
            double onShift = clock.nextStand(second) > second || !(second < 1e300)
                    ? now
                    : Math.max(now, clock.leaves(clock.inner(second)) / unit);
            now = listed == null ? onShift : listed.up(onShift);
            if (!(now > onShift)) {
                return now;
            }
        }
    }

    double nextBegin(double time) {
        return Math.min(
                clock.nextStand(seconds(time)) / unit,
                listed == null ? Double.POSITIVE_INFINITY : listed.nextBegin(time));
    }

    double after(double time, double work) {
        double now = time;
        for (double left = work; left > 0; ) {
            now = listed == null ? now : listed.up(now);
            double stop = listed == null ? Double.POSITIVE_INFINITY : listed.nextBegin(now);
            double end = afterShifts(now, left);
            if (!(end > stop) || Outages.meets(end, stop)) {
                return Math.min(end, stop);
            }
            left -= onShiftBy(stop) - onShiftBy(now);
            now = stop;
        }
        return now;
    }

    private double afterShifts(double time, double work) {
        double done = clock.inner(seconds(time)) + work * unit;
        if (!(done < 1e200)) {
            return time + work;
        }
        double edge = clock.reaches(Math.rint(done)) / unit;
        boolean meets = edge >= time && Outages.meets(edge + (done - Math.rint(done)) / unit, edge);
        return meets ? edge : Math.max(time, clock.reaches(done) / unit);
    }

    private double onShiftBy(double time) {
        return clock.inner(seconds(time)) / unit;
    }

    double upTimeBy(double time) {
        double sum = onShiftBy(time);
        for (Downtime stop : listed == null ? List.<Downtime>of() : listed.before(time, Integer.MAX_VALUE)) {
            sum -= onShiftBy(Math.min(time, stop.to())) - onShiftBy(stop.from());
        }
        return sum;
    }
}
