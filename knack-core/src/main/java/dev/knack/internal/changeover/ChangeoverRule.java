package dev.knack.internal.changeover;

import dev.knack.model.Parameter;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changeovers that add up from tables with wildcards. It answers for every pair of its families, and holds none. Immutable. */
public final class ChangeoverRule extends AbstractMap<String, Map<String, Parameter>> {

    /**
     * One table. Each family has a value of its trait, and values that it treats alike are of one kind.
     *
     * @param value by family
     * @param kind by value
     * @param between by machine, row by row from one kind to another. Like machines share one array
     * @param staying by machine and value, the time where the value stays
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(int[] value, int[] kind, int kinds, double[][] between, double[][] staying) {}

    private final Map<String, Integer> families = new LinkedHashMap<>();
    private final Part[] parts;

    public ChangeoverRule(List<String> families, List<Part> parts) {
        IntStream.range(0, families.size()).forEach(k -> this.families.put(families.get(k), k));
        this.parts = parts.toArray(Part[]::new);
    }

    /** A copy that cannot be changed. */
    public static Map<String, Map<String, Parameter>> frozen(Map<String, Map<String, Parameter>> times) {
        if (times instanceof ChangeoverRule) {
            return times;
        }
        Map<String, Map<String, Parameter>> pairs = new LinkedHashMap<>();
        times.forEach((from, row) -> pairs.put(from, Collections.unmodifiableMap(new LinkedHashMap<>(row))));
        return Collections.unmodifiableMap(pairs);
    }

    /** Itself where it can be changed, and else its pairs written out. */
    public static Map<String, Map<String, Parameter>> thawed(Map<String, Map<String, Parameter>> times) {
        if (!(times instanceof ChangeoverRule)) {
            return times;
        }
        Map<String, Map<String, Parameter>> pairs = new LinkedHashMap<>();
        times.forEach((from, row) -> pairs.put(from, new LinkedHashMap<>(row)));
        return pairs;
    }

    /** Every family that some pair names. */
    public static Set<String> named(Map<String, Map<String, Parameter>> times) {
        Set<String> named = new LinkedHashSet<>(times.keySet());
        if (!(times instanceof ChangeoverRule)) {
            times.values().forEach(row -> named.addAll(row.keySet()));
        }
        return named;
    }

    public int machineCount() {
        return parts[0].between.length;
    }

    public int numberOf(String family) {
        return Objects.requireNonNull(families.get(family));
    }

    public double between(int machine, int from, int to) {
        double sum = 0;
        for (Part part : parts) {
            int before = part.value[from];
            int after = part.value[to];
            sum += before == after
                    ? part.staying[machine][before]
                    : part.between[machine][part.kind[before] * part.kinds + part.kind[after]];
        }
        return sum;
    }

    public boolean same(int machine, int other) {
        return Arrays.stream(parts)
                .allMatch(part -> Arrays.equals(part.between[machine], part.between[other])
                        && Arrays.equals(part.staying[machine], part.staying[other]));
    }

    /** It may say yes though no two families have such a time. */
    public boolean mayTakeTime(int machine) {
        return Arrays.stream(parts)
                .flatMap(part -> Stream.of(part.between[machine], part.staying[machine]))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(time -> time > 0);
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(families.keySet());
    }

    @Override
    public boolean containsKey(@Nullable Object family) {
        return families.containsKey(family);
    }

    @Override
    public @Nullable Map<String, Parameter> get(@Nullable Object family) {
        Integer from = families.get(family);
        return from == null ? null : row(from);
    }

    /** The pairs that take time, and staying in the family. */
    private Map<String, Parameter> row(int from) {
        Map<String, Parameter> row = new LinkedHashMap<>();
        families.forEach((name, to) -> {
            List<Double> times = IntStream.range(0, machineCount())
                    .mapToObj(machine -> between(machine, from, to))
                    .toList();
            Parameter time = Collections.frequency(times, times.get(0)) == times.size()
                    ? Parameter.of(times.get(0))
                    : Parameter.of(times);
            if (!time.isZero() || to == from) {
                row.put(name, time);
            }
        });
        return Collections.unmodifiableMap(row);
    }

    @Override
    public Set<Entry<String, Map<String, Parameter>>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Map<String, Parameter>>> iterator() {
                Iterator<Entry<String, Integer>> rest = families.entrySet().iterator();
                return Stream.generate(rest::next)
                        .limit(size())
                        .map(own -> Map.entry(own.getKey(), row(own.getValue())))
                        .iterator();
            }

            @Override
            public int size() {
                return families.size();
            }
        };
    }
}
