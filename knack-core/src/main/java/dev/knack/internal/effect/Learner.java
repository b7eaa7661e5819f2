package dev.knack.internal.effect;

import dev.knack.internal.calendar.PlantClock;
import dev.knack.model.Person;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whose history an effect reads: a machine's, or a person's on whatever machines.
 *
 * @param machineOf by slot; a person's past counts as done on the first machine
 * @param wallClock null where working time is wall time
 */
public record Learner(
        Workload load,
        IntUnaryOperator machineOf,
        @Nullable Person person,
        @Nullable PlantClock wallClock) {}
