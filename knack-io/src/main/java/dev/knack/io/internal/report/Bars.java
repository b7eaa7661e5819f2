package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Schedule;
import dev.knack.internal.timing.Calendars;
import dev.knack.internal.timing.Outages;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.Measure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** What a chart of a plan shows: a lane for each machine, person and tool, and the bars in them. */
final class Bars {
    /** Beyond so many operations, only their runs are shown, and without details. */
    static final int MOST_DETAILED = 20_000;

    /** With their words in a legend, and their colours; the colour of work goes by its job. */
    enum Kind {
        WORK("work", ""),
        SETUP("setup", "#aab4be"),
        MAINTENANCE("maintenance", "#b04a8f"),
        DOWN("down or away", "#616e7c");

        final String words;
        final String colour;

        Kind(String words, String colour) {
            this.words = words;
            this.colour = colour;
        }
    }

    /** The job is empty for a downtime. */
    record Bar(int lane, Kind kind, String job, double start, double end, String hover) {}

    final List<String> lanes = new ArrayList<>();
    final boolean detailed;
    private final Outcome outcome;
    private final Schedule schedule;
    private final Optional<Dates> dates;
    private final List<Roster> rosters;
    private final Map<String, JobRow> jobs = new HashMap<>();
    private final Map<String, Integer> laneOf = new HashMap<>();

    Bars(Outcome outcome, List<JobRow> rows) {
        this.outcome = outcome;
        schedule = outcome.schedule();
        dates = outcome.reading().dates();
        rosters = Roster.of(schedule);
        detailed = schedule.operations().size() <= MOST_DETAILED;
        rows.forEach(row -> jobs.put(row.job().id(), row));
        for (String machine : outcome.problem().machines()) {
            laneOf.put(machine, lanes.size());
            lanes.add(machine.matches("\\d+") ? "Machine " + machine : machine);
        }
        rosters.forEach(roster -> lanes.add(roster.name()));
    }

    JobRow job(Bar bar) {
        return Objects.requireNonNull(jobs.get(bar.job()));
    }

    /** Whether this lane is the first of the people or of the tools. */
    boolean opensGroup(int lane) {
        int place = lane - laneOf.size();
        return place == 0
                || (place > 0
                        && rosters.get(place).isPerson()
                                != rosters.get(place - 1).isPerson());
    }

    /** In the order of drawing: downtime comes last, since work pauses there. */
    void forEach(Consumer<Bar> use) {
        for (int k = 0; k < schedule.operations().size(); k++) {
            Operation operation = schedule.operations().get(k);
            OperationDetail detail = schedule.details().get(k);
            int lane = Objects.requireNonNull(laneOf.get(operation.machine()));
            if (detailed && operation.setup() > 0) {
                String hover = "Setup for " + operation.job() + ": " + Figures.of(operation.setup())
                        + line("by ", Roster.crew(detail, true));
                use.accept(new Bar(lane, Kind.SETUP, operation.job(), detail.setupStart(), detail.setupEnd(), hover));
            }
            use.accept(new Bar(
                    lane,
                    Kind.WORK,
                    operation.job(),
                    operation.start(),
                    operation.end(),
                    details(k, operation.start(), operation.end())));
        }
        MaintenanceRow.of(schedule).stream()
                .limit(MOST_DETAILED)
                .forEach(row -> use.accept(new Bar(
                        Objects.requireNonNull(laneOf.get(row.machine())),
                        Kind.MAINTENANCE,
                        row.job(),
                        row.start(),
                        row.end(),
                        "Maintenance before " + row.job() + "\n" + span(row.start(), row.end()))));
        for (int place = 0; place < rosters.size(); place++) {
            int lane = laneOf.size() + place;
            rosters.get(place).bookings().stream()
                    .filter(booking -> detailed || booking.kind() == Roster.Kind.RUN)
                    .forEach(booking -> use.accept(bar(lane, booking)));
            away(
                    lane,
                    rosters.get(place).name() + " is away",
                    rosters.get(place).away(),
                    use);
        }
        Calendars calendars = new Calendars(outcome.problem());
        outcome.problem()
                .machines()
                .forEach(machine -> away(
                        Objects.requireNonNull(laneOf.get(machine)),
                        machine + " is down",
                        calendars.ofMachine(machine),
                        use));
    }

    private Bar bar(int lane, Roster.Booking booking) {
        Operation operation = schedule.operations().get(booking.operation());
        String job = operation.job();
        double start = booking.start();
        double end = booking.end();
        return switch (booking.kind()) {
            case RUN -> new Bar(lane, Kind.WORK, job, start, end, details(booking.operation(), start, end));
            case SETUP ->
                new Bar(
                        lane,
                        Kind.SETUP,
                        job,
                        start,
                        end,
                        "Setup for " + job + " on " + operation.machine() + "\n" + span(start, end));
            case SERVICE ->
                new Bar(lane, Kind.MAINTENANCE, job, start, end, "Service before " + job + "\n" + span(start, end));
        };
    }

    private String details(int index, double start, double end) {
        if (!detailed) {
            return "";
        }
        Operation operation = schedule.operations().get(index);
        OperationDetail detail = schedule.details().get(index);
        JobRow row = Objects.requireNonNull(jobs.get(operation.job()));
        return operation.job()
                + (row.lots().isEmpty()
                        ? ""
                        : ", lot " + detail.lot() + " of " + row.lots().size())
                + (outcome.isRouted() ? ", step " + detail.step() + "," : "") + " on "
                + operation.machine()
                + "\n" + span(start, end) + "\ntakes " + Figures.of(detail.actualTime()) + ", normally "
                + Figures.of(detail.normalTime())
                + line("by ", Roster.crew(detail, false)) + line("with ", Roster.tools(detail))
                + standing(row);
    }

    private static String line(String lead, String names) {
        return names.isEmpty() ? "" : "\n" + lead + names;
    }

    private String span(double start, double end) {
        return String.join(" to ", JobRow.span(start, end, dates));
    }

    String standing(JobRow row) {
        return standing("due ", row.shownDue(dates), row.tardiness())
                + standing("deadline ", row.shownDeadline(dates), row.overrun());
    }

    private static String standing(String kind, String date, double late) {
        return date.isEmpty() ? "" : "\n" + kind + date + (late > 0 ? ", late by " + Figures.of(late) : ", on time");
    }

    private void away(int lane, String what, Optional<Outages> outages, Consumer<Bar> use) {
        double horizon =
                outages.isEmpty() ? 0 : schedule.measure(Measure.MAKESPAN).orElseThrow();
        outages.map(own -> own.before(horizon, MOST_DETAILED / lanes.size()))
                .orElse(List.of())
                .forEach(stretch -> {
                    double from = stretch.from();
                    String hover = what + " from "
                            + dates.map(known -> Dates.shown(known.calendar().beginOf(from)))
                                    .orElse(Figures.of(from))
                            + " to "
                            + dates.flatMap(known -> known.calendar().dateOf(stretch.to()))
                                    .map(Dates::shown)
                                    .orElse(Figures.of(stretch.to()));
                    use.accept(new Bar(lane, Kind.DOWN, "", from, Math.min(horizon, stretch.to()), hover));
                });
    }
}
