package dev.knack.internal.lanes;

/** The lanes one after another. The arithmetic is that of {@link VectorMoveLanes}, operation for operation. */
final class ScalarMoveLanes extends MoveLanes {
    ScalarMoveLanes(SequenceTables tables) {
        super(tables);
    }

    @Override
    void load(int start) {
        for (int machine = 0; machine < tables.shop.machines; machine++) {
            System.arraycopy(tables.head, machine * tables.stride + start, free, machine * COUNT, COUNT);
        }
        for (int lane = 0; lane < COUNT; lane++) {
            total[lane] = tables.shop.peak ? tables.cost[start + lane] : 0;
        }
    }

    @Override
    void advance(int source, int position, int count) {
        for (int step = 0; step < count; step++) {
            System.arraycopy(tables.release, source + step, ends, 0, COUNT);
            for (int machine = 0; machine < tables.shop.machines; machine++) {
                int row = machine * tables.stride + step;
                run(machine * COUNT, row + source, row + position);
            }
            charge(source + step, position + step);
        }
    }

    /** Lanes are the inner loop, so that the processor can overlap their chains of dependent operations. */
    private void run(int at, int source, int position) {
        SequenceTables t = tables;
        boolean wears = t.shop.wears;
        for (int left = alive; left != 0; left &= left - 1) {
            int lane = Integer.numberOfTrailingZeros(left);
            float start = FloatShop.later(ends[lane], free[at + lane]);
            float time = wears ? t.time[source + lane] + t.wear[source + lane] * start : t.time[source + lane];
            ends[lane] = start + time * t.factor[position + lane];
            free[at + lane] = ends[lane];
        }
    }

    private void charge(int source, int position) {
        SequenceTables t = tables;
        for (int left = alive; left != 0; left &= left - 1) {
            int lane = Integer.numberOfTrailingZeros(left);
            int job = source + lane;
            float end = ends[lane];
            if (t.shop.peak) {
                total[lane] = Math.max(total[lane], end + t.delivery[job]);
            } else {
                total[lane] +=
                        t.rate[job] * end + t.weight[job] * Math.max(end - t.due[job], 0) - t.cost[position + lane];
            }
        }
    }

    @Override
    void bound(int position) {
        SequenceTables t = tables;
        for (int left = alive; left != 0; left &= left - 1) {
            int lane = Integer.numberOfTrailingZeros(left);
            float value = t.shop.peak ? Math.max(total[lane], t.releaseTail[position + lane]) : total[lane];
            for (int at = lane, cell = position + lane; at < free.length; at += COUNT, cell += t.stride) {
                value = t.shop.peak
                        ? FloatShop.later(value, t.pull[cell] * free[at] + t.tail[cell])
                        : value + t.pull[cell] * (free[at] - t.head[cell]);
            }
            estimate[lane] = value;
        }
    }
}
