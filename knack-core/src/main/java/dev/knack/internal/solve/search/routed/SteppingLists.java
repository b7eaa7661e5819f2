package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** List scheduling under any model: each operation goes to the machine where it should end first, and is timed by the one step. */
final class SteppingLists implements ListScheduler {
    /** A setup keeps its machine from other work, so it counts this much more in the choice. */
    private static final double SETUP_SURCHARGE = 1;

    private final Stages stages;
    private final Network network;
    private final Instance instance;
    private final Stepper[] steppers;
    private final double[][] openings;
    private final double[][] states;

    /** By line: the factor of its last operation. By job: when it is ready for its next stage. */
    private final double[] paces;

    private final double[] ready;
    private final int[] queue;
    private final int[] placed;
    private final int[] lineOf;
    private final double[] done;
    private final double[] lineEnds;
    private final GuidedCost judge;
    private int placedCount;

    SteppingLists(Stages stages, LookupTables @Nullable [] shortcuts) {
        this.stages = stages;
        network = stages.network();
        instance = network.instance;
        steppers = IntStream.range(0, instance.lineCount)
                .mapToObj(line -> new Stepper(instance, line, shortcuts))
                .toArray(Stepper[]::new);
        openings = Arrays.stream(steppers).map(Stepper::opening).toArray(double[][]::new);
        states = Arrays.stream(steppers).map(Stepper::opening).toArray(double[][]::new);
        paces = new double[steppers.length];
        ready = new double[instance.jobCount];
        queue = new int[ready.length];
        placed = new int[network.count];
        lineOf = new int[network.count];
        done = new double[network.count];
        lineEnds = new double[steppers.length];
        judge = new GuidedCost(network);
    }

    @Override
    public double cost(int[] order) {
        System.arraycopy(order, 0, queue, 0, queue.length);
        System.arraycopy(instance.release, 0, ready, 0, ready.length);
        placedCount = 0;
        for (int stage = 0; stage < stages.lines().length; stage++) {
            for (int line : stages.lines()[stage]) {
                System.arraycopy(openings[line], 0, states[line], 0, states[line].length);
                paces[line] = 1;
                for (int task : instance.fixed[line]) {
                    place(task, network.choiceOf(task, line));
                }
            }
            for (int job : queue) {
                int task = stages.tasks()[stage][job];
                if (task >= 0 && !instance.isFixed(task)) {
                    place(task, bestChoice(task, job));
                }
            }
            requeue(stages.tasks()[stage]);
        }
        return judge();
    }

    /** The jobs that passed this stage are sorted by their arrival among their own places, so one that skips it keeps its turn. */
    private void requeue(int[] tasks) {
        for (int k = 1; k < queue.length; k++) {
            int job = queue[k];
            int place = k;
            for (int other = k - 1; other >= 0 && tasks[job] >= 0; other--) {
                if (tasks[queue[other]] >= 0 && ready[queue[other]] <= ready[job]) {
                    break;
                }
                if (tasks[queue[other]] >= 0) {
                    queue[place] = queue[other];
                    place = other;
                }
            }
            queue[place] = job;
        }
    }

    private int bestChoice(int task, int job) {
        int[] lines = network.lines[task];
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < lines.length && lines.length > 1; choice++) {
            int line = lines[choice];
            Machine machine = instance.machines[line];
            double setup = machine.fixedSetups.at(network.slots[task][choice])
                    + instance.changeovers.between(
                            line, (int) states[line][Machine.FAMILY], instance.changeovers.family[job]);
            double start = Math.max(states[line][Machine.FREE] + setup, ready[job]);
            double time = network.times[task][choice] * paces[line];
            double end = (machine.outages == null ? start + time : machine.outages.after(start, time))
                    + SETUP_SURCHARGE * setup;
            if (end < least) {
                least = end;
                best = choice;
            }
        }
        return best;
    }

    private void place(int task, int choice) {
        int line = network.lines[task][choice];
        int job = network.tasks.job(task);
        ready[job] = steppers[line].operate(states[line], 0, network.slots[task][choice], ready[job]);
        paces[line] = steppers[line].factor;
        done[task] = ready[job];
        lineOf[task] = line;
        placed[placedCount++] = task;
    }

    private double judge() {
        for (int line = 0; line < lineEnds.length; line++) {
            lineEnds[line] = states[line][Machine.FREE];
        }
        return judge.of(done, lineOf, 0, lineEnds);
    }

    @Override
    public double objective() {
        return judge.objective;
    }

    @Override
    public int[][] schedule(int[] order) {
        cost(order);
        return Orders.grouped(placed, placedCount, lineOf, instance.lineCount);
    }

    @Override
    public int[] orderOf(int[][] schedule) {
        return Arrays.stream(network.byStart(schedule))
                .filter(task -> network.tasks.step(task) == 1)
                .map(network.tasks::job)
                .toArray();
    }
}
