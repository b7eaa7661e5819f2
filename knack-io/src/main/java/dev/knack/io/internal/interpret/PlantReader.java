package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a plant's tables as their readings say. */
public final class PlantReader {
    private final Tables tables;
    private final Machines machines;
    private final Steps steps;
    private final StepNeeds needs;
    private final CurveTable curves;
    private final Families families = new Families();
    private final Attributes attributes;
    private final OtherCells other;
    private final Optional<MachineList> machineList;
    private final Surroundings surroundings;
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, OrderRows> byId = new LinkedHashMap<>();
    private final Map<String, OrderRows> byKey = new HashMap<>();

    /** By the key of a product, its first order's routing. Without routings there is one, which large tables mostly repeat. */
    private final Map<String, Routing> firstRoutings = new HashMap<>();

    private PlantReader(Proposal proposal, ReadOptions options) {
        tables = new Tables(proposal, options);
        surroundings = new Surroundings(proposal, options, ShiftTable.of(proposal), notes);

        machineList = tables.machines.map(
                list -> new MachineList(tables, list, surroundings.shiftTable(), families, options.formula != null));
        machines = new Machines(tables, machineList, options, notes);
        needs = new StepNeeds(
                tables,
                machines,
                new PeopleTables(proposal, options, surroundings.shiftTable(), notes),
                new ToolTable(proposal, options, tables.unit.orElse(null), machines));
        steps = new Steps(tables, machines, needs, options, notes);
        curves = new CurveTable(proposal, options);
        attributes = new Attributes(tables, families, curves);
        other = new OtherCells(tables, tables.isRouted() || steps.isLong());
    }

    public static PlantData read(String name, Proposal proposal, ReadOptions options) {
        return new PlantReader(proposal, options).plant(name, options);
    }

    /** For jobs from a problem file or a benchmark, with these machines and this unit: a plant that has only hours and changeovers. */
    public static PlantData around(List<String> machines, @Nullable Unit unit, Proposal proposal, ReadOptions options) {
        Surroundings only = new Surroundings(proposal, options, ShiftTable.of(proposal), new ArrayList<>());
        Hours hours = only.hours(List.of(), name -> !Names.find(name, machines).isEmpty(), false);
        List<ChangeoverList> changeovers = only.changeovers(machines, unit);
        return new PlantData(
                "",
                unit,
                new PlantData.Flow(false, false),
                List.of(),
                List.of(),
                Map.of(),
                PlantData.Means.NONE,
                hours,
                changeovers,
                PlantData.OtherColumns.NONE,
                only.description());
    }

    private PlantData plant(String name, ReadOptions options) {
        List<Order> orders = gather().stream().map(this::order).toList();
        machines.checkStages();
        steps.addNotes();
        notes.addAll(tables.notes());
        List<Machine> all = machines.values(options.ranLast);
        List<String> names = all.stream().map(Machine::name).toList();
        Hours hours = surroundings.hours(
                Stream.concat(
                                machineList.stream()
                                        .flatMap(list -> names.stream()
                                                .flatMap(own -> list.stops(own, machines.row(own)).stream())),
                                needs.people.absences.stream())
                        .toList(),
                machines::knows,
                !needs.people.operators().isEmpty());
        List<ChangeoverList> changeovers = surroundings.changeovers(names, tables.unit.orElse(null));
        PlantData.Means means = new PlantData.Means(
                needs.people.workers(machines, families, steps.isCell(), needs.machinesOfPeople),
                needs.tools.tools(),
                curves.curves);
        boolean overtaking = tables.isRouted() || (steps.isLong() && (machines.isListed() || options.shop == Shop.JOB));
        if (steps.isLong()
                && !tables.isRouted()
                && orders.stream().anyMatch(order -> order.routing().steps().size() > 1)) {
            notes.add(Note.of(
                    "step-order",
                    "Each job's steps go by "
                            + (tables.work.has(Role.STEP)
                                    ? Words.quote(tables.work
                                            .at(tables.work.of(Role.STEP))
                                            .label())
                                    : "the order of its rows")));
        }
        return new PlantData(
                name,
                tables.unit.orElse(null),
                new PlantData.Flow(overtaking, steps.goByColumns()),
                orders,
                all,
                machines.centres(),
                means,
                hours,
                changeovers,
                other.columns(),
                surroundings.description());
    }

    /** Where cells name the machines, the rows of one job are one order, and merged cells leave its name on the first alone. */
    private List<OrderRows> gather() {
        Columns table = tables.orders;
        int column = table.of(Role.JOB);
        boolean repeats = steps.isLong() && column >= 0 && !tables.isRouted();
        boolean linked = tables.ofJobs(Role.AFTER).isPresent() || table.has(Role.BEFORE);
        List<OrderRows> orders = new ArrayList<>();
        String id = "";
        for (Sheet.Row row : table.table().rows) {
            id = column < 0
                    ? Integer.toString(orders.size() + 1)
                    : repeats && row.at(column).isEmpty() ? id : table.name(row, column);
            if (id.isEmpty()) {
                throw table.fault(row, "a job's id is empty; give it a name");
            }
            OrderRows order = repeats ? byKey.get(Names.key(id)) : null;
            if (order == null) {
                order = new OrderRows(id);
                orders.add(order);
                if (byId.put(id, order) != null) {
                    throw table.fault(
                            row,
                            "the job " + Words.quote(id)
                                    + " is listed twice; give each row an id of its own, or have the rows numbered with --column ignore="
                                    + Words.quote(table.at(column).label()));
                }
                if (repeats || linked) {
                    byKey.putIfAbsent(Names.key(id), order);
                }
            }
            order.rows.add(row);
        }
        table.with(Role.BEFORE::equals).forEach(later -> link(orders, tables.field(table, later)));
        return orders;
    }

    private void link(List<OrderRows> orders, Field later) {
        for (OrderRows order : orders) {
            for (Sheet.Row row : order.rows) {
                for (String name : later.names(row)) {
                    later.read(row, cell -> named(name)).follow(order);
                }
            }
        }
    }

    private OrderRows named(String name) {
        OrderRows order = byId.getOrDefault(name, byKey.get(Names.key(name)));
        if (order == null) {
            throw new InvalidInputException(Words.unknown("job", name, byId.keySet()));
        }
        return order;
    }

    /** Of an order that is cancelled only the steps are read, and of one that is finished not what it came after. */
    private Order order(OrderRows order) {
        List<StepRows> own = steps.of(order);
        Attributes.Rows rows = new Attributes.Rows(
                order.rows,
                tables.isRouted() ? own.stream().map(step -> step.rows.work()).toList() : order.rows);
        List<Progress> progress =
                isBooked(own) ? own.stream().map(step -> step.progress).toList() : List.of();
        boolean cancelled =
                !progress.isEmpty() && progress.stream().allMatch(step -> step.state() == Progress.State.CANCELLED);
        return new Order(
                order.id,
                cancelled ? "" : attributes.family(rows),
                routing(order, own),
                cancelled ? Order.Size.ONE : attributes.size(rows),
                cancelled ? Order.Terms.NONE : attributes.terms(rows),
                Progress.isOpen(progress) && !byKey.isEmpty()
                        ? Stream.concat(attributes.after(rows, name -> named(name).id), order.earlier.stream())
                                .distinct()
                                .toList()
                        : List.of(),
                cancelled ? Order.Traits.NONE : attributes.traits(rows),
                progress,
                other.of(rows),
                tables.origin(tables.orders, order.rows.get(0)));
    }

    private static boolean isBooked(List<StepRows> steps) {
        for (StepRows step : steps) {
            if (!step.progress.equals(Progress.NONE)) {
                return true;
            }
        }
        return false;
    }

    /** A product's orders share its routing, unless something in their own rows changes it. */
    private Routing routing(OrderRows order, List<StepRows> read) {
        List<Routing.Step> own = new ArrayList<>(read.size());
        read.forEach(
                step -> own.add(new Routing.Step(step.number, List.copyOf(step.ways), step.needs, other.of(step))));
        String product = tables.isRouted() ? steps.routings.productOf(order.rows.get(0)) : "";
        Routing first = firstRoutings.computeIfAbsent(Names.key(product), unseen -> new Routing(product, own));
        return tables.isRouted() && first.steps().equals(own) ? first : new Routing(order.id, first.compact(own));
    }
}
