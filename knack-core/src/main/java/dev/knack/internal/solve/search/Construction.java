package dev.knack.internal.solve.search;

import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stepper;
import dev.knack.model.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** First schedules from sorted orders. The first of them is always built, however short the limit. */
public final class Construction {
    private static final String NAME = "construction";

    private Construction() {}

    public static void offerAll(Run run) {
        Instance instance = run.instance;
        double[] size = sizes(instance);
        List<IntToDoubleFunction> keys = new ArrayList<>();
        if (instance.problem.objective().terms().keySet().stream().anyMatch(Measure::needsDueDates)) {
            keys.add(job -> instance.due[job]);
        }
        keys.add(job -> size[job] / Math.max(instance.weight[job], Double.MIN_NORMAL));
        keys.add(job -> size[job]);
        keys.add(job -> -size[job]);
        keys.add(job -> job);
        if (instance.hasReleases) {
            keys.add(job -> instance.release[job]);
        }
        if (instance.any(machine -> machine.hasChangeovers)) {
            keys.add(job -> instance.changeovers.family[job]);
        }
        for (IntToDoubleFunction key : keys) {
            run.offer(dispatch(instance, instance.fixed, Orders.by(instance.freeJobs, key)), NAME);
            if (run.over()) {
                return;
            }
        }
    }

    /** Each job's total time in a flow shop, and its shortest on parallel machines. */
    static double[] sizes(Instance instance) {
        double[] size = new double[instance.jobCount];
        Arrays.fill(size, instance.parallel ? Double.POSITIVE_INFINITY : 0);
        for (Machine machine : instance.machines) {
            for (int job = 0; job < size.length; job++) {
                if (machine.load.has(job)) {
                    double time = machine.load.times[job];
                    size[job] = instance.parallel ? Math.min(size[job], time) : size[job] + time;
                }
            }
        }
        return size;
    }

    /** Adds jobs to these openings in this order; on parallel machines each goes where it would end first at the last pace. */
    public static int[][] dispatch(Instance instance, int[][] openings, int[] order) {
        if (!instance.parallel) {
            return new int[][] {
                IntStream.concat(Arrays.stream(openings[0]), Arrays.stream(order))
                        .toArray()
            };
        }
        int count = instance.lineCount;
        Stepper[] steppers = new Stepper[count];
        double[][] states = new double[count][];
        IntStream.Builder[] lines = new IntStream.Builder[count];
        for (int line = 0; line < count; line++) {
            steppers[line] = new Stepper(instance, line);
            states[line] = new double[steppers[line].stateSize];
            lines[line] = IntStream.builder();
            for (int job : openings[line]) {
                steppers[line].run(states[line], job);
                lines[line].add(job);
            }
        }
        for (int job : order) {
            int chosen = -1;
            double earliest = Double.POSITIVE_INFINITY;
            for (int line = 0; line < count; line++) {
                double[] state = states[line];
                double pace = state[Machine.WORK] > 0 ? state[Machine.ACTUAL] / state[Machine.WORK] : 1;
                double free = state[Machine.FREE] + instance.changeovers.before(job, line, (int) state[Machine.FAMILY]);
                double end = Math.max(free, instance.release[job]) + pace * instance.machines[line].load.times[job];
                if (instance.mayRun(job, line) && (chosen < 0 || end < earliest)) {
                    chosen = line;
                    earliest = end;
                }
            }
            steppers[chosen].run(states[chosen], job);
            lines[chosen].add(job);
        }
        return Arrays.stream(lines).map(line -> line.build().toArray()).toArray(int[][]::new);
    }
}
