package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.model.Part;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Solutions as results, requests and a problem's "fixed" hold them. */
public final class SolutionJson {
    private SolutionJson() {}

    /** From the fields "sequences", and perhaps "steps", "lots", "maintenance", "people" and "tools". */
    public static Solution read(Node holder) {
        Solution solution = Solution.of(lists(holder.need("sequences"), Node::text))
                .withMaintenance(holder.get("maintenance")
                        .map(places -> lists(places, SolutionJson::count))
                        .orElse(List.of()))
                .withPeople(holder.get("people")
                        .map(parts -> lists(parts, SolutionJson::part))
                        .orElse(List.of()))
                .withTools(holder.get("tools")
                        .map(runs -> lists(runs, SolutionJson::run))
                        .orElse(List.of()));
        Solution stepped = holder.get("steps")
                .map(steps -> steps.placing(() -> solution.withSteps(lists(steps, SolutionJson::count))))
                .orElse(solution);
        return holder.get("lots")
                .map(lots -> lots.placing(() -> stepped.withLots(lists(lots, SolutionJson::count))))
                .orElse(stepped);
    }

    private static Part run(Node entry) {
        return Part.run(
                        entry.only(List.of("job", "step", "part", "lot"))
                                .need("job")
                                .text(),
                        fromOne(entry.need("step")))
                .inLot(entry.get("lot").map(SolutionJson::fromOne).orElse(1));
    }

    private static Part part(Node entry) {
        Part run = run(entry);
        Node kind = entry.need("part");
        if (!List.of("setup", "run").contains(kind.text())) {
            throw kind.fault(Words.unknown("part", kind.text(), List.of("setup", "run")));
        }
        return kind.text().equals("run")
                ? run
                : Part.setup(run.job(), run.step()).inLot(run.lot());
    }

    /** An entry is an id, or an object with a job, its step and its lot. */
    static Solution fixed(Node lists) {
        Solution ids = Solution.of(lists(
                lists,
                entry -> entry.isObject()
                        ? entry.only(List.of("job", "step", "lot")).need("job").text()
                        : entry.text()));
        return ids.withSteps(given(lists, "step")).withLots(given(lists, "lot"));
    }

    /** The entries' numbers under this key, with 0 for none; no list at all where no entry has one. */
    private static List<List<Integer>> given(Node lists, String key) {
        List<List<Integer>> numbers = lists(
                lists,
                entry -> entry.isObject()
                        ? entry.get(key).map(SolutionJson::fromOne).orElse(0)
                        : 0);
        return numbers.stream().flatMap(List::stream).anyMatch(number -> number > 0) ? numbers : List.of();
    }

    private static <T> List<List<T>> lists(Node lists, Function<Node, T> entry) {
        return lists.items().stream()
                .map(list -> list.items().stream().map(entry).toList())
                .toList();
    }

    private static int fromOne(Node number) {
        if (number.whole() < 1) {
            throw number.fault("the " + number.key() + " is " + number.text() + "; count " + number.key() + "s from 1");
        }
        return count(number);
    }

    private static int count(Node number) {
        return (int) Math.max(-1, Math.min(Integer.MAX_VALUE, number.whole()));
    }

    /** Writes the fields that {@link #read} takes. */
    public static void write(JsonGenerator json, Solution solution) throws IOException {
        json.writeFieldName("sequences");
        JsonText.sequences(json, solution.sequences());
        if (!solution.steps().isEmpty()) {
            json.writeFieldName("steps");
            numbers(json, solution.steps());
        }
        if (!solution.lots().isEmpty()) {
            json.writeFieldName("lots");
            numbers(json, solution.lots());
        }
        if (!solution.maintenance().isEmpty()) {
            json.writeFieldName("maintenance");
            numbers(json, solution.maintenance());
        }
        if (!solution.people().isEmpty()) {
            json.writeFieldName("people");
            parts(json, solution, true);
        }
        if (!solution.tools().isEmpty()) {
            json.writeFieldName("tools");
            parts(json, solution, false);
        }
    }

    /** The lists of the people, whose entries say whether they are the setup or the run; or those of the tools. */
    public static void parts(JsonGenerator json, Solution solution, boolean ofPeople) throws IOException {
        json.writeStartArray();
        for (List<Part> list : ofPeople ? solution.people() : solution.tools()) {
            json.writeStartArray();
            for (Part part : list) {
                json.writeStartObject();
                json.writeStringField("job", part.job());
                json.writeNumberField("step", part.step());
                if (!solution.lots().isEmpty()) {
                    json.writeNumberField("lot", part.lot());
                }
                if (ofPeople) {
                    json.writeStringField("part", part.isSetup() ? "setup" : "run");
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    public static void numbers(JsonGenerator json, List<List<Integer>> lists) throws IOException {
        json.writeStartArray();
        for (List<Integer> list : lists) {
            json.writeArray(list.stream().mapToInt(number -> number).toArray(), 0, list.size());
        }
        json.writeEndArray();
    }

    static void writeFixed(JsonGenerator json, Problem problem) throws IOException {
        json.writeFieldName("fixed");
        if (problem.shop() != Shop.JOB) {
            JsonText.sequences(json, problem.fixed());
            return;
        }
        json.writeStartArray();
        for (int line = 0; line < problem.fixed().size(); line++) {
            json.writeStartArray();
            for (int k = 0; k < problem.fixed().get(line).size(); k++) {
                json.writeStartObject();
                json.writeStringField("job", problem.fixed().get(line).get(k));
                json.writeNumberField("step", problem.fixedSteps().get(line).get(k));
                if (!problem.fixedLots().isEmpty()) {
                    json.writeNumberField("lot", problem.fixedLots().get(line).get(k));
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
