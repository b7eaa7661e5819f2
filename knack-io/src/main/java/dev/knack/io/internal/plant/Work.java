package dev.knack.io.internal.plant;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Durations;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.ColumnFormula;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out an operation's times on a machine, from its cells. */
final class Work {
    private final Machines machines;
    private final Optional<Quantities> quantity;
    private final Optional<Field> machineRate;
    private final List<Field> cavities;
    private final List<Field> divisors;
    private final @Nullable ColumnFormula formula;

    /** For each of the formula's names; empty for the step's own time. */
    private final List<Optional<Field>> terms;

    Work(Tables tables, Machines machines, ReadOptions options) {
        this.machines = machines;
        quantity = tables.quantities;
        machineRate =
                tables.machines.filter(list -> list.has(Role.RATE)).map(list -> tables.field(list, list.of(Role.RATE)));
        cavities = tables.fields(Role.CAVITIES::equals);
        divisors = tables.fields(
                role -> role == Role.CREW || role == Role.EFFICIENCY || role == Role.SPEED || role == Role.BASE);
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

    /** {@code time} is the step's column, if there is one. */
    double time(@Nullable Field time, Field.Rows rows, int machine) {
        Sheet.Row listed = machines.row(machine);
        if (formula != null) {
            return byFormula(formula, time, rows, listed);
        }
        Field source = time != null ? time : machineRate.orElseThrow();
        Sheet.Row row = source.row(rows, listed);
        double value = switch (source.reading().role()) {
            case RATE ->
                quantityFor(source, rows)
                        / source.read(row, cell -> source.values().rate(cell, source.column()));
            case UNIT_TIME ->
                source.time(row)
                        * cycles(quantityFor(source, rows), rows, listed)
                        / source.reading().scale().pieces();
            default -> source.time(row);
        };
        for (Field divisor : divisors) {
            // The order's or the routing's own number takes the place of the machine's.
            if (divisors.stream()
                    .filter(other -> other.reading().role() == divisor.reading().role()
                            && !other.isBlank(other.row(rows, listed)))
                    .findFirst()
                    .map(first -> first.column() == divisor.column()
                            && first.table().place().equals(divisor.table().place()))
                    .orElse(divisor.reading().role() == Role.CREW)) {
                value /= divisor.factor(divisor.row(rows, listed));
            }
        }
        // Division by a rate leaves 240 as 240.00000000000003, which would be late for a due date of 240.
        return Math.abs(value - Math.rint(value)) < 1e-14 * value ? Math.rint(value) : value;
    }

    /** Each lot needs whole cycles, and gets its share of the step's time. So the time grows until the smallest lot's share is enough for the largest. */
    double growthInLots(Field.Rows rows, int machine, int lots) {
        double pieces = quantity(rows);
        if (cavities.isEmpty() || formula != null || pieces < lots) {
            return 1;
        }
        Sheet.Row listed = machines.row(machine);
        return cycles(Math.ceil(pieces / lots), rows, listed)
                * pieces
                / Math.floor(pieces / lots)
                / cycles(pieces, rows, listed);
    }

    /** A last cycle takes its time however few pieces it makes. */
    private double cycles(double pieces, Field.Rows rows, Sheet.Row listed) {
        return cavities.isEmpty()
                ? pieces
                : Math.ceil(pieces / cavities.get(0).factor(cavities.get(0).row(rows, listed)));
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
