package dev.knack.io.internal.planning;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.Status;
import dev.knack.internal.objective.Completions;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Entries;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.EvenMaintenance;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Measures;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Timetable;
import dev.knack.io.internal.report.Worth;
import dev.knack.io.internal.report.Worth.Risk;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out a plan's {@link Worth}: it builds the simpler plans, solves for the one that ignores the effects, and times them all. */
final class Comparison {
    /** The share of the time limit for the plan that ignores the effects. */
    private static final double BLIND_SHARE = 0.12;

    private static final double LONGEST_BLIND_SECONDS = 5;
    /** A rival that was hardly searched would flatter the plan. */
    private static final long FEWEST_MOVES_PER_TASK = 1_000;

    private static final long MOST_OPERATIONS = 200_000;

    private static final String BLIND = " that ignores the effects";

    private Comparison() {}

    /** The seconds to keep back from this limit for {@link #blindPlan}. */
    static double reserve(Problem problem, double limit) {
        return problem.effects().isEmpty() || isTooLarge(problem)
                ? 0
                : Math.min(LONGEST_BLIND_SECONDS, BLIND_SHARE * limit);
    }

    private static boolean isTooLarge(Problem problem) {
        return (problem.shop() == Shop.JOB
                        ? problem.operationCount()
                        : (long) problem.jobs().size() * problem.machines().size())
                > MOST_OPERATIONS;
    }

    /** The best plan that the solver finds when it is not told of the effects. */
    static Optional<Result> blindPlan(Problem problem, Solver solver) {
        return reserve(problem, 1) == 0 ? Optional.empty() : valid(() -> solver.solve(withoutEffects(problem)));
    }

    /** A ramp-up that names its paces stays with a period of 0, since nothing else allows a job's list that is not by machine. */
    private static Problem withoutEffects(Problem problem) {
        return problem.toBuilder()
                .effects(problem.effects().stream()
                        .filter(effect -> Optional.ofNullable(
                                        effect.parameters().get("paces"))
                                .flatMap(Parameter::text)
                                .isPresent())
                        .map(effect -> effect.with("period", 0))
                        .toList())
                .build();
    }

    static Worth worthOf(Schedule schedule, Optional<Result> blind) {
        Problem problem = schedule.problem();
        if (isTooLarge(problem)) {
            return Worth.NONE;
        }
        Instance instance = new Instance(problem);
        Map<String, Supplier<int[][]>> plans = new LinkedHashMap<>();
        plans.put("the file's order", () -> Dispatch.after(instance, instance.fixed, instance.freeTasks));
        if (instance.anyJobIsDue()) {
            plans.put(
                    "earliest due date first",
                    () -> Dispatch.after(
                            instance,
                            instance.fixed,
                            Orders.by(instance.freeTasks, task -> instance.dueOrNever(instance.tasks.job(task)))));
        }
        blind.filter(result -> result.status() == Status.OPTIMAL
                        || result.evaluations() >= FEWEST_MOVES_PER_TASK * instance.tasks.count)
                .ifPresent(result -> plans.put(
                        "the best plan" + (result.status() == Status.OPTIMAL ? "" : " found") + BLIND,
                        () -> Stops.without(
                                Entries.tasks(instance, result.schedule().solution()))));
        Decisions own = Evaluator.decisions(instance, schedule.solution());
        Map<String, Measures> timed = rivals(instance, Stops.without(own.lines()), plans);
        if (instance.isStaffed) {
            // Its people and tools belong to that plan as much as its sequences do.
            blind.flatMap(result -> measured(() -> Evaluator.timed(
                            instance,
                            Evaluator.decisions(instance, result.schedule().solution()),
                            Evaluator.NOBODY)))
                    .ifPresent(whole ->
                            timed.replaceAll((name, rival) -> name.endsWith(BLIND) ? better(rival, whole) : rival));
        }
        Map<String, Double> rivals = new LinkedHashMap<>();
        timed.forEach((name, rival) -> rivals.put(name, rival.objective()));
        timed.values().removeIf(rival -> rival.overrun() <= schedule.overrun() * (1 + 1e-9));
        List<Risk> risks = problem.effects().isEmpty()
                ? List.of()
                : Stream.of(
                                valid(() -> risk("a quarter weaker", instance, own, 0.75)),
                                valid(() -> risk("a quarter stronger", instance, own, 1.25)))
                        .flatMap(Optional::stream)
                        .toList();
        return new Worth(schedule.objective(), rivals, Set.copyOf(timed.keySet()), risks);
    }

    /** Where machines can be maintained, another order gets even intervals if those do it good, so that orders are compared fairly. */
    private static Map<String, Measures> rivals(Instance instance, int[][] own, Map<String, Supplier<int[][]>> plans) {
        boolean maintained = instance.has(Feature.MAINTENANCE);
        double interval = maintained ? EvenMaintenance.bestInterval(instance, own, () -> false) : 0;
        Function<int[][], Optional<Measures>> plainly =
                lines -> measured(() -> Evaluator.timed(instance, lines, Evaluator.NOBODY));
        Function<int[][], Optional<Measures>> evenly = lines -> maintained
                ? valid(() -> EvenMaintenance.at(instance, lines, interval)).flatMap(plainly)
                : Optional.empty();
        Map<String, Measures> rivals = new LinkedHashMap<>();
        plans.forEach((name, plan) -> valid(plan)
                .flatMap(lines -> Stream.of(plainly, evenly)
                        .flatMap(way -> way.apply(lines).stream())
                        .reduce(Comparison::better))
                .ifPresent(rival -> rivals.put(name, rival)));
        if (maintained) {
            plainly.apply(own)
                    .ifPresent(rival -> rivals.put(
                            "this order with no maintenance"
                                    + (instance.has(Feature.TOOL_LIFE) ? " before a tool's life ends" : ""),
                            rival));
            evenly.apply(own).ifPresent(rival -> rivals.put("this order with maintenance at even intervals", rival));
        }
        return rivals;
    }

    private static Optional<Measures> measured(Supplier<Timetable> timing) {
        return valid(() -> timing.get().measures())
                .filter(measures -> valid(measures::objective).isPresent());
    }

    private static Measures better(Measures one, Measures other) {
        return Collections.min(
                List.of(one, other),
                Comparator.comparingDouble(Measures::overrun).thenComparingDouble(Measures::objective));
    }

    private static Risk risk(String assumption, Instance instance, Decisions decisions, double strength) {
        int[][] lines = Stops.without(decisions.lines());

        double[] planned =
                Evaluator.timed(instance, decisions, Evaluator.NOBODY).completions();
        Measures changed = Evaluator.timed(new Instance(instance.problem, strength), decisions, Evaluator.NOBODY)
                .measures();
        double[] ends = changed.completions();
        List<String> turnLate = Arrays.stream(lines)
                .flatMapToInt(Arrays::stream)
                .map(instance.tasks::job)
                .distinct()
                .filter(job -> (Completions.isTardy(ends[job], instance.due[job])
                                && !Completions.isTardy(planned[job], instance.due[job]))
                        || (instance.deadlines.isMissed(job, ends[job])
                                && !instance.deadlines.isMissed(job, planned[job])))
                .mapToObj(job -> instance.problem.jobs().get(job).id())
                .toList();
        return new Risk(assumption, changed.objective(), turnLate);
    }

    /** Another order or strength can overflow where the plan itself does not; it is then left out. */
    private static <T> Optional<T> valid(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
