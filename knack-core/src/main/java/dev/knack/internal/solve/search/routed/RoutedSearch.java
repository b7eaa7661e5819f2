package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Annealer;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The search for problems whose lines cannot be timed apart. It fits a dispatching rule; searches job orders where all jobs pass the
 * same stages; and then moves single tasks, by tabu search under constant times and a peak, and else by annealing. People and tools are chosen with the tasks.
 */
public final class RoutedSearch {
    /** Fitting the rule pays for about a second with so many tasks, and for longer with more. */
    private static final double TASKS_PER_SECOND = 1_000;

    private static final double ITERATIONS_PER_SECOND = 500;
    private static final double MOST_FOR_RULE = 0.7;
    private static final double SHARE_FOR_ORDERS = 0.45;
    private static final double SHARE_FOR_SWEEPS = 0.9;

    /** Whole schedules tell little of a move where people work shifts or the list is long. Elsewhere the window only makes a start. */
    private static final double SHARE_FOR_ROLLING = 0.93;

    private static final double SHARE_FOR_ROLLING_START = 0.3;
    private static final int LONG_LIST = 600;

    private final Run run;
    private final Network network;
    private final LookupTables[] shortcuts;
    private final Consumer<Budget> taskSearch;
    private final boolean rolls;

    public RoutedSearch(Run run) {
        this.run = run;
        Instance instance = run.instance;
        network = new Network(instance);
        shortcuts = LookupTables.of(instance);
        Optional<WholeShop> shop = WholeShop.of(network);
        Optional<ModeShop> modes = ModeShop.of(network);
        rolls = instance.isStaffed && modes.isEmpty() && instance.goal.isRegular();
        String method;
        if (shop.isPresent()) {
            method = "tabu search on critical blocks";
            taskSearch = new Population(run, shop.get())::evolve;
        } else if (modes.isPresent()) {
            method = "sweeps over the tasks and their modes";
            taskSearch =
                    new Annealer(run, SweepTuning.of(modes.get()).cooling(), () -> new ModeSweep(modes.get()))::cool;
        } else if (instance.linesCommute) {
            method = "annealing of single tasks";
            Function<TaskList, Clock> clocks = Clock.factory(instance, shortcuts);
            taskSearch = new Annealer(run, TaskWalk.cooling(network), () -> new TaskWalk(network, clocks))::cool;
        } else {
            method = (rolls ? "a rolling window, then " : "") + "annealing of the list of decisions";
            EvenClock clock = evenClock();
            taskSearch = new Annealer(
                            run,
                            ListWalk.cooling(network),
                            () -> new ListWalk(network, shortcuts, clock, run.bestDecisions()))::cool;
        }
        run.explain("Search: " + method + ", on " + Words.count(run.threads, "thread") + ".");
    }

    /** Fitted to the best schedule so far. */
    private EvenClock evenClock() {
        return new EvenClock(
                run.instance,
                Arrays.stream(Evaluator.timed(run.instance, run.bestDecisions(), Evaluator.NOBODY).done)
                        .max()
                        .orElseThrow());
    }

    /** The whole search. */
    public void improve(Budget budget) {
        Optional<Stages> stages = Stages.of(network);
        Optional<WholeStages> whole = stages.flatMap(WholeStages::of);
        double seconds = budget.counted() ? budget.iterations() / ITERATIONS_PER_SECOND : budget.secondsLeft();
        double share = Math.min(
                whole.isPresent() ? 0.02 : MOST_FOR_RULE, network.count / TASKS_PER_SECOND / Math.max(seconds, 1e-9));
        Budget left = spend(budget, share, new TunedDispatch(run, network, shortcuts)::improve);
        if (stages.isPresent()) {
            run.explain("Search: first of job orders with list scheduling, since all jobs pass the same stages.");
            int[] walks = {0};
            Supplier<ListScheduler> schedulers = () -> whole.isPresent()
                    ? new WholeLists(whole.get(), walks[0]++ % 2 == 1)
                    : new SteppingLists(stages.get(), shortcuts);
            left = spend(
                    left,
                    SHARE_FOR_ORDERS,
                    new Annealer(run, OrderWalk.COOLING, () -> new OrderWalk(stages.get(), schedulers.get()))::cool);
        }
        if (whole.isPresent()) {
            left = spend(
                    left,
                    SHARE_FOR_SWEEPS,
                    new Annealer(run, StageSweep.COOLING, () -> new StageSweep(whole.get()))::cool);
        }
        if (rolls) {
            boolean rugged = run.instance.has(Feature.ABSENCES) || network.count > LONG_LIST;
            left = spend(
                    left,
                    rugged ? SHARE_FOR_ROLLING : SHARE_FOR_ROLLING_START,
                    new RollingSearch(run, network, shortcuts, evenClock())::improve);
        }
        moveTasks(left);
    }

    /** The last part alone, which suits a short turn. */
    public void moveTasks(Budget budget) {
        taskSearch.accept(budget);
    }

    /** Gives a part this share of the budget, and returns the rest. */
    private static Budget spend(Budget budget, double share, Consumer<Budget> part) {
        part.accept(budget.share(share));
        return budget.share(budget.counted() ? 1 - share : 1);
    }
}
