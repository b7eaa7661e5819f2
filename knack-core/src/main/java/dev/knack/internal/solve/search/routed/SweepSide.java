package dev.knack.internal.solve.search.routed;

import java.util.Arrays;

/** The times of a {@link ModeSweep} from one end of the plan. */
final class SweepSide {
    /** By resource: when it is free. */
    final int[] free;

    /** By task: its end; in the shape of the sweep's tasks, when its resources were free before it, with the pool's in place of the time; and the same for its tools. */
    final int[] end;

    final int[] before;
    final int[][] toolsBefore;

    /** The pool's free times, rising, between two guards: one row for each place that a task is put off to. */
    final int[] pool;

    private final int members;

    SweepSide(ModeShop shop, int width, int places) {
        members = shop.pool;
        free = new int[shop.resources];
        end = new int[shop.tools.length];
        before = new int[width * end.length];
        toolsBefore = Arrays.stream(shop.tools).map(int[]::clone).toArray(int[][]::new);
        pool = new int[shop.pool == 0 ? 0 : (places + 3) * (shop.pool + 2)];
        for (int at = shop.pool + 1; at < pool.length; at += shop.pool + 2) {
            pool[at] = Integer.MAX_VALUE;
        }
    }

    /** The free time of whoever of the pool fell free last by then, or else falls free first. */
    int fit(int row, int ready) {
        int taken = pool[row + 1];
        for (int k = 2; k <= members; k++) {
            taken = pool[row + k] <= ready ? pool[row + k] : taken;
        }
        return taken;
    }
}
