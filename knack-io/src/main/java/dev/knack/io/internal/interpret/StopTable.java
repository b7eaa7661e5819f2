package dev.knack.io.internal.interpret;

import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the tables with a row for each time without work: the machines' downtimes, and the plant's holidays. */
final class StopTable {
    private final Columns table;
    private final Values values;
    private final List<Sheet.Row> rows;

    StopTable(Columns table, Proposal proposal, ReadOptions options) {
        this.table = table;
        values = new Values(table, options, table.has(Role.TIME) ? Unit.MINUTES : null);
        rows = table.table().rows.stream()
                .filter(row -> !table.isCancelled(row))
                .toList();
        // A few stops seldom show whether the day comes first, and the orders beside them often do.
        proposal.table(Kind.ORDERS).ifPresent(values::observeDates);
    }

    List<Hours.Stop> downtimes(Predicate<String> isMachine) {
        if (!table.has(Role.MACHINE) || !table.has(Role.FROM)) {
            throw table.fault(
                    table.table().rows.get(0),
                    "a downtime needs a machine and a date; head the columns Machine, From and To");
        }
        Origin.Columns origins = table.origin();
        return rows.stream()
                .map(row -> {
                    String machine = table.name(row, table.of(Role.MACHINE));
                    if (machine.isEmpty()) {
                        throw table.fault(row, "the downtime names no machine; add one, or write All");
                    }
                    boolean all = (machine.equals("*") || Vocabulary.is("all", machine)) && !isMachine.test(machine);
                    return Hours.Stop.of(all ? "" : machine, period(row), new Origin(origins, row.number()));
                })
                .toList();
    }

    List<Hours.Stop> holidays() {
        if (!table.has(Role.FROM)) {
            throw table.fault(
                    table.table().rows.get(0), "a holiday needs a date; head the column Date, or From and To");
        }
        Origin.Columns origins = table.origin();
        return rows.stream()
                .map(row -> Hours.Stop.of("", period(row), new Origin(origins, row.number())))
                .toList();
    }

    private Period period(Sheet.Row row) {
        String from = moment(row, Role.FROM, Role.FROM_TIME);
        int length = table.of(Role.TIME);
        if (length >= 0 && !row.at(length).isBlank()) {
            Moment begin = table.read(row, table.of(Role.FROM), cell -> values.date(from));
            return table.read(row, length, cell -> Period.lasting(begin, values.time(row, length)));
        }
        String to = moment(row, Role.TO, Role.TO_TIME);
        return table.read(
                row, table.of(Role.FROM), cell -> Period.parse(from + (to.isEmpty() ? "" : ".." + to), values::date));
    }

    private String moment(Sheet.Row row, Role date, Role timeOfDay) {
        return (table.name(row, table.of(date)) + " " + table.timeOfDay(row, table.of(timeOfDay))).strip();
    }

    /** Those that one cell lists. */
    static List<Period> periods(Cell cell, String until, Values values) {
        if (!Cell.text(until).isBlank()) {
            return List.of(Period.parse(cell.name() + ".." + until, values::date));
        }
        return Pattern.compile(cell.isDate() ? ";" : "[;,\\n]")
                .splitAsStream(cell.name())
                .filter(text -> !text.isBlank())
                .map(text -> Period.parse(text, values::date))
                .toList();
    }
}
