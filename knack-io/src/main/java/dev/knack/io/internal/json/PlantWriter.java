package dev.knack.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.message.Note;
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
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.InvalidInputException;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A plant as tables of plain values, and those as the text of a plant file. A field that has its usual value is left out. */
public final class PlantWriter {
    public static final List<String> TABLES = List.of(
            "orders",
            "routings",
            "progress",
            "machines",
            "centres",
            "people",
            "tools",
            "curves",
            "shifts",
            "stops",
            "changeovers");

    private final PlantData plant;
    private final Map<String, Origin.Columns> sources = new LinkedHashMap<>();

    /** Those that orders share are written once, each under a name of its own. */
    private final IdentityHashMap<Routing, String> routingNames = new IdentityHashMap<>();

    private final IdentityHashMap<Map<String, Object>, Origin> origins = new IdentityHashMap<>();
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    public PlantWriter(PlantData plant) {
        this.plant = plant;
        TABLES.forEach(name -> tables.put(name, new ArrayList<>()));
        Set<String> taken = new HashSet<>();
        for (Order order : plant.orders()) {
            if (!routingNames.containsKey(order.routing())) {
                String name = order.routing().name();
                for (int k = 2; !taken.add(name); k++) {
                    name = order.routing().name() + " #" + k;
                }
                routingNames.put(order.routing(), name);
                add(order.routing(), name);
            }
            add(order);
        }
        plant.machines().forEach(this::add);
        plant.means()
                .people()
                .forEach(person -> row("people")
                        .put("worker", person.name())
                        .put("shifts", person.shifts())
                        .put("runs", new LinkedHashMap<>(person.runs()))
                        .put("sets", new LinkedHashMap<>(person.sets()))
                        .put("products", new LinkedHashMap<>(person.products()))
                        .from(person.origin()));
        plant.means().tools().forEach(this::add);
        plant.means()
                .curves()
                .forEach((name, days) -> row("curves").put("curve", name).put("days", List.copyOf(days)));
        plant.centres()
                .forEach((name, members) -> row("centres").put("centre", name).put("machines", members));
        plant.hours()
                .shifts()
                .forEach(shift -> row("shifts")
                        .put("machine", shift.machine())
                        .put("shifts", shift.hours())
                        .from(shift.origin()));
        plant.hours()
                .stops()
                .forEach(stop -> row("stops")
                        .put("machine", stop.machine())
                        .put("from", date(stop.from()))
                        .put("to", date(stop.to()))
                        .from(stop.origin()));
        plant.changeovers()
                .forEach(list -> list.changes()
                        .forEach(change -> row("changeovers")
                                .put("list", list.name())
                                .put("by", list.trait())
                                .put("from", change.from())
                                .put("to", change.to())
                                .put("machine", change.machine())
                                .put("time", change.time())
                                .from(change.origin())));
    }

    /** One row, while it is filled. */
    private final class Row {
        final Map<String, Object> fields = new LinkedHashMap<>();

        Row put(String name, @Nullable Object value) {
            if (value != null
                    && !value.equals("")
                    && !value.equals(List.of())
                    && !value.equals(Map.of())
                    && !value.equals(Double.NaN)
                    && !value.equals(false)) {
                fields.put(name, value);
            }
            return this;
        }

        Row put(String name, double value, double usual) {
            return value == usual ? this : put(name, value);
        }

        Row put(Pace pace) {
            return put("efficiency", pace.efficiency())
                    .put("speed", pace.speed())
                    .put("crew", pace.crew());
        }

        void from(Origin origin) {
            origins.put(fields, origin);
            if (origin.row() > 0) {
                String table = origin.columns().table().name();
                String column = origin.of("time").column();
                Origin.Columns usual = sources.computeIfAbsent(table, unseen -> origin.columns());
                put(
                        "source",
                        new Row()
                                .put("table", table)
                                .put("row", origin.row())
                                .put("column", column.equals(usual.labels().get("time")) ? "" : column)
                                .fields);
            }
        }
    }

    private Row row(String table) {
        Row row = new Row();
        table(table).add(row.fields);
        return row;
    }

    public List<Map<String, Object>> table(String name) {
        return Optional.ofNullable(tables.get(name))
                .orElseThrow(() -> new InvalidInputException(Words.unknown("table", name, TABLES)));
    }

    /** Of a row of one of its tables. */
    public Origin originOf(Map<String, Object> row) {
        return origins.getOrDefault(row, Origin.NONE);
    }

    private void add(Order order) {
        Order.Terms terms = order.terms();
        row("orders")
                .put("job", order.id())
                .put("family", order.family())
                .put("routing", routingNames.get(order.routing()))
                .put("quantity", order.size().quantity(), order.routing().goesByQuantity() ? 0 : 1)
                .put(
                        "units",
                        (double) order.size().units(),
                        Math.ceil(order.size().quantity()))
                .put("lots", order.size().lots(), 1)
                .put("due", when(terms.due()))
                .put("deadline", when(terms.deadline()))
                .put("release", when(terms.release()))
                .put("weight", terms.weight())
                .put("after", order.after())
                .put("learning-rate", order.traits().learningRate())
                .put("deterioration", order.traits().deterioration())
                .put("parameters", new LinkedHashMap<>(order.traits().parameters()))
                .put("curve", order.traits().curve())
                .put("other", cells(order.other()))
                .from(order.origin());
        for (int k = 0; k < order.progress().size(); k++) {
            Progress own = order.progress(k);
            if (!own.equals(Progress.NONE)) {
                row("progress")
                        .put("job", order.id())
                        .put("position", k + 1)
                        .put("status", own.state().key())
                        .put("done", own.done(), 0)
                        .put("left", own.left(), 0)
                        .put("wait-began", date(own.waitBegan()))
                        .put("due-back", date(own.waitEnds()))
                        .put("machine", own.machine());
            }
        }
    }

    private void add(Routing routing, String name) {
        for (int k = 0; k < routing.steps().size(); k++) {
            Routing.Step step = routing.steps().get(k);
            for (Way way : step.ways()) {
                Work work = way.work();
                row("routings")
                        .put("routing", name)
                        .put("position", k + 1)
                        .put("step", step.number())
                        .put("machine", way.machines())
                        .put("time", work.whole(), 0)
                        .put("unit-time", work.each(), 0)
                        .put("at-machine-rate", work.isAtMachineRate())
                        .put("base", work.base(), 1)
                        .put("cavities", work.cavities(), 0)
                        .put(way.pace())
                        .put("setup", way.delays().setup(), 0)
                        .put("wait", way.delays().pause(), 0)
                        .put("wall-wait", way.delays().wallPause(), 0)
                        .put("worker", step.needs().people())
                        .put("tool", step.needs().tools())
                        .put("other", cells(step.other()))
                        .from(way.origin());
            }
        }
    }

    private void add(Tooling tool) {
        Row row = row("tools")
                .put("tool", tool.name())
                .put("count", tool.copies(), 1)
                .put("allowed", tool.fits())
                .put("mount", tool.mount(), 0)
                .put("mounted-on", tool.mountedOn());
        Optional.ofNullable(tool.service())
                .ifPresent(service -> row.put("service-time", service.time())
                        .put("life", service.life())
                        .put("used", service.used()));
        row.from(tool.origin());
    }

    private void add(Machine machine) {
        row("machines")
                .put("machine", machine.name())
                .put(machine.pace())
                .put("rate", machine.rate())
                .put("setup", machine.setup(), 0)
                .put("shifts", machine.shifts())
                .put("last", machine.last())
                .put("last-time", machine.lastTime(), 0)
                .put("attended", machine.attended(), 1)
                .from(machine.origin());
    }

    /** By title. A workbook's cell keeps its type. */
    private Map<String, Object> cells(List<Cell> cells) {
        Row row = new Row();
        for (int k = 0; k < cells.size(); k++) {
            Cell cell = cells.get(k);
            row.put(
                    plant.otherColumns().titles().get(k),
                    cell.kind() == Cell.Kind.TEXT
                            ? cell.text()
                            : List.of(cell.kind().name().toLowerCase(Locale.ROOT), cell.text(), cell.number()));
        }
        return row.fields;
    }

    private static @Nullable Object when(@Nullable When when) {
        return when == null ? null : when.date() == null ? (Object) when.time() : date(when.date());
    }

    private static @Nullable Temporal date(@Nullable Moment moment) {
        if (moment == null || moment.time() == null) {
            return moment == null ? null : moment.date();
        }
        LocalDateTime time = moment.date().atTime(moment.time());
        return moment.offset() == null ? time : time.atOffset(moment.offset());
    }

    public String text() {
        Row facts = new Row()
                .put("name", plant.name())
                .put("unit", plant.unit() == null ? null : plant.unit().key())
                .put("start", date(plant.hours().start()))
                .put("zone", plant.hours().zone())
                .put("overtaking", plant.flow().overtaking())
                .put("in-machine-order", plant.flow().inMachineOrder())
                .put("other-columns", plant.otherColumns().titles())
                .put("remark-columns", plant.otherColumns().remarks())
                .put("family-column", plant.otherColumns().family());
        tables.forEach(facts::put);
        facts.put(
                "sources",
                sources.values().stream()
                        .map(own -> new Row()
                                .put("table", own.table().name())
                                .put("called", own.table().worded())
                                .put("row-word", own.rowWord())
                                .put("columns", new TreeMap<>(own.labels()))
                                .fields)
                        .toList());
        return JsonText.object(json -> {
                    json.writeNumberField("format", ProblemReader.FORMAT);
                    json.writeObjectFieldStart("plant");
                    for (Map.Entry<String, Object> fact : facts.fields.entrySet()) {
                        json.writeFieldName(fact.getKey());
                        write(json, fact.getValue(), tables.containsKey(fact.getKey()));
                    }
                    // The remedies were for the tables that it came from.
                    MessageJson.write(
                            json,
                            plant.notes().stream()
                                    .map(note -> new Note(
                                            note.code(), note.severity(), note.place(), note.sentence(), List.of()))
                                    .toList());
                    json.writeEndObject();
                })
                + "\n";
    }

    /** A table has a line for each row. */
    private static void write(JsonGenerator json, @Nullable Object value, boolean isTable) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue(), false);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                if (isTable) {
                    json.writeRawValue("\n" + JsonText.of(row -> write(row, item, false)));
                } else {
                    write(json, item, false);
                }
            }
            json.writeEndArray();
        } else if (value instanceof Number number) {
            JsonText.number(json, number.doubleValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value == null ? null : value.toString());
        }
    }
}
