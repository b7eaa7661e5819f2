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
        columns.find(Role.MACHINE, k -> byMachine && namesMachine(columns.title(k)));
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
        columns.find(Role.MACHINE, k -> namesMachine(columns.title(k)));
        columns.find(Role.DAYS, k -> columns.title(k).mentions("days", "weekdays") && columns.table.valueShare(k) == 0);
        columns.open().stream()
                .filter(k -> columns.title(k).mentions("break") && !columns.content.isEmpty(k))
                .forEach(k -> columns.guess(
                        k,
                        Role.IGNORE,
                        "Breaks count as work, unless the shift has a row before and a row after each"));
        columns.find(Role.TO_TIME, k -> columns.title(k).mentions("ends"));
        columns.find(Role.FROM_TIME, k -> columns.title(k).mentions("begins"));
        columns.find(
                Role.SHIFTS,
                k -> columns.title(k).mentions("shifts", "label")
                        && columns.title(k).unit().isEmpty());
        columns.open().stream()
                .filter(k -> !columns.content.isEmpty(k))
                .forEach(k -> columns.guess(k, Role.IGNORE, "A shift has only a name, a machine, days and hours"));
        return columns.has(Role.DAYS)
                ? sheet
                : sheet.guessed("It names no days, so Monday to Friday are worked; add a column Days");
    }

    static boolean namesMachine(Title title) {
        return Stream.of("machine", "line", "centre").anyMatch(meaning -> Vocabulary.isNumbered(meaning, title.name()));
    }
}
