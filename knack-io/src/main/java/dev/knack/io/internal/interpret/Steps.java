package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.StepLabel;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each order its steps: from a column for each machine, or from a row for each operation; in the orders themselves, or in their routings. */
final class Steps {
    /** A column of times, with its machines and the columns that go with it. Neighbours of one stage are a choice. */
    private record Station(
            @Nullable Field time, List<String> machines, String stage, List<Field> companions, Origin.Columns origin) {}

    private static final String OUTSIDE_CHOICE =
            "it has the same job and step as an earlier row, and a step that is only a wait can be no choice; keep one of the rows, or number the steps apart";

    private final Tables tables;
    private final Machines machines;
    private final WorkCells work;
    private final Bookings bookings;
    private final StepNeeds needs;
    private boolean isCell;
    private final ReadOptions options;
    private final List<Note> notes;
    private final List<Station> stations = new ArrayList<>();
    final RoutingRows routings;
    private final List<String> gaps = new ArrayList<>();
    private final int machineColumn;
    private final boolean rowsAreChoice;
    private final int stepColumn;
    private final Optional<Field> allowed;
    private final Optional<Field> current;
    private final Optional<Field> runningOn;
    private final Optional<Field> dueBack;

    private boolean toldOfChoices;

    Steps(Tables tables, Machines machines, StepNeeds needs, ReadOptions options, List<Note> notes) {
        this.needs = needs;
        this.tables = tables;
        this.machines = machines;
        this.options = options;
        this.notes = notes;
        work = new WorkCells(tables, machines, options);
        bookings = new Bookings(machines, work);
        rowsAreChoice = tables.work.has(Role.CHOICE);
        machineColumn = tables.work.of(rowsAreChoice ? Role.CHOICE : Role.MACHINE);
        stepColumn = tables.work.of(Role.STEP);
        current = Optional.of(tables.orders)
                .filter(own -> own.has(Role.CURRENT))
                .map(own -> tables.field(own, own.of(Role.CURRENT)));
        dueBack = tables.ofJobs(Role.DUE_BACK);
        runningOn = tables.ofJobs(Role.RUNNING_ON);
        allowed =
                tables.ofJobs(Role.ALLOWED).or(() -> tables.ofJobs(Role.MACHINE).filter(any -> machineColumn < 0));
        // Machines that only cells name are numbered in the order of their names.
        allowed.filter(any -> !machines.isListed() && machineColumn < 0)
                .ifPresent(field -> field.table().table().rows.stream()
                        .flatMap(row -> Machines.parts(field.table().name(row, field.column()), true))
                        .distinct()
                        .filter(name -> !Machines.isAny(name))
                        .sorted(Comparator.comparing(String::length).thenComparing(String.CASE_INSENSITIVE_ORDER))
                        .forEach(name -> machines.ofCell(name, false)));
        Table table = tables.work.table();
        List<Integer> times = Stream.concat(
                        options.machines.stream()
                                .flatMap(name -> table.find(name).stream().boxed()),
                        tables.work.with(Role::isTime).stream())
                .distinct()
                .filter(k -> tables.work.role(k).isTime())
                .toList();
        for (int column : times.isEmpty() ? List.of(-1) : times) {
            stations.add(station(column, times.size()));
        }
        routings = new RoutingRows(tables, machines, isLong(), notes);
    }

    /** Whether cells name the machines, so that an order can have several rows. */
    boolean isLong() {
        return machineColumn >= 0 || allowed.isPresent() || (stepColumn >= 0 && needs.people.isListed());
    }

    /** Whether the columns are the machines, in the order of every route. */
    boolean goByColumns() {
        return !isLong() && !tables.work.has(Role.ON) && !machines.isListed();
    }

    private Station station(int column, int count) {
        String label = column < 0 ? "" : tables.work.at(column).label();
        String header = column < 0 ? "" : tables.work.table().titles.get(column).machineName();
        List<Field> companions = tables.fields(Role::isOfStep).stream()
                .filter(field -> !field.isOfMachines()
                        && (field.reading().of().isEmpty()
                                || field.reading().of().equals(label)))
                .toList();
        String stage = options.shop == Shop.PARALLEL ? "all" : machines.stageOf(header, tables.machines);
        boolean unnamed = count < 2
                && column >= 0
                && namesNoMachine(tables.work.table().titles.get(column));
        List<String> own;
        if (isLong() && machineColumn < 0 && allowed.isEmpty() && !machines.isListed()) {
            own = benches();
        } else if (companions.stream().anyMatch(field -> field.reading().role() == Role.ON)) {
            own = List.of();
        } else if (isLong() || (machines.isListed() && count < 2 && !machines.knows(header))) {
            own = isLong() ? List.of() : machines.all();
        } else if (count < 2
                && options.parallel != null
                && (needs.mayBeStaffed()
                        || companions.stream()
                                .anyMatch(field -> !field.reading().role().isDelay()))) {
            own = machines.numbered(options.parallel);
        } else if (unnamed && !needs.tools.machines().isEmpty()) {
            own = needs.tools.machines();
        } else if (unnamed && needs.people.isListed()) {
            own = benches();
        } else {
            own = tables.work.placing(() -> machines.ofColumn(
                    header.isEmpty() || (count == 1 && Vocabulary.is("per-piece", header))
                            ? Integer.toString(stations.size() + 1)
                            : header));
        }
        Map<String, String> labels = new HashMap<>(tables.work.origin().labels());
        companions.forEach(field ->
                labels.put(field.reading().role().key(), field.reading().label()));
        labels.putAll(Map.of(Role.TIME.key(), label, Role.UNIT_TIME.key(), label));
        return new Station(
                column < 0 ? null : tables.field(tables.work, column),
                own,
                stage,
                companions,
                new Origin.Columns(tables.work.place(), tables.work.origin().rowWord(), labels));
    }

    private List<String> benches() {
        isCell = true;
        return needs.people.operators().stream()
                .flatMap(name -> machines.ofColumn(name).stream())
                .toList();
    }

    private static boolean namesNoMachine(Title title) {
        return Vocabulary.leftOver(
                        title.name(), List.of("time", "filler", "per-piece", "job", "work", "labour", "quantity"))
                .isEmpty();
    }

    /** Whether people work without machines, so that each has a bench of their own name. */
    boolean isCell() {
        return isCell;
    }

    List<StepRows> of(OrderRows order) {
        List<Field.Rows> all = new ArrayList<>(order.rows.size());
        for (Sheet.Row row : order.rows) {
            (tables.isRouted() ? routings.of(order, row) : List.of(row))
                    .forEach(own -> all.add(new Field.Rows(row, own)));
        }
        List<StepRows> steps = isLong() ? ofRows(order, all) : ofColumns(all.get(0));
        if (steps.isEmpty()) {
            throw tables.orders.fault(
                    order.rows.get(0),
                    "job " + Words.quote(order.id) + " has no time on any machine; give it one, or delete its row");
        }
        current.ifPresent(field -> bookings.reach(order, steps, field, stepColumn >= 0));
        dueBack.ifPresent(field -> bookings.sendAway(
                steps,
                isLong()
                        && field.table().reading().kind()
                                == tables.work.reading().kind()));
        runningOn.ifPresent(field -> bookings.place(order, steps, field));
        needs.check(order, steps);
        return steps;
    }

    private List<StepRows> ofColumns(Field.Rows rows) {
        List<StepRows> steps = new ArrayList<>(stations.size());
        String stage = "";
        for (Station station : stations) {
            boolean joins = !stage.isEmpty() && stage.equals(station.stage);
            StepRows step = joins ? steps.get(steps.size() - 1) : new StepRows(rows);
            if (offer(
                    step, station, rows, station.machines.isEmpty() ? namedBeside(station, rows) : station.machines)) {
                if (!joins) {
                    steps.add(step);
                }
                stage = station.stage;
            }
        }
        return steps;
    }

    private List<String> namedBeside(Station station, Field.Rows rows) {
        Field on = station.companions.stream()
                .filter(field -> field.reading().role() == Role.ON)
                .findFirst()
                .orElseThrow();
        return on.read(rows.work(), cell -> {
            if (cell.isBlank() && station.time != null && !station.time.isBlank(rows.work())) {
                throw new InvalidInputException("its time names no machine; add one");
            }
            return cell.isBlank() ? List.of() : machines.ofCell(cell.name(), false);
        });
    }

    private List<StepRows> ofRows(OrderRows order, List<Field.Rows> all) {
        Map<Double, StepRows> steps = new TreeMap<>();
        for (int k = 0; k < all.size(); k++) {
            Field.Rows rows = all.get(k);
            if (stepColumn < 0 && k > 0 && isRepeat(order, all.get(k - 1).work(), rows.work())) {
                continue;
            }
            double number = stepColumn < 0
                    ? (rowsAreChoice ? 0 : k)
                    : tables.work.read(rows.work(), stepColumn, StepLabel::number);
            StepRows step = steps.computeIfAbsent(number, unseen -> new StepRows(rows));
            step.number = stepColumn < 0 ? Double.NaN : number;
            if (!step.ways.isEmpty() && !toldOfChoices && !rowsAreChoice) {
                toldOfChoices = true;
                notes.add(
                        Note.warning(
                                "rows-as-choice",
                                "rows with the same job and step, such as "
                                        + step.rows.work().place() + " and "
                                        + rows.work().place()
                                        + ", are a choice of machines, and only one of them is done; if all are, number them apart."));
            }
            if (!offerWait(step, stations.get(0), rows)) {
                offer(step, stations.get(0), rows, able(rows));
            }
        }
        return steps.values().stream().filter(step -> !step.ways.isEmpty()).toList();
    }

    /** Exports repeat an operation for each of its components. */
    private boolean isRepeat(OrderRows order, Sheet.Row before, Sheet.Row row) {
        Field time = stations.get(0).time;
        boolean same = time != null
                && machineColumn >= 0
                && Stream.of(machineColumn, time.column())
                        .allMatch(column -> Names.key(before.at(column).text())
                                .equals(Names.key(row.at(column).text())));
        if (same && options.repeatsCount == null) {
            throw tables.work.fault(
                    row,
                    Refusal.asking(Note.question(
                                    "repeated-rows",
                                    "job " + Words.quote(order.id) + " has the same machine and time as in "
                                            + before.place()
                                            + ", and no column numbers the steps. Is that one operation, or two?")
                            .or("repeated-rows", "once", "makes it one")
                            .or("repeated-rows", "each", "makes it two")));
        }
        return same && Objects.equals(options.repeatsCount, false);
    }

    /** Allowed machines narrow a work centre if they belong to it, and else add to it. */
    private List<String> able(Field.Rows rows) {
        List<String> named = machineColumn < 0 || rows.work().at(machineColumn).isBlank()
                ? List.of()
                : tables.work.read(rows.work(), machineColumn, cell -> machines.ofCell(cell.name(), false));
        List<String> listed = allowed.map(field -> field.read(
                        field.row(rows, rows.order()),
                        cell -> cell.isBlank() || Machines.isAny(cell.text())
                                ? List.<String>of()
                                : machines.ofCell(cell.name(), true)))
                .orElse(List.of());
        if (named.isEmpty() && listed.isEmpty()) {
            if (machines.isEmpty()
                    || (machineColumn >= 0
                            && !(machines.isListed()
                                    && tables.work.table().rows.size()
                                            == tables.orders.table().rows.size()
                                    && stepColumn < 0))) {
                throw tables.work.fault(rows.work(), "it names no machine; add one");
            }
            return machines.all();
        }
        if (listed.isEmpty()) {
            return named;
        }
        return named.isEmpty() || (named.containsAll(listed) && named.size() > 1)
                ? listed
                : Stream.concat(named.stream(), listed.stream()).distinct().toList();
    }

    /** A row with no work is a wait alone, unless it is one in working time after a time of 0 on a machine. Returns whether it is one. */
    private boolean offerWait(StepRows step, Station station, Field.Rows rows) {
        double pause = sum(Role.WAIT, station, rows);
        double wallPause = sum(Role.WALL_WAIT, station, rows);
        Field time = station.time;
        boolean unplaced = (machineColumn >= 0 && rows.work().at(machineColumn).isBlank())
                || (time != null && time.isBlank(rows.work()));
        if (!(wallPause > 0 || (pause > 0 && unplaced))
                || sum(Role.SETUP, station, rows) + sum(Role.FIXED_TIME, station, rows) > 0
                || time == null
                || (time.reading().role() == Role.RATE ? !time.isBlank(rows.work()) : time.time(rows.work()) > 0)) {
            return false;
        }
        if (!step.ways.isEmpty()) {
            throw tables.work.fault(rows.work(), OUTSIDE_CHOICE);
        }
        step.ways.add(Way.waiting(
                pause, wallPause, new Origin(station.origin, rows.work().number())));
        station.companions.forEach(field -> bookings.read(field, step, rows));
        return true;
    }

    private static double sum(Role role, Station station, Field.Rows rows) {
        double sum = 0;
        for (Field field : station.companions) {
            sum += field.reading().role() == role ? field.time(field.row(rows, rows.order())) : 0;
        }
        return sum;
    }

    /** False where the time is empty. */
    private boolean offer(StepRows step, Station station, Field.Rows rows, List<String> named) {
        Field time = station.time;
        double fixed = sum(Role.FIXED_TIME, station, rows);
        if (time != null && time.isBlank(rows.work()) && (fixed == 0 || !isLong())) {
            if (gaps.size() < 1_000 && (isLong() || !station.machines.isEmpty())) {
                gaps.add(rows.work().place() + " " + Words.quote(time.reading().label()));
            }
            return false;
        }
        List<String> able = needs.taking(named, rows);
        double setup = sum(Role.SETUP, station, rows);
        double pause = sum(Role.WAIT, station, rows);
        double wallPause = sum(Role.WALL_WAIT, station, rows);
        if (!step.ways.isEmpty() && (step.ways.get(0).isWait() || able.stream().anyMatch(step::canGoOn))) {
            throw tables.work.fault(
                    rows.work(),
                    step.ways.get(0).isWait()
                            ? OUTSIDE_CHOICE
                            : "it has the same job, step and machine as an earlier row; remove one, or number the steps apart");
        }
        Way.Delays delays = setup + pause + wallPause == 0 ? Way.Delays.NONE : new Way.Delays(setup, pause, wallPause);
        for (List<String> alike : work.differsByMachine()
                ? able.stream().map(machines::only).toList()
                : able.isEmpty() ? List.<List<String>>of() : List.of(able)) {
            Way way = new Way(
                    alike,
                    work.of(time, fixed, rows, alike.get(0)),
                    work.pace(rows),
                    delays,
                    new Origin(station.origin, rows.work().number()));
            work.check(way, rows);
            step.ways.add(way);
        }
        for (Field field : station.companions) {
            needs.read(field, step, rows);
            bookings.read(field, step, rows);
        }
        return true;
    }

    void addNotes() {
        if (!gaps.isEmpty()) {
            notes.add(Note.warning(
                    "empty-time",
                    "where a time is empty the job does not use that machine: "
                            + Words.some(gaps.stream().distinct().toList(), 4) + "."));
        }
    }
}
