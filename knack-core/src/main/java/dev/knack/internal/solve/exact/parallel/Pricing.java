package dev.knack.internal.solve.exact.parallel;

import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sets of jobs whose best order on one kind of machine has a low reduced cost, by dynamic programming over sets. A label is one order of a set. It
 * is dropped if another order of the set is no later, no costlier and ends in the same family, or if its {@link CompletionBound} reaches the threshold.
 */
final class Pricing {
    /** With the spare room in its arrays, and their copies while they grow. */
    static final int BYTES_PER_LABEL = 300;

    private static final int BANDS = 60;
    private static final int TOLL_ROUNDS = 25;

    /** The machine's column with no free job. */
    final Column idle;

    final CompletionBound completion;

    private final Instance instance;
    private final int line;
    private final int[] jobs;
    private final boolean byMakespan;
    private final Stepper stepper;
    private final boolean countsActual;
    private final double[] opening;
    private final double[] trial;

    /** Where a label's numbers begin, behind the state. */
    private final int extra;

    /** What is kept of a layer, to trace orders back. */
    private record Ancestry(int[] parents, byte[] lastJobs) {}

    /**
     * @param cap no job may end at this time or later
     * @param width the most labels that a layer keeps; more make the answer inexact
     * @param mostLabels it gives up once it holds more
     */
    record Request(double[] prices, double cap, double threshold, int width, long mostLabels) {}

    Pricing(Instance instance, int kind, int line, boolean byMakespan) {
        this.instance = instance;
        this.line = line;
        this.byMakespan = byMakespan;
        jobs = instance.freeTasks;
        stepper = new Stepper(instance, line);
        countsActual = instance.machines[line].hasPastSetups();
        completion = new CompletionBound(instance, line, jobs, byMakespan);
        extra = stepper.stateSize;
        opening = Arrays.copyOf(stepper.opening(), extra + LabelLayer.EXTRA);
        trial = opening.clone();
        double cost = 0;
        double latest = 0;
        for (int job : instance.fixed[line]) {
            double end = stepper.run(opening, job);
            cost += byMakespan ? 0 : instance.goal.cost(job, end);
            latest = Math.max(latest, end);
        }
        idle = new Column(kind, 0, cost, cost, latest, new byte[0]);
        opening[extra + LabelLayer.COST] = cost;
        opening[extra + LabelLayer.REDUCED] = cost;
        opening[extra + LabelLayer.LATEST] = latest;
    }

    /** Tightens the completion bound, given the least reduced cost known. */
    void tighten(double least, BooleanSupplier stop) {
        for (int round = 0; round < TOLL_ROUNDS && !stop.getAsBoolean(); round++) {
            completion.adjustTolls(opening, least - idle.cost(), Math.pow(0.1, (double) round / TOLL_ROUNDS));
        }
    }

    /** Each set below the threshold in its best order, the empty one too. Null if it was stopped, or gave up. {@code stop} is asked for each label. */
    @Nullable
    List<Column> columns(Request request, BooleanSupplier stop) {
        List<Column> found = new ArrayList<>();
        List<Ancestry> ancestries = new ArrayList<>();
        LabelLayer layer = new LabelLayer(extra, byMakespan, countsActual);
        if (idle.latestEnd() < request.cap) {
            layer.offer(opening, 0, 0, 0);
        }
        while (layer.count > 0) {
            ancestries.add(new Ancestry(layer.parents, layer.lastJobs));
            LabelLayer next = new LabelLayer(extra, byMakespan, countsActual);
            BitSet dropped = dropped(layer, request.width);
            for (int first : layer.firsts()) {
                int best = layer.bestFrom(first);
                if (layer.value(best, LabelLayer.REDUCED) < request.threshold) {
                    found.add(column(layer, best, ancestries));
                }
                for (int label = first; label >= 0; label = layer.next[label]) {
                    if (!dropped.get(label)) {
                        extend(layer, label, request, next);
                        if (stop.getAsBoolean()) {
                            return null;
                        }
                    }
                }
                if (found.size() + layer.count / 2 + next.count > request.mostLabels) {
                    return null;
                }
            }
            layer = next;
        }
        return found;
    }

    /** Labels that end at about the same time can be compared by their reduced costs, so each band of time keeps its own best. */
    private BitSet dropped(LabelLayer layer, int width) {
        BitSet dropped = new BitSet();
        int[] kept = new int[BANDS];
        for (int label : layer.count <= width
                ? new int[0]
                : Orders.by(layer.count, any -> layer.value(any, LabelLayer.REDUCED))) {
            dropped.set(
                    label,
                    kept[(int) (BANDS * completion.shareOfHorizon(layer.values[label * trial.length + Machine.FREE]))]++
                            > 2 * width / BANDS);
        }
        return dropped;
    }

    private Column column(LabelLayer layer, int label, List<Ancestry> ancestries) {
        byte[] order = new byte[ancestries.size() - 1];
        for (int length = order.length, at = label; length > 0; at = ancestries.get(length--).parents[at]) {
            order[length - 1] = ancestries.get(length).lastJobs[at];
        }
        return new Column(
                idle.kind(),
                layer.sets[label],
                layer.value(label, LabelLayer.COST),
                layer.value(label, LabelLayer.REDUCED),
                layer.value(label, LabelLayer.LATEST),
                order);
    }

    private void extend(LabelLayer layer, int label, Request request, LabelLayer next) {
        for (long left = ~layer.sets[label] & (1L << jobs.length) - 1; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            if (instance.mayRun(jobs[bit], line)) {
                System.arraycopy(layer.values, label * trial.length, trial, 0, trial.length);
                double end = stepper.run(trial, jobs[bit]);
                double cost = byMakespan ? 0 : instance.goal.cost(jobs[bit], end);
                long set = layer.sets[label] | 1L << bit;
                trial[extra + LabelLayer.COST] += cost;
                trial[extra + LabelLayer.REDUCED] += cost - request.prices[bit];
                trial[extra + LabelLayer.LATEST] = Math.max(trial[extra + LabelLayer.LATEST], end);
                if (end < request.cap
                        && !instance.deadlines.isMissed(jobs[bit], end)
                        && !(trial[extra + LabelLayer.REDUCED] + completion.after(set, trial) >= request.threshold)) {
                    next.offer(trial, set, label, bit);
                }
            }
        }
    }
}
