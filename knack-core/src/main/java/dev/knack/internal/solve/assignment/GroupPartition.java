package dev.knack.internal.solve.assignment;

import dev.knack.internal.effect.RestartedFactor;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Upkeep;
import dev.knack.model.Measure;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The makespan on one or parallel machines whose effects all start afresh at a maintenance, and depend only on which jobs came before.
 * A machine's time is then the sum of its groups' times and the maintenance between them. Three dynamic programmes over sets of jobs give each
 * group's best order, each machine's best groups, and the best machines. O(machines * 3^jobs). Maintenance before the first job only delays.
 */
final class GroupPartition {
    private static final Scope SCOPE =
            Scope.SET_EFFECTS.and(Feature.PARALLEL, Feature.SKIPS, Feature.FIXED_SETUPS, Feature.MAINTENANCE);
    private static final double MOST_WORK = 3e8;
    private static final double MOST_CELLS = 5e6;

    private final Run run;
    private final Budget budget;
    private final Instance instance;
    private final int all;

    /** By line, then set: the last job of the set as one group, the last group of the set on this line, and this line's part of the set. */
    private final int[][] lastJob;

    private final int[][] lastGroup;
    private final int[][] share;

    private GroupPartition(Run run, Budget budget) {
        this.run = run;
        this.budget = budget;
        instance = run.instance;
        all = (1 << instance.jobCount) - 1;
        lastJob = new int[instance.lineCount][all + 1];
        lastGroup = new int[instance.lineCount][all + 1];
        share = new int[instance.lineCount][all + 1];
    }

    static boolean fits(Instance instance) {
        int jobs = instance.jobCount;
        return SCOPE.covers(instance)
                && instance.goal.isOnly(Measure.MAKESPAN)
                && instance.lineCount * Math.pow(3, jobs) <= MOST_WORK
                && !instance.any(
                        machine -> Math.scalb((double) machine.stateSize + instance.lineCount, jobs) > MOST_CELLS
                                || (machine.upkeep != null
                                        && (machine.upkeep.most < jobs - 1
                                                || !Arrays.stream(machine.experience.factors)
                                                        .allMatch(RestartedFactor.class::isInstance))));
    }

    static void prove(Run run, Budget budget) {
        new GroupPartition(run, budget).solve();
    }

    private boolean stop() {
        return run.over() || budget.expired();
    }

    private void solve() {
        double[] latest = {};
        for (int line = 0; line < instance.lineCount && !stop(); line++) {
            double[] own = groupTimes(line);
            Upkeep upkeep = instance.machines[line].upkeep;
            Arrays.setAll(lastGroup[line], set -> set);
            if (upkeep != null) {
                splitIntoGroups(own, upkeep.time, lastGroup[line]);
            }
            Arrays.setAll(share[line], set -> set);
            latest = line == 0 ? own : shareOut(latest, own, share[line], line == instance.lineCount - 1 ? all : 1);
        }
        if (!stop()) {
            run.nodes.add((all + 1L) * instance.lineCount);
            run.offer(schedule(), Assignments.NAME);
            run.prove(
                    Assignments.NAME,
                    "Every way to split the jobs between the machines, and into groups between maintenances, was compared by dynamic programming.");
        }
    }

    /** By set: its least time as one group. */
    private double[] groupTimes(int line) {
        Stepper stepper = new Stepper(instance, line);
        double[] state = stepper.opening();
        double[] states = Arrays.copyOf(state, (all + 1) * state.length);
        double[] least = new double[all + 1];
        Arrays.fill(least, 1, all + 1, Double.POSITIVE_INFINITY);
        for (int set = 0; set < all && (set % 256 > 0 || !stop()); set++) {
            for (int job = 0; job < instance.jobCount && least[set] < Double.POSITIVE_INFINITY; job++) {
                int larger = set | 1 << job;
                if (larger != set && instance.mayRun(job, line)) {
                    System.arraycopy(states, set * state.length, state, 0, state.length);
                    double end = stepper.run(state, job);
                    if (end < least[larger]) {
                        least[larger] = end;
                        lastJob[line][larger] = job;
                        System.arraycopy(state, 0, states, larger * state.length, state.length);
                    }
                }
            }
        }
        return least;
    }

    /** Turns the groups' times into the sets' least times, in place. Groups can go in any order, so the last one has the set's lowest job. */
    private void splitIntoGroups(double[] least, double maintenance, int[] last) {
        double[] group = least.clone();
        for (int set = 1; set <= all && (set % 256 > 0 || !stop()); set++) {
            int others = set & (set - 1);
            for (int before = others; before > 0; before = (before - 1) & others) {
                double time = least[before] + maintenance + group[set ^ before];
                if (time < least[set]) {
                    least[set] = time;
                    last[set] = set ^ before;
                }
            }
        }
    }

    /** For the sets from {@code first} on: the least makespan with one more machine. */
    private double[] shareOut(double[] earlier, double[] own, int[] part, int first) {
        double[] least = earlier.clone();
        for (int set = first; set <= all && (set % 256 > 0 || !stop()); set++) {
            part[set] = 0;
            for (int mine = set; mine > 0; mine = (mine - 1) & set) {
                if (own[mine] < least[set] && earlier[set ^ mine] < least[set]) {
                    least[set] = Math.max(own[mine], earlier[set ^ mine]);
                    part[set] = mine;
                }
            }
        }
        return least;
    }

    private int[][] schedule() {
        int[][] lines = new int[instance.lineCount][];
        for (int line = lines.length - 1, left = all; line >= 0; line--) {
            Deque<Integer> entries = new ArrayDeque<>();
            for (int set = share[line][left]; set > 0; set ^= lastGroup[line][set]) {
                if (!entries.isEmpty()) {
                    entries.push(Stops.entry(0));
                }
                for (int group = lastGroup[line][set]; group > 0; group ^= 1 << lastJob[line][group]) {
                    entries.push(lastJob[line][group]);
                }
            }
            lines[line] = entries.stream().mapToInt(entry -> entry).toArray();
            left ^= share[line][left];
        }
        return lines;
    }
}
