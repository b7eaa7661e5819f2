package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.State;
import dev.knack.io.internal.table.StepLabel;
import dev.knack.io.internal.table.Table;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each order its steps: from a column for each machine, or from a row for each operation; in the orders themselves, or in their routings. */
final class Steps {
    /** A column of times, with its machines and the columns that go with it. Neighbours of one stage are a choice. */
    private record Station(@Nullable Field time, List<Integer> machines, String stage, List<Field> companions) {}

    private static final String OUTSIDE_CHOICE =
            "it has the same job and step as an earlier row, and a step that is only a wait can be no choice; keep one of the rows, or number the steps apart";

    private final Tables tables;
    private final Machines machines;
    private final Work work;
    private final ReadOptions options;
    private final List<String> notes;
    private final List<Station> stations = new ArrayList<>();
    private final Map<String, List<Sheet.Row>> routings = new HashMap<>();
    private final List<String> gaps = new ArrayList<>();
    private final int machineColumn;
    private final boolean rowsAreChoice;
    private final int stepColumn;
    private final Optional<Field> allowed;
    private final Optional<Field> current;
    private final JoinSize joined;
    private boolean toldOfChoices;

    Steps(Tables tables, Machines machines, ReadOptions options, List<String> notes) {
        this.tables = tables;
        this.machines = machines;
        this.options = options;
        this.notes = notes;
        work = new Work(tables, machines, options);
        rowsAreChoice = tables.work.has(Role.CHOICE);
        machineColumn = tables.work.of(rowsAreChoice ? Role.CHOICE : Role.MACHINE);
        stepColumn = tables.work.of(Role.STEP);
        current = Optional.of(tables.orders)
                .filter(own -> own.has(Role.CURRENT))
                .map(own -> tables.field(own, own.of(Role.CURRENT)));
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
        if (tables.isRouted()) {
            String key = "";
            for (Sheet.Row row : table.rows) {
                key = row.at(tables.work.of(Role.JOB)).isEmpty()
                        ? key
                        : Names.key(tables.work.name(row, tables.work.of(Role.JOB)));
                if (!tables.work.isCancelled(row)) {
                    routings.computeIfAbsent(key, unseen -> new ArrayList<>()).add(row);
                }
            }
            Map<String, String> alike = new HashMap<>();
            routings.keySet().stream().sorted().forEach(own -> {
                String other = alike.putIfAbsent(own.replaceAll("^\\p{Punct}++|\\p{Punct}++$", ""), own);
                if (other != null) {
                    notes.add("Warning: " + Words.quote(other) + " and " + Words.quote(own)
                            + " have a routing each; if they are one product, spell them alike.");
                }
            });
        }
        joined = new JoinSize(
                tables.isRouted()
                        ? tables.orders.table().rows.stream()
                                .collect(Collectors.groupingBy(row -> Names.key(productOf(row)), Collectors.counting()))
                        : Map.of(),
                routings);
    }

    private String productOf(Sheet.Row order) {
        return tables.orders.name(
                order, tables.orders.table().column(tables.work.reading().joins()));
    }

    /** Whether cells name the machines, so that an order can have several rows. */
    boolean isLong() {
        return machineColumn >= 0 || allowed.isPresent();
    }

    /** Whether each column is one machine of a flow shop, whatever the rows say. */
    boolean isPlainFlow() {
        return !isLong()
                && !machines.isListed()
                && !tables.isRouted()
                && tables.fields(role -> role == Role.AFTER
                                || role == Role.BEFORE
                                || role == Role.STATUS
                                || role == Role.DONE
                                || role == Role.LEFT
                                || role == Role.CURRENT)
                        .isEmpty()
                && stations.stream().allMatch(station -> station.machines.size() == 1 && station.stage.isEmpty());
    }

    private Station station(int column, int count) {
        String label = column < 0 ? "" : tables.work.at(column).label();
        String header = column < 0 ? "" : tables.work.table().titles.get(column).machineName();
        List<Field> companions = tables.fields(Role::isOfStep).stream()
                .filter(field ->
                        field.reading().of().isEmpty() || field.reading().of().equals(label))
                .toList();
        String stage = options.shop == Shop.PARALLEL ? "all" : machines.stageOf(header, tables.machines);
        List<Integer> own;
        if (companions.stream().anyMatch(field -> field.reading().role() == Role.ON)) {
            own = List.of();
        } else if (isLong() || (machines.isListed() && count < 2 && !machines.knows(header))) {
            own = isLong() ? List.of() : machines.all();
        } else if (count < 2
                && options.parallel != null
                && companions.stream().anyMatch(field -> !field.reading().role().isDelay())) {
            own = machines.numbered(options.parallel);
        } else {
            own = tables.work.placing(() -> machines.ofColumn(
                    header.isEmpty() || (count == 1 && Vocabulary.is("per-piece", header))
                            ? Integer.toString(stations.size() + 1)
                            : header));
        }
        return new Station(column < 0 ? null : tables.field(tables.work, column), own, stage, companions);
    }

    void addTo(Order order) {
        order.steps = new ArrayList<>(stations.size());
        List<Field.Rows> all = new ArrayList<>(order.rows.size());
        for (Sheet.Row row : order.rows) {
            (tables.isRouted() ? routing(order, row) : List.of(row)).forEach(own -> all.add(new Field.Rows(row, own)));
        }
        if (isLong()) {
            addRows(order, all);
        } else {
            addColumns(order, all.get(0));
        }
        if (order.steps.isEmpty()) {
            throw tables.orders.fault(
                    order.rows.get(0),
                    "job " + Words.quote(order.id) + " has no time on any machine; give it one, or delete its row");
        }
        current.ifPresent(field -> order.rows.stream()
                .filter(row -> !field.isBlank(row))
                .findFirst()
                .ifPresent(row -> WorkInProgress.reach(
                        order, field.read(row, cell -> place(order, cell)), order.rows.size() == 1)));
        if (tables.isRouted()) {
            joined.add(Names.key(productOf(order.rows.get(0))), order);
        }
    }

    void split(Order order, int lots) {
        for (Order.Step step : lots == 1 ? List.<Order.Step>of() : order.steps) {
            step.choices.replaceAll(own -> own.time() == 0
                    ? own
                    : new Order.Choice(
                            own.machine(),
                            own.time() * work.growthInLots(step.rows, own.machine(), lots),
                            own.setup(),
                            own.pause(),
                            own.wallPause()));
        }
    }

    /** The one step with this number or on this machine. A word such as "done" lies past the last, and "open" is the first. */
    private int place(Order order, Cell cell) {
        double number = StepLabel.of(cell).map(StepLabel::number).orElse(Double.NaN);
        List<Integer> named = machines.knows(cell.name()) ? machines.ofCell(cell.name(), false) : List.of();
        boolean byNumber = stepColumn >= 0 && (named.isEmpty() || cell.isValue());
        int[] fitting = IntStream.range(0, order.steps.size())
                .filter(k -> byNumber
                        ? order.steps.get(k).number == number
                        : order.steps.get(k).choices.stream().anyMatch(choice -> named.contains(choice.machine())))
                .toArray();
        Optional<State> word = State.of(cell.name()).filter(state -> state == State.DONE || state == State.OPEN);
        if (fitting.length == 1 || (fitting.length == 0 && word.isPresent())) {
            return fitting.length == 1 ? fitting[0] : word.get() == State.DONE ? order.steps.size() : 0;
        }
        throw new InvalidInputException(Words.quote(cell.text()) + " names "
                + (fitting.length == 0 ? "no step" : "several steps") + " of job " + Words.quote(order.id)
                + "; give the number from the column of steps, or a machine that the job visits once");
    }

    private List<Sheet.Row> routing(Order order, Sheet.Row row) {
        String product = productOf(row);
        List<Sheet.Row> own = routings.get(Names.key(product));
        if (own == null || (own.size() > 1 && !isLong())) {
            throw tables.orders.fault(
                    row,
                    "job " + Words.quote(order.id) + " is for " + Words.quote(product) + ", which has "
                            + (own == null ? "no routing in " : "several rows without machines in ")
                            + Words.quote(tables.work.reading().name())
                            + (own == null ? "; add one, or correct the name" : "; keep one"));
        }
        int chosen = rowsAreChoice ? tables.orders.of(Role.MACHINE) : -1;
        return chosen < 0 || row.at(chosen).isBlank()
                ? own
                : tables.orders.read(row, chosen, cell -> on(cell.name(), own));
    }

    /** Of a product's rows, those on the machines that its order names. */
    private List<Sheet.Row> on(String names, List<Sheet.Row> choices) {
        List<Integer> wanted = machines.ofCell(names, false);
        List<Sheet.Row> own = choices.stream()
                .filter(row -> wanted.containsAll(machines.ofCell(tables.work.name(row, machineColumn), false)))
                .toList();
        if (own.isEmpty()) {
            throw new InvalidInputException("the product has no row for " + Words.quote(names) + " in "
                    + Words.quote(tables.work.reading().name()) + "; add one, or leave the machine empty");
        }
        return own;
    }

    private void addColumns(Order order, Field.Rows rows) {
        String stage = "";
        for (Station station : stations) {
            boolean joins = !stage.isEmpty() && stage.equals(station.stage);
            Order.Step step = joins ? order.steps.get(order.steps.size() - 1) : new Order.Step(rows);
            if (offer(
                    step, station, rows, station.machines.isEmpty() ? namedBeside(station, rows) : station.machines)) {
                if (!joins) {
                    order.steps.add(step);
                }
                stage = station.stage;
            }
        }
    }

    private List<Integer> namedBeside(Station station, Field.Rows rows) {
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

    private void addRows(Order order, List<Field.Rows> all) {
        Map<Double, Order.Step> steps = new TreeMap<>();
        for (int k = 0; k < all.size(); k++) {
            Field.Rows rows = all.get(k);
            if (stepColumn < 0 && k > 0 && isRepeat(order, all.get(k - 1).work(), rows.work())) {
                continue;
            }
            double number = stepColumn < 0
                    ? (rowsAreChoice ? 0 : k)
                    : tables.work.read(rows.work(), stepColumn, StepLabel::number);
            Order.Step step = steps.computeIfAbsent(number, unseen -> new Order.Step(rows));
            step.number = stepColumn < 0 ? Double.NaN : number;
            if (!step.choices.isEmpty() && !toldOfChoices && !rowsAreChoice) {
                toldOfChoices = true;
                notes.add("Warning: rows with the same job and step, such as "
                        + step.rows.work().place() + " and " + rows.work().place()
                        + ", are a choice of machines, and only one of them is done; if all are, number them apart.");
            }
            if (!offerWait(step, stations.get(0), rows)) {
                offer(step, stations.get(0), rows, able(rows));
            }
        }
        steps.values().stream().filter(step -> !step.choices.isEmpty()).forEach(order.steps::add);
    }

    /** Exports repeat an operation for each of its components. */
    private boolean isRepeat(Order order, Sheet.Row before, Sheet.Row row) {
        Field time = stations.get(0).time;
        boolean same = time != null
                && machineColumn >= 0
                && Stream.of(machineColumn, time.column())
                        .allMatch(column -> Names.key(before.at(column).text())
                                .equals(Names.key(row.at(column).text())));
        if (same && options.repeatsCount == null) {
            throw tables.work.fault(
                    row,
                    "job " + Words.quote(order.id) + " has the same machine and time as in " + before.place()
                            + ". Is that one operation, or two? Say which, with --repeated-rows once or --repeated-rows each, or add a column of step numbers");
        }
        return same && Objects.equals(options.repeatsCount, false);
    }

    /** Allowed machines narrow a work centre if they belong to it, and else add to it. */
    private List<Integer> able(Field.Rows rows) {
        List<Integer> named = machineColumn < 0 || rows.work().at(machineColumn).isBlank()
                ? List.of()
                : tables.work.read(rows.work(), machineColumn, cell -> machines.ofCell(cell.name(), false));
        List<Integer> listed = allowed.map(field -> field.read(
                        field.row(rows, rows.order()),
                        cell -> cell.isBlank() || Machines.isAny(cell.text())
                                ? List.<Integer>of()
                                : machines.ofCell(cell.name(), true)))
                .orElse(List.of());
        if (named.isEmpty() && listed.isEmpty()) {
            if (machines.names.isEmpty()
                    || (machineColumn >= 0
                            && !(machines.isListed()
                                    && tables.work.table().rows.size()
                                            == tables.orders.table().rows.size()
                                    && stepColumn < 0))) {
                throw tables.work.fault(rows.work(), "it names no machine; add one");
            }
            return machines.all();
        }
        return !listed.isEmpty() && named.containsAll(listed) && named.size() > 1
                ? listed
                : Stream.concat(named.stream(), listed.stream()).distinct().toList();
    }

    /** A row with no work is a wait alone, unless it is one in working time after a time of 0 on a machine. Returns whether it is one. */
    private boolean offerWait(Order.Step step, Station station, Field.Rows rows) {
        double pause = sum(Role.WAIT, station, rows);
        double wallPause = sum(Role.WALL_WAIT, station, rows);
        Field time = station.time;
        boolean unplaced = (machineColumn >= 0 && rows.work().at(machineColumn).isBlank())
                || (time != null && time.isBlank(rows.work()));
        if (!(wallPause > 0 || (pause > 0 && unplaced))
                || sum(Role.SETUP, station, rows) > 0
                || time == null
                || (time.reading().role() == Role.RATE ? !time.isBlank(rows.work()) : time.time(rows.work()) > 0)) {
            return false;
        }
        if (!step.choices.isEmpty()) {
            throw tables.work.fault(rows.work(), OUTSIDE_CHOICE);
        }
        step.choices.add(new Order.Choice(Order.NO_MACHINE, 0, 0, pause, wallPause));
        station.companions.forEach(field -> WorkInProgress.read(field, step, rows, work));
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
    private boolean offer(Order.Step step, Station station, Field.Rows rows, List<Integer> able) {
        Field time = station.time;
        if (time != null && time.isBlank(rows.work())) {
            if (gaps.size() < 1_000 && (isLong() || !station.machines.isEmpty())) {
                gaps.add(rows.work().place() + " " + Words.quote(time.reading().label()));
            }
            return false;
        }
        double setup = sum(Role.SETUP, station, rows);
        double pause = sum(Role.WAIT, station, rows);
        double wallPause = sum(Role.WALL_WAIT, station, rows);
        for (int machine : able) {
            for (Order.Choice other : step.choices) {
                if (other.machine() == Order.NO_MACHINE) {
                    throw tables.work.fault(rows.work(), OUTSIDE_CHOICE);
                }
                if (other.machine() == machine) {
                    throw tables.work.fault(
                            rows.work(),
                            "it has the same job, step and machine as an earlier row; remove one, or number the steps apart");
                }
            }
            step.choices.add(new Order.Choice(machine, work.time(time, rows, machine), setup, pause, wallPause));
        }
        for (Field field : station.companions) {
            WorkInProgress.read(field, step, rows, work);
        }
        return true;
    }

    void addNotes() {
        if (!gaps.isEmpty()) {
            notes.add("Warning: where a time is empty the job does not use that machine: "
                    + Words.some(gaps.stream().distinct().toList(), 4) + ".");
        }
    }
}
