package dev.knack.internal.cli;

import static dev.knack.internal.cli.Floor.CLOSE;
import static dev.knack.internal.cli.Floor.DAY;
import static dev.knack.internal.cli.Floor.midnight;
import static dev.knack.internal.cli.Floor.minute;
import static dev.knack.internal.cli.Floor.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example plants are planned as they stand, and each plan is worked through on a {@link Floor}. */
class PlantReplayTest {
    private static final Path PLANTS = Path.of("../examples/plants");

    @TempDir
    Path scratch;

    private static JsonNode plan(Path folder, String start, Object... more) throws IOException {
        return Cli.run(Stream.concat(
                                Stream.of(
                                        "solve",
                                        folder,
                                        "--start",
                                        start,
                                        "--zone=UTC",
                                        "--iterations=300",
                                        "--format=json"),
                                Stream.of(more))
                        .toArray())
                .json();
    }

    @Test
    void theMachineShopOnMonday() throws IOException {
        replayMachining(PLANTS.resolve("machining"), "2027-03-01");
    }

    @Test
    void theMachineShopOnTuesday() throws IOException {
        for (String name : List.of("employees", "machines", "routings", "shifts")) {
            Files.copy(PLANTS.resolve("machining/" + name + ".csv"), scratch.resolve(name + ".csv"));
        }
        Files.copy(PLANTS.resolve("machining-tuesday.csv"), scratch.resolve("orders.csv"));
        replayMachining(scratch, "2027-03-02");
    }

    private static void replayMachining(Path folder, String start) throws IOException {
        Floor floor = new Floor(folder);
        List<JsonNode> operations = Floor.inOrderOfTime(plan(folder, start));
        Map<String, Double> ends = new HashMap<>();
        operations.forEach(
                operation -> ends.merge(operation.get("job").asText(), minute(operation, "endTime"), Math::max));
        for (Map<String, String> order : floor.table("orders")) {
            Iterator<JsonNode> own = operations.stream()
                    .filter(operation -> operation.get("job").asText().equals(order.get("Work order")))
                    .iterator();
            double ready = Math.max(midnight(start), midnight(order.get("Material available")));
            for (Map<String, String> part : floor.table("orders")) {
                ready = Math.max(
                        ready,
                        part.get("Parent order").equals(order.get("Work order"))
                                ? ends.getOrDefault(part.get("Work order"), 0.0)
                                : 0);
            }
            for (Map<String, String> step : floor.table("routings")) {
                if (!step.get("Part").equals(order.get("Part"))
                        || "Complete".equals(order.get("Status"))
                        || number(step, "Op") < number(order, "Current op")) {
                    continue;
                }
                boolean running =
                        "In process".equals(order.get("Status")) && number(step, "Op") == number(order, "Current op");
                if (number(step, "Outside (calendar days)") > 0) {
                    ready = running
                            ? midnight(order.get("Due back"))
                            : ready + DAY * number(step, "Outside (calendar days)");
                    continue;
                }
                JsonNode operation = own.next();
                assertTrue(minute(operation, "startTime") >= ready - CLOSE, operation::toString);
                assertTrue(
                        !running || operation.get("machine").asText().equals(order.get("Machine")),
                        operation::toString);
                double pieces = number(order, "Qty") - (running ? number(order, "Qty complete") : 0);
                work(
                        floor,
                        operation,
                        step.get("Work centre"),
                        running ? 0 : 60 * number(step, "Setup (h)"),
                        pieces * number(step, "Run (min/pc)"));
                ready = minute(operation, "endTime");
            }
            assertFalse(own.hasNext());
        }
    }

    private static void work(Floor floor, JsonNode operation, String centre, double setup, double run)
            throws IOException {
        String machine = operation.get("machine").asText();
        assertEquals(centre, floor.table("machines", "Machine").get(machine).get("Work centre"));
        Map<String, Double> done = new HashMap<>(Map.of("setup", 0.0, "run", 0.0));
        double from = minute(operation, "startTime");
        double last = 0;
        for (JsonNode stint : operation.get("people")) {
            Map<String, String> person =
                    floor.table("employees", "Employee").get(stint.get("name").asText());
            Map<String, String> shift = floor.table("shifts", "Shift").get(person.get("Shift"));
            IntPredicate there = Floor.hours(
                            5, shift.get("Start"), shift.get("Break start"), shift.get("Break end"), shift.get("End"))
                    .and(time -> person.get("Days off").isEmpty()
                            || time / DAY != (int) midnight(person.get("Days off")) / DAY);
            String part = stint.get("part").asText();
            double skill = number(person, part.equals("setup") ? "Setup" : centre);
            assertTrue(skill > 0, () -> stint + " is unskilled");
            done.merge(part, skill * floor.attend(stint, there), Double::sum);
            floor.book("the crew of " + machine, minute(stint, "startTime"), minute(stint, "endTime"), there);
            from = Math.min(from, minute(stint, "startTime"));
            last = Math.max(last, minute(stint, "endTime"));
        }
        floor.book(machine, from, last, time -> true);
        assertEquals(setup, done.get("setup"), CLOSE, operation::toString);
        assertEquals(run, done.get("run"), CLOSE, operation::toString);
        assertEquals(last, minute(operation, "endTime"), CLOSE);
    }

    @Test
    void theMouldingShop() throws IOException {
        Floor floor = new Floor(PLANTS.resolve("moulding"));
        IntPredicate open = time -> (time - 360) / DAY % 7 < 5 && time >= 360;
        Map<String, Map<String, String>> moulds = floor.table("moulds", "Mould");
        Map<String, String> colours = new HashMap<>();
        Map<String, String> mounted = new HashMap<>();
        Map<String, Double> shots = new HashMap<>();
        Map<String, Double> free = new HashMap<>();
        floor.table("presses").forEach(press -> colours.put(press.get("Press"), press.get("Ran last")));
        moulds.forEach((name, mould) -> mounted.put(mould.get("Mounted on"), name));
        List<JsonNode> operations = Floor.inOrderOfTime(plan(PLANTS.resolve("moulding"), "2027-03-01"));
        assertEquals(floor.table("orders").size(), operations.size());
        for (JsonNode operation : operations) {
            Map<String, String> order =
                    floor.table("orders", "Order").get(operation.get("job").asText());
            String name = order.get("Mould");
            Map<String, String> mould = moulds.get(name);
            String press = operation.get("machine").asText();
            assertTrue(mould.get("Presses").contains(press));
            double needed = Math.ceil(number(order, "Qty") / number(mould, "Cavities"));
            double before = shots.getOrDefault(name, number(mould, "Shots since service"));
            boolean serviced = before + needed > number(mould, "Service interval (shots)");
            shots.put(name, needed + (serviced ? 0 : before));
            double setup = number(
                            floor.table("colour changes", "From \\ To (min)")
                                    .get(colours.put(press, order.get("Colour"))),
                            order.get("Colour"))
                    + (name.equals(mounted.get(press)) && !serviced ? 0 : number(mould, "Mould change (min)"));
            mounted.values().removeIf(name::equals);
            mounted.put(press, name);
            double start = minute(operation, "startTime");
            double from = start;
            for (JsonNode stint : operation.get("people")) {
                setup -= floor.attend(stint, Floor.hours(5, "06:00", "15:00"));
                from = Math.min(from, minute(stint, "startTime"));
                assertTrue(minute(stint, "endTime") <= start + CLOSE);
            }
            assertEquals(0, setup, CLOSE, operation::toString);
            double ready = free.getOrDefault(name, 0.0);
            assertTrue(
                    from + CLOSE
                            >= (serviced
                                    ? Floor.finish(
                                            ready,
                                            60 * number(mould, "Service time (h)"),
                                            open,
                                            worked -> 1,
                                            new double[1])
                                    : ready),
                    operation::toString);
            double end =
                    Floor.finish(start, needed * number(mould, "Cycle (s)") / 60, open, worked -> 1, new double[1]);
            assertEquals(end, minute(operation, "endTime"), CLOSE);
            floor.book(press, from, end, open);
            floor.book(name, from, end, open);
            free.put(name, end);
        }
    }

    @Test
    void theSewingFactory() throws IOException {
        Floor floor = new Floor(PLANTS.resolve("sewing"));
        IntPredicate open = Floor.hours(6, "08:00", "12:30", "13:30", "17:00").and(time -> time / DAY != 7);
        Map<String, String> styles = new HashMap<>();
        Map<String, double[]> worked = new HashMap<>();
        Map<String, Double> pieces = new HashMap<>();
        for (JsonNode operation : Floor.inOrderOfTime(plan(PLANTS.resolve("sewing"), "2027-03-01"))) {
            Map<String, String> order =
                    floor.table("orders", "Order").get(operation.get("job").asText());
            Map<String, String> style = floor.table("styles", "Style").get(order.get("Style"));
            Map<String, String> curve = floor.table("curves", "Curve").get(style.get("New or repeat"));
            String name = operation.get("machine").asText();
            Map<String, String> line = floor.table("lines", "Line").get(name);
            assertTrue(line.get("Product types").contains(style.get("Product type")));
            if (!order.get("Style").equals(styles.put(name, order.get("Style")))) {
                worked.put(name, new double[1]);
            }
            double start = minute(operation, "startTime");
            double work = operation.get("quantity").asDouble() * number(style, "SMV") / number(line, "Operators");
            double end = Floor.finish(
                    start,
                    work,
                    open,
                    minutes -> number(curve, minutes < 4 * 480 ? "Day " + (minutes / 480 + 1) : "Day 5+"),
                    worked.get(name));
            assertEquals(end, minute(operation, "endTime"), CLOSE, operation::toString);
            assertTrue(
                    start >= midnight(order.get("Fabric in-house")) && end <= midnight(order.get("Must ship")) + DAY);
            floor.book(name, start, end, open);
            pieces.merge(order.get("Order"), operation.get("quantity").asDouble(), Double::sum);
        }
        floor.table("orders").forEach(order -> assertEquals(number(order, "Qty"), pieces.get(order.get("Order"))));
    }

    @Test
    void theAssemblyCell() throws IOException {
        Floor floor = new Floor(PLANTS.resolve("assembly"));
        Path tickets = PLANTS.resolve("assembly/tickets.csv");
        JsonNode fit = Cli.run("fit", tickets, "--format=json").json().get("people");
        assertEquals("[72]", fit.get("setAside").toString());
        Map<String, double[]> memory = new HashMap<>();
        fit.get("pairs")
                .forEach(pair -> memory.put(
                        pair.get("person").asText() + pair.get("product").asText(), new double[] {
                            pair.get("remembered").asDouble(),
                            minute(LocalDateTime.parse(fit.get("lastRecord").asText()))
                        }));
        List<JsonNode> operations =
                Floor.inOrderOfTime(plan(PLANTS.resolve("assembly"), "2027-03-01", "--effects-from", tickets));
        assertEquals(floor.table("jobs").size(), operations.size());
        for (JsonNode operation : operations) {
            Map<String, String> job =
                    floor.table("jobs", "Job").get(operation.get("job").asText());
            JsonNode stint = operation.at("/people/0");
            String person = stint.get("name").asText();
            assertEquals(
                    "x", floor.table("certifications", "Employee").get(person).get(job.get("Part")));
            double[] own = memory.get(person + job.get("Part"));
            own[0] *= Math.pow(
                    0.5,
                    (minute(stint, "startTime") - own[1])
                            / DAY
                            / fit.get("halfLifeDays").asDouble());
            double work = 0;
            for (int unit = 0; unit < number(job, "Qty"); unit++) {
                work += 60
                        * fit.at("/firstTimes/" + job.get("Part")).asDouble()
                        / fit.at("/paces/" + person).asDouble()
                        * Math.max(
                                fit.get("floor").asDouble(),
                                Math.pow(
                                        ++own[0],
                                        Math.log(fit.get("learningRate").asDouble()) / Math.log(2)));
            }
            assertEquals(
                    work,
                    floor.attend(stint, Floor.hours(5, "07:00", "11:30", "12:00", "15:30")),
                    CLOSE,
                    operation::toString);
            own[1] = minute(operation, "endTime");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"machining", "moulding", "sewing", "assembly"})
    void aSavedPlantTimesThePlanAlike(String name) throws IOException {
        Path plan = scratch.resolve("plan.json");
        JsonNode first = plan(PLANTS.resolve(name), "2027-03-01", "--out", plan);
        for (String form : List.of("plant.json", "plant.xlsx")) {
            assertEquals(
                    0,
                    Cli.run("convert", PLANTS.resolve(name), "--plant", "--out", scratch.resolve(form))
                            .code());
            JsonNode again = Cli.run(
                            "evaluate",
                            scratch.resolve(form),
                            "--start=2027-03-01",
                            "--zone=UTC",
                            "--from",
                            plan,
                            "--format=json")
                    .json();
            assertEquals(
                    first.get("operations").findValuesAsText("endTime"),
                    again.get("operations").findValuesAsText("endTime"),
                    form);
        }
    }
}
