package dev.knack.io.internal.plant;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Role;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.io.internal.sheet.Names;
import dev.knack.io.internal.sheet.Sheet;
import dev.knack.io.internal.table.Columns;
import dev.knack.io.internal.table.Vocabulary;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plant's machines and work centres: those of a list where there is one, and else all that the jobs name. */
final class Machines {
    private static final Sheet.Row NO_ROW = new Sheet.Row("row", 0, List.of());
    private static final String OUTSIDE = "(outside work)";
    private static final Pattern COPIES =
            Pattern.compile("(?i)(.+?)(?: ?[(\\[]| )(?:[x×] ?(\\d{1,3})|(\\d{1,3}) ?(?:[x×]|machines))[)\\]]?");

    final List<String> names = new ArrayList<>();

    /** By the key of a machine's or a centre's name. */
    private final Map<String, List<Integer>> members = new LinkedHashMap<>();

    private final List<Sheet.Row> rows = new ArrayList<>();
    private final Map<String, List<String>> stages = new HashMap<>();
    private final Map<String, List<Integer>> byCell = new HashMap<>();
    private final boolean listed;

    Machines(Tables tables, ReadOptions options) {
        listed = tables.machines.isPresent();
        options.stages.forEach((name, own) -> stages.put(Names.key(name), own));
        tables.machines.ifPresent(list -> list.table().rows.forEach(row -> addListed(tables, list, row)));
    }

    private void addListed(Tables tables, Columns list, Sheet.Row row) {
        String name = list.name(row, list.of(Role.MACHINE));
        if (name.isEmpty()
                || (members.containsKey(Names.key(name))
                        && !Names.key(name).equals(Names.key(list.name(row, list.of(Role.CENTRE)))))) {
            throw list.fault(
                    row,
                    name.isEmpty()
                            ? "the machine has no name; add it"
                            : "the machine " + Words.quote(name) + " is listed twice; keep one row");
        }
        int count = list.of(Role.COUNT);
        List<Integer> own = list.placing(() -> add(
                name,
                count < 0 || row.at(count).isBlank()
                        ? 1
                        : tables.field(list, count).count(row),
                row));
        String centre = Names.key(list.name(row, list.of(Role.CENTRE)));
        if (!centre.isEmpty()) {
            members.merge(
                    centre,
                    own,
                    (some, more) -> Stream.concat(some.stream(), more.stream())
                            .distinct()
                            .toList());
        }
    }

    /** Several machines of one name are numbered: Mill 1, Mill 2. */
    private List<Integer> add(String name, long count, Sheet.Row row) {
        if (count < 1) {
            throw new InvalidInputException(
                    Words.quote(name) + " has " + count + " machines; give 1 or more, or remove it");
        }
        Sizes.checkMachines(names.size() + count);
        List<Integer> own = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            own.add(names.size());
            members.putIfAbsent(Names.key(count == 1 ? name : name + " " + k), List.of(names.size()));
            names.add(count == 1 ? name : (name + " " + k).strip());
            rows.add(row);
        }
        members.putIfAbsent(Names.key(name), own);
        return own;
    }

    static boolean isAny(String cell) {
        return cell.equals("*") || Vocabulary.is("any", cell);
    }

    boolean isListed() {
        return listed;
    }

    boolean knows(String name) {
        return members.containsKey(Names.key(name));
    }

    Sheet.Row row(int machine) {
        return rows.get(machine);
    }

    List<Integer> all() {
        return IntStream.range(0, names.size()).boxed().toList();
    }

    /** For the one operation of an order that has only waits left. */
    int outside() {
        return knows(OUTSIDE) ? named(OUTSIDE).get(0) : add(OUTSIDE, 1, NO_ROW).get(0);
    }

    /** Identical machines that are known by their numbers. */
    List<Integer> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> add(Integer.toString(k), 1, NO_ROW).get(0))
                .toList();
    }

    /** The machines of a column of times. Without a list it is a new one, or several where its header says "Mill (x2)". */
    List<Integer> ofColumn(String header) {
        Matcher copies = COPIES.matcher(header);
        if (!listed && copies.matches()) {
            return add(
                    copies.group(1),
                    Long.parseLong(Objects.requireNonNullElse(copies.group(2), copies.group(3))),
                    NO_ROW);
        }
        return listed || stages.containsKey(Names.key(header)) ? named(header) : add(header, 1, NO_ROW);
    }

    /** Those that a cell allows: a machine, a work centre, or several with commas between. */
    List<Integer> ofCell(String text, boolean isList) {
        List<Integer> known = byCell.get(text);
        if (known == null) {

            known = knows(text)
                    ? named(text)
                    : parts(text, listed || isList)
                            .flatMap(name -> named(name).stream())
                            .distinct()
                            .toList();
            byCell.put(text, known);
        }
        return known;
    }

    /** A slash, "or" and the space between numbers part names only where a cell is known to list them. */
    static Stream<String> parts(String text, boolean isList) {
        return Pattern.compile(
                        text.matches("[\\d ]++") && isList
                                ? " "
                                : isList || text.contains(" / ") ? "[,;|/\\n]| or " : "[,;|\\n]")
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !Cell.text(name).isBlank());
    }

    private List<Integer> named(String name) {
        String key = Names.key(name);
        List<String> stage = stages.remove(key);
        if (stage != null && !knows(name)) {
            boolean counted = stage.size() == 1 && stage.get(0).matches("\\d{1,9}");
            members.put(
                    key,
                    counted
                            ? add(name, Long.parseLong(stage.get(0)), NO_ROW)
                            : stage.stream().flatMap(own -> named(own).stream()).toList());
        }
        if (knows(name)) {
            return Objects.requireNonNull(members.get(key));
        }
        List<Integer> byNumber = all().stream()
                .filter(k -> name.matches("\\d++") && names.get(k).matches(".*\\D" + name))
                .toList();
        if (byNumber.size() == 1) {
            return byNumber;
        }
        if (listed) {
            throw new InvalidInputException(Words.unknown("machine", name, names));
        }
        return add(name, 1, NO_ROW);
    }

    /** The key that columns share where their machines are a choice for one step; empty for a column on its own. */
    String stageOf(String header, Optional<Columns> list) {
        Optional<String> told = stages.entrySet().stream()
                .filter(stage -> stage.getValue().stream()
                        .anyMatch(name -> Names.key(name).equals(Names.key(header))))
                .map(Map.Entry::getKey)
                .findFirst();
        return told.or(() -> list.filter(any -> knows(header))
                        .map(own -> Names.key(own.name(row(named(header).get(0)), own.of(Role.CENTRE)))))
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
                                names));
            }
            members.putIfAbsent(
                    key,
                    own.stream()
                            .flatMap(name -> Objects.requireNonNull(members.get(Names.key(name))).stream())
                            .toList());
        });
    }

    Map<String, List<String>> centres() {
        Map<String, List<String>> centres = new HashMap<>();
        members.forEach((key, own) -> {
            if (own.size() > 1 || !Names.key(names.get(own.get(0))).equals(key)) {
                centres.put(key, own.stream().map(names::get).toList());
            }
        });
        return centres;
    }
}
