package dev.knack.internal.bound;

import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Resource;
import dev.knack.internal.timing.Skills;
import dev.knack.internal.timing.Staff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some people or some tools, and the parts that none but they can take on. Shared between threads.
 *
 * @param places by member: where the state has when it is free
 * @param operations by item: its operation in the {@link OperationGraph}
 * @param setups by item: whether it is a setup that people do
 * @param work by item: the least time that people spend on it; NaN for a tool, which is held throughout
 */
record ResourcePool(Resource[] members, int[] places, int[] operations, boolean[] setups, double[] work) {
    /** Beyond single members and all together, so many sets are bounded as one. */
    private static final int MOST_POOLS = 40;

    private record Item(int operation, boolean setup, double work) {}

    static List<ResourcePool> of(OperationGraph graph) {
        Instance instance = graph.instance;
        Map<BitSet, List<Item>> byPeople = new LinkedHashMap<>();
        Map<BitSet, List<Item>> byTools = new LinkedHashMap<>();
        for (int operation = 0; operation < graph.count && instance.isStaffed; operation++) {
            addPart(graph, operation, true, byPeople);
            addPart(graph, operation, false, byPeople);
            for (int[] need : instance.toolroom.needs(graph.task[operation])) {
                BitSet set = new BitSet();
                Arrays.stream(need).forEach(set::set);
                byTools.computeIfAbsent(set, unseen -> new ArrayList<>()).add(new Item(operation, false, Double.NaN));
            }
        }
        return Stream.concat(
                        pools(byPeople, instance.staff.people, person -> instance.staff.people[person].at),
                        pools(byTools, instance.toolroom.tools, tool -> instance.toolroom.tools[tool].at))
                .toList();
    }

    /** A part that needs nobody on one of its machines loads no pool. */
    private static void addPart(OperationGraph graph, int operation, boolean setup, Map<BitSet, List<Item>> bySet) {
        Staff staff = graph.instance.staff;
        BitSet set = new BitSet();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < graph.machines[operation].length; k++) {
            int line = graph.machines[operation][k];
            int slot = graph.slots[operation][k];
            Skills skills = setup ? staff.setters(line) : staff.runners(line, slot);
            Arrays.stream(skills.people()).forEach(set::set);
            double time = graph.least[line].time(slot);
            double own = setup
                    ? graph.staff.setup(graph.instance.machines[line], slot)
                    : time == 0 ? 0 : time * graph.staff.attended(line, slot) / graph.staff.run(line, slot);
            least = Math.min(least, skills.areNeeded() ? own : 0);
        }
        if (least > 0) {
            bySet.computeIfAbsent(set, unseen -> new ArrayList<>()).add(new Item(operation, setup, least));
        }
    }

    private static Stream<ResourcePool> pools(Map<BitSet, List<Item>> bySet, Resource[] all, IntUnaryOperator at) {
        BitSet union = new BitSet();
        bySet.keySet().forEach(union::or);
        Stream<BitSet> shared = bySet.entrySet().stream()
                .filter(entry -> entry.getKey().cardinality() > 1)
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_POOLS)
                .map(Map.Entry::getKey);
        return Stream.of(bySet.keySet().stream().filter(set -> set.cardinality() == 1), shared, Stream.of(union))
                .flatMap(sets -> sets)
                .filter(set -> !set.isEmpty())
                .distinct()
                .map(set -> pool(
                        set,
                        all,
                        at,
                        set.cardinality() == 1
                                ? Objects.requireNonNull(bySet.get(set))
                                : bySet.entrySet().stream()
                                        .filter(entry -> entry.getKey().stream().allMatch(set::get))
                                        .flatMap(entry -> entry.getValue().stream())
                                        .toList()));
    }

    private static ResourcePool pool(BitSet set, Resource[] all, IntUnaryOperator at, List<Item> items) {
        boolean[] setups = new boolean[items.size()];
        IntStream.range(0, setups.length).forEach(k -> setups[k] = items.get(k).setup());
        return new ResourcePool(
                set.stream().mapToObj(member -> all[member]).toArray(Resource[]::new),
                set.stream()
                        .map(member -> at.applyAsInt(member) + Resource.FREE)
                        .toArray(),
                items.stream().mapToInt(Item::operation).toArray(),
                setups,
                items.stream().mapToDouble(Item::work).toArray());
    }
}
