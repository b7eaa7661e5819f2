package dev.knack;

import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Instance;
import java.util.OptionalDouble;

/** Where a running solve stands. */
public final class Progress {
    private final double seconds;
    private final double objective;
    private final OptionalDouble bound;

    private final Instance instance;
    private final Decisions decisions;

    Progress(Run run) {
        instance = run.instance;
        decisions = run.bestDecisions();
        seconds = run.seconds();
        objective = run.objective();
        bound = run.knownBound();
    }

    /** The time spent so far. */
    public double seconds() {
        return seconds;
    }

    /** The best schedule so far, which is timed anew on each call. */
    public Schedule schedule() {
        return new Schedule(instance, decisions);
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
