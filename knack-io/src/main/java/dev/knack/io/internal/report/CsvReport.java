package dev.knack.io.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.knack.Operation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A result's operations as CSV. */
public final class CsvReport {
    private CsvReport() {}

    public static void write(Outcome outcome, boolean header, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        if (header) {
            csv.writeRecord("job", "machine", "setup", "start", "end", "problem", "start_time", "end_time");
        }
        String name = text(outcome.problem().name());
        for (Operation operation : outcome.schedule().operations()) {
            // Local times, which a spreadsheet takes for dates.
            List<String> span = outcome.reading()
                    .dates()
                    .map(dates -> dates.calendar().span(operation.start(), operation.end()).stream()
                            .map(time -> time.substring(0, 19).replace('T', ' '))
                            .toList())
                    .orElse(List.of("", ""));
            csv.writeRecord(
                    text(operation.job()),
                    text(operation.machine()),
                    number(operation.setup()),
                    number(operation.start()),
                    number(operation.end()),
                    name,
                    span.get(0),
                    span.get(1));
        }
        csv.flush();
    }

    /** A spreadsheet would run a text that begins like a formula; an apostrophe keeps it text. */
    public static String text(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
