package dev.knack.internal.solve.exact.general;

import dev.knack.internal.bound.PartialSchedule;
import dev.knack.internal.effect.Input;
import dev.knack.internal.shape.Monotonicity;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;

/**
 * Compares two partial schedules of the same jobs under any model that {@link #applies}. A label is the cost so far, the
 * two peaks, the open line, and for each of its machines the free time, the time worked and the last family. Parts that
 * do not matter in this problem are 0. One for each thread.
 */
final class GeneralDominance implements LabelStore.Dominance {

    /** One machine that never idles, and whose jobs are complete when they end. */
    private static final Scope FOR_SPREAD = Scope.SET_EFFECTS
            .and(Scope.SETUPS)
            .and(Feature.FIXED, Feature.UNDATED, Feature.DEADLINES, Feature.PAST, Feature.DETERIORATION);

    private static final Scope FOR_CREDITS = Scope.SET_EFFECTS
            .and(Scope.SETUPS)
            .and(
                    Feature.FLOW,
                    Feature.SKIPS,
                    Feature.FIXED,
                    Feature.UNDATED,
                    Feature.DEADLINES,
                    Feature.WAITS,
                    Feature.PAST);
    private static final Scope FOR_TRADES = FOR_CREDITS.and(Feature.PARALLEL, Feature.RELEASES);
    private static final int MACHINES = 4;
    private static final int PER_MACHINE = 3;

    private final Instance instance;
    private final Goal goal;
    private final int width;
    /** Whether a delay passes to later jobs at most one for one, and costs at a bounded rate. */
    private final boolean trades;
    /** Whether a head start on all machines passes to all later jobs in full. */
    private final boolean credits;

    private double mostPerDelay;
    private double leastPerDelay;

    GeneralDominance(Instance instance) {
        this.instance = instance;
        goal = instance.goal;
        width = width(instance);
        trades = goal.isRegular() && goal.hasLinearCosts() && FOR_TRADES.covers(instance);
        credits = trades && FOR_CREDITS.covers(instance);
    }

    static int width(Instance instance) {
        return MACHINES + PER_MACHINE * instance.route(0).length;
    }

    /** Whether being earlier is never worse. A spread of the
     * ends qualifies only on one machine that never waits, where it is a sum over gaps that can only grow with the start.
     */
    static boolean applies(Instance instance) {
        return instance.goal.isRegular() ? Monotonicity.holds(instance) : FOR_SPREAD.covers(instance);
    }

    /** Writes the label, and prepares for comparing labels of this set of jobs. */
    void describe(PartialSchedule partial, Stepper stepper, double spread, double[] label) {
        label[0] = partial.sum + spread;
        label[1] = goal.parts.makespan > 0 ? partial.latestEnd : 0;
        label[2] = Math.max(-Double.MAX_VALUE, goal.latenessPeak(partial.largestLateness));
        label[3] = partial.line;
        for (int stage = 0; stage < stepper.route.length; stage++) {
            int from = stepper.offsets[stage];
            int at = MACHINES + PER_MACHINE * stage;
            label[at] = partial.state[from + Machine.FREE];
            label[at + 1] = stepper.route[stage].hasPastSetups() || stepper.route[stage].reads(Input.ACTUAL)
                    ? partial.state[from + Experience.ACTUAL]
                    : 0;
            label[at + 2] = partial.state[from + Machine.FAMILY];
        }
        mostPerDelay = goal.peaks(1, 1);
        leastPerDelay = 0;
        for (int job : instance.freeTasks) {
            if (partial.left[job]) {
                // No saving makes up for a delay that may miss a deadline.
                mostPerDelay +=
                        instance.deadlines.has(job) ? Double.POSITIVE_INFINITY : goal.rate(job) + goal.tardyRate(job);
                leastPerDelay += credits ? goal.rate(job) : 0;
            }
        }
    }

    @Override
    public boolean dominates(double[] a, int atA, double[] b, int atB) {
        if (a[atA + 1] > b[atB + 1] || a[atA + 2] > b[atB + 2] || a[atA + 3] != b[atB + 3]) {
            return false;
        }
        double delay = Double.NEGATIVE_INFINITY;
        for (int k = MACHINES; k < width; k += PER_MACHINE) {
            if (a[atA + k + 1] > b[atB + k + 1] || a[atA + k + 2] != b[atB + k + 2]) {
                return false;
            }
            delay = Math.max(delay, a[atA + k] - b[atB + k]);
        }
        if (delay <= 0 && a[atA] <= b[atB]) {
            return true;
        }
        // A trade must gain beyond rounding, or two labels could each rule out the other.
        double margin = 1e-12 * (Math.abs(a[atA]) + Math.abs(b[atB]));
        return trades && a[atA] + delay * (delay > 0 ? mostPerDelay : leastPerDelay) + margin < b[atB];
    }
}
