package dev.knack.io.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.knack.Operation;
import dev.knack.OperationDetail;
import java.io.IOException;
import java.io.Writer;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A result's operations as CSV. */
public final class CsvReport {
    /** The last columns, which only some problems have. Under one header, the first problem decides for all. */
    public record Layout(boolean steps, boolean maintenance, List<ResourceColumn> resources, boolean lots) {
        public static Layout of(Outcome outcome) {
            return new Layout(
                    outcome.isRouted(),
                    !outcome.problem().maintenance().isEmpty(),
                    ResourceColumn.of(outcome.problem()),
                    outcome.hasLots());
        }
    }

    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter WITH_OFFSET =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssxxx", Locale.ROOT);

    private CsvReport() {}

    public static void write(Outcome outcome, boolean header, Layout layout, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<String> cells = new ArrayList<>(
                List.of("job", "machine", "setup", "start", "end", "problem", "start_time", "end_time"));
        cells.addAll(layout.steps ? List.of("step") : List.of());
        cells.addAll(layout.maintenance ? List.of("maintenance_start", "maintenance_end") : List.of());
        layout.resources.forEach(column -> cells.add(column.name().toLowerCase(Locale.ROOT)));
        cells.addAll(layout.lots ? List.of("lot", "quantity") : List.of());
        if (header) {
            csv.writeRecord(cells);
        }
        String name = text(outcome.problem().name());
        List<Operation> operations = outcome.schedule().operations();
        for (int k = 0; k < operations.size(); k++) {
            Operation operation = operations.get(k);
            cells.clear();
            Collections.addAll(
                    cells,
                    text(operation.job()),
                    text(operation.machine()),
                    number(operation.setup()),
                    number(operation.start()),
                    number(operation.end()),
                    name);

            cells.addAll(outcome.reading()
                    .dates()
                    .map(dates -> dates.calendar().moments(operation.start(), operation.end()).stream()
                            .map(CsvReport::local)
                            .toList())
                    .orElse(List.of("", "")));
            if (layout.steps) {
                cells.add(Integer.toString(outcome.schedule().details().get(k).step()));
            }
            if (layout.maintenance) {
                OperationDetail detail = outcome.schedule().details().get(k);
                cells.addAll(
                        detail.maintenanceStart().isEmpty()
                                ? List.of("", "")
                                : List.of(
                                        number(detail.maintenanceStart().getAsDouble()), number(detail.machineFree())));
            }
            for (ResourceColumn column : layout.resources) {
                cells.add(text(column.of(outcome.schedule().details().get(k))));
            }
            if (layout.lots) {
                OperationDetail detail = outcome.schedule().details().get(k);
                Collections.addAll(cells, Integer.toString(detail.lot()), Long.toString(detail.quantity()));
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    /** A local time, which a spreadsheet takes for a date. In the hour that autumn repeats, its offset tells which of the two is meant. */
    private static String local(ZonedDateTime time) {
        boolean twice = time.getZone()
                        .getRules()
                        .getValidOffsets(time.toLocalDateTime())
                        .size()
                > 1;
        return (twice ? WITH_OFFSET : LOCAL).format(time);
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
