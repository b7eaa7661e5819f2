package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.MachineHours;
import dev.knack.model.Downtime;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Maintenance;
import dev.knack.model.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The "machines" of a problem file: a count, or a list of names and of objects that say more. */
final class MachinesJson {
    private static final List<String> KEYS = List.of("name", "down", "past", "maintenance", "shifts", "attended");

    private MachinesJson() {}

    static void read(Node machines, Draft draft) {
        if (!machines.isList()) {
            draft.machines((int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, machines.whole())));
            return;
        }
        List<String> names = new ArrayList<>();
        for (Node machine : machines.items()) {
            String name = machine.isObject()
                    ? machine.only(KEYS).get("name").map(Node::text).orElse(Integer.toString(names.size() + 1))
                    : machine.text();
            names.add(name);
            if (machine.isObject()) {
                try {
                    machine.with(
                            "down",
                            down -> down.items().forEach(stretch -> draft.hours.addDowntime(name, downtime(stretch))));
                    machine.with("shifts", shifts -> draft.hours.addShifts(name, new Shifts(shifts.text())));
                    machine.with("past", past -> draft.builder.past(name, past(past.items())));
                    machine.with("maintenance", kind -> draft.builder.maintenance(name, maintenance(kind)));
                    machine.with(
                            "attended", share -> draft.workforce = draft.workforce.withAttended(name, share.number()));
                } catch (InvalidInputException e) {
                    throw new InvalidInputException(e.getMessage() + " (machine " + Words.quote(name) + ")");
                }
            }
        }
        draft.machines(names);
    }

    static MachineHours.Stretch downtime(Node stretch) {
        if (!stretch.isList() || stretch.items().size() != 2) {
            throw stretch.fault("a downtime is a pair [from, to]; write 'down' as in [[960, 1440]]");
        }
        List<Double> times = new ArrayList<>();
        List<Moment> dates = new ArrayList<>();
        stretch.items().forEach(edge -> ProblemReader.timeOrDate(edge, times::add, dates::add));
        if (times.size() == 1) {
            throw stretch.fault("this downtime has a date and a time; give two dates, or two times");
        }
        if (times.isEmpty()) {
            return MachineHours.of(stretch.placing(() -> new Period(dates.get(0), dates.get(1))));
        }
        Downtime timed = stretch.placing(() -> new Downtime(times.get(0), times.get(1)));
        return (calendar, own) -> timed;
    }

    private static Maintenance maintenance(Node node) {
        Maintenance kind = Maintenance.of(node.only(List.of("time", "most", "life", "counts"))
                .need("time")
                .number());
        Optional<Node> counts = node.get("counts");
        if (counts.filter(word -> !List.of("work", "units").contains(word.text()))
                .isPresent()) {
            throw counts.get()
                    .fault(Words.unknown("value of 'counts'", counts.get().text(), List.of("work", "units")));
        }
        if (node.get("most").isPresent()) {
            kind = kind.withMost((int) Math.max(
                    Integer.MIN_VALUE,
                    Math.min(Integer.MAX_VALUE, node.need("most").whole())));
        }
        if (node.get("life").isEmpty()) {
            return kind;
        }
        double life = node.need("life").number();
        return counts.filter(word -> word.text().equals("units")).isPresent()
                ? kind.withLifeInUnits(life)
                : kind.withLife(life);
    }

    static List<Job> past(List<Node> done) {
        List<Job> jobs = new ArrayList<>();
        for (Node node : done) {
            Job.Builder job = Job.builder("past " + (jobs.size() + 1));
            node.only(List.of("p", "family", "quantity", "params", "ago"))
                    .placing(() -> job.time(node.need("p").number()));
            ProblemReader.product(node, job);
            node.with("ago", ago -> job.ago(ago.number()));
            jobs.add(job.build());
        }
        return jobs;
    }

    static void write(JsonGenerator json, Problem problem) throws IOException {
        List<String> machines = problem.machines();
        Predicate<String> plain =
                name -> problem.downtimes().getOrDefault(name, List.of()).isEmpty()
                        && problem.pasts().getOrDefault(name, List.of()).isEmpty()
                        && !problem.shifts().containsKey(name)
                        && !problem.maintenance().containsKey(name)
                        && !problem.workforce().attended().containsKey(name);
        json.writeFieldName("machines");
        if (machines.stream().allMatch(plain)
                && IntStream.range(0, machines.size())
                        .allMatch(k -> machines.get(k).equals(Integer.toString(k + 1)))) {
            json.writeNumber(machines.size());
            return;
        }
        json.writeStartArray();
        for (int machine = 0; machine < machines.size(); machine++) {
            if (plain.test(machines.get(machine))) {
                json.writeString(machines.get(machine));
            } else {
                writeOne(json, problem, machine);
            }
        }
        json.writeEndArray();
    }

    private static void writeOne(JsonGenerator json, Problem problem, int machine) throws IOException {
        String name = problem.machines().get(machine);
        json.writeStartObject();
        json.writeStringField("name", name);
        if (problem.shifts().containsKey(name)) {
            json.writeStringField("shifts", problem.shifts().get(name));
        }
        Maintenance kind = problem.maintenance().get(name);
        if (kind != null) {
            write(json, kind);
        }
        Double attended = problem.workforce().attended().get(name);
        if (attended != null) {
            JsonText.number(json, "attended", attended);
        }
        writeHistory(
                json,
                problem.downtimes().getOrDefault(name, List.of()),
                problem.pasts().getOrDefault(name, List.of()),
                machine);
        json.writeEndObject();
    }

    /** What a machine and a person have in common. */
    static void writeHistory(JsonGenerator json, List<Downtime> down, List<Job> past, int machine) throws IOException {
        if (!down.isEmpty()) {
            json.writeArrayFieldStart("down");
            for (Downtime stretch : down) {
                json.writeStartArray();
                JsonText.number(json, stretch.from());
                JsonText.number(json, stretch.to());
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        if (!past.isEmpty()) {
            json.writeArrayFieldStart("past");
            for (Job job : past) {
                json.writeStartObject();
                JsonText.number(json, "p", job.time(machine));
                ProblemWriter.product(json, job);
                if (job.ago() > 0) {
                    JsonText.number(json, "ago", job.ago());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void write(JsonGenerator json, Maintenance kind) throws IOException {
        json.writeObjectFieldStart("maintenance");
        JsonText.number(json, "time", kind.time());
        if (kind.most().isPresent()) {
            json.writeNumberField("most", kind.most().getAsInt());
        }
        if (kind.life().isPresent()) {
            JsonText.number(json, "life", kind.life().getAsDouble());
            json.writeStringField("counts", kind.countsUnits() ? "units" : "work");
        }
        json.writeEndObject();
    }
}
