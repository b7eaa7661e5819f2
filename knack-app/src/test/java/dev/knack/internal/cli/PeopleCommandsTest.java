package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeopleCommandsTest {
    private static final Path PEOPLE = Cli.example("people.json");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double objective(Object... arguments) throws IOException {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--format=json"))
                        .toArray())
                .json()
                .get("objective")
                .asDouble();
    }

    private JsonNode planned() throws IOException {
        return Cli.run(Stream.concat(
                                Stream.of("solve", PEOPLE, "--iterations=5", "--format=json"),
                                Stream.of("json", "csv", "xlsx", "html")
                                        .map(ending -> "--out=" + folder.resolve("plan." + ending)))
                        .toArray())
                .json();
    }

    @Test
    void aPlanIsWrittenInEveryFormAndTimedAgain() throws IOException {
        JsonNode result = planned();
        JsonNode again = Cli.run("evaluate", PEOPLE, "--from", folder.resolve("plan.json"), "--format=json")
                .json();
        Stream.of("operations", "people", "tools").forEach(field -> assertEquals(result.get(field), again.get(field)));
        assertEquals("setup", result.at("/people/3/0/part").asText());
        assertTrue(Files.readAllLines(folder.resolve("plan.csv")).get(0).endsWith(",step,setup_by,run_by,tools"));
        String report = Files.readString(folder.resolve("plan.html"));
        Stream.of("Trainee", "Bracket jig").forEach(name -> assertTrue(report.contains("Work list: " + name), name));
        Path converted = file("converted.json", Cli.run("convert", PEOPLE).out());
        assertEquals(
                result.get("objective").asDouble(),
                objective("evaluate", converted, "--from", folder.resolve("plan.json")));
    }

    @Test
    void theNextDaysFileMayLackAPersonAndAJob() throws IOException {
        planned();
        ObjectNode tuesday = (ObjectNode) new ObjectMapper().readTree(PEOPLE.toFile());
        tuesday.withArray("people").remove(1);
        tuesday.withArray("jobs").remove(0);
        JsonNode result = Cli.run(
                        "solve",
                        file("tuesday.json", tuesday.toString()),
                        "--from",
                        folder.resolve("plan.json"),
                        "--time-limit=0",
                        "--format=json")
                .json();
        assertEquals(
                "[\"Early 1\",\"Late 1\",\"Setter\"]", result.get("personNames").toString());
        result.get("operations")
                .forEach(operation -> assertFalse(operation.get("people").isEmpty()));
    }

    @Test
    void likeOperatorsShareTheMachinesOfAnyShop() throws IOException {
        Path table = file("jobs.csv", "job,M1,M2\nA,3,5\nB,4,1\n");
        assertEquals(9, objective("solve", table, "--objective=makespan", "--people=2"));
        assertEquals(13, objective("solve", table, "--objective=makespan", "--people=1"));
        Cli.run("solve", table, "--people=0").assertRefused("--people");
        Cli.run("solve", PEOPLE, "--people=2").assertRefused("--people");
    }

    @Test
    void readsFlexibleJobShopsWithWorkers() throws IOException {
        String shop = "2 2 2\n1 1 1 2 1 4 2 8\n1 1 2 2 1 5 2 7\n";
        assertEquals(7, objective("solve", file("shop.fjs", shop)));
        Cli.run("solve", file("bad.fjs", shop.replace("2 7", "3 7"))).assertRefused("line 3");
    }

    @Test
    void anEfficiencyThatLooksLikeAPercentageIsPointedOut() throws IOException {
        Path problem = file("percent.json", Files.readString(PEOPLE).replace("\"Saw\": 0.8", "\"Saw\": 80"));
        assertTrue(Cli.run("solve", problem, "--time-limit=0").out().contains("If it is a percentage, write 0.8."));
    }

    @Test
    void aPlanThatOutlastsThePeoplesShiftsSaysSo() throws IOException {
        String text = """
                {"people": [{"name": "Early", "runs": {"1": 1}, "down": [[8, 24], [32, 48]]}], "jobs": [{"route": [{"on": {"1": TIME}}]}]}""";
        assertFalse(Cli.run("solve", file("fits.json", text.replace("TIME", "24")))
                .out()
                .contains("Shifts run out"));
        assertTrue(Cli.run("solve", file("long.json", text.replace("TIME", "25")))
                .out()
                .contains("Shifts run out"));
    }

    @Test
    void readsTestSuites() throws IOException {
        String suite = """
                test( 't1', 5, [], ['r1'], 'f', 1 ).
                test( 't2', 4, ['m2'], ['r1'], 'f', 1 ).
                test( 't3', 6, [], [], 'f', 1 ).
                embedded_board( 'm1').
                embedded_board( 'm2').
                resource( 'r1', 1).
                """;
        assertEquals(9, objective("solve", file("suite.pl", suite)));
        Cli.run("solve", file("bad.pl", suite.replace("['m2']", "['m3']"))).assertRefused("line 2");
    }

    @Test
    void unknownNamesAndAStepThatNobodyCanRunAreRefusedWithTheirPlace() throws IOException {
        String text = Files.readString(PEOPLE);
        Cli.run("solve", file("tool.json", text.replace("[\"Bracket jig\"]", "[\"Jig\"]")))
                .assertRefused("'A101'");
        Cli.run("solve", file("machine.json", text.replace("\"Saw\": 0.8", "\"Sow\": 0.8")))
                .assertRefused("'Trainee'");
        Cli.run(
                        "solve",
                        file(
                                "nobody.json",
                                text.replace("\"setup\": 30", "\"by\": {\"Trainee\": [1, null, null, null]}")))
                .assertRefused("'A102'");
    }

    @Test
    void generatesPeopleAndToolsAndStudiesThem() throws IOException {
        JsonNode shop = Cli.run(
                        "generate", "--jobs=3", "--machines=4", "--people=2", "--setters=1", "--crews=2", "--tools=2")
                .json();
        assertEquals(3, shop.get("people").size());
        assertEquals("[0,480]", shop.at("/people/1/down/0").toString());
        assertEquals(1, shop.at("/jobs/0/route/0/tools").size());
        Cli.run("generate", "--jobs=3", "--skills=2").assertRefused("--people");
        Path study = file("study.json", """
                {"options": {"jobs": 2, "machines": 2}, "grid": {"people": [1, 2]}, "iterations": 50}""");
        assertEquals(0, Cli.run("study", study, "--out", folder.resolve("out")).code());
        List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
        assertTrue(rows.get(0).contains("people-lists"), rows.get(0));
        assertTrue(rows.get(1).contains(",optimal,"), rows.get(1));
    }
}
