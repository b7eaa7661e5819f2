package dev.knack.io.internal.fit;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.json.ProblemReader;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.table.Title;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The result of a fit, ready to be put into a problem.
 *
 * @param countsUnits whether experience is in units, so that a job's quantity adds to it
 */
public record FittedEffects(
        List<Experience> series, boolean countsUnits, FittedUpkeep upkeep, Optional<FittedPeople> people) {
    private static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            "position",
            List.of("a", "prior", "incompressible", "floor"),
            "geometric",
            List.of("b"),
            "deterioration",
            List.of("b")));

    private static final Experience NONE = new Experience("", "", Optional.empty(), 0);

    public static FittedEffects read(String text) {
        List<Node> all = Node.all(text, "the fit");
        if (all.size() != 1
                || !all.get(0).isObject()
                || all.get(0).get("series").isEmpty()) {
            throw new InvalidInputException(
                    "this is not the result of one fit; write one with 'knack fit RECORDS --out fit.json'");
        }
        Node fit = all.get(0);
        ProblemReader.checkFormat(fit);
        return new FittedEffects(
                fit.need("series").items().stream()
                        .map(FittedEffects::experience)
                        .toList(),
                fit.get("counts").map(Node::text).orElse("").equals("units"),
                FittedUpkeep.read(fit),
                FittedPeople.read(fit));
    }

    private static Experience experience(Node node) {
        Optional<Effect> effect = node.get("effect").map(ProblemReader::effect);
        if (effect.filter(own -> !KEYS.containsKey(own.type())
                        || own.parameters().values().stream()
                                .anyMatch(value -> value.numbers().size() != 1))
                .isPresent()) {
            throw node.fault(
                    "a fitted effect is position, geometric or deterioration, with plain numbers; give any other with --effect");
        }
        return new Experience(
                node.get("machine").map(Node::text).orElse(""),
                node.get("product").map(Node::text).orElse(""),
                effect,
                node.need("experience").number());
    }

    /** The problem with the fitted effects in place of its own of those types. */
    public Reading applyTo(Reading reading, boolean timesAreCurrent) {
        if (people.filter(own -> own.suits(reading.problem())).isPresent()) {
            return people.get().applyTo(reading);
        }
        boolean upkeepAlone = !upkeep.effects().isEmpty()
                && series.stream().allMatch(own -> own.effect().isEmpty());
        return upkeep.applyTo(
                upkeepAlone ? reading : withCurves(reading, timesAreCurrent),
                series.stream().map(Experience::machine).distinct().count() == 1);
    }

    private Reading withCurves(Reading reading, boolean timesAreCurrent) {
        Problem problem = reading.problem();
        boolean byProduct = series.stream().anyMatch(own -> !own.product().isEmpty());
        boolean units = byProduct || (countsUnits && problem.jobs().stream().anyMatch(job -> job.quantity() > 1));
        Set<Note> notes = new LinkedHashSet<>();
        Map<String, List<Experience>> byFamily = new LinkedHashMap<>();
        Function<Job, String> family = job -> byProduct ? job.family().orElse("") : "";
        problem.jobs()
                .forEach(job -> byFamily.computeIfAbsent(
                        family.apply(job),
                        name -> problem.machines().stream()
                                .map(machine -> find(problem, machine, name, notes))
                                .toList()));
        Map<String, ToDoubleFunction<Experience>> jobParameters = new LinkedHashMap<>();
        List<Effect> effects = new ArrayList<>();
        KEYS.forEach((type, keys) -> {
            if (byFamily.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(own -> own.effect()
                            .filter(effect -> effect.type().equals(type))
                            .isPresent())) {
                Effect effect = Effect.of(units && type.equals("position") ? "units" : type);
                for (String key : keys) {
                    ToDoubleFunction<Experience> value = own -> own.value(type, key);
                    if (key.length() == 1
                            || byFamily.values().stream()
                                    .flatMap(List::stream)
                                    .anyMatch(own -> value.applyAsDouble(own) != 0)) {
                        List<Parameter> choices = byFamily.values().stream()
                                .map(machines -> ByMachine.parameter(machines, value))
                                .toList();
                        effect = choices.size() == 1
                                ? effect.with(key, choices.get(0))
                                : effect.with(key, "fitted_" + type + "_" + key);
                        jobParameters.putAll(
                                choices.size() == 1 ? Map.of() : Map.of("fitted_" + type + "_" + key, value));
                    }
                }
                effects.add(effect);
            }
        });
        if (byFamily.values().stream().flatMap(List::stream).anyMatch(own -> own.scale(timesAreCurrent) != 1)) {
            jobParameters.put("fitted_scale", own -> own.scale(timesAreCurrent));
            effects.add(Effect.of("formula").with("factor", "fitted_scale"));
        }
        notes.add(note(effects, timesAreCurrent));
        Set<String> replaced = effects.stream()
                .map(Effect::type)
                .filter(type -> !type.equals("formula"))
                .collect(Collectors.toSet());
        effects.addAll(
                0,
                problem.effects().stream()
                        .filter(effect -> !replaced.contains(effect.type()))
                        .toList());
        List<Job> jobs = problem.jobs().stream()
                .map(job -> {
                    Job.Builder changed = job.toBuilder();
                    jobParameters.forEach((name, value) -> changed.parameter(
                            name, ByMachine.parameter(Objects.requireNonNull(byFamily.get(family.apply(job))), value)));
                    return changed.build();
                })
                .toList();
        return reading.with(problem.toBuilder().jobs(jobs).effects(effects).build(), List.copyOf(notes));
    }

    private static Note note(List<Effect> effects, boolean timesAreCurrent) {
        if (effects.isEmpty()) {
            return Note.warning(
                    "unused-fit", "the fit holds no effect for these jobs and machines, so none was added.");
        }
        boolean wear = effects.stream().anyMatch(effect -> effect.type().equals("deterioration"));
        return Note.of(
                "fit",
                (timesAreCurrent
                                ? "The jobs' times are taken as today's, and the fitted curve goes on from there."
                                : "The jobs' times are taken as a beginner's, and the recorded experience shortens them; --times-are-current takes them as today's.")
                        + (wear ? " Deterioration counts from the plan's start." : ""));
    }

    private Experience find(Problem problem, String machine, String product, Set<Note> notes) {
        // The records of a lone machine serve a lone machine, whatever the two are called.
        boolean lone = problem.machines().size() == 1
                && series.stream().map(Experience::machine).distinct().count() == 1;
        Optional<Experience> found = series.stream()
                .filter(own -> lone
                        || own.machine().isEmpty()
                        || Title.of(own.machine()).matches(machine))
                .filter(own -> own.product().isEmpty() || own.product().equalsIgnoreCase(product))
                .findFirst();
        if (found.isEmpty() && notes.size() < 5) {
            notes.add(Note.warning(
                    "machine-not-fitted",
                    "the fit has no records for machine " + Words.quote(machine)
                            + (product.isEmpty() ? "" : " and product " + Words.quote(product))
                            + ", so those times stay as they are."));
        }
        return found.orElse(NONE);
    }
}
