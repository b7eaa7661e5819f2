package dev.knack;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.Methods;
import dev.knack.internal.solve.TieBreak;
import dev.knack.internal.solve.search.EarlierPlan;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Instance;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Objective;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves any {@link Problem}, and picks its own method. A solver is immutable and can be used from several threads;
 * each {@code with} method returns a changed copy.
 */
public final class Solver {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);
    private static final Duration LONGEST_TIME = Duration.ofDays(36_500);
    private static final int MOST_THREADS = 1_024;

    private final Settings settings;

    /** A solver with a limit of ten seconds, all cores and a fixed seed. */
    public Solver() {
        this(new Settings());
    }

    private Solver(Settings settings) {
        this.settings = settings;
    }

    /** The names that {@link #withMethod} takes. */
    public static List<String> methods() {
        return Methods.names();
    }

    /** Stops after this time. There is a valid schedule however short it is. */
    public Solver withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidInputException("the time limit is " + limit + "; give 0 or more");
        }
        return with(copy -> copy.timeLimit = limit.compareTo(LONGEST_TIME) < 0 ? limit : LONGEST_TIME);
    }

    /**
     * Stops after this much work, and lifts the default time limit. With the same seed and number of threads the
     * schedule is then the same every time, unless a time limit ends the solve first.
     */
    public Solver withIterations(long count) {
        if (count < 0) {
            throw new InvalidInputException("the number of iterations is " + count + "; give 0 or more");
        }
        return with(copy -> copy.iterations = count);
    }

    /** Uses this many threads. */
    public Solver withThreads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InvalidInputException("the number of threads is " + count + "; give from 1 to " + MOST_THREADS);
        }
        return with(copy -> copy.threads = count);
    }

    /** Draws its random choices from this seed. */
    public Solver withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Uses one of {@link #methods}, for comparing them. The default, {@code auto}, is the one to solve with. */
    public Solver withMethod(String name) {
        if (!methods().contains(name)) {
            throw new InvalidInputException(Words.unknown("method", name, methods()));
        }
        return with(copy -> copy.method = name);
    }

    /**
     * Starts from the sequences of an earlier plan, and never ends worse than it. Ids that the problem lacks are dropped, and its
     * other jobs are put at the end.
     */
    public Solver withStart(List<List<String>> sequences) {
        return withStart(Solution.of(sequences));
    }

    /** The same for a solution, which also has the steps of a job shop, and the maintenance. */
    public Solver withStart(Solution solution) {
        Objects.requireNonNull(solution, "solution");
        return with(copy -> copy.start = solution);
    }

    /**
     * Among schedules that are equally good, looks for one that is better by this second objective, with up to a fifth of the limit.
     * The status and the bound speak of the problem's own objective alone. Neither objective may be in your own code.
     */
    public Solver withTieBreak(Objective second) {
        Objects.requireNonNull(second, "second");
        return with(copy -> copy.tieBreak = second);
    }

    /**
     * Tells the listener of the progress some times a second, and once at the end. It is called from any thread of the solve but one
     * at a time, and that thread waits for it.
     */
    public Solver withListener(Consumer<Progress> listener) {
        Objects.requireNonNull(listener, "listener");
        return with(copy -> copy.listener = listener);
    }

    /** Ends with the best schedule so far once this is true. It is asked often and from any thread of the solve. */
    public Solver withStopWhen(BooleanSupplier stop) {
        Objects.requireNonNull(stop, "stop");
        return with(copy -> copy.stop = stop);
    }

    /**
     * The best schedule found within the limits. Interrupting the calling thread ends the solve early. An exception from
     * your listener, effect or objective ends it too, and is passed on.
     *
     * @throws InvalidInputException where an effect is wrong, or gives a negative, undefined or infinite time
     */
    public Result solve(Problem problem) {
        Duration usual = settings.iterations == Budget.UNCOUNTED ? DEFAULT_TIME : LONGEST_TIME;
        Budget budget = Budget.of(settings.timeLimit == null ? usual : settings.timeLimit, settings.iterations);
        Consumer<Run> listener = run -> settings.listener.accept(new Progress(run));
        Objective second = settings.tieBreak;
        if (second != null
                && (second.cost().isPresent() || problem.objective().cost().isPresent())) {
            throw new InvalidInputException(
                    "ties cannot be broken with an objective in your own code; add the second part to that code");
        }
        if (second != null) {
            // Refuses a second objective that lacks its data, before any work is done.
            problem.toBuilder().objective(second).build();
        }
        double forTies = TieBreak.share(problem, second);
        try (Run run = new Run(
                new Instance(problem),
                forTies == 0 ? budget : budget.share(1 - forTies),
                settings.threads,
                settings.seed,
                settings.stop,
                listener)) {
            if (!settings.start.sequences().isEmpty()) {
                EarlierPlan.offer(run, settings.start);
            }
            Methods.solve(settings.method, run);
            TieBreak.apply(run, second, budget.share(budget.counted() ? forTies : 1), settings.stop);
            listener.accept(run);
            return new Result(run);
        }
    }

    private Solver with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Solver(copy);
    }

    private static final class Settings {
        @Nullable
        Duration timeLimit;

        @Nullable
        Objective tieBreak;

        long iterations = Budget.UNCOUNTED;
        int threads = Runtime.getRuntime().availableProcessors();
        long seed = 1;
        String method = "auto";
        Solution start = Solution.of(List.of());
        Consumer<Progress> listener = progress -> {};
        BooleanSupplier stop = () -> false;

        Settings copy() {
            Settings copy = new Settings();
            copy.timeLimit = timeLimit;
            copy.tieBreak = tieBreak;
            copy.iterations = iterations;
            copy.threads = threads;
            copy.seed = seed;
            copy.method = method;
            copy.start = start;
            copy.listener = listener;
            copy.stop = stop;
            return copy;
        }
    }
}
