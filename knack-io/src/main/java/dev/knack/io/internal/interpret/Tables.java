package dev.knack.io.internal.interpret;

import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The orders, their routings and the list of machines, with all times in one unit. */
final class Tables {
    final Columns orders;

    /** The routings, or the orders again. */
    final Columns work;

    final Optional<Columns> machines;
    final Optional<Unit> unit;
    final Optional<Quantities> quantities;

    /** The work first, then the orders and the machines. */
    private final List<Columns> all;

    private final Map<Kind, Origin.Columns> origins = new EnumMap<>(Kind.class);
    private final List<Values> values = new ArrayList<>();

    Tables(Proposal proposal, ReadOptions options) {
        orders = proposal.table(Kind.ORDERS).orElseThrow();
        work = proposal.table(Kind.ROUTINGS).orElse(orders);
        machines = proposal.table(Kind.MACHINES);
        all = Stream.concat(isRouted() ? Stream.of(work, orders) : Stream.of(orders), machines.stream())
                .toList();
        Unit known = options.unit;
        for (Columns table : all) {
            Unit wanted = known;
            Values own = table.placing(() -> new Values(table, options, wanted));
            if (known == null
                    && own.unit.isPresent()
                    && !values.isEmpty()
                    && !work.with(Role::isTime).isEmpty()) {
                table.placing(() -> {
                    throw Refusal.asking(Note.question(
                                    "time-unit", "this table's times have a unit, and those of the work have none")
                            .or(Unit.remedies()));
                });
            }
            values.add(own);
            known = own.unit.orElse(null);
        }
        unit = Optional.ofNullable(known);
        quantities = ofJobs(Role.QUANTITY).map(Quantities::new);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isRouted() {
        return work != orders;
    }

    Field field(Columns table, int column) {
        return new Field(
                table,
                values.get(all.stream()
                        .map(own -> own.reading().kind())
                        .toList()
                        .indexOf(table.reading().kind())),
                column);
    }

    Origin origin(Columns table, Sheet.Row row) {
        return new Origin(origins.computeIfAbsent(table.reading().kind(), unseen -> table.origin()), row.number());
    }

    List<Field> fields(Predicate<Role> test) {
        return all.stream()
                .flatMap(table -> table.with(test).stream().map(column -> field(table, column)))
                .toList();
    }

    /** In the routings or the orders. */
    Optional<Field> ofJobs(Role role) {
        return fields(role::equals).stream()
                .filter(field -> field.table().reading().kind() != Kind.MACHINES)
                .max(Comparator.comparing(field -> field.table().reading().kind() == Kind.ORDERS));
    }

    Optional<Field> named(String name) {
        return all.stream()
                .flatMap(table -> table.table().find(name).stream().mapToObj(column -> field(table, column)))
                .findFirst();
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        values.forEach(own -> {
            own.note().ifPresent(notes::add);
            notes.addAll(own.unitDoubts());
        });
        quantities.flatMap(Quantities::doubt).ifPresent(notes::add);
        return notes.stream().distinct().toList();
    }
}
