package dev.knack.internal.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link ColumnLanes} in vector registers. Ends are never negative, so they compare as their bits do. */
final class VectorColumnLanes extends ColumnLanes {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private VectorColumnLanes() {}

    static ColumnLanes create() {
        return new VectorColumnLanes();
    }

    @Override
    public void combine(double[] sums, int width, double[] weights, int firstWeight, int count, double[] rows, int at) {
        for (int lane = 0; lane < width; lane += DOUBLES.length()) {
            DoubleVector sum = DoubleVector.zero(DOUBLES);
            for (int row = 0; row < count; row++) {
                sum = sum.add(DoubleVector.fromArray(DOUBLES, rows, at + row * width + lane)
                        .mul(weights[firstWeight + row]));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public double pass(
            double[] ends,
            int width,
            double free,
            double busy,
            double pace,
            double[] normal,
            int normalAt,
            double growth,
            double[] time,
            int timeAt) {
        long earliest = Long.MAX_VALUE;
        for (int lane = 0; lane < width; lane += DOUBLES.length()) {
            DoubleVector end = DoubleVector.fromArray(DOUBLES, ends, lane)
                    .max(free)
                    .max(DoubleVector.fromArray(DOUBLES, normal, normalAt + lane)
                            .mul(-pace)
                            .add(busy))
                    .mul(growth)
                    .add(DoubleVector.fromArray(DOUBLES, time, timeAt + lane));
            end.intoArray(ends, lane);
            earliest = Math.min(earliest, end.reinterpretAsLongs().reduceLanes(VectorOperators.MIN));
        }
        return Double.longBitsToDouble(earliest);
    }

    @Override
    public void appendEach(
            double[] start,
            int machines,
            int width,
            double[] release,
            double[] growth,
            double[] time,
            double[] ends,
            int at) {
        for (int lane = 0; lane < width; lane += DOUBLES.length()) {
            DoubleVector end = DoubleVector.fromArray(DOUBLES, release, lane);
            for (int i = 0, cell = lane; i < machines; i++, cell += width) {
                end = end.max(start[i])
                        .mul(DoubleVector.fromArray(DOUBLES, growth, cell))
                        .add(DoubleVector.fromArray(DOUBLES, time, cell));
                end.intoArray(ends, at + cell);
            }
        }
    }

    @Override
    public boolean raise(
            double[] bounds,
            int at,
            int width,
            double[] costs,
            double[] constants,
            double[] prices,
            double[] ends,
            double cutoff) {
        boolean below = false;
        for (int lane = 0; lane < width; lane += DOUBLES.length()) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, costs, at + lane)
                    .add(DoubleVector.fromArray(DOUBLES, constants, lane));
            for (int i = 0; i < prices.length; i++) {
                sum = sum.add(DoubleVector.fromArray(DOUBLES, ends, at * prices.length + i * width + lane)
                        .mul(prices[i]));
            }
            sum = sum.max(DoubleVector.fromArray(DOUBLES, bounds, at + lane));
            sum.intoArray(bounds, at + lane);
            below |= sum.lt(cutoff).anyTrue();
        }
        return below;
    }

    @Override
    public boolean dominated(double[] blocks, int count, double[] label, double perLead, double perLag) {
        int machines = label.length - 1;
        DoubleVector cost = DoubleVector.broadcast(DOUBLES, label[machines]);
        for (int k = 0; k < count; k += DOUBLES.length()) {
            int at = (k - k % WIDEST) * label.length + k % WIDEST;
            DoubleVector lead = cost.sub(DoubleVector.fromArray(DOUBLES, blocks, at + machines * WIDEST));
            DoubleVector allowed = lead.mul(perLead).min(lead.mul(perLag));
            // A lane's sign bit is set once it is too late on any machine.
            LongVector late = LongVector.zero(LongVector.SPECIES_PREFERRED);
            for (int i = 0; i < machines; i++) {
                late = late.or(allowed.sub(DoubleVector.fromArray(DOUBLES, blocks, at + i * WIDEST))
                        .add(label[i])
                        .reinterpretAsLongs());
            }
            if (late.reduceLanes(VectorOperators.AND) >= 0) {
                return true;
            }
        }
        return false;
    }
}
