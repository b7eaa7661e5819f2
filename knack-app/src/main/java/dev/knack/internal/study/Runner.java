package dev.knack.internal.study;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Does a study's runs somewhere. */
public interface Runner {
    /** Hands over the line of each run once, as soon as it has ended, one at a time. Runs that {@code stop} cuts short are dropped. */
    void run(List<Task> tasks, Consumer<String> finished, BooleanSupplier stop);
}
