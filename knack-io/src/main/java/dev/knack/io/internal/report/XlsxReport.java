package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The plan as a workbook: a sheet by job, a work list for each machine, person and tool, and the settings. Names are always text cells. */
public final class XlsxReport {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_SHEETS_OF_A_KIND = 50;
    private static final String LATE = "FDE3B8";
    private static final int LONGEST_TEXT = 32_767;
    private static final Pattern ESCAPE_START = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Outcome outcome;

    private final Workbook book;
    private final Set<String> sheetNames =
            new HashSet<>(Set.of("jobs", "settings", "history", "work lists", "people", "tools", "output by day"));

    private XlsxReport(Outcome outcome, Workbook book) {
        this.outcome = outcome;
        this.book = book;
    }

    /** For refusing a problem before it is solved. */
    public static void checkSize(Problem problem) {
        if (problem.operationCount() * (problem.maintenance().isEmpty() ? 1 : 2) > MOST_ROWS) {
            throw new InvalidInputException("a workbook is limited to " + Words.count(MOST_ROWS, "operation")
                    + ", or half as many with maintenance; write CSV or JSON");
        }
    }

    public static byte[] bytes(Outcome outcome) {
        checkSize(outcome.problem());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Knack", "1.0")) {
            XlsxReport report = new XlsxReport(outcome, book);
            report.jobs();
            if (outcome.hasLots()) {
                report.lots();
            }
            if (Outcome.isStaffed(outcome.problem())) {
                XlsxChart.write(outcome, book.newWorksheet(report.sheetName("Chart")));
            }
            report.workLists("Work lists", WorkList.ofMachines(outcome));
            report.workLists("People", WorkList.ofRosters(outcome, true));
            report.workLists("Tools", WorkList.ofRosters(outcome, false));
            DailyOutput.of(outcome).ifPresent(list -> report.list(list.holder(), list.titles(), list.rows()));
            report.settings();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private void jobs() {
        boolean deadlines = outcome.hasDeadlines();
        boolean parallel = outcome.problem().shop() == Shop.PARALLEL;
        Details details = outcome.reading().details();
        List<JobRow> jobs = outcome.jobRows();
        List<List<Cell>> more = jobs.stream()
                .map(row -> details.cells().apply(row.job().id(), 0))
                .toList();
        int[] filled = IntStream.range(0, details.titles().size())
                .filter(k -> more.stream().anyMatch(cells -> !cells.get(k).isEmpty()))
                .toArray();
        List<WorkList.Row> rows = new ArrayList<>();
        for (JobRow row : jobs) {
            Job job = row.job();
            List<Object> cells = new ArrayList<>(List.of(
                    row.position(),
                    job.id(),
                    WorkList.begin(row.start(), outcome),
                    WorkList.end(row.start(), row.end(), outcome),
                    WorkList.due(job, outcome),
                    job.due().isPresent() ? row.tardiness() : ""));
            cells.addAll(
                    deadlines
                            ? List.of(
                                    WorkList.deadline(job, outcome),
                                    job.deadline().isPresent() ? row.overrun() : "")
                            : List.of());
            cells.addAll(parallel ? List.of(row.firstMachine()) : List.of());
            Arrays.stream(filled)
                    .forEach(k -> cells.add(WorkList.typed(more.get(rows.size()).get(k))));
            rows.add(new WorkList.Row(cells, row.isLate()));
        }
        List<String> titles = new ArrayList<>(
                List.of("Position", "Job", "Start", "Promised", "Due", WorkList.withUnit("Late by", outcome)));
        titles.addAll(deadlines ? List.of("Deadline", WorkList.withUnit("Missed by", outcome)) : List.of());
        titles.addAll(parallel ? List.of("Machine") : List.of());
        Arrays.stream(filled).forEach(k -> titles.add(details.titles().get(k)));
        list("Jobs", titles, rows);
    }

    /** Apart from the jobs, so that a sum or a filter there counts each order once. */
    private void lots() {
        List<WorkList.Row> rows = new ArrayList<>();
        for (JobRow row : outcome.jobRows()) {
            row.lots()
                    .forEach(lot -> rows.add(new WorkList.Row(
                            List.of(
                                    row.job().id(),
                                    lot.number(),
                                    lot.quantity(),
                                    String.join(", ", lot.machines()),
                                    WorkList.begin(lot.start(), outcome),
                                    WorkList.end(lot.start(), lot.end(), outcome)),
                            row.isLate())));
        }
        list(sheetName("Lots"), List.of("Job", "Lot", "Pieces", "Machines", "Start", "Done"), rows);
    }

    /** Too many lists share one sheet, of this name. */
    private void workLists(String name, List<WorkList> lists) {
        if (lists.stream().mapToLong(own -> own.rows().size()).sum() > MOST_ROWS) {
            throw new InvalidInputException(
                    "a workbook is limited to " + Words.count(MOST_ROWS, "row") + " of work lists; write CSV or JSON");
        }
        if (lists.size() > MOST_SHEETS_OF_A_KIND) {
            list(
                    name,
                    lists.get(0).titles(),
                    lists.stream().flatMap(own -> own.rows().stream()).toList());
        } else {
            lists.forEach(own -> list(sheetName(own.holder()), own.titles(), own.rows()));
        }
    }

    private void list(String name, List<String> titles, List<WorkList.Row> rows) {
        Worksheet sheet =
                sheet(book, name, titles, rows.stream().map(WorkList.Row::cells).toList());
        sheet.setAutoFilter(0, 0, rows.size(), titles.size() - 1);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; rows.get(row).late() && column < titles.size(); column++) {
                sheet.style(row + 1, column).fillColor(LATE).bold().set();
            }
        }
    }

    private String sheetName(String holder) {
        String safe = holder.replaceAll("[\\[\\]:*?/\\\\'\\p{Cc}\\p{Cs}\\x{FFFE}-\\x{10FFFF}]", "_");
        String stem = safe.substring(0, Math.min(safe.length(), 26));
        String name = stem;
        for (int k = 2; !sheetNames.add(name.toLowerCase(Locale.ROOT)); k++) {
            name = stem + " (" + k + ")";
        }
        return name;
    }

    private void settings() {
        List<List<Object>> rows = new ArrayList<>();
        new Headline(outcome).missedDeadlines().ifPresent(text -> rows.add(List.of("Missed", text)));
        rows.add(List.of("Problem", outcome.problem().name()));
        ModelSummary.of(outcome.reading()).forEach((label, text) -> rows.add(List.of(label, text)));
        rows.add(List.of("Value", outcome.schedule().objective()));
        rows.add(List.of("Result", outcome.verdict() + outcome.caveat()));
        rows.add(List.of("Why", outcome.reason()));
        rows.add(List.of("Method", outcome.method()));
        ModelSummary.measures(outcome.schedule()).forEach((measure, value) -> rows.add(List.of(measure.key(), value)));
        outcome.reading().lines().forEach(note -> rows.add(List.of("Note", note)));
        sheet(book, "Settings", List.of("Setting", "Value"), rows).width(1, 100);
    }

    /** With the titles frozen, and repeated under the sheet's name on every printed page. */
    public static Worksheet sheet(Workbook book, String name, List<String> titles, List<List<Object>> rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int column = 0; column < titles.size(); column++) {
            put(sheet, 0, column, titles.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(
                    column,
                    Math.max(
                            rows.isEmpty()
                                            || column >= rows.get(0).size()
                                            || rows.get(0).get(column) instanceof Number
                                    ? 10
                                    : 18,
                            Math.min(40, titles.get(column).length() + 4)));
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.header("sheetname", Position.LEFT);
        sheet.footer("page 1 of ?", Position.RIGHT);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 999);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                put(sheet, row + 1, column, rows.get(row).get(column));
            }
        }
        return sheet;
    }

    static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
            if (number.doubleValue() != Math.rint(number.doubleValue())) {
                sheet.style(row, column).format("0.00").set();
            }
        } else if (value instanceof String text && !text.isEmpty()) {
            // A spreadsheet would show _x0041_ as A.
            sheet.value(
                    row,
                    column,
                    ESCAPE_START
                            .matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                            .replaceAll("_x005F_"));
        }
    }
}
