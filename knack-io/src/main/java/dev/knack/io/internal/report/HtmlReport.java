package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The plan as one page that needs no network and no script, and prints well. */
public final class HtmlReport {
    private static final int MOST_ROWS = 5_000;
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; max-width: 1100px; margin: 2rem auto; padding: 0 1rem; }
            h1 { margin: 0; overflow-wrap: anywhere; } h2 { font-size: 1.1rem; margin: 2rem 0 .5rem; break-after: avoid; }
            .verdict { font-size: 1.2rem; margin: .3rem 0 0; } .soft { color: #52606d; margin: .2rem 0; }
            .wide { overflow-x: auto; } .wide svg { min-width: 760px; display: block; break-inside: avoid; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: .25rem 1.5rem .25rem .4rem; border-bottom: 1px solid #e3e7eb; vertical-align: top; }
            td { overflow-wrap: break-word; } thead th { border-bottom: 2px solid #9aa5b1; } tr { break-inside: avoid; }
            .late { background: #fdf0d9; font-weight: 600; }
            @page { size: landscape; margin: 12mm; }
            @media print { body { margin: 0; font-size: 11pt; print-color-adjust: exact; } .wide { overflow: visible; } .wide svg { min-width: 0; } }
            """;

    private final Markup html = new Markup();

    private HtmlReport() {}

    public static String of(Outcome outcome, Worth worth) {
        HtmlReport report = new HtmlReport();
        Markup html = report.html;
        html.raw("<!doctype html>\n")
                .open("html", "lang", "en")
                .open("head")
                .open("meta", "charset", "utf-8")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", outcome.problem().name())
                .raw("<style>" + STYLE + "</style>")
                .close("head")
                .open("body");
        html.element("h1", outcome.problem().name());
        html.element(
                "p",
                outcome.problem().objective() + " "
                        + Figures.of(outcome.schedule().objective()) + ", " + outcome.verdict(),
                "class",
                "verdict");
        html.element("p", outcome.reason(), "class", "soft");
        html.element("h2", "The plan")
                .open("div", "class", "wide")
                .raw(GanttChart.svg(outcome))
                .close("div");
        report.worth(worth);
        html.element("h2", "Measures");
        report.table(
                List.of(),
                ModelSummary.measures(outcome.schedule()).entrySet().stream()
                        .map(measure -> List.of(measure.getKey().key(), Figures.of(measure.getValue())))
                        .toList());
        if (!outcome.problem().effects().isEmpty()) {
            html.element("h2", "Actual time as a share of normal time")
                    .open("div", "class", "wide")
                    .raw(PaceChart.svg(outcome.schedule(), 1_100))
                    .close("div");
        }
        report.jobs(outcome);
        html.element("h2", "What was assumed");
        report.table(
                List.of(),
                Stream.concat(
                                ModelSummary.of(outcome.reading()).entrySet().stream()
                                        .map(line -> List.of(line.getKey(), line.getValue())),
                                outcome.reading().notes().stream().map(note -> List.of("Note", note)))
                        .toList());
        return html.close("body").close("html") + "\n";
    }

    private void worth(Worth worth) {
        if (!worth.rivals().isEmpty()) {
            html.element("h2", "What it is worth")
                    .element("p", "Other plans, timed with the same effects.", "class", "soft");
            table(
                    List.of("Plan", "Value", "This plan is"),
                    worth.rivals().entrySet().stream()
                            .map(rival -> List.of(
                                    rival.getKey(), Figures.of(rival.getValue()), worth.standing(rival.getValue())))
                            .toList());
        }
        if (!worth.risks().isEmpty()) {
            html.element("h2", "How safe it is")
                    .element("p", "The same order of work, if learning and wear are not as assumed.", "class", "soft");
            table(
                    List.of("If the effects are", "Value", "Jobs that turn late"),
                    worth.risks().stream()
                            .map(risk -> List.of(
                                    risk.assumption(),
                                    Figures.of(risk.value()),
                                    risk.turnLate().isEmpty() ? "none" : Words.some(risk.turnLate(), 40)))
                            .toList());
        }
    }

    private void jobs(Outcome outcome) {
        List<JobRow> rows = outcome.jobRows();
        html.element("h2", "Jobs");
        open(outcome.jobTitles());
        rows.stream().limit(MOST_ROWS).forEach(row -> row(outcome.jobCells(row), row.isLate() ? "late" : ""));
        html.close("table").close("div");
        if (rows.size() > MOST_ROWS) {
            html.element(
                    "p",
                    "The first " + Words.count(MOST_ROWS, "job") + " are listed; the xlsx and CSV plans have all.",
                    "class",
                    "soft");
        }
    }

    private void table(List<String> titles, List<List<String>> rows) {
        open(titles);
        rows.forEach(cells -> row(cells, ""));
        html.close("table").close("div");
    }

    private void open(List<String> titles) {
        html.open("div", "class", "wide").open("table");
        if (!titles.isEmpty()) {
            html.open("thead").open("tr");
            titles.forEach(title -> html.element("th", title));
            html.close("tr").close("thead");
        }
    }

    private void row(List<String> cells, String style) {
        html.raw("\n").open("tr", "class", style);
        cells.forEach(cell -> html.element("td", cell));
        html.close("tr");
    }
}
