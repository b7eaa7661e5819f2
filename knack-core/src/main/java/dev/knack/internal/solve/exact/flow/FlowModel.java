package dev.knack.internal.solve.exact.flow;

import dev.knack.internal.effect.Input;
import dev.knack.internal.shape.ReachableHistories;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A positional flow shop as tables: free job j at free position r ends on machine i at start * growth + time. Jobs and
 * positions count from 0 after the fixed ones. Shared between threads.
 */
final class FlowModel {
    private static final Scope SCOPE = Scope.POSITIONAL_FLOW.and(Feature.BY_JOB, Feature.DEADLINES);
    private static final Scope RELAXED = SCOPE.and(Scope.SETUPS).and(Feature.BY_WORK, Feature.BY_ACTUAL);
    private static final int MOST_MACHINES = 100;
    private static final double MOST_CELLS = 6e6;

    private static final double LARGEST = 1e80;

    final Instance instance;
    final Goal goal;
    final int jobs;
    final int machines;
    /** Whether the objective is the largest C - d, times a weight; else it is a sum. */
    final boolean peak;
    /** By {@link #cell}, then job. */
    final double[][] time;

    final double[][] growth;
    /** By cell: the least growth of any job, and the least factor of any job here or earlier. */
    final double[] leastGrowth;

    final double[] leastFactor;
    /** By machine, then job. */
    final double[][] normal;

    final int[][] shortestFirst;
    final double[] release;
    final double[] due;
    final double[] rate;
    final double[] tardyRate;
    /** The machines' free times and the cost after the fixed jobs. */
    final double[] opening;

    final double openingCost;
    /** No schedule ends later. */
    final double horizon;

    /** The jobs that have a deadline, the earliest first. By machine, then job: the least time on the later machines. */
    private final int[] byDeadline;

    private final double[][] leastTail;

    FlowModel(Instance instance) {
        this.instance = instance;
        goal = instance.goal;
        int[] free = instance.freeTasks;
        jobs = free.length;
        machines = instance.machines.length;
        peak = goal.hasPeaks();
        release = byJob(job -> instance.release[job]);
        due = byJob(goal::due);
        rate = byJob(goal::rate);
        tardyRate = byJob(goal::tardyRate);
        time = new double[jobs * machines][jobs];
        double[] none = byJob(job -> 1);
        growth = new double[jobs * machines][];
        Arrays.setAll(growth, cell -> instance.machines[cell % machines].wears() ? new double[jobs] : none);
        leastGrowth = new double[jobs * machines];
        leastFactor = new double[jobs * machines];
        normal = new double[machines][];
        shortestFirst = new int[machines][];
        Arrays.fill(leastGrowth, Double.POSITIVE_INFINITY);
        Arrays.fill(leastFactor, Double.POSITIVE_INFINITY);
        Arrays.stream(instance.machines).forEach(this::tabulate);
        byDeadline = Orders.by(
                IntStream.range(0, jobs)
                        .filter(job -> instance.deadlines.has(free[job]))
                        .toArray(),
                job -> instance.deadlines.date(free[job]));
        leastTail = new double[machines][byDeadline.length == 0 ? 0 : jobs];
        for (int i = machines - 2; i >= 0; i--) {
            int next = i + 1;
            Arrays.setAll(
                    leastTail[i], job -> leastTail[next][job] + normal[next][job] * leastFactor[cell(jobs - 1, next)]);
        }
        Stepper stepper = new Stepper(instance, 0);
        double[] state = stepper.opening();
        double cost = peak ? -LARGEST : 0;
        for (int job : instance.fixed[0]) {
            cost = charge(cost, job, stepper.run(state, job));
        }
        openingCost = cost;
        opening = Arrays.stream(stepper.offsets)
                .mapToDouble(at -> state[at + Machine.FREE])
                .toArray();
        horizon = latestEnd();
        // A date beyond this never counts, but its rounding error would stay in the bounds.
        double farthest = 2 * horizon + (peak ? Arrays.stream(due).min().orElse(0) : 0);
        Arrays.setAll(due, job -> Math.min(due[job], farthest));
    }

    private double latestEnd() {
        double[] ends = opening.clone();
        double latestRelease = Arrays.stream(release).max().orElse(0);
        for (int position = 0; position < jobs; position++) {
            double end = latestRelease;
            for (int i = 0, cell = cell(position, 0); i < machines; i++, cell++) {
                end = Math.max(end, ends[i]) * Arrays.stream(growth[cell]).max().orElseThrow()
                        + Arrays.stream(time[cell]).max().orElseThrow();
                ends[i] = end;
            }
        }
        return ends[machines - 1];
    }

    /** The problem's own model, if it fits and none of its numbers is near overflow. */
    static Optional<FlowModel> of(Instance instance) {
        return SCOPE.covers(instance) && instance.freeTasks.length <= Tree.MOST_JOBS
                ? relaxing(instance)
                : Optional.empty();
    }

    /** A model in which nothing ends later than in the problem: it has no setups, and each factor at its least for the position. */
    static Optional<FlowModel> relaxing(Instance instance) {
        int jobs = instance.freeTasks.length;
        boolean fits = (instance.goal.isOnePeak() || instance.goal.isLinearSum())
                && RELAXED.covers(instance)
                && instance.machines.length <= MOST_MACHINES
                && jobs > 0
                && (double) jobs * instance.jobCount * instance.machines.length
                        <= Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / 100.0);
        return fits ? Optional.of(new FlowModel(instance)).filter(FlowModel::isTame) : Optional.empty();
    }

    /** Tests of dominance multiply a time by the growth along several paths, so that product must stay in range too. */
    private boolean isTame() {
        double allGrowth = Arrays.stream(growth)
                .mapToDouble(byJob -> Arrays.stream(byJob).max().orElseThrow())
                .reduce(1, (a, b) -> a * b);
        return horizon * (jobs > Tree.MOST_JOBS ? 1 : allGrowth) < LARGEST
                && Stream.of(due, rate, tardyRate)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> Math.abs(value) < 1e15);
    }

    private double[] byJob(IntToDoubleFunction value) {
        return Arrays.stream(instance.freeTasks).mapToDouble(value).toArray();
    }

    private void tabulate(Machine machine) {
        int i = machine.index;
        int offset = instance.fixed[0].length;
        normal[i] = byJob(job -> machine.load.times[job]);
        shortestFirst[i] = Orders.by(jobs, job -> normal[i][job]);
        double[] shared = machine.reads(Input.JOB) ? null : leastFactors(machine, 0);
        for (int job = 0; job < jobs; job++) {
            double[] factors = shared != null ? shared : leastFactors(machine, instance.freeTasks[job]);
            double least = Double.POSITIVE_INFINITY;
            for (int position = 0; position < jobs; position++) {
                int cell = cell(position, i);
                double factor = factors[offset + position];
                least = Math.min(least, factor);
                time[cell][job] = normal[i][job] * factor;
                growth[cell][job] = 1 + machine.wear.at(instance.freeTasks[job]) * factor;
                leastGrowth[cell] = Math.min(leastGrowth[cell], growth[cell][job]);
                leastFactor[cell] = Math.min(leastFactor[cell], least);
            }
        }
    }

    private double[] leastFactors(Machine machine, int job) {
        if (machine.readsOnly(Input.POSITION, Input.JOB)) {
            return machine.positionFactors(job, instance.jobCount);
        }
        double[] factors = new double[instance.jobCount];
        ReachableHistories reach = new ReachableHistories(machine);
        for (int position = 0; position < factors.length; position++, reach.advance()) {
            factors[position] = machine.factorRange(reach.here(), job).low();
        }
        return factors;
    }

    int cell(int position, int machine) {
        return position * machines + machine;
    }

    double mostGrowth(int machine) {
        return IntStream.range(0, jobs)
                .mapToObj(position -> growth[cell(position, machine)])
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(1);
    }

    private double charge(double cost, int job, double end) {
        return peak ? Math.max(cost, end - goal.due(job)) : cost + goal.cost(job, end);
    }

    /** A label is the machines' free times and then the cost. Appends the job; {@code into} may be {@code from}. */
    void append(double[] from, int position, int job, double[] into) {
        double end = release[job];
        for (int i = 0, cell = cell(position, 0); i < machines; i++, cell++) {
            end = (end > from[i] ? end : from[i]) * growth[cell][job] + time[cell][job];
            into[i] = end;
        }
        into[machines] = charge(from[machines], instance.freeTasks[job], end);
    }

    /** Whether the job, which this label ends with, misses its deadline. */
    boolean isLate(double[] label, int job) {
        return instance.deadlines.isMissed(instance.freeTasks[job], label[machines - 1]);
    }

    /** Whether some job that is not in the set has a deadline. */
    boolean leavesDeadline(long set) {
        for (int job = 0; job < jobs && instance.deadlines.any(); job++) {
            if ((set >> job & 1) == 0 && instance.deadlines.has(instance.freeTasks[job])) {
                return true;
            }
        }
        return false;
    }

    /** False where, after this label of the set, the jobs with the earliest deadlines have too much work on some machine. */
    boolean mayKeepDeadlines(double[] labels, int at, long set) {
        for (int i = 0; i < machines; i++) {
            double end = labels[at + i];
            double tail = Double.POSITIVE_INFINITY;
            for (int job : byDeadline) {
                if ((set >> job & 1) == 0) {
                    end += normal[i][job] * leastFactor[cell(jobs - 1, i)];
                    tail = Math.min(tail, leastTail[i][job]);
                    if (end + tail > instance.deadlines.outerLimit(instance.freeTasks[job])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    double[] root() {
        double[] label = Arrays.copyOf(opening, machines + 1);
        label[machines] = openingCost;
        return label;
    }

    /** The objective for a cost. */
    double value(double cost) {
        return peak ? goal.peaks(cost, cost) : cost;
    }

    /** The cost from which on the objective is at least this. A tardiness of 0 is met by the run's own bound. */
    double cost(double value) {
        if (!peak) {
            return value;
        }
        return value / (value >= 0 ? goal.peaks(1, 1) : Math.max(goal.parts.maxLateness, Double.MIN_NORMAL));
    }

    int[][] schedule(int[] order) {
        return instance.afterFixed(Arrays.stream(order, 0, jobs)
                .map(job -> instance.freeTasks[job])
                .toArray());
    }
}
