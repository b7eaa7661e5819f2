package dev.knack.io.internal.propose;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.table.Content;
import dev.knack.io.internal.table.Table;
import dev.knack.io.internal.table.Title;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.stream.Stream;

/** Proposes the columns of a list of machines, and of a list of downtimes, holidays or shifts. */
final class MachineColumns {
    private MachineColumns() {}

    static void ofMachines(ColumnGuesses columns) {
        Table table = columns.table;
        columns.find(
                Role.TYPES, k -> table.valueShare(k) == 0 && columns.title(k).mentions("takes"));
        columns.find(
                Role.ATTENDED, k -> table.valueShare(k) > 0 && columns.title(k).mentions("attended"));
        columns.find(Role.LAST_TIME, k -> columns.title(k).mentions("last-time"));
        columns.find(
                Role.LAST,
                k -> columns.title(k).mentions("last")
                        && !columns.content.holdsDates(k)
                        && !columns.title(k).mentions("status", "efficiency", "tool-change"));
        columns.find(
                Role.SETUP,
                k -> table.valueShare(k) > 0
                        && Vocabulary.leftOver(columns.title(k).name(), List.of("setup", "time", "filler"))
                                .isEmpty()
                        && columns.title(k).mentions("setup"));
        columns.find(Role.RATE, k -> columns.title(k).rateUnit().isPresent());
        columns.find(
                Role.COUNT,
                k -> Vocabulary.is("count", columns.title(k).name())
                        && (table.valueShare(k) > 0 || !namesMachine(columns.title(k))));
        columns.find(
                Role.MACHINE,
                k -> namesMachine(columns.title(k))
                        && !Vocabulary.isNumbered("centre", columns.title(k).name()));
        columns.find(Role.MACHINE, k -> namesMachine(columns.title(k)));
        columns.find(
                Role.CENTRE,
                k -> Vocabulary.isNumbered("centre", columns.title(k).name()));
        columns.find(
                Role.TO,
                k -> columns.title(k).mentions("ends")
                        && (columns.title(k).mentions("down")
                                || (k > 0 && columns.title(k - 1).mentions("down"))));
        columns.find(Role.DOWN, k -> columns.title(k).mentions("down"));
        columns.find(Role.RELEASE, k -> columns.title(k).mentions("release") && columns.content.holdsDates(k));
        columns.find(
                Role.SHIFTS,
                k -> Vocabulary.is("shifts", columns.title(k).name())
                        && table.cells(k).noneMatch(Cell::isValue));
        for (Role role : List.of(Role.EFFICIENCY, Role.SPEED, Role.CREW, Role.CAVITIES)) {
            columns.find(role, k -> columns.title(k).mentions(role.key()) && table.valueShare(k) > 0);
        }
        columns.find(Role.MACHINE, k -> k == 0);
        doubtMachines(columns);
    }

    private static void doubtMachines(ColumnGuesses columns) {
        Table table = columns.table;
        int speed = columns.of(Role.SPEED);
        if (speed >= 0
                && columns.content.holdsBarePercentages(speed)
                && !table.label(speed).contains("%")) {
            columns.ask(
                    speed,
                    "A speed is a factor such as 1.2 or 120%, and a rate has its unit in the header, such as pieces/h",
                    Role.SPEED,
                    Role.RATE);
        }
        columns.open().stream()
                .filter(k -> table.valueShare(k) > 0 && !columns.title(k).mentions("other", "numbered", "money"))
                .forEach(k -> columns.guess(
                        k,
                        Role.IGNORE,
                        "It holds numbers, and its name is not known",
                        Role.COUNT,
                        Role.SPEED,
                        Role.EFFICIENCY,
                        Role.CREW));
        for (int column : columns.open()) {
            table.cells(column)
                    .filter(cell -> Vocabulary.is("down", cell.text()) || Vocabulary.is("broken", cell.text()))
                    .findFirst()
                    .ifPresent(
                            cell -> columns.guess(
                                    column,
                                    Role.IGNORE,
                                    "It says " + Words.quote(cell.text())
                                            + " but not until when, so that machine gets work; give the dates of its downtime"));
        }
    }

    /** A date and its time of day may stand in one column or in two. */
    static void ofStops(ColumnGuesses columns, boolean byMachine) {
        Content content = columns.content;
        columns.find(Role.MACHINE, k -> byMachine && namesHolder(columns.title(k)));
        columns.find(
                Role.TO_TIME, k -> content.holdsClocks(k) && columns.title(k).mentions("ends"));
        columns.find(
                Role.FROM_TIME, k -> content.holdsClocks(k) && columns.title(k).mentions("begins"));
        columns.find(Role.TO, k -> columns.title(k).mentions("ends"));
        columns.find(Role.FROM, k -> columns.title(k).mentions("begins"));
        columns.find(Role.FROM, content::holdsDates);
        columns.find(
                Role.TIME,
                k -> !columns.has(Role.TO)
                        && !columns.has(Role.TO_TIME)
                        && columns.title(k)
                                .unit()
                                .filter(unit -> unit != Unit.DAYS)
                                .isPresent());
        MarkColumns.findStatus(columns);
        columns.find(Role.STATUS, k -> columns.title(k).mentions("status"));
        columns.open().stream()
                .filter(k -> columns.title(k).mentions("repeat") && !content.isEmpty(k))
                .forEach(k ->
                        columns.guess(k, Role.IGNORE, "Each row is one stop; add a row for each time that it recurs"));
        columns.open().stream()
                .filter(k ->
                        columns.table.valueShare(k) > 0 && !columns.title(k).mentions("other", "numbered"))
                .forEach(k -> columns.ask(
                        k, "A stop runs from a date to a date, each perhaps with a time of day", Role.FROM, Role.TO));
    }

    static SheetReading ofShifts(ColumnGuesses columns, SheetReading sheet) {
        columns.find(
                Role.MACHINE,
                k -> namesHolder(columns.title(k))
                        && !Vocabulary.is("numbered", columns.title(k).name()));
        columns.find(Role.DATE, k -> columns.title(k).mentions("holidays"));
        for (int column : columns.open()) {
            Title title = columns.title(column);
            if (title.mentions("break")
                    && title.unit().isEmpty()
                    && !columns.content.isEmpty(column)
                    && columns.table.cells(column).allMatch(cell -> cell.text().contains(":"))) {
                boolean span =
                        columns.table.cells(column).allMatch(cell -> cell.text().matches(".*\\d ?[-\u2013] ?\\d.*"));
                if (span || title.mentions("begins", "ends")) {
                    columns.sure(
                            column,
                            !span && title.mentions("ends") ? Role.BREAK_TO : Role.BREAK_FROM,
                            Evidence.BY_NAME);
                }
            }
        }
        columns.find(Role.DAYS, k -> columns.title(k).mentions("days", "weekdays") && columns.table.valueShare(k) == 0);
        columns.open().stream()
                .filter(k -> columns.title(k).mentions("break") && !columns.content.isEmpty(k))
                .forEach(k -> columns.guess(
                        k,
                        Role.IGNORE,
                        "Breaks count as work, unless they have their times of day, as in 12:00-12:30"));
        columns.find(Role.TO_TIME, k -> columns.title(k).mentions("ends"));
        columns.find(Role.FROM_TIME, k -> columns.title(k).mentions("begins"));
        columns.find(
                Role.SHIFTS,
                k -> columns.title(k).mentions("shifts", "label")
                        && columns.title(k).unit().isEmpty());
        columns.find(Role.SHIFTS, k -> k == 0 && columns.table.valueShare(k) == 0);
        columns.open().stream()
                .filter(k -> !columns.content.isEmpty(k))
                .forEach(k -> columns.guess(
                        k, Role.IGNORE, "A shift has only a name, a machine or person, days, hours and breaks"));
        boolean daysInHours = columns.has(Role.FROM_TIME)
                && columns.table
                        .cells(columns.of(Role.FROM_TIME))
                        .allMatch(cell -> Character.isLetter(cell.text().charAt(0)));
        return columns.has(Role.DAYS) || daysInHours
                ? sheet
                : sheet.guessed("It names no days, so Monday to Friday are worked; add a column Days");
    }

    private static boolean namesHolder(Title title) {
        return namesMachine(title) || Vocabulary.isNumbered("worker", title.name());
    }

    static boolean namesMachine(Title title) {
        return Stream.of("machine", "line", "centre").anyMatch(meaning -> Vocabulary.isNumbered(meaning, title.name()));
    }
}
