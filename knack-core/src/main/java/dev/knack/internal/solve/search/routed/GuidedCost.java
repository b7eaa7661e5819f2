package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;
import dev.knack.model.Measure;
import java.util.stream.IntStream;

/** A schedule's objective from when its tasks are done, and the cost that guides a walk. One for each thread. */
final class GuidedCost {
    /** Most moves leave a peak as it is; a little weight on the lines' mean end gives them a direction. */
    static final double TIE_BREAK = 0.5;

    /** Of the schedule judged last: its objective, and the jobs that make its peaks. */
    double objective;

    int latestJob;
    int tardiestJob;

    private final Instance instance;
    private final Tasks tasks;
    private final Goal goal;

    /** The jobs whose completions can count. */
    private final int[] counted;

    private final double[] ends;

    GuidedCost(Network network) {
        instance = network.instance;
        tasks = network.tasks;
        goal = instance.goal;
        counted = IntStream.range(0, instance.jobCount)
                .filter(job -> !goal.isOnly(Measure.MAKESPAN) || tasks.after(tasks.last(job)).length == 0)
                .toArray();
        ends = new double[goal.isRegular() ? 0 : instance.jobCount];
    }

    double of(Timetable table, double[] lineEnds) {
        return of(table.done, table.lineOf, table.setups(), lineEnds);
    }

    /** The first two arrays go by task. */
    double of(double[] done, int[] lineOf, double setups, double[] lineEnds) {
        double sum = goal.setupRate * setups;
        double latest = Double.NEGATIVE_INFINITY;
        double lateness = Double.NEGATIVE_INFINITY;
        for (int job : counted) {
            double end = done[tasks.finisher(job, done)];
            sum += goal.cost(job, end);
            if (end > latest) {
                latest = end;
                latestJob = job;
            }
            if (end - goal.due(job) > lateness) {
                lateness = end - goal.due(job);
                tardiestJob = job;
            }
        }
        objective = goal.isCustom()
                ? Measures.customCost(instance, completions(done))
                : sum + goal.peaks(latest, lateness) + spread(done, lineOf);
        double all = 0;
        for (int line = 0; line < lineEnds.length && goal.hasPeaks(); line++) {
            all += lineEnds[line];
        }
        return objective + TIE_BREAK * goal.peaks(1, 1) * all / lineEnds.length;
    }

    private double[] completions(double[] done) {
        for (int job = 0; job < ends.length; job++) {
            ends[job] = done[tasks.finisher(job, done)];
        }
        return ends;
    }

    private double spread(double[] done, int[] lineOf) {
        if (goal.isRegular()) {
            return 0;
        }
        double spread = goal.commonSpread(completions(done));
        if (!instance.parallel) {
            return spread + goal.lineSpread(ends, ends.length);
        }
        for (int line = 0; line < instance.lineCount && goal.parts.differences > 0; line++) {
            int count = 0;
            for (int task = 0; task < ends.length; task++) {
                if (lineOf[task] == line) {
                    ends[count++] = done[task];
                }
            }
            spread += goal.lineSpread(ends, count);
        }
        return spread;
    }
}
