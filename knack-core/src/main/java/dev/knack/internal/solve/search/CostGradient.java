package dev.knack.internal.solve.search;

import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How the cost of a line's jobs from each position on responds to the machines' free times and time worked before it, along
 * today's critical paths. It lets a trial end soon after its changes. Where the factors follow the set of jobs done and the
 * objective is convex, the estimate is a lower bound; elsewhere it is a guess.
 */
final class CostGradient {
    /** An effect that starts afresh carries a change far beyond the free times, so there the estimate would not even be a good guess. */
    static final Scope SCOPE =
            Scope.LINE_DATA.and(Scope.EFFECTS).and(Scope.SETUPS).and(Feature.FLOW, Feature.PARALLEL);

    /** Where the estimate is a bound, or so near to one that a trial which it ends need never be run in full. */
    static final Scope BOUNDS = Scope.SET_EFFECTS
            .and(Scope.SETUPS)
            .and(
                    Feature.FLOW,
                    Feature.PARALLEL,
                    Feature.SKIPS,
                    Feature.FIXED,
                    Feature.RELEASES,
                    Feature.UNDATED,
                    Feature.WAITS,
                    Feature.PAST,
                    Feature.DETERIORATION,
                    Feature.NEGATIVE_DETERIORATION);

    private final Instance instance;
    private final Stepper stepper;
    private final int stages;
    /** By position, then stage: the state before the position, and the responses to it. */
    private final double[] free;

    private final double[] worked;
    private final double[] perFree;
    private final double[] perWorked;
    /** By position, then stage: 1 where the job waited for the machine, and its time's response to its start. */
    private final double[] waited;

    private final double[] wear;
    private final double[] setupPerWorked;
    private int validFrom = Integer.MAX_VALUE;

    CostGradient(Instance instance, Stepper stepper, int capacity) {
        this.instance = instance;
        this.stepper = stepper;
        stages = stepper.route.length;
        free = new double[(capacity + 1) * stages];
        worked = free.clone();
        perFree = free.clone();
        perWorked = free.clone();
        waited = free.clone();
        wear = free.clone();
        setupPerWorked = free.clone();
        double[] opening = stepper.opening();
        for (int stage = 0; stage < stages; stage++) {
            worked[stage] = opening[stepper.offsets[stage] + Experience.ACTUAL];
        }
    }

    /** Runs the job as the line's own at this position, and takes notes. */
    double run(double[] state, int job, int position) {
        validFrom = Integer.MAX_VALUE;
        double time = instance.release[job];
        for (int stage = 0, cell = position * stages; stage < stages; stage++, cell++) {
            Machine machine = stepper.route[stage];
            int at = stepper.offsets[stage];
            if (machine.load.has(job)) {
                double ready = time;
                time = stepper.operate(state, stage, job, ready);
                waited[cell] = free[cell] + stepper.setup >= ready ? 1 : 0;
                wear[cell] = machine.wear.at(job) * stepper.factor;
                setupPerWorked[cell] =
                        worked[cell] > 0 ? machine.setupPower.at(job) * stepper.pastSetup / worked[cell] : 0;
            }
            free[cell + stages] = state[at + Machine.FREE];
            worked[cell + stages] = state[at + Experience.ACTUAL];
        }
        return time;
    }

    /** Works out the responses back to this position, given each job's slope. */
    void prepare(int position, int[] jobs, int length, IntToDoubleFunction slopeAt) {
        if (validFrom > length) {
            validFrom = length;
            Arrays.fill(perFree, length * stages, (length + 1) * stages, 0);
            Arrays.fill(perWorked, length * stages, (length + 1) * stages, 0);
        }
        while (validFrom > position) {
            int q = --validFrom;
            double carried = slopeAt.applyAsDouble(q);
            for (int stage = stages - 1, cell = q * stages + stage; stage >= 0; stage--, cell--) {
                perFree[cell] = perFree[cell + stages];
                perWorked[cell] = perWorked[cell + stages];
                if (stepper.route[stage].load.has(jobs[q])) {
                    double perEnd = carried + perFree[cell];
                    double perStart = perEnd + (perEnd + perWorked[cell]) * wear[cell];
                    perFree[cell] = perStart * waited[cell];
                    perWorked[cell] += perFree[cell] * setupPerWorked[cell];
                    carried = perStart - perFree[cell];
                }
            }
        }
    }

    /** The change in the cost from this position on, if the state before it were this one. */
    double change(double[] state, int position) {
        double change = 0;
        for (int stage = 0, cell = position * stages; stage < stages; stage++, cell++) {
            int at = stepper.offsets[stage];
            change += perFree[cell] * (state[at + Machine.FREE] - free[cell])
                    + perWorked[cell] * (state[at + Experience.ACTUAL] - worked[cell]);
        }
        return change;
    }

    boolean isNowhereEarlier(double[] state, int position) {
        for (int stage = 0; stage < stages; stage++) {
            if (state[stepper.offsets[stage] + Machine.FREE] < free[position * stages + stage] * (1 - 1e-12)) {
                return false;
            }
        }
        return true;
    }
}
