package dev.knack.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.internal.bound.RouteBound;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.exact.routed.RouteBrancher;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Problem;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import dev.knack.testing.StaffedDraws;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every method that takes people and tools, against the oracle. */
class StaffedShopTest {
    private static Instance small(Draws draws) {
        return new Instance(
                draws.chance(0.15)
                        ? StaffedDraws.constant(draws, 1)
                        : StaffedDraws.any(draws, draws.oneOf(3, 3, 3, 4)));
    }

    @Property(tries = 1200, seed = "1")
    void enumerationAndTheTreeFindTheOptimumAndTheRootBoundIsBelowIt(@ForAll long seed) {
        Instance instance = small(new Draws(seed));
        Assume.that(Enumeration.size(instance) < 3e5);
        Oracle.assertProofsFindTheOptimum(instance, run -> {
            RouteBrancher.tree(run, 100_000).search(run.budget);
            assertTrue(run.proven());
        });
    }

    /** These are too large for the oracle, and large enough for the load on people and tools to prune. */
    @Property(tries = 400, seed = "2")
    void theTreeAgreesWithEnumeration(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance =
                new Instance(draws.chance(0.4) ? StaffedDraws.constant(draws, 3) : StaffedDraws.any(draws, 6));
        Assume.that(Enumeration.size(instance) < 2e6);
        try (Run enumerated = Oracle.emptyRun(instance, 1);
                Run branched = Oracle.emptyRun(instance, 1)) {
            Enumeration.prove(enumerated, enumerated.budget);
            RouteBrancher.tree(branched, 100_000).search(branched.budget);
            Oracle.assertClose(enumerated.bestValue(), branched.bestValue());
            Oracle.assertAtMost(enumerated.bestValue(), RouteBound.atRoot(instance));
        }
    }

    @Property(tries = 80, seed = "3")
    void aSearchRepeatsItselfAndItsSolutionGivesItsSchedule(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = draws.chance(0.2) ? StaffedDraws.constant(draws, 8) : StaffedDraws.any(draws, 40);
        Solver solver = new Solver().withMethod("search").withThreads(2).withIterations(3);
        Result result = solver.solve(problem);
        assertEquals(result.objective(), solver.solve(problem).objective());
        assertEquals(
                result.schedule().operations(),
                Schedule.evaluate(problem, result.schedule().solution()).operations());
        Oracle.assertAtMost(result.objective(), RouteBound.atRoot(new Instance(problem)));
    }
}
