package dev.knack.io.internal.front;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.Progress;
import dev.knack.io.Plan;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.planning.LoadedProblem;
import dev.knack.io.internal.planning.TimedPlan;
import dev.knack.io.internal.report.GanttChart;
import dev.knack.io.internal.report.Headline;
import dev.knack.io.internal.report.JobRow;
import dev.knack.io.internal.report.JobTable;
import dev.knack.io.internal.report.ModelSummary;
import dev.knack.io.internal.report.Outcome;
import dev.knack.io.internal.report.PlanFormat;
import dev.knack.io.internal.report.Worth;
import dev.knack.io.internal.sheet.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A timed plan, as the page's API gives it. */
public record PlanView(Outcome outcome, Supplier<Worth> worth) {
    private static PlanView of(Plan plan) {
        TimedPlan timed = (TimedPlan) plan;
        return new PlanView(timed.outcome(), timed.worth());
    }

    /** The answer for an order of work that was given. A brief one has only what a move would cost. */
    public static String evaluated(Plan plan, boolean brief) {
        PlanView view = of(plan);
        return JsonText.object(brief ? view::writeBrief : view::writeFields);
    }

    /** Where a solve stands. A client that says which value it shows gets any better plan. */
    public static String status(
            String id, ProblemInput input, @Nullable Progress now, @Nullable Plan finished, @Nullable String shown) {
        return JsonText.object(json -> {
            json.writeStringField("id", id);
            json.writeBooleanField("done", finished != null);
            if (now != null) {
                json.writeNumberField("seconds", now.seconds());
                json.writeNumberField("objective", now.objective());
                JsonText.optional(json, "bound", now.bound());
            }
            if (finished != null) {
                of(finished).writeFields(json);
            } else if (now != null && shown != null && !(now.objective() >= Numbers.parse(shown))) {
                json.writeObjectFieldStart("best");
                new PlanView(
                                new Outcome(((LoadedProblem) input).reading(), now.schedule(), null, now.seconds()),
                                () -> Worth.NONE)
                        .writeFields(json);
                json.writeEndObject();
            }
        });
    }

    /** An answer of one field. */
    public static String field(String name, @Nullable String text) {
        return JsonText.object(json -> json.writeStringField(name, text));
    }

    /** Writes the command line's result, and beside it the same in words and pictures. */
    private void writeFields(JsonGenerator json) throws IOException {
        json.writeFieldName("result");
        json.writeRawValue(new String(PlanFormat.JSON.bytes(outcome, worth), StandardCharsets.UTF_8).strip());
        json.writeObjectFieldStart("view");
        json.writeStringField("objective", outcome.problem().objective().toString());
        json.writeStringField("value", Figures.of(outcome.schedule().objective()));
        json.writeStringField("verdict", outcome.verdict() + outcome.caveat());
        json.writeStringField("chart", GanttChart.svg(outcome));
        json.writeStringField(
                "standing", outcome.proven() ? "Proven best" : outcome.result() == null ? "" : "Best found");
        headline(json);
        json.writeFieldName("board");
        new Board(outcome, json).write();
        Map<String, String> lines = new LinkedHashMap<>(worth.get().lines());
        lines.put("Measures", ModelSummary.measuresLine(outcome.schedule()));
        lines(json, "lines", lines);
        json.writeFieldName("machines");
        JsonText.texts(
                json, outcome.problem().sequenceCount() > 1 ? outcome.problem().machines() : List.of());
        JobTable table = new JobTable(outcome);
        json.writeFieldName("titles");
        JsonText.texts(json, table.titles);
        json.writeArrayFieldStart("rows");
        for (JobRow row : outcome.jobRows()) {
            json.writeStartObject();
            json.writeStringField("job", row.job().id());
            json.writeBooleanField("late", row.isLate());
            json.writeFieldName("cells");
            JsonText.texts(json, table.cells(row));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeBrief(JsonGenerator json) throws IOException {
        json.writeNumberField("objective", outcome.schedule().objective());
        headline(json);
    }

    private void headline(JsonGenerator json) throws IOException {
        Headline headline = new Headline(outcome);
        json.writeStringField("title", headline.title());
        lines(json, "figures", headline.figures());
    }

    static void lines(JsonGenerator json, String name, Map<String, String> lines) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> line : lines.entrySet()) {
            json.writeStringField(line.getKey(), line.getValue());
        }
        json.writeEndObject();
    }
}
