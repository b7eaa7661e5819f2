package dev.knack.io.internal.propose;

import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Names;
import dev.knack.model.InvalidInputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What options and saved settings say of the tables' columns, which goes before any proposal. */
record Told(ReadOptions options, List<Part> parts) {
    private static final Set<Role> OF_MACHINES =
            EnumSet.of(Role.CENTRE, Role.COUNT, Role.SHIFTS, Role.DOWN, Role.LAST, Role.LAST_TIME, Role.SPEED);

    /** A file's name changes from week to week, so only tables of which there can be several go by it. */
    Optional<SheetReading> saved(SheetReading sheet) {
        return options.saved.stream()
                .filter(earlier -> earlier.kind() == sheet.kind()
                        && (earlier.name().equals(sheet.name()) || !sheet.kind().mayRepeat()))
                .findFirst();
    }

    void apply() {
        for (String name : options.machines) {
            tell(name, Role.TIME);
        }
        options.columns.forEach(this::tell);
        for (String name : options.parameters) {
            parts.stream()
                    .limit(2)
                    .filter(part -> part.sheet.kind() == Kind.ORDERS || part.sheet.kind() == Kind.ROUTINGS)
                    .forEach(part -> part.columns.table.find(name).stream()
                            .filter(k -> !part.columns.isGiven(k))
                            .forEach(k -> part.columns.tell(k, Role.PARAMETER)));
        }
        parts.stream()
                .forEach(part -> saved(part.sheet)
                        .ifPresent(earlier -> part.placing(() -> {
                            part.columns.follow(earlier);
                            return part;
                        })));
    }

    /** A name is looked for in the orders, the routings and the machines, in turn. "Sheet!Name" says where. */
    private void tell(String name, Role role) {
        int mark = name.indexOf('!');
        List<Part> named = parts.stream()
                .filter(part -> mark > 0 && Names.key(part.sheet.name()).equals(Names.key(name.substring(0, mark))))
                .toList();
        String column = named.isEmpty() ? name : name.substring(mark + 1);
        List<Part> places = !named.isEmpty()
                ? named
                : parts.stream()
                        .filter(part -> (part.sheet.kind() != Kind.CHANGEOVERS
                                        || role == Role.IGNORE
                                        || role == Role.FROM
                                        || role == Role.TO)
                                && (EnumSet.of(Kind.MACHINES, Kind.SHIFTS, Kind.PEOPLE, Kind.TOOLS)
                                                .contains(part.sheet.kind())
                                        || !OF_MACHINES.contains(role)))
                        .toList();
        if (places.isEmpty()) {
            throw new InvalidInputException("only a list of machines has " + role.meaning
                    + "; add one with --machine-list, or leave the option out");
        }
        Part part = places.stream()
                .filter(own -> own.columns.table.find(column).isPresent())
                .findFirst()
                .orElse(places.get(0));
        part.columns.tell(part.placing(() -> part.columns.table.column(column)), role);
    }

    /** An option finds the first table that has its column, so an answer about a later one must name that table. */
    void nameTables() {
        for (int later = 1; later < parts.size(); later++) {
            Part part = parts.get(later);
            for (int k = 0; k < part.columns.table.titles.size(); k++) {
                String label = part.columns.table.label(k);
                if (!part.columns.at(k).remedies().isEmpty()
                        && parts.subList(0, later).stream()
                                .anyMatch(earlier ->
                                        earlier.columns.table.find(label).isPresent())) {
                    part.columns.change(k, old -> old.calledInAnswers(part.sheet.name() + "!" + label));
                }
            }
        }
    }
}
