package dev.knack.internal.lanes;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The lanes in vector registers. No vector crosses a call, where Java 17 might box it; that is why the loops are spelt
 * out. Times are never negative, so their maximum is taken on their bits as ints.
 */
final class VectorMoveLanes extends MoveLanes {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    private VectorMoveLanes(SequenceTables tables) {
        super(tables);
    }

    /** A factory, so that callers can be loaded where this class cannot. */
    static MoveLanes create(SequenceTables tables) {
        return new VectorMoveLanes(tables);
    }

    static boolean fitsHardware() {
        return FLOATS.length() >= 4 && COUNT % FLOATS.length() == 0;
    }

    @Override
    void load(int start) {
        for (int lane = 0; lane < COUNT; lane += FLOATS.length()) {
            for (int at = lane, cell = start + lane; at < free.length; at += COUNT, cell += tables.stride) {
                FloatVector.fromArray(FLOATS, tables.head, cell).intoArray(free, at);
            }
        }
        if (tables.shop.peak) {
            System.arraycopy(tables.cost, start, total, 0, COUNT);
        } else {
            Arrays.fill(total, 0);
        }
    }

    @Override
    void advance(int source, int position, int count) {
        for (int step = 0; step < count; step++) {
            for (int lane = 0; lane < COUNT; lane += FLOATS.length()) {
                if (tables.shop.wears) {
                    runWearing(lane, source + step + lane, position + step + lane);
                } else {
                    run(lane, source + step + lane, position + step + lane);
                }
                charge(lane, source + step + lane, position + step + lane);
            }
        }
    }

    private void run(int lane, int source, int position) {
        SequenceTables t = tables;
        FloatVector end = FloatVector.fromArray(FLOATS, t.release, source);
        for (int at = lane, row = 0; at < free.length; at += COUNT, row += t.stride) {
            IntVector machine = FloatVector.fromArray(FLOATS, free, at).reinterpretAsInts();
            FloatVector time = FloatVector.fromArray(FLOATS, t.time, row + source)
                    .mul(FloatVector.fromArray(FLOATS, t.factor, row + position));
            end = end.reinterpretAsInts().max(machine).reinterpretAsFloats().add(time);
            end.intoArray(free, at);
        }
        end.intoArray(ends, lane);
    }

    private void runWearing(int lane, int source, int position) {
        SequenceTables t = tables;
        FloatVector end = FloatVector.fromArray(FLOATS, t.release, source);
        for (int at = lane, row = 0; at < free.length; at += COUNT, row += t.stride) {
            IntVector machine = FloatVector.fromArray(FLOATS, free, at).reinterpretAsInts();
            FloatVector start = end.reinterpretAsInts().max(machine).reinterpretAsFloats();
            end = start.mul(FloatVector.fromArray(FLOATS, t.wear, row + source))
                    .add(FloatVector.fromArray(FLOATS, t.time, row + source))
                    .mul(FloatVector.fromArray(FLOATS, t.factor, row + position))
                    .add(start);
            end.intoArray(free, at);
        }
        end.intoArray(ends, lane);
    }

    private void charge(int lane, int source, int position) {
        SequenceTables t = tables;
        FloatVector end = FloatVector.fromArray(FLOATS, ends, lane);
        FloatVector soFar = FloatVector.fromArray(FLOATS, total, lane);
        if (t.shop.peak) {
            soFar.max(end.add(FloatVector.fromArray(FLOATS, t.delivery, source)))
                    .intoArray(total, lane);
        } else {
            FloatVector tardiness =
                    end.sub(FloatVector.fromArray(FLOATS, t.due, source)).max(0f);
            end.mul(FloatVector.fromArray(FLOATS, t.rate, source))
                    .add(tardiness.mul(FloatVector.fromArray(FLOATS, t.weight, source)))
                    .sub(FloatVector.fromArray(FLOATS, t.cost, position))
                    .add(soFar)
                    .intoArray(total, lane);
        }
    }

    @Override
    void bound(int position) {
        for (int lane = 0; lane < COUNT; lane += FLOATS.length()) {
            if (tables.shop.peak) {
                boundPeak(lane, position + lane);
            } else {
                boundSum(lane, position + lane);
            }
        }
    }

    private void boundSum(int lane, int position) {
        SequenceTables t = tables;
        FloatVector value = FloatVector.fromArray(FLOATS, total, lane);
        for (int at = lane, cell = position; at < free.length; at += COUNT, cell += t.stride) {
            FloatVector delay =
                    FloatVector.fromArray(FLOATS, free, at).sub(FloatVector.fromArray(FLOATS, t.head, cell));
            value = value.add(delay.mul(FloatVector.fromArray(FLOATS, t.pull, cell)));
        }
        value.intoArray(estimate, lane);
    }

    private void boundPeak(int lane, int position) {
        SequenceTables t = tables;
        IntVector value = FloatVector.fromArray(FLOATS, total, lane)
                .max(FloatVector.fromArray(FLOATS, t.releaseTail, position))
                .reinterpretAsInts();
        for (int at = lane, cell = position; at < free.length; at += COUNT, cell += t.stride) {
            value = value.max(FloatVector.fromArray(FLOATS, free, at)
                    .mul(FloatVector.fromArray(FLOATS, t.pull, cell))
                    .add(FloatVector.fromArray(FLOATS, t.tail, cell))
                    .reinterpretAsInts());
        }
        value.reinterpretAsFloats().intoArray(estimate, lane);
    }
}
