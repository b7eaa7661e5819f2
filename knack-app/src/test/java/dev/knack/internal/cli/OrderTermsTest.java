package dev.knack.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lots, deadlines, shifts and outside work, as a planner's files state them. */
class OrderTermsTest {
    private static final List<String> FRIDAY =
            List.of("--start=2027-03-05", "--zone=UTC", "--shifts=Mon-Fri 08:00-16:00");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Cli solve(String table, List<String> calendar, Object... more) throws IOException {
        return Cli.run(Stream.of(
                        Stream.of("solve", file("orders.csv", table), "--iterations=50"),
                        calendar.stream(),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    private JsonNode json(String table, List<String> calendar) throws IOException {
        return solve(table, calendar, "--format=json").json();
    }

    @Test
    void theFirstLineSaysWhichOrdersClashAndTheExitCodeIsThree() throws IOException {
        String table =
                "Order,Hours,Due,Must ship\nA,10,2027-03-08,yes\nB,9,2027-03-08,x\nC,2,2027-03-05,no\nD,3,2027-03-09,2027-03-12\n";
        Cli text = solve(table, FRIDAY, "--out", folder.resolve("plan.json"));
        assertEquals(3, text.code());
        assertTrue(
                text.out()
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .matches("Missed +The deadlines of A, B cannot all be kept. This plan misses [AB] by 3 h"),
                text.out());
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("plan.json").toFile());
        assertEquals("infeasible", result.get("status").asText());
        assertEquals(3, result.get("overrun").asDouble());
        assertEquals("[\"A\",\"B\"]", result.get("conflict").toString());
        Path converted = file(
                "converted.json",
                Cli.run(Stream.concat(Stream.of("convert", folder.resolve("orders.csv")), FRIDAY.stream())
                                .toArray())
                        .out());
        assertTrue(Files.readString(converted).contains("\"deadline\": \"2027-03-12\""));
        assertEquals(
                3,
                Cli.run("evaluate", converted, "--from", folder.resolve("plan.json"))
                        .code());
        assertEquals(
                2,
                Cli.run("solve", converted, folder.resolve("missing.csv"), "--iterations=5")
                        .code());
    }

    @Test
    void aColumnHeadedDeadlineStaysADueDateAndAMarkNeedsOne() throws IOException {
        assertEquals(
                5,
                json("Order,Time,Deadline\nA,10,5\n", List.of())
                        .get("objective")
                        .asDouble());
        assertEquals(
                200,
                json("Order,Time,Due,Must ship\nA,100,100,1\nB,20,20,0\nC,20,40,0\n", List.of())
                        .get("objective")
                        .asDouble());
        solve("Order,Time,Due,Must ship\nA,10,,yes\nB,5,9,\n", List.of())
                .assertRefused("makes the due date a deadline, but the order has none");
    }

    @Test
    void lotsAreShownUnderTheirOrderAndTimedAgainFromEveryForm() throws IOException {
        String table = "Order,Qty,Saw (min/pc),Mill (min/pc),Split into\nA,10,1,2,2\nB,1,1,1,4\n";
        Cli text = solve(
                table,
                List.of(),
                Stream.of("json", "csv", "xlsx", "html")
                        .map(ending -> "--out=" + folder.resolve("plan." + ending))
                        .toArray());
        assertTrue(text.out().matches("(?s).*\\d +A .*\\n +lot 1: 5 pieces on Saw, Mill .*\\n +lot 2: .*"), text.out());
        assertTrue(Files.readAllLines(folder.resolve("plan.csv")).get(0).endsWith(",step,lot,quantity"));
        assertTrue(Files.readString(folder.resolve("plan.html")).contains("2 of 2"));
        Path converted = file(
                "converted.json",
                Cli.run("convert", folder.resolve("orders.csv")).out());
        assertEquals(
                26,
                Cli.run("evaluate", converted, "--from", folder.resolve("plan.json"), "--format=json")
                        .json()
                        .get("objective")
                        .asDouble());
        assertEquals(
                31,
                Cli.run("evaluate", converted, "--sequence=A/1#2,A/1#1,B", "--sequence=A/2#1,A/2#2,B", "--format=json")
                        .json()
                        .get("objective")
                        .asDouble());
        solve(table.replace(",2\n", ",2.5\n"), List.of()).assertRefused("is no number of lots");
        Cli.run("solve", file("flow.json", "{\"jobs\": [{\"p\": 4, \"quantity\": 4, \"lots\": 2}]}"))
                .assertRefused("--shop job");
    }

    @Test
    void outsideWorkGoesOnOverTheWeekendAndNeedsNoMachine() throws IOException {
        String table =
                "Order,Step,Work centre,Minutes,Outside days,Status\nA,10,Saw,60,,\nA,20,Hardening,0,3,\nA,30,Grind,30,,\n";
        JsonNode result = json(table, FRIDAY);
        assertEquals("2027-03-08T09:30:00Z", result.at("/orders/0/endTime").asText());
        assertEquals("[[1],[3]]", result.get("steps").toString());
        assertEquals(1, result.get("guesses").size());
        String tuesday = table.replace("60,,", "60,,done").replace("0,3,", "0,2,running");
        assertEquals("03-08T08:30", end(tuesday, FRIDAY));
        assertEquals(
                "2027-03-08T08:00:01Z",
                json(tuesday.replace("A,30,Grind,30,,", "B,10,Grind,30,,"), FRIDAY)
                        .at("/orders/1/endTime")
                        .asText());
    }

    @Test
    void aWaitKeepsToWorkingHoursUnlessItsHeaderSaysOtherwise() throws IOException {
        assertEquals(
                "2027-03-08T14:00:00Z",
                json("Order,Paint (h),Wait (h),Must ship\nA,4,10,2027-04-01\n", FRIDAY)
                        .at("/orders/0/endTime")
                        .asText());
        assertEquals(
                "2027-03-08T08:00:01Z",
                json("Order,Paint (h),Drying (calendar hours)\nA,4,10\n", FRIDAY)
                        .at("/orders/0/endTime")
                        .asText());
    }

    private double overrun(String table) throws IOException {
        return new ObjectMapper()
                .readTree(solve(table, FRIDAY, "--format=json").out())
                .get("overrun")
                .asDouble();
    }

    private String end(String table, List<String> calendar) throws IOException {
        JsonNode operations = json(table, calendar).get("operations");
        return operations.findValuesAsText("endTime").stream()
                .max(String::compareTo)
                .orElseThrow()
                .substring(5, 16);
    }

    @Test
    void aWaitThatIsUnderWayKeepsWhatIsLeftOfIt() throws IOException {
        String header = "Order,Op,Work centre,Hours,Outside days,Status,";
        String pack = "A,20,Pack,1,,open,\n";
        assertEquals(
                "03-08T10:00",
                end(
                        header + "Remaining (h)\nA,10,Plater,,5,running,73\n" + pack,
                        FRIDAY.stream()
                                .map(option -> option.replace("03-05", "03-05 08:00"))
                                .toList()));
        assertEquals("03-09T09:00", end(header + "% done\nA,10,Plater,,8,running,50%\n" + pack, FRIDAY));
        assertEquals(
                "03-09T12:00", end(header + "Actual start\nA,10,Plater,,8,running,2027-03-01 11:00\n" + pack, FRIDAY));
        assertEquals(
                "03-08T09:00",
                end(
                        header + "Note\nA,10,Plater,,2,running,\n" + pack,
                        FRIDAY.stream()
                                .map(option -> option.replace("03-05", "03-05 17:00"))
                                .toList()));
    }

    @Test
    void dryingGoesOnAfterAFinishedStep() throws IOException {
        String header = "Order,Op,Work centre,Hours,Drying (calendar hours),";
        assertEquals(
                "03-08T14:00", end(header + "Actual end\nA,10,Paint,1,96,2027-03-04 13:00\nA,20,Pack,1,,\n", FRIDAY));
        assertTrue(solve(header + "Status\nA,10,Paint,1,96,done\nA,20,Pack,1,,\n", FRIDAY)
                .out()
                .contains("taken to be over"));
    }

    @Test
    void aRowWithAWaitAndNoTimeIsThatWait() throws IOException {
        assertEquals(
                "03-10T10:00",
                end("Order,Op,Work centre,Hours,Wait (h)\nA,10,Saw,1,\nA,20,Plater,,24\nA,30,Pack,1,\n", FRIDAY));
    }

    @Test
    void outsideStepsThatCannotBeReadAreRefused() throws IOException {
        String header = "Order,Op,Work centre,Hours,Outside days\nA,30,Pack,1,\n";
        assertTrue(
                solve(header + "A,20,Plater,,5\nA,20,Other,,1\n", FRIDAY).err().contains("can be no choice"));
        assertTrue(solve(header + "A,20,Plater,,3-5\n", FRIDAY).err().contains("'3-5'"));
    }

    @Test
    void aDeadlineTakesItsOwnTimeOfDay() throws IOException {
        assertEquals(3, overrun("Order,Cut (h),Due,Hard deadline,Deadline time\nA,5,2027-03-09,2027-03-05,10:00\n"));
        assertEquals(4.5, overrun("Order,Cut (h),Must ship,Must ship time\nA,5,2027-03-05,08:30\n"));
    }

    @Test
    void eachLotTakesWholeCycles() throws IOException {
        assertEquals(
                240,
                solve(
                                "Order,Qty,Cavities,Cycle (min),Split into\nA,100,100,240,4\n",
                                FRIDAY,
                                "--parallel=4",
                                "--format=json")
                        .json()
                        .get("objective")
                        .asDouble());
    }

    @Test
    void shiftsByMachineHaveNoHorizon() throws IOException {
        String orders = IntStream.range(0, 400)
                .mapToObj(k -> "O" + k + ",400\n")
                .collect(Collectors.joining("", "Order,Time (h)\n", ""));
        Path lines = file("lines.csv", "Machine,Shifts\nDay,Mon-Fri 06:00-14:00\nLong,Mon-Fri 06:00-22:00\n");
        JsonNode result = json(orders, List.of("--start=2027-03-01", "--machine-list=" + lines));
        assertEquals(106_800, result.get("objective").asDouble());
    }

    @Test
    void generatedDeadlinesCanBeMet() throws IOException {
        Path drawn = file(
                "drawn.json",
                Cli.run("generate", "--jobs=3", "--machines=2", "--lots=2", "--steps=1", "--deadlines=1")
                        .out());
        JsonNode result =
                Cli.run("solve", drawn, "--format=json", "--iterations=200").json();
        assertEquals(6, result.get("operations").size());
        assertEquals(0, result.get("overrun").asDouble());
    }
}
