package dev.knack.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.Schedule;
import dev.knack.Solver;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plant as a value. */
class PlantTest {
    @TempDir
    Path folder;

    private Plant plant() throws IOException {
        Files.writeString(
                folder.resolve("Orders.csv"),
                "Order,Product,Qty,Due,Status,Qty done\nA,Peg,10,2027-03-02,running,4\nB,Peg,20,2027-03-03,,\n");
        Files.writeString(folder.resolve("Routings.csv"), "Product,Step,Machine,Run (min/pc)\nPeg,10,Lathe,3\n");
        Files.writeString(folder.resolve("Machines.csv"), "Machine,Efficiency\nLathe,50%\n");
        return Plant.read(
                folder,
                Options.none()
                        .with("start", "2027-03-01")
                        .with("shifts", "Mon-Fri 08:00-16:00")
                        .with("down", "Lathe=2027-03-04")
                        .with("holidays", "2027-03-05"));
    }

    private static double makespan(Plant plant) {
        return plant.input(Options.none().with("objective", "makespan"))
                .solve(new Solver())
                .schedule()
                .objective();
    }

    @Test
    void itHasTypedTablesThatKnowTheirCells() throws IOException {
        Plant plant = plant();
        assertEquals(LocalDate.of(2027, 3, 3), plant.table("orders").get(1).get("due"));
        assertEquals(1, plant.table("routings").size());
        assertEquals(2, plant.table("stops").size());
        assertEquals("sheet 'Orders', line 3, column 'Due'", plant.sourceOf("orders", 1, "due"));
        assertEquals(156, makespan(plant));
    }

    @Test
    void anEditReachesTheProblem() throws IOException {
        Plant plant = plant();
        List<Map<String, Object>> orders = plant.table("orders");
        orders.get(1).put("quantity", 30);
        Plant larger = plant.withTable("orders", orders);
        assertEquals(216, makespan(larger));
        assertEquals(108, makespan(larger.withTable("machines", List.of(Map.of("machine", "Lathe")))));
        assertEquals(156, makespan(plant));
        assertEquals(plant.sourceOf("routings", 0, "unit-time"), larger.sourceOf("routings", 0, "unit-time"));
        orders.get(1).put("quantity", -1);
        assertTrue(assertThrows(InvalidInputException.class, () -> plant.withTable("orders", orders))
                .getMessage()
                .contains("'quantity' is -1"));
        String unknown = assertThrows(
                        InvalidInputException.class,
                        () -> makespan(plant.withTable("machines", List.of(Map.of("machine", "Mill")))))
                .getMessage();
        assertTrue(unknown.startsWith("sheet 'Routings': line 2: unknown machine 'Lathe'"), unknown);
    }

    @Test
    void itKeepsItsCalendarWhenSaved() throws IOException {
        Plant plant = plant();
        Path file = Files.createDirectory(folder.resolve("saved")).resolve("plant.json");
        plant.write(file);
        assertEquals(
                plant.input(Options.none()).json(),
                Plant.read(file, Options.none()).input(Options.none()).json());
        assertEquals(
                1,
                ProblemInput.read(file, Options.none())
                        .problem()
                        .calendar()
                        .orElseThrow()
                        .holidays()
                        .size());
    }

    /** With few families the rule is written out, and with many it is asked each time. */
    @Test
    void wildcardsGiveTheTimesOfTheirRows() throws IOException {
        for (int count : List.of(30, 2_400)) {
            Path orders = Files.writeString(
                    folder.resolve("many.csv"),
                    IntStream.range(0, count)
                            .mapToObj(k ->
                                    "J" + k + "," + (k % 2 == 0 ? "red" : "blue") + k / 4 * 4 + (k % 4 / 3) + ",1,1\n")
                            .collect(Collectors.joining("", "Job,Product,Cut (min),Weld (min)\n", "")));
            Path changes = Files.writeString(
                    folder.resolve("changes.csv"),
                    "From,To,Machine,Minutes\n*,*,Cut,5\nred*,blue*,Cut,9\n*,red*,Weld,2\n");
            ProblemInput input = ProblemInput.read(
                    orders,
                    Options.none().with("changeovers", changes.toString()).with("shop", "parallel"));
            List<Job> jobs = new ArrayList<>(input.problem().jobs());
            Collections.shuffle(jobs, new Random(count));
            double[] ends = new double[2];
            for (int k = 0; k < count; k++) {
                String from = k < 2 ? "" : jobs.get(k - 2).family().orElseThrow();
                String to = jobs.get(k).family().orElseThrow();
                double cut = from.startsWith("red") && to.startsWith("blue") ? 9 : 5;
                ends[k % 2] +=
                        1 + (from.isEmpty() || from.equals(to) ? 0 : k % 2 == 0 ? cut : to.startsWith("red") ? 2 : 0);
            }
            Schedule timed = input.evaluate(Solution.of(IntStream.range(0, 2)
                            .mapToObj(line -> IntStream.range(0, count)
                                    .filter(k -> k % 2 == line)
                                    .mapToObj(k -> jobs.get(k).id())
                                    .toList())
                            .toList()))
                    .schedule();
            assertEquals(Math.max(ends[0], ends[1]), timed.objective());
        }
    }

    @Test
    void aSmallTableThatIsAHugeProblemIsRefusedBeforeItIsBuilt() throws IOException {
        Path orders = Files.writeString(
                folder.resolve("wide.csv"),
                IntStream.range(0, 21_000)
                        .mapToObj(k -> "J" + k + ",Mill,1\n")
                        .collect(Collectors.joining("", "Job,Machine,Minutes\n", "")));
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> ProblemInput.read(orders, Options.none().with("stage", "Mill=1000")))
                .getMessage()
                .contains("limit of 20,000,000"));
    }
}
