package dev.knack.internal.cli;

import dev.knack.io.internal.report.CsvReport;
import dev.knack.io.internal.report.JsonReport;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.TextReport;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The options that say how results are shown. */
final class OutputOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json (one object a line) or csv (the operations).")
    Format format = Format.TEXT;

    private boolean first = true;

    void show(Outcome outcome, boolean explain, Terminal terminal) throws IOException {
        terminal.clearStatus();
        if (format != Format.TEXT) {
            outcome.reading().notes().stream()
                    .filter(note -> note.startsWith("Warning"))
                    .forEach(note -> terminal.say(outcome.problem().name() + ": " + note));
        }
        switch (format) {
            case JSON -> JsonReport.write(outcome, explain, terminal.out);
            case CSV -> CsvReport.write(outcome, first, terminal.out);
            case TEXT -> {
                terminal.out.print(first ? "" : "\n");
                TextReport.write(outcome, explain, terminal.out);
            }
        }
        first = false;
        terminal.flushOutput();
    }
}
