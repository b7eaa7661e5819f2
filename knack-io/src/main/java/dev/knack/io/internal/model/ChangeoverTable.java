package dev.knack.io.internal.model;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.limit.Sizes;
import dev.knack.io.internal.plant.ChangeoverList;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.sheet.Names;
import dev.knack.model.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One list of changeovers, by the keys of its names. */
final class ChangeoverTable {
    final ChangeoverList list;

    /** By key, each name as the table first spells it. */
    final Map<String, String> names = new LinkedHashMap<>();

    /** By from, then to: a time for each machine, or null where the table has none. */
    final Map<String, Map<String, Double[]>> times = new LinkedHashMap<>();

    private final Map<String, Pattern> wildcards = new LinkedHashMap<>();
    private final Map<String, List<String>> matches = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final int machineCount;

    ChangeoverTable(ChangeoverList list, List<String> machines, Details details) {
        this.list = list;
        machineCount = machines.size();
        Map<String, int[]> meant =
                new HashMap<>(Map.of("", IntStream.range(0, machineCount).toArray()));
        for (ChangeoverList.Change change : list.changes()) {
            try {
                int[] where = meant.computeIfAbsent(
                        change.machine(),
                        name -> details.machines(name, machines).stream()
                                .mapToInt(machines::indexOf)
                                .toArray());
                set(pair(key(change.from()), key(change.to()), machineCount), where, change.time());
            } catch (InvalidInputException e) {
                throw change.origin().placed(e);
            }
        }
    }

    private Double[] pair(String from, String to, int machines) {
        return times.computeIfAbsent(from, unseen -> new LinkedHashMap<>())
                .computeIfAbsent(to, unseen -> new Double[machines]);
    }

    private String key(String name) {
        return keys.computeIfAbsent(name, unseen -> {
            String key = Names.key(name);
            names.putIfAbsent(key, name);
            if (key.contains("*")) {
                wildcards.put(
                        key,
                        Pattern.compile(Arrays.stream(key.split("\\*++", 4))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*"))));
            }
            return key;
        });
    }

    private void set(Double[] own, int[] machines, double time) {
        if (time < 0) {
            throw new InvalidInputException("the changeover is negative; give 0 or more");
        }
        for (int machine : machines) {
            if (own[machine] != null && own[machine] != time) {
                throw new InvalidInputException("this pair of families is given twice; keep one");
            }
            own[machine] = time;
        }
    }

    /** Whether the pair has a time on some machine. */
    boolean lists(String from, String to) {
        return matching(from).stream()
                .anyMatch(before -> matching(to).stream().anyMatch(times.getOrDefault(before, Map.of())::containsKey));
    }

    boolean hasWildcards() {
        return !wildcards.isEmpty();
    }

    /** The table's names that stand for this key, the closest first. */
    List<String> matching(String key) {
        return matches.computeIfAbsent(
                key,
                unseen -> Stream.concat(
                                Stream.of(key).filter(names::containsKey),
                                wildcards.entrySet().stream()
                                        .filter(own -> !key.isEmpty()
                                                && own.getValue().matcher(key).matches())
                                        .map(Map.Entry::getKey)
                                        .sorted(Comparator.comparingInt(name -> -name.length())))
                        .toList());
    }

    /** For families with these keys. Those that the same names stand for are of one kind, so wildcards are never written out. */
    ChangeoverRule.Part part(List<String> ofFamilies) {
        Map<String, Integer> values = new LinkedHashMap<>();
        Map<List<String>, Integer> kinds = new LinkedHashMap<>();
        int[] value = ofFamilies.stream()
                .mapToInt(key -> values.computeIfAbsent(key, unseen -> values.size()))
                .toArray();
        int[] kind = values.keySet().stream()
                .mapToInt(key -> kinds.computeIfAbsent(matching(key), unseen -> kinds.size()))
                .toArray();
        boolean alike = times.values().stream()
                .flatMap(row -> row.values().stream())
                .allMatch(own -> Arrays.stream(own).allMatch(time -> Objects.equals(time, own[0])));
        Sizes.checkChangeovers(kinds.size(), alike ? 1 : machineCount);
        double[][] between = new double[machineCount][];
        double[][] staying = new double[machineCount][];
        List<List<String>> all = List.copyOf(kinds.keySet());
        for (int k = 0; k < machineCount; k++) {
            int machine = k;
            // A wildcard never stands for staying in a family.
            staying[k] = values.keySet().stream()
                    .mapToDouble(key -> between(List.of(key), List.of(key), machine))
                    .toArray();
            between[k] = alike && k > 0
                    ? between[0]
                    : IntStream.range(0, all.size() * all.size())
                            .mapToDouble(
                                    pair -> between(all.get(pair / all.size()), all.get(pair % all.size()), machine))
                            .toArray();
        }
        return new ChangeoverRule.Part(value, kind, all.size(), between, staying);
    }

    /** A row that names the family before counts ahead of one that names the family after. */
    private double between(List<String> from, List<String> to, int machine) {
        for (String before : from) {
            Map<String, Double[]> row = times.getOrDefault(before, Map.of());
            for (String after : to) {
                Double[] own = row.get(after);
                if (own != null && own[machine] != null) {
                    return own[machine];
                }
            }
        }
        return 0;
    }
}
