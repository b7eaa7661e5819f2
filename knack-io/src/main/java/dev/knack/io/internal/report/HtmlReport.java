package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.output.Figures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The plan as one page. */
public final class HtmlReport {
    private static final int MOST_ROWS = 5_000;
    private static final int MOST_ZOOMED = 2_500;

    private HtmlReport() {}

    public static String of(Outcome outcome, Worth worth) {
        Headline headline = new Headline(outcome);
        HtmlPage page = new HtmlPage(outcome.problem().name(), headline.title());
        page.remark(headline.figuresLine());
        headline.loadLines().forEach((label, text) -> page.remark(label + ": " + text));
        page.remark(outcome.problem().objective() + " "
                + Figures.of(outcome.schedule().objective()) + ", " + outcome.verdict() + outcome.caveat());
        outcome.reading().lines(Message.Severity.GUESS).forEach(guess -> page.remark("Guess: " + guess));
        page.remark(outcome.reason())
                .heading("The plan")
                .zoomable(Stream.of(1, 4, 16)
                        .limit(outcome.schedule().operations().size() > MOST_ZOOMED ? 1 : 3)
                        .map(zoom -> GanttChart.svg(outcome, zoom))
                        .toList());
        Map<String, String> waits = new Delays(outcome).byLateJob();
        if (!waits.isEmpty()) {
            page.heading("Why orders are late")
                    .table(
                            List.of(),
                            waits.entrySet().stream()
                                    .limit(MOST_ROWS)
                                    .map(own -> List.of(own.getKey(), own.getValue()))
                                    .toList());
        }
        worth(page, worth);
        page.heading("Measures")
                .table(
                        List.of(),
                        ModelSummary.measures(outcome.schedule()).entrySet().stream()
                                .map(measure -> List.of(measure.getKey().key(), Figures.of(measure.getValue())))
                                .toList());
        if (!outcome.problem().effects().isEmpty()) {
            page.heading("Actual time as a share of normal time").picture(PaceChart.svg(outcome.schedule(), 960));
        }
        jobs(page, outcome);
        List<MaintenanceRow> stops = MaintenanceRow.of(outcome.schedule());
        if (!stops.isEmpty()) {
            page.heading("Maintenance")
                    .table(
                            MaintenanceRow.TITLES,
                            stops.stream()
                                    .limit(MOST_ROWS)
                                    .map(row -> row.cells(outcome.reading().dates()))
                                    .toList());
        }
        if (outcome.schedule().operations().size() <= MOST_ROWS) {
            workLists(page, outcome);
        }
        page.sheet("What was assumed")
                .table(
                        List.of(),
                        Stream.concat(
                                        ModelSummary.of(outcome.reading()).entrySet().stream()
                                                .map(line -> List.of(line.getKey(), line.getValue())),
                                        outcome.reading().lines().stream().map(note -> List.of("Note", note)))
                                .toList());
        return page.toString();
    }

    private static void workLists(HtmlPage page, Outcome outcome) {
        Stream.of(WorkList.ofMachines(outcome), WorkList.ofRosters(outcome, true), WorkList.ofRosters(outcome, false))
                .flatMap(List::stream)
                .forEach(list -> page.sheet("Work list: " + list.holder())
                        .table(
                                "figures",
                                list.titles(),
                                list.rows().stream()
                                        .map(row -> row.cells().stream()
                                                .map(WorkList::shown)
                                                .toList())
                                        .toList(),
                                row -> list.rows().get(row).late()));
    }

    private static void worth(HtmlPage page, Worth worth) {
        if (!worth.rivals().isEmpty()) {
            page.heading("What it is worth")
                    .remark("Other plans, timed with the same effects.")
                    .table(
                            List.of("Plan", "Value", "This plan is"),
                            worth.rivals().entrySet().stream()
                                    .map(rival -> List.of(
                                            rival.getKey(),
                                            Figures.of(rival.getValue()),
                                            worth.standing(rival.getKey())))
                                    .toList());
        }
        if (!worth.risks().isEmpty()) {
            page.heading("How safe it is")
                    .remark("The same order of work, if learning and wear are not as assumed.")
                    .table(
                            List.of("Effects", "Value", "Jobs that turn late"),
                            worth.risks().stream()
                                    .map(risk -> List.of(
                                            risk.assumption(),
                                            Figures.of(risk.value()),
                                            risk.turnLate().isEmpty() ? "none" : Words.some(risk.turnLate(), 40)))
                                    .toList());
        }
    }

    private static void jobs(HtmlPage page, Outcome outcome) {
        List<JobRow> rows = outcome.jobRows();
        JobTable table = new JobTable(outcome);
        List<List<String>> lines = new ArrayList<>();
        BitSet late = new BitSet();
        for (JobRow row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
            late.set(lines.size(), row.isLate());
            lines.addAll(table.lines(row));
        }
        page.heading("Jobs").table("jobs", table.titles, lines, late::get);
        if (rows.size() > MOST_ROWS) {
            page.remark("The first " + Words.count(MOST_ROWS, "job") + " are listed; the xlsx and CSV plans have all.");
        }
    }
}
