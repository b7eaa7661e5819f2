package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Period;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import java.util.List;

/** Reads the tables with a row for each time without work: the machines' downtimes, and the plant's holidays. */
final class Stops {
    private final Columns table;
    private final Values values;
    private final List<Sheet.Row> rows;

    private Stops(Columns table, Proposal proposal, ReadOptions options) {
        this.table = table;
        values = new Values(table, options, table.has(Role.TIME) ? Unit.MINUTES : null);
        rows = table.table().rows.stream()
                .filter(row -> !table.isCancelled(row))
                .toList();
        // A few stops seldom show whether the day comes first, and the orders beside them often do.
        proposal.table(Kind.ORDERS).ifPresent(values::observeDates);
    }

    static void addTo(Draft draft, Proposal proposal, ReadOptions options) {
        proposal.all(Kind.DOWNTIME).forEach(table -> new Stops(table, proposal, options).addDowntimes(draft));
        for (Columns table : proposal.all(Kind.HOLIDAYS)) {
            if (options.start == null) {
                draft.notes.add("Warning: the holidays in "
                        + Words.quote(table.reading().name()) + " count only in a plan with dates; add --start.");
            } else {
                new Stops(table, proposal, options).addHolidays(draft);
            }
        }
    }

    private void addDowntimes(Draft draft) {
        if (!table.has(Role.MACHINE) || !table.has(Role.FROM)) {
            throw table.fault(
                    table.table().rows.get(0),
                    "a downtime needs a machine and a date; head the columns Machine, From and To");
        }
        for (Sheet.Row row : rows) {
            Period period = period(row);
            String machine = table.name(row, table.of(Role.MACHINE));
            if ((machine.equals("*") || Vocabulary.is("all", machine))
                    && draft.details.find(machine, draft.machines()).isEmpty()) {
                draft.plantStops.add(table.read(row, table.of(Role.FROM), cell -> period.asHoliday()));
            } else {
                table.read(row, table.of(Role.MACHINE), cell -> draft.details.machines(machine, draft.machines()));
                draft.hours.addDowntime(machine, period);
            }
        }
    }

    private void addHolidays(Draft draft) {
        if (!table.has(Role.FROM)) {
            throw table.fault(
                    table.table().rows.get(0), "a holiday needs a date; head the column Date, or From and To");
        }
        for (Sheet.Row row : rows) {
            Period period = period(row);
            draft.plantStops.add(table.read(row, table.of(Role.FROM), cell -> period.asHoliday()));
        }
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
}
