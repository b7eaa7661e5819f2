package dev.knack.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Result;
import dev.knack.Solver;
import dev.knack.Status;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.bound.RouteBound;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.solve.exact.general.GeneralBrancher;
import dev.knack.internal.solve.exact.routed.RouteBrancher;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import dev.knack.testing.StaffedDraws;
import dev.knack.testing.TermDraws;
import dev.knack.testing.UpkeepDraws;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every method that takes deadlines, against the oracle. */
class DeadlinesTest {
    private static final Solver SOLVER = new Solver().withThreads(1).withIterations(5_000);

    private static Problem small(Draws draws) {
        Problem plain = switch (draws.between(0, 5)) {
            case 0 -> draws.linked(5);
            case 1 -> StaffedDraws.any(draws, 3);
            case 2 -> UpkeepDraws.maintained(draws, draws.linked(3));
            default -> draws.any(6);
        };
        return TermDraws.withDeadlines(draws, plain, false);
    }

    @Property(tries = 300, seed = "1")
    void aSolveProvesTheOptimumOrNamesJobsThatClashAndNoOthers(@ForAll long seed) {
        Problem problem = small(new Draws(seed));
        Instance instance = new Instance(problem);
        Assume.that(Enumeration.size(instance) < 3e4);
        double optimum = Oracle.optimum(instance);
        Result result = SOLVER.solve(problem);
        if (optimum < Double.POSITIVE_INFINITY) {
            assertEquals(Status.OPTIMAL, result.status());
            assertEquals(0, result.schedule().overrun());
            Oracle.assertClose(optimum, result.objective());
            return;
        }
        assertEquals(Status.INFEASIBLE, result.status());
        Oracle.assertClose(
                Oracle.optimum(instance.overrunAlone()), result.schedule().overrun());
        int[] conflict = IntStream.range(0, instance.jobCount)
                .filter(job ->
                        result.conflict().contains(problem.jobs().get(job).id()))
                .toArray();
        Predicate<int[]> canBeMet =
                jobs -> Double.isFinite(Oracle.optimum(instance.keeping(instance.deadlines.only(jobs))));
        assertFalse(canBeMet.test(conflict));
        for (int left : conflict) {
            assertTrue(canBeMet.test(
                    Arrays.stream(conflict).filter(job -> job != left).toArray()));
        }
    }

    /** With no good schedule to begin from, a bound or dominance that is wrong cannot hide. */
    @Property(tries = 1500, seed = "2")
    void theTreesNeedNoFirstSchedule(@ForAll long seed) {
        Instance instance = new Instance(small(new Draws(seed)));
        Assume.that(
                Enumeration.size(instance) < 3e4 && Exact.objection(instance).isEmpty());
        double optimum = Oracle.optimum(instance);
        assertTrue(optimum == Double.POSITIVE_INFINITY
                || RouteBound.atRoot(instance) <= optimum + 1e-9 * Math.abs(optimum) + 1e-9);
        try (Run run = Oracle.emptyRun(instance, 1)) {
            (Relaxation.SCOPE.covers(instance)
                            ? GeneralBrancher.tree(run, 10_000_000)
                            : RouteBrancher.tree(run, 100_000))
                    .search(run.budget);
            Oracle.assertClose(optimum, run.bestValue());
        }
    }

    @Property(tries = 500, seed = "3")
    void theTunedProofsAgreeWithEnumerationFromAPoorSchedule(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Measure measure = draws.oneOf(
                Measure.WEIGHTED_COMPLETION,
                Measure.TOTAL_COMPLETION,
                Measure.TOTAL_TARDINESS,
                Measure.MAKESPAN,
                Measure.MAX_LATENESS);
        Problem plain = draws.chance(0.7)
                ? draws.positionalFlow(7, false, measure)
                : draws.shop(Shop.PARALLEL, 2, draws.jobs(6, 2, 1, false))
                        .objective(measure)
                        .effect(Effect.learningRate(0.8))
                        .build();
        Instance instance = new Instance(TermDraws.withDeadlines(draws, plain, true));
        try (Run enumerated = Oracle.emptyRun(instance, 1);
                Run tuned = Oracle.emptyRun(instance, 1)) {
            Enumeration.prove(enumerated, enumerated.budget);
            while (tuned.bestValue() == Double.POSITIVE_INFINITY) {
                tuned.offer(draws.schedule(instance), "chance");
            }
            Exact.boundRoot(tuned);
            Oracle.assertAtMost(enumerated.bestValue(), tuned.knownBound().orElse(Double.NEGATIVE_INFINITY));
            Exact.proof(tuned).search(tuned.budget);
            assertTrue(tuned.proven());
            Oracle.assertClose(enumerated.bestValue(), tuned.bestValue());
        }
    }

    @Property(tries = 500, seed = "4")
    void thePriceOnTheOverrunIsNothingInTimeAndElseIsPaid(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(TermDraws.withDeadlines(draws, draws.any(6), false));
        double[] ends = Evaluator.completions(instance, draws.schedule(instance), Evaluator.NOBODY);
        Goal priced = instance.pricingOverrun(1e3).goal;
        for (int job = 0; job < ends.length; job++) {
            double overrun = instance.deadlines.overrun(job, ends[job]);
            double paid = priced.cost(job, ends[job]) - 1e3 * overrun;
            // A deadline that stands in for a later due date takes the tardiness with it.
            Oracle.assertAtMost(instance.goal.cost(job, ends[job]), paid);
            Oracle.assertAtMost(paid + 1e-6, instance.goal.cost(job, ends[job] - overrun));
        }
    }

    @Property(tries = 12, seed = "5")
    void aSearchMeetsDeadlinesThatCanBeMetAndRepeatsItself(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = TermDraws.withDeadlines(
                draws,
                draws.positionalFlow(
                        30, false, Measure.WEIGHTED_COMPLETION, Measure.MAKESPAN, Measure.WEIGHTED_TARDINESS),
                true);
        Solver solver = new Solver().withMethod("search").withThreads(2).withIterations(40);
        Result result = solver.solve(problem);
        assertEquals(0, result.schedule().overrun());
        assertEquals(result.objective(), solver.solve(problem).objective());
    }

    @Test
    void aRuleStillProvesWhereItsOrderMeetsTheDeadlines() {
        Problem.Builder problem =
                Problem.builder().objective(Measure.TOTAL_COMPLETION).effect(Effect.learningRate(0.8));
        IntStream.range(0, 500)
                .forEach(k -> problem.job(
                        Job.builder("J" + k).time(500 - k).deadline(1e6).build()));
        Result result = SOLVER.solve(problem.build());
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals("rule", result.method());
    }

    @Test
    void twoJobsThatClashAreFoundAmongHundreds() {
        Problem.Builder problem = Problem.builder().objective(Measure.TOTAL_COMPLETION);
        IntStream.range(0, 300)
                .forEach(k -> problem.job(Job.builder("J" + k)
                        .time(10)
                        .deadline(k == 7 || k == 99 ? 15 : 4_000)
                        .build()));
        Result result = new Solver().withIterations(20).solve(problem.build());
        assertEquals(List.of("J7", "J99"), result.conflict());
        assertEquals(5, result.schedule().overrun());
        assertTrue(result.bound().isEmpty());
    }
}
