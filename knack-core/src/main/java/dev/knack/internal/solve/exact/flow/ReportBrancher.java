package dev.knack.internal.solve.exact.flow;

import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.tree.Brancher;
import dev.knack.internal.solve.exact.tree.Children;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Orders;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The branch and bound of Lee and Chung's 2011 report, for total tardiness under learning or deterioration: depth first,
 * with its dominance on the last two jobs and its machine bound. It is here to be compared with.
 */
public final class ReportBrancher implements Brancher {
    private static final String NAME = "branch-and-bound";

    private final Run run;
    private final FlowModel model;
    private final int machines;
    private final double[][] labels;
    private final long[] placed;
    private final int[] order;
    private final int[] byDue;
    /** By the number of jobs left: K, the most that a unit of delay can add to their tardiness. */
    private final double[] perDelay;
    /** By cell, then job: the time from the start there to the job's last end is at least start * growth + this. */
    private final double[][] toEnd;

    private final double[] growthToEnd;
    private final double[] swapped;
    private final double[] ends;

    ReportBrancher(Run run, FlowModel model) {
        this.run = run;
        this.model = model;
        machines = model.machines;
        labels = Stream.generate(model::root).limit(model.jobs + 1L).toArray(double[][]::new);
        placed = new long[model.jobs + 1];
        order = new int[model.jobs];
        byDue = Orders.by(model.jobs, job -> model.due[job]);
        swapped = model.root();
        ends = new double[model.jobs];
        toEnd = new double[model.time.length][model.jobs];
        growthToEnd = new double[model.time.length];
        for (int cell = toEnd.length - 1; cell >= 0; cell--) {
            boolean last = cell % machines == machines - 1;
            double later = last ? 1 : growthToEnd[cell + 1];
            growthToEnd[cell] = later * model.leastGrowth[cell];
            for (int job = 0; job < model.jobs; job++) {
                toEnd[cell][job] = later * model.time[cell][job] + (last ? 0 : toEnd[cell + 1][job]);
            }
        }
        double g = IntStream.range(0, machines).mapToDouble(model::mostGrowth).reduce(1, (a, b) -> a * b);
        perDelay = new double[model.jobs + 1];
        for (int left = 1; left <= model.jobs; left++) {
            // The series term by term, since its closed form divides by 0 where b = 0.
            perDelay[left] = g * (model.goal.parts.tardiness + perDelay[left - 1]);
        }
    }

    /** With no room for open nodes, the tree is plain depth first. */
    public static Proof tree(Run run) {
        FlowModel model = FlowModel.of(run.instance)
                .filter(fitting -> fitting.goal.isOnly(Measure.TOTAL_TARDINESS) && !run.instance.has(Feature.DEADLINES))
                .orElseThrow(
                        () -> new InvalidInputException(
                                "the method " + NAME + " is for total-tardiness in a flow shop of at most "
                                        + Tree.MOST_JOBS
                                        + " jobs, with position effects or deterioration and no setups, skips or deadlines; use auto"));
        return new Tree(run, NAME, -1, () -> new ReportBrancher(run, model));
    }

    @Override
    public void step(int depth, int job) {
        order[depth] = job;
        placed[depth + 1] = placed[depth] | 1L << job;
        model.append(labels[depth], depth, job, labels[depth + 1]);
    }

    @Override
    public void expand(int depth, Children children) {
        if (depth == model.jobs) {
            run.offer(model.schedule(order), NAME);
        }
        for (int job : byDue) {
            if ((placed[depth] >> job & 1) == 0) {
                step(depth, job);
                if (depth == 0 || !swapDominates(depth + 1)) {
                    children.add(job, bound(depth + 1));
                }
            }
        }
    }

    /** Where both orders of the last two jobs are equal in every way, the one with the lower job first stays. */
    boolean swapDominates(int depth) {
        double[] own = labels[depth];
        model.append(labels[depth - 2], depth - 2, order[depth - 1], swapped);
        model.append(swapped, depth - 1, order[depth - 2], swapped);
        double delay = 0;
        for (int i = 0; i < machines; i++) {
            delay = Math.max(delay, swapped[i] - own[i]);
        }
        double lead = own[machines] - swapped[machines];
        if (delay > 0) {
            return lead > perDelay[model.jobs - depth] * delay + 1e-12 * own[machines];
        }
        return lead >= 0 && (order[depth - 1] < order[depth - 2] || !Arrays.equals(own, swapped));
    }

    double bound(int depth) {
        long done = placed[depth];
        Arrays.fill(ends, 0);
        for (int i = 0; i < machines; i++) {
            double start = labels[depth][i];
            int position = depth;
            for (int job : model.shortestFirst[i]) {
                if ((done >> job & 1) == 0) {
                    int cell = model.cell(position, i);
                    ends[position] = Math.max(ends[position], start * growthToEnd[cell] + least(toEnd[cell], done));
                    start = start * model.leastGrowth[cell] + model.normal[i][job] * model.leastFactor[cell];
                    position++;
                }
            }
        }
        double cost = labels[depth][machines];
        int position = depth;
        for (int job : byDue) {
            cost += (done >> job & 1) == 0 ? model.tardyRate[job] * Math.max(0, ends[position++] - model.due[job]) : 0;
        }
        return cost;
    }

    private double least(double[] byJob, long done) {
        double least = Double.POSITIVE_INFINITY;
        for (long left = ~done & (1L << model.jobs) - 1; left != 0; left &= left - 1) {
            double value = byJob[Long.numberOfTrailingZeros(left)];
            least = value < least ? value : least;
        }
        return least;
    }
}
