package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Pace;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.plant.Work;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.ColumnFormula;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an operation's work from its cells. */
final class WorkCells {
    private final Machines machines;
    private final Optional<Quantities> quantity;
    private final Optional<Field> machineRate;
    private final List<Field> cavities;
    private final List<Field> divisors;
    private final List<Field> bases;

    /** Operations share their lists of machines, and each is checked once. */
    private final Set<List<String>> checked = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<List<String>> checkedWithoutCrew = Collections.newSetFromMap(new IdentityHashMap<>());
    private final @Nullable ColumnFormula formula;

    /** For each of the formula's names; empty for the step's own time. */
    private final List<Optional<Field>> terms;

    WorkCells(Tables tables, Machines machines, ReadOptions options) {
        this.machines = machines;
        quantity = tables.quantities;
        machineRate =
                tables.machines.filter(list -> list.has(Role.RATE)).map(list -> tables.field(list, list.of(Role.RATE)));
        cavities = tables.fields(Role.CAVITIES::equals);
        divisors = tables.fields(role -> role == Role.CREW || role == Role.EFFICIENCY || role == Role.SPEED);
        bases = tables.fields(Role.BASE::equals);
        formula = options.formula == null
                ? null
                : ColumnFormula.parse(
                        options.formula,
                        Stream.concat(Stream.of(tables.work, tables.orders), tables.machines.stream())
                                .flatMap(table -> table.table().titles.stream())
                                .toList());
        terms = formula == null
                ? List.of()
                : formula.names().stream()
                        .map(name -> tables.named(name)
                                .or(() -> tables
                                        .fields(role -> List.of(
                                                                Role.QUANTITY,
                                                                Role.CREW,
                                                                Role.EFFICIENCY,
                                                                Role.SPEED,
                                                                Role.CAVITIES)
                                                        .contains(role)
                                                && Vocabulary.is(role.key(), name))
                                        .stream()
                                        .findFirst()))
                        .toList();
        if (tables.work.with(Role::isTime).isEmpty()
                && machineRate.isEmpty()
                && (formula == null || terms.contains(Optional.empty()))) {
            tables.work.placing(() -> {
                throw new InvalidInputException(
                        "no column holds times (" + tables.work.reading().describe()
                                + "); name them with --machines, add one, or give the routings with --routings");
            });
        }
        List<Field> byPiece = tables.fields(role -> role == Role.UNIT_TIME || role == Role.RATE);
        if (formula == null && quantity.isEmpty() && !byPiece.isEmpty()) {
            Field time = byPiece.get(0);
            throw new InvalidInputException(
                    "the column " + Words.quote(time.reading().label()) + " is "
                            + time.reading().role().meaning
                            + ", but no column is the quantity; name it with --column quantity=NAME");
        }
    }

    boolean hasQuantity() {
        return quantity.isPresent();
    }

    double quantity(Field.Rows rows) {
        return quantity.map(own -> own.written(own.field.row(rows, rows.order())))
                .orElse(1.0);
    }

    private double quantityFor(Field source, Field.Rows rows) {
        return quantity.map(own -> own.inMeasureOf(source, own.field.row(rows, rows.order())))
                .orElse(1.0);
    }

    /** Whether the work can differ between the machines of one row by more than their pace. */
    boolean differsByMachine() {
        return formula != null || (!cavities.isEmpty() && cavities.get(0).isOfMachines());
    }

    /** {@code time} is the step's column, if there is one; {@code fixed} is what it takes beside that. */
    Work of(@Nullable Field time, double fixed, Field.Rows rows, String machine) {
        Sheet.Row listed = machines.row(machine);
        if (formula != null) {
            return Work.of(fixed + byFormula(formula, time, rows, listed));
        }
        Field source = time != null ? time : machineRate.orElseThrow();
        Sheet.Row row = source.row(rows, listed);
        double base = given(bases, Role.BASE, rows);
        base = Double.isNaN(base) ? 1 : base;
        Role role = source.reading().role();
        if (role == Role.TIME) {
            return Work.of(fixed + source.time(row) / base);
        }
        // The order's quantity is in its own measure, of which the time's can be a multiple.
        double written = quantity(rows);
        double measure = written == 0 ? 1 : quantityFor(source, rows) / written;
        if (time == null) {
            return new Work(fixed, Double.NaN, base / measure, 0);
        }
        if (role == Role.RATE) {
            return new Work(
                    fixed,
                    1,
                    base * source.read(row, cell -> source.values().rate(cell, source.column())) / measure,
                    0);
        }
        double pieces = base * source.reading().scale().pieces();
        return cavities.isEmpty()
                ? new Work(fixed, source.time(row), pieces / measure, 0)
                : new Work(
                        fixed,
                        source.time(row),
                        pieces,
                        cavities.get(0).factor(cavities.get(0).row(rows, listed)) / measure);
    }

    /** The order's or the routing's own numbers, which take the place of the machine's. */
    Pace pace(Field.Rows rows) {
        return formula != null || divisors.isEmpty()
                ? Pace.NONE
                : new Pace(
                        given(divisors, Role.EFFICIENCY, rows),
                        given(divisors, Role.SPEED, rows),
                        given(divisors, Role.CREW, rows));
    }

    private static double given(List<Field> fields, Role role, Field.Rows rows) {
        for (Field field : fields) {
            if (field.reading().role() == role
                    && !field.isOfMachines()
                    && !field.isBlank(field.row(rows, rows.order()))) {
                return field.factor(field.row(rows, rows.order()));
            }
        }
        return Double.NaN;
    }

    /** Refuses a machine for which the crew or the rate is missing. */
    void check(Way way, Field.Rows rows) {
        if ((machines.isListed() || !divisors.isEmpty())
                && (Double.isNaN(way.pace().crew()) ? checkedWithoutCrew : checked).add(way.machines())) {
            way.machines().forEach(name -> check(way, rows, name));
        }
    }

    private void check(Way way, Field.Rows rows, String name) {
        Machine machine = machines.get(name);
        if (way.work().isAtMachineRate() && Double.isNaN(machine.rate())) {
            machineRate.orElseThrow().factor(machines.row(name));
        }
        for (Field field :
                formula == null && Double.isNaN(way.pace().over(machine.pace()).crew()) ? divisors : List.<Field>of()) {
            if (field.reading().role() == Role.CREW) {
                field.factor(field.row(rows, machines.row(name)));
            }
        }
    }

    private double byFormula(ColumnFormula own, @Nullable Field time, Field.Rows rows, Sheet.Row listed) {
        double[] numbers = terms.stream()
                .map(term -> term.orElseGet(() -> Objects.requireNonNull(time)))
                .mapToDouble(field -> number(field, field.row(rows, listed)))
                .toArray();
        double value = own.term().value(numbers);
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(rows.order().place() + ": the formula gives " + Words.number(value)
                    + "; correct the row, or the formula");
        }
        return value;
    }

    /** Times and rates are in the problem's unit, so that the result is too. */
    private static double number(Field field, Sheet.Row row) {
        return field.read(row, cell -> {
            if (cell.isBlank()) {
                throw new InvalidInputException("the cell is empty, and the formula needs it; fill it in");
            }
            if (field.title().rateUnit().isPresent()) {
                return field.values().rate(cell, field.column());
            }
            if (field.reading().role() == Role.QUANTITY) {
                return field.values().pieces(cell, field.column());
            }
            return field.values().hasUnit(field.column())
                            || Durations.seconds(cell, field.values().numbers).isPresent()
                    ? field.values().time(row, field.column())
                    : field.values().share(cell, field.column());
        });
    }
}
