package dev.knack.io.internal.fit;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.read.Certainty;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Values;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of past work into lots, as its reading says. */
final class RecordReader {
    private static final int MOST_SERIES = 2_000;

    private final Columns columns;
    private final Values values;
    private final int number;
    private final int date;
    private final int quantity;
    private final int product;
    private final int tool;

    /** By its key, a name's first spelling. */
    private final Map<String, String> spellings = new HashMap<>();

    RecordReader(Columns columns, ReadOptions options) {
        this.columns = columns;
        values = new Values(columns, options, null);
        number = columns.has(Role.UNIT) ? columns.of(Role.UNIT) : columns.of(Role.JOB);
        date = columns.of(Role.DATE);
        quantity = columns.of(Role.QUANTITY);
        product = columns.of(Role.FAMILY);
        tool = Math.max(columns.of(Role.TOOL), columns.of(Role.TOOL_CHANGE));
    }

    Records read() {
        List<Integer> times = columns.with(role -> role.isTime() || role == Role.REPETITION);
        boolean across = columns.has(Role.REPETITION);
        int machine = columns.of(Role.MACHINE);
        int worker = columns.of(Role.WORKER);
        List<Lot> lots = new ArrayList<>();
        List<Note> doubts = new ArrayList<>();
        List<Sheet.Row> rows = distinctRows(doubts);
        for (int k = 0; k < times.size(); k++) {
            int column = times.get(k);
            for (Sheet.Row row : rows) {
                // With a column for each machine, an empty cell is work that it did not do. Elsewhere only the time is
                // missing.
                if (times.size() == 1 || !row.at(column).isBlank()) {
                    String on = machine >= 0 || times.size() == 1 || across
                            ? name(row, machine)
                            : columns.table().titles.get(column).name();
                    lots.add(lot(on, name(row, worker), row, column, across ? k + 1 : 0));
                }
            }
        }
        long count = lots.stream()
                .filter(Lot::isTimed)
                .map(lot -> List.of(lot.machine(), lot.product()))
                .distinct()
                .count();
        if (count == 0 || count > MOST_SERIES) {
            throw new InvalidInputException(
                    "the records hold " + count + " series of machine and product; give from 1 to " + MOST_SERIES);
        }
        List<Note> notes = new ArrayList<>(List.of(Note.of(
                "columns",
                "Columns: " + columns.reading().describe() + "."
                        + (number < 0 && date < 0 && !across ? " The rows are in the order made." : "")
                        + (times.size() > 1 && !across ? " Each time is on a machine of its name." : ""))));
        notes.addAll(columns.table().notes);
        notes.addAll(columns.reading().doubts(Certainty.GUESS, ""));
        notes.addAll(doubts);
        boolean numbered = across || columns.has(Role.UNIT);
        return new Records(
                columns.reading().name(),
                lots,
                numbered,
                numbered || quantity >= 0,
                columns.has(Role.TOOL_CHANGE),
                values.unit,
                notes);
    }

    private String name(Sheet.Row row, int column) {
        String name = columns.name(row, column);
        return spellings.computeIfAbsent(Names.key(name), unseen -> name);
    }

    private Lot lot(String on, String worker, Sheet.Row row, int column, int repetition) {
        double second = date < 0
                ? Double.NaN
                : number < 0
                        ? columns.read(row, date, this::second)
                        : product < 0 ? Double.NaN : secondIfClear(row.at(date));
        double key = repetition > 0
                ? repetition
                : number >= 0
                        ? columns.read(row, number, cell -> positive(values.numbers.readCount(cell), cell, true))
                        : date >= 0 ? second : (double) row.number();
        double units = quantity < 0
                ? 1
                : columns.read(row, quantity, cell -> positive(values.numbers.readCount(cell), cell, false));
        double time = row.at(column).isBlank()
                ? Double.NaN
                : columns.read(row, column, cell -> positive(values.time(cell, column), cell, false));
        double pieces = columns.at(column).scale().pieces();
        // Unit numbers start afresh for each product, and then only the dates or the rows order a machine's work.
        double when = number < 0 || product < 0 ? key : Double.isNaN(second) ? (double) row.number() : second;
        return new Lot(
                on,
                name(row, product),
                worker,
                key,
                when,
                Math.floor(second / Unit.DAYS.seconds),
                time / (pieces > 0 ? pieces : units),
                units,
                tool < 0 || row.at(tool).isBlank() ? "" : columns.name(row, tool),
                row.number(),
                (date < 0 || !Double.isNaN(second) ? second : secondIfClear(row.at(date))) + timeOfDay(row));
    }

    private double timeOfDay(Sheet.Row row) {
        int column = columns.of(Role.FROM_TIME);
        return column < 0
                ? 0
                : Durations.seconds(row.at(column), values.numbers).orElse(0);
    }

    /** An export can repeat a booking for each of its components. Rows count as such only where they name their order or their moment. */
    private List<Sheet.Row> distinctRows(List<Note> notes) {
        List<Sheet.Row> rows = columns.table().rows;
        boolean timed = date >= 0
                && (columns.has(Role.FROM_TIME)
                        || columns.table()
                                .cells(date)
                                .anyMatch(cell -> cell.text().contains(":")));
        boolean ofOrders =
                columns.table().titles.stream().anyMatch(title -> title.role().equals(Optional.of(Role.JOB)));
        boolean identified = timed || columns.has(Role.JOB) || (ofOrders && quantity >= 0 && date < 0);
        Set<List<Cell>> seen = new HashSet<>();
        List<Integer> read = IntStream.range(0, columns.table().titles.size())
                .filter(k -> columns.role(k) != Role.IGNORE
                        || columns.table().titles.get(k).role().equals(Optional.of(Role.JOB)))
                .boxed()
                .toList();
        List<Sheet.Row> distinct = identified
                ? rows.stream()
                        .filter(row -> seen.add(read.stream().map(row::at).toList()))
                        .toList()
                : rows;
        if (distinct.size() < rows.size()) {
            notes.add(Note.warning(
                    "repeated-rows",
                    Words.count((long) rows.size() - distinct.size(), "row")
                            + " repeat an earlier row's order and time, and count once with it"));
        }
        return distinct;
    }

    private double second(Cell cell) {
        return (double) (columns.at(date).scale().form() == Scale.Form.DAY_NUMBERS
                        ? DateStyle.ofDayNumber(cell.text())
                        : values.date(cell.text()))
                .epochSecond();
    }

    /** Dates that only help may be in doubt. */
    private double secondIfClear(Cell cell) {
        try {
            return cell.isBlank() ? Double.NaN : second(cell);
        } catch (InvalidInputException doubt) {
            return Double.NaN;
        }
    }

    private static double positive(double value, Cell cell, boolean zeroToo) {
        if (!(value > 0 || (zeroToo && value == 0)) || value > 1e15 || (value > 0 && value < 1e-15)) {
            throw new InvalidInputException(Words.quote(cell.text())
                    + " is not above 0, or is far too large or small; correct it or remove the row");
        }
        return value;
    }
}
