package dev.knack.internal.shape;

import dev.knack.internal.effect.Input;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import java.util.stream.IntStream;

/**
 * Pairs of free jobs whose order some optimal schedule respects: twins, in any shop with one line; and on one machine
 * under position learning, a job that is no longer, no lighter, and no later in its due date and deadline than another (docs/theory.md).
 */
public final class Precedence {
    private static final Scope FOR_TWINS = Scope.EFFECTS.and(
            Feature.FLOW,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.CHANGEOVERS,
            Feature.PAST_SETUPS);
    private static final Scope FOR_EXCHANGE =
            Scope.of(Feature.FIXED, Feature.DEADLINES, Feature.BY_POSITION, Feature.PAST_SETUPS, Feature.DETERIORATION);

    private Precedence() {}

    /** For each free job, the free jobs that go before it, as bits. */
    public static long[] of(Instance instance) {
        int[] jobs = instance.freeTasks;
        long[] before = new long[jobs.length];
        boolean exchange = exchangeHolds(instance);
        for (int a = 0; a < jobs.length && FOR_TWINS.covers(instance); a++) {
            for (int b = 0; b < jobs.length; b++) {
                boolean first = exchange
                        ? noWorseFirst(instance, jobs[a], jobs[b])
                                && (a < b || !noWorseFirst(instance, jobs[b], jobs[a]))
                        : a < b && twins(instance, jobs[a], jobs[b]);
                before[b] |= first ? 1L << a : 0;
            }
        }
        return before;
    }

    private static boolean exchangeHolds(Instance instance) {
        Machine machine = instance.machines[0];
        if (!FOR_EXCHANGE.covers(instance)
                || !instance.goal.isRegular()
                || instance.goal.chargesTardyJobs()
                || machine.setupsDifferByJob()
                || machine.wear.varies()) {
            return false;
        }
        double[] factors = machine.positionFactors(0, instance.jobCount);
        return IntStream.range(1, factors.length).allMatch(k -> factors[k] <= factors[k - 1]);
    }

    private static boolean noWorseFirst(Instance instance, int a, int b) {
        Goal goal = instance.goal;
        double[] times = instance.machines[0].load.times;
        return times[a] <= times[b]
                && instance.deadlines.date(a) <= instance.deadlines.date(b)
                && goal.due(a) <= goal.due(b)
                && goal.rate(a) >= goal.rate(b)
                && goal.tardyRate(a) >= goal.tardyRate(b);
    }

    private static boolean twins(Instance instance, int a, int b) {
        Goal goal = instance.goal;
        return instance.all(machine -> Double.compare(machine.load.times[a], machine.load.times[b]) == 0
                        && !machine.reads(Input.JOB)
                        && !machine.wear.varies()
                        && !machine.setupsDifferByJob())
                && instance.release[a] == instance.release[b]
                && instance.changeovers.family[a] == instance.changeovers.family[b]
                && instance.deadlines.date(a) == instance.deadlines.date(b)
                && goal.due(a) == goal.due(b)
                && goal.rate(a) == goal.rate(b)
                && goal.tardyRate(a) == goal.tardyRate(b)
                && goal.tardyCharge(a) == goal.tardyCharge(b);
    }
}
