package dev.knack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.model.Downtime;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Solution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The timing of routes, waits, downtime and a machine's past, against values worked out by hand. */
class RoutesTest {
    private static final Job FRAME = Job.builder("frame")
            .family("rack")
            .due(200)
            .route(List.of(
                    RouteStep.on("Saw", 30).withSetup(Parameter.of(10)),
                    RouteStep.on(Map.of("Mill 1", 120.0, "Mill 2", 150.0)).withWaitAfter(Parameter.of(60))))
            .build();
    private static final Job KIT = Job.builder("kit")
            .after(List.of("frame"))
            .route(List.of(RouteStep.on("Mill 1", 20)))
            .build();

    private static Problem.Builder shop(Job... jobs) {
        return Problem.builder().machines(List.of("Saw", "Mill 1", "Mill 2")).jobs(List.of(jobs));
    }

    private static void assertRefused(Executable step, String... parts) {
        String message = assertThrows(InvalidInputException.class, step).getMessage();
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    @Test
    void timesARouteWithAPastDowntimeAndAJobThatWaits() {
        Problem problem = shop(FRAME, KIT)
                .objective(Measure.TOTAL_TARDINESS)
                .effect(Effect.of("geometric").with("b", 0.5))
                .past("Saw", List.of(Job.builder("old").time(90).family("gate").build()))
                .changeover("gate", "rack", Parameter.of(5))
                .downtime("Saw", List.of(new Downtime(8, 10)))
                .downtime("Mill 2", List.of(new Downtime(20, 40), new Downtime(100, 110), new Downtime(105, 130)))
                .build();
        Schedule schedule = Schedule.evaluate(problem, List.of(List.of("frame"), List.of("kit"), List.of("frame")));
        assertEquals(
                List.of(
                        new Operation("frame", "Saw", 15, 17, 32),
                        new Operation("kit", "Mill 1", 0, 280, 300),
                        new Operation("frame", "Mill 2", 0, 40, 220)),
                schedule.operations());
        assertEquals(
                List.of(List.of(1), List.of(1), List.of(2)), schedule.solution().steps());
        assertEquals(List.of(280.0, 300.0), schedule.completions());
        assertEquals(17, schedule.details().get(0).setupEnd());
        assertEquals(150, schedule.details().get(2).actualTime());
        assertEquals(80, schedule.objective());
    }

    @Test
    void workThatEndsAsADowntimeBeginsDoesNotPause() {
        Problem problem = Problem.builder()
                .job(Job.builder("A").time(0.1).build())
                .job(Job.builder("B").time(0.2).build())
                .job(Job.builder("C").time(0).build())
                .downtime("1", List.of(new Downtime(0.3, 5)))
                .build();
        assertEquals(
                List.of(0.1, 0.3, 5.0),
                Schedule.evaluate(problem, List.of(List.of("A", "B", "C"))).completions());
    }

    @Test
    void aCustomEffectSeesThePastAsThePreviousJob() {
        Job old = Job.builder("old").time(4).build();
        Problem problem = shop(FRAME)
                .past("Saw", List.of(old))
                .effect(Effect.custom(
                        "after old",
                        step -> step.previous().equals(Optional.of(old)) && step.job() == FRAME ? step.position() : 1))
                .build();
        assertEquals(10 + 60 + 120 + 60, new Solver().solve(problem).objective());
    }

    @Test
    void refusesWhatNoScheduleCanFollowAndNamesTheJobs() {
        Job circle = FRAME.toBuilder().after(List.of("kit")).build();
        assertRefused(() -> shop(circle, KIT).build(), "'frame', 'kit'", "circle");
        assertRefused(() -> shop(KIT).build(), "'after' of job 'kit'", "unknown job 'frame'");
        assertRefused(() -> shop(FRAME).machines(List.of("Saw", "Mill 1")).build(), "job 'frame', step 2", "'Mill 2'");
        assertRefused(() -> Job.builder("A").route(List.of()), "'A'", "empty");
        assertRefused(() -> shop(FRAME, Job.builder("A").time(1).build()).build(), "job 'A' has no route");
        assertRefused(() -> shop(FRAME).downtime("Sow", List.of()).build(), "did you mean 'Saw'");
        Solution backwards = Solution.of(List.of(List.of("frame"), List.of("kit", "frame"), List.of()));
        assertRefused(
                () -> Schedule.evaluate(shop(FRAME, KIT).build(), backwards),
                "step 1 of job 'kit' waits for step 2 of job 'frame'");
        assertRefused(
                () -> new Solver().solve(shop(FRAME, KIT).fixed(backwards).build()),
                "'fixed' leaves no schedule",
                "'kit'");
    }

    @Test
    void asksForTheStepWhereAMachineCouldDoSeveral() {
        RouteStep either = RouteStep.on(Map.of("Mill 1", 1.0, "Mill 2", 2.0));
        Problem problem =
                shop(Job.builder("A").route(List.of(either, either)).build()).build();
        Solution solution = Solution.of(List.of(List.of(), List.of("A"), List.of("A")));
        assertRefused(() -> Schedule.evaluate(problem, solution), "several steps of job 'A'");
        assertEquals(
                2,
                Schedule.evaluate(problem, solution.withSteps(List.of(List.of(), List.of(2), List.of(0))))
                        .operations()
                        .get(0)
                        .start());
    }

    @Test
    void aFormulaMayNameParametersThoughOneMachineHasNoWork() {
        Job job = KIT.toBuilder()
                .after(List.of())
                .parameter("slow", Parameter.of(2))
                .build();
        assertEquals(
                40,
                new Solver()
                        .solve(shop(job)
                                .effect(Effect.of("formula").with("factor", "slow * n"))
                                .build())
                        .objective());
    }
}
