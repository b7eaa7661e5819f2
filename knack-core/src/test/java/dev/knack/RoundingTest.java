package dev.knack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Downtime;
import dev.knack.model.Effect;
import dev.knack.model.Job;
import dev.knack.model.Maintenance;
import dev.knack.model.Measure;
import dev.knack.model.Problem;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Problems on which a rounding error could pass for a proof. */
class RoundingTest {
    private static void assertProvesTheOptimum(Problem problem) {
        Result result = new Solver().withThreads(1).withIterations(100_000).solve(problem);
        assertEquals(Status.OPTIMAL, result.status());
        double optimum = Oracle.optimum(new Instance(problem));
        assertEquals(optimum, result.objective(), 1e-9 * Math.abs(optimum));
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

    @Property(tries = 200, seed = "3")
    void oneJobIsFarLongerOrLaterThanTheRest(@ForAll long seed) {
        Draws draws = new Draws(seed);
        int machines = draws.between(1, 3);
        Problem.Builder problem = Problem.builder()
                .machines(machines)
                .objective(draws.oneOf(Measure.MAX_LATENESS, Measure.TOTAL_TARDINESS, Measure.WEIGHTED_TARDINESS));
        for (int job = 0; job < 5; job++) {
            problem.job(Job.builder("J" + job)
                    .times(draws.random
                            .ints(machines, 1, 10)
                            .mapToDouble(time -> time * 0x1p-30)
                            .toArray())
                    .weight(draws.between(1, 5))
                    .due(draws.between(5, 25) * 0x1p-30)
                    .build());
        }
        Job.Builder far = Job.builder("far").due(draws.real(4e9, 5e9));
        assertProvesTheOptimum(problem.job((draws.chance(0.5)
                                ? far.time(draws.real(5e8, 1e9))
                                : far.time(1e-9).release(1e9))
                        .build())
                .build());
    }

    @Property(tries = 300, seed = "4")
    void theWorkLeftRoundsToNothingOrNearly(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem.Builder problem = Problem.builder()
                .effect(Effect.of("work-share").with("a", 0.1))
                .effect(Effect.deterioration(0.5))
                .job(Job.builder("last").time(0).release(draws.between(12, 21)).build());
        for (int job = 0; job < 5; job++) {
            problem.job(Job.builder("J" + job).time(draws.between(1, 26) / 10.0).build());
        }
        assertProvesTheOptimum(problem.build());
    }

    @Property(tries = 150, seed = "5")
    void weightsAreBelowWhatAFloatHolds(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem.Builder problem =
                Problem.builder().effect(Effect.learningRate(0.8)).objective(Measure.WEIGHTED_TARDINESS);
        for (int job = 0; job < 6; job++) {
            problem.job(Job.builder("J" + job)
                    .time(draws.between(1, 30))
                    .due(draws.between(0, 60))
                    .release(draws.between(0, 140))
                    .weight(3e-46 * draws.between(1, 9))
                    .build());
        }
        assertProvesTheOptimum(problem.build());
    }

    @Test
    void aFactorThatRisesTooSlowlyToSeeInOneStepDoesNotCountAsFalling() {
        Problem.Builder problem = Problem.builder()
                .effect(Effect.of("formula").with("factor", "max(0,1-1024*work)+2e-13*min(work,1000)"));
        DoubleStream.of(1 / 1024.0, 400, 500, 1000)
                .forEach(time -> problem.job(Job.builder("J" + time).time(time).build()));
        assertProvesTheOptimum(problem.build());
    }

    @Test
    void workThatEndsWithinRoundingOfADowntimeEndsThere() {
        Problem problem = Problem.builder()
                .downtime("1", List.of(new Downtime(0.8, 100)))
                .job(Job.builder("A").time(0.7).build())
                .job(Job.builder("B").time(0.1).build())
                .job(Job.builder("C").time(0).build())
                .build();
        Schedule schedule = Schedule.evaluate(problem, List.of(List.of("A", "B", "C")));
        assertEquals(List.of(0.7, 0.8, 100.0), schedule.completions());
    }

    /** The step lies where one order of the first jobs ends, in decimals. Their other orders reach it or miss it by the last digit. */
    @Property(tries = 1500, seed = "11")
    void anEndMeetsADowntimeOrAStepOfTheStart(@ForAll long seed) {
        Draws draws = new Draws(seed);
        int machines = draws.between(1, 2);
        Problem.Builder problem =
                Problem.builder().machines(machines).effect(Effect.of("wear").with("b", 0.1));
        for (int job = 0; job < 4; job++) {
            problem.job(Job.builder("J" + job)
                    .times(Arrays.asList(draws.between(10, 25) / 10.0, job == 0 ? 0.0 : null)
                            .subList(0, machines))
                    .build());
        }
        double step = Math.rint(1e3 * new Solver().solve(problem.build()).objective()) / 1e3;
        if (draws.chance(0.7)) {
            problem.downtime(Integer.toString(machines), List.of(new Downtime(step, 1_000)))
                    .job(Job.builder("Z").time(0).release(step - 0.01).build());
        } else {
            problem.effect(Effect.of("formula").with("factor", "1 + 100 * floor(t / " + step + ")"))
                    .job(Job.builder("Z").time(1).release(step - 0.01).build());
        }
        // With no first schedule, which would hide what the tree drops.
        Instance instance = new Instance(problem.build());
        try (Run run = Oracle.emptyRun(instance, 1)) {
            Exact.proof(run).search(run.budget);
            Oracle.assertClose(Oracle.optimum(instance), run.bestValue());
        }
    }

    @Property(tries = 200, seed = "12")
    void aLifeADueDateAndARampUpAreMetInDecimals(@ForAll long seed) {
        Draws draws = new Draws(seed);
        int[] tenths = draws.random.ints(4, 1, 10).toArray();
        double sum = Arrays.stream(tenths).sum() / 10.0;
        Problem.Builder problem = Problem.builder()
                .objective(Measure.TARDY_JOBS)
                .maintenance("1", Maintenance.of(50).withLife(sum))
                .effect(Effect.of("ramp-up").with("paces", List.of(1.0)).with("period", sum));
        List<String> ids = List.of("A", "B", "C", "D");
        IntStream.range(0, 4)
                .forEach(k -> problem.job(
                        Job.builder(ids.get(k)).time(tenths[k] / 10.0).due(sum).build()));
        Schedule schedule = Schedule.evaluate(problem.build(), List.of(ids));
        assertEquals(0, schedule.objective());
        assertEquals(sum, schedule.completions().get(3), 1e-12);
    }
}
