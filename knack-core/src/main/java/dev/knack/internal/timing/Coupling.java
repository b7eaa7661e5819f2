package dev.knack.internal.timing;

import dev.knack.internal.effect.Timing;

/**
 * Something by which an operation depends on operations on other machines, such as a crane or a limit on power. It is the one place to
 * teach such a feature: the evaluator, enumeration and the general search then take it. Shared between threads.
 */
public interface Coupling {
    Feature feature();

    /** How many numbers it keeps in the shop's state. They start at 0. */
    int stateSize();

    /** From when an operation may start on this machine, whose job arrives at {@code ready}. */
    double ready(double[] state, int at, Machine machine, double ready);

    /** Takes note of an operation that has been timed. */
    void record(double[] state, int at, Machine machine, Timing timing);
}
