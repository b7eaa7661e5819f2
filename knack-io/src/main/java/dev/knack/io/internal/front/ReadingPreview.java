package dev.knack.io.internal.front;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.MessageJson;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.io.internal.output.TextTable;
import dev.knack.io.internal.planning.LoadedProblem;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ColumnReading;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.report.ModelSummary;
import dev.knack.io.internal.report.PaceChart;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** How a file's sheets and columns were taken. It is shown also where reading fails, since that is when they need correcting. */
public final class ReadingPreview {
    private static final int CURVE_WIDTH = 400;
    private static final int MOST_ROWS = 4 * PageRequest.MOST_JOBS;

    private final ProblemOptions.Prepared options;
    private final Supplier<ProblemInput> read;
    private List<SheetReading> sheets = List.of();
    private boolean isRead;
    private Supplier<List<List<String>>> orders = List::of;

    /** {@code read} reads the file with these options. */
    public ReadingPreview(ProblemOptions.Prepared options, Supplier<ProblemInput> read) {
        this.options = options;
        this.read = read;
    }

    private Reading reading() {
        options.options().listener = found -> sheets = found;
        options.options().savesHabits = true;
        options.options().ordersListener = found -> orders = found;
        return ((LoadedProblem) read.get()).reading();
    }

    /** Reads the file. None where it is read, or refused for another reason. */
    public List<Message> questions() {
        try {
            reading();
            isRead = true;
            return List.of();
        } catch (InvalidInputException e) {
            return List.copyOf(Refusal.questions(e));
        }
    }

    /** Whether {@link #questions} met no refusal. */
    public boolean isRead() {
        return isRead;
    }

    /** Reads the file, and passes a refusal on once the sheets are printed. */
    public void print(PrintWriter out) {
        Reading reading;
        try {
            reading = reading();
        } finally {
            sheets.stream().filter(sheet -> !sheet.reason().isEmpty()).forEach(sheet -> print(sheet, out));
        }
        TextTable summary = new TextTable(2);
        ModelSummary.of(reading).forEach((label, text) -> summary.add(List.of(label, text)));
        reading.lines(Message.Severity.GUESS).forEach(note -> summary.add(List.of("Guess", note)));
        reading.lines(Message.Severity.WARNING).forEach(note -> summary.add(List.of("Warning", note)));
        summary.print(out);
    }

    private static void print(SheetReading sheet, PrintWriter out) {
        out.println(Words.printable(sheet.name() + ": "
                + (sheet.kind() == SheetReading.Kind.IGNORE
                        ? "not used"
                        : sheet.kind().key()) + (sheet.joins().isEmpty() ? "" : " by " + sheet.joins()) + " ("
                + sheet.certainty().key() + "). " + sheet.reason() + "."));
        TextTable table = new TextTable(5);
        sheet.columns()
                .forEach(column -> table.add(List.of(
                        "  " + column.label(),
                        column.role().key(),
                        column.role() == Role.IGNORE ? "" : column.scale().toString(),
                        column.certainty().key(),
                        Wording.withRemedies(column.reason(), column.remedies()))));
        table.print(out);
        out.println();
    }

    /** Saves the options with the reading that was printed. */
    public void saveSettings(Path file) {
        SafeFiles.write(
                file,
                options.settings()
                        .get()
                        .text(
                                sheets,
                                Objects.requireNonNull(file.toAbsolutePath().getParent())));
    }

    /** The page's answer, which has the refusal in place of the summary where reading fails. */
    public record Answer(String json, boolean refused) {}

    static Answer refusal(InvalidInputException refusal) {
        return new Answer(
                JsonText.object(json -> {
                    json.writeStringField("error", refusal.getMessage());
                    MessageJson.write(json, Refusal.notes(refusal));
                    tables(json, List.of(), List.of(), name -> false);
                }),
                true);
    }

    /** Reads the file. A table that is named after a whole file is no sheet of a workbook. */
    Answer answer(Predicate<String> isFileName) {
        try {
            Reading reading = reading();
            Schedule any = new Solver()
                    .withThreads(1)
                    .withMethod("search")
                    .withTimeLimit(Duration.ZERO)
                    .solve(reading.problem())
                    .schedule();
            return new Answer(
                    JsonText.object(json -> {
                        PlanView.lines(json, "summary", ModelSummary.of(reading));
                        json.writeFieldName("notes");
                        JsonText.texts(json, reading.lines());
                        MessageJson.write(json, reading.notes());
                        json.writeStringField(
                                "curve",
                                reading.problem().effects().isEmpty() ? null : PaceChart.svg(any, CURVE_WIDTH));
                        tables(json, sheets, orders.get(), isFileName);
                    }),
                    false);
        } catch (InvalidInputException e) {
            return new Answer(
                    JsonText.object(json -> {
                        json.writeStringField("error", e.getMessage());
                        MessageJson.write(json, Refusal.notes(e));
                        tables(json, sheets, orders.get(), isFileName);
                    }),
                    true);
        }
    }

    private static void tables(
            JsonGenerator json, List<SheetReading> sheets, List<List<String>> orders, Predicate<String> isFileName)
            throws IOException {
        json.writeFieldName("sheets");
        JsonText.texts(
                json,
                sheets.stream()
                        .map(SheetReading::name)
                        .filter(isFileName.negate())
                        .toList());
        json.writeFieldName("columns");
        columns(
                json,
                sheets.stream()
                        .filter(sheet -> sheet.kind() == SheetReading.Kind.ORDERS)
                        .flatMap(sheet -> sheet.columns().stream())
                        .toList());
        cells(json, orders);
        json.writeArrayFieldStart("tables");
        for (SheetReading sheet : sheets) {
            json.writeStartObject();
            json.writeStringField("name", sheet.name());
            json.writeStringField("kind", sheet.kind().key());
            json.writeFieldName("columns");
            columns(json, sheet.columns());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void columns(JsonGenerator json, List<ColumnReading> columns) throws IOException {
        json.writeStartArray();
        for (ColumnReading column : columns) {
            json.writeStartObject();
            json.writeStringField("name", column.label());
            json.writeStringField(
                    "role",
                    column.certainty() == Certainty.QUESTION
                            ? null
                            : column.role().key());
            json.writeStringField("certainty", column.certainty().key());
            json.writeStringField("reason", column.reason());
            json.writeFieldName("sample");
            JsonText.texts(json, column.sample());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void cells(JsonGenerator json, List<List<String>> rows) throws IOException {
        json.writeFieldName("cells");
        JsonText.sequences(json, rows.size() > MOST_ROWS ? List.of() : rows);
    }
}
