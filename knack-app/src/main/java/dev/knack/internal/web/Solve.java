package dev.knack.internal.web;

import dev.knack.Progress;
import dev.knack.Solver;
import dev.knack.io.Plan;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.PlanView;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solve on a thread of its own. It ends by itself once nobody has asked after it for the length of its lease. */
final class Solve {
    private static final long POLL_MILLIS = 250;

    final String id = UUID.randomUUID().toString();
    private final ProblemInput input;
    private final Duration lease;
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile long askedAt = System.nanoTime();
    private volatile boolean stopped;
    private volatile @Nullable Progress progress;
    private volatile @Nullable Plan plan;

    private volatile @Nullable RuntimeException failure;

    Solve(ProblemInput input, Duration lease) {
        this.input = input;
        this.lease = lease;
    }

    void run(Solver solver, Duration limit) {
        try {
            plan = input.solveAndCompare(
                    solver.withStopWhen(() -> stopped || System.nanoTime() - askedAt > lease.toNanos())
                            .withListener(now -> progress = now),
                    limit);
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            done.countDown();
        }
    }

    void stop() {
        stopped = true;
    }

    boolean running() {
        return done.getCount() > 0;
    }

    Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Waits a moment for the end, so that a client can ask again at once.  */
    String status(@Nullable String above) throws InterruptedException {
        askedAt = System.nanoTime();
        boolean over = done.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
        Plan finished = over ? plan : null;
        if (over && finished == null) {
            throw Objects.requireNonNullElseGet(
                    failure,
                    () -> new HttpRefusal(
                            507, "the solve ran out of memory; start the server with more, as in JAVA_OPTS=-Xmx4g"));
        }
        return PlanView.status(id, input, progress, finished, above);
    }
}
