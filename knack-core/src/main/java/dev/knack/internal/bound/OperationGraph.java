package dev.knack.internal.bound;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Any shop as single operations, numbered so that each comes after those that it waits for, with the least that each can take. It is
 * what {@link RouteBound} needs and never changes. Shared between threads.
 */
public final class OperationGraph {
    /** Changeovers, past-sequence setups, downtime and maintenance only delay, and the factors' ranges allow for any restart. {@link StaffMinima} allows for people. */
    public static final Scope SCOPE = Relaxation.SCOPE
            .and(
                    Feature.ROUTES,
                    Feature.AFTER,
                    Feature.LOTS,
                    Feature.LEADING_WAITS,
                    Feature.MAINTENANCE,
                    Feature.TOOL_LIFE)
            .and(Scope.RESOURCES);

    private static final Scope FOR_WHOLE_TIMES = Scope.of(
            Feature.ROUTES,
            Feature.FLOW,
            Feature.PARALLEL,
            Feature.SKIPS,
            Feature.AFTER,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.DEADLINES,
            Feature.WAITS,
            Feature.FIXED_SETUPS,
            Feature.PAST,
            Feature.PEOPLE,
            Feature.SETTERS,
            Feature.TOOLS);

    /** Beyond single machines and all together, so many sets of machines are bounded as one. */
    private static final int MOST_POOLS = 40;

    /** Machines, and the operations that no other machine can do. */
    record Pool(int[] machines, int[] operations) {}

    final Instance instance;
    final StaffMinima staff;
    final MachineMinima[] least;
    final RankedCosts costs;
    final int count;

    /** By operation. */
    final int[] task;

    final int[][] before;

    /** By operation, then choice. */
    final int[][] machines;

    final int[][] slots;

    /** By task: its last operation. */
    final int[] last;

    final List<Pool> pools = new ArrayList<>();
    final List<ResourcePool> resourcePools;

    /** Whether every end in every schedule is a whole number. */
    final boolean wholeTimes;

    public OperationGraph(Instance instance) {
        this.instance = instance;
        staff = new StaffMinima(instance);
        least = MachineMinima.of(instance, staff);
        costs = new RankedCosts(instance);
        count = (int) instance.problem.operationCount();
        task = new int[count];
        before = new int[count][];
        machines = new int[count][];
        slots = new int[count][];
        last = new int[instance.tasks.count];
        int next = 0;
        for (int own : instance.tasks.inOrder()) {
            int[] waitsFor = Arrays.stream(instance.tasks.before(own))
                    .map(earlier -> last[earlier])
                    .toArray();
            for (int[] choices : stages(own)) {
                task[next] = own;
                before[next] = waitsFor;
                machines[next] = choices;
                slots[next] = Arrays.stream(choices)
                        .map(machine -> instance.tasks.slot(own, machine))
                        .toArray();
                last[own] = next;
                waitsFor = new int[] {next++};
            }
        }
        findPools();
        resourcePools = ResourcePool.of(this);
        wholeTimes = FOR_WHOLE_TIMES.covers(instance)
                && Arrays.stream(instance.release).allMatch(OperationGraph::isWhole)
                && instance.all(machine -> machine.experience.factors.length == 0
                        && Arrays.stream(least[machine.index].bySize)
                                .allMatch(slot -> isWhole(machine.load.times[slot])
                                        && isWhole(machine.fixedSetups.at(slot))
                                        && isWhole(machine.waits.at(slot))
                                        && hasPlainPeople(machine.index, slot)));
    }

    private boolean hasPlainPeople(int line, int slot) {
        return !instance.isStaffed
                || Stream.of(instance.staff.setters(line), instance.staff.runners(line, slot))
                        .flatMapToDouble(skills -> Arrays.stream(skills.efficiency()))
                        .allMatch(efficiency -> efficiency == 1);
    }

    private static boolean isWhole(double time) {
        return time == Math.rint(time) && time < 1e9;
    }

    /** The machines that can do each of the task's operations. */
    private List<int[]> stages(int own) {
        return instance.lineCount > 1 || instance.routed
                ? List.<int[]>of(instance.linesOf(own))
                : Arrays.stream(instance.machines)
                        .filter(machine -> machine.load.has(own))
                        .map(machine -> new int[] {machine.index})
                        .toList();
    }

    private void findPools() {
        Map<BitSet, List<Integer>> bySet = new LinkedHashMap<>();
        BitSet all = new BitSet();
        for (int operation = 0; operation < count; operation++) {
            BitSet set = new BitSet();
            Arrays.stream(machines[operation]).forEach(set::set);
            bySet.computeIfAbsent(set, unseen -> new ArrayList<>()).add(operation);
            all.or(set);
        }
        Stream<BitSet> singles = bySet.keySet().stream().filter(set -> set.cardinality() == 1);
        Stream<BitSet> shared = bySet.entrySet().stream()
                .filter(entry -> entry.getKey().cardinality() > 1
                        && entry.getValue().size() > entry.getKey().cardinality())
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_POOLS)
                .map(Map.Entry::getKey);
        Stream.concat(Stream.concat(singles, shared), Stream.of(all))
                .distinct()
                .forEach(set -> pools.add(new Pool(
                        set.stream().toArray(),
                        (set.cardinality() == 1
                                        ? Objects.requireNonNull(bySet.get(set)).stream()
                                        : bySet.entrySet().stream()
                                                .filter(entry ->
                                                        entry.getKey().stream().allMatch(set::get))
                                                .flatMap(entry -> entry.getValue().stream()))
                                .mapToInt(operation -> operation)
                                .toArray())));
    }
}
