package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Tool;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The "people" and "tools" of a problem file, and what a step asks of them. */
final class ResourcesJson {
    private static final double LIKELY_PERCENT = 10;

    private ResourcesJson() {}

    static void read(Node root, Draft draft) {
        root.with("handover", flag -> {
            if (!flag.isBoolean()) {
                throw flag.fault("'handover' is neither true nor false; write one of them, without quotes");
            }
            draft.workforce = draft.workforce.withHandover(flag.isTrue());
        });
        root.with(
                "people",
                people -> draft.workforce = draft.workforce.withPeople(people.items().stream()
                        .map(node -> named(node, "person", name -> person(node, name, draft)))
                        .toList()));
        root.with(
                "tools",
                tools -> draft.builder.tools(tools.items().stream()
                        .map(node -> named(node, "tool", name -> tool(node, name)))
                        .toList()));
    }

    /** An entry is a name, or an object with one. */
    private static <T> T named(Node node, String kind, Function<String, T> reader) {
        String name = (node.isObject() ? node.need("name") : node).text();
        try {
            return node.placing(() -> reader.apply(name));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + " (" + kind + " " + Words.quote(name) + ")");
        }
    }

    private static Person person(Node node, String name, Draft draft) {
        Person.Builder person = Person.builder(name);
        if (node.isObject()) {
            node.only(List.of("name", "runs", "sets", "shifts", "down", "past", "params"));
            node.with("runs", all -> skills(all, person::runs));
            node.with("sets", all -> skills(all, person::sets));
            node.with(
                    "down",
                    down -> draft.absences.put(
                            name,
                            down.items().stream().map(MachinesJson::downtime).toList()));
            node.with("shifts", shifts -> person.shifts(shifts.text()));
            node.with("past", past -> person.past(MachinesJson.past(past.items())));
            node.with(
                    "params",
                    all -> all.fields().forEach(own -> person.parameter(own.key(), ProblemReader.parameter(own))));
        }
        Person built = person.build();
        Stream.concat(built.runs().values().stream(), built.sets().values().stream())
                .filter(efficiency -> efficiency >= LIKELY_PERCENT)
                .findFirst()
                .ifPresent(efficiency -> draft.notes.add(Note.of(
                        "efficiency",
                        Words.quote(name) + " has an efficiency of " + Words.number(efficiency)
                                + ", and so works that many times as fast as normal. If it is a percentage, write "
                                + Words.number(efficiency / 100) + ".")));
        return built;
    }

    private static void skills(Node all, BiFunction<String, Double, Person.Builder> add) {
        if (!all.isObject()) {
            throw all.fault(Words.quote(all.key())
                    + " gives an efficiency for each machine; write it as in {\"Saw\": 1, \"Mill\": 0.8}");
        }
        all.fields().stream()
                .filter(own -> !own.isNull())
                .forEach(own -> own.placing(() -> add.apply(own.key(), own.number())));
    }

    private static Tool tool(Node node, String name) {
        Tool tool = Tool.of(name);
        if (!node.isObject()) {
            return tool;
        }
        node.only(List.of("name", "mount", "on", "service"));
        tool = node.get("mount").map(Node::number).map(tool::withMount).orElse(tool);
        tool = node.get("on").map(Node::text).map(tool::withMountedOn).orElse(tool);
        return node.get("service")
                .map(ResourcesJson::service)
                .map(tool::withService)
                .orElse(tool);
    }

    private static Tool.Service service(Node node) {
        node.only(List.of("time", "life", "used"));
        return node.placing(() -> new Tool.Service(
                node.need("time").number(),
                node.need("life").number(),
                node.get("used").map(Node::number).orElse(0.0)));
    }

    /** The step with the "by" and "tools" of its node. */
    static RouteStep withNeeds(RouteStep step, Node node) {
        RouteStep staffed = node.get("by")
                .map(by -> by.placing(() -> step.withPeople(efficiencies(by))))
                .orElse(step);
        return node.get("tools")
                .map(needs -> needs.placing(() -> staffed.withTools(needs.items().stream()
                        .map(need -> need.isList() ? ProblemReader.texts(need) : List.of(need.text()))
                        .toList())))
                .orElse(staffed);
    }

    private static Map<String, Parameter> efficiencies(Node by) {
        ToDoubleFunction<Node> number = own -> own.isNull() ? 0 : own.number();
        Map<String, Parameter> all = new LinkedHashMap<>();
        for (Node own : by.fields()) {
            all.put(
                    own.key(),
                    own.isList()
                            ? Parameter.of(own.items().stream()
                                    .map(number::applyAsDouble)
                                    .toList())
                            : Parameter.of(number.applyAsDouble(own)));
        }
        return all;
    }

    static void write(JsonGenerator json, Problem problem) throws IOException {
        if (problem.workforce().handover()) {
            json.writeBooleanField("handover", true);
        }
        if (!problem.workforce().people().isEmpty()) {
            json.writeArrayFieldStart("people");
            for (Person person : problem.workforce().people()) {
                write(json, person);
            }
            json.writeEndArray();
        }
        if (!problem.tools().isEmpty()) {
            json.writeArrayFieldStart("tools");
            for (Tool tool : problem.tools()) {
                write(json, tool);
            }
            json.writeEndArray();
        }
    }

    private static void write(JsonGenerator json, Person person) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", person.name());
        writeSkills(json, "runs", person.runs());
        writeSkills(json, "sets", person.sets());
        if (person.shifts().isPresent()) {
            json.writeStringField("shifts", person.shifts().get());
        }
        ProblemWriter.params(json, person.parameters());
        MachinesJson.writeHistory(json, person.absences(), person.past(), 0);
        json.writeEndObject();
    }

    private static void writeSkills(JsonGenerator json, String key, Map<String, Double> skills) throws IOException {
        if (!skills.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<String, Double> skill : skills.entrySet()) {
                JsonText.number(json, skill.getKey(), skill.getValue());
            }
            json.writeEndObject();
        }
    }

    private static void write(JsonGenerator json, Tool tool) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", tool.name());
        if (tool.mount() > 0) {
            JsonText.number(json, "mount", tool.mount());
        }
        if (tool.mountedOn().isPresent()) {
            json.writeStringField("on", tool.mountedOn().get());
        }
        if (tool.service().isPresent()) {
            Tool.Service service = tool.service().get();
            json.writeObjectFieldStart("service");
            JsonText.number(json, "time", service.time());
            JsonText.number(json, "life", service.life());
            JsonText.number(json, "used", service.used());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    static void writeNeeds(JsonGenerator json, RouteStep step) throws IOException {
        if (!step.people().isEmpty()) {
            json.writeObjectFieldStart("by");
            for (Map.Entry<String, Parameter> own : step.people().entrySet()) {
                json.writeFieldName(own.getKey());
                writeEfficiency(json, own.getValue());
            }
            json.writeEndObject();
        }
        if (!step.tools().isEmpty()) {
            json.writeArrayFieldStart("tools");
            for (List<String> need : step.tools()) {
                if (need.size() == 1) {
                    json.writeString(need.get(0));
                } else {
                    JsonText.texts(json, need);
                }
            }
            json.writeEndArray();
        }
    }

    private static void writeEfficiency(JsonGenerator json, Parameter efficiency) throws IOException {
        if (efficiency.isList()) {
            json.writeStartArray();
        }
        for (double number : efficiency.numbers()) {
            if (number == 0) {
                json.writeNull();
            } else {
                JsonText.number(json, number);
            }
        }
        if (efficiency.isList()) {
            json.writeEndArray();
        }
    }
}
