package dev.knack.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Measure;
import dev.knack.testing.Draws;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MoveLanesTest {
    private static final Measure[] TUNED = {
        Measure.MAKESPAN,
        Measure.MAX_LATENESS,
        Measure.TOTAL_TARDINESS,
        Measure.WEIGHTED_TARDINESS,
        Measure.WEIGHTED_COMPLETION,
        Measure.TOTAL_LATENESS
    };

    @Property(tries = 200, seed = "1")
    void bothKernelsAgreeBitForBitAndWithThePlainEvaluator(@ForAll long seed) {
        assertTrue(VectorModule.available());
        Draws draws = new Draws(seed);
        int jobs = draws.between(2, 45);
        Instance instance = new Instance(draws.positionalFlow(jobs, false, TUNED).toBuilder()
                .fixed(List.of())
                .build());
        int[][] schedule = draws.schedule(instance);
        FloatShop shop = FloatShop.of(instance, schedule).orElseThrow();
        SequenceTables tables = new SequenceTables(shop);
        tables.set(schedule[0]);
        MoveLanes vector = MoveLanes.of(tables, true);
        MoveLanes scalar = MoveLanes.of(tables, false);
        Move move = new Move();
        double base = tables.value();
        for (int step = 0; step < 12; step++) {
            move.draw(draws.random, jobs);
            int start = draws.between(0, jobs - move.span);
            double before = Evaluator.value(instance, new int[][] {tables.jobs});
            double noise = 2e-5 * base * shop.costUnit + 1e-2;
            double allowance = draws.oneOf(0.0, 30.0, 1e12);
            float limit = (float) ((shop.peak ? base : 0) + allowance / shop.costUnit);
            int kept = vector.judge(move, start, limit);
            assertEquals(kept, scalar.judge(move, start, limit));
            for (int lane = 0; lane < MoveLanes.COUNT && start + lane + move.span <= jobs; lane++) {
                double change = Evaluator.value(instance, moved(tables.jobs, move, start + lane)) - before;
                if ((kept >> lane & 1) == 0) {
                    assertTrue(change > allowance - noise, "a lane within the limit was dropped");
                } else {
                    assertEquals(vector.result(lane), scalar.result(lane));
                    assertEquals(
                            change,
                            (vector.result(lane) - (shop.peak ? base : 0)) * shop.costUnit,
                            noise + 2e-5 * Math.abs(change));
                }
            }
            if (shop.peak && kept != 0) {
                // Taken as the search takes it, which leaves heads and tails partly stale.
                int lane = Integer.numberOfTrailingZeros(kept);
                base = vector.result(lane);
                tables.apply(move, start + lane);
            } else if (!shop.peak) {
                tables.apply(move, start);
                base = tables.value();
            }
        }
    }

    private static int[][] moved(int[] jobs, Move move, int start) {
        int[] result = jobs.clone();
        for (int offset = 0; offset < move.span; offset++) {
            result[start + offset] = jobs[start + move.source(offset)];
        }
        return new int[][] {result};
    }
}
