package dev.knack.internal.effect;

import dev.knack.internal.math.Range;

/** A factor that reads one of the position and the three sums, never the start, and only rises or only falls with it. */
public interface MonotoneFactor extends Factor {
    @Override
    default Range range(Histories box, int job) {
        return box.corners(this, job);
    }

    /** It falls or rises throughout, so one rise tells which. */
    @Override
    default boolean neverFallsWith(Input input, Histories box, int job) {
        History history = new History();
        history.job = job;
        history.actual = 1;
        double early = at(history);
        history.actual = 2;
        return input == Input.ACTUAL && at(history) > early;
    }

    @Override
    default boolean isMonotone() {
        return true;
    }

    @Override
    default boolean isContinuous() {
        return true;
    }
}
