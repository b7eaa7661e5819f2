package dev.knack.internal.solve.exact.general;

import dev.knack.internal.bound.PartialSchedule;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;

/**
 * Bounds {@code tadc} and {@code common-due-date} along one path of the tree. Where jobs end in their order on one line,
 * each gap between ends has a known price. Elsewhere the pairs placed so far bound {@code tadc}.
 */
final class DispersionBound {
    private static final Scope ENDS_IN_ORDER = Scope.EFFECTS
            .and(Scope.SETUPS)
            .and(
                    Feature.FLOW,
                    Feature.FIXED,
                    Feature.RELEASES,
                    Feature.UNDATED,
                    Feature.DEADLINES,
                    Feature.DOWNTIME,
                    Feature.PAST);

    private final Instance instance;
    private final Relaxation relaxation;
    private final Goal goal;
    private final boolean byGaps;
    private final double[][] fixedEnds;
    /** The ends along the path; by depth, how many there are and where the open line's begin. */
    private final double[] ends;

    private final int[] count;
    private final int[] lineStart;
    private final double[] cost;
    private final double[] times;
    private final double[] prices;

    DispersionBound(Instance instance, Relaxation relaxation, int depths) {
        this.instance = instance;
        this.relaxation = relaxation;
        goal = instance.goal;
        byGaps = ENDS_IN_ORDER.covers(instance);
        ends = new double[instance.jobCount];
        times = new double[instance.freeTasks.length];
        prices = new double[times.length];
        count = new int[depths];
        lineStart = new int[depths];
        cost = new double[depths];
        fixedEnds = new double[instance.lineCount][];
        Arrays.setAll(fixedEnds, line -> {
            Stepper stepper = new Stepper(instance, line);
            double[] state = stepper.opening();
            return Arrays.stream(instance.fixed[line])
                    .mapToDouble(job -> stepper.run(state, job))
                    .toArray();
        });
        Arrays.stream(fixedEnds[0]).forEach(end -> add(0, end));
    }

    void append(int depth, double end) {
        count[depth + 1] = count[depth];
        lineStart[depth + 1] = lineStart[depth];
        cost[depth + 1] = cost[depth];
        add(depth + 1, end);
    }

    void openLine(int depth, int line) {
        count[depth + 1] = count[depth];
        lineStart[depth + 1] = count[depth];
        cost[depth + 1] = cost[depth];
        Arrays.stream(fixedEnds[line]).forEach(end -> add(depth + 1, end));
    }

    private void add(int depth, double end) {
        if (goal.isRegular()) {
            return;
        }
        int before = count[depth]++;
        ends[before] = end;
        if (byGaps) {
            cost[depth] += goal.gapPrice(before + 1, ends.length) * (end - (before == 0 ? 0 : ends[before - 1]));
        } else {
            for (int k = lineStart[depth]; k < before; k++) {
                cost[depth] += goal.parts.differences * Math.abs(end - ends[k]);
            }
        }
    }

    double soFar(int depth) {
        return cost[depth];
    }

    /** A gap is at least the job's time on the last machine, and at best the longest times meet the lowest prices. */
    double bound(int depth, PartialSchedule partial) {
        if (goal.isRegular() || !byGaps) {
            return cost[depth];
        }
        int left = 0;
        for (int job : instance.freeTasks) {
            if (partial.left[job]) {
                times[left] = relaxation.leastTime(instance.machines.length - 1, job);
                prices[left] = goal.gapPrice(ends.length - left, ends.length);
                left++;
            }
        }
        Arrays.sort(times, 0, left);
        Arrays.sort(prices, 0, left);
        double sum = cost[depth];
        for (int k = 0; k < left; k++) {
            sum += times[k] * prices[left - 1 - k];
        }
        return sum;
    }
}
