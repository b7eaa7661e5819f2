package dev.knack.io.internal.json;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.Pace;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.plant.When;
import dev.knack.io.internal.plant.Work;
import dev.knack.io.internal.plant.Worker;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a plant file, which {@link PlantWriter} writes. */
public final class PlantFile {
    private static final Pattern START =
            Pattern.compile("\\s*+\\{\\s*+(?:\"format\"\\s*+:\\s*+\\d++\\s*+,\\s*+)?\"plant\"\\s*+:");
    private static final List<String> FACTS = List.of(
            "name",
            "unit",
            "start",
            "zone",
            "overtaking",
            "in-machine-order",
            "other-columns",
            "remark-columns",
            "family-column",
            "sources",
            "messages");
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

    private final Node plant;
    private final List<String> titles;
    private final Map<String, Origin.Columns> sources = new HashMap<>();

    private PlantFile(Node plant) {
        this.plant = plant.only(
                Stream.concat(FACTS.stream(), PlantWriter.TABLES.stream()).toList());
        titles = plant.texts("other-columns");
        rows("sources", List.of("table", "called", "row-word", "columns")).forEach(source -> {
            Map<String, String> labels = new HashMap<>();
            source.fieldsAt("columns").forEach(column -> labels.put(column.key(), column.text()));
            sources.put(
                    source.textAt("table"),
                    new Origin.Columns(
                            new TableName(source.textAt("table"), source.textAt("called")),
                            source.need("row-word").text(),
                            labels));
        });
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static PlantData read(String text) {
        List<Node> all = Node.all(text, "the plant");
        if (all.size() > 1) {
            throw all.get(1).fault("a plant file holds one plant; put this in a file of its own");
        }
        ProblemReader.checkFormat(all.get(0));
        return new PlantFile(all.get(0).only(List.of("format", "plant")).need("plant")).read();
    }

    private PlantData read() {
        Map<String, List<String>> centres = new LinkedHashMap<>();
        rows("centres", List.of("centre", "machines"))
                .forEach(row -> centres.put(row.need("centre").text(), row.texts("machines")));
        List<Machine> machines = rows(
                        "machines",
                        List.of(
                                "machine",
                                "efficiency",
                                "speed",
                                "crew",
                                "rate",
                                "setup",
                                "shifts",
                                "last",
                                "last-time",
                                "attended",
                                "source"))
                .map(row -> new Machine(
                        row.need("machine").text(),
                        pace(row),
                        row.positive("rate", Double.NaN),
                        row.amount("setup"),
                        shifts(row),
                        row.textAt("last"),
                        row.amount("last-time"),
                        row.get("attended").map(any -> row.amount("attended")).orElse(1.0),
                        origin(row)))
                .toList();
        plant.placing(() -> {
            Sizes.checkMachines(machines.size());
            return machines;
        });
        return new PlantData(
                plant.textAt("name"),
                plant.parsed("unit", Unit::named).orElse(null),
                new PlantData.Flow(plant.isSet("overtaking"), plant.isSet("in-machine-order")),
                orders(routings()),
                machines,
                centres,
                means(),
                hours(),
                changeovers(),
                new PlantData.OtherColumns(
                        titles,
                        plant.texts("remark-columns"),
                        plant.get("family-column").map(Node::text).orElse(ChangeoverList.FAMILY)),
                plant.itemsAt("messages").stream().map(MessageJson::read).toList());
    }

    private Map<String, Routing> routings() {
        Map<String, SortedMap<Long, List<Node>>> byName = new HashMap<>();
        rows("routings", OF_WAY)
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
                        pace(row),
                        new Way.Delays(row.amount("setup"), row.amount("wait"), row.amount("wall-wait")),
                        origin(row)))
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
                rows.get(0).get("other").isEmpty() ? List.of() : cells(rows.get(0)));
    }

    private List<Order> orders(Map<String, Routing> routings) {
        Map<String, List<Node>> booked = rows(
                        "progress",
                        List.of("job", "position", "status", "done", "left", "wait-began", "due-back", "machine"))
                .collect(Collectors.groupingBy(row -> row.need("job").text()));
        List<Order> orders = rows("orders", OF_ORDER)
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
                            cells(row),
                            origin(row));
                }))
                .toList();
        booked.forEach((id, rows) -> {
            throw rows.get(0)
                    .fault(Words.unknown(
                            "job", id, orders.stream().map(Order::id).toList()));
        });
        if (orders.isEmpty()) {
            throw plant.fault("the plant has no 'orders'; add some");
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
                            date(row, "wait-began"),
                            date(row, "due-back"),
                            row.textAt("machine")));
        }
        return all;
    }

    private PlantData.Means means() {
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        rows("curves", List.of("curve", "days")).forEach(row -> {
            List<Double> days =
                    row.need("days").items().stream().map(Node::number).toList();
            if (days.isEmpty() || Collections.min(days) <= 0) {
                throw row.fault("a curve needs its 'days', each above 0; give shares such as [0.4, 0.6]");
            }
            curves.put(row.need("curve").text(), days);
        });
        return new PlantData.Means(
                rows("people", List.of("worker", "shifts", "runs", "sets", "products", "source"))
                        .map(row -> new Worker(
                                row.need("worker").text(),
                                shifts(row),
                                skills(row, "runs"),
                                skills(row, "sets"),
                                skills(row, "products"),
                                origin(row)))
                        .toList(),
                rows(
                                "tools",
                                List.of(
                                        "tool",
                                        "count",
                                        "allowed",
                                        "mount",
                                        "mounted-on",
                                        "service-time",
                                        "life",
                                        "used",
                                        "source"))
                        .map(this::tool)
                        .toList(),
                curves);
    }

    private Tooling tool(Node row) {
        long copies = row.get("count").map(Node::whole).orElse(1L);
        if (copies < 1 || copies > 1_000) {
            throw row.fault("the tool has " + copies + " copies; give from 1 to 1,000");
        }
        Tool.Service service = row.get("life").isEmpty()
                ? null
                : new Tool.Service(row.amount("service-time"), row.amount("life"), row.amount("used"));
        return new Tooling(
                row.need("tool").text(),
                (int) copies,
                row.texts("allowed"),
                row.amount("mount"),
                row.texts("mounted-on"),
                service,
                origin(row));
    }

    private static Map<String, Double> skills(Node row, String key) {
        Map<String, Double> skills = new LinkedHashMap<>();
        row.fieldsAt(key).forEach(skill -> skills.put(skill.key(), row.need(key).positive(skill.key(), 1)));
        return skills;
    }

    private Hours hours() {
        return new Hours(
                date(plant, "start"),
                plant.parsed("zone", CalendarSettings::zone).orElse(null),
                rows("shifts", List.of("machine", "shifts", "source"))
                        .map(row -> new Hours.Shift(
                                row.textAt("machine"),
                                row.placing(() -> new Shifts(row.need("shifts").text()))
                                        .toString(),
                                origin(row)))
                        .toList(),
                rows("stops", List.of("machine", "from", "to", "source"))
                        .map(row -> new Hours.Stop(
                                row.textAt("machine"),
                                date(row, "from"),
                                row.placing(() -> Moment.parse(row.need("to").text())),
                                origin(row)))
                        .toList());
    }

    private List<ChangeoverList> changeovers() {
        Map<List<String>, List<ChangeoverList.Change>> lists = new LinkedHashMap<>();
        rows("changeovers", List.of("list", "by", "from", "to", "machine", "time", "source"))
                .forEach(row -> {
                    String trait = row.get("by").map(Node::text).orElse(ChangeoverList.FAMILY);
                    List<String> traits = Stream.concat(
                                    Stream.of(ChangeoverList.FAMILY, ChangeoverList.JOB), titles.stream())
                            .toList();
                    if (!traits.contains(trait)) {
                        throw row.fault(Words.unknown("column", trait, traits));
                    }
                    lists.computeIfAbsent(List.of(row.textAt("list"), trait), none -> new ArrayList<>())
                            .add(new ChangeoverList.Change(
                                    row.need("from").text(),
                                    row.need("to").text(),
                                    row.textAt("machine"),
                                    row.amount("time"),
                                    origin(row)));
                });
        return lists.entrySet().stream()
                .map(list ->
                        new ChangeoverList(list.getKey().get(0), list.getKey().get(1), list.getValue()))
                .toList();
    }

    private List<Cell> cells(Node row) {
        Optional<Node> other = row.get("other").map(own -> own.only(titles));
        return titles.stream()
                .map(title -> other.flatMap(own -> own.get(title))
                        .map(PlantFile::cell)
                        .orElse(Cell.EMPTY))
                .toList();
    }

    private static Cell cell(Node node) {
        if (!node.isList()) {
            return Cell.text(node.text());
        }
        List<Node> parts = node.items();
        return Arrays.stream(Cell.Kind.values())
                .filter(kind -> parts.size() == 3
                        && kind.name().equalsIgnoreCase(parts.get(0).text()))
                .findFirst()
                .map(kind -> new Cell(
                        kind,
                        kind == Cell.Kind.DATE
                                ? node.placing(() -> Moment.parse(parts.get(1).text()))
                                        .toString()
                                : parts.get(1).text(),
                        parts.get(2).number()))
                .orElseThrow(() -> node.fault("this is no cell; write its text"));
    }

    private Origin origin(Node row) {
        return row.get("source")
                .map(source -> {
                    source.only(List.of("table", "row", "column"));
                    Origin.Columns usual = sources.getOrDefault(source.textAt("table"), Origin.NONE.columns());
                    Map<String, String> labels =
                            source.get("column").isEmpty() ? usual.labels() : new HashMap<>(usual.labels());
                    source.with(
                            "column",
                            column -> labels.putAll(Map.of("time", column.text(), "unit-time", column.text())));
                    return new Origin(
                            new Origin.Columns(usual.table(), usual.rowWord(), labels),
                            source.need("row").whole());
                })
                .orElse(Origin.NONE);
    }

    private Stream<Node> rows(String table, List<String> keys) {
        return plant.itemsAt(table).stream().map(row -> row.only(keys));
    }

    private static Pace pace(Node row) {
        return new Pace(
                row.positive("efficiency", Double.NaN),
                row.positive("speed", Double.NaN),
                row.positive("crew", Double.NaN));
    }

    private static String shifts(Node row) {
        return row.parsed("shifts", Shifts::new).map(Shifts::toString).orElse("");
    }

    private static @Nullable When when(Node row, String key) {
        return row.get(key)
                .map(own ->
                        own.isText() ? When.on(own.placing(() -> Moment.parse(own.text()))) : When.after(own.number()))
                .orElse(null);
    }

    private static @Nullable Moment date(Node row, String key) {
        return row.parsed(key, Moment::parse).orElse(null);
    }
}
