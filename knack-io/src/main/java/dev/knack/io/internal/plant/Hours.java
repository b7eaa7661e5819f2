package dev.knack.io.internal.plant;

import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When the plant works.
 *
 * @param shifts of the plant and of single machines. Those that name one machine add up, and replace what its own row says
 */
public record Hours(@Nullable Moment start, @Nullable ZoneId zone, List<Shift> shifts, List<Stop> stops) {

    /** The weekly hours of a machine, work centre or person, or of the plant where the name is empty. */
    public record Shift(String machine, String hours, Origin origin) {}

    /** A time without work of a machine, work centre or person, or in the whole plant where the name is empty. Without a beginning, it lasts from the plan's start. */
    public record Stop(String machine, @Nullable Moment from, Moment to, Origin origin) {
        public static Stop of(String machine, Period period, Origin origin) {
            return new Stop(machine, period.from(), period.to(), origin);
        }

        /** One without a beginning is taken as its end alone. */
        public Period period() {
            return new Period(Objects.requireNonNullElse(from, to), to);
        }
    }

    /** The shifts that name the person, or else their own. */
    public String shiftsOf(Worker person) {
        return shifts.stream()
                .filter(shift -> shift.machine.equals(person.name()))
                .map(Shift::hours)
                .reduce((one, other) -> one + "; " + other)
                .orElse(person.shifts());
    }
}
