package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.message.TableName;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Habits;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Table;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes how all the tables of one problem are to be read. */
public final class Proposer {

    private final ReadOptions options;
    private final Told told;
    private final List<Part> parts = new ArrayList<>();
    private final List<SheetReading> unused = new ArrayList<>();
    private final List<Note> leftOut = new ArrayList<>();

    public Proposer(ReadOptions options) {
        this.options = options;
        told = new Told(options, parts);
    }

    /** Takes the main file's sheets. A file given for a purpose replaces the sheets that would have served it. */
    public void addMain(String name, List<Sheet> sheets) {
        options.listener.accept(sheets.stream()
                .filter(sheet -> !sheet.name().isEmpty())
                .map(sheet -> new SheetReading(sheet.name(), Kind.IGNORE, Certainty.SURE, ""))
                .toList());
        List<SheetReading> kinds = SheetKinds.of(sheets, options);
        for (int k = 0; k < sheets.size(); k++) {
            SheetReading own = kinds.get(k);
            if (own.kind() == Kind.IGNORE) {
                unused.add(own);
                new SheetContent(sheets.get(k)).leftOut().ifPresent(leftOut::add);
            } else if ((own.certainty() != Certainty.TOLD || own.kind() == Kind.ORDERS)
                    && options.files.stream().anyMatch(file -> file.getKey() == own.kind())) {
                unused.add(new SheetReading(own.name(), Kind.IGNORE, Certainty.SURE, "A file is given in its place"));
            } else {
                add(
                        own.name().isEmpty() ? new SheetReading(name, own.kind(), own.certainty(), own.reason()) : own,
                        own.name().isEmpty()
                                ? TableName.MAIN
                                : new TableName(own.name(), "sheet " + Words.quote(own.name())),
                        sheets.get(k));
            }
        }
    }

    public void addFile(Kind kind, String name, Supplier<List<Sheet>> sheets) {
        TableName place = new TableName(name, "the " + kind.key() + " in " + name);
        add(
                new SheetReading(name, kind, Certainty.TOLD, "An option says so"),
                kind == Kind.ORDERS ? TableName.MAIN : place,
                place.placing(() -> SheetKinds.only(sheets.get(), kind)));
    }

    private void add(SheetReading sheet, TableName place, Sheet cells) {
        if (!sheet.kind().mayRepeat() && part(sheet.kind()).isPresent()) {
            throw new InvalidInputException("both " + Words.quote(sheet.name()) + " and "
                    + Words.quote(part(sheet.kind()).orElseThrow().sheet.name()) + " hold "
                    + sheet.kind().key() + "; put them in one table, or leave one out with --use-sheet ignore=NAME");
        }
        Table table = place.placing(() -> new Table(cells, sheet.kind() != Kind.ORDERS));
        boolean turned = sheet.kind() == Kind.ORDERS
                && (options.layout != null
                        ? options.layout == ReadOptions.Layout.MACHINES_IN_ROWS
                        : told.saved(sheet)
                                .map(SheetReading::turned)
                                .orElseGet(() -> Orientation.looksTransposed(table.titles, table.rows)));
        if (turned) {
            table.transpose();
        } else if (sheet.kind() == Kind.ORDERS
                && !table.hasHeader
                && table.titles.size() > 1
                && options.layout == null) {
            table.notes.add(Note.warning("layout", "the table has no header, and was read with a row for each job")
                    .or("layout", "machines-in-rows", "takes it the other way"));
        }
        Habits habits =
                told.saved(sheet).map(SheetReading::habits).orElse(Habits.NONE).with(options.statusWords, List.of());
        table.drop(Stream.concat(habits.droppedRows().stream(), options.droppedRows.stream())
                .toList());
        // A number can be a second name only in a column that is known to name machines.
        table.rename(options.aliases, column -> true, cell -> !cell.isValue());
        if (sheet.kind() == Kind.ORDERS
                || sheet.kind() == Kind.ROUTINGS
                || (sheet.kind() == Kind.MACHINES
                        && table.rows.stream().filter(row -> row.filled() > 1).count() > 1)) {
            table.dropTotals();
        }
        if (sheet.kind() == Kind.ORDERS) {
            options.ordersListener.accept(table::texts);
        }
        if (table.rows.isEmpty() && sheet.kind() != Kind.ORDERS) {
            unused.add(new SheetReading(sheet.name(), Kind.IGNORE, Certainty.SURE, "It has no rows"));
        } else {
            ColumnGuesses columns = new ColumnGuesses(table);
            columns.statusWords.putAll(habits.statusWords());
            parts.add(new Part(
                    sheet.with(List.of(), turned)
                            .with(habits)
                            .joining(told.saved(sheet).map(SheetReading::joins).orElse("")),
                    place,
                    columns));
        }
    }

    private Optional<Part> part(Kind kind) {
        return parts.stream().filter(part -> part.sheet.kind() == kind).findFirst();
    }

    /** For jobs that come from a table. Refuses with all the questions about columns. */
    public Proposal ofTables() {
        parts.sort(Comparator.comparing(part -> part.sheet.kind()));
        Part orders = parts.get(0);
        told.apply();
        Set<String> machines = new HashSet<>();
        part(Kind.MACHINES).ifPresent(part -> {
            MachineColumns.ofMachines(part.columns);
            part.columns
                    .with(role -> role == Role.MACHINE || role == Role.CENTRE)
                    .forEach(column -> machines.addAll(part.columns.content.keys(column)));
        });
        parts.forEach(part -> part.columns.hasPeople = part(Kind.PEOPLE).isPresent());
        JobColumns.propose(orders.columns, options, false, machines, false);
        proposeMeans(orders);
        Part work = work(orders, machines);
        WorkColumns.propose(
                orders.columns, work.columns, part(Kind.MACHINES).map(part -> part.columns), options, machines);
        if (work != orders) {
            work.sheet = work.placing(() -> RoutingColumns.join(work.sheet, work.columns, orders.columns));
            RoutingColumns.settleRows(work.columns, orders.columns);
        }
        link(Stream.of(orders, work).distinct().map(part -> part.columns).toList());
        Map<String, Supplier<Set<String>>> traits = new LinkedHashMap<>();
        for (Role role : List.of(Role.FAMILY, Role.TRAIT, Role.TOOL, Role.TYPE, Role.IGNORE, Role.JOB)) {
            Stream.of(orders, work)
                    .map(part -> part.columns)
                    .forEach(own -> IntStream.range(0, own.table.titles.size())
                            .filter(k -> own.role(k) == role
                                    && own.at(k).certainty()
                                            != (role == Role.IGNORE ? Certainty.TOLD : Certainty.QUESTION))
                            .forEach(k -> traits.putIfAbsent(
                                    role == Role.JOB ? ChangeoverList.JOB : own.table.label(k),
                                    () -> own.content.keys(k))));
        }
        traits.putIfAbsent(
                ChangeoverList.JOB,
                () -> IntStream.rangeClosed(1, orders.columns.table.rows.size())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.toSet()));
        return finish(
                traits,
                options.unit != null
                        || work.columns.has(Role.TIME_UNIT)
                        || work.columns.with(Role::isTime).stream()
                                .anyMatch(k -> work.columns.at(k).scale().unit().isPresent()
                                        || work.columns.content.holdsDurations(k)));
    }

    private void proposeMeans(Part orders) {
        parts.stream()
                .filter(part -> part.sheet.kind() == Kind.PEOPLE)
                .forEach(part -> part.placing(() -> PeopleColumns.propose(part.columns)));
        part(Kind.CURVES).ifPresent(part -> ProductColumns.ofCurves(part.columns));
        part(Kind.TOOLS).ifPresent(tools -> {
            ToolColumns.propose(tools.columns);
            if (part(Kind.ROUTINGS).isEmpty()
                    && orders.columns.with(Role::isTime).isEmpty()
                    && ToolColumns.hasWork(tools.columns)) {
                Part routings = new Part(
                        new SheetReading(
                                tools.sheet.name(),
                                Kind.ROUTINGS,
                                Certainty.SURE,
                                "It has each tool's time for a piece"),
                        tools.place,
                        new ColumnGuesses(tools.columns.table));
                tools.columns
                        .told()
                        .forEach((column, role) -> routings.columns.tell(
                                column,
                                EnumSet.of(Role.CAVITIES, Role.UNIT_TIME, Role.RATE, Role.TIME, Role.SETUP)
                                                .contains(role)
                                        ? role
                                        : Role.IGNORE));
                told.saved(routings.sheet).ifPresent(routings.columns::follow);
                ToolColumns.share(tools.columns, routings.columns);
                parts.add(1, routings);
            } else {
                ToolColumns.doubtUnused(tools.columns);
            }
        });
    }

    /** What the orders and the routings say of the things that other tables list. */
    private void link(List<ColumnGuesses> work) {
        part(Kind.CURVES)
                .map(part -> part.columns)
                .filter(curves -> curves.has(Role.CURVE))
                .ifPresent(curves ->
                        ProductColumns.findNaming(Role.CURVE, curves.content.keys(curves.of(Role.CURVE)), work));
        part(Kind.MACHINES)
                .map(part -> part.columns)
                .filter(list -> list.has(Role.TYPES))
                .ifPresent(
                        list -> ProductColumns.findNaming(Role.TYPE, list.content.listed(list.of(Role.TYPES)), work));
    }

    /** Of the orders and the routings, as far as they were looked at. */
    public List<Place> unknownColumns() {
        return parts.stream()
                .flatMap(part -> part.columns.unknown.stream()
                        .mapToObj(k -> Place.column(part.place.name(), part.columns.table.label(k))))
                .toList();
    }

    /** For jobs from a problem file or a benchmark, which only changeovers and downtimes can be added to. */
    public Proposal ofJobs(List<Job> jobs, boolean haveUnit) {
        if (Stream.of(Kind.ROUTINGS, Kind.MACHINES, Kind.PEOPLE, Kind.TOOLS)
                        .anyMatch(kind -> part(kind).isPresent())
                || options.formula != null
                || !options.stages.isEmpty()) {
            throw new InvalidInputException(
                    "this file is no table, so it takes no routings, list of machines, people or tools, stages or formula; leave that option out");
        }
        Map<String, Supplier<Set<String>>> traits = new LinkedHashMap<>();
        traits.put(
                ChangeoverList.FAMILY,
                () -> jobs.stream()
                        .flatMap(job -> job.family().stream())
                        .map(Names::key)
                        .collect(Collectors.toSet()));
        traits.put(
                ChangeoverList.JOB,
                () -> jobs.stream().map(job -> Names.key(job.id())).collect(Collectors.toSet()));
        return finish(traits, haveUnit);
    }

    /** The table with the times: the routings, unless the orders have times of their own and nobody asked for routings. */
    private Part work(Part orders, Set<String> machines) {
        Part routings = part(Kind.ROUTINGS).orElse(orders);
        if (routings != orders
                && routings.sheet.certainty() != Certainty.TOLD
                && orders.columns.with(Role::isTime).size() > 0) {
            parts.remove(routings);
            unused.add(new SheetReading(routings.sheet.name(), Kind.IGNORE, Certainty.SURE, "")
                    .guessed("The orders have times of their own", Kind.ROUTINGS));
            return orders;
        }
        if (routings != orders) {
            JobColumns.propose(routings.columns, options, orders.columns.has(Role.QUANTITY), machines, true);
        }
        return routings;
    }

    private Proposal finish(Map<String, Supplier<Set<String>>> traits, boolean jobsHaveUnit) {
        for (Part part : parts) {
            if (part.sheet.kind() == Kind.DOWNTIME || part.sheet.kind() == Kind.HOLIDAYS) {
                MachineColumns.ofStops(part.columns, part.sheet.kind() == Kind.DOWNTIME);
            }
            if (part.sheet.kind() == Kind.SHIFTS) {
                part.sheet = MachineColumns.ofShifts(part.columns, part.sheet);
            }
            if (part.sheet.kind() == Kind.CHANGEOVERS) {
                part.sheet =
                        part.placing(() -> ChangeoverColumns.propose(part.columns, part.sheet, traits, jobsHaveUnit));
                if (isCountedInSeconds()) {
                    ChangeoverColumns.doubtSeconds(part.columns, part.sheet);
                }
                Stream.of(Kind.ORDERS, Kind.ROUTINGS)
                        .flatMap(kind -> part(kind).stream())
                        .map(own -> own.columns)
                        .forEach(own -> own.with(Role.IGNORE::equals).stream()
                                .filter(k -> own.table.label(k).equals(part.sheet.joins()))
                                .forEach(k -> own.sure(k, Role.TRAIT, "A table of changeovers has its values")));
            }
        }
        doubtUnused();
        told.nameTables();
        parts.forEach(part -> part.sheet = part.sheet.with(part.columns.readings(), part.sheet.turned()));
        return Settlement.of(
                parts.stream()
                        .map(part -> new Columns(part.columns.table, part.sheet, part.place))
                        .toList(),
                unused,
                leftOut,
                options);
    }

    private boolean isCountedInSeconds() {
        return options.unit == null
                && Stream.of(Kind.ROUTINGS, Kind.ORDERS)
                        .flatMap(kind -> part(kind).stream())
                        .flatMap(part -> part.columns.with(Role::isTime).stream()
                                .flatMap(k -> part.columns.at(k).scale().unit().stream()))
                        .limit(1)
                        .anyMatch(Unit.SECONDS::equals);
    }

    private void doubtUnused() {
        List<Part> main = parts.stream()
                .filter(part ->
                        EnumSet.of(Kind.ORDERS, Kind.ROUTINGS, Kind.MACHINES).contains(part.sheet.kind()))
                .toList();
        Set<String> machines = new HashSet<>();
        for (Part part : main) {
            part.columns
                    .with(role -> role == Role.MACHINE || role == Role.CENTRE || role == Role.CHOICE)
                    .forEach(k -> machines.addAll(part.columns.content.keys(k)));
            part.columns
                    .with(Role::isTime)
                    .forEach(k -> machines.add(Names.key(part.columns.title(k).machineName())));
        }
        String joined = part(Kind.ROUTINGS).map(part -> part.sheet.joins()).orElse("");
        for (Part part : main) {
            UnusedColumns own = new UnusedColumns(part.columns, machines);
            own.doubt(part.sheet.kind() == Kind.ORDERS ? joined : "");
            leftOut.addAll(own.leftOut(part.place.name()));
        }
    }
}
