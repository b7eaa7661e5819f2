package dev.knack.io.internal.json;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.plant.Worker;
import dev.knack.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private final PlantRows file;
    private final Node plant;

    private PlantFile(Node plant) {
        this.plant = plant.only(
                Stream.concat(FACTS.stream(), PlantWriter.TABLES.stream()).toList());
        file = new PlantRows(plant);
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
        file.rows("centres", List.of("centre", "machines"))
                .forEach(row -> centres.put(row.need("centre").text(), row.texts("machines")));
        List<Machine> machines = file.rows(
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
                        PlantRows.pace(row),
                        row.positive("rate", Double.NaN),
                        row.amount("setup"),
                        shifts(row),
                        row.textAt("last"),
                        row.amount("last-time"),
                        row.get("attended").map(any -> row.amount("attended")).orElse(1.0),
                        file.origin(row)))
                .toList();
        plant.placing(() -> {
            Sizes.checkMachines(machines.size());
            return machines;
        });
        return new PlantData(
                plant.textAt("name"),
                plant.parsed("unit", Unit::named).orElse(null),
                new PlantData.Flow(plant.isSet("overtaking"), plant.isSet("in-machine-order")),
                new OrdersJson(file).read(),
                machines,
                centres,
                means(),
                hours(),
                changeovers(),
                new PlantData.OtherColumns(
                        file.titles,
                        plant.texts("remark-columns"),
                        plant.get("family-column").map(Node::text).orElse(ChangeoverList.FAMILY)),
                plant.itemsAt("messages").stream().map(MessageJson::read).toList());
    }

    private PlantData.Means means() {
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        file.rows("curves", List.of("curve", "days")).forEach(row -> {
            List<Double> days =
                    row.need("days").items().stream().map(Node::number).toList();
            if (days.isEmpty() || Collections.min(days) <= 0) {
                throw row.fault("a curve needs its 'days', each above 0; give shares such as [0.4, 0.6]");
            }
            curves.put(row.need("curve").text(), days);
        });
        return new PlantData.Means(
                file.rows("people", List.of("worker", "shifts", "runs", "sets", "products", "source"))
                        .map(row -> new Worker(
                                row.need("worker").text(),
                                shifts(row),
                                skills(row, "runs"),
                                skills(row, "sets"),
                                skills(row, "products"),
                                file.origin(row)))
                        .toList(),
                file.rows(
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
                file.origin(row));
    }

    private static Map<String, Double> skills(Node row, String key) {
        Map<String, Double> skills = new LinkedHashMap<>();
        row.fieldsAt(key).forEach(skill -> skills.put(skill.key(), row.need(key).positive(skill.key(), 1)));
        return skills;
    }

    private Hours hours() {
        return new Hours(
                PlantRows.date(plant, "start"),
                plant.parsed("zone", CalendarSettings::zone).orElse(null),
                file.rows("shifts", List.of("machine", "shifts", "source"))
                        .map(row -> new Hours.Shift(
                                row.textAt("machine"),
                                row.placing(() -> new Shifts(row.need("shifts").text()))
                                        .toString(),
                                file.origin(row)))
                        .toList(),
                file.rows("stops", List.of("machine", "from", "to", "source"))
                        .map(row -> new Hours.Stop(
                                row.textAt("machine"),
                                PlantRows.date(row, "from"),
                                row.placing(() -> Moment.parse(row.need("to").text())),
                                file.origin(row)))
                        .toList());
    }

    private List<ChangeoverList> changeovers() {
        Map<List<String>, List<ChangeoverList.Change>> lists = new LinkedHashMap<>();
        file.rows("changeovers", List.of("list", "by", "from", "to", "machine", "time", "source"))
                .forEach(row -> {
                    String trait = row.get("by").map(Node::text).orElse(ChangeoverList.FAMILY);
                    List<String> traits = Stream.concat(
                                    Stream.of(ChangeoverList.FAMILY, ChangeoverList.JOB), file.titles.stream())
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
                                    file.origin(row)));
                });
        return lists.entrySet().stream()
                .map(list ->
                        new ChangeoverList(list.getKey().get(0), list.getKey().get(1), list.getValue()))
                .toList();
    }

    private static String shifts(Node row) {
        return row.parsed("shifts", Shifts::new).map(Shifts::toString).orElse("");
    }
}
