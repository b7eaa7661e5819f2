package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Status;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows.
 *
 * @param result the solve behind the schedule; none where the user gave the sequences
 * @param seconds the time spent on the problem, reading included
 */
public record Outcome(
        Reading reading, Schedule schedule, @Nullable Result result, double seconds) {
    public Problem problem() {
        return schedule.problem();
    }

    public Status status() {
        return result != null ? result.status() : schedule.overrun() > 0 ? Status.UNKNOWN : Status.FEASIBLE;
    }

    public boolean proven() {
        return status() == Status.OPTIMAL;
    }

    public boolean hasDeadlines() {
        return problem().jobs().stream().anyMatch(job -> job.deadline().isPresent());
    }

    public List<String> conflict() {
        return result == null ? List.of() : result.conflict();
    }

    public OptionalDouble bound() {
        return result == null ? OptionalDouble.empty() : result.bound();
    }

    public String method() {
        return result == null ? "evaluate" : result.method();
    }

    public String reason() {
        return result == null ? "The sequences were given, and only timed." : result.reason();
    }

    /** The most by which a better schedule could undercut this one, as a share of its value. */
    public OptionalDouble gap() {
        double value = schedule.objective();
        if (bound().isEmpty() || (value == 0 && !proven())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(proven() ? 0 : (value - bound().getAsDouble()) / Math.abs(value));
    }

    /** The proof or the gap, in plain words. */
    public String verdict() {
        if (result == null) {
            return "as given";
        }
        if (proven()) { return "proven optimal"; }
        if (schedule.overrun() > 0) { return "best found among the plans that miss the deadlines least"; }
        if (gap().isEmpty() || bound().orElse(0) == 0) {
            return "best found, not proven optimal";
        }
        return String.format(
                Locale.ROOT,
                "best found; no schedule is below %s (gap %.2f%%)",
                Figures.of(bound().getAsDouble()),
                100 * gap().getAsDouble());
    }

    /** What the result rests on, in a few words; empty where reading left no doubt. */
    public String caveat() {
        int guesses = reading.notes(Reading.GUESS).size();
        int warnings = reading.notes(Reading.WARNING).size();
        return Stream.of(
                        guesses == 0
                                ? ""
                                : "it rests on " + guesses + (guesses == 1 ? " guess" : " guesses") + " in reading",
                        warnings == 0 ? "" : "see " + Words.count(warnings, "warning"))
                .filter(part -> !part.isEmpty())
                .map(part -> "; " + part)
                .collect(Collectors.joining());
    }

    /** Whether the problem has people or tools. */
    public static boolean isStaffed(Problem problem) {
        return !problem.workforce().people().isEmpty() || !problem.tools().isEmpty();
    }

    public boolean isRouted() {
        return problem().shop() == Shop.JOB;
    }

    /** Each job's first start and its completion: sequence by sequence, and in a job shop by the start. */
    public List<JobRow> jobRows() {
        Map<String, Integer> numbers = new HashMap<>();
        problem().jobs().forEach(job -> numbers.put(job.id(), numbers.size()));
        List<Operation> firsts = new ArrayList<>();
        List<Operation> operations = schedule.operations();
        for (int k = 0; k < operations.size(); k++) {
            Operation operation = operations.get(k);
            if (isRouted()
                    ? schedule.details().get(k).step() == 1
                    : k == 0 || !firsts.get(firsts.size() - 1).job().equals(operation.job())) {
                firsts.add(operation);
            }
        }
        if (isRouted()) {
            firsts.sort(Comparator.comparingDouble(Operation::start));
        }
        List<Double> completions = schedule.completions();
        List<JobRow> rows = new ArrayList<>();
        for (Operation first : firsts) {
            JobRow before = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            int position = before == null
                            || (problem().shop() == Shop.PARALLEL
                                    && !before.firstMachine().equals(first.machine()))
                    ? 1
                    : before.position() + 1;
            int job = Objects.requireNonNull(numbers.get(first.job()));
            rows.add(new JobRow(
                    problem().jobs().get(job), position, first.machine(), first.start(), completions.get(job)));
        }
        return rows;
    }

    /** By machine, its work and its maintenance in order; a job of several steps has the step after a slash. */
    public Map<String, List<String>> workLists() {
        Set<String> single = problem().jobs().stream()
                .filter(job -> job.route().size() < 2)
                .map(Job::id)
                .collect(Collectors.toSet());
        Map<String, List<String>> lists = new LinkedHashMap<>();
        problem().machines().forEach(machine -> lists.put(machine, new ArrayList<>()));
        for (int k = 0; k < schedule.operations().size(); k++) {
            Operation operation = schedule.operations().get(k);
            List<String> own = Objects.requireNonNull(lists.get(operation.machine()));
            if (schedule.details().get(k).maintenanceStart().isPresent()) {
                own.add("(maintenance)");
            }
            own.add(operation.job()
                    + (single.contains(operation.job())
                            ? ""
                            : "/" + schedule.details().get(k).step()));
        }
        return lists;
    }

    /** The same for each person, or each tool. */
    Map<String, List<String>> rosterLists(boolean people) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        Roster.of(schedule).stream()
                .filter(roster -> roster.isPerson() == people)
                .forEach(roster -> lists.put(
                        roster.name(),
                        roster.bookings().stream().map(this::entry).toList()));
        return lists;
    }

    private String entry(Roster.Booking booking) {
        String step = schedule.operations().get(booking.operation()).job() + "/"
                + schedule.details().get(booking.operation()).step();
        return switch (booking.kind()) {
            case RUN -> step;
            case SETUP -> "set up " + step;
            case SERVICE -> "(service)";
        };
    }

    /** The columns of the table of jobs. */
    public List<String> jobTitles() {
        List<String> titles = new ArrayList<>(problem().shop() == Shop.PARALLEL ? List.of("Machine") : List.of());
        titles.addAll(List.of("#", "Job", "Start", "End"));
        titles.addAll(
                problem().jobs().stream().anyMatch(job -> job.due().isPresent())
                        ? List.of("Due", "Late by")
                        : List.of());
        return titles;
    }

    public List<String> jobCells(JobRow row) {
        List<String> cells =
                new ArrayList<>(problem().shop() == Shop.PARALLEL ? List.of(row.firstMachine()) : List.of());
        cells.addAll(List.of(Integer.toString(row.position()), row.job().id()));
        cells.addAll(row.shown(reading.dates()));
        return cells;
    }
}
