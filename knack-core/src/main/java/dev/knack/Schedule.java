package dev.knack;

import dev.knack.internal.objective.DueWindow;
import dev.knack.internal.objective.WindowPrices;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Entries;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.internal.timing.Rota;
import dev.knack.internal.timing.Stepper;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Timetable;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.model.Solution;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A solution of a problem, timed by the plain evaluator. */
public final class Schedule {
    private final Instance instance;
    private final Decisions decisions;
    private final int[][] lines;
    private final TimedOperations timed;
    private final Measures measures;
    private final double objective;

    Schedule(Instance instance, Decisions decisions) {
        this(instance, decisions.lines(), observer -> Evaluator.timed(instance, decisions, observer));
    }

    private Schedule(Instance instance, int[][] entries, Function<Stepper.Observer, Timetable> timing) {
        this.instance = instance;
        lines = Stops.without(entries);
        timed = new TimedOperations(instance, lines);
        Timetable table = timing.apply(timed);
        decisions = table.decisions();
        measures = new Measures(instance, () -> lines, table.completions(), table.setups());
        objective = measures.objective();
    }

    /**
     * Times these sequences of job ids: one, or one for each machine of a parallel or job shop.
     *
     * @throws InvalidInputException where they are no solution of the problem, or a time is undefined
     */
    public static Schedule evaluate(Problem problem, List<List<String>> sequences) {
        return evaluate(problem, Solution.of(sequences));
    }

    /**
     * Times this solution.
     *
     * @throws InvalidInputException where it is no solution of the problem, or a time is undefined
     */
    public static Schedule evaluate(Problem problem, Solution solution) {
        Instance instance = new Instance(problem);
        if (!instance.linesCommute || Rota.isGiven(solution)) {
            return new Schedule(instance, Evaluator.decisions(instance, solution));
        }
        int[][] entries = Entries.tasks(instance, solution);
        return new Schedule(instance, entries, observer -> Evaluator.timed(instance, entries, observer));
    }

    /** The problem. */
    public Problem problem() {
        return instance.problem;
    }

    /** The value of the problem's objective. */
    public double objective() {
        return objective;
    }

    /** The time by which the jobs miss their deadlines, summed; 0 where all are met. */
    public double overrun() {
        return measures.overrun();
    }

    /** Any measure; empty where the problem lacks the data for it, or it overflows. */
    public OptionalDouble measure(Measure measure) {
        double value = measures.of(measure);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The best common due date, where the objective includes {@link Measure#COMMON_DUE_DATE}. */
    public OptionalDouble commonDueDate() {
        return problem().objective().terms().containsKey(Measure.COMMON_DUE_DATE)
                ? OptionalDouble.of(WindowPrices.of(problem().penalties().orElseThrow(), Double.POSITIVE_INFINITY)
                        .bestWindow(measures.completions().clone())[0])
                : OptionalDouble.empty();
    }

    /** Where the best due window opens and closes, if the objective includes {@link Measure#DUE_WINDOW}; else empty. */
    public List<Double> dueWindow() {
        return problem().objective().terms().containsKey(Measure.DUE_WINDOW)
                ? Arrays.stream(DueWindow.prices(problem())
                                .orElseThrow()
                                .bestWindow(measures.completions().clone()))
                        .boxed()
                        .toList()
                : List.of();
    }

    /** The job ids in order: one list, or one for each machine of a parallel or job shop. */
    public List<List<String>> sequences() {
        return Entries.solution(instance, lines).sequences();
    }

    /** The sequences, with their steps, lots, people and tools in a job shop, and all maintenance that is done, whether it was chosen or forced. */
    public Solution solution() {
        Solution solution = Rota.added(instance, Entries.solution(instance, lines), decisions);
        if (problem().maintenance().isEmpty()) {
            return solution;
        }
        List<List<Integer>> places = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(instance.machines.length)
                .toList();
        int[] before = new int[places.size()];
        int[] machines = timed.machines;
        for (int index = 0; index < machines.length; before[machines[index++]]++) {
            if (!Double.isNaN(timed.time(index, TimedOperations.MAINTENANCE_START))) {
                places.get(machines[index]).add(before[machines[index]]);
            }
        }
        return solution.withMaintenance(places);
    }

    /** When each of the problem's jobs is complete, in their order: its last end plus the wait after it. */
    public List<Double> completions() {
        return view(instance.jobCount, job -> measures.completions()[job]);
    }

    /** The operations, sequence by sequence and job by job. */
    public List<Operation> operations() {
        return view(
                timed.tasks.length,
                index -> new Operation(
                        problem()
                                .jobs()
                                .get(instance.tasks.job(timed.tasks[index]))
                                .id(),
                        instance.machines[timed.machines[index]].name,
                        timed.time(index, TimedOperations.SETUP),
                        timed.time(index, TimedOperations.START),
                        timed.time(index, TimedOperations.END)));
    }

    /** More on each of the {@link #operations}, in the same order. */
    public List<OperationDetail> details() {
        return view(timed.tasks.length, index -> new OperationDetail(timed, decisions, index));
    }

    private static <T> List<T> view(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
