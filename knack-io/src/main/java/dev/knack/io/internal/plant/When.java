package dev.knack.io.internal.plant;

import dev.knack.io.internal.calendar.Moment;
import org.jspecify.annotations.Nullable;

/** A date, or else a working time from the plan's start. */
public record When(@Nullable Moment date, double time) {
    public static When on(Moment date) {
        return new When(date, 0);
    }

    public static When after(double time) {
        return new When(null, time);
    }
}
