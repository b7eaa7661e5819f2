package dev.knack.internal.effect;

import dev.knack.internal.math.Range;
import java.util.Optional;
import java.util.Set;

/** An effect on one machine of one problem: the number by which it multiplies an operation's time. */
public interface Factor {
    double at(History history);

    Set<Input> reads();

    /** Encloses the factor's values for this job over these histories. Bounds are as tight as this is. */
    default Range range(Histories box, int job) {
        return Range.NOT_NEGATIVE;
    }

    /** Whether it reads one of the position and the three sums, and only rises or only falls with it. */
    default boolean isMonotone() {
        return false;
    }

    /** Whether it is shown not to fall, for this job and these histories, as an input that it reads rises. */
    default boolean neverFallsWith(Input input, Histories box, int job) {
        return false;
    }

    /** Whether it is shown to have no jump. Only asked of a factor that {@link #neverFallsWith} the start or the actual times. */
    default boolean isContinuous() {
        return false;
    }

    /** The c and s, neither negative, where the factor is c + s * start for every job and history. */
    default Optional<double[]> affineInStart(Histories whole) {
        return Optional.empty();
    }

    /** Its shape over all histories of this workload, where that is known. Sorting rules need it. */
    default Optional<Shape> shape(Workload load, Histories whole) {
        return Optional.empty();
    }

    /** A twin that is quicker and may be slightly off, for searches. It keeps the same memory. */
    default Factor quickened(Workload load, Histories whole) {
        return TabulatedFactor.of(this, load, whole);
    }

    /** How many numbers of its own the factor keeps in the machine's state. They start at 0, and it must read the past set or order. */
    default int memory() {
        return 0;
    }

    /** Updates those numbers after the job has run. Maintenance clears them if the factor reads {@link Input#MAINTENANCE}. */
    default void remember(double[] state, int at, int job, Timing timing) {}
}
