package dev.knack.testing;

import dev.knack.internal.timing.Decision;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Skills;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The truth where lines do not commute: every order of all setups and runs, with every line, crew, set of tools and stop. It takes no two
 * orders for the same, and asks the product for nothing but the transition.
 */
final class DecisionOracle {
    private final Instance instance;
    private final Timetable table;

    private DecisionOracle(Instance instance) {
        this.instance = instance;
        table = new Timetable(instance);
    }

    static double optimum(Instance instance) {
        return new DecisionOracle(instance).best();
    }

    private double best() {
        double best = table.size == instance.tasks.count ? Oracle.value(table) : Double.POSITIVE_INFINITY;
        for (int task = 0; task < instance.tasks.count; task++) {
            for (int line : table.isPlaced(task) ? Staff.NONE : instance.linesOf(task)) {
                for (Decision decision : decisions(task, line)) {
                    double[] state = table.state.clone();
                    table.apply(decision);
                    best = Math.min(best, best());
                    table.retract(state);
                }
            }
        }
        return best;
    }

    private List<Decision> decisions(int task, int line) {
        List<Decision> all = new ArrayList<>();
        Skills runners = instance.staff.runners(line, instance.tasks.slot(task, line));
        boolean apart = instance.has(Feature.SETTERS);
        boolean runs = instance.isStaffed ? table.setUpOn(line) == task : table.admits(task, line);
        if (runs && table.isReady(task)) {
            crews(runners).forEach(crew -> all.add(new Decision(Parts.run(task), line, 0, table.tools(task), crew)));
        }
        int[] setUp = IntStream.range(0, instance.lineCount)
                .map(table::setUpOn)
                .filter(any -> any >= 0)
                .toArray();
        if (instance.isStaffed
                && (apart || table.isReady(task))
                && table.setUpOn(line) < 0
                && table.admits(task, line)
                && IntStream.of(setUp).noneMatch(any -> any == task)) {
            int[] held = IntStream.of(setUp)
                    .flatMap(any -> IntStream.of(table.tools(any)))
                    .toArray();
            for (int[] tools : toolSets(task, held)) {
                for (int stop = 0; stop < (instance.machines[line].upkeep == null ? 1 : 2); stop++) {
                    for (int[] crew : crews(apart ? instance.staff.setters(line) : runners)) {
                        all.add(new Decision(apart ? Parts.setup(task) : Parts.run(task), line, stop, tools, crew));
                    }
                }
            }
        }
        return all;
    }

    private List<int[]> toolSets(int task, int[] held) {
        List<int[]> sets = List.of(Staff.NONE);
        for (int[] need : instance.toolroom.needs(task)) {
            sets = sets.stream()
                    .flatMap(set -> IntStream.of(need)
                            .filter(tool -> IntStream.concat(IntStream.of(set), IntStream.of(held))
                                    .noneMatch(any -> any == tool))
                            .mapToObj(tool -> IntStream.concat(IntStream.of(set), IntStream.of(tool))
                                    .sorted()
                                    .toArray()))
                    .toList();
        }
        return sets;
    }

    private List<int[]> crews(Skills skills) {
        int[] able = skills.people();
        return IntStream.range(able.length == 0 ? 0 : 1, 1 << able.length)
                .filter(members -> instance.staff.handover || Integer.bitCount(members) <= 1)
                .mapToObj(members -> IntStream.range(0, able.length)
                        .filter(k -> (members >> k & 1) == 1)
                        .map(k -> able[k])
                        .toArray())
                .toList();
    }
}
