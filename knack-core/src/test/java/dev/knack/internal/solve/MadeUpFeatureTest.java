package dev.knack.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.objective.MeasureType;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.assignment.Assignments;
import dev.knack.internal.solve.rule.Rules;
import dev.knack.internal.timing.Coupling;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import dev.knack.testing.RoutedDraws;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A feature that couples machines, and that no method names, must leave only enumeration and the general search. */
class MadeUpFeatureTest {
    /** One crane loads all machines, so no operation starts within 4 of the one that was loaded before it. */
    private static final Coupling CRANE = new Coupling() {
        private final Feature feature = new Feature("a shared crane");

        @Override
        public Feature feature() {
            return feature;
        }

        @Override
        public int stateSize() {
            return 1;
        }

        @Override
        public double ready(double[] state, int at, Machine machine, double ready) {
            return Math.max(ready, state[at]);
        }

        @Override
        public void record(double[] state, int at, Machine machine, Timing timing) {
            state[at] = timing.start + 4;
        }
    };

    private static Run solved(Problem problem, String method, long iterations) {
        try (Run run = new Run(
                Instance.with(problem, CRANE),
                Budget.of(Duration.ofMinutes(5), iterations),
                2,
                1,
                () -> false,
                any -> {})) {
            Methods.solve(method, run);
            return run;
        }
    }

    private static Problem any(Draws draws, int size) {
        return switch (draws.between(0, 3)) {
            case 0 -> draws.any(size);
            case 1 -> draws.linked(size);
            case 2 -> draws.positionalFlow(size, false, Measure.MAKESPAN, Measure.TOTAL_COMPLETION);
            default -> RoutedDraws.constant(draws, Math.max(1, size / 3), size > 9);
        };
    }

    @Property(tries = 300, seed = "1")
    void aSmallProblemIsProvenByEnumerationAlone(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = any(draws, 5);
        Run run = solved(problem, draws.oneOf("auto", "exact"), 10_000);
        Oracle.assertClose(Oracle.optimum(run.instance), run.bestValue());
        // A tardiness of 0 is optimal by the objective's form, whatever the features.
        assertTrue(run.method().equals("enumeration") || run.bestValue() == 0, run.method());
    }

    @Example
    void theOrderBetweenTwoMachinesIsAChoice() {
        Problem problem = Problem.builder()
                .machines(2)
                .job(Job.builder("short").route(List.of(RouteStep.on("1", 2))).build())
                .job(Job.builder("long").route(List.of(RouteStep.on("2", 10))).build())
                .build();
        assertEquals(14, Evaluator.value(Instance.with(problem, CRANE), new int[][] {{0}, {1}}));
        assertEquals(10, solved(problem, "exact", 100).bestValue());
        assertEquals(10, solved(problem, "search", 5).bestValue());
    }

    @Property(tries = 100, seed = "4")
    void theSearchAloneFindsTheOptimumOfTinyProblems(@ForAll long seed) {
        Problem problem = any(new Draws(seed), 4);
        Assume.that(new Instance(problem).goal.isRegular());
        Run run = solved(problem, "search", 100);
        Oracle.assertClose(Oracle.optimum(run.instance), run.bestValue());
    }

    @Property(tries = 60, seed = "2")
    void aLargeProblemGetsTheGeneralSearchAndNoBound(@ForAll long seed) {
        Problem problem = any(new Draws(seed), 45);
        Assume.that(problem.jobs().size() > 12);
        Run run = solved(problem, "auto", 3);
        Assume.that(run.bestValue() > 0);
        assertFalse(run.proven());
        assertEquals(0, run.knownBound().orElse(0));
        assertEquals(
                List.of(
                        "Exact method: not used, because it is not for a shared crane, and there are too many schedules to time them all.",
                        "Search: annealing of the list of decisions, on 2 threads."),
                run.explanation());
    }

    @Property(tries = 200, seed = "3")
    void everyScopeInTheProductExcludesIt(@ForAll long seed) {
        Instance instance = Instance.with(any(new Draws(seed), 4), CRANE);
        assertTrue(Scopes.ALL.size() > 25);
        Scopes.ALL.forEach(scope -> assertFalse(scope.covers(instance)));
        try (Run run = Oracle.emptyRun(instance, 1)) {
            run.offer(new Draws(seed).schedule(instance), "");
            Rules.prove(run);
            Assignments.prove(run, run.budget);
            assertEquals("", run.method());
            assertTrue(run.explanation().stream().allMatch(line -> line.contains("it is not for")));
            assertTrue(FloatShop.like(instance, run.best()).isEmpty());
        }
        for (String method : List.of("neh", "annealing", "swarm", "branch-and-bound")) {
            assertThrows(InvalidInputException.class, () -> solved(instance.problem, method, 1));
        }
    }

    private static final class Scopes {
        static final List<Scope> ALL = new ClassFileImporter()
                .importPackages("dev.knack.internal").stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getRawType().isEquivalentTo(Scope.class))
                        .map(field -> value(field.reflect()))
                        .toList();

        private static Scope value(Field field) {
            try {
                field.setAccessible(true);
                return (Scope) field.get(null);
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        }
    }

    @Property(tries = 100, seed = "9")
    void aMeasureThatDeclaresNothingGetsNoRuleAndNoBound(@ForAll long seed) {
        Draws draws = new Draws(seed);
        MeasureType latestFirst = schedule -> -100 * schedule.ends()[0];
        Instance instance = Instance.with(
                draws.any(5).toBuilder().objective(Measure.TOTAL_COMPLETION).build(), latestFirst);
        try (Run run = Oracle.emptyRun(instance, 2)) {
            Methods.solve("auto", run);
            assertEquals("enumeration", run.method());
            Oracle.assertClose(Oracle.optimum(instance), run.bestValue());
        }
    }
}
