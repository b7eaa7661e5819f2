package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Status;
import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        if (proven()) {
            return "proven optimal";
        }
        if (schedule.overrun() > 0) {
            return "not proven the best for this overrun";
        }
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
        int guesses = reading.lines(Message.Severity.GUESS).size();
        int warnings = reading.lines(Message.Severity.WARNING).size();
        return Stream.of(
                        guesses == 0
                                ? ""
                                : "it rests on " + guesses + (guesses == 1 ? " guess" : " guesses") + " in reading",
                        warnings == 0 ? "" : "see " + Words.count(warnings, "warning"))
                .filter(part -> !part.isEmpty())
                .map(part -> "; " + part)
                .collect(Collectors.joining());
    }

    /** What the input mentions and the plan lacks; or empty. */
    public String unchecked() {
        Set<String> codes = reading.notes().stream().map(Note::code).collect(Collectors.toSet());
        List<String> left = Stream.of(
                        codes.contains(Note.PEOPLE_LEFT_OUT)
                                        && problem().workforce().people().isEmpty()
                                ? "people"
                                : "",
                        codes.contains(Note.TOOLS_LEFT_OUT) && problem().tools().isEmpty() ? "tools" : "")
                .filter(part -> !part.isEmpty())
                .toList();
        return left.isEmpty() ? "" : String.join(" and ", left) + " were not checked";
    }

    /** Whether the problem has people or tools. */
    public static boolean isStaffed(Problem problem) {
        return !problem.workforce().people().isEmpty() || !problem.tools().isEmpty();
    }

    public boolean isRouted() {
        return problem().shop() == Shop.JOB;
    }

    public boolean hasLots() {
        return problem().jobs().stream().anyMatch(job -> job.lots() > 1);
    }

    /** Whether some wait goes by the wall clock, or is a step of its own. */
    public boolean hasOutsideWaits() {
        return problem().jobs().stream()
                .anyMatch(job -> !job.wallWait().isZero()
                        || job.route().stream()
                                .anyMatch(step ->
                                        !step.needsMachine() || !step.wallWait().isZero()));
    }

    /** Each job's first start and its completion: sequence by sequence, and in a job shop by the start. */
    public List<JobRow> jobRows() {
        Map<String, Integer> numbers = new HashMap<>();
        problem().jobs().forEach(job -> numbers.put(job.id(), numbers.size()));
        List<Operation> operations = schedule.operations();
        Map<String, List<Integer>> routes = isRouted() ? routes() : Map.of();
        List<Operation> firsts = new ArrayList<>();
        for (int k = 0; k < operations.size(); k++) {
            Operation operation = operations.get(k);
            if (isRouted()
                    ? opens(Objects.requireNonNull(routes.get(operation.job())), k)
                    : k == 0 || !firsts.get(firsts.size() - 1).job().equals(operation.job())) {
                firsts.add(operation);
            }
        }
        if (isRouted()) {
            firsts.sort(Comparator.comparingDouble(Operation::start));
        }
        List<Double> completions = schedule.completions();
        List<JobRow> rows = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Operation first : firsts) {
            JobRow before = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            int position = before == null
                            || (problem().shop() == Shop.PARALLEL
                                    && !before.firstMachine().equals(first.machine()))
                    ? 1
                    : before.position() + 1;
            int number = Objects.requireNonNull(numbers.get(first.job()));
            Job job = problem().jobs().get(number);
            if (job.lots() == 1 || seen.add(job.id())) {
                rows.add(new JobRow(
                        job, position, first.machine(), first.start(), completions.get(number), lots(job, routes)));
            }
        }
        return rows;
    }

    /** By job, the places of its operations: lot by lot, and in the order of its route. */
    Map<String, List<Integer>> routes() {
        Map<String, List<Integer>> routes = new LinkedHashMap<>();
        List<Operation> operations = schedule.operations();
        List<OperationDetail> details = schedule.details();
        for (int k = 0; k < operations.size(); k++) {
            routes.computeIfAbsent(operations.get(k).job(), none -> new ArrayList<>())
                    .add(k);
        }
        routes.values()
                .forEach(own -> own.sort(
                        Comparator.<Integer>comparingInt(k -> details.get(k).lot())
                                .thenComparingInt(k -> details.get(k).step())));
        return routes;
    }

    /** Whether the operation is the first of a lot. */
    private boolean opens(List<Integer> route, int operation) {
        return schedule.details().get(operation).step()
                == schedule.details().get(route.get(0)).step();
    }

    private List<LotRow> lots(Job job, Map<String, List<Integer>> routes) {
        if (job.lots() == 1) {
            return List.of();
        }
        List<Integer> route = Objects.requireNonNull(routes.get(job.id()));
        int steps = route.size() / job.lots();
        return IntStream.range(0, job.lots())
                .mapToObj(lot -> LotRow.of(schedule, route.subList(lot * steps, (lot + 1) * steps)))
                .toList();
    }

    /** By machine, its work and its maintenance in order, as the option for a sequence takes them. */
    public Map<String, List<String>> workLists() {
        Map<String, Job> jobs = jobsById();
        Map<String, List<String>> lists = new LinkedHashMap<>();
        problem().machines().forEach(machine -> lists.put(machine, new ArrayList<>()));
        for (int k = 0; k < schedule.operations().size(); k++) {
            Operation operation = schedule.operations().get(k);
            List<String> own = Objects.requireNonNull(lists.get(operation.machine()));
            if (schedule.details().get(k).maintenanceStart().isPresent()) {
                own.add("(maintenance)");
            }
            Job job = Objects.requireNonNull(jobs.get(operation.job()));
            own.add(
                    job.route().size() < 2 && job.lots() == 1
                            ? job.id()
                            : entry(job, schedule.details().get(k)));
        }
        return lists;
    }

    public Map<String, Job> jobsById() {
        return problem().jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
    }

    private static String entry(Job job, OperationDetail detail) {
        return job.id() + "/" + detail.step() + (job.lots() > 1 ? "#" + detail.lot() : "");
    }

    /** The same for each person, or each tool. */
    Map<String, List<String>> rosterLists(boolean people) {
        Map<String, Job> jobs = jobsById();
        Map<String, List<String>> lists = new LinkedHashMap<>();
        Roster.of(schedule).stream()
                .filter(roster -> roster.isPerson() == people)
                .forEach(roster -> lists.put(
                        roster.name(),
                        roster.bookings().stream()
                                .map(booking -> entry(booking, jobs))
                                .toList()));
        return lists;
    }

    private String entry(Roster.Booking booking, Map<String, Job> jobs) {
        String step = entry(
                Objects.requireNonNull(
                        jobs.get(schedule.operations().get(booking.operation()).job())),
                schedule.details().get(booking.operation()));
        return switch (booking.kind()) {
            case RUN -> step;
            case SETUP -> "set up " + step;
            case SERVICE -> "(service)";
        };
    }
}
