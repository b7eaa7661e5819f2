package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The plain evaluator of all four shops. Every result is timed by it, and every faster kernel is tested against it. */
public final class Evaluator {
    public static final Stepper.Observer NOBODY = (task, machine, slot, step) -> {};

    private Evaluator() {}

    public static double value(Instance instance, int[][] lines) {
        return timed(instance, lines, NOBODY).measures().objective();
    }

    public static double value(Instance instance, Decisions decisions) {
        return timed(instance, decisions, NOBODY).measures().objective();
    }

    /** Each job's completion. The observer hears each machine's operations in their order. */
    public static double[] completions(Instance instance, int[][] lines, Stepper.Observer observer) {
        return timed(instance, lines, observer).completions();
    }

    /** Where the lines leave choices of people, tools or order open, the job that is due first gets the first that is free. */
    public static Timetable timed(Instance instance, int[][] lines, Stepper.Observer observer) {
        int[][] tasks = Stops.without(lines);
        check(instance, tasks);
        Timetable table = new Timetable(instance).watchedBy(observer);
        if (instance.linesCommute) {
            table.follow(lines);
        } else {
            new GenerationScheme(table, Priorities.byDueDate(instance, lines)).finish();
        }
        if (table.size < instance.tasks.count) {
            throw deadlock(instance, tasks, table);
        }
        return table;
    }

    public static Timetable timed(Instance instance, Decisions decisions, Stepper.Observer observer) {
        check(instance, Stops.without(decisions.lines()));
        return new Timetable(instance).watchedBy(observer).follow(decisions);
    }

    /** Refuses what is no solution of the problem. */
    public static Decisions decisions(Instance instance, Solution solution) {
        int[][] lines = Entries.tasks(instance, solution);
        if (!Rota.isGiven(solution)) {
            return timed(instance, lines, NOBODY).decisions();
        }
        check(instance, Stops.without(lines));
        return Rota.timed(instance, solution, lines).decisions();
    }

    /** Follows the waits from one stuck line to the next, until a line comes again. */
    private static InvalidInputException deadlock(Instance instance, int[][] lines, Timetable table) {
        int[] lineOf = new int[instance.tasks.count];
        int line = 0;
        for (int k = 0; k < lines.length; k++) {
            for (int task : lines[k]) {
                lineOf[task] = k;
            }
            line = table.lengths[k] < lines[k].length ? k : line;
        }
        List<Integer> visited = new ArrayList<>();
        List<String> waits = new ArrayList<>();
        while (!visited.contains(line)) {
            int head = lines[line][table.lengths[line]];
            int awaited = Arrays.stream(instance.tasks.before(head))
                    .filter(task -> !table.isPlaced(task))
                    .findFirst()
                    .orElseThrow();
            visited.add(line);
            waits.add(instance.describe(head) + " waits for " + instance.describe(awaited));
            line = lineOf[awaited];
        }
        List<String> circle = waits.subList(visited.indexOf(line), waits.size());
        return new InvalidInputException(
                circle.size() == 1
                        ? circle.get(0) + ", but stands before it; put it later"
                        : "the sequences wait for each other in a circle: " + Words.some(circle, 6)
                                + "; put one of those that wait later in its sequence");
    }

    private static void check(Instance instance, int[][] lines) {
        if (lines.length != instance.lineCount) {
            throw new InvalidInputException("the shop needs " + Words.count(instance.lineCount, "sequence") + ", not "
                    + lines.length + "; give one"
                    + (instance.lineCount > 1 ? " for each machine, empty if it stays idle" : ""));
        }
        String remedy = "; list every " + (instance.routed ? "step" : "job") + " once";
        BitSet seen = new BitSet();
        for (int line = 0; line < lines.length; line++) {
            for (int task : lines[line]) {
                if (seen.get(task)) {
                    throw new InvalidInputException(instance.describe(task) + " is listed twice" + remedy);
                }
                seen.set(task);
                if (!instance.mayRun(task, line)) {
                    throw new InvalidInputException(instance.describe(task) + " cannot run on machine "
                            + Words.quote(instance.machines[line].name)
                            + (instance.routed && instance.tasks.slot(task, line) >= 0
                                    ? ", where nobody in its 'by' can do it"
                                    : "")
                            + "; move it to another");
                }
            }
            int[] fixed = instance.fixed[line];
            for (int k = 0; k < fixed.length; k++) {
                if (k >= lines[line].length || lines[line][k] != fixed[k]) {
                    throw new InvalidInputException(instance.describe(fixed[k]) + " is fixed at position " + (k + 1)
                            + " of sequence " + (line + 1) + "; put it there");
                }
            }
        }
        if (seen.cardinality() < instance.tasks.count) {
            throw new InvalidInputException(instance.describe(seen.nextClearBit(0)) + " is missing" + remedy);
        }
    }
}
