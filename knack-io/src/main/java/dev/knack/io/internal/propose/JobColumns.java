package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Proposes which columns of orders or routings name things: the job, its family, its machine and its dates. {@link TimeColumns} then settles the work. */
final class JobColumns {
    private static final Map<String, Role> SYMBOLS =
            Map.of("d", Role.DUE, "w", Role.WEIGHT, "r", Role.RELEASE, "p", Role.TIME, "q", Role.QUANTITY);

    private final ColumnGuesses columns;
    private final Table table;
    private final Content content;

    private JobColumns(ColumnGuesses columns) {
        this.columns = columns;
        table = columns.table;
        content = columns.content;
    }

    /** {@code counted} tells that another table has the quantities; {@code machines} are the keys of all that a list of machines names. */
    static void propose(
            ColumnGuesses columns, ReadOptions options, boolean counted, Set<String> machines, boolean ofRoutings) {
        JobColumns own = new JobColumns(columns);
        boolean quantities = counted
                || columns.has(Role.QUANTITY)
                || columns.table.titles.stream().anyMatch(title -> title.mentions("quantity"));
        UnitColumns.find(columns);
        if (quantities) {
            UnitColumns.findOfQuantity(columns);
        }
        MarkColumns.findStatus(columns);
        ProgressColumns.findBookings(columns);
        DateColumns.findTimeOfDay(columns);
        if (ofRoutings) {
            columns.find(Role.MACHINE, k -> own.isOnlyLine(k));
        }
        columns.open().forEach(column -> own.recognise(column, quantities));
        own.findPairs();
        ProgressColumns.findCurrentStep(columns, ofRoutings);
        own.findMachine(machines);
        own.findLotSize();
        own.chooseAmongTwins();
        StepColumns.settle(columns);
        own.chooseId(ofRoutings);
        own.doubtMachineNames();
        ProgressColumns.checkWords(columns);
        own.checkLinks();
        if (options.start != null) {
            DateColumns.settle(columns, options.start);
        }
    }

    private boolean isOnlyLine(int column) {
        return Vocabulary.is("line", columns.title(column).name())
                && !Vocabulary.is("job", columns.title(column).name())
                && table.valueShare(column) == 0
                && table.titles.stream().noneMatch(title -> title.mentions("machine"));
    }

    private void recognise(int column, boolean counted) {
        Title title = columns.title(column);
        if (content.isEmpty(column)) {
            columns.sure(column, Role.IGNORE, "It is empty");
            return;
        }
        symbol(title)
                .ifPresentOrElse(
                        role -> columns.sure(column, role, Evidence.BY_NAME),
                        () -> Evidence.weigh(columns, column, counted));
        Role role = columns.role(column);
        if (role == Role.WEIGHT && table.valueShare(column) == 0) {
            columns.sure(column, Role.IGNORE, "It holds no numbers");
            table.notes.add(Note.warning(
                            "weights",
                            columns.quoted(column)
                                    + " holds no numbers, so all jobs count alike; give weights such as 1 to 3")
                    .at(Place.column("", table.label(column))));
        } else if (role == Role.WEIGHT && Vocabulary.is("priority", title.name())) {
            columns.guess(column, role, "A higher number counts as more important", Role.RANK);
        } else if (role == Role.WAIT && Vocabulary.key(title.name()).startsWith("transport")) {
            columns.guess(column, role, "It is taken to need no machine", Role.TIME);
        }
    }

    /** The letters of the literature count only beside a p, since machines may be called A, B, C and D. */
    private Optional<Role> symbol(Title title) {
        return Optional.ofNullable(SYMBOLS.get(Vocabulary.key(title.name()).replaceFirst("(?<=^.)[ji]$", "")))
                .filter(role -> table.titles.stream()
                        .anyMatch(other -> Vocabulary.key(other.name()).matches("p[ji]?\\d*")));
    }

    /** "Machine 1, Time 1, Machine 2, Time 2" is a route across the row. */
    private void findPairs() {
        List<Integer> named = IntStream.range(0, table.titles.size())
                .filter(k -> columns.title(k).mentions("machine")
                        && !columns.title(k).mentions("time")
                        && columns.title(k).unit().isEmpty())
                .boxed()
                .toList();
        List<Integer> times = columns.with(Role::isTime).stream()
                .filter(k -> !named.contains(k))
                .toList();
        if (named.size() > 1
                && named.size() == times.size()
                && IntStream.range(1, named.size())
                        .allMatch(k -> named.get(k) > times.get(k - 1) && times.get(k) > named.get(k - 1))) {
            for (int k = 0; k < named.size(); k++) {
                String time = table.label(times.get(k));
                columns.sure(named.get(k), Role.ON, "Machines and times stand in pairs");
                columns.change(named.get(k), old -> old.goingWith(time));
            }
        }
    }

    /** Names of machines that nothing uses may be where the work must go. */
    private void doubtMachineNames() {
        for (int k = 0; k < table.titles.size() && !columns.namesMachines(); k++) {
            Title title = columns.title(k);
            if (columns.role(k) == Role.IGNORE
                    && columns.at(k).certainty() == Certainty.SURE
                    && !content.isEmpty(k)
                    && table.valueShare(k) == 0
                    && (title.mentions("machine")
                            || (Vocabulary.is("line", title.name()) && !Vocabulary.is("job", title.name())))) {
                columns.guess(k, Role.IGNORE, "It seems to name machines", Role.ALLOWED);
            }
        }
    }

    /** Whatever its name, a column whose cells are all in the list of machines names the machine. */
    private void findMachine(Set<String> machines) {
        for (int column = 0;
                column < table.titles.size() && !machines.isEmpty() && !columns.namesMachines();
                column++) {
            if (EnumSet.of(Role.IGNORE, Role.STEP).contains(columns.role(column))
                    && !content.isEmpty(column)
                    && table.valueShare(column) == 0
                    && content.keys(column).stream()
                            .flatMap(Pattern.compile("[,;/|]")::splitAsStream)
                            .allMatch(machines::contains)) {
                columns.sure(column, Role.MACHINE, "It holds names from the list of machines");
            }
        }
    }

    /** "Lot size" is the quantity only where no other column is. */
    private void findLotSize() {
        List<Integer> quantities = columns.with(Role.QUANTITY::equals);
        quantities.stream()
                .filter(k -> quantities.size() == 2
                        && Vocabulary.is("lot-size", columns.title(k).name()))
                .findFirst()
                .ifPresent(k -> columns.guess(
                        k,
                        Role.LOT_SIZE,
                        "Each order is split into lots of this size at most",
                        Role.QUANTITY,
                        Role.CAVITIES,
                        Role.IGNORE));
    }

    private void chooseAmongTwins() {
        for (Role role : Role.values()) {
            List<Integer> twins = columns.with(role::equals);
            if (role.mayRepeat() || twins.size() < 2) {
                continue;
            }
            Optional<Integer> given = twins.stream().filter(columns::isGiven).findFirst();
            Set<String> earlier =
                    role == Role.JOB && columns.has(Role.AFTER) ? content.listed(columns.of(Role.AFTER)) : Set.of();
            int kept = given.or(() -> twins.stream()
                            .filter(k -> !earlier.isEmpty() && content.keys(k).containsAll(earlier))
                            .findFirst())
                    .or(() -> twins.stream()
                            .filter(k -> role == Role.JOB
                                    ? content.isUnique(k) && !content.isCounter(k)
                                    : role == Role.FAMILY
                                            ? !content.isUnique(k)
                                            : role == Role.STEP && content.numbersSteps(k))
                            .findFirst())
                    .or(() -> twins.stream()
                            .filter(k -> role == Role.JOB && content.isUnique(k))
                            .findFirst())
                    .or(() -> twins.stream()
                            .filter(k -> columns.at(k).certainty() == Certainty.SURE)
                            .findFirst())
                    .orElse(twins.get(0));
            boolean harmless = given.isPresent()
                    || EnumSet.of(Role.JOB, Role.FAMILY, Role.STEP, Role.CREW, Role.EFFICIENCY)
                            .contains(role);
            for (int column : twins) {
                if (column != kept) {
                    columns.set(
                            column,
                            Role.IGNORE,
                            harmless ? Certainty.SURE : Certainty.QUESTION,
                            "Both it and " + columns.quoted(kept) + " could be " + role.meaning,
                            role);
                }
            }
        }
    }

    /** Without a column named so, one of numbers such as "PO No" names the jobs, or else the first if it holds text or counts the rows. */
    private void chooseId(boolean ofRoutings) {
        boolean repeats = columns.has(Role.MACHINE);
        columns.with(Role.IGNORE::equals).stream()
                .filter(k -> !columns.has(Role.JOB)
                        && !columns.isGiven(k)
                        && (columns.title(k).mentions("numbered")
                                || (k == 0
                                        && Vocabulary.key(columns.title(k).name())
                                                .equals("po")))
                        && !content.isEmpty(k)
                        && (!columns.title(k).mentions("other") || k == 0)
                        && (repeats
                                || (content.isUnique(k)
                                        && table.cells(k).count() == table.rows.size()
                                        && content.keys(k).size() == table.rows.size())))
                .findFirst()
                .ifPresent(k -> columns.set(
                        k,
                        Role.JOB,
                        repeats ? Certainty.GUESS : Certainty.SURE,
                        "It is the first column of ids" + (repeats ? "" : " that differ in every row")));
        if (repeats && !ofRoutings && !columns.has(Role.JOB) && columns.has(Role.FAMILY)) {
            columns.guess(
                    columns.of(Role.FAMILY),
                    Role.JOB,
                    "No column names orders, so each product is planned once. If there is a table of orders, give that as the file, and this as its routings");
        }
        boolean unnamed = table.hasHeader && columns.title(0).text().isEmpty();
        boolean counts = content.isCounter(0) && (unnamed || table.rows.size() > 2) && table.titles.size() > 1;
        if (columns.open().contains(0) && (counts || table.valueShare(0) < 0.5 || unnamed)) {
            boolean isId = !columns.has(Role.JOB) && (unnamed || !table.hasHeader || content.isUnique(0));
            // Under an unknown name, what differs in every row of a short table may yet be the product or the machine.
            boolean unknown = isId && table.hasHeader && !unnamed && !counts;
            columns.set(
                    0,
                    isId ? Role.JOB : Role.IGNORE,
                    unknown ? Certainty.GUESS : Certainty.SURE,
                    "It is the first column, and holds names or counts the rows",
                    Role.FAMILY,
                    Role.MACHINE);
        }
    }

    /** Columns that name other jobs. */
    private void checkLinks() {
        if (!columns.has(Role.JOB)) {
            return;
        }
        int job = columns.of(Role.JOB);
        for (int link : columns.with(role -> role == Role.AFTER || role == Role.BEFORE)) {
            if ((columns.has(Role.STEP) || table.valueShare(link) > 0 || columns.role(link) == Role.BEFORE)
                    && content.listed(link).stream().noneMatch(content.keys(job)::contains)) {
                columns.guess(link, Role.IGNORE, "It names no jobs, and a job's own steps go in their order");
            }
        }
        for (int k = 0; k < table.titles.size(); k++) {
            if (columns.role(k) == Role.IGNORE
                    && columns.title(k).mentions("linked")
                    && !content.isEmpty(k)
                    && content.listed(k).stream().anyMatch(content.keys(job)::contains)) {
                columns.guess(k, Role.IGNORE, "It names other jobs", Role.BEFORE, Role.AFTER);
            }
        }
    }
}
