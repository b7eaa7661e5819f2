package dev.knack.io.internal.report;

import dev.knack.internal.objective.Completions;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.Job;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A job in a schedule, from its first start to its completion.
 *
 * @param lots empty for a job in one lot
 */
public record JobRow(Job job, int position, String firstMachine, double start, double end, List<LotRow> lots) {
    /** Whether it misses its due date or its deadline. */
    public boolean isLate() {
        return tardiness() > 0 || overrun() > 0;
    }

    public double tardiness() {
        return beyond(job.due());
    }

    public double overrun() {
        return beyond(job.deadline());
    }

    private double beyond(OptionalDouble date) {
        return date.isPresent() && Completions.isTardy(end, date.getAsDouble()) ? end - date.getAsDouble() : 0;
    }

    /** Empty without one. */
    public String shownDeadline(Optional<Dates> dates) {
        return shown(job.deadline(), dates.flatMap(known -> known.deadlineOf(job)));
    }

    public String shownDue(Optional<Dates> dates) {
        return shown(job.due(), dates.flatMap(known -> known.dueOf(job)));
    }

    private static String shown(OptionalDouble time, Optional<Moment> date) {
        return time.isEmpty()
                ? ""
                : date.map(own -> own.toString().replace('T', ' ')).orElseGet(() -> Figures.of(time.getAsDouble()));
    }

    public String shownEnd(Optional<Dates> dates) {
        return span(start, end, dates).get(1);
    }

    static List<String> span(double from, double to, Optional<Dates> dates) {
        return dates.map(Dates::calendar)
                .map(calendar -> List.of(
                        Dates.shown(calendar.beginOf(from)),
                        Dates.shown(to > from ? calendar.endOf(to) : calendar.beginOf(from))))
                .orElseGet(() -> List.of(Figures.of(from), Figures.of(to)));
    }
}
