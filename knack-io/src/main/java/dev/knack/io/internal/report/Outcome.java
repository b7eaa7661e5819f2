package dev.knack.io.internal.report;

import dev.knack.Operation;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Status;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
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

    public boolean proven() {
        return result != null && result.status() == Status.OPTIMAL;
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
        if (gap().isEmpty() || bound().orElse(0) == 0) {
            return "best found, not proven optimal";
        }
        return String.format(
                Locale.ROOT,
                "best found; no schedule is below %s (gap %.2f%%)",
                Figures.of(bound().getAsDouble()),
                100 * gap().getAsDouble());
    }

    /** Each job's first start and last end, sequence by sequence. */
    public List<JobRow> jobRows() {
        Map<String, Job> byId = new HashMap<>();
        problem().jobs().forEach(job -> byId.put(job.id(), job));
        List<JobRow> rows = new ArrayList<>();
        List<Operation> operations = schedule.operations();
        for (int next = 0; next < operations.size(); ) {
            Operation first = operations.get(next++);
            Operation last = first;
            while (next < operations.size() && operations.get(next).job().equals(first.job())) {
                last = operations.get(next++);
            }
            JobRow before = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            boolean opens = before == null
                    || (problem().shop() == Shop.PARALLEL
                            && !before.firstMachine().equals(first.machine()));
            rows.add(new JobRow(
                    Objects.requireNonNull(byId.get(first.job())),
                    opens || before == null ? 1 : before.position() + 1,
                    first.machine(),
                    first.start(),
                    last.end()));
        }
        return rows;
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
