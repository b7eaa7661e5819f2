package dev.knack.internal.formula;

import org.jspecify.annotations.Nullable;

/** A node of a formula. Arithmetic on numbers is all that it can express. */
public final class Term {
    enum Kind {
        NUMBER,
        VARIABLE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        MIN,
        MAX,
        NEGATE,
        LN,
        LOG10,
        EXP,
        SQRT,
        ABS,
        FLOOR,
        CEIL
    }

    final Kind kind;
    final double number;
    final int slot;
    // A leaf is its own operand, and a function of one argument has it twice.
    final Term left;
    final Term right;

    private Term(Kind kind, double number, int slot, @Nullable Term left, @Nullable Term right) {
        this.kind = kind;
        this.number = number;
        this.slot = slot;
        this.left = left == null ? this : left;
        this.right = right == null ? this : right;
    }

    static Term number(double value) {
        return new Term(Kind.NUMBER, value, 0, null, null);
    }

    static Term variable(int slot) {
        return new Term(Kind.VARIABLE, 0, slot, null, null);
    }

    static Term of(Kind kind, Term left, Term right) {
        Term term = new Term(kind, 0, 0, left, right);
        return left.kind == Kind.NUMBER && right.kind == Kind.NUMBER ? number(term.value(new double[0])) : term;
    }

    /** The value, with the variables in the order in which they were named to the parser. */
    public double value(double[] variables) {
        if (kind == Kind.NUMBER) {
            return number;
        }
        if (kind == Kind.VARIABLE) {
            return variables[slot];
        }
        double x = left.value(variables);
        return switch (kind) {
            case ADD -> x + right.value(variables);
            case SUBTRACT -> x - right.value(variables);
            case MULTIPLY -> x * right.value(variables);
            case DIVIDE -> x / right.value(variables);
            case POWER -> Math.pow(x, right.value(variables));
            case MIN -> Math.min(x, right.value(variables));
            case MAX -> Math.max(x, right.value(variables));
            case NEGATE -> -x;
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case EXP -> Math.exp(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case NUMBER, VARIABLE -> throw new AssertionError(kind);
        };
    }

    public boolean reads(int variable) {
        return switch (kind) {
            case NUMBER -> false;
            case VARIABLE -> slot == variable;
            default -> left.reads(variable) || (right != left && right.reads(variable));
        };
    }

    /** Whether the formula is free of floor and ceil. */
    public boolean isContinuous() {
        return switch (kind) {
            case NUMBER, VARIABLE -> true;
            case FLOOR, CEIL -> false;
            default -> left.isContinuous() && (right == left || right.isContinuous());
        };
    }

    /** This formula with the k-th term in place of its k-th variable. */
    public Term substitute(Term... terms) {
        if (kind == Kind.NUMBER || kind == Kind.VARIABLE) {
            return kind == Kind.NUMBER ? this : terms[slot];
        }
        Term first = left.substitute(terms);
        return of(kind, first, right == left ? first : right.substitute(terms));
    }
}
