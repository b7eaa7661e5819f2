package dev.knack.io.internal.front;

import dev.knack.io.Message;
import dev.knack.io.Plan;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.io.internal.planning.TimedPlan;
import dev.knack.io.internal.report.CsvReport;
import dev.knack.io.internal.report.Headline;
import dev.knack.io.internal.report.JsonReport;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.PlanFormat;
import dev.knack.io.internal.report.TextReport;
import dev.knack.io.internal.report.XlsxReport;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The options that say how a command shows its plans, and the showing. */
public final class PlanOutput {
    enum Format {
        TEXT,
        JSON,
        CSV;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json (one object a line) or csv (the operations).")
    Format format = Format.TEXT;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Also writes the plan, as its ending says: .xlsx, .csv, .json, .html (a report) or .svg (its chart); may be repeated.")
    List<Path> files = new ArrayList<>();

    private boolean first = true;
    private CsvReport.Layout layout = new CsvReport.Layout(false, false, List.of(), false);

    /** Refuses, before any work, a file that could not be written. */
    public void check(List<Path> inputs) {
        for (Path file : files) {
            PlanFormat.of(file.toString());
            SafeFiles.check(file, inputs);
        }
    }

    public void checkCount(int problems) {
        if (problems > 1 && !files.isEmpty()) {
            throw new InvalidInputException(
                    "--out holds one plan, and there are several problems; give one file, and --instance if it has several");
        }
    }

    public void checkSize(Problem problem) {
        if (files.stream().anyMatch(file -> PlanFormat.of(file.toString()) == PlanFormat.XLSX)) {
            XlsxReport.checkSize(problem);
        }
    }

    /** Whether a report will compare the plan with others. */
    public boolean compares() {
        return format == Format.TEXT
                || files.stream().anyMatch(file -> PlanFormat.of(file.toString()) == PlanFormat.HTML);
    }

    /** Doubts about the input are part of the text. Beside any other format they go to {@code aside}. */
    public void show(Plan plan, boolean explain, PrintWriter out, Consumer<String> aside) throws IOException {
        TimedPlan timed = (TimedPlan) plan;
        Outcome outcome = timed.outcome();
        if (format != Format.TEXT) {
            Wording.lines(outcome.reading().notes().stream()
                            .filter(note -> note.severity() != Message.Severity.NOTE)
                            .toList())
                    .stream()
                    .forEach(note -> aside.accept(outcome.problem().name() + ": " + note));
        }
        if (format != Format.TEXT && outcome.schedule().overrun() > 0) {
            aside.accept(outcome.problem().name() + ": " + new Headline(outcome).title());
        }
        layout = first ? CsvReport.Layout.of(outcome) : layout;
        switch (format) {
            case JSON -> JsonReport.write(outcome, explain, out);
            case CSV -> CsvReport.write(outcome, first, layout, out);
            case TEXT -> {
                out.print(first ? "" : "\n");
                TextReport.write(outcome, timed.worth().get(), explain, out);
            }
        }
        first = false;
        out.flush();
        files.forEach(plan::write);
    }
}
