package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Result;
import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.io.internal.json.ProblemWriter;
import dev.knack.io.internal.read.Reading;
import dev.knack.model.Downtime;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutedFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2 2~1 5 0 6~0 7 1 8; 2:5 1:6 / 1:7 2:8",
                "2 2~2 5 1 6~1 7 2 8; 2:5 1:6 / 1:7 2:8",
                "4 2~1 5 0 6~0 7 1 8~0 1 1 2~1 3 0 4; 2:5 1:6 / 1:7 2:8 / 1:1 2:2 / 2:3 1:4",
                "2 2 1.5~2 2 1 5 2 6 1 2 3~1 1 1 9; 1:5|2:6 2:3 / 1:9",
                "# from 0~2 2~2 2 0 5 1 6 1 1 3~1 1 0 9; 1:5|2:6 2:3 / 1:9",
                "2~2~2 1~5 6~7 8; 1:5|2:5 3:6 / 1:7|2:7 3:8",
                "0 0~2 1 2~0 1~2 0 5 1 6~1 1 3; 1:5|2:6 / 2:3",
                "job,machine,time~A,Saw,5~A,Mill,6~B,Mill,7~B,Saw,8; Saw:5 Mill:6 / Mill:7 Saw:8",
                "job,step,machine,time~A,3,Saw,1~A,1,Saw,5~A,2,Mill,6; Saw:5 Mill:6 Saw:1",
                "job,step,machine,time~A,1,Saw,5~A,2,Mill 1,6~A,2,Mill 2,7; Saw:5 Mill 1:6|Mill 2:7"
            })
    void readsEachLayout(String text, String routes) {
        Problem problem = Texts.problem(text.replace('~', '\n'));
        assertEquals(Shop.JOB, problem.shop());
        assertEquals(routes, Texts.routes(problem));
    }

    @Test
    void arcsBecomeJobsThatWait() {
        assertEquals(
                List.of("1"),
                Texts.problem("0 0\n2 1 2\n0 1\n2 0 5 1 6\n1 1 3").jobs().get(1).after());
    }

    @Test
    void pairsInOrderStayAFlowShopAndTheNoteNamesTheOtherWay() {
        Reading reading = Texts.read("2 2\n0 5 1 6\n0 7 1 8").get(0);
        assertEquals(Shop.FLOW, reading.problem().shop());
        assertTrue(reading.lines().get(0).contains("--shop job"));
    }

    @Test
    void readsSetupsBetweenJobs() {
        Problem one = Texts.problem("""
                Problem Instance: 1
                Begin Problem Specification
                Process Times:\n5\n6
                Weights:\n1\n2
                Duedates:\n0\n0
                Setup Times:\n-1 0 3\n-1 1 4\n0 1 10\n1 0 20
                End Problem Specification""");
        assertEquals(
                8 + 2 * 24, Schedule.evaluate(one, List.of(List.of("1", "2"))).objective());
        Problem two = Texts.problem("2 2 1\n2\n0 5 1 6\n0 7 1 8\nSSD\nM0\n0 1\n2 0\nM1\n0 3\n4 0\n");
        assertEquals(
                8 + 4 + 6,
                Schedule.evaluate(two, List.of(List.of(), List.of("2", "1"))).objective());
    }

    @Test
    void refusesLayoutsThatDoNotAddUp() {
        Texts.assertRefused("2 2 1\n1 1 1 5\n2 1 1 9\n", "line 3", "the file ends");
        Texts.assertRefused("2 2 1\n1 1 1 5 7\n1 1 1 9\n", "line 2", "ends before its line");
        Texts.assertRefused("2 2 1\n1 1 0 5\n1 1 2 9\n", "numbered from 0 to 2");
        Texts.assertRefused("0 0\n2 2 1\n0 1\n1 0\n1 0 5\n1 0 3", "circle");
        Texts.assertRefused("2 2 1\n2\n0 5 1 6\n0 7 1 8\nSSD\nM0\n0 1\n2 0\n", "line 5", "correct the matrices");
        Texts.assertRefused("job,step,machine,time\nA,1,Saw,5\nA,1,Saw,6\n", "line 3", "same job, step and machine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'jobs': [{'id': 'A', 'route': []}]}; is empty",
                "{'jobs': [{'id': 'A', 'route': [{'on': {}}]}]}; names no machine",
                "{'jobs': [{'id': 'A', 'route': [{'on': {'2': 1}}]}]}; unknown machine",
                "{'jobs': [{'id': 'A', 'p': 1, 'route': [{'on': {'1': 1}}]}]}; both",
                "{'jobs': [{'id': 'A', 'p': 1, 'after': ['A']}]}; waits for itself",
                "{'jobs': [{'id': 'A', 'p': 1, 'wait': -1}]}; not negative",
                "{'fixed': [[{'job': 'A', 'step': 2}]], 'jobs': [{'id': 'A', 'route': [{'on': {'1': 1}}]}]}; give from 1 to 1"
            })
    void refusesAWrongJobByName(String text, String cause) {
        Texts.assertRefused(text.replace('\'', '"'), "'A'", cause);
    }

    @Test
    void aRoutedProblemSurvivesWriting() throws IOException {
        Problem problem = Texts.problem(Files.readString(Path.of("../examples/routes.json"))).toBuilder()
                .fixed(List.of(List.of("leaf")))
                .build();
        Problem again = Texts.problem(ProblemWriter.text(problem));
        Result result = new Solver().solve(problem);
        assertEquals(
                result.schedule().operations(),
                Schedule.evaluate(again, result.schedule().solution()).operations());
        assertEquals(List.of(List.of(1)), again.fixedSteps());
        assertEquals(ProblemWriter.text(problem), ProblemWriter.text(again));
    }

    @Test
    void aDowntimeInDatesTakesWholeWorkingDays() {
        Problem problem = Texts.problem("""
                {"calendar": {"start": "2027-03-01", "unit": "hours", "shifts": "Mon-Fri 08:00-16:00", "zone": "UTC"},
                 "machines": [{"down": [["2027-03-03", "2027-03-03"], ["2027-03-04 12:00", "2027-03-08 09:00"]]}], "jobs": [{"p": 1}]}""");
        assertEquals(
                List.of(new Downtime(16, 24), new Downtime(28, 41)),
                problem.downtimes().get("1"));
    }
}
