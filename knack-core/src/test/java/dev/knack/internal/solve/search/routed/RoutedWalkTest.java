package dev.knack.internal.solve.search.routed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Solver;
import dev.knack.internal.effect.Input;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Effect;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import dev.knack.testing.RoutedDraws;
import dev.knack.testing.StaffedDraws;
import dev.knack.testing.TermDraws;
import dev.knack.testing.UpkeepDraws;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoutedWalkTest {
    private static void assertKnowsItsCost(Walk walk, Instance instance, Draws draws, int steps) {
        walk.moveTo(draws.schedule(instance));
        for (int step = 0; step < steps; step++) {
            walk.step(draws.oneOf(0.5, 20.0), draws.random);
        }
        Oracle.assertClose(Evaluator.value(instance, walk.current()), walk.currentCost());
        Oracle.assertClose(Evaluator.value(instance, walk.best()), walk.bestCost());
    }

    @Property(tries = 1200, seed = "1")
    void theTaskWalkKnowsItsTrueCostOnEitherClock(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(
                draws.chance(0.2)
                        ? UpkeepDraws.maintained(draws, draws.linked(15))
                        : draws.chance(0.8) ? draws.linked(25) : draws.any(12));
        // A factor that grows with the start, times one that grows with the time worked, soon overflows.
        Assume.that(!instance.any(machine -> machine.reads(Input.START) && machine.reads(Input.ACTUAL)));
        Network network = new Network(instance);
        assertKnowsItsCost(new TaskWalk(network, Clock.factory(instance, null)), instance, draws, 200);
        assertKnowsItsCost(new TaskWalk(network, list -> new SteppingClock(list, null)), instance, draws, 200);
    }

    @Property(tries = 500, seed = "7")
    void theTaskWalkKnowsItsTrueCostWithLotsAndWallClockWaits(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = TermDraws.withLots(draws, 25, false);
        Instance instance = new Instance(draws.chance(0.5) ? TermDraws.withCalendar(draws, problem) : problem);
        assertKnowsItsCost(new TaskWalk(new Network(instance), Clock.factory(instance, null)), instance, draws, 200);
    }

    @Property(tries = 500, seed = "5")
    void theListWalkKnowsItsTrueCost(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(StaffedDraws.any(draws, 36));
        Decisions start = Evaluator.timed(
                        instance, draws.schedule(new Instance(StaffedDraws.bare(instance.problem))), Evaluator.NOBODY)
                .decisions();
        ListWalk walk = new ListWalk(new Network(instance), null, new EvenClock(instance, 500), start);
        walk.moveTo(start);
        IntStream.range(0, 200).forEach(step -> walk.step(draws.oneOf(0.5, 20.0), draws.random));
        Oracle.assertClose(Evaluator.value(instance, walk.currentDecisions()), walk.currentCost());
    }

    /** A pool that takes its work greedily may do better than the sweep reckoned. */
    @Property(tries = 400, seed = "6")
    void theSweepOverModesKnowsItsMakespan(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = StaffedDraws.constant(draws, draws.between(2, 10));
        Instance instance = new Instance(problem);
        Optional<ModeShop> shop = ModeShop.of(new Network(instance));
        Assume.that(shop.isPresent());
        ModeSweep sweep = new ModeSweep(shop.get());
        sweep.moveTo(draws.schedule(new Instance(StaffedDraws.bare(problem))));
        IntStream.range(0, draws.between(1, 6)).forEach(step -> sweep.step(draws.oneOf(0.5, 20.0), draws.random));
        double value = Evaluator.value(instance, sweep.currentDecisions());
        Oracle.assertAtMost(sweep.currentCost(), value);
        Oracle.assertClose(shop.get().pool > 0 ? value : sweep.currentCost(), value);
    }

    @Property(tries = 150, seed = "2")
    void theSearchAloneFindsTheOptimumOfTinyProblems(@ForAll long seed) {
        Problem problem = new Draws(seed).linked(4);
        Assume.that(new Instance(problem).goal.isRegular());
        Oracle.assertClose(
                Oracle.optimum(new Instance(problem)),
                new Solver()
                        .withMethod("search")
                        .withThreads(2)
                        .withIterations(100)
                        .solve(problem)
                        .objective());
    }

    @Property(tries = 600, seed = "3")
    void theTabuSearchKeepsItsSchedulesValidAndKnowsItsGain(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem plain = RoutedDraws.constant(draws, draws.between(1, 8), false).toBuilder()
                .objective(draws.oneOf(Measure.MAKESPAN, Measure.MAX_LATENESS))
                .build();
        Instance instance =
                new Instance(draws.withPlant(plain, draws.chance(0.5)).build());
        WholeShop.of(new Network(instance)).ifPresent(shop -> {
            TabuSearch search = new TabuSearch(shop);
            int[][] start = draws.schedule(instance);
            search.moveTo(start, draws.random);
            int first = search.bestPeak();
            IntStream.range(0, 100).forEach(step -> search.step());
            double gain = Evaluator.value(instance, start) - Evaluator.value(instance, search.best());
            assertEquals(gain, (first - search.bestPeak()) / shop.scale, 1e-3);
        });
    }

    @Property(tries = 300, seed = "4")
    void theWalksOverStagesKnowTheirTrueCosts(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem plain = RoutedDraws.constant(draws, draws.between(2, 12), true);
        Instance instance = new Instance(plain);
        Stages stages = Stages.of(new Network(instance)).orElseThrow();
        WholeStages whole = WholeStages.of(stages).orElseThrow();
        assertKnowsItsCost(new OrderWalk(stages, new WholeLists(whole, draws.chance(0.5))), instance, draws, 50);
        assertKnowsItsCost(new StageSweep(whole), instance, draws, draws.between(1, 4));

        Instance rich = new Instance(draws.withPlant(plain, false)
                .effect(Effect.learningRate(0.8))
                .objective(draws.oneOf(Measure.TOTAL_TARDINESS, Measure.TADC, Measure.MAKESPAN))
                .build());
        Stages same = Stages.of(new Network(rich)).orElseThrow();
        assertTrue(WholeStages.of(same).isEmpty());
        assertKnowsItsCost(new OrderWalk(same, new SteppingLists(same, null)), rich, draws, 50);
    }
}
