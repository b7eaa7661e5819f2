package dev.knack.io.internal.report;

import dev.knack.OperationDetail;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.List;

/** The last columns of a work list, which tell of an operation's order: those that the problem can fill, and then the input's own. */
final class OrderColumns {
    final List<String> titles = new ArrayList<>();

    private final Outcome outcome;
    private final boolean lots;
    private final boolean waits;
    private final boolean dues;
    private final boolean deadlines;

    OrderColumns(Outcome outcome) {
        this.outcome = outcome;
        lots = outcome.hasLots();
        waits = outcome.hasOutsideWaits();
        dues = outcome.problem().jobs().stream().anyMatch(job -> job.due().isPresent());
        deadlines = outcome.hasDeadlines();
        titles.addAll(lots ? List.of("Lot", "Pieces in lot") : List.of());
        titles.addAll(waits ? List.of("Can go on") : List.of());
        titles.addAll(dues ? List.of("Due") : List.of());
        titles.addAll(deadlines ? List.of("Deadline") : List.of());
        titles.addAll(dues || deadlines ? List.of("Late") : List.of());
        titles.addAll(outcome.reading().details().titles());
    }

    List<Object> cells(JobRow row, OperationDetail detail) {
        Job job = row.job();
        List<Object> cells = new ArrayList<>();
        cells.addAll(
                lots
                        ? List.of(job.lots() > 1 ? detail.lot() + " of " + job.lots() : "", detail.quantity())
                        : List.of());
        cells.addAll(waits ? List.of(WorkList.begin(detail.waitEnd(), outcome)) : List.of());
        cells.addAll(dues ? List.of(WorkList.due(job, outcome)) : List.of());
        cells.addAll(deadlines ? List.of(WorkList.deadline(job, outcome)) : List.of());
        cells.addAll(
                dues || deadlines
                        ? List.of(row.overrun() > 0 ? "misses deadline" : row.isLate() ? "late" : "")
                        : List.of());
        outcome.reading()
                .details()
                .cells()
                .apply(job.id(), detail.step())
                .forEach(cell -> cells.add(WorkList.typed(cell)));
        return cells;
    }
}
