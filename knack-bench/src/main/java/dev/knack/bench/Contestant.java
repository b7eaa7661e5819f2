package dev.knack.bench;

import dev.knack.Result;
import dev.knack.Solver;
import dev.knack.Status;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** A solver in a comparison. */
interface Contestant {
    /** Tells {@code found} the values of better schedules as they turn up, and returns whether it proved its last one optimal. */
    boolean solve(Case shop, double seconds, int threads, DoubleConsumer found);

    static Contestant knack(String method) {
        return (shop, seconds, threads, found) -> {
            Result result = new Solver()
                    .withMethod(method)
                    .withThreads(threads)
                    .withTimeLimit(Duration.ofMillis((long) (1_000 * seconds)))
                    .withListener(progress -> found.accept(progress.objective()))
                    .solve(shop.problem());
            found.accept(result.objective());
            return result.status() == Status.OPTIMAL;
        };
    }
}
