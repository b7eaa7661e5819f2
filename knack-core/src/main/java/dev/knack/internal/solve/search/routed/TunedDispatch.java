package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.DispatchRule;
import dev.knack.internal.timing.Dispatcher;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.EvenMaintenance;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits a {@link DispatchRule} to the problem by a small evolution strategy. On thousands of operations that gains more than moving
 * them one by one does in the same time.
 */
final class TunedDispatch {
    private static final String NAME = "search";
    private static final int MOST_ROUNDS = 2_000;

    /** The genes: logarithms of the rule's prices and of the weights in its key, and the urgency in eighths of the span. */
    private static final int SETUP = 0;

    private static final int TIME = 1;
    private static final int URGENCY = 2;
    private static final int THRIFT = 3;
    private static final int WORK_LEFT = 4;
    private static final int JOB_SIZE = 5;

    /** With deadlines: a factor on the other dates, and how far ahead of its deadline a job is wanted, in eighths of the span. */
    private static final int STRETCH = 6;

    private static final int LEAD = 7;

    private final Run run;
    private final Instance instance;
    private final Goal goal;
    private final Network network;
    private final LookupTables[] shortcuts;

    /** By task: the least work on the longest path from its start on, and the earliest due date and deadline that wait for it. */
    private final double[] workLeft;

    private final double[] needed;
    private final double[] latest;

    /** By job: its least work over its weight, scaled so that the mean is that of the work. */
    private final double[] size;

    /** The mean work of a line, which is the scale of a plan. */
    private final double span;

    TunedDispatch(Run run, Network network, LookupTables[] shortcuts) {
        this.shortcuts = shortcuts;
        this.run = run;
        this.network = network;
        instance = run.instance;
        workLeft = new double[network.count];
        needed = new double[network.count];
        latest = new double[network.count];
        size = new double[instance.jobCount];
        goal = instance.goal.plain;
        for (int task = 0; task < network.count; task++) {
            workLeft[task] = Arrays.stream(network.times[task]).min().orElseThrow();
            size[network.tasks.job(task)] += workLeft[task];
        }
        span = Arrays.stream(size).sum() / instance.lineCount;
        double[] work = size.clone();
        double meanRate = IntStream.range(0, size.length)
                .mapToDouble(job -> goal.rate(job) + goal.tardyRate(job))
                .average()
                .orElseThrow();
        Arrays.setAll(
                size,
                job -> meanRate == 0
                        ? size[job]
                        : size[job] / Math.max(1e-3, (goal.rate(job) + goal.tardyRate(job)) / meanRate));
        double[] dates = dates(work);
        int[] order = network.tasks.inOrder();
        for (int k = order.length - 1; k >= 0; k--) {
            int task = order[k];
            double after = 0;
            needed[task] = dates[network.tasks.job(task)];
            latest[task] = instance.goal.priced.date(network.tasks.job(task));
            for (int later : network.tasks.after(task)) {
                after = Math.max(after, workLeft[later]);
                needed[task] = Math.min(needed[task], needed[later]);
                latest[task] = Math.min(latest[task], latest[later]);
            }
            workLeft[task] += after;
        }
    }

    /**
     * By job, its due date. One without comes after the others. Where no job has one but some have deadlines, each gets the time at which it would
     * be done in the order of the sizes, so that the two can be compared.
     */
    private double[] dates(double[] work) {
        double[] dates = IntStream.range(0, size.length).mapToDouble(goal::due).toArray();
        if (instance.goal.priced.any() && !goal.isDated()) {
            double done = 0;
            for (int job : Orders.by(size.length, any -> size[any])) {
                done += work[job] / instance.lineCount;
                dates[job] = done;
            }
        }
        double last = Math.max(
                span, Arrays.stream(dates).filter(Double::isFinite).max().orElse(0));
        return Arrays.stream(dates).map(date -> Math.min(date, last)).toArray();
    }

    void improve(Budget budget) {
        SplittableRandom random = new SplittableRandom(run.seed);
        double[] best = Arrays.copyOf(
                new double[] {2, 0, 0, 0.5, 0.5, goal.hasPeaks() ? -3 : 0, 0, -1},
                instance.goal.priced.any() ? LEAD + 1 : STRETCH);
        double bestValue = Double.POSITIVE_INFINITY;
        int[][] begun = Stops.without(run.best());
        // The rule's schedules get maintenance at even intervals where that has paid so far.
        double interval = Arrays.deepEquals(begun, run.best())
                ? Double.NaN
                : EvenMaintenance.bestInterval(instance, begun, run::over);
        double iterationsPerRound = network.count / 100.0;
        for (int round = 0; round < MOST_ROUNDS && !budget.spent(round * iterationsPerRound) && !run.over(); round++) {
            double[][] trials = new double[run.threads][];
            for (int k = 0; k < trials.length; k++) {
                double step = round + k == 0 ? 0 : 0.2 * Math.pow(12, random.nextDouble());
                trials[k] = Arrays.stream(best)
                        .map(value -> random.nextInt(3) > 0
                                ? value
                                : Math.max(-6, Math.min(9, value + step * random.nextGaussian())))
                        .toArray();
            }
            Timetable[] schedules = new Timetable[trials.length];
            double[] values = new double[trials.length];
            run.inParallel(k -> {
                Timetable table = new Dispatcher(instance, shortcuts).schedule(instance.fixed, rule(trials[k]));
                schedules[k] = Double.isNaN(interval)
                        ? table
                        : Evaluator.timed(
                                instance, EvenMaintenance.at(instance, table.lines(), interval), Evaluator.NOBODY);
                values[k] = schedules[k].measures().objective();
            });
            int winner = Orders.by(values.length, k -> values[k])[0];
            if (values[winner] <= bestValue) {
                best = trials[winner];
                bestValue = values[winner];
            }
            if (values[winner] < run.bestValue()) {
                run.offer(schedules[winner].decisions(), NAME);
            }
            run.evaluations.add(trials.length);
        }
    }

    private DispatchRule rule(double[] genes) {
        boolean dated = goal.isDated() || genes.length > STRETCH;
        double perWorkLeft = Math.exp(genes[WORK_LEFT]) * (dated || goal.hasPeaks() ? 1 : -1);
        double perSize = Math.exp(genes[JOB_SIZE]);
        double stretch = genes.length > STRETCH ? Math.exp(genes[STRETCH] / 2) : 1;
        double lead = genes.length > STRETCH ? Math.exp(genes[LEAD]) * span / 8 : 0;
        return new DispatchRule(
                task -> Math.min(stretch * needed[task] + perSize * size[network.tasks.job(task)], latest[task] - lead)
                        - perWorkLeft * workLeft[task],
                Math.exp(genes[SETUP]),
                Math.exp(genes[TIME]),
                dated ? (genes[URGENCY] - 2) * span / 8 : Double.NEGATIVE_INFINITY,
                Math.exp(genes[THRIFT]));
    }
}
