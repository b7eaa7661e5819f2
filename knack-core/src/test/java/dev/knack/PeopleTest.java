package dev.knack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.model.Downtime;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Part;
import dev.knack.model.Person;
import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import dev.knack.model.Solution;
import dev.knack.model.Tool;
import dev.knack.model.Workforce;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** People and tools, against values worked out by hand. */
class PeopleTest {
    private static final Person BOTH =
            Person.builder("both").runs("A", 1).runs("B", 0.5).build();

    private static Job job(String id, RouteStep step) {
        return Job.builder(id).quantity(10).route(List.of(step)).build();
    }

    private static Problem.Builder shop(Workforce workforce, Job... jobs) {
        return Problem.builder().machines(List.of("A", "B")).jobs(List.of(jobs)).workforce(workforce);
    }

    private static Problem.Builder twoJobs(Workforce workforce) {
        return shop(workforce, job("x", RouteStep.on("A", 10)), job("y", RouteStep.on("B", 4)));
    }

    private static double optimum(Problem.Builder problem) {
        Result result = new Solver().withThreads(1).solve(problem.build());
        assertEquals(Status.OPTIMAL, result.status());
        return result.objective();
    }

    private static void assertRefused(Executable step, String... parts) {
        String message = assertThrows(InvalidInputException.class, step).getMessage();
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    @Test
    void onePersonDoesOneRunAtATimeAtTheirOwnEfficiency() {
        assertEquals(10 + 4 / 0.5, optimum(twoJobs(Workforce.of(List.of(BOTH)))));
    }

    @Test
    void aMachineThatRunsOnAloneFreesThePerson() {
        assertEquals(2.5 + 8, optimum(twoJobs(Workforce.of(List.of(BOTH)).withAttended("A", 0.25))));
    }

    @Test
    void thePersonTakesWhatTheyLearnToAnotherMachine() {
        Effect halving = Effect.of("geometric").with("b", 0.5);
        assertEquals(18, optimum(twoJobs(Workforce.of(List.of(BOTH))).effect(halving)));
        assertEquals(8 + 5, optimum(twoJobs(Workforce.of(List.of(BOTH))).effect(halving.with("of", "person"))));
    }

    @Test
    void theLateShiftTakesOverOnlyUnderHandover() {
        Workforce shifts = Workforce.of(List.of(
                Person.builder("early")
                        .runs("A", 1)
                        .absences(List.of(new Downtime(6, 100)))
                        .build(),
                Person.builder("late")
                        .runs("A", 0.5)
                        .absences(List.of(new Downtime(0, 6)))
                        .build()));
        Job job = job("x", RouteStep.on("A", 10));
        assertEquals(6 + 20, optimum(shop(shifts, job)));
        assertEquals(6 + 8, optimum(shop(shifts.withHandover(true), job)));
    }

    @Test
    void oneSetterSetsUpOneMachineAtATime() {
        Workforce setter = Workforce.of(
                List.of(Person.builder("setter").sets("A", 1).sets("B", 1).build()));
        Job x = job("x", RouteStep.on("A", 10).withSetup(Parameter.of(5)));
        Job y = job("y", RouteStep.on("B", 9).withSetup(Parameter.of(3)));
        assertEquals(5 + 3 + 9, optimum(shop(setter, x, y)));
    }

    @Test
    void aToolIsMountedWhereItMovesAndServicedWhenWorn() {
        List<List<String>> mould = List.of(List.of("mould"));
        Problem.Builder problem = shop(
                Workforce.of(List.of()),
                job("x", RouteStep.on("A", 10).withTools(mould)),
                job("y", RouteStep.on("B", 4).withTools(mould)));
        Tool tool = Tool.of("mould").withMount(3).withMountedOn("B");
        assertEquals(4 + 3 + 10, optimum(problem.tools(List.of(tool))));
        assertEquals(4 + 20 + 3 + 10, optimum(problem.tools(List.of(tool.withService(new Tool.Service(20, 15, 0))))));
    }

    @Test
    void refusesUnknownNamesAndWhatAPersonDoesNotHave() {
        Workforce one = Workforce.of(List.of(BOTH));
        assertRefused(
                () -> twoJobs(Workforce.of(
                                List.of(Person.builder("lost").runs("C", 1).build())))
                        .build(),
                "lost",
                "C");
        assertRefused(
                () -> shop(one, job("x", RouteStep.on("A", 1).withTools(List.of(List.of("jig")))))
                        .build(),
                "x",
                "jig");
        assertRefused(
                () -> shop(one, job("x", RouteStep.on("A", 1).withPeople(Map.of("guest", Parameter.of(1)))))
                        .build(),
                "x",
                "guest");
        assertRefused(
                () -> optimum(twoJobs(one).effect(Effect.deterioration(0.1).with("of", "person"))), "deterioration");
    }

    @Test
    void refusesOrdersThatWaitInACircle() {
        Problem problem = shop(
                        Workforce.of(List.of(BOTH)), job("x", RouteStep.on("A", 1)), job("y", RouteStep.on("A", 1)))
                .build();
        Solution crossed = Solution.of(List.of(List.of("x", "y"), List.of()))
                .withPeople(List.of(List.of(Part.run("y", 1), Part.run("x", 1))));
        assertRefused(() -> Schedule.evaluate(problem, crossed), "circle", "x", "y");
    }
}
