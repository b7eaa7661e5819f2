package dev.knack.io.internal.report;

import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.Stint;
import dev.knack.ToolUse;
import dev.knack.internal.timing.Calendars;
import dev.knack.internal.timing.Outages;
import dev.knack.model.Downtime;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one person or tool does in a plan, in order of time.
 *
 * @param listed the absences of a person without shifts
 */
record Roster(String name, boolean isPerson, Optional<Outages> away, List<Downtime> listed, List<Booking> bookings) {
    enum Kind {
        SETUP,
        RUN,
        SERVICE
    }

    /**
     * A tool is booked for a run from the beginning of its setup.
     *
     * @param operation its place in the schedule's operations; for a service, that of the one after it
     * @param time without the pauses of a person
     */
    record Booking(int operation, Kind kind, double start, double end, double time, double share) {}

    /** The people, and then the tools. */
    static List<Roster> of(Schedule schedule) {
        Problem problem = schedule.problem();
        Map<String, Roster> people = new LinkedHashMap<>();
        Map<String, Roster> tools = new LinkedHashMap<>();
        Calendars calendars = new Calendars(problem);
        Map<String, Double> serviceTimes = new HashMap<>();
        for (Person person : problem.workforce().people()) {
            people.put(
                    person.name(),
                    new Roster(
                            person.name(),
                            true,
                            calendars.of(person),
                            person.shifts().isPresent() ? List.of() : person.absences(),
                            new ArrayList<>()));
        }
        for (Tool tool : problem.tools()) {
            tools.put(tool.name(), new Roster(tool.name(), false, Optional.empty(), List.of(), new ArrayList<>()));
            tool.service().ifPresent(service -> serviceTimes.put(tool.name(), service.time()));
        }
        for (int k = 0; Outcome.isStaffed(problem) && k < schedule.operations().size(); k++) {
            OperationDetail detail = schedule.details().get(k);
            for (Stint stint : detail.stints()) {
                Objects.requireNonNull(people.get(stint.person()))
                        .bookings
                        .add(new Booking(
                                k,
                                stint.isSetup() ? Kind.SETUP : Kind.RUN,
                                stint.start(),
                                stint.end(),
                                stint.time(),
                                stint.share()));
            }
            double end = schedule.operations().get(k).end();
            for (ToolUse use : detail.tools()) {
                List<Booking> own = Objects.requireNonNull(tools.get(use.tool())).bookings;
                if (use.serviceStart().isPresent()) {
                    double start = use.serviceStart().getAsDouble();
                    double time = Objects.requireNonNull(serviceTimes.get(use.tool()));
                    own.add(new Booking(k, Kind.SERVICE, start, start + time, time, 1));
                }
                own.add(new Booking(k, Kind.RUN, detail.setupStart(), end, end - detail.setupStart(), 1));
            }
        }
        List<Roster> all =
                Stream.concat(people.values().stream(), tools.values().stream()).toList();
        all.forEach(own ->
                own.bookings.sort(Comparator.comparingDouble(Booking::start).thenComparingDouble(Booking::end)));
        return all;
    }

    /** Whether the absences are shifts that run out: after the last one, the person works on for longer than between any two. */
    boolean outlastsListedShifts() {
        List<Downtime> sorted = listed.stream()
                .sorted(Comparator.comparingDouble(Downtime::from))
                .toList();
        double longestShift = IntStream.range(1, sorted.size())
                .mapToDouble(k -> sorted.get(k).from() - sorted.get(k - 1).to())
                .max()
                .orElse(0);
        double back = sorted.stream().mapToDouble(Downtime::to).max().orElse(0);
        return longestShift > 0 && bookings.stream().anyMatch(booking -> booking.end() > back + longestShift);
    }

    /** Who does the operation's setup or its run, in their order. */
    static String crew(OperationDetail detail, boolean setup) {
        return detail.stints().stream()
                .filter(stint -> stint.isSetup() == setup)
                .map(Stint::person)
                .collect(Collectors.joining(", "));
    }

    static String tools(OperationDetail detail) {
        return detail.tools().stream().map(ToolUse::tool).collect(Collectors.joining(", "));
    }
}
