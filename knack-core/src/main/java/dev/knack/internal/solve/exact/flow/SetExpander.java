package dev.knack.internal.solve.exact.flow;

import dev.knack.internal.lanes.ColumnLanes;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.shape.Precedence;
import dev.knack.internal.timing.Orders;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Works out one set of jobs: gathers its orders from the layer before, drops the dominated, and bounds what may follow. */
final class SetExpander {
    /** A batch gets so many rounds of its bound, and one more for every few partial schedules in it. */
    private static final int ROUNDS = 4;

    private static final int STARTS_PER_ROUND = 8;
    private static final int ROOT_ROUNDS = 300;

    private final Run run;
    private final FlowModel model;
    private final int width;
    private final FlowDominance dominance;
    private final Batch batch;
    private final PathBound bound;
    private final @Nullable WeightedPrefixBound weighted;
    private final PathMultipliers inherited;
    private final PathMultipliers prices;
    private final long[] before;
    private final double[] label;
    private final int[] order;
    private double[] labels = {};
    private byte[] orders = {};
    private int count;

    SetExpander(Run run, FlowModel model, ColumnLanes lanes) {
        this.run = run;
        this.model = model;
        width = model.machines + 1;
        dominance = new FlowDominance(model, lanes);
        batch = new Batch(model, lanes);
        bound = new PathBound(model, batch, lanes);
        weighted = WeightedPrefixBound.helps(model) ? new WeightedPrefixBound(model) : null;
        inherited = new PathMultipliers(model);
        prices = new PathMultipliers(model);
        before = Precedence.of(model.instance);
        label = model.root();
        order = new int[model.jobs];
    }

    @Nullable
    LabelSet root() {
        labels = model.root();
        count = 1;
        return settle(0);
    }

    /** Null where no order of the set is left. */
    @Nullable
    LabelSet expand(long set, Layer parents) {
        int depth = Long.bitCount(set);
        count = 0;
        int mostFromOne = 0;
        Arrays.fill(inherited.ruledOut, -1);
        for (long left = set; left != 0; left &= left - 1) {
            int job = Long.numberOfTrailingZeros(left);
            LabelSet parent = parents.of(set ^ 1L << job);
            int taken = parent == null ? 0 : gather(parent, job, depth);
            if (parent != null && taken > 0) {
                inherited.inherit(parent.prices, depth, taken > mostFromOne);
                mostFromOne = Math.max(mostFromOne, taken);
            }
        }
        return settle(set);
    }

    private int gather(LabelSet parent, int job, int depth) {
        if (labels.length < (count + parent.count) * width || orders.length < (count + parent.count) * depth) {
            labels = Arrays.copyOf(labels, 2 * (count + parent.count) * width);
            orders = Arrays.copyOf(orders, 2 * (count + parent.count) * model.jobs);
        }
        int first = count;
        for (int k = 0; k < parent.count; k++) {
            if ((parent.children[k] >> job & 1) != 0) {
                System.arraycopy(parent.labels, k * width, label, 0, width);
                model.append(label, depth - 1, job, label);
                if (model.isLate(label, job)) {
                    continue;
                }
                System.arraycopy(label, 0, labels, count * width, width);
                System.arraycopy(parent.orders, k * (depth - 1), orders, count * depth, depth - 1);
                orders[++count * depth - 1] = (byte) job;
            }
        }
        return count - first;
    }

    private @Nullable LabelSet settle(long set) {
        int depth = Long.bitCount(set);
        run.nodes.add(count);
        if (count == 0) {
            return null;
        }
        if (depth == model.jobs) {
            int best = Orders.by(count, k -> labels[k * width + model.machines])[0];
            Arrays.setAll(order, position -> orders[best * depth + position]);
            run.offer(model.schedule(order), Proof.NAME);
            return null;
        }
        double cutoff = model.cost(run.cutoff());
        int[] kept = dominance.survivors(labels, count, set);
        if (model.leavesDeadline(set)) {
            kept = Arrays.stream(kept)
                    .filter(k -> model.mayKeepDeadlines(labels, k * width, set))
                    .toArray();
        }
        if (weighted != null) {
            WeightedPrefixBound byWeight = weighted;
            kept = Arrays.stream(kept)
                    .filter(k -> byWeight.of(labels, k * width, set) < cutoff)
                    .toArray();
        }
        long[] children = new long[kept.length];
        double least = Double.POSITIVE_INFINITY;
        long[] ruledOut = new long[model.jobs];
        Arrays.fill(ruledOut, -1);
        prices.copyFrom(inherited, depth);
        for (int from = 0; from < kept.length; from += Batch.MOST_PARTIALS) {
            int size = Math.min(Batch.MOST_PARTIALS, kept.length - from);
            System.arraycopy(inherited.ruledOut, 0, prices.ruledOut, 0, model.jobs);
            batch.load(set, labels, Arrays.copyOfRange(kept, from, from + size), prices.ruledOut);
            if (bound.tighten(
                    prices,
                    cutoff,
                    depth == 0
                            ? Math.min(ROOT_ROUNDS, 1 + model.jobs * model.jobs * model.jobs / 40)
                            : ROUNDS + size / STARTS_PER_ROUND)) {
                Arrays.setAll(ruledOut, position -> ruledOut[position] & prices.ruledOut[position]);
                least = Math.min(least, markChildren(set, cutoff, children, from));
            }
        }
        System.arraycopy(ruledOut, 0, prices.ruledOut, 0, model.jobs);
        return least < cutoff ? pack(set, kept, children, least) : null;
    }

    /** Returns the least bound of a child. */
    private double markChildren(long set, double cutoff, long[] children, int from) {
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < batch.count; column++) {
            int job = batch.jobs[column];
            for (int partial = 0; partial < batch.size && (before[job] & ~set) == 0; partial++) {
                double value = bound.childBound[partial * batch.stride + column];
                children[from + partial] |= (value < cutoff ? 1L : 0) << job;
                least = value < least ? value : least;
            }
        }
        return least;
    }

    private LabelSet pack(long set, int[] kept, long[] children, double least) {
        int depth = Long.bitCount(set);
        long[] living = Arrays.stream(children).filter(own -> own != 0).toArray();
        double[] ownLabels = new double[living.length * width];
        byte[] ownOrders = new byte[living.length * depth];
        for (int k = 0, at = 0; k < kept.length; k++) {
            if (children[k] != 0) {
                System.arraycopy(labels, kept[k] * width, ownLabels, at * width, width);
                System.arraycopy(orders, kept[k] * depth, ownOrders, at++ * depth, depth);
            }
        }
        return new LabelSet(set, ownLabels, ownOrders, living, prices.pack(depth + 1), least);
    }
}
