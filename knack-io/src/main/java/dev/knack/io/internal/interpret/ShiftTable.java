package dev.knack.io.internal.interpret;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Worker;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.read.SheetReading.Kind;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Proposal;
import dev.knack.io.internal.table.Values;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with a row for each shift: its days and hours, and perhaps its name, its breaks, and its machine or person. */
final class ShiftTable {
    private static final Pattern WITH_DAYS = Pattern.compile("(\\p{L}[\\p{L} ,-]*?) (\\d.*)");
    private static final Pattern COUNT = Pattern.compile("(?<!\\d)\\d{1,3}(?!\\d)");

    private final Columns table;
    private final List<Hours.Shift> shifts = new ArrayList<>();

    /** By the key of a shift's name, its rows in the syntax of {@link Shifts}. */
    private final Map<String, Set<String>> byName = new HashMap<>();

    /** The rows that say when so many setters are there, and not when the plant works. */
    private final List<Sheet.Row> ofSetters = new ArrayList<>();

    private ShiftTable(Columns table) {
        this.table = table;
        if (!table.has(Role.FROM_TIME) || !table.has(Role.TO_TIME)) {
            throw table.fault(table.table().rows.get(0), "a shift needs its hours; head their columns From and To");
        }
        table.table().rows.stream().filter(row -> !isDayOff(row)).forEach(this::add);
    }

    static Optional<ShiftTable> of(Proposal proposal) {
        return proposal.table(Kind.SHIFTS).map(ShiftTable::new);
    }

    /** Those that a cell gives, or the shifts that it names, such as "Early, Late". */
    static Shifts hours(Cell cell, Optional<ShiftTable> table) {
        return table.flatMap(own -> own.named(cell)).orElseGet(() -> {
            if (cell.text().chars().noneMatch(Character::isDigit)) {
                throw new InvalidInputException("no table of shifts has " + Words.quote(cell.text())
                        + "; add one with its days and hours, or write them here, as in Mon-Fri 06:00-14:00");
            }
            return new Shifts(cell.name());
        });
    }

    private boolean isDayOff(Sheet.Row row) {
        return Stream.of(Role.FROM_TIME, Role.TO_TIME)
                .map(role -> row.at(table.of(role)))
                .allMatch(cell -> cell.isBlank() || Vocabulary.is("closed", cell.text()));
    }

    private String name(Sheet.Row row) {
        return table.name(row, table.of(Role.SHIFTS));
    }

    private void add(Sheet.Row row) {
        String hours = hours(row);
        String machine =
                table.has(Role.MACHINE) ? filled(row, Role.MACHINE, "name its machine, or write * for all") : "*";
        if (Vocabulary.mentions("setter", name(row)) && COUNT.matcher(name(row)).find()) {
            ofSetters.add(row);
        } else {
            shifts.add(new Hours.Shift(Machines.isAny(machine) ? "" : machine, hours, table.origin(row)));
        }
        byName.computeIfAbsent(Names.key(name(row)), none -> new LinkedHashSet<>())
                .add(hours);
    }

    private String hours(Sheet.Row row) {
        String days = table.has(Role.DAYS) ? filled(row, Role.DAYS, "name its days, as in Mon-Fri") : "Mon-Fri";
        String from = table.timeOfDay(row, table.of(Role.FROM_TIME));
        String to = table.timeOfDay(row, table.of(Role.TO_TIME));
        Matcher first = WITH_DAYS.matcher(from);
        Matcher last = WITH_DAYS.matcher(to);
        try {
            boolean inHours = first.matches() && last.matches();
            Shifts whole = !inHours
                    ? new Shifts(days + " " + from + "-" + to)
                    : first.group(1).equalsIgnoreCase(last.group(1))
                            ? new Shifts(first.group(1) + " " + first.group(2) + "-" + last.group(2))
                            : Shifts.lasting(first.group(1), first.group(2), last.group(1), last.group(2));
            for (String pause : breaks(row)) {
                whole = whole.without(new Shifts(pause));
            }
            return whole.toString();
        } catch (InvalidInputException e) {
            throw table.fault(row, e.getMessage() + ", or leave the sheet out with --use-sheet ignore=NAME");
        }
    }

    private List<String> breaks(Sheet.Row row) {
        Iterator<Integer> ends = table.with(Role.BREAK_TO::equals).iterator();
        List<String> breaks = new ArrayList<>();
        for (int column : table.with(Role.BREAK_FROM::equals)) {
            String from = table.timeOfDay(row, column);
            String end =
                    !from.matches(".*[-\u2013].*") && ends.hasNext() ? "-" + table.timeOfDay(row, ends.next()) : "";
            if (!row.at(column).isBlank()) {
                breaks.add(from + end);
            }
        }
        return breaks;
    }

    /** An empty cell could mean "all" or "as above". */
    private String filled(Sheet.Row row, Role role, String remedy) {
        return table.read(row, table.of(role), cell -> {
            if (cell.isBlank()) {
                throw new InvalidInputException("the shift's cell is empty; " + remedy);
            }
            return cell.name();
        });
    }

    private Optional<Shifts> named(Cell cell) {
        List<String> names = byName.containsKey(Names.key(cell.name()))
                ? List.of(Names.key(cell.name()))
                : Stream.of(cell.name().split("[,;+/&]")).map(Names::key).toList();
        return !names.isEmpty() && names.stream().allMatch(name -> !name.isEmpty() && byName.containsKey(name))
                ? Optional.of(table.placing(() -> new Shifts(String.join(
                        "; ",
                        names.stream()
                                .flatMap(name -> byName.getOrDefault(name, Set.of()).stream())
                                .distinct()
                                .toList()))))
                : Optional.empty();
    }

    List<Hours.Shift> shifts() {
        return List.copyOf(shifts);
    }

    List<Hours.Stop> holidays(Proposal proposal, ReadOptions options) {
        int column = table.of(Role.DATE);
        if (column < 0) {
            return List.of();
        }
        Values values = new Values(table, options, null);
        proposal.table(Kind.ORDERS).ifPresent(values::observeDates);
        return table.table().rows.stream()
                .filter(row -> !row.at(column).isBlank())
                .flatMap(row -> table.read(row, column, cell -> StopTable.periods(cell, "", values)).stream()
                        .map(period -> Hours.Stop.of("", period, table.origin(row))))
                .toList();
    }

    /** From rows such as "Changeovers (2 setters)". */
    List<Worker> setters(List<String> machines) {
        Map<String, Double> all = new LinkedHashMap<>();
        machines.forEach(name -> all.put(name, 1.0));
        List<Worker> setters = new ArrayList<>();
        for (Sheet.Row row : ofSetters) {
            for (int left = Integer.parseInt(COUNT.matcher(name(row))
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group());
                    left > 0;
                    left--) {
                setters.add(new Worker(
                        "Setter " + (setters.size() + 1), hours(row), Map.of(), all, Map.of(), table.origin(row)));
            }
        }
        return setters;
    }

    List<Note> notes() {
        Stream<Note> setters = ofSetters.stream()
                .map(row -> Note.guess(
                                "setters",
                                Words.quote(name(row))
                                        + " is taken as so many setters, who do all setups in those hours")
                        .at(table.origin(row).of("shifts")));
        Stream<Note> service = table.table().rows.stream()
                .filter(row -> Vocabulary.mentions("service", name(row)))
                .map(row -> Note.warning(
                                "service-hours",
                                "the hours of " + Words.quote(name(row))
                                        + " are not kept: a service is planned whenever the plant works, so check those in the tools' work lists")
                        .at(table.origin(row).of("shifts")));
        return Stream.concat(setters, service).toList();
    }
}
