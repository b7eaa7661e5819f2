package dev.knack.io.internal.planning;

import dev.knack.Operation;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.io.Plan;
import dev.knack.io.internal.calendar.WorkCalendar;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.io.internal.report.JobRow;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.PlanFormat;
import dev.knack.io.internal.report.TextReport;
import dev.knack.io.internal.report.Worth;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A plan with all that its reports need.
 *
 * @param inputs the files that no output may replace
 */
public record TimedPlan(Outcome outcome, Supplier<Worth> worth, List<Path> inputs) implements Plan {
    @Override
    public Schedule schedule() {
        return outcome.schedule();
    }

    @Override
    public Optional<Result> result() {
        return Optional.ofNullable(outcome.result());
    }

    @Override
    public Map<String, ZonedDateTime> completionDates() {
        Map<String, ZonedDateTime> dates = new LinkedHashMap<>();
        outcome.jobRows().forEach(row -> dates.put(row.job().id(), end(row.start(), row.end())));
        return Collections.unmodifiableMap(dates);
    }

    @Override
    public ZonedDateTime startOf(Operation operation) {
        return calendar().beginOf(operation.start());
    }

    @Override
    public ZonedDateTime endOf(Operation operation) {
        return end(operation.start(), operation.end());
    }

    private ZonedDateTime end(double from, double to) {
        return calendar().moments(from, to).get(1);
    }

    private WorkCalendar calendar() {
        return outcome.reading()
                .dates()
                .orElseThrow(() -> new InvalidInputException(
                        "the plan has no dates; read its problem with the option 'start', as in 2027-03-01"))
                .calendar();
    }

    @Override
    public List<Job> lateJobs() {
        return outcome.jobRows().stream()
                .filter(row -> row.tardiness() > 0)
                .map(JobRow::job)
                .toList();
    }

    @Override
    public String text() {
        StringWriter text = new StringWriter();
        TextReport.write(outcome, worth.get(), false, new PrintWriter(text));
        return text.toString();
    }

    @Override
    public byte[] bytes(String ending) {
        return PlanFormat.of("." + ending).bytes(outcome, worth);
    }

    @Override
    public void write(Path file) {
        PlanFormat format = PlanFormat.of(file.toString());
        SafeFiles.check(file, inputs);
        SafeFiles.write(file, format.bytes(outcome, worth));
    }
}
