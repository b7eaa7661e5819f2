package dev.knack.io.internal.report;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.output.TextTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A result for a person to read: what was read, what came out, and the schedule. */
public final class TextReport {
    private static final int MOST_ROWS = 40;
    private static final int ROWS_AT_EACH_END = 12;

    private TextReport() {}

    public static void write(Outcome outcome, Worth worth, boolean explain, PrintWriter out) {
        Schedule schedule = outcome.schedule();
        TextTable head = new TextTable(2);
        Headline headline = new Headline(outcome);
        headline.missedDeadlines().ifPresent(text -> head.add(List.of("Missed", text)));
        head.add(List.of("Problem", outcome.problem().name()));
        ModelSummary.of(outcome.reading()).forEach((label, text) -> head.add(List.of(label, text)));
        Wording.lines(outcome.reading().notes().stream()
                        .filter(note -> note.severity() != Message.Severity.GUESS)
                        .toList())
                .stream()
                .forEach(note -> head.add(List.of("Note", note)));
        head.add(List.of());
        head.add(List.of("Plan", headline.lateness() + "; " + headline.figuresLine()));
        if (outcome.problem().machines().size() > 1 || Outcome.isStaffed(outcome.problem())) {
            headline.loadLines().forEach((label, text) -> head.add(List.of(label, text)));
        }
        head.add(List.of("Result", Figures.of(schedule.objective()) + ", " + outcome.verdict() + outcome.caveat()));
        outcome.reading().lines(Message.Severity.GUESS).forEach(guess -> head.add(List.of("Guess", guess)));
        Result result = outcome.result();
        if (result != null) {
            head.add(List.of("Why", result.reason()));
            head.add(List.of("Method", effort(result, outcome.seconds())));
            if (explain) {
                result.explanation().forEach(line -> head.add(List.of("Tried", line)));
            }
        }
        head.add(List.of("Measures", ModelSummary.measuresLine(schedule)));
        worth.lines().forEach((label, text) -> head.add(List.of(label, text)));
        if (!schedule.dueWindow().isEmpty()) {
            head.add(List.of(
                    "Due window",
                    Figures.of(schedule.dueWindow().get(0)) + " to "
                            + Figures.of(schedule.dueWindow().get(1))));
        }
        schedule.commonDueDate()
                .ifPresent(date -> head.add(List.of(
                        "Due date",
                        outcome.reading()
                                        .dates()
                                        .map(dates ->
                                                Dates.shown(dates.calendar().endOf(date)))
                                        .orElse(Figures.of(date))
                                + " for all jobs")));
        head.print(out);
        out.println();
        jobs(outcome, out);
        if (outcome.isRouted()) {
            String title = outcome.hasLots() ? "Order of work (job/step#lot)" : "Order of work (job/step)";
            orders(List.of("Machine", title), outcome.workLists(), out);
            orders(List.of("Person", title), outcome.rosterLists(true), out);
            orders(List.of("Tool", title), outcome.rosterLists(false), out);
        }
        if (!schedule.problem().maintenance().isEmpty()) {
            maintenance(outcome, out);
        }
    }

    private static void maintenance(Outcome outcome, PrintWriter out) {
        List<MaintenanceRow> rows = MaintenanceRow.of(outcome.schedule());
        TextTable table = new TextTable(2);
        table.add(rows.isEmpty() ? List.of("The plan has no maintenance.") : MaintenanceRow.TITLES);
        rows.stream()
                .limit(MOST_ROWS)
                .forEach(row -> table.add(row.cells(outcome.reading().dates())));
        out.println();
        table.print(out);
        if (rows.size() > MOST_ROWS) {
            out.println((rows.size() - MOST_ROWS) + " more are left out; --format csv lists them all.");
        }
    }

    private static void orders(List<String> titles, Map<String, List<String>> lists, PrintWriter out) {
        if (lists.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(2);
        table.add(titles);
        lists.entrySet().stream()
                .limit(MOST_ROWS)
                .forEach(list -> table.add(List.of(
                        list.getKey(),
                        list.getValue().isEmpty() ? "idle" : Words.some(list.getValue(), ROWS_AT_EACH_END))));
        out.println();
        table.print(out);
        if (lists.size() > MOST_ROWS) {
            out.println((lists.size() - MOST_ROWS) + " more are left out; --format csv lists every operation.");
        }
    }

    private static String effort(Result result, double seconds) {
        return result.method()
                + String.format(Locale.ROOT, ", %.2f s", seconds)
                + (result.nodes() > 0 ? ", " + Words.count(result.nodes(), "node") : "")
                + (result.evaluations() > 0 ? ", " + Words.count(result.evaluations(), "evaluation") : "");
    }

    private static void jobs(Outcome outcome, PrintWriter out) {
        List<JobRow> rows = outcome.jobRows();
        JobTable jobs = new JobTable(outcome);
        TextTable table = new TextTable(jobs.titles.indexOf("Start"));
        table.add(jobs.titles);
        boolean shortened = rows.size() > MOST_ROWS;

        for (int k = 0; k < rows.size(); k++) {
            JobRow row = rows.get(k);

            if (shortened && k >= ROWS_AT_EACH_END && k < rows.size() - ROWS_AT_EACH_END) {
                if (k == ROWS_AT_EACH_END) {
                    table.add(List.of("..."));
                }
                continue;
            }
            List<List<String>> lines = jobs.lines(row);
            lines.stream().limit(1 + ROWS_AT_EACH_END).forEach(table::add);
            if (lines.size() > 1 + ROWS_AT_EACH_END) {
                table.add(List.of("", "  and " + Words.count(lines.size() - 1L - ROWS_AT_EACH_END, "more lot")));
            }
        }
        table.print(out);
        if (shortened) {
            out.println(Words.count(rows.size() - 2L * ROWS_AT_EACH_END, "job")
                    + " are left out; --format csv lists every operation.");
        }
    }
}
