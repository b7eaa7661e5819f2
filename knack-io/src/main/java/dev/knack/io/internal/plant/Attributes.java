package dev.knack.io.internal.plant;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.NumberStyle;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.DateColumn;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what holds for a whole order: its dates, weight, quantity, lots, family, parameters, and the orders that come before it. */
final class Attributes {
    private static final String LEARNING = "learning";
    private static final String WEAR = "wear";
    private static final Set<Role> ROLES = EnumSet.of(
            Role.DUE,
            Role.DEADLINE,
            Role.RELEASE,
            Role.WEIGHT,
            Role.RANK,
            Role.QUANTITY,
            Role.FAMILY,
            Role.LEARNING_RATE,
            Role.DETERIORATION,
            Role.AFTER);

    private final Draft draft;
    private final List<Field> fields;
    private final Optional<Quantities> quantities;
    private final Map<Role, DateColumn> dates = new EnumMap<>(Role.class);

    /** By its key, a family's first spelling. */
    private final Map<String, String> families = new HashMap<>();

    private final double lowestRank;
    private final Optional<Field> lots;

    /** Whether the deadlines are all yes or no, so that 1 and 0 are too. */
    private final boolean holdsMarks;

    Attributes(Tables tables, Draft draft) {
        this.draft = draft;
        quantities = tables.quantities;
        lots = tables.ofJobs(Role.LOTS);
        holdsMarks = tables.ofJobs(Role.DEADLINE).stream()
                .flatMap(field -> field.table().table().cells(field.column()))
                .allMatch(cell -> Vocabulary.is("yes", cell.text()) || Vocabulary.is("no", cell.text()));
        fields = Stream.concat(
                        ROLES.stream().flatMap(role -> tables.ofJobs(role).stream()),
                        tables.fields(Role.PARAMETER::equals).stream())
                .toList();
        for (Field field : fields) {
            Role role = field.reading().role();
            if (role.isDate()) {
                dates.put(
                        role,
                        field.table().placing(() -> new DateColumn(field.table(), field.column(), field.values())));
            }
            draft.hasWeights |= role == Role.WEIGHT || role == Role.RANK;
        }
        lowestRank = tables.ofJobs(Role.RANK).stream()
                .flatMapToDouble(field -> field.table().table().rows.stream()
                        .filter(row -> !field.isBlank(row))
                        .mapToDouble(row -> field.read(row, field.values().numbers::read)))
                .max()
                .orElse(0);
        tables.ofJobs(Role.LEARNING_RATE)
                .ifPresent(any -> draft.effects.add(Effect.of("position").with("a", LEARNING)));
        tables.ofJobs(Role.DETERIORATION)
                .ifPresent(any -> draft.effects.add(Effect.of("deterioration").with("b", WEAR)));
    }

    String family(String name) {
        return families.computeIfAbsent(Names.key(name), unseen -> name);
    }

    /** {@code earlier} gives the id of an order that this one names as before it, or nothing if that is finished. */
    Job.Builder of(Order order, Function<String, Optional<String>> earlier) {
        Job.Builder job = Job.builder(order.id);
        for (Field field : fields) {
            Role role = field.reading().role();
            List<Sheet.Row> rows = rowsOf(order, field);
            if (role == Role.AFTER) {
                job.after(rows.stream()
                        .flatMap(row -> field
                                .read(
                                        row,
                                        cell -> field.names(row).stream()
                                                .flatMap(name -> earlier.apply(name).stream())
                                                .toList())
                                .stream())
                        .distinct()
                        .toList());
                continue;
            }
            Sheet.Row row = rows.size() == 1 ? rows.get(0) : agreed(field, rows);
            if (!field.isBlank(row) || role == Role.LEARNING_RATE || role == Role.DETERIORATION) {
                if (role == Role.QUANTITY) {
                    long count = quantities.orElseThrow().units(row);
                    field.read(row, cell -> job.quantity(count));
                } else if (role == Role.DEADLINE) {
                    field.read(row, cell -> setDeadline(job, order.id, field, row));
                } else {
                    field.read(row, cell -> set(job, order.id, field, row));
                }
            }
        }
        return job;
    }

    private static List<Sheet.Row> rowsOf(Order order, Field field) {
        return field.table().reading().kind() == SheetReading.Kind.ORDERS ? order.rows : order.workRows;
    }

    /** An order has no more lots than pieces. */
    int lots(Order order) {
        if (lots.isEmpty()) {
            return 1;
        }
        Field field = lots.get();
        Sheet.Row row = agreed(field, rowsOf(order, field));
        long wanted = field.isBlank(row) ? 1 : field.read(row, cell -> lotsIn(cell, field));
        draft.hasLots |= wanted > 1;
        return (int) Math.min(wanted, quantities.map(own -> pieces(order, own)).orElse(wanted));
    }

    private static long pieces(Order order, Quantities quantities) {
        Sheet.Row row = agreed(quantities.field, rowsOf(order, quantities.field));
        return quantities.field.isBlank(row) ? 1 : quantities.units(row);
    }

    private static long lotsIn(Cell cell, Field field) {
        double count = field.values().numbers.readCount(cell);
        if (count != Math.rint(count)) {
            throw new InvalidInputException(Words.quote(cell.text()) + " is no number of lots; give a whole one");
        }
        Sizes.checkLots((long) count);
        return (long) count;
    }

    /** The due date has been read. Where no column has one, the deadline is the due date too. */
    private Job.Builder setDeadline(Job.Builder job, String id, Field field, Sheet.Row row) {
        Cell cell = row.at(field.column());
        boolean mark = !cell.isValue() || holdsMarks;
        if (mark && Vocabulary.is("no", cell.text())) {
            return job;
        }
        boolean dated = dates.containsKey(Role.DUE);
        if (mark && Vocabulary.is("yes", cell.text())) {
            Moment date = draft.dueDates.get(id);
            if (date != null) {
                draft.deadlineDates.put(id, date);
                return job;
            }
            return job.deadline(
                    job.time(0)
                            .build()
                            .due()
                            .orElseThrow(
                                    () -> new InvalidInputException(
                                            Words.quote(cell.text())
                                                    + " makes the due date a deadline, but the order has none; give it one, or write the date here")));
        }
        Optional<Moment> date = date(field, row);
        if (date.isPresent()) {
            draft.deadlineDates.put(id, date.get());
            draft.dueDates.putAll(dated ? Map.of() : Map.of(id, date.get()));
            return job;
        }
        double time = field.values().time(cell, field.column());
        return (dated ? job : job.due(time)).deadline(time);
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

    private Job.Builder set(Job.Builder job, String id, Field field, Sheet.Row row) {
        Cell cell = row.at(field.column());
        Role role = field.reading().role();
        Optional<Moment> date = date(field, row);
        if (date.isPresent()) {
            (role == Role.DUE ? draft.dueDates : draft.releaseDates).put(id, date.get());
            return job;
        }
        NumberStyle numbers = field.values().numbers;
        return switch (role) {
            case DUE -> job.due(field.values().time(cell, field.column()));
            case RELEASE -> job.release(field.values().time(cell, field.column()));
            case WEIGHT -> job.weight(numbers.read(cell));
            case RANK -> job.weight(lowestRank + 1 - numbers.read(cell));
            case FAMILY -> job.family(family(cell.name()));
            case LEARNING_RATE ->
                job.parameter(LEARNING, Parameter.of(cell.isBlank() ? 0 : exponent(numbers.read(cell), cell)));
            case DETERIORATION -> job.parameter(WEAR, Parameter.of(cell.isBlank() ? 0 : numbers.read(cell)));
            default -> job.parameter(field.reading().label(), Parameter.of(numbers.read(cell)));
        };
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

    private static double exponent(double rate, Cell cell) {
        if (rate <= 0 || rate > 2) {
            throw new InvalidInputException(
                    "the learning rate " + Words.quote(cell.text()) + " is no share; write 80% or 0.8");
        }
        return Math.log(rate) / Math.log(2);
    }
}
