package dev.knack.internal.run;

import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One solve: the best schedule, the bound and the proof, shared by its methods and threads. */
public final class Run implements AutoCloseable {
    /** A proof may ignore gains below this share of the objective; a tenth of what "optimal" promises. */
    public static final double TOLERANCE = 1e-10;

    private static final double ROUNDING = 1e-13;
    private static final long REPORT_NANOS = 100_000_000;
    private static final long COLD_NANOS = 400_000_000;
    private static final long FIRST_SOLVE = System.nanoTime();

    public final Instance instance;
    public final Budget budget;
    public final int threads;
    public final long seed;
    public final LongAdder nodes = new LongAdder();
    public final LongAdder evaluations = new LongAdder();
    private final BooleanSupplier stop;
    private final Consumer<Run> listener;
    private final AtomicBoolean reporting = new AtomicBoolean();
    private final WorkerPool workers;
    private final Thread caller = Thread.currentThread();
    private final List<String> explanation = new ArrayList<>();
    private volatile @Nullable Decisions best;
    private String method = "";
    private String ending = "";
    private volatile double bestValue = Double.POSITIVE_INFINITY;
    private volatile double bound;
    private volatile boolean proven;
    private volatile boolean closed;
    private volatile long lastReport;

    public Run(Instance instance, Budget budget, int threads, long seed, BooleanSupplier stop, Consumer<Run> listener) {
        this.instance = instance;
        this.budget = budget;
        this.threads = threads;
        this.seed = seed;
        this.stop = stop;
        this.listener = listener;
        workers = new WorkerPool(threads);
        bound = instance.goal.floor();
        lastReport = System.nanoTime() - REPORT_NANOS;
    }

    /** Times the schedule with the plain evaluator, keeps it if it is the best so far, and returns its value. */
    public double offer(Decisions decisions, String finder) {
        return offer(Evaluator.timed(instance, decisions, Evaluator.NOBODY), finder);
    }

    /** The same for a schedule that is given by its lines. */
    public double offer(int[][] lines, String finder) {
        return offer(Evaluator.timed(instance, lines, Evaluator.NOBODY), finder);
    }

    private double offer(Timetable timed, String finder) {
        double value = timed.measures().objective();
        synchronized (this) {
            if (value < bestValue) {
                best = timed.decisions();
                bestValue = value;
                if (!proven) {
                    method = finder;
                }
            }
        }
        return value;
    }

    /** Takes this schedule in place of the best one, unless it is worse by more than rounding. */
    public synchronized void prefer(Decisions decisions) {
        double value = Evaluator.value(instance, decisions);
        if (value <= bestValue + ROUNDING * Math.abs(bestValue)) {
            best = decisions;
            bestValue = value;
        }
    }

    /** Takes note that no schedule is better than the smaller of this value and the best one so far. */
    public synchronized void raiseBound(double value) {
        bound = Math.max(bound, Math.min(value, bestValue));
    }

    /** Takes note that a finished proof leaves no schedule better than the best one offered. */
    public synchronized void prove(String prover, String reason) {
        proven = true;
        method = prover;
        ending = reason;
    }

    /** Says why a method ended without a proof, where that was not a limit. */
    public synchronized void endBecause(String reason) {
        if (!proven) {
            ending = reason;
        }
    }

    public synchronized void explain(String line) {
        explanation.add(line);
    }

    /** Only partial schedules whose bound is below this can still matter. */
    public double cutoff() {
        double value = bestValue;
        return Double.isInfinite(value) ? value : value - TOLERANCE * Math.abs(value);
    }

    public boolean proven() {
        return proven || (bound >= cutoff() && best != null);
    }

    /** Whether all methods should end now. Asking also keeps the listener informed. */
    public boolean over() {
        if (System.nanoTime() - lastReport >= REPORT_NANOS
                && Double.isFinite(bestValue)
                && reporting.compareAndSet(false, true)) {
            // The pause counts from the listener's return, or a slow one would leave no time for the solve.
            listener.accept(this);
            lastReport = System.nanoTime();
            reporting.set(false);
        }
        return proven() || budget.expired() || stopped() || workers.failed();
    }

    private boolean stopped() {
        return stop.getAsBoolean() || caller.isInterrupted();
    }

    /**
     * How many threads a search should use just now. Until the JIT has compiled the hot loops they count their every branch in shared memory, and several
     * threads together are slower than one. Counted work must not depend on the clock.
     */
    public int usefulThreads() {
        return budget.counted() || System.nanoTime() - FIRST_SOLVE > COLD_NANOS ? threads : 1;
    }

    /** Runs the task once for each thread number, all at once, and waits for them. */
    public void inParallel(IntConsumer task) {
        workers.run(task);
    }

    /** Some schedule must have been offered. */
    public Decisions bestDecisions() {
        return Objects.requireNonNull(best);
    }

    /** The lines of the best schedule; none until one is offered. */
    public int[][] best() {
        Decisions known = best;
        return known == null ? new int[0][] : known.lines();
    }

    public double bestValue() {
        return bestValue;
    }

    public OptionalDouble knownBound() {
        double known = proven() ? bestValue : bound;
        return Double.isFinite(known) ? OptionalDouble.of(known) : OptionalDouble.empty();
    }

    public synchronized String method() {
        return method;
    }

    public synchronized String reason() {
        if (proven) {
            return ending;
        }
        if (proven()) {
            return "The schedule reaches a lower bound of " + Words.number(bestValue) + ", which no schedule can beat.";
        }
        if (!ending.isEmpty()) {
            return ending;
        }
        if (stopped()) {
            return "The search was stopped on request, before a proof.";
        }
        return "The " + (budget.counted() && !budget.expired() ? "work" : "time")
                + " limit was reached before a proof.";
    }

    public synchronized List<String> explanation() {
        return List.copyOf(explanation);
    }

    public double seconds() {
        return (System.nanoTime() - budget.start()) / 1e9;
    }

    /** Whether the solve has returned. */
    public boolean closed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        workers.close();
    }
}
