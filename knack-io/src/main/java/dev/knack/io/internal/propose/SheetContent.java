package dev.knack.io.internal.propose;

import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Header;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one sheet seems to hold besides orders, from its name and its header. */
final class SheetContent {
    private static final int ROWS_LOOKED_AT = 30;

    private final Sheet sheet;
    private final Title name;
    private final List<Title> header;
    private final Set<Role> roles;
    private final boolean dates;

    SheetContent(Sheet sheet) {
        this.sheet = sheet;
        name = Title.of(sheet.name());
        header = titles(sheet.rows().stream()
                .limit(ROWS_LOOKED_AT)
                .max(Comparator.comparingLong(row ->
                        row.cells().stream().anyMatch(Cell::isValue) ? -1 : 2 * Header.known(row) + row.filled()))
                .orElseThrow());
        roles = header.stream().flatMap(title -> title.role().stream()).collect(Collectors.toSet());
        dates = sheet.rows().stream()
                .limit(ROWS_LOOKED_AT)
                .flatMap(row -> row.cells().stream())
                .anyMatch(Cell::isDate);
    }

    SheetReading reading() {
        Kind kind = kind();
        if (kind == Kind.IGNORE) {
            return doubted().orElse(unused(sheet));
        }
        if (kind == Kind.RECORDS) {
            return unused(sheet)
                    .guessed(
                            "It holds records of past work; give it with --effects-from to plan with each person's own pace",
                            Kind.IGNORE);
        }
        SheetReading sure = new SheetReading(sheet.name(), kind, Certainty.SURE, "Its name and its header say so");
        if (sheet.hidden()) {
            return sure.guessed("The sheet is hidden", kind, Kind.IGNORE);
        }
        return kind == Kind.HOLIDAYS && hasSpans()
                ? sure.guessed("The whole plant stops at each, though they could be people's leave", kind, Kind.IGNORE)
                : sure;
    }

    static SheetReading unused(Sheet sheet) {
        return new SheetReading(
                sheet.name(), Kind.IGNORE, Certainty.SURE, sheet.hidden() ? "It is hidden" : "Nothing needs it");
    }

    Kind kind() {
        return ofMeans().orElseGet(this::ofPlant);
    }

    private Optional<Kind> ofMeans() {
        boolean people = header.stream().anyMatch(title -> Vocabulary.isNumbered("worker", title.name()));
        boolean timed = header.stream()
                .anyMatch(title -> title.unit().isPresent() || (title.mentions("time") && !title.mentions("shifts")));
        boolean ofJobs = roles.contains(Role.DUE)
                || header.stream()
                        .anyMatch(title ->
                                title.role().equals(Optional.of(Role.JOB)) && !Vocabulary.is("numbered", title.name()));
        if (!ofJobs
                && (header.stream().filter(ProductColumns::isDay).count() > 1
                        || (isCalled("curves") && hasColumn("days") && hasColumn("efficiency")))) {
            return Optional.of(Kind.CURVES);
        }
        if (people
                && dates
                && timed
                && !roles.contains(Role.DUE)
                && !isCalled("orders")
                && (isCalled("records") || hasColumn("done"))) {
            return Optional.of(Kind.RECORDS);
        }
        if ((people || name.mentions("absent"))
                && dates
                && !ofJobs
                && (hasSpans() || header.size() <= 3)
                && name.mentions("absent", "holidays")) {
            return Optional.of(Kind.DOWNTIME);
        }
        if (people
                && !ofJobs
                && !dates
                && hasSpans()
                && (hasColumn("days") || hasColumn("weekdays"))
                && header.size() <= 7
                && name.mentions("shifts", "skills")) {
            return Optional.of(Kind.SHIFTS);
        }
        boolean first = Vocabulary.isNumbered(
                "worker",
                header.stream()
                        .filter(title -> !title.text().isEmpty())
                        .findFirst()
                        .orElse(name)
                        .name());
        if (!ofJobs
                && !isOfOrders()
                && (name.mentions("skills", "worker", "crew") || (first && !timed && !hasSpans()))) {
            return Optional.of(Kind.PEOPLE);
        }
        boolean tools = header.stream().anyMatch(title -> Vocabulary.isNumbered("tool", title.name()));
        return Optional.of(Kind.TOOLS)
                .filter(any -> !ofJobs
                        && !roles.contains(Role.STEP)
                        && !holdsChangeovers()
                        && !isCalled("routings")
                        && !isCalled("machines")
                        && (isCalled("tool")
                                || (tools && (hasColumn("mounted") || hasColumn("copies") || hasColumn("life")))));
    }

    private Kind ofPlant() {
        boolean machines = header.stream().anyMatch(MachineColumns::namesMachine);
        boolean holidays = isCalled("holidays") && dates && !isOfOrders();
        if ((isCalled("down") && machines)
                || (roles.contains(Role.MACHINE)
                        && (holidays
                                || (isCalled("tool-change")
                                        && dates
                                        && (hasSpans() || (hasColumn("begins") && roles.contains(Role.TIME))))))) {
            return Kind.DOWNTIME;
        }
        if (holidays && !hasColumn("worker")) {
            return Kind.HOLIDAYS;
        }
        if (isCalled("shifts")
                && hasSpans()
                && (!dates || hasColumn("holidays"))
                && !isOfOrders()
                && !hasColumn("worker")) {
            return Kind.SHIFTS;
        }
        if (holdsChangeovers()) {
            return Kind.CHANGEOVERS;
        }
        if (machines
                && (isCalled("machines") || Vocabulary.is("machine", name.name()))
                && Stream.of(Role.DUE, Role.STEP).noneMatch(roles::contains)
                && header.stream()
                        .noneMatch(title -> title.role().equals(Optional.of(Role.TIME))
                                && !Vocabulary.mentions("days", title.text())
                                && !Vocabulary.mentions("weeks", title.text())
                                && !Vocabulary.mentions("shifts", title.text()))) {
            return Kind.MACHINES;
        }
        return holdsRoutings() ? Kind.ROUTINGS : Kind.IGNORE;
    }

    private boolean holdsChangeovers() {
        boolean matrix = ChangeoverColumns.isMatrix(sheet);
        return (isCalled("changeovers") && matrix)
                || (!dates
                        && !isOfOrders()
                        && (isCalled("changeovers") || matrix || roles.contains(Role.TIME))
                        && sheet.rows().stream()
                                .limit(ROWS_LOOKED_AT)
                                .anyMatch(row -> ChangeoverColumns.saysFromAndTo(titles(row))));
    }

    private boolean holdsRoutings() {
        if (isCalled("routings")) {
            return !roles.contains(Role.DUE)
                    && (roles.contains(Role.FAMILY)
                            || roles.contains(Role.JOB)
                            || header.stream()
                                    .anyMatch(title -> title.mentions("time")
                                            || title.unit().isPresent())
                            || header.stream().anyMatch(title -> Vocabulary.isNumbered("material", title.name())));
        }
        return !isOfOrders() && !roles.contains(Role.JOB) && roles.containsAll(Set.of(Role.MACHINE, Role.FAMILY));
    }

    /** For a sheet whose name says that its author expects it to shape the plan. */
    private Optional<SheetReading> doubted() {
        SheetReading unused = unused(sheet);
        Optional<Kind> called = Stream.of(Kind.CHANGEOVERS, Kind.ROUTINGS, Kind.MACHINES, Kind.HOLIDAYS)
                .filter(kind -> isCalled(kind.key()))
                .findFirst()
                .or(() -> Optional.of(Kind.DOWNTIME).filter(any -> isCalled("down") || isCalled("tool-change")));
        if (called.isPresent()) {
            return Optional.of(
                    unused.guessed("It does not look like " + called.get().key(), called.get()));
        }
        if (Vocabulary.is("shifts", name.name())) {
            return Optional.of(
                    unused.guessed("A table of shifts has the columns Days, From and To, and perhaps Machine"));
        }
        if (isCalled("status") || isCalled("started") || Vocabulary.is("done", name.name())) {
            return Optional.of(
                    unused.guessed("Progress comes from columns of the orders, such as Status or Current step"));
        }
        return Optional.empty();
    }

    /** Whether it is a table of numbers or dates under a name that does not mark it as a remark. */
    boolean mayMatter() {
        return !sheet.hidden()
                && !name.mentions("other", "total", "remarks")
                && sheet.rows().stream()
                        .limit(ROWS_LOOKED_AT)
                        .skip(1)
                        .anyMatch(row -> row.cells().stream().anyMatch(Cell::isValue));
    }

    /** That its name or its header speaks of people or tools. */
    Optional<Note> leftOut() {
        return kind() == Kind.RECORDS
                ? Optional.empty()
                : Stream.concat(
                                Stream.of(name),
                                header.stream()
                                        .filter(title ->
                                                Vocabulary.tokens(title.name()).size() < 3))
                        .flatMap(title -> UnusedColumns.leftOut(title, Place.table(sheet.name())).stream())
                        .findFirst();
    }

    private boolean isCalled(String meaning) {
        return name.mentions(meaning);
    }

    private boolean hasColumn(String meaning) {
        return header.stream().anyMatch(title -> title.mentions(meaning));
    }

    private boolean hasSpans() {
        return hasColumn("begins") && hasColumn("ends");
    }

    private boolean isOfOrders() {
        return roles.contains(Role.DUE) || roles.contains(Role.QUANTITY);
    }

    private static List<Title> titles(Sheet.Row row) {
        return row.cells().stream().limit(60).map(cell -> Title.of(cell.text())).toList();
    }
}
