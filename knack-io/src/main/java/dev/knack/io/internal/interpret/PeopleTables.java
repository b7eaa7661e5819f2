package dev.knack.io.internal.interpret;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Hours;
import dev.knack.io.internal.plant.Origin;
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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the people, from any number of tables that share their names. */
final class PeopleTables {
    private static final Pattern WITH_LEVEL = Pattern.compile("(.+?)[ :(=]++(\\d{1,3}) ?%\\)?");

    /** One person, while their rows are read. Skills go by the names that the tables give them. */
    private static final class Entry {
        final String name;
        final Origin origin;
        final Map<String, Double> skills = new LinkedHashMap<>();
        final Map<String, Double> sets = new LinkedHashMap<>();
        String shifts = "";
        double efficiency = 1;
        boolean isSetter;
        boolean onlySets;
        boolean isGone;

        Entry(String name, Origin origin) {
            this.name = name;
            this.origin = origin;
        }
    }

    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final Set<String> listedSkills = new LinkedHashSet<>();
    private final Optional<ShiftTable> shiftTable;
    private final List<Note> notes;
    private final boolean listed;
    final List<Hours.Stop> absences = new ArrayList<>();

    PeopleTables(Proposal proposal, ReadOptions options, Optional<ShiftTable> shiftTable, List<Note> notes) {
        this.shiftTable = shiftTable;
        this.notes = notes;
        for (Columns table : proposal.all(Kind.PEOPLE)) {
            Values values = table.placing(() -> new Values(table, options, null));
            proposal.table(Kind.ORDERS).ifPresent(values::observeDates);
            table.with(Role.SKILL::equals)
                    .forEach(k -> listedSkills.add(table.at(k).label()));
            Origin.Columns origins = table.origin();
            table.table().rows.forEach(row -> read(table, values, row, new Origin(origins, row.number())));
        }
        listed = !byKey.isEmpty();
        Sizes.checkPeople(byKey.size());
    }

    private void read(Columns table, Values values, Sheet.Row row, Origin origin) {
        String name = table.name(row, table.of(Role.WORKER));
        if (name.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw table.fault(row, "the row names no person; add an id or a name, or delete it");
        }
        Entry person = byKey.computeIfAbsent(Names.key(name), unseen -> new Entry(name, origin));
        double efficiency = filled(table, Role.EFFICIENCY, row)
                .map(k -> table.read(
                        row,
                        k,
                        cell -> table.has(Role.SKILLS)
                                ? level(cell, values)
                                : Values.positive(level(cell, values), cell)))
                .orElse(1.0);
        Optional<Integer> skills = filled(table, Role.SKILLS, row);
        skills.ifPresentOrElse(
                k -> addAll(table.name(row, k), efficiency, person.skills), () -> person.efficiency *= efficiency);
        listedSkills.addAll(person.skills.keySet());
        person.skills.values().removeIf(level -> level == 0);
        for (int column : table.with(Role.SKILL::equals)) {
            double own = table.read(row, column, cell -> level(cell, values));
            if (own > 0) {
                person.skills.put(table.at(column).label(), own);
            }
        }
        filled(table, Role.SETS, row).ifPresent(k -> {
            if (row.at(k).isValue()
                    || Vocabulary.is("yes", row.at(k).text())
                    || Vocabulary.is("no", row.at(k).text())
                    || row.at(k).text().length() == 1) {
                double own = table.read(row, k, cell -> level(cell, values));
                person.sets.putAll(own > 0 ? Map.of("*", own) : Map.of());
            } else {
                addAll(table.name(row, k), 1, person.sets);
            }
        });
        String trade = table.name(row, table.of(Role.TRADE));
        person.isSetter |= Vocabulary.mentions("setter", trade);
        person.onlySets |= Vocabulary.is("setter", trade);
        person.isGone |= table.isCancelled(row)
                || filled(table, Role.STATUS, row)
                        .filter(k -> Vocabulary.is("broken", row.at(k).text())
                                || Vocabulary.mentions("absent", row.at(k).text()))
                        .isPresent();
        filled(table, Role.SHIFTS, row)
                .ifPresent(k -> person.shifts = table.read(row, k, cell -> ShiftTable.hours(cell, shiftTable))
                        .toString());
        filled(table, Role.TO_TIME, row)
                .ifPresent(k -> person.shifts = table.read(
                        row,
                        k,
                        cell -> new Shifts(filled(table, Role.DAYS, row)
                                                .map(days -> table.name(row, days))
                                                .orElse("Mon-Fri")
                                        + " " + table.timeOfDay(row, table.of(Role.FROM_TIME)) + "-"
                                        + table.timeOfDay(row, k))
                                .toString()));
        filled(table, Role.DOWN, row)
                .ifPresent(k -> table.read(row, k, cell -> StopTable.periods(cell, "", values))
                        .forEach(period -> absences.add(Hours.Stop.of(person.name, period, origin))));
    }

    private static Optional<Integer> filled(Columns table, Role role, Sheet.Row row) {
        return Optional.of(table.of(role)).filter(k -> k >= 0 && !row.at(k).isBlank());
    }

    /** A mark or a grade from 1 to 9 is full pace, and 60, 60% and 0.6 are the same. */
    private static double level(Cell cell, Values values) {
        if (cell.isBlank() || Vocabulary.is("no", cell.text())) {
            return 0;
        }
        if (!cell.isValue() && (Vocabulary.is("yes", cell.text()) || cell.text().matches("[\u2713\u2714]"))) {
            return 1;
        }
        double number = values.numbers.read(cell);
        if (number < 0) {
            throw new InvalidInputException(
                    Words.quote(cell.text()) + " is no skill; write x, or a percentage such as 60%");
        }
        return cell.text().endsWith("%")
                ? number
                : cell.text().matches("\\d") ? Math.min(1, number) : number > 3 ? number / 100 : number;
    }

    /** As in "Saw, Mill 60%". */
    private static void addAll(String cell, double efficiency, Map<String, Double> skills) {
        Pattern.compile("[,;|\\n]| / ")
                .splitAsStream(cell)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .forEach(part -> {
                    Matcher level = WITH_LEVEL.matcher(part);
                    double own = level.matches() ? Integer.parseInt(level.group(2)) / 100.0 : 1;
                    if (own > 0) {
                        skills.put(level.matches() ? level.group(1) : part, efficiency * own);
                    }
                });
    }

    /** Those who run something. */
    List<String> operators() {
        return byKey.values().stream()
                .filter(person -> !person.isGone && !person.onlySets)
                .map(person -> person.name)
                .toList();
    }

    /** The name of the person that a cell names. Without a table of people, it makes one. */
    String named(String name, Origin origin) {
        Entry person = listed
                ? byKey.get(Names.key(name))
                : byKey.computeIfAbsent(Names.key(name), unseen -> new Entry(name, origin));
        if (person == null) {
            throw new InvalidInputException(Words.unknown(
                    "person", name, byKey.values().stream().map(own -> own.name).toList()));
        }
        if (person.isGone) {
            throw new InvalidInputException(
                    Words.quote(name) + " is not active; name somebody else, or leave the cell empty");
        }
        return person.name;
    }

    /** {@code used} has the machines of the steps that name each person; in a {@code cell}, each has a bench of their own name. */
    List<Worker> workers(Machines machines, Families families, boolean cell, Map<String, Set<String>> used) {
        List<Entry> people =
                byKey.values().stream().filter(person -> !person.isGone).toList();
        boolean byMachine =
                !cell && listedSkills.stream().anyMatch(skill -> machines.knows(skill) || Machines.isAny(skill));
        List<String> unknown = listedSkills.stream()
                .filter(skill -> !machines.knows(skill)
                        && !Machines.isAny(skill)
                        && families.known(skill).isEmpty())
                .toList();
        if (!listedSkills.isEmpty() && unknown.size() == listedSkills.size()) {
            throw people.get(0)
                    .origin
                    .fault(
                            "none of the skills, such as " + Words.quote(unknown.get(0))
                                    + ", is a machine, a work centre or a product of the orders; spell them alike, or join them with --alias");
        }
        if (!unknown.isEmpty()) {
            notes.add(Note.warning(
                    "unused-skills",
                    "no order needs the skill "
                            + Words.some(unknown.stream().map(Words::quote).toList(), 6)
                            + "; if that is a slip, spell it like the machine or product"));
        }
        List<Worker> setters =
                shiftTable.map(table -> table.setters(machines.all())).orElse(List.of());
        boolean anySetter =
                !setters.isEmpty() || people.stream().anyMatch(person -> person.isSetter || !person.sets.isEmpty());
        List<Worker> workers = new ArrayList<>();
        for (Entry person : people) {
            Map<String, Double> able = !listed
                    ? Map.of()
                    : byMachine
                            ? onMachines(person.skills, person.efficiency, machines)
                            : onMachines(Map.of(cell ? person.name : "*", 1.0), person.efficiency, machines);
            Map<String, Double> products = new LinkedHashMap<>();
            person.skills.forEach((skill, level) -> families.known(skill)
                    .filter(any -> cell || !machines.knows(skill))
                    .ifPresent(family -> products.put(family, level)));
            Map<String, Double> sets;
            if (!listed) {
                sets = anySetter
                        ? Map.of()
                        : used.getOrDefault(person.name, Set.of()).stream()
                                .collect(Collectors.toMap(name -> name, name -> 1.0));
            } else if (!anySetter || (person.isSetter && person.sets.isEmpty())) {
                sets = able.isEmpty() && person.isSetter ? onMachines(Map.of("*", 1.0), 1, machines) : able;
            } else {
                // An operator's mark holds for their own machines, and anyone else's for all.
                sets = new LinkedHashMap<>(onMachines(person.sets, 1, machines));
                sets.keySet()
                        .removeIf(name -> person.sets.containsKey("*") && !able.isEmpty() && !able.containsKey(name));
            }
            boolean onlySets = person.onlySets
                    || (!byMachine && !cell && products.isEmpty() && !person.sets.isEmpty() && !listedSkills.isEmpty());
            workers.add(
                    new Worker(person.name, person.shifts, onlySets ? Map.of() : able, sets, products, person.origin));
        }
        workers.addAll(
                people.stream().anyMatch(person -> person.isSetter || !person.sets.isEmpty()) ? List.of() : setters);
        return workers;
    }

    boolean isListed() {
        return listed;
    }

    private static Map<String, Double> onMachines(Map<String, Double> skills, double efficiency, Machines machines) {
        Map<String, Double> able = new LinkedHashMap<>();
        // A machine's own column goes before its work centre's.
        skills.keySet().stream()
                .map(skill -> Map.entry(
                        skill,
                        machines.knows(skill)
                                ? machines.ofCell(skill, false)
                                : Machines.isAny(skill) ? machines.all() : List.<String>of()))
                .sorted(Comparator.comparingInt(own -> -own.getValue().size()))
                .forEach(own -> own.getValue()
                        .forEach(name -> able.put(name, efficiency * skills.getOrDefault(own.getKey(), 1.0))));
        return able;
    }
}
