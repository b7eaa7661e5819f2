package dev.knack.io.internal.plant;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Shop;
import dev.knack.model.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a plant's tables into a problem, as their reading says. */
public final class PlantReader {
    private final Draft draft;
    private final ReadOptions options;
    private final Tables tables;
    private final Machines machines;
    private final Steps steps;
    private final Attributes attributes;
    private final WorkInProgress progress;
    private final Optional<ShiftTable> shiftTable;

    /** Whether the kind of shop is known beforehand, and no work is under way. */
    private final boolean plain;

    private final List<String> notes = new ArrayList<>();
    private final Map<String, Order> byId = new LinkedHashMap<>();
    private final Map<String, Order> byKey = new HashMap<>();

    private PlantReader(String name, Proposal proposal, ReadOptions options) {
        this.options = options;
        draft = new Draft(name);

        tables = new Tables(proposal, options);
        machines = new Machines(tables, options);
        steps = new Steps(tables, machines, options, notes);
        plain = steps.isPlainFlow();
        attributes = new Attributes(tables, draft);
        progress = new WorkInProgress(machines, notes);
        shiftTable = ShiftTable.of(proposal);
    }

    public static Draft read(String name, Proposal proposal, ReadOptions options) {
        PlantReader reader = new PlantReader(name, proposal, options);
        reader.readOrders();
        reader.draft.calendar.unit = reader.tables.unit.orElse(null);
        reader.draft.notes.add("Columns: " + reader.tables.orders.reading().describe() + ".");
        complete(reader.draft, proposal, options, reader.shiftTable);
        reader.draft.notes.addAll(reader.tables.notes());
        reader.draft.notes.addAll(reader.notes);
        return reader.draft;
    }

    /** Adds the changeovers, shifts, downtimes and holidays to a problem from any file, and says how its tables were read. */
    public static void complete(Draft draft, Proposal proposal, ReadOptions options) {
        complete(draft, proposal, options, ShiftTable.of(proposal));
    }

    private static void complete(Draft draft, Proposal proposal, ReadOptions options, Optional<ShiftTable> shiftTable) {
        for (Columns table : proposal.tables()) {
            SheetReading sheet = table.reading();
            if (sheet.kind() == Kind.ORDERS && proposal.sheets().size() > 1 + options.files.size()) {
                draft.notes.add(
                        "The jobs are from the sheet " + Words.quote(sheet.name()) + "; --sheet takes another.");
            } else if (sheet.kind() != Kind.ORDERS && sheet.kind() != Kind.CHANGEOVERS) {
                draft.notes.add("The " + sheet.kind().key() + " in " + Words.quote(sheet.name()) + ": "
                        + sheet.describe() + ".");
            }
            draft.notes.addAll(
                    sheet.kind() == Kind.CHANGEOVERS
                            ? table.table().notes.stream()
                                    .filter(note -> note.startsWith(Reading.WARNING))
                                    .toList()
                            : table.table().notes);
        }
        List<String> unused = proposal.unused().stream()
                .filter(sheet -> sheet.certainty() == Certainty.SURE)
                .map(sheet -> Words.quote(sheet.name()))
                .toList();
        if (!unused.isEmpty()) {
            draft.notes.add("Sheets that are not used: " + Words.some(unused, 12) + ".");
        }
        proposal.sheets().forEach(sheet -> draft.notes.addAll(sheet.guesses()));
        shiftTable.ifPresent(table -> table.addTo(draft, options));
        Stops.addTo(draft, proposal, options);
        if (!proposal.all(Kind.CHANGEOVERS).isEmpty()) {
            draft.changeovers = (problem, unit, found) ->
                    new ChangeoverSum(proposal, options, draft.details, found).addTo(problem, unit);
        }
    }

    private void readOrders() {
        List<Order> orders = gather();
        // In a plain shop an order's steps need not outlast its row, which saves most of the memory.
        List<Order> open =
                plain ? orders : orders.stream().filter(this::readSteps).toList();
        if (open.isEmpty()) {
            throw new InvalidInputException(
                    "every job is finished or cancelled; add the open ones, or leave the status out with --column ignore=NAME");
        }
        machines.checkStages();
        boolean underWay = !progress.pasts.isEmpty() || !progress.running.isEmpty();
        Layout layout = Layout.of(
                open,
                machines,
                !steps.isLong() && !tables.work.has(Role.ON),
                options.shop != Shop.FLOW
                        && (underWay
                                || tables.isRouted()
                                || (steps.isLong() && (machines.isListed() || options.shop == Shop.JOB))));
        Sizes.checkJobs(
                open.size(), layout.shop() == Shop.JOB ? 1 : layout.names().size());
        draft.machines(layout.names());
        draft.details = details();
        if (layout.shop() == Shop.JOB || layout.shop() == Shop.PARALLEL) {
            draft.builder.shop(layout.shop());
        }
        draft.parallel = layout.shop() == Shop.PARALLEL;
        boolean single = open.stream().allMatch(order -> order.steps.size() == 1);
        for (Order order : open) {
            if (!plain || readSteps(order)) {
                draft.jobs.add(job(order, layout));
            }
            order.steps = List.of();
        }
        steps.addNotes();
        tables.machines.ifPresent(
                list -> new MachineList(tables, list, machines, layout, shiftTable).addTo(draft, progress, attributes));
        progress.finish();
        placeProgress(layout);
        describe(layout, single && open.size() > 1);
    }

    /** Returns whether any of the order's work is left. */
    private boolean readSteps(Order order) {
        steps.addTo(order);
        order.workRows = List.of(order.steps.get(0).rows.work());
        order.isOpen = plain || progress.advance(order, (time, share) -> past(order, time, share));
        if (order.isOpen && order.steps.stream().allMatch(Order.Step::isWait)) {
            // A plan has its orders by their operations.
            order.steps
                    .get(0)
                    .choices
                    .replaceAll(wait -> new Order.Choice(machines.outside(), 0, 0, wait.pause(), wait.wallPause()));
        }
        if (order.isOpen && (tables.isRouted() || steps.isLong())) {
            order.workRows = order.steps.stream().map(step -> step.rows.work()).toList();
        }
        return order.isOpen;
    }

    /** Where cells name the machines, the rows of one job are one order, and merged cells leave its name on the first alone. */
    private List<Order> gather() {
        Columns table = tables.orders;
        int column = table.of(Role.JOB);
        boolean repeats = steps.isLong() && column >= 0 && !tables.isRouted();
        new OddRows(tables).dropUnlabelledTotal(notes);
        List<Order> orders = new ArrayList<>();
        String id = "";
        for (Sheet.Row row : table.table().rows) {
            id = column < 0
                    ? Integer.toString(orders.size() + 1)
                    : repeats && row.at(column).isEmpty() ? id : table.name(row, column);
            if (id.isEmpty()) {
                throw table.fault(row, "a job's id is empty; give it a name");
            }
            Order order = repeats ? byKey.get(Names.key(id)) : null;
            if (order == null) {
                order = new Order(id);
                orders.add(order);
                if (byId.put(id, order) != null) {
                    throw table.fault(
                            row,
                            "the job " + Words.quote(id)
                                    + " is listed twice; give each row an id of its own, or have the rows numbered with --column ignore="
                                    + Words.quote(table.at(column).label()));
                }
                if (repeats || table.has(Role.AFTER) || table.has(Role.BEFORE)) {
                    byKey.putIfAbsent(Names.key(id), order);
                }
            }
            order.rows.add(row);
        }
        table.with(Role.BEFORE::equals).forEach(later -> link(orders, tables.field(table, later)));
        return orders;
    }

    private void link(List<Order> orders, Field later) {
        for (Order order : orders) {
            for (Sheet.Row row : order.rows) {
                for (String name : later.names(row)) {
                    later.read(row, cell -> named(name)).follow(order);
                }
            }
        }
    }

    private Optional<String> earlier(String name) {
        return Optional.of(named(name)).filter(order -> order.isOpen).map(order -> order.id);
    }

    private Order named(String name) {
        Order order = byId.getOrDefault(name, byKey.get(Names.key(name)));
        if (order == null) {
            throw new InvalidInputException(Words.unknown("job", name, byId.keySet()));
        }
        return order;
    }

    private Job past(Order order, double time, double share) {
        Job whole = attributes.of(order, name -> Optional.empty()).time(time).build();
        Job.Builder past = Job.builder(order.id).time(time).quantity(Math.max(1, Math.round(share * whole.quantity())));
        whole.family().ifPresent(past::family);
        whole.parameters().forEach(past::parameter);
        return past.build();
    }

    private Job job(Order order, Layout layout) {
        Job.Builder job = attributes.of(order, this::earlier);
        boolean running = !progress.running.isEmpty() && progress.running.containsValue(order);
        // A running step has one machine and no setup, which would not hold for its other lots.
        int lots = running ? 1 : attributes.lots(order);
        try {
            steps.split(order, lots);
            layout.withWork(job.lots(lots), order);
            if (order.lapse != null) {
                draft.lapses.put(order.id, order.lapse);
            }
            if (!order.earlier.isEmpty()) {
                job.after(Stream.concat(
                                job.build().after().stream(),
                                order.earlier.stream().filter(own -> own.isOpen).map(own -> own.id))
                        .distinct()
                        .toList());
            }
            if (running) {
                draft.releaseDates.remove(order.id);
                job.release(0).after(List.of());
            }
            double done = order.steps.get(0).done;
            if (done > 0 && order.steps.stream().allMatch(step -> step.done == done)) {
                long left =
                        Math.max(1, Math.round((1 - done) * job.lots(1).build().quantity()));
                job.quantity(left).lots((int) Math.min(lots, left));
            }
            return job.build();
        } catch (InvalidInputException e) {
            throw tables.orders.fault(order.rows.get(0), String.valueOf(e.getMessage()));
        }
    }

    private void placeProgress(Layout layout) {
        byId.values().stream().filter(order -> !order.isOpen).forEach(order -> {
            draft.dueDates.remove(order.id);
            draft.deadlineDates.remove(order.id);
            draft.releaseDates.remove(order.id);
        });
        progress.pasts.forEach((machine, past) -> {
            if (layout.places()[machine] >= 0) {
                draft.builder.past(machines.names.get(machine), past);
            }
        });
        if (progress.running.isEmpty()) {
            return;
        }
        List<List<String>> fixed = layout.shop() == Shop.FLOW
                ? List.of(progress.running.entrySet().stream()
                        .sorted(Comparator.comparingInt(own -> -layout.places()[own.getKey()]))
                        .map(own -> own.getValue().id)
                        .toList())
                : machines.all().stream()
                        .filter(machine -> layout.places()[machine] >= 0)
                        .map(machine -> Stream.ofNullable(progress.running.get(machine))
                                .map(order -> order.id)
                                .toList())
                        .toList();
        draft.builder.fixed(
                layout.shop() == Shop.JOB
                        ? Solution.of(fixed)
                                .withSteps(fixed.stream()
                                        .map(line -> Collections.nCopies(line.size(), 1))
                                        .toList())
                        : Solution.of(fixed));
        draft.running = fixed;
    }

    private void describe(Layout layout, boolean oneRowEach) {
        if (layout.shop() == Shop.JOB && steps.isLong() && !tables.isRouted()) {
            notes.add("This is a job shop: each machine has an order of work of its own. Each job's steps go by "
                    + (tables.work.has(Role.STEP)
                            ? Words.quote(tables.work
                                            .at(tables.work.of(Role.STEP))
                                            .label()) + "."
                            : "the order of its rows."));
        }
        if (layout.shop() == Shop.FLOW && tables.work.has(Role.MACHINE) && oneRowEach) {
            notes.add("Warning: each job has one row, so it runs only on the machine in "
                    + Words.quote(tables.work.at(tables.work.of(Role.MACHINE)).label())
                    + "; --column ignore=NAME with --parallel N lets Knack choose.");
        }
        if (layout.shop() != Shop.JOB && !tables.isRouted() && draft.running.isEmpty()) {
            notes.addAll(OddRows.of(draft.jobs, layout.names().size()));
        }
    }

    /** All columns that a work list does not show anyway. */
    private Details details() {
        Set<String> titles = new HashSet<>();
        List<Field> shown = Stream.of(tables.orders, tables.work)
                .flatMap(table -> table
                        .with(role -> !role.isTime()
                                && !EnumSet.of(Role.JOB, Role.DUE, Role.DEADLINE, Role.MACHINE, Role.SETUP)
                                        .contains(role))
                        .stream()
                        .map(column -> tables.field(table, column)))
                .filter(field -> !field.reading().sample().isEmpty()
                        && titles.add(field.reading().label()))
                .toList();
        Map<String, Order> orders = shown.isEmpty() ? Map.of() : byId;
        return new Details(
                shown.stream().map(field -> field.reading().label()).toList(),
                (id, step) -> Optional.ofNullable(orders.get(id))
                        .map(order -> shown.stream()
                                .map(field -> cell(order, step, field))
                                .toList())
                        .orElse(List.of()),
                machines.centres());
    }

    private static Cell cell(Order order, int step, Field field) {
        boolean ofOrder = field.table().reading().kind() == Kind.ORDERS;
        List<Sheet.Row> rows = ofOrder && (step == 0 || order.rows.size() == 1) ? order.rows : order.workRows;
        Cell own = step == 0
                ? Cell.EMPTY
                : rows.get(Math.min(step, rows.size()) - 1).at(field.column());
        List<Cell> filled = rows.stream()
                .map(row -> row.at(field.column()))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(2)
                .toList();
        return own.isEmpty() && filled.size() == 1 && !field.reading().role().isOfStep() ? filled.get(0) : own;
    }
}
