package dev.knack.io.internal.json;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.plant.When;
import dev.knack.io.internal.plant.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the orders of a plant file, with their routings and their progress. */
record OrdersJson(PlantRows file) {
    private static final List<String> OF_ORDER = List.of(
            "job",
            "family",
            "routing",
            "quantity",
            "units",
            "lots",
            "due",
            "deadline",
            "release",
            "weight",
            "after",
            "learning-rate",
            "deterioration",
            "parameters",
            "curve",
            "other",
            "source");
    private static final List<String> OF_WAY = List.of(
            "routing",
            "position",
            "step",
            "machine",
            "time",
            "unit-time",
            "at-machine-rate",
            "base",
            "cavities",
            "efficiency",
            "speed",
            "crew",
            "setup",
            "wait",
            "wall-wait",
            "worker",
            "tool",
            "other",
            "source");

    private Map<String, Routing> routings() {
        Map<String, SortedMap<Long, List<Node>>> byName = new HashMap<>();
        file.rows("routings", OF_WAY)
                .forEach(row -> byName.computeIfAbsent(row.need("routing").text(), none -> new TreeMap<>())
                        .computeIfAbsent(row.need("position").whole(), none -> new ArrayList<>())
                        .add(row));
        Map<String, Routing> routings = new HashMap<>();
        byName.forEach((name, steps) -> {
            if (steps.firstKey() != 1 || steps.lastKey() != steps.size()) {
                throw steps.values()
                        .iterator()
                        .next()
                        .get(0)
                        .fault("the positions in the routing " + Words.quote(name) + " have a gap; count them from 1");
            }
            routings.put(
                    name,
                    new Routing(name, steps.values().stream().map(this::step).toList()));
        });
        return routings;
    }

    private Routing.Step step(List<Node> rows) {
        List<Way> ways = rows.stream()
                .map(row -> new Way(
                        row.texts("machine"),
                        new Work(
                                row.amount("time"),
                                row.isSet("at-machine-rate") ? Double.NaN : row.amount("unit-time"),
                                row.positive("base", 1),
                                row.positive("cavities", 0)),
                        PlantRows.pace(row),
                        new Way.Delays(row.amount("setup"), row.amount("wait"), row.amount("wall-wait")),
                        file.origin(row)))
                .toList();
        List<String> machines =
                ways.stream().flatMap(way -> way.machines().stream()).toList();
        if (ways.stream()
                .anyMatch(way -> way.isWait()
                        && (ways.size() > 1
                                || !way.work().equals(Work.of(0))
                                || way.delays().setup() > 0))) {
            throw rows.get(0)
                    .fault("a row without a machine is only a wait, and its step's only row; give it a 'machine'");
        }
        if (Set.copyOf(machines).size() < machines.size()) {
            throw rows.get(0).fault("the step names a machine twice; keep one");
        }
        return new Routing.Step(
                rows.get(0).numberAt("step"),
                ways,
                new Routing.Needs(rows.get(0).texts("worker"), rows.get(0).texts("tool")),
                rows.get(0).get("other").isEmpty() ? List.of() : file.cells(rows.get(0)));
    }

    List<Order> read() {
        Map<String, Routing> routings = routings();
        Map<String, List<Node>> booked = file.rows(
                        "progress",
                        List.of("job", "position", "status", "done", "left", "wait-began", "due-back", "machine"))
                .collect(Collectors.groupingBy(row -> row.need("job").text()));
        List<Order> orders = file.rows("orders", OF_ORDER)
                .map(row -> row.placing(() -> {
                    String id = row.need("job").text();
                    String name = row.need("routing").text();
                    Routing routing = Optional.ofNullable(routings.get(name))
                            .orElseThrow(() -> row.fault(Words.unknown("routing", name, routings.keySet())));
                    if (routing.goesByQuantity() && row.get("quantity").isEmpty()) {
                        throw row.fault("'quantity' is missing, and the routing's times go by it; add it");
                    }
                    double quantity = row.positive("quantity", 1);
                    long lots = row.get("lots").map(Node::whole).orElse(1L);
                    Sizes.checkLots(lots);
                    Map<String, Double> parameters = new LinkedHashMap<>();
                    row.fieldsAt("parameters").forEach(own -> parameters.put(own.key(), own.number()));
                    return new Order(
                            id,
                            row.textAt("family"),
                            routing,
                            new Order.Size(
                                    quantity,
                                    row.get("units").map(Node::whole).orElse((long) Math.ceil(quantity)),
                                    (int) lots),
                            new Order.Terms(
                                    when(row, "due"),
                                    when(row, "deadline"),
                                    when(row, "release"),
                                    row.numberAt("weight")),
                            row.texts("after"),
                            new Order.Traits(
                                    row.positive("learning-rate", Double.NaN),
                                    row.numberAt("deterioration"),
                                    parameters,
                                    row.textAt("curve")),
                            progress(
                                    Objects.requireNonNullElse(booked.remove(id), List.of()),
                                    routing.steps().size()),
                            file.cells(row),
                            file.origin(row));
                }))
                .toList();
        booked.forEach((id, rows) -> {
            throw rows.get(0)
                    .fault(Words.unknown(
                            "job", id, orders.stream().map(Order::id).toList()));
        });
        if (orders.isEmpty()) {
            throw file.plant.fault("the plant has no 'orders'; add some");
        }
        return orders;
    }

    private static List<Progress> progress(List<Node> rows, int steps) {
        List<Progress> all = new ArrayList<>(Collections.nCopies(rows.isEmpty() ? 0 : steps, Progress.NONE));
        for (Node row : rows) {
            long position = row.need("position").whole();
            if (position < 1 || position > steps || row.amount("done") > 1) {
                throw row.fault("give a 'position' from 1 to " + steps + ", and as 'done' a share from 0 to 1");
            }
            all.set(
                    (int) position - 1,
                    new Progress(
                            row.parsed("status", Progress.State::named).orElse(Progress.State.OPEN),
                            row.amount("done"),
                            row.amount("left"),
                            PlantRows.date(row, "wait-began"),
                            PlantRows.date(row, "due-back"),
                            row.textAt("machine")));
        }
        return all;
    }

    private static @Nullable When when(Node row, String key) {
        return row.get(key)
                .map(own ->
                        own.isText() ? When.on(own.placing(() -> Moment.parse(own.text()))) : When.after(own.number()))
                .orElse(null);
    }
}
