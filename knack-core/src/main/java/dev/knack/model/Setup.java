package dev.knack.model;

/**
 * A past-sequence setup of b * actual^power * r^a before every operation but a machine's first, where actual is the
 * time that the machine has worked and r the operation's position.
 *
 * @param b the share of the time worked
 * @param power the exponent of the time worked
 * @param a the exponent of the position; below 0 the setup is itself learned
 */
public record Setup(Parameter b, Parameter power, Parameter a) {
    /** A setup of b times the time worked so far. */
    public static Setup pastSequence(double b) {
        return new Setup(Parameter.of(b), Parameter.of(1), Parameter.of(0));
    }

    @Override
    public String toString() {
        return "past-sequence:b=" + b + ",power=" + power + ",a=" + a;
    }
}
