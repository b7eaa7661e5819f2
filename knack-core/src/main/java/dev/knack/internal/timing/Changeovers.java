package dev.knack.internal.timing;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.limit.Sizes;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The changeover times between the families that both occur and are listed. All other jobs share family 0. */
public final class Changeovers {
    /** A rule is written out as tables, for speed, up to so many entries. */
    private static final long MOST_FROM_RULE = 4_000_000;

    /** By job. */
    public final int[] family;

    private final Map<String, Integer> index = new HashMap<>();
    public final int size;
    /** Empty where the rule is asked each time. */
    private final double[][] byMachine;

    private final @Nullable ChangeoverRule rule;

    /** By family, its number in the rule. */
    private final int[] inRule;

    Changeovers(Problem problem) {
        Set<String> listed = ChangeoverRule.named(problem.changeovers());
        ToIntFunction<Job> number = job -> job.family()
                .filter(listed::contains)
                .map(name -> index.computeIfAbsent(name, unseen -> index.size() + 1))
                .orElse(0);
        family = problem.jobs().stream().mapToInt(number).toArray();
        problem.pasts().values().stream()
                .filter(past -> !past.isEmpty())
                .flatMap(past -> past.get(past.size() - 1).family().stream())
                .filter(listed::contains)
                .forEach(name -> index.putIfAbsent(name, index.size() + 1));
        size = index.size() + 1;
        int machines = problem.machines().size();
        ChangeoverRule own = problem.changeovers() instanceof ChangeoverRule given && given.machineCount() == machines
                ? given
                : null;
        rule = own;
        inRule = new int[size];
        boolean differ;
        if (own == null) {
            differ = problem.changeovers().values().stream()
                    .flatMap(row -> row.values().stream())
                    .anyMatch(Parameter::isList);
            Sizes.checkChangeovers(size, differ ? machines : 1);
        } else {
            index.forEach((name, place) -> inRule[place] = own.numberOf(name));
            differ = IntStream.range(1, machines).anyMatch(machine -> !own.same(0, machine));
        }
        byMachine = new double
                [own != null && (long) size * size * (differ ? machines : 1) > MOST_FROM_RULE ? 0 : machines][];
        for (int machine = 0; machine < byMachine.length; machine++) {
            byMachine[machine] = machine == 0 || differ ? matrix(problem, machine) : byMachine[0];
        }
    }

    /** Whether {@link #along} can be asked. */
    public boolean isTabled() {
        return byMachine.length > 0;
    }

    private double byRule(int machine, int from, int to) {
        return from == 0 || to == 0 ? 0 : Objects.requireNonNull(rule).between(machine, inRule[from], inRule[to]);
    }

    private double[] matrix(Problem problem, int machine) {
        double[] times = new double[size * size];
        if (rule != null) {
            Arrays.setAll(times, pair -> byRule(machine, pair / size, pair % size));
            return times;
        }
        problem.changeovers()
                .forEach((from, row) -> row.forEach((to, time) -> {
                    if (index.containsKey(from) && index.containsKey(to)) {
                        times[index.get(from) * size + index.get(to)] = time.on(machine);
                    }
                }));
        return times;
    }

    int familyOf(Job job) {
        return job.family().map(name -> index.getOrDefault(name, 0)).orElse(0);
    }

    public double between(int machine, int from, int to) {
        return isTabled() ? byMachine[machine][from * size + to] : byRule(machine, from, to);
    }

    /** Row by row, from one family to another: the sums over these machines, or a multiple of them. */
    public double[] along(Machine... machines) {
        double[] first = byMachine[machines[0].index];
        if (Arrays.stream(machines).allMatch(machine -> byMachine[machine.index] == first)) {
            return first;
        }
        return IntStream.range(0, first.length)
                .mapToDouble(pair -> Arrays.stream(machines)
                        .mapToDouble(machine -> byMachine[machine.index][pair])
                        .sum())
                .toArray();
    }

    boolean anyOn(int machine) {
        return isTabled()
                ? Arrays.stream(byMachine[machine]).anyMatch(time -> time > 0)
                : Objects.requireNonNull(rule).mayTakeTime(machine);
    }

    boolean same(int machine, int other) {
        return isTabled()
                ? Arrays.equals(byMachine[machine], byMachine[other])
                : Objects.requireNonNull(rule).same(machine, other);
    }
}
