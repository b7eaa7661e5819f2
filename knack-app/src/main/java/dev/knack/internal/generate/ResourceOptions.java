package dev.knack.internal.generate;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.math.Range;
import dev.knack.io.internal.options.Span;
import dev.knack.io.internal.options.Specs;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Operators;
import dev.knack.model.Downtime;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Person;
import dev.knack.model.Tool;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a generated job shop people and tools. */
final class ResourceOptions {
    /** A day has so many shifts. */
    private static final int SHIFTS_A_DAY = 3;

    /** Absences are laid out for so many times all the work, since low efficiencies and effects lengthen it. */
    private static final double MARGIN = 4;

    @Option(
            names = "--people",
            paramLabel = "N",
            description = "People who run the machines. The shop is then a job shop.")
    @Nullable
    Integer people;

    @Option(
            names = "--skills",
            paramLabel = "LOW..HIGH",
            description = "The machines that each can run; default all. Every machine gets somebody.")
    @Nullable
    String skills;

    @Option(
            names = "--efficiencies",
            paramLabel = "LOW..HIGH",
            description = "Drawn for each person and machine; default 1.")
    @Nullable
    String efficiencies;

    @Option(names = "--setters", paramLabel = "N", description = "Further people, who set up every machine.")
    @Nullable
    Integer setters;

    @Option(
            names = "--crews",
            paramLabel = "K",
            description = "Spreads the people over the first K of a day's three shifts, with handover.")
    @Nullable
    Integer crews;

    @Option(names = "--shift-length", paramLabel = "TIME", description = "With --crews; default 480.")
    int shiftLength = 480;

    @Option(
            names = "--attended",
            paramLabel = "SHARE",
            description = "The share of each run that needs the person; default 1.")
    @Nullable
    String attended;

    @Option(
            names = "--tools",
            paramLabel = "N",
            description = "Tools, of which each step needs one. The shop is then a job shop.")
    @Nullable
    Integer tools;

    @Option(names = "--mounts", paramLabel = "LOW..HIGH", description = "A whole time to mount each tool; default 0.")
    @Nullable
    String mounts;

    boolean areGiven() {
        return people != null || setters != null || tools != null;
    }

    void add(Draft draft, int machines, Random random) {
        if (people == null
                && (skills != null || efficiencies != null || attended != null || (crews != null && setters == null))) {
            throw new InvalidInputException(
                    "--skills, --efficiencies, --attended and --crews describe people; add --people, or leave them out");
        }
        if (tools == null && mounts != null) {
            throw new InvalidInputException("--mounts describes tools; add --tools, or leave it out");
        }
        List<String> names =
                IntStream.rangeClosed(1, machines).mapToObj(Integer::toString).toList();
        int runners = count("--people", people);
        int all = runners + count("--setters", setters);
        Sizes.checkPeople(all);
        List<Person.Builder> persons = new ArrayList<>(runners(runners, names, random));
        while (persons.size() < all) {
            Person.Builder setter = Person.builder("S" + (persons.size() - runners + 1));
            names.forEach(machine -> setter.sets(machine, 1));
            persons.add(setter);
        }
        if (crews != null) {
            addShifts(persons, crews, draft.jobs);
        }
        draft.workforce = Workforce.of(
                        persons.stream().map(Person.Builder::build).toList())
                .withHandover(crews != null);
        for (String machine : attended == null ? List.<String>of() : names) {
            draft.workforce = draft.workforce.withAttended(machine, Generator.share("--attended", attended, 1, 1));
        }
        addTools(draft, count("--tools", tools), random);
    }

    private static int count(String option, @Nullable Integer given) {
        if (given != null && (given < 1 || given > 1_000_000)) {
            throw new InvalidInputException(option + " is " + given + "; give from 1 to its limit, or leave it out");
        }
        return given == null ? 0 : given;
    }

    /** The machines are first dealt out in turn, so that none runs alone. */
    private List<Person.Builder> runners(int count, List<String> machines, Random random) {
        Span width = skills == null
                ? new Span(machines.size(), machines.size())
                : Specs.read("--skills", skills, text -> Span.parse(text, 1, machines.size()));
        Range range = efficiencies == null ? Range.ONE : Specs.read("--efficiencies", efficiencies, Generator::range);
        List<Person.Builder> persons = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            Set<Integer> able = new TreeSet<>();
            IntStream.iterate(number, machine -> machine < machines.size(), machine -> machine + count)
                    .forEach(able::add);
            for (int wanted = width.draw(random); able.size() < wanted; ) {
                able.add(random.nextInt(machines.size()));
            }
            Person.Builder person = Person.builder(Operators.name(number));
            able.forEach(machine ->
                    person.runs(machines.get(machine), Math.rint(100 * Generator.within(range, random)) / 100));
            persons.add(person);
        }
        return persons;
    }

    private void addShifts(List<Person.Builder> persons, int shifts, List<Job> jobs) {
        if (shifts < 1 || shifts > SHIFTS_A_DAY || shiftLength < 1) {
            throw new InvalidInputException("--crews is " + shifts + " and --shift-length is " + shiftLength
                    + "; give from 1 to 3 crews, and a length of 1 or more");
        }
        double work = jobs.stream()
                .flatMap(job -> job.route().stream())
                .mapToDouble(step -> Collections.max(step.times().values())
                        + step.setup().on(0)
                        + step.waitAfter().on(0))
                .sum();
        long days = 1 + (long) (MARGIN * work / shiftLength);
        Sizes.checkDowntimes(Math.min(days, Integer.MAX_VALUE) * persons.size());
        for (int k = 0; k < persons.size(); k++) {
            int shift = k % shifts;
            persons.get(k)
                    .absences(LongStream.rangeClosed(shift == 0 ? 1 : 0, days)
                            .map(day -> SHIFTS_A_DAY * day + shift)
                            .mapToObj(own -> new Downtime(
                                    Math.max(0.0, own - SHIFTS_A_DAY + 1.0) * shiftLength, (double) own * shiftLength))
                            .toList());
        }
    }

    private void addTools(Draft draft, int count, Random random) {
        Sizes.checkTools(count);
        Span mount = Specs.read("--mounts", mounts == null ? "0" : mounts, Generator::wholeNumbers);
        draft.builder.tools(IntStream.rangeClosed(1, count)
                .mapToObj(number -> Tool.of("T" + number).withMount(mount.draw(random)))
                .toList());
        if (count > 0) {
            draft.jobs.replaceAll(job -> job.toBuilder()
                    .route(job.route().stream()
                            .map(step -> step.withTools(List.of(List.of("T" + (1 + random.nextInt(count))))))
                            .toList())
                    .build());
        }
    }
}
