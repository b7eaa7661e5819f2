package dev.knack.internal.study;

import dev.knack.Solver;
import dev.knack.internal.run.Budget;
import dev.knack.internal.text.Words;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each run may use. */
public record Effort(@Nullable Double seconds, @Nullable Long iterations, int threads) implements Serializable {
    Solver solver() {
        Solver solver = new Solver().withThreads(threads);
        solver = seconds == null ? solver : solver.withTimeLimit(Budget.duration(seconds));
        return iterations == null ? solver : solver.withIterations(iterations);
    }

    String described() {
        return Stream.of(
                        seconds == null ? "" : Words.number(seconds) + " s",
                        iterations == null ? "" : Words.count(iterations, "iteration"),
                        Words.count(threads, "thread"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
