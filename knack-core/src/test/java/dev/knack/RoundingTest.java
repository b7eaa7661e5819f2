package dev.knack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.knack.internal.timing.Instance;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Problems on which a rounding error could pass for a proof. */
class RoundingTest {
    private static void assertProvesTheOptimum(Problem problem) {
        Result result = new Solver().withThreads(1).withIterations(100_000).solve(problem);
        assertEquals(Status.OPTIMAL, result.status());
        Oracle.assertClose(Oracle.optimum(new Instance(problem)), result.objective());
    }

    @Property(tries = 150, seed = "1")
    void oneDueDateIsFarAway(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem.Builder problem = Problem.builder()
                .machines(2)
                .objective(draws.oneOf(Measure.MAX_LATENESS, Measure.MAX_TARDINESS, Measure.TOTAL_TARDINESS));
        for (int job = 0; job < 5; job++) {
            problem.job(Job.builder("J" + job)
                    .times(draws.between(1, 9) / 100.0, draws.between(1, 9) / 100.0)
                    .due(job == 0 ? draws.oneOf(999_999_999.0, 1e12, 9e14) : draws.between(5, 25) / 100.0)
                    .build());
        }
        assertProvesTheOptimum(problem.build());
    }

    @Property(tries = 300, seed = "2")
    void decimalTimesAddUpToAStep(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem.Builder problem = Problem.builder()
                .objective(draws.oneOf(Measure.MAKESPAN, Measure.MAX_LATENESS, Measure.TOTAL_TARDINESS))
                .effect(draws.oneOf(
                        Effect.of("formula").with("factor", "1-0.5*min(1,floor(work))"),
                        Effect.of("learn-forget")
                                .with("F", "0")
                                .with("G", "0.5*y^0.1")
                                .with("k0", 0.6),
                        Effect.of("learn-forget")
                                .with("F", "0")
                                .with("G", "0.5")
                                .with("k0", 0.6)));
        double[] times = {0.7, 0.2, 0.1, 0.3, draws.between(1, 19) / 20.0, 10};
        for (int job = 0; job < times.length; job++) {
            problem.job(Job.builder("J" + job)
                    .time(times[job])
                    .due(draws.chance(0.2) ? 30 : times[job] + draws.between(0, 10) / 10.0)
                    .build());
        }
        assertProvesTheOptimum(problem.build());
    }

    @Test
    void aLongJobThatIsPutOffLeavesNoTrace() {
        assertProvesTheOptimum(Problem.builder()
                .objective(Measure.TARDY_JOBS)
                .job(Job.builder("A").time(0.2).due(0.2).build())
                .job(Job.builder("B").time(1e8).due(1).build())
                .job(Job.builder("C").time(1).due(1.2).build())
                .build());
    }
}
