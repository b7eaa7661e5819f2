package dev.knack.model;

import dev.knack.internal.calendar.Shifts;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * When a plant works. A problem's times are working time: the time since the start in which some machine has a shift. The calendar ties that to
 * the wall clock, for machines and people with shifts of their own, and for waits that go on while the plant is closed. Immutable.
 */
public final class PlantCalendar {
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS);
    private static final int LAST_YEAR = 9_999;

    private final ZonedDateTime start;
    private final ChronoUnit unit;
    private final @Nullable String shifts;
    private final Set<LocalDate> holidays;
    private final List<Closure> closures;

    /**
     * A stop of the whole plant.
     *
     * @param from its first moment
     * @param to the first moment after it
     */
    public record Closure(Instant from, Instant to) {
        /** Refuses one that ends before it begins. */
        public Closure {
            if (to.isBefore(from)) {
                throw new InvalidInputException(
                        "the closure from " + from + " to " + to + " ends before it begins; give its beginning first");
            }
        }
    }

    private PlantCalendar(
            ZonedDateTime start,
            ChronoUnit unit,
            @Nullable String shifts,
            Set<LocalDate> holidays,
            List<Closure> closures) {
        this.start = start;
        this.unit = unit;
        this.shifts = shifts;
        this.holidays = holidays;
        this.closures = closures;
    }

    /** A plant in the start's time zone that works around the clock. The problem's times are in this unit: seconds, minutes, hours or days. */
    public static PlantCalendar of(ZonedDateTime start, ChronoUnit unit) {
        if (!UNITS.contains(unit)) {
            throw new InvalidInputException("the unit of time is " + unit + "; give seconds, minutes, hours or days");
        }
        if (Math.abs(start.getYear()) > LAST_YEAR) {
            throw new InvalidInputException("the start is " + start + "; give a year of at most four digits");
        }
        return new PlantCalendar(start.truncatedTo(ChronoUnit.SECONDS), unit, null, Set.of(), List.of());
    }

    /** A copy with these weekly hours for the machines that have none of their own, as in {@code Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00}. */
    public PlantCalendar withShifts(String hours) {
        return new PlantCalendar(start, unit, new Shifts(hours).toString(), holidays, closures);
    }

    /** A copy in which no shift begins on these days. */
    public PlantCalendar withHolidays(Collection<LocalDate> days) {
        return new PlantCalendar(start, unit, shifts, Collections.unmodifiableSet(new TreeSet<>(days)), closures);
    }

    /** A copy with these stops, which may overlap. */
    public PlantCalendar withClosures(List<Closure> stops) {
        return new PlantCalendar(start, unit, shifts, holidays, List.copyOf(stops));
    }

    /** When the plan begins. */
    public ZonedDateTime start() {
        return start;
    }

    /** The unit of the problem's times. */
    public ChronoUnit unit() {
        return unit;
    }

    /** The weekly hours; empty for around the clock. */
    public Optional<String> shifts() {
        return Optional.ofNullable(shifts);
    }

    /** The holidays, in order. */
    public Set<LocalDate> holidays() {
        return holidays;
    }

    /** The stops of the whole plant. */
    public List<Closure> closures() {
        return closures;
    }
}
