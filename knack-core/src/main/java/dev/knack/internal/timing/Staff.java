package dev.knack.internal.timing;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.text.Words;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.Workforce;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The people of a problem, and who can do what. A crew is an array of their numbers, rising. Shared between threads. */
public final class Staff {
    /** The crew of a part that needs nobody, and the tools of a task that needs none. */
    public static final int[] NONE = {};

    public final Worker[] people;
    public final boolean handover;

    /** Whether an effect reads a person's history. */
    public final boolean learns;

    /** By line: the share of a run that needs a person. */
    public final double[] attended;

    /** Where the people's part of the shop's state ends. */
    final int end;

    /** By line. */
    private final Skills[] setters;

    private final Skills[] runners;

    /** By line, then slot: who can run a step that names its own people. Empty for a line without such a step. */
    private final @Nullable Skills[][] named;

    /** By line: everybody who can run something there. */
    private final BitSet[] able;

    private Factor @Nullable [][] quickened;

    /** The instance has its tasks and machines. */
    Staff(Instance instance, int at, Calendars calendars, double strength) {
        Problem problem = instance.problem;
        Workforce workforce = problem.workforce();
        List<Person> persons = workforce.people();
        handover = workforce.handover();
        learns = problem.effects().stream().anyMatch(Effect::isOfPerson);
        if (learns && persons.isEmpty()) {
            throw new InvalidInputException("an effect is 'of' a person, but the problem has no people;"
                    + " list them under 'people', give --people, or leave 'of' out");
        }
        List<String> lines = problem.machines().subList(0, instance.lineCount);
        attended = lines.stream()
                .mapToDouble(machine -> workforce.attended().getOrDefault(machine, 1.0))
                .toArray();
        setters = byLine(lines, persons, calendars, Person::sets, "sets");
        runners = byLine(lines, persons, calendars, Person::runs, "runs");
        named = new Skills[lines.size()][0];
        able = Stream.generate(BitSet::new).limit(lines.size()).toArray(BitSet[]::new);
        for (int task = 0; task < instance.tasks.count && !persons.isEmpty(); task++) {
            readStep(instance, task, persons, calendars);
        }
        people = new Worker[persons.size()];
        int next = at;
        for (int person = 0; person < people.length; person++) {
            people[person] = new Worker(instance, this, persons.get(person), person, next, calendars, strength);
            next += people[person].experience.end;
        }
        end = next;
    }

    /** Somebody whose shifts never meet a machine's cannot work on it. */
    private static Skills[] byLine(
            List<String> lines,
            List<Person> persons,
            Calendars calendars,
            Function<Person, Map<String, Double>> skill,
            String verb) {
        Skills[] all = new Skills[lines.size()];
        for (int line = 0; line < all.length; line++) {
            String machine = lines.get(line);
            IntToDoubleFunction efficiency =
                    person -> skill.apply(persons.get(person)).getOrDefault(machine, 0.0);
            all[line] = Skills.of(
                    persons.size(),
                    person -> efficiency.applyAsDouble(person) > 0 && calendars.meet(persons.get(person), machine)
                            ? efficiency.applyAsDouble(person)
                            : 0);
            if (!all[line].areNeeded() && Skills.of(persons.size(), efficiency).areNeeded()) {
                throw new InvalidInputException("nobody who " + verb + " machine " + Words.quote(machine)
                        + " has a shift while it does; correct their shifts, or the machine's");
            }
        }
        return all;
    }

    private void readStep(Instance instance, int task, List<Person> persons, Calendars calendars) {
        Map<String, Parameter> own = instance.tasks.routeStep(task).people();
        for (int line : instance.tasks.machines(task)) {
            int slot = instance.tasks.slot(task, line);
            if (!own.isEmpty()) {
                if (named[line].length == 0) {
                    named[line] = new Skills[instance.machines[line].load.firstPast];
                }
                named[line][slot] = Skills.of(persons.size(), person -> {
                    Parameter efficiency = own.get(persons.get(person).name());
                    return efficiency == null || !calendars.meet(persons.get(person), instance.machines[line].name)
                            ? 0
                            : efficiency.on(line);
                });
            }
            for (int person : runners(line, slot).people()) {
                able[line].set(person);
            }
        }
        if (Arrays.stream(instance.tasks.machines(task))
                .allMatch(line -> bars(line, instance.tasks.slot(task, line)))) {
            throw new InvalidInputException("nobody in 'by' of " + instance.describe(task)
                    + " has a shift while its machines do; correct the shifts, or name somebody else");
        }
    }

    public Skills setters(int line) {
        return setters[line];
    }

    public Skills runners(int line, int slot) {
        Skills own = named[line].length == 0 ? null : named[line][slot];
        return own == null ? runners[line] : own;
    }

    /** Whether the step names its own people, and none of them can run it on this line. */
    boolean bars(int line, int slot) {
        Skills own = named[line].length == 0 ? null : named[line][slot];
        return own != null && !own.areNeeded();
    }

    boolean mayRun(int person, int line) {
        return able[line].get(person);
    }

    boolean anyRunsOn(int line) {
        return !able[line].isEmpty();
    }

    /** By person: their factors, or with {@code quick} twins that may be slightly off. */
    synchronized Factor[][] factors(boolean quick) {
        if (!quick) {
            return Arrays.stream(people)
                    .map(person -> person.experience.factors)
                    .toArray(Factor[][]::new);
        }
        if (quickened == null) {
            quickened = Arrays.stream(people)
                    .map(person -> person.quickened(people.length))
                    .toArray(Factor[][]::new);
        }
        return quickened;
    }
}
