package dev.knack.internal.run;

import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.internal.timing.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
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
    public final LongAdder nodes;
    public final LongAdder evaluations;
    private final BooleanSupplier stop;
    private final Consumer<Run> listener;
    private final AtomicBoolean reporting = new AtomicBoolean();
    private final WorkerPool workers;
    private final @Nullable Run whole;
    private final Thread caller = Thread.currentThread();
    private final List<String> explanation = new ArrayList<>();
    private volatile @Nullable Decisions best;
    private String method = "";
    private String ending = "";

    /** Of the best schedule. One is better than another by its overrun first. */
    private volatile double overrun = Double.POSITIVE_INFINITY;

    private volatile double objective = Double.POSITIVE_INFINITY;

    /** That objective where the schedule meets all deadlines, and else infinite. */
    private volatile double bestValue = Double.POSITIVE_INFINITY;

    private boolean seeksAnyInTime;
    private List<Integer> conflict = List.of();
    private volatile double bound;
    private volatile boolean proven;
    private volatile boolean closed;
    private volatile long lastReport;

    public Run(Instance instance, Budget budget, int threads, long seed, BooleanSupplier stop, Consumer<Run> listener) {
        this(instance, budget, threads, seed, stop, listener, null);
    }

    private Run(
            Instance instance,
            Budget budget,
            int threads,
            long seed,
            BooleanSupplier stop,
            Consumer<Run> listener,
            @Nullable Run whole) {
        this.whole = whole;
        nodes = whole == null ? new LongAdder() : whole.nodes;
        evaluations = whole == null ? new LongAdder() : whole.evaluations;
        this.instance = instance;
        this.budget = budget;
        this.threads = threads;
        this.seed = seed;
        this.stop = stop;
        this.listener = listener;
        workers = whole == null ? new WorkerPool(threads) : whole.workers;
        bound = instance.goal.floor();
        lastReport = System.nanoTime() - REPORT_NANOS;
    }

    /**
     * A part of this solve that pursues other aims in the same shop. It passes on each schedule that it is offered, and none of its bounds or proofs.
     * It shares this one's threads, and so needs no closing.
     */
    public Run part(Instance aims, Budget share, BooleanSupplier done) {
        return new Run(aims, share, threads, seed, () -> over() || done.getAsBoolean(), part -> {}, this);
    }

    /** Makes it end with the first schedule that meets all deadlines. */
    public Run seekingAnyInTime() {
        seeksAnyInTime = true;
        return this;
    }

    public boolean seeksAnyInTime() {
        return seeksAnyInTime;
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
        Measures measures = timed.measures(instance);
        double value = measures.objective();
        double missed = measures.overrun();
        synchronized (this) {
            if (isBetter(missed, value)) {
                keep(timed.decisions(), missed, value);
                if (!proven) {
                    method = finder;
                }
            }
        }
        if (whole != null) {
            whole.offer(timed, finder);
        }
        return value;
    }

    /** Overruns that differ by rounding alone leave the choice to the objective. */
    private boolean isAsLate(double missed) {
        return missed == overrun || Math.abs(missed - overrun) <= TOLERANCE * Math.min(missed, overrun);
    }

    private void keep(Decisions decisions, double missed, double value) {
        best = decisions;
        objective = value;
        bestValue = missed > 0 ? Double.POSITIVE_INFINITY : value;
        overrun = missed;
    }

    /** Takes this schedule in place of the best one, unless it is worse by more than rounding. */
    public synchronized void prefer(Decisions decisions) {
        Measures measures =
                Evaluator.timed(instance, decisions, Evaluator.NOBODY).measures();
        if (isNoWorse(measures)) {
            keep(decisions, measures.overrun(), measures.objective());
        }
    }

    /** Whether a schedule is as good as the best one, but for rounding. */
    public boolean isNoWorse(Measures measures) {
        double missed = measures.overrun();
        return isAsLate(missed) ? measures.objective() <= objective + ROUNDING * Math.abs(objective) : missed < overrun;
    }

    /** Whether it would be kept. */
    public boolean isBetter(Measures measures) {
        return isBetter(measures.overrun(), measures.objective());
    }

    private boolean isBetter(double missed, double value) {
        return isAsLate(missed) ? value < objective : missed < overrun;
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
        if (whole != null) {
            whole.explain(line);
        } else if (!instance.deadlines.any() || !explanation.contains(line)) {
            explanation.add(line);
        }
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
        if (System.nanoTime() - lastReport >= REPORT_NANOS && best != null && reporting.compareAndSet(false, true)) {
            // The pause counts from the listener's return, or a slow one would leave no time for the solve.
            listener.accept(this);
            lastReport = System.nanoTime();
            reporting.set(false);
        }
        return proven() || (seeksAnyInTime && overrun == 0) || budget.expired() || stopped() || workers.failed();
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

    /** Infinite until a schedule meets all deadlines. */
    public double bestValue() {
        return bestValue;
    }

    /** That of the best schedule, whether or not it meets the deadlines. */
    public double objective() {
        return objective;
    }

    /** Whether there is a best schedule, and it misses a deadline. A proof then says that every schedule does. */
    public boolean missesDeadlines() {
        return best != null && overrun > 0;
    }

    /** Takes note of jobs whose deadlines alone cannot be met. */
    public synchronized void setConflict(int[] jobs) {
        conflict = Arrays.stream(jobs).sorted().boxed().toList();
    }

    /** Empty without a proof that the deadlines cannot be met. */
    public synchronized List<Integer> conflict() {
        if (!proven() || !missesDeadlines()) {
            return List.of();
        }
        return conflict.isEmpty()
                ? Arrays.stream(instance.deadlines.jobs).sorted().boxed().toList()
                : conflict;
    }

    public OptionalDouble knownBound() {
        double known = proven() ? bestValue : bound;
        return Double.isFinite(known) ? OptionalDouble.of(known) : OptionalDouble.empty();
    }

    public synchronized String method() {
        return method;
    }

    public synchronized String reason() {
        if (proven() && missesDeadlines() && conflict.isEmpty()) {
            return "No schedule meets all deadlines: a complete search found none.";
        }
        if (proven) {
            return ending;
        }
        if (proven()) {
            return "The schedule reaches a lower bound of " + Words.number(bestValue) + ", which no schedule can beat.";
        }
        if (!ending.isEmpty()) {
            return ending;
        }
        String missing = missesDeadlines()
                ? "before a schedule within the deadlines, or a proof that there is none."
                : "before a proof.";
        if (stopped()) {
            return "The search was stopped on request, " + missing;
        }
        return "The " + (budget.counted() && !budget.expired() ? "work" : "time") + " limit was reached " + missing;
    }

    public synchronized List<String> explanation() {
        return List.copyOf(explanation);
    }

    public double seconds() {
        return (System.nanoTime() - budget.start()) / 1e9;
    }

    /** Whether the solve has returned. */
    public boolean closed() {
        return whole == null ? closed : whole.closed();
    }

    @Override
    public void close() {
        closed = true;
        workers.close();
    }
}
