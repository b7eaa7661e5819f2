package dev.knack.io.internal.report;

import dev.knack.Schedule;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.output.Figures;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Maintenance;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import dev.knack.model.Tool;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The model in a few labelled lines, for every report. */
public final class ModelSummary {
    private static final int MOST_NAMES = 12;
    private static final List<Measure> MAIN_MEASURES = List.of(
            Measure.MAKESPAN,
            Measure.TOTAL_COMPLETION,
            Measure.TOTAL_TARDINESS,
            Measure.MAX_TARDINESS,
            Measure.TARDY_JOBS);

    private ModelSummary() {}

    public static Map<String, String> of(Reading reading) {
        Problem problem = reading.problem();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Shop", shop(problem));
        lines.put(
                "Effects",
                problem.effects().isEmpty()
                        ? "none"
                        : problem.effects().stream()
                                .map(effect -> effect(effect, reading.unit()))
                                .collect(Collectors.joining("; ")));
        List<String> setups = new ArrayList<>();
        problem.setup().ifPresent(setup -> setups.add(setup.toString()));
        if (!problem.changeovers().isEmpty()) {
            setups.add("changeovers between families");
        }
        if (has(problem, Job::setup, RouteStep::setup)) {
            setups.add("fixed setups before operations");
        }
        if (!setups.isEmpty()) {
            lines.put("Setups", String.join("; ", setups));
        }
        orders(problem, lines);
        resources(problem, lines);
        plant(problem, lines);
        fixed(problem, lines);
        reading.dates()
                .ifPresent(dates -> lines.put("Calendar", dates.calendar().toString()));
        reading.dates().filter(dates -> !dates.ownShifts().isEmpty()).ifPresent(dates -> {
            lines.put(
                    "Shifts",
                    Words.some(
                            dates.ownShifts().entrySet().stream()
                                    .map(own -> own.getKey() + " (" + own.getValue() + ")")
                                    .toList(),
                            MOST_NAMES));
        });
        reading.unit()
                .ifPresent(unit ->
                        lines.put("Unit", unit.key() + (reading.dates().isPresent() ? " of working time" : "")));
        lines.put("Objective", problem.objective().toString());
        return lines;
    }

    private static String shop(Problem problem) {
        int machines = problem.machines().size();
        String shop = switch (problem.shop()) {
            case SINGLE -> "one machine";
            case FLOW -> "flow shop of " + Words.count(machines, "machine");
            case PARALLEL -> Words.count(machines, "parallel machine");
            case JOB -> "job shop of " + Words.count(machines, "machine");
        };
        boolean named = !problem.machines().get(machines - 1).equals(Integer.toString(machines));
        return shop + (named ? " (" + Words.some(problem.machines(), MOST_NAMES) + ")" : "") + ", "
                + Words.count(problem.jobs().size(), "job")
                + (problem.shop() == Shop.JOB ? ", " + Words.count(problem.operationCount(), "operation") : "");
    }

    private static void fixed(Problem problem, Map<String, String> lines) {
        List<String> fixed = new ArrayList<>();
        for (int line = 0; line < problem.fixed().size(); line++) {
            for (int k = 0; k < problem.fixed().get(line).size(); k++) {
                fixed.add(problem.fixed().get(line).get(k)
                        + (problem.shop() == Shop.JOB
                                ? "/" + problem.fixedSteps().get(line).get(k)
                                : "")
                        + (problem.fixedLots().isEmpty()
                                ? ""
                                : "#" + problem.fixedLots().get(line).get(k)));
            }
        }
        if (!fixed.isEmpty()) {
            lines.put("Fixed", Words.some(fixed, MOST_NAMES));
        }
    }

    private static void orders(Problem problem, Map<String, String> lines) {
        List<String> split = problem.jobs().stream()
                .filter(job -> job.lots() > 1)
                .map(job -> job.id() + " in " + job.lots())
                .toList();
        if (!split.isEmpty()) {
            lines.put("Lots", Words.some(split, MOST_NAMES));
        }
        List<String> bound = problem.jobs().stream()
                .filter(job -> job.deadline().isPresent())
                .map(Job::id)
                .toList();
        if (!bound.isEmpty()) {
            lines.put("Deadlines", Words.some(bound, MOST_NAMES));
        }
    }

    private static void resources(Problem problem, Map<String, String> lines) {
        Workforce workforce = problem.workforce();
        List<Person> people = workforce.people();
        if (!people.isEmpty()) {
            List<String> parts = new ArrayList<>(List.of(Words.some(
                    people.stream()
                            .map(person -> person.name()
                                    + person.shifts()
                                            .map(own -> " (" + own + ")")
                                            .orElse(""))
                            .toList(),
                    MOST_NAMES)));
            parts.add(workforce.handover() ? "work is handed over" : "whoever begins a setup or a run finishes it");
            if (!workforce.attended().isEmpty()) {
                List<String> shares = workforce.attended().entrySet().stream()
                        .map(share -> share.getKey() + " (" + Figures.of(100 * share.getValue()) + "%)")
                        .toList();
                parts.add("a run needs its person only in part on " + Words.some(shares, MOST_NAMES));
            }
            Set<String> run = people.stream()
                    .flatMap(person -> person.runs().keySet().stream())
                    .collect(Collectors.toSet());
            List<String> alone = problem.jobs().stream()
                    .flatMap(job -> job.route().stream())
                    .filter(step -> step.people().isEmpty())
                    .flatMap(step -> step.times().keySet().stream())
                    .filter(machine -> !run.contains(machine))
                    .distinct()
                    .toList();
            parts.addAll(
                    alone.isEmpty() ? List.of() : List.of("nobody is needed to run " + Words.some(alone, MOST_NAMES)));
            lines.put("People", String.join("; ", parts));
        }
        if (!problem.tools().isEmpty()) {
            lines.put(
                    "Tools", Words.some(problem.tools().stream().map(Tool::name).toList(), MOST_NAMES));
        }
    }

    private static void plant(Problem problem, Map<String, String> lines) {
        List<String> waits = new ArrayList<>();
        long linked =
                problem.jobs().stream().filter(job -> !job.after().isEmpty()).count();
        if (linked > 0) {
            waits.add(Words.count(linked, "job") + " after others");
        }
        if (has(problem, Job::waitAfter, RouteStep::waitAfter)) {
            waits.add("times after operations, without a machine");
        }
        if (has(problem, Job::wallWait, RouteStep::wallWait)) {
            waits.add("times that go on while the plant is closed");
        }
        if (!waits.isEmpty()) {
            lines.put("Waits", String.join("; ", waits));
        }
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        problem.maintenance()
                .forEach((machine, kind) -> byKind.computeIfAbsent(maintenance(kind), unseen -> new ArrayList<>())
                        .add(machine));
        if (!byKind.isEmpty()) {
            lines.put(
                    "Maintenance",
                    byKind.entrySet().stream()
                            .limit(MOST_NAMES)
                            .map(kind -> kind.getKey()
                                    + (kind.getValue().size()
                                                    == problem.machines().size()
                                            ? ""
                                            : " on " + Words.some(kind.getValue(), MOST_NAMES)))
                            .collect(Collectors.joining("; ")));
        }
        byMachine(
                lines,
                "Downtime",
                problem.downtimes(),
                down -> Words.some(
                        down.stream()
                                .map(stretch -> Figures.of(stretch.from()) + " to " + Figures.of(stretch.to()))
                                .limit(1_000)
                                .toList(),
                        3));
        byMachine(
                lines,
                "Past",
                problem.pasts(),
                past -> Words.count(past.size(), "operation")
                        + past.get(past.size() - 1)
                                .family()
                                .map(family -> ", the last of " + family)
                                .orElse(""));
    }

    private static String maintenance(Maintenance kind) {
        String when = "where it pays";
        if (kind.most().isPresent()) {
            when = "at most " + Words.count(kind.most().getAsInt(), "time");
        } else if (kind.life().isPresent()) {
            when = "at the latest after " + Figures.of(kind.life().getAsDouble())
                    + (kind.countsUnits() ? " pieces" : " of normal work");
        }
        return "takes " + Figures.of(kind.time()) + ", " + when;
    }

    private static <T> void byMachine(
            Map<String, String> lines, String label, Map<String, List<T>> lists, Function<List<T>, String> words) {
        List<String> parts = lists.entrySet().stream()
                .filter(own -> !own.getValue().isEmpty())
                .map(own -> own.getKey() + " (" + words.apply(own.getValue()) + ")")
                .toList();
        if (!parts.isEmpty()) {
            lines.put(label, Words.some(parts, MOST_NAMES / 2));
        }
    }

    private static boolean has(Problem problem, Function<Job, Parameter> ofJob, Function<RouteStep, Parameter> ofStep) {
        for (Job job : problem.jobs()) {
            if (!ofJob.apply(job).isZero()
                    || (!job.route().isEmpty()
                            && !job.route().stream().map(ofStep).allMatch(Parameter::isZero))) {
                return true;
            }
        }
        return false;
    }

    private static String effect(Effect effect, Optional<Unit> unit) {
        String whole = effect.toString();
        String text = whole.length() > 200 ? whole.substring(0, 200) + "..." : whole;
        List<Double> numbers = effect.parameters()
                .getOrDefault(effect.type().equals("wear") ? "b" : "paces", Parameter.of(0))
                .numbers();
        if (effect.type().equals("wear") && unit.isPresent() && !numbers.isEmpty()) {
            return text + " (wear of " + percentages(numbers, 8.0 * Unit.HOURS.seconds / unit.get().seconds)
                    + " per 8 h)";
        }
        if (effect.type().equals("ramp-up") && !numbers.isEmpty()) {
            return text + " (a ramp-up of " + percentages(numbers, 1) + ")";
        }
        Parameter a = effect.parameters().get("a");
        if (List.of("position", "units").contains(effect.type())
                && a != null
                && a.numbers().stream().anyMatch(exponent -> exponent < 0)
                && a.numbers().stream().noneMatch(exponent -> exponent > 0)) {
            List<String> rates = a.numbers().stream()
                    .map(exponent -> Figures.of(100 * Math.pow(2, exponent)) + "%")
                    .toList();
            return text + (rates.size() == 1 ? " (a learning rate of " : " (learning rates of ")
                    + Words.some(rates, MOST_NAMES) + ")";
        }
        return text;
    }

    private static String percentages(List<Double> shares, double scale) {
        return Words.some(
                shares.stream()
                        .map(share -> Figures.of(100 * scale * share) + "%")
                        .toList(),
                MOST_NAMES);
    }

    /** The objective's measures and the usual ones, where the problem has the data for them. */
    public static Map<Measure, Double> measures(Schedule schedule) {
        Map<Measure, Double> values = new EnumMap<>(Measure.class);
        Stream.concat(MAIN_MEASURES.stream(), schedule.problem().objective().terms().keySet().stream())
                .forEach(measure -> schedule.measure(measure).ifPresent(value -> values.put(measure, value)));
        return values;
    }

    public static String measuresLine(Schedule schedule) {
        return measures(schedule).entrySet().stream()
                .map(measure -> measure.getKey().key() + " " + Figures.of(measure.getValue()))
                .collect(Collectors.joining(", "));
    }
}
