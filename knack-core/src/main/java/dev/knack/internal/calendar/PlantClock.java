package dev.knack.internal.calendar;

import dev.knack.model.PlantCalendar;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/** A plant's working time against the wall clock. Both count from the plan's start, here in the problem's unit. Immutable. */
public final class PlantClock {
    /** Dates lie within so many years of the start. */
    public static final int YEARS_BACK = 30;

    public static final int YEARS_AHEAD = 200;

    /** In seconds: what is nearer than this to a break's edge is on it. */
    private static final double HAIR = 1e-3;

    public final WeeklyClock working;

    /** The seconds in the problem's unit. */
    public final double unit;

    private final Weeks weeks;

    /** The plant works these hours, whatever the calendar's own are. */
    public PlantClock(PlantCalendar calendar, Shifts hours) {
        unit = (double) calendar.unit().getDuration().toSeconds();
        weeks = new Weeks(calendar, YEARS_BACK + 1, YEARS_AHEAD + 3);
        working = weeks.clock(hours, second -> second);
    }

    /** The clock of a machine or person, against working time. */
    public WeeklyClock within(Shifts own) {
        return weeks.clock(own, working::inner);
    }

    /** The wall time at which work ends, or else begins, at this working time. The nearest second decides the side of a break, as it does for dates. */
    public double wall(double time, boolean endsWork) {
        double second = Math.rint(time * unit);
        return ((endsWork && second > 0 ? working.reaches(second) : working.leaves(second)) + time * unit - second)
                / unit;
    }

    /** The working time at this wall time. */
    public double workingTime(double wall) {
        return working.inner(wall * unit) / unit;
    }

    /**
     * The same for a completion. A break has one working time from end to end, which counts and shows as its beginning. So what is done within one is
     * complete in the first second after it.
     */
    public double completion(double wall) {
        double time = working.inner(wall * unit);
        double second = Math.floor(time + HAIR);
        double closing = working.reaches(second);
        return (closing < working.leaves(second) && wall * unit > closing + HAIR ? second + 1 : time) / unit;
    }

    /** When the clock first shows this time or a later one. For a time that spring skips, that is the jump. */
    public static Instant firstReached(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }
}
