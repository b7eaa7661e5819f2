package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.lanes.Move;
import dev.knack.internal.lanes.MoveLanes;
import dev.knack.internal.lanes.SequenceTables;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** A sequence in a float shop. It judges one move at sixteen places at once, and proposes the best place that is allowed. */
final class LaneMoves {
    private static final int LONGEST_SPAN = 200;

    final SequenceTables tables;
    /** The move proposed last. */
    final Move move = new Move();

    private final FloatShop shop;
    private final BooleanSupplier vectorReady;
    private final int firstFree;
    private MoveLanes lanes;
    private boolean vector;
    private int sweep;
    /** The peak now, and after the move proposed last; 0 where the objective is a sum. */
    private double peak;

    private double proposedPeak;

    LaneMoves(FloatShop shop, int firstFree, BooleanSupplier vectorReady) {
        this.shop = shop;
        this.firstFree = firstFree;
        this.vectorReady = vectorReady;
        tables = new SequenceTables(shop);
        lanes = MoveLanes.of(tables, false);
    }

    void set(int[] sequence) {
        tables.set(sequence);
        peak = shop.peak ? tables.value() : 0;
    }

    /** Where a fresh {@link #move} starts that costs at most this much more, or -1. */
    int propose(double allowance, SplittableRandom random) {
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
        int allowed = lanes.judge(move, start, (float) (peak + allowance / shop.costUnit));
        if (allowed == 0) {
            return -1;
        }
        int lane = bestLane(allowed, random);
        proposedPeak = shop.peak ? lanes.result(lane) : 0;
        return start + lane;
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

    void takeProposed(int start) {
        tables.apply(move, start);
        peak = proposedPeak;
    }

    void takeOther(Move other, int start) {
        tables.apply(other, start);
        peak = shop.peak ? tables.value() : 0;
    }

    /** In the objective's units, up to a constant. */
    double cost() {
        return (shop.peak ? peak : tables.value()) * shop.costUnit;
    }
}
