package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.lanes.Move;
import dev.knack.internal.lanes.MoveLanes;
import dev.knack.internal.lanes.SequenceTables;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The walk on the tuned path: each step judges one move at sixteen places, and takes the best that is allowed. */
final class LaneWalk implements Walk {
    private static final int LONGEST_SPAN = 200;

    private final FloatShop shop;
    private final SequenceTables tables;
    private final BooleanSupplier vectorReady;
    private final int firstFree;
    private final Move move = new Move();
    private final int[] best;
    private MoveLanes lanes;
    private boolean vector;
    private double cost;
    private double bestCost;
    private int sweep;

    LaneWalk(FloatShop shop, int firstFree, BooleanSupplier vectorReady) {
        this.vectorReady = vectorReady;
        this.shop = shop;
        this.firstFree = firstFree;
        tables = new SequenceTables(shop);
        lanes = MoveLanes.of(tables, false);
        best = new int[shop.jobs];
    }

    @Override
    public void moveTo(int[][] lines) {
        tables.set(lines[0]);
        cost = tables.value();
        keep();
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        if (!vector && vectorReady.getAsBoolean()) {
            vector = true;
            lanes = MoveLanes.of(tables, true);
        }
        int free = shop.jobs - firstFree;
        move.draw(random, Math.min(free, LONGEST_SPAN));
        // A slow sweep keeps a peak's heads and tails valid near the moves.
        sweep = (sweep + 1) % (free + MoveLanes.COUNT);
        int wanted = firstFree + sweep - MoveLanes.COUNT - random.nextInt(move.span);
        int start = Math.max(firstFree, Math.min(wanted, shop.jobs - move.span - MoveLanes.COUNT + 1));
        double base = shop.peak ? cost : 0;
        int allowed =
                lanes.judge(move, start, (float) (base + Temperature.allowance(temperature, random) / shop.costUnit));
        if (allowed != 0) {
            int lane = bestLane(allowed, random);
            tables.apply(move, start + lane);
            cost = shop.peak ? lanes.result(lane) : tables.value();
            if (cost < bestCost) {
                keep();
            }
        }
        return MoveLanes.COUNT;
    }

    /** Ties go to a random lane. */
    private int bestLane(int allowed, SplittableRandom random) {
        int first = random.nextInt(MoveLanes.COUNT);
        int chosen = -1;
        for (int k = 0; k < MoveLanes.COUNT; k++) {
            int lane = (first + k) % MoveLanes.COUNT;
            if ((allowed >> lane & 1) != 0 && (chosen < 0 || lanes.result(lane) < lanes.result(chosen))) {
                chosen = lane;
            }
        }
        return chosen;
    }

    private void keep() {
        bestCost = cost;
        System.arraycopy(tables.jobs, 0, best, 0, best.length);
    }

    @Override
    public int[][] current() {
        return new int[][] {tables.jobs.clone()};
    }

    @Override
    public double currentCost() {
        return cost * shop.costUnit;
    }

    @Override
    public int[][] best() {
        return new int[][] {best.clone()};
    }

    @Override
    public double bestCost() {
        return bestCost * shop.costUnit;
    }
}
