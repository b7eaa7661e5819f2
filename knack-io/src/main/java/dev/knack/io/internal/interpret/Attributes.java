package dev.knack.io.internal.interpret;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.When;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.DateColumn;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads what holds for a whole order: its dates, weight, quantity, lots, family, parameters, and the orders that come before it. */
final class Attributes {
    private final Families families;
    private final CurveTable curves;
    private final Map<Role, Field> fields = new EnumMap<>(Role.class);
    private final List<Field> parameters;
    private final Optional<Quantities> quantities;
    private final Map<Role, DateColumn> dates = new EnumMap<>(Role.class);
    private final double lowestRank;

    /** Whether the deadlines are all yes or no, so that 1 and 0 are too. */
    private final boolean holdsMarks;

    /** The rows of one order: its own, and those of its work. */
    record Rows(List<Sheet.Row> own, List<Sheet.Row> work) {
        List<Sheet.Row> of(Field field) {
            return field.table().reading().kind() == Kind.ORDERS ? own : work;
        }
    }

    Attributes(Tables tables, Families families, CurveTable curves) {
        this.curves = curves;
        this.families = families;
        quantities = tables.quantities;
        parameters = tables.fields(Role.PARAMETER::equals);
        Stream.of(
                        Role.DUE,
                        Role.DEADLINE,
                        Role.RELEASE,
                        Role.WEIGHT,
                        Role.RANK,
                        Role.QUANTITY,
                        Role.LOTS,
                        Role.LOT_SIZE,
                        Role.CURVE,
                        Role.FAMILY,
                        Role.LEARNING_RATE,
                        Role.DETERIORATION,
                        Role.AFTER)
                .forEach(role -> tables.ofJobs(role).ifPresent(field -> fields.put(role, field)));
        fields.forEach((role, field) -> {
            if (role.isDate()) {
                dates.put(
                        role,
                        field.table().placing(() -> new DateColumn(field.table(), field.column(), field.values())));
            }
        });
        holdsMarks = tables.ofJobs(Role.DEADLINE).stream()
                .flatMap(field -> field.table().table().cells(field.column()))
                .allMatch(cell -> Vocabulary.is("yes", cell.text()) || Vocabulary.is("no", cell.text()));
        lowestRank = tables.ofJobs(Role.RANK).stream()
                .flatMapToDouble(field -> field.table().table().rows.stream()
                        .filter(row -> !field.isBlank(row))
                        .mapToDouble(row -> field.read(row, field.values().numbers::read)))
                .max()
                .orElse(0);
    }

    /** Empty where there is no such column, or nothing in the order's cells. */
    private <T> Optional<T> read(Role role, Rows rows, BiFunction<Field, Sheet.Row, T> reader) {
        Field field = fields.get(role);
        return field == null ? Optional.empty() : read(field, rows, reader);
    }

    private static <T> Optional<T> read(Field field, Rows rows, BiFunction<Field, Sheet.Row, T> reader) {
        Sheet.Row row = rows.of(field).size() == 1 ? rows.of(field).get(0) : agreed(field, rows.of(field));
        return field.isBlank(row) ? Optional.empty() : Optional.of(field.read(row, cell -> reader.apply(field, row)));
    }

    private static double number(Field field, Sheet.Row row) {
        return field.values().numbers.read(row.at(field.column()));
    }

    String family(Rows rows) {
        return read(
                        Role.FAMILY,
                        rows,
                        (field, row) -> families.spelling(row.at(field.column()).name()))
                .orElse("");
    }

    /** An order has no more lots than pieces. */
    Order.Size size(Rows rows) {
        long lots = read(Role.LOTS, rows, (field, row) -> lotsIn(row.at(field.column()), field))
                .orElse(1L);
        if (quantities.isEmpty() && fields.containsKey(Role.LOT_SIZE)) {
            throw new InvalidInputException(
                    "there is a lot size, but no column is the quantity; name it with --column quantity=NAME");
        }
        if (quantities.isEmpty()) {
            return lots == 1 ? Order.Size.ONE : new Order.Size(1, 1, (int) lots);
        }
        Quantities own = quantities.get();
        Sheet.Row row = agreed(own.field, rows.of(own.field));
        if (own.field.isBlank(row)) {
            return Order.Size.ONE;
        }
        long units = own.units(row);
        own.field.read(row, cell -> Job.builder("any").quantity(units));
        double written = own.written(row);
        long bySize = read(Role.LOT_SIZE, rows, (field, sized) -> {
                    long count = (long) Math.ceil(written / field.factor(sized) - 1e-9);
                    Sizes.checkLots(count);
                    return count;
                })
                .orElse(1L);
        return new Order.Size(written, units, (int) Math.min(Math.max(lots, bySize), units));
    }

    /** Where no column has due dates, a deadline is the due date too. */
    Order.Terms terms(Rows rows) {
        Optional<When> due = read(Role.DUE, rows, this::when);
        Optional<When> deadline = read(Role.DEADLINE, rows, (field, row) -> deadline(field, row, due))
                .flatMap(own -> own);
        Optional<When> release = read(Role.RELEASE, rows, this::when);
        double weight = read(Role.RANK, rows, (field, row) -> lowestRank + 1 - number(field, row))
                .or(() -> read(Role.WEIGHT, rows, (field, row) -> {
                    Job.builder("any").weight(number(field, row));
                    return number(field, row);
                }))
                .orElse(Double.NaN);
        return due.isEmpty() && deadline.isEmpty() && release.isEmpty() && Double.isNaN(weight)
                ? Order.Terms.NONE
                : new Order.Terms(
                        (fields.containsKey(Role.DUE) ? due : deadline).orElse(null),
                        deadline.orElse(null),
                        release.orElse(null),
                        weight);
    }

    Order.Traits traits(Rows rows) {
        if (curves.curves.isEmpty()
                && parameters.isEmpty()
                && !fields.containsKey(Role.LEARNING_RATE)
                && !fields.containsKey(Role.DETERIORATION)) {
            return Order.Traits.NONE;
        }
        Map<String, Double> named = new LinkedHashMap<>();
        parameters.forEach(field -> read(field, rows, Attributes::number)
                .ifPresent(value -> named.put(field.reading().label(), value)));
        return new Order.Traits(
                read(Role.LEARNING_RATE, rows, Attributes::learningRate)
                        .orElse(fields.containsKey(Role.LEARNING_RATE) ? 1 : Double.NaN),
                read(Role.DETERIORATION, rows, Attributes::number)
                        .orElse(fields.containsKey(Role.DETERIORATION) ? 0 : Double.NaN),
                named,
                read(
                                Role.CURVE,
                                rows,
                                (field, row) ->
                                        curves.named(row.at(field.column()).name(), true))
                        .or(() -> fields.containsKey(Role.CURVE)
                                ? Optional.empty()
                                : read(
                                        Role.FAMILY,
                                        rows,
                                        (field, row) -> curves.named(
                                                row.at(field.column()).name(), false)))
                        .orElseGet(() -> curves.named("", false)));
    }

    /** {@code idOf} gives the id of the order that a cell names. */
    Stream<String> after(Rows rows, UnaryOperator<String> idOf) {
        return Stream.ofNullable(fields.get(Role.AFTER))
                .flatMap(field -> rows.of(field).stream()
                        .flatMap(row ->
                                field
                                        .read(
                                                row,
                                                cell -> field.names(row).stream()
                                                        .map(idOf)
                                                        .toList())
                                        .stream()));
    }

    private static long lotsIn(Cell cell, Field field) {
        double count = field.values().numbers.readCount(cell);
        if (count != Math.rint(count)) {
            throw new InvalidInputException(Words.quote(cell.text()) + " is no number of lots; give a whole one");
        }
        Sizes.checkLots((long) count);
        return (long) count;
    }

    private Optional<When> deadline(Field field, Sheet.Row row, Optional<When> due) {
        Cell cell = row.at(field.column());
        boolean mark = !cell.isValue() || holdsMarks;
        if (mark && Vocabulary.is("no", cell.text())) {
            return Optional.empty();
        }
        if (mark && Vocabulary.is("yes", cell.text()) && due.isEmpty()) {
            throw new InvalidInputException(Words.quote(cell.text())
                    + " makes the due date a deadline, but the order has none; give it one, or write the date here");
        }
        return mark && Vocabulary.is("yes", cell.text()) ? due : Optional.of(when(field, row));
    }

    private When when(Field field, Sheet.Row row) {
        return date(field, row)
                .map(When::on)
                .orElseGet(() -> When.after(field.values().time(row.at(field.column()), field.column())));
    }

    /** The row that has a value in this column, where all that have one agree. */
    private static Sheet.Row agreed(Field field, List<Sheet.Row> rows) {
        List<Sheet.Row> filled =
                rows.stream().filter(row -> !field.isBlank(row)).toList();
        for (Sheet.Row row : filled) {
            field.read(row, cell -> {
                String first = filled.get(0).at(field.column()).text();
                if (!cell.text().equals(first) && !Names.key(cell.text()).equals(Names.key(first))) {
                    throw new InvalidInputException(Words.quote(cell.text()) + " differs from the same job's "
                            + filled.get(0).place() + "; give a job one value");
                }
                return cell;
            });
        }
        return filled.isEmpty() ? rows.get(0) : filled.get(0);
    }

    /** With the time of day from the column that goes with it, which is the due date's unless it says otherwise. */
    private Optional<Moment> date(Field field, Sheet.Row row) {
        Role role = field.reading().role();
        Columns table = field.table();
        return Optional.ofNullable(dates.get(role))
                .flatMap(own -> own.date(row.at(field.column())))
                .map(day -> table.with(Role.DUE_TIME::equals).stream()
                        .filter(k -> table.at(k).of().isEmpty()
                                ? role == Role.DUE
                                : table.at(k).of().equals(field.reading().label()))
                        .filter(k -> !row.at(k).isBlank())
                        .findFirst()
                        .map(k -> field.values().date(day.date() + " " + table.timeOfDay(row, k)))
                        .orElse(day));
    }

    private static double learningRate(Field field, Sheet.Row row) {
        double rate = number(field, row);
        if (rate <= 0 || rate > 2) {
            throw new InvalidInputException("the learning rate "
                    + Words.quote(row.at(field.column()).text()) + " is no share; write 80% or 0.8");
        }
        return rate;
    }
}
