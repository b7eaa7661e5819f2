package dev.knack.io.internal.calendar;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.calendar.WeeklyClock;
import dev.knack.internal.text.Words;
import dev.knack.model.Downtime;
import dev.knack.model.InvalidInputException;
import dev.knack.model.PlantCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts between working time from the plan's start and real instants. A shift across a clock change is as long as it really is. */
public final class WorkCalendar {
    public final Moment start;
    public final Optional<Shifts> shifts;
    public final Set<LocalDate> holidays;
    public final List<Period> closures;
    public final ZoneId zone;
    public final Unit unit;
    private final Shifts hours;
    /** The same calendar as a problem holds it. */
    public final PlantCalendar model;

    private final WeeklyClock clock;

    WorkCalendar(
            Moment start,
            @Nullable Shifts shifts,
            Set<LocalDate> holidays,
            List<Period> closures,
            ZoneId zone,
            Unit unit) {
        this.closures = closures.stream()
                .sorted(Comparator.comparing(closure -> closure.from().in(zone)))
                .toList();
        this.start = start;
        this.shifts = Optional.ofNullable(shifts);
        this.holidays = Collections.unmodifiableSet(holidays);
        this.zone = zone;
        this.unit = unit;
        hours = this.shifts.orElseGet(() -> new Shifts(Shifts.ALWAYS));
        PlantCalendar open = PlantCalendar.of(start.in(zone).atZone(zone), unit.chrono())
                .withHolidays(holidays)
                .withClosures(closures.stream().map(this::closure).toList());
        model = shifts == null ? open : open.withShifts(shifts.toString());
        clock = new PlantClock(model, hours).working;
    }

    /** That of a problem which came from no file. */
    public static WorkCalendar of(PlantCalendar model) {
        ZoneId zone = model.start().getZone();
        Function<Instant, Moment> moment = instant -> {
            ZonedDateTime time = instant.atZone(zone);
            return new Moment(time.toLocalDate(), time.toLocalTime(), time.getOffset());
        };
        return new WorkCalendar(
                moment.apply(model.start().toInstant()),
                model.shifts().map(Shifts::new).orElse(null),
                model.holidays(),
                model.closures().stream()
                        .map(stop -> new Period(moment.apply(stop.from()), moment.apply(stop.to())))
                        .toList(),
                zone,
                Unit.valueOf(model.unit().name()));
    }

    private PlantCalendar.Closure closure(Period period) {
        Instant from = period.from().in(zone);
        Instant to = period.to().time() == null
                ? Instant.ofEpochSecond(second(period.to().date(), Shifts.DAY))
                : period.to().in(zone);
        return new PlantCalendar.Closure(from, to.isBefore(from) ? from : to);
    }

    /** A date without a time means the end of that day's work, a night shift that begins on it included. */
    public double due(Moment moment) {
        return endOfWork(moment, hours);
    }

    private double endOfWork(Moment moment, Shifts own) {
        if (moment.time() != null) {
            return sinceStart(moment.date(), moment.in(zone).getEpochSecond());
        }
        int end = holidays.contains(moment.date())
                ? 0
                : own.on(moment.date().getDayOfWeek()).stream()
                        .mapToInt(shift -> shift[1])
                        .max()
                        .orElse(0);
        return sinceStart(moment.date(), second(moment.date(), Math.max(Shifts.DAY, end)));
    }

    public double release(Moment moment) {
        return Math.max(0, sinceStart(moment.date(), moment.in(zone).getEpochSecond()));
    }

    /** The working time at which so much wall time has passed since a moment. A day without a time of day counts from its end. */
    public double after(Moment from, double wallTime) {
        long began = from.time() == null
                ? second(from.date(), Shifts.DAY)
                : from.in(zone).getEpochSecond();
        return afterStart((double) (began - start.in(zone).getEpochSecond()) / unit.seconds + wallTime);
    }

    public double afterStart(double wallTime) {
        return clock.inner(Math.max(0, wallTime) * unit.seconds) / unit.seconds;
    }

    /** The working time from one moment to another. A day without a time of day counts whole, as the machine's own shifts divide the days. */
    public Downtime downtime(Period period, Optional<Shifts> ownShifts) {
        Shifts own = ownShifts.orElse(hours);
        Moment from = period.from();
        // A night shift belongs to the day on which it begins.
        double begin = Math.max(
                0, endOfWork(from.time() == null ? new Moment(from.date().minusDays(1), null, null) : from, own));
        return new Downtime(begin, Math.max(begin, endOfWork(period.to(), own)));
    }

    /** When work begins after so much working time: after a break, and not before it. */
    public ZonedDateTime beginOf(double time) {
        return instant(clock.leaves(seconds(time)));
    }

    /** When so much work is done: before a break, and not after it. */
    public ZonedDateTime endOf(double time) {
        return seconds(time) == 0 ? beginOf(0) : instant(clock.reaches(seconds(time)));
    }

    /** The same for a time that may lie before the start, or beyond the calendar. */
    public Optional<ZonedDateTime> dateOf(double time) {
        try {
            return time < 0 ? Optional.empty() : Optional.of(endOf(time));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** An operation's start and end in ISO form, with their offsets. */
    public List<String> span(double from, double to) {
        return moments(from, to).stream()
                .map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)
                .toList();
    }

    /** Work that takes no time, at a break, ends where it begins. */
    public List<ZonedDateTime> moments(double from, double to) {
        ZonedDateTime begin = beginOf(from);
        ZonedDateTime end = endOf(to);
        return List.of(begin, end.isBefore(begin) ? begin : end);
    }

    /** The working times, up to this one, at which a break lies. */
    public List<Double> breaksUpTo(double time) {
        List<Double> breaks = new ArrayList<>();
        for (double at = clock.inner(clock.nextStand(clock.leaves(0)));
                at < time * unit.seconds;
                at = clock.inner(clock.nextStand(clock.leaves(at)))) {
            breaks.add(at / unit.seconds);
        }
        return breaks;
    }

    private double sinceStart(LocalDate day, long second) {
        if (day.isBefore(start.date().minusYears(PlantClock.YEARS_BACK))
                || day.isAfter(start.date().plusYears(PlantClock.YEARS_AHEAD))) {
            throw new InvalidInputException(
                    "the date " + day + " is too far from the start " + start + "; correct one of them");
        }
        return clock.inner((double) (second - model.start().toEpochSecond())) / unit.seconds;
    }

    private double seconds(double time) {
        return (double) Math.round(Math.min(time * unit.seconds, 1e15));
    }

    private ZonedDateTime instant(double secondsFromStart) {
        ZonedDateTime time = model.start().plusSeconds((long) secondsFromStart);
        if (time.getYear() > start.date().getYear() + PlantClock.YEARS_AHEAD + 1) {
            throw new InvalidInputException("the plan runs for over " + PlantClock.YEARS_AHEAD
                    + " years on this calendar; check the time unit, the shifts and the effects");
        }
        return time;
    }

    private long second(LocalDate day, int minute) {
        return PlantClock.firstReached(day.atStartOfDay().plusMinutes(minute), zone)
                .getEpochSecond();
    }

    @Override
    public String toString() {
        return "from " + start.toString().replace('T', ' ') + " (" + zone + "), "
                + shifts.map(Shifts::toString).orElse("around the clock")
                + (holidays.isEmpty() ? "" : ", " + Words.count(holidays.size(), "holiday"))
                + (closures.isEmpty() ? "" : ", " + Words.count(closures.size(), "shorter stop"));
    }
}
