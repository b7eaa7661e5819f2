package dev.knack.io.internal.report;

import dev.knack.Schedule;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Effect;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        int machines = problem.machines().size();
        String shop = switch (problem.shop()) {
            case SINGLE -> "one machine";
            case FLOW -> "flow shop of " + Words.count(machines, "machine");
            case PARALLEL -> Words.count(machines, "parallel machine");
        };
        boolean named = !problem.machines().get(machines - 1).equals(Integer.toString(machines));
        lines.put(
                "Shop",
                shop + (named ? " (" + Words.some(problem.machines(), MOST_NAMES) + ")" : "") + ", "
                        + Words.count(problem.jobs().size(), "job"));
        lines.put(
                "Effects",
                problem.effects().isEmpty()
                        ? "none"
                        : problem.effects().stream().map(ModelSummary::effect).collect(Collectors.joining("; ")));
        List<String> setups = new ArrayList<>();
        problem.setup().ifPresent(setup -> setups.add(setup.toString()));
        if (!problem.changeovers().isEmpty()) {
            setups.add("changeovers between families");
        }
        if (!setups.isEmpty()) {
            lines.put("Setups", String.join("; ", setups));
        }
        List<String> fixed = problem.fixed().stream().flatMap(List::stream).toList();
        if (!fixed.isEmpty()) {
            lines.put("Fixed", Words.some(fixed, MOST_NAMES));
        }
        reading.dates()
                .ifPresent(dates -> lines.put("Calendar", dates.calendar().toString()));
        reading.unit()
                .ifPresent(unit ->
                        lines.put("Unit", unit.key() + (reading.dates().isPresent() ? " of working time" : "")));
        lines.put("Objective", problem.objective().toString());
        return lines;
    }

    private static String effect(Effect effect) {
        String whole = effect.toString();
        String text = whole.length() > 200 ? whole.substring(0, 200) + "..." : whole;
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
