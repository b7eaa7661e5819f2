package dev.knack.internal.timing;

import dev.knack.internal.calendar.PlantClock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that a job waits at one point of its route, in turns: by the working clock, and then by the wall clock. Immutable. */
final class Wait {
    static final Wait NONE = new Wait(new double[] {0, 0}, false, false);

    /** Pairs of working time and wall time. Only the first pair's working time may be 0. */
    private final double[] lengths;

    /** Whether work ends where it begins, so that at a break it begins before that; and whether no work follows it. */
    private final boolean followsWork;

    private final boolean completes;

    private Wait(double[] lengths, boolean followsWork, boolean completes) {
        this.lengths = lengths;
        this.followsWork = followsWork;
        this.completes = completes;
    }

    /** This wait, and then those. */
    Wait and(double working, double wall) {
        if (working == 0 && wall == 0) {
            return this;
        }
        boolean joins = working == 0 || lengths[lengths.length - 1] == 0;
        double[] more = Arrays.copyOf(lengths, lengths.length + (joins ? 0 : 2));
        more[more.length - 2] += working;
        more[more.length - 1] += wall;
        return new Wait(more, followsWork, completes);
    }

    Wait between(boolean workBefore, boolean workAfter) {
        return usesWallClock() ? new Wait(lengths, workBefore, !workAfter) : this;
    }

    boolean usesWallClock() {
        return lengths[1] > 0;
    }

    /** The working time that it takes at least. Without a clock, that is all of it. */
    double least(@Nullable PlantClock clock) {
        double sum = 0;
        for (int k = 0; k < lengths.length; k += 2) {
            sum += lengths[k] + (clock == null ? lengths[k + 1] : 0);
        }
        return sum;
    }

    /** When it is over, if it begins then. That never falls as the time grows. */
    double after(double time, @Nullable PlantClock clock) {
        if (clock == null) {
            return time + least(null);
        }
        double now = time;
        for (int k = 0; k < lengths.length; k += 2) {
            now += lengths[k];
            if (lengths[k + 1] > 0) {
                double wall = clock.wall(now, followsWork || lengths[k] > 0) + lengths[k + 1];
                now = Math.max(
                        now, completes && k + 2 == lengths.length ? clock.completion(wall) : clock.workingTime(wall));
            }
        }
        return now;
    }
}
