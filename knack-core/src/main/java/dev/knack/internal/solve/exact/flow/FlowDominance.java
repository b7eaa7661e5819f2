package dev.knack.internal.solve.exact.flow;

import dev.knack.internal.lanes.ColumnLanes;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Drops orders of one set of jobs that another dominates. A delay on machine i reaches the k-th later job through one
 * operation on each machine from i on, and k - 1 more; so an order wins if it is cheaper by as much as that can cost. An
 * order is dropped only for one that stays, so ties need no care.
 */
final class FlowDominance {
    /** Stands for infinity where that could be multiplied by 0. */
    private static final double UNLIMITED = 1e200;

    private final FlowModel model;
    private final ColumnLanes lanes;
    private final int machines;
    /** By machine: the most that a delay there can grow on its way through one job. */
    private final double[] reach;

    private final double mostGrowth;
    private final int[] lightestFirst;
    private final double[] scaled;
    /** The orders kept, in blocks with a lane for each. */
    private double[] blocks = {};

    FlowDominance(FlowModel model, ColumnLanes lanes) {
        this.model = model;
        this.lanes = lanes;
        machines = model.machines;
        reach = IntStream.range(0, machines).mapToDouble(model::mostGrowth).toArray();
        mostGrowth = Arrays.stream(reach).max().orElseThrow();
        for (int i = machines - 2; i >= 0; i--) {
            reach[i] *= reach[i + 1];
        }
        lightestFirst = Orders.by(model.jobs, job -> model.rate[job] + model.tardyRate[job]);
        scaled = new double[machines + 1];
    }

    /** The labels that stay, the most promising first. */
    int[] survivors(double[] labels, int count, long set) {
        double mostPerDelay = 0;
        double leastPerDelay = 0;
        double growth = 1;
        for (int job : lightestFirst) {
            if ((set >> job & 1) == 0) {
                mostPerDelay += growth * (model.rate[job] + model.tardyRate[job]);
                // A head start on every machine reaches every later job in full, unless it waits for its release.
                leastPerDelay += model.instance.has(Feature.RELEASES) ? 0 : model.rate[job] / reach[0];
                growth *= mostGrowth;
            }
        }
        double perLead = model.peak || model.leavesDeadline(set) ? 0 : Math.min(UNLIMITED, 1 / mostPerDelay);
        double perLag = Math.min(UNLIMITED, 1 / leastPerDelay);
        int[] order = byPromise(labels, count, Math.max(leastPerDelay, 1e-6 * (1 + mostPerDelay)) / machines);
        int width = machines + 1;
        if (blocks.length < ColumnLanes.padded(count) * width) {
            blocks = new double[2 * ColumnLanes.padded(count) * width];
        }
        int kept = 0;
        for (int k : order) {
            for (int i = 0; i < machines; i++) {
                scaled[i] = labels[k * width + i] * reach[i];
            }
            scaled[machines] = labels[k * width + machines];
            if (!lanes.dominated(blocks, kept, scaled, perLead, perLag)) {
                store(kept);
                order[kept++] = k;
            }
        }
        return Arrays.copyOf(order, kept);
    }

    private int[] byPromise(double[] labels, int count, double perTime) {
        return Orders.by(count, k -> {
            int at = k * (machines + 1);
            double times = 0;
            for (int i = 0; i < machines; i++) {
                times += labels[at + i];
            }
            return labels[at + machines] + perTime * times;
        });
    }

    /** A block's first label also fills its spare lanes. */
    private void store(int index) {
        int lane = index % ColumnLanes.WIDEST;
        for (int i = 0, at = (index - lane) * scaled.length; i < scaled.length; i++, at += ColumnLanes.WIDEST) {
            Arrays.fill(blocks, at + lane, lane == 0 ? at + ColumnLanes.WIDEST : at + lane + 1, scaled[i]);
        }
    }
}
