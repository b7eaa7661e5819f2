package dev.knack.io.internal.interpret;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.model.InvalidInputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads who and what each step needs, and which machines take its product. */
final class StepNeeds {
    final PeopleTables people;
    final ToolTable tools;

    /** By person, the machines of the steps that name them. */
    final Map<String, Set<String>> machinesOfPeople = new HashMap<>();

    private final Tables tables;
    private final Machines machines;
    private final Optional<Field> types;
    private final Optional<Field> type;

    StepNeeds(Tables tables, Machines machines, PeopleTables people, ToolTable tools) {
        this.tables = tables;
        this.machines = machines;
        this.people = people;
        this.tools = tools;
        types = tables.machines
                .filter(list -> list.has(Role.TYPES))
                .map(list -> tables.field(list, list.of(Role.TYPES)));
        type = tables.ofJobs(Role.TYPE).or(() -> tables.ofJobs(Role.FAMILY));
    }

    /** Whether people or tools make it a job shop, which must name its machines. */
    boolean mayBeStaffed() {
        return people.isListed()
                || !tables.fields(role -> role == Role.WORKER || role == Role.TOOL)
                        .isEmpty();
    }

    /** A machine with no types takes all. */
    List<String> taking(List<String> able, Field.Rows rows) {
        if (types.isEmpty() || type.isEmpty() || able.isEmpty()) {
            return able;
        }
        Field field = type.get();
        Sheet.Row row = field.row(rows, rows.order());
        String wanted = Names.key(row.at(field.column()).text());
        List<String> taking = able.stream()
                .filter(name -> {
                    List<String> own = types.get().names(machines.row(name));
                    return own.isEmpty()
                            || own.stream()
                                    .anyMatch(one -> Machines.isAny(one)
                                            || Names.key(one).equals(wanted));
                })
                .toList();
        return field.read(row, cell -> {
            if (taking.isEmpty()) {
                throw new InvalidInputException(
                        "none of its machines takes " + Words.quote(cell.text()) + "; add it to one's "
                                + Words.quote(types.get().reading().label()));
            }
            return taking.size() == able.size() ? able : taking;
        });
    }

    /** A tool that stands beside the whole order serves the steps whose machines it fits. */
    void read(Field field, StepRows step, Field.Rows rows) {
        Role role = field.reading().role();
        Sheet.Row row = field.row(rows, rows.order());
        if ((role != Role.WORKER && role != Role.TOOL)
                || field.isBlank(row)
                || Machines.isAny(row.at(field.column()).text())) {
            return;
        }
        List<String> own = step.ways.get(step.ways.size() - 1).machines();
        for (String name : field.names(row)) {
            if (role == Role.WORKER) {
                String person = field.read(row, cell -> people.named(name, tables.origin(field.table(), row)));
                machinesOfPeople
                        .computeIfAbsent(person, none -> new TreeSet<>())
                        .addAll(own);
                step.needs = new Routing.Needs(with(step.needs.people(), person), step.needs.tools());
            } else {
                Tooling tool = field.read(row, cell -> tools.named(name));
                boolean ofOrder = tables.isRouted()
                        ? field.table().reading().kind() == Kind.ORDERS
                        : !tables.work.has(Role.MACHINE) && field.reading().of().isEmpty();
                if (!ofOrder || tool.fits().isEmpty() || !Collections.disjoint(tool.fits(), own)) {
                    step.needs = new Routing.Needs(step.needs.people(), with(step.needs.tools(), tool.name()));
                } else {
                    step.unfit.add(tool.name());
                }
            }
        }
    }

    /** Refuses an order whose tool fits none of its steps. */
    void check(OrderRows order, List<StepRows> steps) {
        for (StepRows step : steps) {
            for (String tool : step.unfit) {
                if (steps.stream().noneMatch(own -> own.needs.tools().contains(tool))) {
                    throw tables.orders.fault(
                            order.rows.get(0),
                            "the tool " + Words.quote(tool) + " fits no machine of job " + Words.quote(order.id)
                                    + "; add one to those that it fits");
                }
            }
        }
    }

    private static List<String> with(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).distinct().toList();
    }
}
