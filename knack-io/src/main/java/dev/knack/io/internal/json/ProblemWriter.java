package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.knack.io.internal.calendar.Dates;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Penalties;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Setup;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Writes problem files, with a line for each key, effect and job. */
public final class ProblemWriter {
    private final Reading reading;
    private final Problem problem;
    private final JsonGenerator json;

    private ProblemWriter(Reading reading, JsonGenerator json) {
        this.reading = reading;
        problem = reading.problem();
        this.json = json;
    }

    public static String text(Problem problem) {
        return text(new Reading(problem));
    }

    /** With its calendar, and with dates where they were given. */
    public static String text(Reading reading) {
        return JsonText.of(json -> new ProblemWriter(reading, json.setPrettyPrinter(new Lines())).write()) + "\n";
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", ProblemReader.FORMAT);
        json.writeStringField("name", problem.name());
        json.writeStringField("shop", problem.shop().key());
        MachinesJson.write(json, problem);
        ResourcesJson.write(json, problem);
        objective();
        json.writeArrayFieldStart("effects");
        for (Effect effect : problem.effects()) {
            effect(json, effect);
        }
        json.writeEndArray();
        setups();
        CalendarJson.write(json, reading);
        if (!problem.fixed().isEmpty()) {
            SolutionJson.writeFixed(json, problem);
        }
        json.writeArrayFieldStart("jobs");
        for (Job job : problem.jobs()) {
            job(job);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void objective() throws IOException {
        Map<Measure, Double> terms = problem.objective().terms();
        if (List.copyOf(terms.values()).equals(List.of(1.0))) {
            json.writeStringField("objective", problem.objective().toString());
        } else {
            json.writeObjectFieldStart("objective");
            for (Map.Entry<Measure, Double> term : terms.entrySet()) {
                JsonText.number(json, term.getKey().key(), term.getValue());
            }
            json.writeEndObject();
        }
        if (problem.power().isPresent()) {
            JsonText.number(json, "power", problem.power().getAsDouble());
        }
        if (problem.penalties().isPresent()) {
            Penalties prices = problem.penalties().get();
            json.writeObjectFieldStart("penalties");
            JsonText.number(json, "early", prices.early());
            JsonText.number(json, "tardy", prices.tardy());
            JsonText.number(json, "due", prices.due());
            if (problem.windowPenalty().isPresent()) {
                JsonText.number(json, "window", problem.windowPenalty().getAsDouble());
            }
            json.writeEndObject();
        }
    }

    private void setups() throws IOException {
        if (problem.setup().isPresent()) {
            Setup setup = problem.setup().get();
            json.writeFieldName("setup");
            effect(
                    json,
                    Effect.of("past-sequence")
                            .with("b", setup.b())
                            .with("power", setup.power())
                            .with("a", setup.a()));
        }
        if (!problem.changeovers().isEmpty()) {
            json.writeObjectFieldStart("changeovers");
            for (Map.Entry<String, Map<String, Parameter>> row :
                    problem.changeovers().entrySet()) {
                json.writeObjectFieldStart(row.getKey());
                parameters(json, row.getValue());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    public static void effect(JsonGenerator json, Effect effect) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", effect.type());
        parameters(json, effect.parameters());
        json.writeEndObject();
    }

    private static void parameters(JsonGenerator json, Map<String, Parameter> parameters) throws IOException {
        for (Map.Entry<String, Parameter> entry : parameters.entrySet()) {
            Parameter value = entry.getValue();
            json.writeFieldName(entry.getKey());
            if (value.isList()) {
                json.writeStartArray();
                for (double number : value.numbers()) {
                    JsonText.number(json, number);
                }
                json.writeEndArray();
            } else if (value.text().isPresent()) {
                json.writeString(value.text().get());
            } else {
                JsonText.number(json, value.on(0));
            }
        }
    }

    private void route(Job job) throws IOException {
        json.writeArrayFieldStart("route");
        for (RouteStep step : job.route()) {
            json.writeStartObject();
            if (step.needsMachine()) {
                json.writeObjectFieldStart("on");
                for (Map.Entry<String, Double> time : step.times().entrySet()) {
                    JsonText.number(json, time.getKey(), time.getValue());
                }
                json.writeEndObject();
            } else if (step.waitAfter().isZero() && step.wallWait().isZero()) {
                json.writeNumberField("wait", 0);
            }
            delays(step.setup(), step.waitAfter(), step.wallWait());
            ResourcesJson.writeNeeds(json, step);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void delays(Parameter setup, Parameter wait, Parameter wallWait) throws IOException {
        if (!setup.isZero()) {
            parameters(json, Map.of("setup", setup));
        }
        if (!wait.isZero()) {
            parameters(json, Map.of("wait", wait));
        }
        if (!wallWait.isZero()) {
            parameters(json, Map.of("wall-wait", wallWait));
        }
    }

    private void times(Job job) throws IOException {
        json.writeFieldName("p");
        if (job.hasTimesByMachine() && problem.machines().size() > 1) {
            json.writeStartArray();
            for (int machine = 0; machine < problem.machines().size(); machine++) {
                if (job.runsOn(machine)) {
                    JsonText.number(json, job.time(machine));
                } else {
                    json.writeNull();
                }
            }
            json.writeEndArray();
        } else {
            JsonText.number(json, job.time(0));
        }
        delays(job.setup(), job.waitAfter(), job.wallWait());
    }

    private void job(Job job) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", job.id());
        if (job.route().isEmpty()) {
            times(job);
        } else {
            route(job);
        }
        if (!job.after().isEmpty()) {
            json.writeFieldName("after");
            JsonText.texts(json, job.after());
        }
        date("due", job, Dates::dues, job.due());
        date("deadline", job, Dates::deadlines, job.deadline());
        unlessUsual("weight", job.weight(), 1);
        date(
                "release",
                job,
                Dates::releases,
                job.release() > 0 ? OptionalDouble.of(job.release()) : OptionalDouble.empty());
        product(json, job);
        unlessUsual("lots", job.lots(), 1);
        json.writeEndObject();
    }

    private void date(String key, Job job, Function<Dates, Map<String, Moment>> given, OptionalDouble time)
            throws IOException {
        Optional<Moment> date = reading.dates().map(dates -> given.apply(dates).get(job.id()));
        if (date.isPresent()) {
            json.writeStringField(key, date.get().toString());
        } else if (time.isPresent()) {
            JsonText.number(json, key, time.getAsDouble());
        }
    }

    /** What a job and a machine's past have in common. */
    static void product(JsonGenerator json, Job job) throws IOException {
        if (job.family().isPresent()) {
            json.writeStringField("family", job.family().get());
        }
        if (job.quantity() != 1) {
            json.writeNumberField("quantity", job.quantity());
        }
        params(json, job.parameters());
    }

    static void params(JsonGenerator json, Map<String, Parameter> parameters) throws IOException {
        if (!parameters.isEmpty()) {
            json.writeObjectFieldStart("params");
            parameters(json, parameters);
            json.writeEndObject();
        }
    }

    private void unlessUsual(String name, double value, double usual) throws IOException {
        if (value != usual) {
            JsonText.number(json, name, value);
        }
    }

    /** Breaks lines at the top level, and between the objects of its lists. */
    private static final class Lines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        private static int depth(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth();
        }

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            boolean listed =
                    depth(json) == 3 && json.getOutputContext().getParent().inArray();
            json.writeRaw(depth(json) == 1 ? "{\n  " : listed ? "\n    {" : "{");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n}" : "}");
        }
    }
}
