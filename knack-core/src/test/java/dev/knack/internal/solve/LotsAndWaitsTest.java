package dev.knack.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.OperationDetail;
import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.Status;
import dev.knack.internal.effect.Input;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Measure;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.PlantCalendar;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Solution;
import dev.knack.model.Workforce;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import dev.knack.testing.TermDraws;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every method that takes lots, shifts and waits by the wall clock, against the oracle. */
class LotsAndWaitsTest {
    private static Problem drawn(Draws draws, int tasks) {
        Problem problem = draws.chance(0.6) ? TermDraws.withLots(draws, tasks, draws.chance(0.3)) : draws.linked(tasks);
        problem = draws.chance(0.5) || !new Instance(problem).has(Feature.LOTS)
                ? TermDraws.withCalendar(draws, problem)
                : problem;
        return draws.chance(0.2) ? TermDraws.withDeadlines(draws, problem, true) : problem;
    }

    @Property(tries = 1200, seed = "1")
    void enumerationAndTheTreesFindTheOptimumAndTheRootBoundIsBelowIt(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(
                draws.chance(0.2) ? TermDraws.withCalendar(draws, draws.any(5)) : drawn(draws, draws.between(3, 5)));
        Assume.that(Enumeration.size(instance) < 3e4);
        Oracle.assertProofsFindTheOptimum(instance, run -> Exact.proof(run).search(run.budget));
    }

    @Property(tries = 80, seed = "2")
    void aSearchRepeatsItselfAndItsSolutionGivesItsSchedule(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Problem problem = drawn(draws, 30);
        Assume.that(!new Instance(problem).any(machine -> machine.reads(Input.START)));
        Solver solver = new Solver().withMethod("search").withThreads(2).withIterations(4);
        Result result = solver.solve(problem);
        assertEquals(result.objective(), solver.solve(problem).objective());
        assertEquals(
                result.schedule().operations(),
                Schedule.evaluate(problem, result.schedule().solution()).operations());
        Schedule again = solver.withIterations(0)
                .withStart(result.schedule().solution())
                .solve(problem)
                .schedule();
        assertTrue(again.overrun() < result.schedule().overrun()
                || again.objective() <= result.objective() + 1e-9 * Math.abs(result.objective()));
    }

    private static Job inLots(String id, int lots, double due) {
        return Job.builder(id)
                .quantity(10)
                .lots(lots)
                .due(due)
                .route(List.of(RouteStep.on(Map.of("1", 100.0, "2", 100.0))))
                .build();
    }

    @Test
    void lotsStayTogetherUnlessPartingThemPays() {
        Problem problem = Problem.builder()
                .machines(2)
                .objective(Measure.TOTAL_TARDINESS)
                .jobs(List.of(inLots("rush", 2, 50), inLots("A", 5, 900), inLots("B", 5, 900)))
                .build();
        Result result = new Solver().withIterations(50).solve(problem);
        assertEquals(0, result.objective());
        long blocks = result.schedule().sequences().stream()
                .mapToLong(line -> IntStream.range(0, line.size())
                        .filter(k -> k == 0 || !line.get(k).equals(line.get(k - 1)))
                        .count())
                .sum();
        assertEquals(4, blocks, result.schedule().sequences().toString());
    }

    @Test
    void lotsWithoutNumbersAreTakenInTurnAndWrongNumbersAreRefused() {
        Problem problem = Problem.builder()
                .machines(2)
                .job(inLots("A", 3, 0))
                .fixed(List.of(List.of(), List.of("A")))
                .build();
        assertEquals(List.of(List.of(), List.of(1)), problem.fixedLots());
        Solution solution =
                Solution.of(List.of(List.of("A", "A"), List.of("A"))).withLots(List.of(List.of(0, 0), List.of(1)));
        Schedule schedule = Schedule.evaluate(problem, solution);
        assertEquals(List.of(List.of(2, 3), List.of(1)), schedule.solution().lots());
        assertEquals(
                List.of(3L, 3L, 4L),
                schedule.details().stream().map(OperationDetail::quantity).toList());
        assertThrows(
                InvalidInputException.class,
                () -> Schedule.evaluate(problem, solution.withLots(List.of(List.of(2, 4), List.of(1)))));
        assertThrows(InvalidInputException.class, () -> inLots("A", 11, 0));
    }

    private static Problem.Builder weekdays() {
        return Problem.builder()
                .calendar(PlantCalendar.of(ZonedDateTime.parse("2027-03-05T00:00Z"), ChronoUnit.HOURS)
                        .withShifts("Mon-Fri 08:00-16:00"));
    }

    @Test
    void aWaitThatEndsAtTheWeekendMissesFridaysDeadline() {
        Problem problem = weekdays()
                .job(Job.builder("A")
                        .time(2)
                        .wallWait(Parameter.of(24))
                        .deadline(8)
                        .build())
                .build();
        assertEquals(
                Status.INFEASIBLE, new Solver().withIterations(5).solve(problem).status());
    }

    @Test
    void aHalfLifeByTheWallClockCountsTheWeekend() {
        Effect units = Effect.of("units").with("a", -0.5).with("half-life", 64);
        List<Job> jobs = List.of(
                Job.builder("Friday").time(8).build(),
                Job.builder("Monday").time(1).build());
        ToDoubleFunction<Effect> monday = effect -> Schedule.evaluate(
                        weekdays().jobs(jobs).effect(effect).build(), List.of(List.of("Friday", "Monday")))
                .details()
                .get(1)
                .actualTime();
        Oracle.assertClose(Math.pow(2, -0.5), monday.applyAsDouble(units));
        Oracle.assertClose(Math.pow(1.5, -0.5), monday.applyAsDouble(units.with("clock", "wall")));
    }

    @Test
    void somebodyWhoseShiftsNeverMeetAMachinesDoesNotRunIt() {
        Person night = Person.builder("Night")
                .runs("1", 5)
                .shifts("Mon-Fri 22:00-06:00")
                .build();
        Problem.Builder problem = weekdays()
                .job(Job.builder("A").route(List.of(RouteStep.on("1", 4))).build());
        assertEquals(
                4,
                new Solver()
                        .withIterations(5)
                        .solve(problem.workforce(Workforce.of(List.of(
                                        night,
                                        Person.builder("Day").runs("1", 1).build())))
                                .build())
                        .objective());
        assertThrows(
                InvalidInputException.class,
                () -> new Solver()
                        .solve(problem.workforce(Workforce.of(List.of(night))).build()));
    }
}
