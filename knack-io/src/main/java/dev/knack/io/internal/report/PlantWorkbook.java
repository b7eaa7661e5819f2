package dev.knack.io.internal.report;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.plant.When;
import dev.knack.io.internal.sheet.Cell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A plant as the workbook that a planner fills in. Its headers leave no guess. */
public final class PlantWorkbook {
    private final PlantData plant;
    private final String unit;
    private final Map<String, Machine> machines = new LinkedHashMap<>();

    /** Whether each product has one routing with times for a piece. Else each order has its own, with whole times that allow for the machines' pace. */
    private final boolean byProduct;

    private PlantWorkbook(PlantData plant) {
        this.plant = plant;
        unit = plant.unit() == null
                ? ""
                : Map.of(Unit.SECONDS, "s", Unit.MINUTES, "min", Unit.HOURS, "h")
                        .getOrDefault(plant.unit(), "days");
        plant.machines().forEach(machine -> machines.put(machine.name(), machine));
        Map<String, Routing> routings = new HashMap<>();
        byProduct = plant.machines().stream()
                        .allMatch(machine -> Double.isNaN(machine.pace().crew()))
                && plant.orders().stream()
                        .allMatch(order -> !order.family().isEmpty()
                                && routings.computeIfAbsent(order.family(), unseen -> order.routing())
                                        .equals(order.routing())
                                && order.size().quantity()
                                        == (double) order.size().units()
                                && order.progress().stream()
                                        .allMatch(own -> own.equals(order.progress(0))
                                                && own.left() <= 1
                                                && own.waitBegan() == null
                                                && own.waitEnds() == null
                                                && own.machine().isEmpty())
                                && order.routing().steps().stream()
                                        .flatMap(step -> step.ways().stream())
                                        .allMatch(way -> !way.pace().isGiven()
                                                && way.work().cavities() == 0
                                                && !way.work().isAtMachineRate()));
    }

    /** {@code help} has the rows of a last sheet, or none. */
    public static byte[] bytes(PlantData plant, List<List<Object>> help) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Knack", "1.0")) {
            PlantWorkbook own = new PlantWorkbook(plant);
            own.orders().writeTo(book, "Orders");
            own.routings().writeTo(book, "Routings");
            own.machines().writeTo(book, "Machines");
            own.downtime().writeTo(book, "Downtime");
            MeansSheets.write(plant, own::timed, book);
            for (int k = 0; k < plant.changeovers().size(); k++) {
                own.changeovers(plant.changeovers().get(k))
                        .writeTo(book, "Changeovers" + (k == 0 ? "" : " " + (k + 1)));
            }
            if (!help.isEmpty()) {
                XlsxReport.sheet(book, "Help", List.of("About", "What to do"), help)
                        .width(1, 130);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private String timed(String title) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    private Grid<Order> orders() {
        Grid<Order> grid = new Grid<>(plant.orders())
                .column("Order", Order::id)
                .column("Product", Order::family)
                .column("Quantity", order -> order.size().units())
                .column("Due date", order -> when(order.terms().due()))
                .column("Release date", order -> when(order.terms().release()))
                .column("Weight", order -> order.terms().weight())
                .column("After", order -> String.join(", ", order.after()));
        if (byProduct) {
            grid.column("Status", order -> order.progress(0).state().key())
                    .column(
                            "Qty done",
                            order -> given(
                                    order.progress(0).done() * order.size().quantity()));
        }
        grid.column(
                        "Must ship",
                        order -> order.terms().deadline() != null
                                        && order.terms()
                                                .deadline()
                                                .equals(order.terms().due())
                                ? "yes"
                                : when(order.terms().deadline()))
                .column(
                        "Split into",
                        order -> order.size().lots() > 1 ? order.size().lots() : "")
                .rare("Curve", order -> order.traits().curve())
                .rare("Learning rate", order -> order.traits().learningRate())
                .rare("Deterioration", order -> order.traits().deterioration());
        plant.otherColumns().remarks().forEach(title -> grid.rare(title, order -> other(order.other(), title)));
        return grid;
    }

    private Object other(List<Cell> cells, String title) {
        int column = plant.otherColumns().titles().indexOf(title);
        return cells.isEmpty() || column < 0 ? "" : WorkList.typed(cells.get(column));
    }

    /** One row of the routings. */
    private record Line(Order order, int position, Way way, List<String> machines, double time) {
        Progress progress() {
            return order.progress(position);
        }

        Routing.Step step() {
            return order.routing().steps().get(position);
        }
    }

    private List<Line> lines() {
        Set<String> seen = new HashSet<>();
        List<Line> lines = new ArrayList<>();
        for (Order order : plant.orders().stream()
                .filter(own -> !byProduct || seen.add(own.family()))
                .toList()) {
            for (int k = 0; k < order.routing().steps().size(); k++) {
                int position = k;
                order.routing()
                        .steps()
                        .get(k)
                        .ways()
                        .forEach(way -> byTime(order, way)
                                .forEach((time, names) -> lines.add(new Line(order, position, way, names, time))));
            }
        }
        return lines;
    }

    private Grid<Line> routings() {
        Grid<Line> grid = new Grid<>(lines())
                .column(byProduct ? "Product" : "Order", line -> byProduct ? line.order.family() : line.order.id())
                .column(
                        "Step",
                        line -> Double.isNaN(line.step().number())
                                ? 10.0 * (line.position + 1)
                                : line.step().number())
                .column(
                        "Work centre",
                        line -> line.machines.contains(line.progress().machine())
                                ? line.progress().machine()
                                : named(line.machines))
                .column(timed("Setup"), line -> given(line.way.delays().setup()))
                .column(
                        !byProduct
                                ? timed("Order time")
                                : unit.isEmpty() ? "Run time per piece" : "Run time (" + unit + "/piece)",
                        line -> line.way.isWait() ? "" : line.time)
                .rare(
                        timed("Fixed time"),
                        line -> byProduct ? given(line.way.work().whole()) : "")
                .column(
                        timed("Wait"),
                        line -> given(line.way.delays().pause()
                                + (unit.isEmpty() ? line.way.delays().wallPause() : 0)))
                .column(
                        "Wait (calendar hours)",
                        line -> plant.unit() == null
                                ? ""
                                : given(line.way.delays().wallPause() * plant.unit().seconds / Unit.HOURS.seconds));
        grid.column("Tool", line -> String.join(", ", line.step().needs().tools()))
                .rare("Operator", line -> String.join(", ", line.step().needs().people()));
        if (!byProduct) {
            grid.rare("Due back", line -> date(line.progress().waitEnds()))
                    .column("Status", line -> line.progress().state().key())
                    .column(
                            "% done",
                            line -> line.progress().done() == 0
                                    ? ""
                                    : Words.number(100 * line.progress().done()) + "%")
                    .rare(
                            "Remaining (%)",
                            line -> line.progress().left() > 1
                                    ? Words.number(100 * line.progress().left()) + "%"
                                    : "")
                    .rare(
                            "Actual start",
                            line -> line.way.isWait() ? date(line.progress().waitBegan()) : "")
                    .rare(
                            "Actual end",
                            line -> line.way.isWait()
                                    ? ""
                                    : date(line.progress().waitBegan()));
        }
        plant.otherColumns()
                .remarks()
                .forEach(title -> grid.rare(
                        title,
                        line -> other(line.order.other(), title).equals("")
                                ? other(line.step().other(), title)
                                : ""));
        return grid;
    }

    private Map<Double, List<String>> byTime(Order order, Way way) {
        return byProduct || way.isWait()
                ? Map.of(way.work().each() / way.work().base(), way.machines())
                : way.machines().stream()
                        .collect(Collectors.groupingBy(
                                name -> way.timeOn(
                                        Objects.requireNonNull(machines.get(name)),
                                        order.size().quantity(),
                                        order.size().lots()),
                                LinkedHashMap::new,
                                Collectors.toList()));
    }

    private String named(List<String> names) {
        return plant.centres().entrySet().stream()
                .filter(centre -> names.size() > 1 && centre.getValue().equals(names))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(String.join(", ", names));
    }

    private Grid<Machine> machines() {
        return new Grid<>(plant.machines())
                .column("Machine", Machine::name)
                .column(
                        "Work centre",
                        machine -> plant.centres().entrySet().stream()
                                .filter(centre -> centre.getValue().contains(machine.name()))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(""))
                .column("How many", machine -> 1)
                .column(
                        "Efficiency (%)",
                        machine -> byProduct ? Words.number(100 / machine.pace().of(1)) + "%" : "")
                .column("Shifts", this::shifts)
                .column("Ran last", Machine::last)
                .rare(
                        "Attended (%)",
                        machine -> machine.attended() == 1 ? "" : Words.number(100 * machine.attended()) + "%")
                .rare(timed("Ran for"), machine -> given(machine.lastTime()))
                .rare(timed("Setup"), machine -> given(machine.setup()))
                .rare(
                        "Down until",
                        machine -> plant.hours().stops().stream()
                                .filter(stop ->
                                        stop.from() == null && stop.machine().equals(machine.name()))
                                .map(Hours.Stop::to)
                                .max(Comparator.comparingLong(Moment::epochSecond))
                                .map(PlantWorkbook::date)
                                .orElse(""));
    }

    private String shifts(Machine machine) {
        Function<String, String> listed = name -> plant.hours().shifts().stream()
                .filter(shift -> shift.machine().equals(name))
                .map(Hours.Shift::hours)
                .distinct()
                .collect(Collectors.joining("; "));
        return Stream.of(listed.apply(machine.name()), machine.shifts(), listed.apply(""))
                .filter(hours -> !hours.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Grid<Hours.Stop> downtime() {
        return new Grid<>(plant.hours().stops().stream()
                        .filter(stop -> stop.from() != null)
                        .toList())
                .column("Machine", stop -> stop.machine().isEmpty() ? "All" : stop.machine())
                .column("From", stop -> date(stop.from()))
                .column("To", stop -> date(stop.to()));
    }

    private Grid<ChangeoverList.Change> changeovers(ChangeoverList list) {
        String trait = plant.otherColumns().remarks().contains(list.trait()) ? " " + list.trait() : "";
        return new Grid<>(list.changes())
                .column("From" + (trait.strip().contains(" ") ? "" : trait), ChangeoverList.Change::from)
                .column("To", ChangeoverList.Change::to)
                .column("Machine", ChangeoverList.Change::machine)
                .column(timed("Time"), ChangeoverList.Change::time);
    }

    private static Object given(double value) {
        return value == 0 ? "" : value;
    }

    private static Object when(@Nullable When when) {
        return when == null ? "" : when.date() == null ? when.time() : date(when.date());
    }

    /** A workbook's dates have no offset, and cannot tell midnight from the whole day. */
    private static Object date(@Nullable Moment moment) {
        if (moment == null || moment.offset() != null || LocalTime.MIDNIGHT.equals(moment.time())) {
            return moment == null ? "" : moment.toString();
        }
        return moment.time() == null ? moment.date() : moment.date().atTime(moment.time());
    }
}
