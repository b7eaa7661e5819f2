package dev.knack.internal.study;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Status;
import dev.knack.internal.release.Version;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.JsonText;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.SolutionJson;
import dev.knack.model.Part;
import dev.knack.model.Solution;
import java.util.List;
import java.util.OptionalDouble;

/** What one run gave, and its line in the journal. */
record Finding(
        String id,
        String version,
        String status,
        double objective,
        OptionalDouble bound,
        double seconds,
        long nodes,
        long evaluations,
        Solution solution,
        String message) {
    private static final String FAILED = "failed";
    private static final String VERSION = Version.number();

    boolean failed() {
        return status.equals(FAILED);
    }

    boolean proven() {
        return status.equals("optimal");
    }

    String sequences() {
        return failed() ? "" : JsonText.of(json -> JsonText.sequences(json, solution.sequences()));
    }

    String steps() {
        return solution.steps().isEmpty() ? "" : JsonText.of(json -> SolutionJson.numbers(json, solution.steps()));
    }

    String lots() {
        return solution.lots().isEmpty() ? "" : JsonText.of(json -> SolutionJson.numbers(json, solution.lots()));
    }

    /** The lists of the people, or of the tools. */
    String parts(boolean ofPeople) {
        List<List<Part>> lists = ofPeople ? solution.people() : solution.tools();
        return lists.isEmpty() ? "" : JsonText.of(json -> SolutionJson.parts(json, solution, ofPeople));
    }

    static String line(Task task, Result result) {
        if (result.schedule().overrun() > 0) {
            return failure(task, missed(result.schedule()) + " " + result.reason());
        }
        return line(task, result.status() == Status.OPTIMAL ? "optimal" : "feasible", result.reason(), json -> {
            JsonText.number(json, "objective", result.objective());
            JsonText.optional(json, "bound", result.bound());
            JsonText.number(json, "seconds", Math.rint(1e6 * result.seconds()) / 1e6);
            json.writeNumberField("nodes", result.nodes());
            json.writeNumberField("evaluations", result.evaluations());
            SolutionJson.write(json, result.schedule().solution());
        });
    }

    static String line(Task task, Schedule schedule, double seconds) {
        if (schedule.overrun() > 0) {
            return failure(task, missed(schedule));
        }
        return line(
                task, "feasible", "The schedule was checked and timed by Knack; the method proves nothing.", json -> {
                    JsonText.number(json, "objective", schedule.objective());
                    JsonText.number(json, "seconds", Math.rint(1e6 * seconds) / 1e6);
                    json.writeNumberField("nodes", 0);
                    json.writeNumberField("evaluations", 1);
                    SolutionJson.write(json, schedule.solution());
                });
    }

    /** Such a value cannot be compared with those of schedules in time. */
    private static String missed(Schedule schedule) {
        return "The schedule misses the deadlines by " + Words.number(schedule.overrun()) + ".";
    }

    static String failure(Task task, String message) {
        return line(task, FAILED, message, json -> {});
    }

    private static String line(Task task, String status, String message, JsonText.Writing more) {
        return JsonText.of(json -> {
            json.writeStartObject();
            json.writeStringField("run", task.id());
            json.writeNumberField("seed", task.seed());
            json.writeStringField("version", VERSION);
            json.writeStringField("status", status);
            json.writeStringField("message", message);
            more.to(json);
            json.writeEndObject();
        });
    }

    static Finding read(Node line) {
        String id = line.need("run").text();
        String version = line.need("version").text();
        String status = line.need("status").text();
        String message = line.need("message").text();
        if (status.equals(FAILED)) {
            return new Finding(
                    id, version, status, Double.NaN, OptionalDouble.empty(), 0, 0, 0, Solution.of(List.of()), message);
        }

        return new Finding(
                id,
                version,
                status,
                line.need("objective").number(),
                line.get("bound").stream().mapToDouble(Node::number).findFirst(),
                line.need("seconds").number(),
                line.need("nodes").whole(),
                line.need("evaluations").whole(),
                SolutionJson.read(line),
                message);
    }
}
