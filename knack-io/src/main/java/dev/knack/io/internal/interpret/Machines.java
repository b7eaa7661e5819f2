package dev.knack.io.internal.interpret;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The plant's machines and work centres: those of a list where there is one, and else all that the jobs name. */
final class Machines {
    private static final Sheet.Row NO_ROW = new Sheet.Row("row", 0, List.of());
    private static final Pattern COPIES =
            Pattern.compile("(?i)(.+?)(?: ?[(\\[]| )(?:[x×] ?(\\d{1,3})|(\\d{1,3}) ?(?:[x×]|machines))[)\\]]?");
    private static final Pattern BRACKETED = Pattern.compile("[\\[{](.*)[\\]}]|\\(([\\d ,;]++)\\)");

    /** By name, each one's row in their list. */
    private final Map<String, Sheet.Row> rows = new LinkedHashMap<>();

    /** By the key of a machine's or a centre's name: its machines, and that name. */
    private final Map<String, List<String>> members = new LinkedHashMap<>();

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, List<String>> stages = new HashMap<>();
    private final Map<String, List<String>> byCell = new HashMap<>();
    private final Map<String, List<String>> alone = new HashMap<>();
    private final Map<String, Machine> read = new HashMap<>();
    private final Optional<MachineList> list;
    private final List<Note> notes;
    private List<String> all = List.of();

    Machines(Tables tables, Optional<MachineList> list, ReadOptions options, List<Note> notes) {
        this.list = list;
        this.notes = notes;
        options.stages.forEach((name, own) -> stages.put(key(name), own));
        tables.machines.ifPresent(table -> table.table().rows.forEach(row -> addListed(tables, table, row)));
    }

    private String key(String name) {
        String key = Names.key(name);
        spellings.putIfAbsent(key, name);
        return key;
    }

    private void addListed(Tables tables, Columns table, Sheet.Row row) {
        String name = table.name(row, table.of(Role.MACHINE));
        String centre = table.name(row, table.of(Role.CENTRE));
        if (name.isEmpty() || (knows(name) && !Names.key(name).equals(Names.key(centre)))) {
            throw table.fault(
                    row,
                    name.isEmpty()
                            ? "the machine has no name; add it"
                            : "the machine " + Words.quote(name) + " is listed twice; keep one row");
        }
        int count = table.of(Role.COUNT);
        List<String> own = table.placing(() -> add(
                name,
                count < 0 || row.at(count).isBlank()
                        ? 1
                        : tables.field(table, count).count(row),
                row));
        if (!centre.isEmpty()) {
            members.merge(
                    key(centre),
                    own,
                    (some, more) -> Stream.concat(some.stream(), more.stream())
                            .distinct()
                            .toList());
        }
    }

    /** Several machines of one name are numbered: Mill 1, Mill 2. */
    private List<String> add(String name, long count, Sheet.Row row) {
        if (count < 1) {
            throw new InvalidInputException(
                    Words.quote(name) + " has " + count + " machines; give 1 or more, or remove it");
        }
        Sizes.checkMachines(rows.size() + count);
        List<String> own = LongStream.rangeClosed(1, count)
                .mapToObj(k -> count == 1 ? name : (name + " " + k).strip())
                .toList();
        for (String machine : own) {
            if (rows.put(machine, row) != null) {
                throw new InvalidInputException(
                        "two machines are called " + Words.quote(machine) + "; give each a name of its own");
            }
            members.putIfAbsent(key(machine), List.of(machine));
        }
        members.putIfAbsent(key(name), own);
        return own;
    }

    static boolean isAny(String cell) {
        return cell.equals("*") || Vocabulary.is("any", cell);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    boolean isListed() {
        return list.isPresent();
    }

    boolean knows(String name) {
        return members.containsKey(Names.key(name));
    }

    Sheet.Row row(String machine) {
        return rows.getOrDefault(machine, NO_ROW);
    }

    /** One that some step can go on. */
    Machine get(String name) {
        return read.computeIfAbsent(
                name, unseen -> list.map(own -> own.machine(name, row(name))).orElseGet(() -> Machine.named(name)));
    }

    /** A fault in the row of a machine that no step can go on does no harm. */
    List<Machine> values(Map<String, String> ranLast) {
        Map<String, String> last = new HashMap<>();
        ranLast.forEach((name, family) -> {
            if (!isAny(name) && !knows(name)) {
                throw new InvalidInputException("--ran-last: " + Words.unknown("machine", name, rows.keySet()));
            }
            (isAny(name) ? all() : named(name, true))
                    .forEach(own -> last.merge(own, family, (old, other) -> isAny(name) ? old : other));
        });
        return rows.keySet().stream()
                .map(name -> {
                    try {
                        return get(name);
                    } catch (InvalidInputException e) {
                        return Machine.named(name);
                    }
                })
                .map(machine -> Optional.ofNullable(last.get(machine.name()))
                        .map(machine::after)
                        .orElse(machine))
                .toList();
    }

    List<String> only(String machine) {
        return alone.computeIfAbsent(machine, List::of);
    }

    List<String> all() {
        if (all.size() != rows.size()) {
            all = List.copyOf(rows.keySet());
        }
        return all;
    }

    /** Identical machines that are known by their numbers. */
    List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> add(Integer.toString(k), 1, NO_ROW).get(0))
                .toList();
    }

    /** The machines of a column of times. Without a list it is a new one, or several where its header says "Mill (x2)". */
    List<String> ofColumn(String header) {
        Matcher copies = COPIES.matcher(header);
        if (!isListed() && copies.matches()) {
            return add(
                    copies.group(1),
                    Long.parseLong(Objects.requireNonNullElse(copies.group(2), copies.group(3))),
                    NO_ROW);
        }
        return isListed() || stages.containsKey(Names.key(header)) ? named(header, true) : add(header, 1, NO_ROW);
    }

    /** Those that a cell allows: a machine, a work centre, or several with commas between. */
    List<String> ofCell(String text, boolean isList) {
        List<String> known = byCell.get(text);
        if (known == null) {
            known = knows(text)
                    ? named(text, false)
                    : names(text, isList).stream()
                            .flatMap(name -> named(name, isList || isListed()).stream())
                            .distinct()
                            .toList();
            byCell.put(text, known);
        }
        return known;
    }

    /** Where nothing lists the machines, "Saw, large" could be one or two. */
    private List<String> names(String text, boolean isList) {
        List<String> parts = parts(text, isListed() || isList).toList();
        if (parts.size() < 2
                || isListed()
                || isList
                || parts.stream().allMatch(this::knows)
                || !text.matches("(?s).*[,\\n].*")) {
            return parts;
        }
        boolean one = Character.isUpperCase(text.charAt(0))
                && parts.stream().skip(1).allMatch(part -> Character.isLowerCase(part.charAt(0)));
        notes.add(Note.guess(
                        "machine-names",
                        Words.quote(text) + " is taken as " + (one ? "one machine's name" : "a choice of machines")
                                + ". A list of the machines settles it")
                .at(new Place("", 0, "", text)));
        return one ? List.of(text.replaceAll("\\s++", " ")) : parts;
    }

    /** A slash, "or" and the space between numbers part names only where a cell is known to list them. */
    static Stream<String> parts(String cell, boolean isList) {
        Matcher bracketed = BRACKETED.matcher(cell);
        boolean inBrackets = bracketed.matches();
        String text = inBrackets
                ? Objects.requireNonNullElse(bracketed.group(1), bracketed.group(2))
                        .replaceAll("['\"]", "")
                : cell;
        return Pattern.compile(
                        text.matches("[\\d ]++") && (isList || inBrackets)
                                ? " "
                                : isList || text.contains(" / ") ? "[,;|/\\n]| or " : "[,;|\\n]")
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !Cell.text(name).isBlank());
    }

    /** Where the machines are known beforehand, a bare number can stand for the only one whose name ends in it. */
    private List<String> named(String name, boolean mayBeShort) {
        String key = Names.key(name);
        List<String> stage = stages.remove(key);
        if (stage != null && !knows(name)) {
            boolean counted = stage.size() == 1 && stage.get(0).matches("\\d{1,9}");
            members.put(
                    key,
                    counted
                            ? add(name, Long.parseLong(stage.get(0)), NO_ROW)
                            : stage.stream()
                                    .flatMap(own -> named(own, true).stream())
                                    .toList());
        }
        if (knows(name)) {
            return Objects.requireNonNull(members.get(key));
        }
        List<String> byNumber = name.matches("\\d++")
                ? rows.keySet().stream()
                        .filter(own -> own.matches(".*\\D" + name))
                        .toList()
                : List.of();
        if (byNumber.size() == 1 && mayBeShort) {
            return byNumber;
        }
        if (isListed()) {
            throw new InvalidInputException(Words.unknown("machine", name, rows.keySet()));
        }
        if (byNumber.size() == 1) {
            notes.add(Note.guess(
                            "machine-names",
                            Words.quote(name) + " and " + Words.quote(byNumber.get(0)) + " are taken as two machines")
                    .or("alias", name + "=" + byNumber.get(0), "makes them one"));
        }
        return add(name, 1, NO_ROW);
    }

    /** The key that columns share where their machines are a choice for one step; empty for a column on its own. */
    String stageOf(String header, Optional<Columns> table) {
        Optional<String> told = stages.entrySet().stream()
                .filter(stage -> stage.getValue().stream()
                        .anyMatch(name -> Names.key(name).equals(Names.key(header))))
                .map(Map.Entry::getKey)
                .findFirst();
        return told.or(() -> table.filter(any -> knows(header))
                        .map(own -> Names.key(own.name(row(named(header, false).get(0)), own.of(Role.CENTRE)))))
                .orElse("");
    }

    /** A stage that nothing named is a slip. */
    void checkStages() {
        stages.forEach((key, own) -> {
            if (!own.stream().allMatch(this::knows) || own.get(0).matches("\\d++")) {
                throw new InvalidInputException("--stage: "
                        + Words.unknown(
                                "machine",
                                own.size() > 1
                                        ? own.stream()
                                                .filter(name -> !knows(name))
                                                .findFirst()
                                                .orElse(key)
                                        : key,
                                rows.keySet()));
            }
            members.putIfAbsent(
                    key,
                    own.stream()
                            .flatMap(name -> Objects.requireNonNull(members.get(Names.key(name))).stream())
                            .toList());
        });
    }

    Map<String, List<String>> centres() {
        Map<String, List<String>> centres = new LinkedHashMap<>();
        members.forEach((key, own) -> {
            if (own.size() > 1 || !Names.key(own.get(0)).equals(key)) {
                centres.put(spellings.getOrDefault(key, key), own);
            }
        });
        return centres;
    }
}
