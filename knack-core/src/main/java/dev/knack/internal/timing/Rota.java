package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Part;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the lists of a {@link Solution}'s people and tools into decisions, and back. */
public final class Rota {
    private final Instance instance;
    private final Tasks tasks;
    private final boolean strict;
    private final Map<String, Integer> jobs = new LinkedHashMap<>();

    /** By part: who is listed for it, and the parts that some list has just before it. By task: its tools. */
    private final List<List<Integer>> crews;

    private final List<List<Integer>> before;
    private final List<List<Integer>> tools;

    private Rota(Instance instance, Solution solution, int[][] lines, boolean strict) {
        this.instance = instance;
        this.strict = strict;
        tasks = instance.tasks;
        instance.problem.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
        crews = emptyLists(2 * tasks.count);
        before = emptyLists(2 * tasks.count);
        tools = emptyLists(tasks.count);
        for (int task = 0; task < tasks.count; task++) {
            before.get(Parts.run(task)).add(Parts.setup(task));
            for (int earlier : tasks.before(task)) {
                before.get(Parts.run(task)).add(Parts.run(earlier));
            }
        }
        for (int[] line : Stops.without(lines)) {
            for (int k = 1; k < line.length; k++) {
                before.get(Parts.setup(line[k])).add(Parts.run(line[k - 1]));
            }
        }
        read("people", "person", solution.people(), instance.staff.people);
        read("tools", "tool", solution.tools(), instance.toolroom.tools);
    }

    private static <T> List<List<T>> emptyLists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    /** Whether the solution says who does what, or leaves that to the {@link Foreman}. */
    public static boolean isGiven(Solution solution) {
        return !solution.people().isEmpty() || !solution.tools().isEmpty();
    }

    /** Refuses lists that are no schedule with these lines, which hold every task once. */
    static Timetable timed(Instance instance, Solution solution, int[][] lines) {
        Rota rota = new Rota(instance, solution, lines, true);
        int[] lineOf = new int[instance.tasks.count];
        int[][] bare = Stops.without(lines);
        IntStream.range(0, bare.length)
                .forEach(line -> Arrays.stream(bare[line]).forEach(task -> lineOf[task] = line));
        IntStream.range(0, lineOf.length).forEach(task -> rota.check(task, lineOf[task]));
        int[] order = rota.order();
        if (order.length < 2 * lineOf.length) {
            throw rota.circle(order);
        }
        Timetable table = new Timetable(instance);
        Stops stops = new Stops(instance).read(lines);
        for (int part : order) {
            int task = Parts.task(part);
            if (Parts.isSetup(part)) {
                table.maintain(task, lineOf[task], stops);
            }
            int[] crew = numbers(rota.crews.get(part));
            // A setup that nobody does can as well come with its run.
            if (!Parts.isSetup(part) || crew.length > 0) {
                table.decide(part, lineOf[task], numbers(rota.tools.get(task)), crew);
            }
        }
        return table;
    }

    /** For a solution of an earlier problem: what of its lists still fits these lines, and its order as keys. */
    public static Priorities stillThere(Instance instance, Solution solution, int[][] lines) {
        Rota rota = new Rota(instance, solution, lines, false);
        Priorities priorities = new Priorities(instance, lines);
        Arrays.fill(priorities.keys, priorities.keys.length);
        int[] order = rota.order();
        IntStream.range(0, order.length).forEach(rank -> priorities.keys[order[rank]] = rank);
        for (int part = 0; part < priorities.keys.length; part++) {
            int[] crew = numbers(rota.crews.get(part));
            priorities.crews[part] = crew.length == 1 || instance.staff.handover ? crew : null;
            int[] own = numbers(rota.tools.get(Parts.task(part)));
            priorities.tools[Parts.task(part)] = instance.toolroom.serve(Parts.task(part), own) ? own : null;
        }
        return priorities;
    }

    /** The solution with a list for each person and each tool. */
    public static Solution added(Instance instance, Solution solution, Decisions decisions) {
        List<List<Part>> people = emptyLists(instance.staff.people.length);
        List<List<Part>> tools = emptyLists(instance.toolroom.tools.length);
        for (int k = 0; k < decisions.size() && instance.isStaffed; k++) {
            int part = decisions.part(k);
            int task = Parts.task(part);
            String id = instance.problem.jobs().get(instance.tasks.job(task)).id();
            int step = instance.tasks.step(task);
            Part named =
                    (Parts.isSetup(part) ? Part.setup(id, step) : Part.run(id, step)).inLot(instance.tasks.lot(task));
            Arrays.stream(decisions.crew(part))
                    .forEach(person -> people.get(person).add(named));
            Arrays.stream(Parts.isSetup(part) ? Staff.NONE : decisions.tools(task))
                    .forEach(tool -> tools.get(tool).add(named));
        }
        return solution.withPeople(people).withTools(tools);
    }

    private static int[] numbers(List<Integer> list) {
        return list.stream().mapToInt(number -> number).toArray();
    }

    private void read(String key, String kind, List<List<Part>> lists, Resource[] holders) {
        if (strict && lists.size() != holders.length) {
            throw new InvalidInputException(
                    "'" + key + "' has " + Words.count(lists.size(), "list") + ", and the problem calls for "
                            + holders.length + "; give a list for each " + kind + ", empty for one that is idle");
        }
        boolean isTool = holders instanceof Toolroom.Fixture[];
        for (int holder = 0; holder < Math.min(lists.size(), holders.length); holder++) {
            int last = -1;
            for (Part entry : lists.get(holder)) {
                try {
                    int task = task(entry);
                    int part = isTool || entry.isSetup() ? Parts.setup(task) : Parts.run(task);
                    List<Integer> own = isTool ? tools.get(task) : crews.get(part);
                    if (own.contains(holder)) {
                        throw new InvalidInputException(entry + " is listed twice; keep one");
                    }
                    own.add(holder);
                    if (last >= 0) {
                        before.get(part).add(last);
                    }
                    last = isTool ? Parts.run(task) : part;
                } catch (InvalidInputException e) {
                    if (strict) {
                        throw e.at("the list of " + kind + " " + Words.quote(holders[holder].name));
                    }
                }
            }
        }
    }

    private int task(Part entry) {
        Integer job = jobs.get(entry.job());
        if (job == null) {
            throw new InvalidInputException(Words.unknown("job", entry.job(), strict ? jobs.keySet() : Set.of()));
        }
        return tasks.named(job, entry.step(), entry.lot());
    }

    private void check(int task, int line) {
        for (int part : List.of(Parts.setup(task), Parts.run(task))) {
            Skills skills = Parts.isSetup(part)
                    ? instance.staff.setters(line)
                    : instance.staff.runners(line, tasks.slot(task, line));
            List<String> names = crews.get(part).stream()
                    .map(person -> Words.quote(instance.staff.people[person].name))
                    .toList();
            for (int k = 0; k < names.size(); k++) {
                if (skills.placeOf(crews.get(part).get(k)) < 0) {
                    throw new InvalidInputException(
                            "person " + names.get(k) + " cannot do " + instance.describePart(part)
                                    + " on machine " + Words.quote(instance.machines[line].name) + "; "
                                    + (skills.areNeeded()
                                            ? "give it to somebody who can"
                                            : "it needs nobody, so leave it out"));
                }
            }
            if (names.size() > 1 && !instance.staff.handover) {
                throw new InvalidInputException(instance.describePart(part) + " is listed for " + Words.some(names, 4)
                        + "; give it to one of them, or allow 'handover'");
            }
        }
        if (!instance.toolroom.serve(task, numbers(tools.get(task)))) {
            List<List<String>> needs = tasks.routeStep(task).tools();
            List<String> held = tools.get(task).stream()
                    .map(tool -> Words.quote(instance.toolroom.tools[tool].name))
                    .toList();
            throw new InvalidInputException(instance.describe(task) + " has "
                    + (held.isEmpty() ? "no tool" : Words.some(held, 6))
                    + " but needs "
                    + (needs.isEmpty()
                            ? "none"
                            : needs.stream()
                                    .map(need -> need.stream()
                                            .limit(6)
                                            .map(Words::quote)
                                            .collect(Collectors.joining(" or ")))
                                    .collect(Collectors.joining(", and ")))
                    + "; correct the lists under 'tools'");
        }
    }

    /** The parts, each after those that it waits for. Those in or behind a circle are left out. */
    private int[] order() {
        List<List<Integer>> after = emptyLists(before.size());
        int[] missing = new int[before.size()];
        int[] order = new int[missing.length];
        int size = 0;
        for (int part = 0; part < missing.length; part++) {
            missing[part] = before.get(part).size();
            for (int earlier : before.get(part)) {
                after.get(earlier).add(part);
            }
            if (missing[part] == 0) {
                order[size++] = part;
            }
        }
        for (int k = 0; k < size; k++) {
            for (int later : after.get(order[k])) {
                if (--missing[later] == 0) {
                    order[size++] = later;
                }
            }
        }
        return Arrays.copyOf(order, size);
    }

    /** Follows the waits from one stuck part to the next, until a part comes again. */
    private InvalidInputException circle(int[] order) {
        BitSet passed = new BitSet();
        Arrays.stream(order).forEach(passed::set);
        Set<Integer> path = new LinkedHashSet<>();
        int part = passed.nextClearBit(0);
        while (path.add(part)) {
            part = before.get(part).stream()
                    .filter(earlier -> !passed.get(earlier))
                    .findFirst()
                    .orElseThrow();
        }
        int first = part;
        List<String> circle = path.stream()
                .dropWhile(own -> own != first)
                .map(instance::describePart)
                .toList();
        return new InvalidInputException(
                "the lists of the machines, people and tools wait for each other in a circle: " + Words.some(circle, 8)
                        + ", each for the next and the last for the first; put one of them later in its list");
    }
}
