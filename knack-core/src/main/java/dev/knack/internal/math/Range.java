package dev.knack.internal.math;

import java.util.function.DoubleUnaryOperator;

/** A closed interval. An operation that is undefined anywhere in its operands gives {@link #ANY}. */
public record Range(double low, double high) {
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
    public static final Range ZERO = of(0);
    public static final Range ONE = of(1);

    public static Range of(double value) {
        return between(value, value);
    }

    public static Range between(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? ANY : new Range(Math.min(a, b), Math.max(a, b));
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public Range hull(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Range plus(Range other) {
        return between(low + other.low, high + other.high);
    }

    public Range negated() {
        return new Range(-high, -low);
    }

    public Range times(Range other) {
        return between(product(low, other.low), product(low, other.high))
                .hull(between(product(high, other.low), product(high, other.high)));
    }

    /** An infinite end is never reached, so 0 times it is 0. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    public Range power(double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        boolean holdsZero = low <= 0 && high >= 0;
        if ((low < 0 && !whole) || (low < 0 && holdsZero && exponent < 0)) {
            return ANY;
        }
        Range ends = between(Math.pow(low + 0.0, exponent), Math.pow(high + 0.0, exponent));
        return holdsZero && exponent > 0 ? ends.hull(ZERO) : ends;
    }

    /** The image under a monotone function. */
    public Range map(DoubleUnaryOperator function) {
        return between(function.applyAsDouble(low), function.applyAsDouble(high));
    }
}
