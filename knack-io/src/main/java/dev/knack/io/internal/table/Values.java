package dev.knack.io.internal.table;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.read.Habits;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.Scale;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.NumberStyle;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as numbers, times in one unit, and dates, once it has seen the columns that hold them. */
public final class Values {
    private static final Set<Role> TIMED = EnumSet.of(
            Role.DUE,
            Role.DEADLINE,
            Role.RELEASE,
            Role.FIXED_TIME,
            Role.SETUP,
            Role.WAIT,
            Role.DONE,
            Role.LEFT,
            Role.TERM,
            Role.LAST_TIME,
            Role.MOUNT,
            Role.SERVICE_TIME,
            Role.DUE_BACK,
            Role.DATE,
            Role.REPETITION,
            Role.FROM,
            Role.TO,
            Role.DOWN);
    /** A day of a wait by the wall clock has 24 hours, so its units say nothing of the table's. */
    private static final Set<Role> COUNTED = EnumSet.of(
            Role.WEIGHT,
            Role.RANK,
            Role.QUANTITY,
            Role.LOTS,
            Role.LOT_SIZE,
            Role.SKILL,
            Role.DAY,
            Role.ATTENDED,
            Role.LIFE,
            Role.USED,
            Role.WALL_WAIT,
            Role.CREW,
            Role.EFFICIENCY,
            Role.SPEED,
            Role.CAVITIES,
            Role.LEARNING_RATE,
            Role.DETERIORATION,
            Role.PARAMETER,
            Role.UNIT);

    private static final int MOST_REMEMBERED = 20_000;

    public final NumberStyle numbers;
    public final Optional<Unit> unit;
    private final DateStyle dates;
    private final Table table;
    private final Columns columns;
    /** Whether a bare number's unit is known, where other cells have one. */
    private final boolean bareIsSettled;

    private final Set<Unit> named = new LinkedHashSet<>();
    /** Long tables repeat their values, and each is read once. */
    private final List<Map<Cell, Double>> times;

    /** By column: the one that has each row's unit for it, or -1; and the pieces that a 1 in it stands for. */
    private final int[] unitColumns;

    private final double[] multiples;

    private final Map<String, Moment> moments = new HashMap<>();
    private final boolean told;
    private boolean clocks;

    /** The first unit that a column of times names is the table's, unless one is wanted. */
    public Values(Columns columns, ReadOptions options, @Nullable Unit wanted) {
        this.columns = columns;
        table = columns.table();
        List<Integer> timed = Stream.concat(columns.with(Role::isTime).stream(), columns.with(TIMED::contains).stream())
                .toList();
        List<Integer> counted = columns.with(COUNTED::contains);
        times = Stream.<Map<Cell, Double>>generate(IdentityHashMap::new)
                .limit(table.titles.size())
                .toList();
        told = wanted != null;
        Habits habits = columns.reading().habits();
        numbers = new NumberStyle(options.decimal != null ? options.decimal : habits.decimal(), table.commaSeparated);
        dates = new DateStyle(options.dateOrder != null ? options.dateOrder : habits.dateOrder());
        counted.forEach(column -> table.cells(column)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .forEach(cell -> numbers.observe(cell.text())));
        timed.forEach(column -> columns.at(column).scale().unit().ifPresent(named::add));
        multiples = table.titles.stream().mapToDouble(Title::multiple).toArray();
        unitColumns = new int[table.titles.size()];
        Arrays.fill(unitColumns, -1);
        columns.with(Role.TIME_UNIT::equals).forEach(units -> observeUnits(units, timed));
        boolean namesFamilies = columns.reading().kind() == SheetReading.Kind.CHANGEOVERS;
        Set<Cell> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int column : timed) {
            for (Sheet.Row row : namesFamilies && !columns.role(column).isTime() ? List.<Sheet.Row>of() : table.rows) {
                if (seen.size() > MOST_REMEMBERED) {
                    seen.clear();
                }
                if (seen.add(row.at(column))) {
                    observe(row.at(column));
                }
            }
        }
        bareIsSettled = wanted != null || named.size() == 1 || (named.isEmpty() && !clocks);
        unit = Optional.ofNullable(wanted)
                .or(() -> named.stream().findFirst())
                .or(() -> Optional.of(Unit.MINUTES).filter(minutes -> clocks));
        if (named.contains(Unit.DAYS)
                ? !unit.equals(Optional.of(Unit.DAYS)) || named.size() > 1 || clocks
                : wanted == Unit.DAYS && (clocks || !named.isEmpty())) {
            throw new InvalidInputException("days stand beside shorter units"
                    + timed.stream()
                            .filter(k -> columns.at(k).scale().unit().equals(Optional.of(Unit.DAYS)))
                            .findFirst()
                            .map(k -> " in " + Words.quote(table.label(k)))
                            .orElse("")
                    + ", and a day could be 24 hours or one day's work; give hours or dates in their place");
        }
    }

    /** A unit in a header counts ahead of one in a column. */
    private void observeUnits(int units, List<Integer> timed) {
        String of = columns.at(units).of();
        List<Integer> served = timed.stream()
                .filter(k -> columns.at(k).scale().unit().isEmpty()
                        && (of.isEmpty()
                                ? columns.role(k).isDuration() && unitColumns[k] < 0
                                : of.equals(table.label(k))))
                .toList();
        served.forEach(k -> unitColumns[k] = units);
        for (Sheet.Row row : served.isEmpty() ? List.<Sheet.Row>of() : table.rows) {
            if (!row.at(units).isBlank()) {
                named.add(table.read(row, units, cell -> Unit.named(cell.name())));
            }
        }
    }

    /** Lets another table's dates show whether the day comes first. */
    public void observeDates(Columns other) {
        other.with(Role::isDate).stream()
                .flatMap(other.table()::cells)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .distinct()
                .limit(MOST_REMEMBERED)
                .forEach(cell -> dates.observe(cell.text()));
    }

    private void observe(Cell cell) {
        if (Durations.isClock(cell)) {
            clocks = true;
        } else if (cell.kind() == Cell.Kind.TEXT && cell.isDate()) {
            dates.observe(cell.text());
        } else if (cell.kind() == Cell.Kind.TEXT) {
            numbers.observe(cell.text());
            for (Durations.Part part : Durations.parts(cell.text())) {
                numbers.observe(part.number());
                named.add(part.unit());
            }
        }
    }

    /** How the table writes dates and numbers, as far as its cells show. */
    public Habits habits() {
        return columns.reading().habits().withStyles(dates.order(), numbers.mark());
    }

    public Optional<Note> note() {
        return Optional.of(Note.of(
                        "clock-times",
                        "A time such as 1:30 is read as hours and minutes"
                                + (columns.reading().columns().stream()
                                                .anyMatch(column ->
                                                        column.scale().form() == Scale.Form.MINUTES_AND_SECONDS)
                                        ? ", but as minutes and seconds where the header or the sizes say so."
                                        : ".")))
                .filter(note -> clocks);
    }

    /** Warnings for those of these columns whose numbers got their unit from elsewhere, or not the one that the title names. */
    public List<Note> unitDoubts() {
        List<String> bare = columns.with(role -> role.isTime() || role.isDelay()).stream()
                .filter(column -> !hasUnit(column))
                .filter(column -> table.cells(column)
                        .limit(100)
                        .anyMatch(cell -> Durations.seconds(cell, numbers).isEmpty()))
                .map(column -> Words.quote(table.label(column)))
                .toList();
        boolean contradicted = table.captionUnit.isPresent() && !table.captionUnit.equals(unit);
        if (bare.isEmpty() || unit.isEmpty() || !(contradicted || (!told && !named.isEmpty()))) {
            return List.of();
        }
        return List.of(Note.warning(
                        "time-unit",
                        "no unit is given for " + Words.some(bare, 4) + ", so it is taken to be "
                                + unit.get().key()
                                + (contradicted
                                        ? ", though the title names "
                                                + table.captionUnit.get().key()
                                        : " like the other times")
                                + "; put it in the header")
                .or("time-unit", unit.get().key(), "confirms it"));
    }

    /** Whether the header or a column of units says what the column's numbers count. */
    public boolean hasUnit(int column) {
        return columns.at(column).scale().unit().isPresent() || unitColumns[column] >= 0;
    }

    /** The same as for the cell alone, unless the row gives a unit for it. */
    public double time(Sheet.Row row, int column) {
        Cell cell = row.at(column);
        if (unitColumns[column] < 0
                || row.at(unitColumns[column]).isBlank()
                || Durations.seconds(cell, numbers).isPresent()) {
            return time(cell, column);
        }
        return numbers.read(cell) * Unit.named(row.at(unitColumns[column]).text()).seconds / unit.orElseThrow().seconds;
    }

    public double time(Cell cell, int column) {
        Map<Cell, Double> known = times.get(column);
        Double time = known.get(cell);
        if (time == null) {
            time = readTime(cell, column);
            if (known.size() < MOST_REMEMBERED) {
                known.put(cell, time);
            }
        }
        return time;
    }

    /** NaN unless this very cell was read before. */
    public double knownTime(Cell cell, int column) {
        Double time = times.get(column).get(cell);
        return time == null || unitColumns[column] >= 0 ? Double.NaN : time;
    }

    /** Under "Qty (1000 pcs)", 2.5 is 2,500. */
    public double pieces(Cell cell, int column) {
        return multiples[column] == 1
                ? numbers.readCount(cell)
                : Math.rint(numbers.read(cell) * multiples[column] * 1e6) / 1e6;
    }

    /** Such as 1.5 under "Quantity (t)". */
    public double measured(Cell cell) {
        return positive(numbers.read(cell), cell);
    }

    /** The pieces in one of the table's units of time. */
    public double rate(Cell cell, int column) {
        double pieces = positive(numbers.read(cell), cell) * multiples[column];
        return columns.at(column)
                .scale()
                .unit()
                .map(own -> pieces * unit.orElse(own).seconds / own.seconds)
                .orElse(pieces);
    }

    /** A number, of which a percentage is the share. */
    public double share(Cell cell, int column) {
        return numbers.read(cell)
                / (columns.at(column).scale().form() == Scale.Form.PERCENT
                                && !cell.text().endsWith("%")
                        ? 100
                        : 1);
    }

    public static double positive(double value, Cell cell) {
        if (!(value > 0)) {
            throw new InvalidInputException(Words.quote(cell.text()) + " is not above 0; correct it");
        }
        return value;
    }

    private double readTime(Cell cell, int column) {
        OptionalDouble seconds = Durations.seconds(cell, numbers);
        if (unit.isEmpty()
                && (seconds.isPresent() || columns.at(column).scale().unit().isPresent())) {
            throw Refusal.asking(Note.question(
                            "time-unit",
                            Words.quote(cell.text()) + " has a unit, and the jobs' times have none in their header")
                    .or(Unit.remedies()));
        }
        if (seconds.isPresent()) {
            boolean sixtieths = cell.kind() == Cell.Kind.TEXT
                    && cell.text().matches("\\d+:\\d\\d")
                    && columns.at(column).scale().form() == Scale.Form.MINUTES_AND_SECONDS;
            return seconds.getAsDouble() / (sixtieths ? 60 : 1) / unit.orElseThrow().seconds;
        }
        if (cell.isDate() || cell.text().endsWith("%")) {
            throw new InvalidInputException(
                    Words.quote(cell.text()) + " is no length of time; write one such as 12.5, 1:30 or 90 min");
        }
        double number = numbers.read(cell);
        if (columns.at(column).scale().form() == Scale.Form.HOURS_POINT_MINUTES) {
            double minutes = Math.rint(number % 1 * 100);
            if (minutes > 59) {
                throw new InvalidInputException(
                        Words.quote(cell.text()) + " has over 59 minutes; correct it, or the header");
            }
            number = Math.floor(number) + minutes / 60;
        }
        Optional<Unit> own = columns.at(column).scale().unit();
        if (own.isEmpty() && !bareIsSettled && number != 0) {
            throw Refusal.asking(Note.question(
                            "time-unit",
                            "what is the unit of " + Words.quote(cell.text())
                                    + "? Its header has none, and other cells have units that do not settle it")
                    .or(Unit.remedies()));
        }
        return own.isEmpty() || own.equals(unit) ? number : number * own.get().seconds / unit.orElseThrow().seconds;
    }

    public Moment date(String text) {
        return moments.computeIfAbsent(text, dates::read);
    }

    public boolean isDate(Cell cell) {
        return moments.containsKey(cell.text()) || cell.isDate();
    }
}
