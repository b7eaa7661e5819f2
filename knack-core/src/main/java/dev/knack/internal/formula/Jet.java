package dev.knack.internal.formula;

import dev.knack.internal.math.Range;
import java.util.function.DoubleUnaryOperator;

/**
 * Encloses a formula's value, slope and curvature in one variable, over a box of all its variables. A convex kink counts
 * as infinite curvature, and a jump leaves slope and curvature unknown.
 */
public record Jet(Range value, Range slope, Range curvature) {
    private static final Jet UNKNOWN = new Jet(Range.ANY, Range.ANY, Range.ANY);

    /** The derivatives are by the variable in this slot; by none for -1. */
    public static Jet of(Term term, Range[] box, int slot) {
        if (term.kind == Term.Kind.NUMBER) {
            return constant(Range.of(term.number));
        }
        if (term.kind == Term.Kind.VARIABLE) {
            return new Jet(box[term.slot], term.slot == slot ? Range.ONE : Range.ZERO, Range.ZERO);
        }
        Jet x = of(term.left, box, slot);
        return switch (term.kind) {
            case ADD -> x.plus(of(term.right, box, slot));
            case SUBTRACT -> x.plus(of(term.right, box, slot).negated());
            case MULTIPLY -> x.times(of(term.right, box, slot));
            case DIVIDE -> x.times(of(term.right, box, slot).power(-1));
            case POWER -> x.power(of(term.right, box, slot));
            case MAX -> x.max(of(term.right, box, slot));
            case MIN -> x.negated().max(of(term.right, box, slot).negated()).negated();
            case NEGATE -> x.negated();
            case LN -> x.ln();
            case LOG10 -> x.ln().times(constant(Range.of(1 / Math.log(10))));
            case EXP -> x.exp();
            case SQRT -> x.power(0.5);
            case ABS -> x.abs();
            case FLOOR -> x.step(Math::floor);
            case CEIL -> x.step(Math::ceil);
            case NUMBER, VARIABLE -> throw new AssertionError(term.kind);
        };
    }

    private static Jet constant(Range value) {
        return new Jet(value, Range.ZERO, Range.ZERO);
    }

    private boolean isFlat() {
        return slope.isZero() && curvature.isZero();
    }

    private Jet plus(Jet other) {
        return new Jet(value.plus(other.value), slope.plus(other.slope), curvature.plus(other.curvature));
    }

    private Jet negated() {
        return new Jet(value.negated(), slope.negated(), curvature.negated());
    }

    private Jet times(Jet other) {
        Range mixed = slope.times(other.slope).times(Range.of(2));
        return new Jet(
                value.times(other.value),
                slope.times(other.value).plus(value.times(other.slope)),
                curvature.times(other.value).plus(mixed).plus(value.times(other.curvature)));
    }

    /** The chain rule, given an outer function's value and derivatives over this jet's values. */
    private Jet inside(Range outer, Range first, Range second) {
        return new Jet(outer, first.times(slope), second.times(slope.power(2)).plus(first.times(curvature)));
    }

    private Jet power(Jet exponent) {
        return exponent.isFlat() && exponent.value.low() == exponent.value.high()
                ? power(exponent.value.low())
                : ln().times(exponent).exp();
    }

    private Jet power(double a) {
        if (value.low() <= 0 && value.high() >= 0 && a < 0) {
            return isFlat() ? constant(Range.ANY) : UNKNOWN;
        }
        return inside(
                value.power(a),
                value.power(a - 1).times(Range.of(a)),
                value.power(a - 2).times(Range.of(a * (a - 1))));
    }

    private Jet ln() {
        return value.low() <= 0
                ? UNKNOWN
                : inside(value.map(Math::log), value.power(-1), value.power(-2).negated());
    }

    private Jet exp() {
        Range image = value.equals(Range.ANY) ? Range.ANY : value.map(Math::exp);
        return inside(image, image, image);
    }

    private Jet abs() {
        Jet both = max(negated());
        return new Jet(new Range(Math.max(0, both.value.low()), both.value.high()), both.slope, both.curvature);
    }

    private Jet max(Jet other) {
        if (value.low() > other.value.high()) {
            return this;
        }
        if (other.value.low() > value.high()) {
            return other;
        }
        Range larger = new Range(Math.max(value.low(), other.value.low()), Math.max(value.high(), other.value.high()));
        return isFlat() && other.isFlat()
                ? constant(larger)
                : new Jet(
                        larger,
                        slope.hull(other.slope),
                        curvature.hull(other.curvature).hull(Range.NOT_NEGATIVE));
    }

    private Jet step(DoubleUnaryOperator rounding) {
        // Widened, since an argument that is off by one rounding error can fall on the other side of a step.
        double slack = 1e-12 * Math.max(Math.abs(value.low()), Math.abs(value.high()));
        Range image = Range.between(value.low() - slack, value.high() + slack).map(rounding);
        return isFlat() || image.low() == image.high() ? constant(image) : new Jet(image, Range.ANY, Range.ANY);
    }
}
