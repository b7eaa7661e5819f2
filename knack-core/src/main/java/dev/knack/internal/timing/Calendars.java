package dev.knack.internal.timing;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.calendar.WeeklyClock;
import dev.knack.model.Downtime;
import dev.knack.model.Person;
import dev.knack.model.PlantCalendar;
import dev.knack.model.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When each machine and person of a problem is away. Those who have the same hours and stops share one {@link Outages}. Not for sharing between threads. */
public final class Calendars {
    /** Null without a calendar. */
    private final @Nullable PlantClock clock;

    private final Problem problem;
    private final Map<String, Shifts> parsed = new HashMap<>();
    private final Map<String, WeeklyClock> clocks = new HashMap<>();
    private final Map<List<Object>, Optional<Outages>> shared = new HashMap<>();

    public Calendars(Problem problem) {
        this.problem = problem;
        clock = problem.calendar()
                .map(calendar -> new PlantClock(
                        calendar,
                        Shifts.union(
                                problem.machines().stream().map(this::hoursOf).toList())))
                .orElse(null);
    }

    /** Null where working time is wall time. */
    @Nullable
    PlantClock wallClock() {
        return clock != null && clock.working.everStands() ? clock : null;
    }

    private Shifts hoursOf(String machine) {
        return hours(problem.shifts()
                .getOrDefault(
                        machine,
                        problem.calendar().flatMap(PlantCalendar::shifts).orElse(Shifts.ALWAYS)));
    }

    private Shifts hours(String text) {
        return parsed.computeIfAbsent(text, Shifts::new);
    }

    /** Empty where it never is. */
    public Optional<Outages> ofMachine(String name) {
        return outages(
                problem.shifts().isEmpty() ? "" : hoursOf(name).toString(),
                problem.downtimes().getOrDefault(name, List.of()));
    }

    public Optional<Outages> of(Person person) {
        return outages(person.shifts().orElse(""), person.absences());
    }

    /** Whether the person's shifts ever meet the machine's. */
    boolean meet(Person person, String machine) {
        return person.shifts().map(own -> hours(own).overlaps(hoursOf(machine))).orElse(true);
    }

    private Optional<Outages> outages(String hours, List<Downtime> listed) {
        return shared.computeIfAbsent(List.of(hours, listed), unseen -> {
            PlantClock plant = clock;
            if (plant == null || hours.isEmpty()) {
                return Outages.of(listed);
            }
            WeeklyClock own = clocks.computeIfAbsent(hours, text -> plant.within(hours(text)));
            return own.everStands()
                    ? Optional.of(Outages.of(
                            new Recurring(own, plant, Outages.of(listed).orElse(null)), listed))
                    : Outages.of(listed);
        });
    }
}
