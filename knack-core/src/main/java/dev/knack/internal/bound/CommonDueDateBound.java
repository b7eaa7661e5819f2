package dev.knack.internal.bound;

import dev.knack.internal.objective.WindowPrices;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds {@code common-due-date} on m parallel machines. Time worked before the date counts for the earliness of each job before it on its machine, and
 * for the date itself, which is at least an m-th of all that time. Time worked after the date counts for the tardiness of its job and of each later one.
 * So each machine has one place of each weight, and at best the longest jobs take the lightest places. A job that spans the date takes its lighter place. Under
 * {@code due-window}, time within the window counts for an m-th of its length.
 */
public final class CommonDueDateBound {
    private static final Scope SCOPE = Scope.EFFECTS
            .and(Scope.SETUPS)
            .and(
                    Feature.PARALLEL,
                    Feature.SKIPS,
                    Feature.FIXED,
                    Feature.RELEASES,
                    Feature.UNDATED,
                    Feature.DEADLINES,
                    Feature.DOWNTIME,
                    Feature.PAST,
                    Feature.BY_RUN);

    private CommonDueDateBound() {}

    /** That part of the objective is at least this; 0 in other shops. */
    public static double onParallelMachines(Instance instance, Relaxation relaxation) {
        if (!instance.parallel || !SCOPE.covers(instance)) {
            return 0;
        }

        double[] times = Arrays.stream(instance.freeTasks)
                .mapToDouble(job -> IntStream.of(instance.linesOf(job))
                        .mapToDouble(line -> relaxation.leastTime(line, job))
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        return instance.goal.parts.windows.stream()
                .mapToDouble(prices -> placed(times, prices, instance))
                .sum();
    }

    private static double placed(double[] times, WindowPrices prices, Instance instance) {
        int machines = instance.lineCount;
        double sum = 0;
        for (int k = times.length - 1, early = 0, tardy = 0; k >= 0; k--) {
            double before =
                    prices.due() * instance.jobCount / machines + prices.early() * Math.floorDiv(early, machines);
            double after = prices.tardy() * (1 + Math.floorDiv(tardy, machines));
            sum += times[k] * Math.min(Math.min(before, after), prices.length() * instance.jobCount / machines);
            early += before < after ? 1 : 0;
            tardy += before < after ? 0 : 1;
        }
        return sum;
    }
}
