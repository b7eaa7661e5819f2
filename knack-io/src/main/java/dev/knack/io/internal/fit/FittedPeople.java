package dev.knack.io.internal.fit;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.json.Node;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.sheet.Names;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The people's part of a fit, ready to be put into a problem. All names are keys.
 *
 * @param halfLife in calendar days; NaN for none
 * @param remembered by person and then product, the units at the time of the last record
 */
public record FittedPeople(
        double exponent,
        double floor,
        double halfLife,
        Optional<Moment> lastRecord,
        Optional<Unit> unit,
        Map<String, Double> firstTimes,
        Map<String, Double> paces,
        Map<String, Map<String, Double>> remembered) {
    private static final String EXPONENT = "fitted_exponent";

    static Optional<FittedPeople> read(Node fit) {
        return fit.get("people").map(people -> {
            Map<String, Map<String, Double>> remembered = new HashMap<>();
            people.need("pairs")
                    .items()
                    .forEach(pair -> remembered
                            .computeIfAbsent(Names.key(pair.need("person").text()), none -> new HashMap<>())
                            .put(Names.key(pair.need("product").text()), pair.amount("remembered")));
            return new FittedPeople(
                    Math.min(0, Math.log(people.positive("learningRate", 1)) / Math.log(2)),
                    people.amount("floor"),
                    people.positive("halfLifeDays", Double.NaN),
                    people.parsed("lastRecord", Moment::parse),
                    fit.parsed("unit", Unit::named),
                    byKey(people.need("firstTimes")),
                    byKey(people.need("paces")),
                    remembered);
        });
    }

    private static Map<String, Double> byKey(Node numbers) {
        Map<String, Double> all = new HashMap<>();
        numbers.fields().forEach(own -> all.put(Names.key(own.key()), numbers.positive(own.key(), 1)));
        return all;
    }

    /** Whether the problem has any of these people. */
    boolean suits(Problem problem) {
        return problem.workforce().people().stream().anyMatch(person -> paces.containsKey(Names.key(person.name())));
    }

    /** The fitted times replace the jobs' own, which only say how a unit's time is shared among the steps. */
    Reading applyTo(Reading reading) {
        Problem problem = reading.problem();
        double scale = unit.isPresent() && reading.unit().isPresent()
                ? (double) unit.get().seconds / reading.unit().get().seconds
                : 1;
        boolean fades = !Double.isNaN(halfLife) && reading.dates().isPresent();
        double day = (double) Unit.DAYS.seconds / reading.unit().orElse(Unit.DAYS).seconds;
        double away = fades && lastRecord.isPresent()
                ? Math.max(
                                0,
                                reading.dates().get().calendar().start.epochSecond()
                                        - lastRecord.get().epochSecond())
                        / (double) Unit.DAYS.seconds
                : 0;
        List<String> families = problem.jobs().stream()
                .flatMap(job -> job.family().stream())
                .distinct()
                .toList();
        Effect learning =
                Effect.of("units").with("a", EXPONENT).with("floor", floor).with("of", "person");
        List<Note> notes = new ArrayList<>(
                List.of(
                        Note.of(
                                "fit",
                                "Each person's times come from their records, with the experience that they have at the plan's start")));
        missing(
                families.stream().filter(name -> !firstTimes.containsKey(Names.key(name))),
                "so its times stay as they are",
                notes);
        missing(
                problem.workforce().people().stream()
                        .filter(person -> !person.runs().isEmpty())
                        .map(Person::name)
                        .filter(name -> !paces.containsKey(Names.key(name))),
                "who is taken as a beginner of average pace",
                notes);
        if (!Double.isNaN(halfLife) && !fades) {
            notes.add(Note.warning("no-forgetting", "forgetting needs a plan with dates, and is left out")
                    .or("start", "2027-03-01", "says when it begins"));
        }
        return reading.with(
                problem.toBuilder()
                        .jobs(problem.jobs().stream()
                                .map(job -> fitted(job, problem, scale))
                                .toList())
                        .workforce(problem.workforce()
                                .withPeople(problem.workforce().people().stream()
                                        .map(person -> withPast(person, families, away, fades ? day : 0))
                                        .toList()))
                        .effects(Stream.concat(
                                        problem.effects().stream().filter(effect -> !effect.isOfPerson()),
                                        Stream.of(
                                                fades
                                                        ? learning.with("half-life", halfLife * day)
                                                                .with("clock", "wall")
                                                        : learning))
                                .toList())
                        .build(),
                notes);
    }

    private static void missing(Stream<String> names, String outcome, List<Note> notes) {
        List<String> all = names.map(Words::quote).toList();
        if (!all.isEmpty()) {
            notes.add(Note.warning("not-fitted", "the fit has no records for " + Words.some(all, 6) + ", " + outcome));
        }
    }

    private Job fitted(Job job, Problem problem, double scale) {
        Double first = firstTimes.get(Names.key(job.family().orElse("")));
        double listed = job.route().stream()
                        .filter(RouteStep::needsMachine)
                        .mapToDouble(step -> Collections.min(step.times().values()))
                        .sum()
                / (double) job.quantity();
        Job.Builder changed = job.toBuilder().parameter(EXPONENT, Parameter.of(first == null ? 0 : exponent));
        return first == null || listed == 0
                ? changed.build()
                : changed.route(job.route().stream()
                                .map(step -> {
                                    Map<String, Parameter> able = new LinkedHashMap<>();
                                    for (Person person : problem.workforce().people()) {
                                        double efficiency = paces.getOrDefault(Names.key(person.name()), 1.0)
                                                * listed
                                                / (first * scale);
                                        Parameter before = step.people().get(person.name());
                                        Parameter own = ByMachine.parameter(
                                                problem.machines(),
                                                machine -> step.times().containsKey(machine)
                                                                && (step.people()
                                                                                .isEmpty()
                                                                        ? person.runs()
                                                                                .containsKey(machine)
                                                                        : before != null
                                                                                && before.on(problem.machines()
                                                                                                .indexOf(machine))
                                                                                        > 0)
                                                        ? efficiency
                                                        : 0);
                                        if (!own.isZero()) {
                                            able.put(person.name(), own);
                                        }
                                    }
                                    return able.isEmpty() ? step : step.withPeople(able);
                                })
                                .toList())
                        .build();
    }

    /** A past has whole units, so it lies a little further back, by which it fades to those remembered. {@code day} is 0 where nothing fades. */
    private Person withPast(Person person, List<String> families, double away, double day) {
        Map<String, Double> own = remembered.getOrDefault(Names.key(person.name()), Map.of());
        List<Job> past = new ArrayList<>();
        for (String family : families) {
            double units = own.getOrDefault(Names.key(family), 0.0);
            long whole = day == 0 ? Math.round(units) : (long) Math.ceil(units);
            if (units > 1e-3 && whole > 0) {
                past.add(Job.builder("recorded " + family)
                        .time(0)
                        .family(family)
                        .quantity(whole)
                        .ago(day == 0 ? 0 : day * (away + halfLife * Math.log((double) whole / units) / Math.log(2)))
                        .build());
            }
        }
        past.sort(Comparator.comparingDouble(job -> -job.ago()));
        return person.toBuilder().past(past).build();
    }
}
