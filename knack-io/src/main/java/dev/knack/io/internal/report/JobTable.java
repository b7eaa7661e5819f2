package dev.knack.io.internal.report;

import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.output.Figures;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of jobs, in which a job's lots stand under it. */
public final class JobTable {
    public final List<String> titles;

    private final Optional<Dates> dates;
    private final boolean parallel;
    private final boolean dues;
    private final boolean deadlines;

    public JobTable(Outcome outcome) {
        dates = outcome.reading().dates();
        parallel = outcome.problem().shop() == Shop.PARALLEL;
        dues = outcome.problem().jobs().stream().anyMatch(job -> job.due().isPresent());
        deadlines = outcome.hasDeadlines();
        titles = new ArrayList<>(parallel ? List.of("Machine") : List.of());
        titles.addAll(List.of("#", "Job", "Start", "End"));
        titles.addAll(dues ? List.of("Due", "Late by") : List.of());
        titles.addAll(deadlines ? List.of("Deadline", "Missed by") : List.of());
    }

    public List<String> cells(JobRow row) {
        List<String> cells = new ArrayList<>(parallel ? List.of(row.firstMachine()) : List.of());
        cells.addAll(List.of(Integer.toString(row.position()), row.job().id()));
        cells.addAll(JobRow.span(row.start(), row.end(), dates));
        if (dues && (deadlines || row.job().due().isPresent())) {
            cells.addAll(List.of(row.shownDue(dates), row.tardiness() > 0 ? Figures.of(row.tardiness()) : ""));
        }
        if (row.job().deadline().isPresent()) {
            cells.addAll(List.of(row.shownDeadline(dates), row.overrun() > 0 ? Figures.of(row.overrun()) : ""));
        }
        return cells;
    }

    /** The job's line, and those of its lots. */
    List<List<String>> lines(JobRow row) {
        List<List<String>> lines = new ArrayList<>(List.of(cells(row)));
        row.lots()
                .forEach(lot -> lines.add(Stream.concat(
                                Stream.of("", "  " + lot.label()), JobRow.span(lot.start(), lot.end(), dates).stream())
                        .toList()));
        return lines;
    }
}
