package dev.knack;

import dev.knack.internal.run.Run;
import java.util.OptionalDouble;

/** Where a running solve stands. */
public final class Progress {
    private final double seconds;
    private final double objective;
    private final OptionalDouble bound;

    Progress(Run run) {
        seconds = run.seconds();
        objective = run.bestValue();
        bound = run.knownBound();
    }

    /** The time spent so far. */
    public double seconds() {
        return seconds;
    }

    /** The best value so far. */
    public double objective() {
        return objective;
    }

    /** A value that no schedule can beat, where one is known. */
    public OptionalDouble bound() {
        return bound;
    }
}
