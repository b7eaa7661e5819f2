package dev.knack.internal.effect;

import java.util.Set;

/** An effect on one machine of one problem: the number by which it multiplies an operation's time. */
public interface Factor {
    double at(History history);

    Set<Input> reads();

    /** How many numbers of its own the factor keeps in the machine's state. They start at 0. */
    default int memory() {
        return 0;
    }

    /** Updates those numbers after the job has run. */
    default void remember(double[] state, int at, int job) {}
}
