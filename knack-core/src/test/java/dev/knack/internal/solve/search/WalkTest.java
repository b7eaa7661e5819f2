package dev.knack.internal.solve.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Measure;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WalkTest {
    private static void wander(Walk walk, int[][] start, long seed) {
        Thermostat thermostat = new Thermostat(1e5);
        thermostat.aimAt(0.1);
        SplittableRandom random = new SplittableRandom(seed);
        walk.moveTo(start);
        for (int step = 0; step < 200; step++) {
            walk.step(thermostat, random);
        }
    }

    @Property(tries = 300, seed = "1")
    void theGeneralWalkKnowsItsTrueCost(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.any(20));
        Walk walk = new GeneralWalk(instance);
        wander(walk, draws.schedule(instance), seed);
        Oracle.assertClose(Evaluator.value(instance, walk.current()), walk.currentCost());
        Oracle.assertClose(Evaluator.value(instance, walk.best()), walk.bestCost());
    }

    @Property(tries = 40, seed = "2")
    void theScalarFallbackGivesTheSameSchedules(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.positionalFlow(30, false, Measure.MAKESPAN, Measure.WEIGHTED_TARDINESS));
        int[][] start = draws.schedule(instance);
        FloatShop shop = FloatShop.of(instance, start).orElseThrow();
        Walk vector = new LaneWalk(shop, instance.fixed[0].length, true);
        Walk scalar = new LaneWalk(shop, instance.fixed[0].length, false);
        wander(vector, start, seed);
        wander(scalar, start, seed);
        assertArrayEquals(vector.current(), scalar.current());
        assertTrue(Evaluator.value(instance, vector.best()) <= Evaluator.value(instance, start));
    }
}
