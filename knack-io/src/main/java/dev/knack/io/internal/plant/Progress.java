package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far an order's step has come.
 *
 * @param done the share that is done
 * @param left the share that is said to be left, which is over 1 for a step that runs over; 0 where nothing says
 * @param waitBegan of a step with a wait by the wall clock: when that began, if a booking says so
 * @param waitEnds of a wait alone that is under way: when the work is due back, if that is known
 * @param machine where it runs; empty where that is not known
 */
public record Progress(
        State state,
        double done,
        double left,
        @Nullable Moment waitBegan,
        @Nullable Moment waitEnds,
        String machine) {
    public static final Progress NONE = new Progress(State.OPEN, 0, 0, null, null, "");

    /** Where a step stands. Of two that are booked for it, the later in this list counts. */
    public enum State {
        OPEN,
        RUNNING,
        DONE,
        CANCELLED;

        public static State named(String key) {
            return Arrays.stream(values())
                    .filter(state -> state.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(Words.unknown(
                            "status",
                            key,
                            Arrays.stream(values()).map(State::key).toList())));
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether any work is left of an order with these steps. */
    public static boolean isOpen(List<Progress> steps) {
        return steps.isEmpty() || steps.stream().anyMatch(Progress::isLeft);
    }

    public boolean isLeft() {
        return state != State.CANCELLED && !isDone();
    }

    public boolean isDone() {
        return state == State.DONE || (state != State.CANCELLED && done >= 1);
    }

    public boolean isBegun() {
        return state == State.RUNNING || done > 0;
    }

    public Progress in(State other) {
        return new Progress(other, done, left, waitBegan, waitEnds, machine);
    }

    public Progress with(double shareDone, double shareLeft) {
        return new Progress(state, shareDone, shareLeft, waitBegan, waitEnds, machine);
    }

    public Progress waiting(@Nullable Moment began, @Nullable Moment ends) {
        return new Progress(state, done, left, began, ends, machine);
    }

    public Progress on(String name) {
        return new Progress(state, done, left, waitBegan, waitEnds, name);
    }
}
