package dev.knack.internal.solve.search;

import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Measure;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The temperature at which a problem's schedules are about to freeze, from the gap between ends and the objective's slopes. */
final class Temperature {
    /** In gaps between ends: a peak moves by whole operations, and a sum by many small changes at once. */
    private static final double PEAK = 0.015;

    private static final double SUM = 0.25;
    /** In jobs. */
    private static final double TARDY_JOB = 0.06;

    private Temperature() {}

    static double freezing(Instance instance, int[][] schedule) {
        Goal goal = instance.goal;
        double[] busy = {0};
        double[] ends = Evaluator.completions(
                instance, schedule, (job, machine, setup, start, end) -> busy[0] += setup + end - start);
        double gap = busy[0] / ((double) instance.jobCount * instance.route(0).length);
        double slope = IntStream.range(0, ends.length)
                .mapToDouble(job -> goal.slope(job, Math.max(ends[job], Math.nextUp(goal.due(job)))))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        int perLine = Math.max(1, instance.jobCount / instance.lineCount);
        double spread = goal.gapPrice(perLine / 2 + 1, perLine) / perLine;
        // Without idle time to trade, one machine's landscape is smoother than a flow shop's.
        double ruggedness = instance.route(0).length > 1 ? 1 : 0.3;
        return gap * ruggedness * (PEAK * goal.peaks(1, 1) + SUM * (slope + spread))
                + TARDY_JOB * goal.share(Measure.TARDY_JOBS);
    }

    /** How much worse the next move may be. */
    static double allowance(double temperature, SplittableRandom random) {
        return -temperature * Math.log(1 - random.nextDouble());
    }
}
