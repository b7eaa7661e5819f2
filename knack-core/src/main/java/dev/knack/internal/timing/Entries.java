package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns the ids, steps, lots and maintenance of a {@link Solution} into lines of tasks and {@link Stops}, and back. */
public final class Entries {
    /** Stands for an entry that names no task. */
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final Instance instance;
    private final Tasks tasks;
    private final Solution solution;
    private final boolean strict;
    private final Map<String, Integer> byId = new LinkedHashMap<>();
    private final BitSet numbered = new BitSet();

    /** The entries that name no lot and need one, each as its line, its place and the task of the first lot. */
    private final List<int[]> withoutLot = new ArrayList<>();

    private Entries(Instance instance, Solution solution, boolean strict) {
        this.instance = instance;
        this.solution = solution;
        this.strict = strict;
        tasks = instance.tasks;
        for (int job = 0; job < instance.jobCount && !solution.sequences().isEmpty(); job++) {
            byId.put(instance.problem.jobs().get(job).id(), job);
        }
    }

    /** Refuses an entry that names no task, or leaves doubt of its step. */
    public static int[][] tasks(Instance instance, Solution solution) {
        return new Entries(instance, solution, true).read();
    }

    /** For a solution of an earlier problem: what names no task today is left out, and so is maintenance that cannot be. */
    public static int[][] tasksStillThere(Instance instance, Solution solution) {
        return Arrays.stream(new Entries(instance, solution, false).read())
                .map(line ->
                        Arrays.stream(line).filter(entry -> entry != UNKNOWN).toArray())
                .toArray(int[][]::new);
    }

    /** For lines without stops. */
    public static Solution solution(Instance instance, int[][] lines) {
        Tasks tasks = instance.tasks;
        Solution ids = Solution.of(listed(
                lines, task -> instance.problem.jobs().get(tasks.job(task)).id()));
        return ids.withSteps(instance.routed ? listed(lines, tasks::step) : List.of())
                .withLots(tasks.hasLots ? listed(lines, tasks::lot) : List.of());
    }

    private static <T> List<List<T>> listed(int[][] lines, IntFunction<T> value) {
        return Arrays.stream(lines)
                .map(line -> Arrays.stream(line).mapToObj(value).toList())
                .toList();
    }

    private static int number(List<List<Integer>> numbers, int line, int place) {
        return numbers.isEmpty() ? 0 : numbers.get(line).get(place);
    }

    private int[][] read() {
        int[][] lines = new int[solution.sequences().size()][];
        for (int line = 0; line < lines.length; line++) {
            lines[line] = new int[solution.sequences().get(line).size()];
            for (int k = 0; k < lines[line].length; k++) {
                lines[line][k] = task(line, k);
            }
        }
        for (int line = 0; line < Math.min(lines.length, instance.lineCount) && instance.routed; line++) {
            inferSteps(line, lines[line]);
        }
        for (int[] entry : withoutLot) {
            lines[entry[0]][entry[1]] = nextLot(entry[2]);
        }
        List<List<Integer>> maintenance = solution.maintenance();
        if (!maintenance.isEmpty() && maintenance.size() != instance.machines.length) {
            refuse(() -> "'maintenance' has " + Words.count(maintenance.size(), "list") + " for "
                    + Words.count(instance.machines.length, "machine")
                    + "; give one for each machine, empty if it has none");
        }
        for (int machine = 0; machine < Math.min(maintenance.size(), instance.machines.length); machine++) {
            int line = instance.lineCount == 1 ? 0 : machine;
            if (line < lines.length && !maintenance.get(machine).isEmpty()) {
                lines[line] =
                        withStops(lines[line], instance.machines[machine], new TreeSet<>(maintenance.get(machine)));
            }
        }
        return lines;
    }

    private int[] withStops(int[] line, Machine machine, Set<Integer> places) {
        String name = "machine " + Words.quote(machine.name);
        Upkeep upkeep = machine.upkeep;
        if (upkeep == null) {
            refuse(() -> name + " has no maintenance; give it one in the problem, or leave its places out");
            return line;
        }
        if (places.size() > upkeep.most) {
            refuse(() -> name + " is maintained " + Words.count(places.size(), "time") + ", and its 'most' is "
                    + upkeep.most + "; leave some out");
        }
        boolean flow = instance.route(0).length > 1;
        IntStream.Builder entries = IntStream.builder();
        int before = 0;
        for (int entry : line) {
            boolean runsHere = entry == UNKNOWN || (!Stops.isStop(entry) && (!flow || machine.load.has(entry)));
            if (runsHere && places.remove(before++)) {
                entries.add(Stops.entry(flow ? machine.index : 0));
            }
            entries.add(entry);
        }
        int count = before;
        if (!places.isEmpty()) {
            refuse(() -> name + " has " + Words.count(count, "operation") + ", so no maintenance can follow "
                    + places.iterator().next() + " of them; give a number from 0 to one less than its operations");
        }
        return entries.build().toArray();
    }

    /** A job shop's entry without a step or its lot is {@link #UNKNOWN} for now. */
    private int task(int line, int place) {
        String id = solution.sequences().get(line).get(place);
        Integer job = byId.get(id);
        if (job == null) {
            return refuse(() -> Words.unknown("job", id, byId.keySet()));
        }
        int step = number(solution.steps(), line, place);
        int lot = number(solution.lots(), line, place);
        if (step == 0 && tasks.lots(job) == 1 && instance.routed) {
            return lot == 0 || lot == 1
                    ? UNKNOWN
                    : refuse(() -> "job " + Words.quote(id) + " has no lots; leave lot " + lot + " out");
        }
        try {
            int task =
                    tasks.named(job, step != 0 ? step : instance.routed ? onlyStep(job, line) : 1, lot == 0 ? 1 : lot);
            if (lot == 0 && tasks.lots(job) > 1) {
                withoutLot.add(new int[] {line, place, task});
                return UNKNOWN;
            }
            numbered.set(task);
            return task;
        } catch (InvalidInputException e) {
            return refuse(() -> String.valueOf(e.getMessage()));
        }
    }

    /** The one step of a job with lots that the line can do. */
    private int onlyStep(int job, int line) {
        int[] possible = IntStream.range(tasks.first(job), tasks.first(job) + tasks.perLot(job))
                .filter(task -> tasks.perLot(job) == 1 || (line < instance.lineCount && instance.mayRun(task, line)))
                .toArray();
        if (possible.length != 1) {
            Job named = instance.problem.jobs().get(job);
            throw new InvalidInputException("sequence " + (line + 1) + " leaves doubt of the step of " + named
                    + ", which has lots; say which is meant, as in "
                    + Words.quote(named.id() + "/" + tasks.step(tasks.first(job))) + " or under 'steps'");
        }
        return tasks.step(possible[0]);
    }

    /** The first lot of the same step that no entry names. */
    private int nextLot(int first) {
        int job = tasks.job(first);
        for (int task = first; task <= tasks.last(job); task += tasks.perLot(job)) {
            if (!numbered.get(task)) {
                numbered.set(task);
                return task;
            }
        }
        return refuse(() ->
                "step " + tasks.step(first) + " of " + instance.problem.jobs().get(job)
                        + " is listed more often than its " + tasks.lots(job) + " lots; list it once for each");
    }

    /** A job's entries on a machine are its steps there in order, unless it lists fewer than the machine could do. */
    private void inferSteps(int line, int[] entries) {
        List<String> ids = solution.sequences().get(line);
        Map<Integer, List<Integer>> places = new LinkedHashMap<>();
        for (int k = 0; k < entries.length; k++) {
            Integer job = byId.get(ids.get(k));
            if (job != null && tasks.lots(job) == 1 && number(solution.steps(), line, k) == 0) {
                places.computeIfAbsent(job, unseen -> new ArrayList<>()).add(k);
            }
        }
        String machine = "machine " + Words.quote(instance.machines[line].name);
        places.forEach((job, own) -> {
            int[] possible = IntStream.rangeClosed(tasks.first(job), tasks.last(job))
                    .filter(task -> !numbered.get(task) && instance.mayRun(task, line))
                    .toArray();
            Job named = instance.problem.jobs().get(job);
            if (possible.length < own.size()) {
                refuse(() -> machine + " can do " + Words.count(possible.length, "step") + " of " + named + ", not "
                        + own.size() + "; move it to another");
            } else if (possible.length > own.size()
                    && Arrays.stream(possible).anyMatch(task -> instance.linesOf(task).length > 1)) {
                refuse(() -> machine + " can do several steps of " + named + "; say which is meant, as in "
                        + Words.quote(named.id() + "/" + tasks.step(possible[0])) + " or under 'steps'");
            }
            for (int k = 0; k < Math.min(possible.length, own.size()); k++) {
                entries[own.get(k)] = possible[k];
            }
        });
    }

    private int refuse(Supplier<String> message) {
        if (strict) {
            throw new InvalidInputException(message.get());
        }
        return UNKNOWN;
    }
}
