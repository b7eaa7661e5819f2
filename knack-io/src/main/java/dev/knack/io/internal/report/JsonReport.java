package dev.knack.io.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.Operation;
import dev.knack.OperationDetail;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Stint;
import dev.knack.ToolUse;
import dev.knack.io.Message;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.json.CalendarJson;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.MessageJson;
import dev.knack.io.internal.json.SolutionJson;
import dev.knack.model.Measure;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Tool;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A result as one line of JSON. Its fields are a promise: add to them, and change none. */
public final class JsonReport {

    private JsonReport() {}

    public static void write(Outcome outcome, boolean explain, Writer out) throws IOException {
        Schedule schedule = outcome.schedule();
        try (JsonGenerator json = JsonText.generator(out)) {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("name", outcome.problem().name());
            json.writeStringField("status", outcome.status().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("objective", schedule.objective());
            JsonText.optional(json, "bound", outcome.bound());
            JsonText.optional(json, "gap", outcome.gap());
            if (outcome.hasDeadlines()) {
                json.writeNumberField("overrun", schedule.overrun());
                json.writeFieldName("conflict");
                JsonText.texts(json, outcome.conflict());
            }
            json.writeStringField("method", outcome.method());
            json.writeStringField("reason", outcome.reason());
            json.writeNumberField("seconds", Math.rint(outcome.seconds() * 1e6) / 1e6);
            Result result = outcome.result();
            json.writeNumberField("nodes", result == null ? 0 : result.nodes());
            json.writeNumberField("evaluations", result == null ? 1 : result.evaluations());
            json.writeFieldName("notes");
            JsonText.texts(json, outcome.reading().lines());
            json.writeFieldName("guesses");
            JsonText.texts(json, outcome.reading().lines(Message.Severity.GUESS));
            MessageJson.write(json, outcome.reading().notes());
            if (explain && result != null) {
                json.writeFieldName("explanation");
                JsonText.texts(json, result.explanation());
            }
            json.writeObjectFieldStart("measures");
            for (Map.Entry<Measure, Double> measure :
                    ModelSummary.measures(schedule).entrySet()) {
                json.writeNumberField(measure.getKey().key(), measure.getValue());
            }
            json.writeEndObject();
            if (schedule.commonDueDate().isPresent()) {
                JsonText.optional(json, "commonDueDate", schedule.commonDueDate());
            }
            if (!schedule.dueWindow().isEmpty()) {
                json.writeFieldName("dueWindow");
                json.writeArray(
                        schedule.dueWindow().stream().mapToDouble(time -> time).toArray(), 0, 2);
            }
            CalendarJson.write(json, outcome.reading());
            if (outcome.hasLots() || outcome.hasDeadlines() || outcome.hasOutsideWaits()) {
                orders(json, outcome);
            }
            schedule(json, outcome);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void orders(JsonGenerator json, Outcome outcome) throws IOException {
        Optional<Dates> dates = outcome.reading().dates();
        json.writeArrayFieldStart("orders");
        for (JobRow row : outcome.jobRows()) {
            json.writeStartObject();
            json.writeStringField("job", row.job().id());
            span(json, row.start(), row.end(), dates);
            if (row.job().deadline().isPresent()) {
                json.writeNumberField("overrun", row.overrun());
            }
            if (!row.lots().isEmpty()) {
                json.writeArrayFieldStart("lots");
                for (LotRow lot : row.lots()) {
                    json.writeStartObject();
                    json.writeNumberField("lot", lot.number());
                    json.writeNumberField("quantity", lot.quantity());
                    span(json, lot.start(), lot.end(), dates);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void span(JsonGenerator json, double start, double end, Optional<Dates> dates) throws IOException {
        json.writeNumberField("start", start);
        json.writeNumberField("end", end);
        dated(json, "startTime", "endTime", start, end, dates);
    }

    private static void schedule(JsonGenerator json, Outcome outcome) throws IOException {
        Schedule schedule = outcome.schedule();
        Optional<Dates> dates = outcome.reading().dates();
        boolean lots = outcome.hasLots();
        boolean waits = outcome.hasOutsideWaits();
        SolutionJson.write(json, schedule.solution());
        Problem problem = schedule.problem();
        names(
                json,
                "personNames",
                problem.workforce().people().stream().map(Person::name).toList());
        names(json, "toolNames", problem.tools().stream().map(Tool::name).toList());
        json.writeArrayFieldStart("operations");
        List<Operation> operations = schedule.operations();
        for (int k = 0; k < operations.size(); k++) {
            Operation operation = operations.get(k);
            json.writeStartObject();
            json.writeStringField("job", operation.job());
            if (schedule.problem().shop() == Shop.JOB) {
                json.writeNumberField("step", schedule.details().get(k).step());
            }
            if (lots) {
                json.writeNumberField("lot", schedule.details().get(k).lot());
                json.writeNumberField("quantity", schedule.details().get(k).quantity());
            }
            json.writeStringField("machine", operation.machine());
            json.writeNumberField("setup", operation.setup());
            span(json, operation.start(), operation.end(), dates);
            if (waits) {
                json.writeNumberField("waitEnd", schedule.details().get(k).waitEnd());
            }
            if (Outcome.isStaffed(problem)) {
                resources(json, schedule.details().get(k), dates);
            }
            if (!schedule.problem().maintenance().isEmpty()) {
                maintenance(json, schedule.details().get(k), dates);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void maintenance(JsonGenerator json, OperationDetail detail, Optional<Dates> dates)
            throws IOException {
        if (detail.maintenanceStart().isEmpty()) {
            return;
        }
        json.writeNumberField("maintenanceStart", detail.maintenanceStart().getAsDouble());
        json.writeNumberField("maintenanceEnd", detail.machineFree());
        dated(
                json,
                "maintenanceStartTime",
                "maintenanceEndTime",
                detail.maintenanceStart().getAsDouble(),
                detail.machineFree(),
                dates);
    }

    private static void resources(JsonGenerator json, OperationDetail detail, Optional<Dates> dates)
            throws IOException {
        json.writeNumberField("setupStart", detail.setupStart());
        json.writeNumberField("setupEnd", detail.setupEnd());
        json.writeArrayFieldStart("people");
        for (Stint stint : detail.stints()) {
            json.writeStartObject();
            json.writeStringField("name", stint.person());
            json.writeStringField("part", stint.isSetup() ? "setup" : "run");
            json.writeNumberField("start", stint.start());
            json.writeNumberField("end", stint.end());
            json.writeNumberField("share", stint.share());
            dated(json, "startTime", "endTime", stint.start(), stint.end(), dates);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("tools");
        for (ToolUse use : detail.tools()) {
            json.writeStartObject();
            json.writeStringField("name", use.tool());
            if (use.serviceStart().isPresent()) {
                json.writeNumberField("serviceStart", use.serviceStart().getAsDouble());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void names(JsonGenerator json, String key, List<String> names) throws IOException {
        if (!names.isEmpty()) {
            json.writeFieldName(key);
            JsonText.texts(json, names);
        }
    }

    private static void dated(
            JsonGenerator json, String startKey, String endKey, double start, double end, Optional<Dates> dates)
            throws IOException {
        if (dates.isPresent()) {
            List<String> span = dates.get().calendar().span(start, end);
            json.writeStringField(startKey, span.get(0));
            json.writeStringField(endKey, span.get(1));
        }
    }
}
