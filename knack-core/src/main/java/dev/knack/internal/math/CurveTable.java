package dev.knack.internal.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A function from 0 on, as straight pieces between knots that spread out as its argument grows: 128 for each doubling, which
 * keeps a power's relative error near 1e-5.
 */
public final class CurveTable {
    private static final int SHIFT = 52 - 7;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private final double scale;
    private final double[] knots;

    /** Knots are {@code finest / 128} apart near 0. */
    public CurveTable(DoubleUnaryOperator function, double finest, double largest) {
        scale = 1 / finest;
        knots = new double
                [2 + (int) ((Double.doubleToRawLongBits(1 + Math.min(largest * scale, 1e15)) - ONE) >> SHIFT)];
        Arrays.setAll(
                knots, k -> function.applyAsDouble((Double.longBitsToDouble(ONE + ((long) k << SHIFT)) - 1) * finest));
    }

    /** NaN outside the table. */
    public double at(double x) {
        long bits = Double.doubleToRawLongBits(1 + x * scale) - ONE;
        long piece = bits >>> SHIFT;
        if (piece >= knots.length - 1) {
            return Double.NaN;
        }
        double along = (bits & (1L << SHIFT) - 1) * (1.0 / (1L << SHIFT));
        return knots[(int) piece] + along * (knots[(int) piece + 1] - knots[(int) piece]);
    }
}
