package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Parameter;
import dev.knack.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The changeover times between the families that both occur and are listed. All other jobs share family 0. */
public final class Changeovers {
    private static final long MOST_ENTRIES = 20_000_000;

    public final int[] family;
    private final int size;
    private final double[][] byMachine;

    Changeovers(Problem problem) {
        Set<String> listed = new HashSet<>(problem.changeovers().keySet());
        problem.changeovers().values().forEach(row -> listed.addAll(row.keySet()));
        Map<String, Integer> index = new HashMap<>();
        family = problem.jobs().stream()
                .mapToInt(job -> job.family()
                        .filter(listed::contains)
                        .map(name -> index.computeIfAbsent(name, unseen -> index.size() + 1))
                        .orElse(0))
                .toArray();
        size = index.size() + 1;
        boolean differ = problem.changeovers().values().stream()
                .flatMap(row -> row.values().stream())
                .anyMatch(Parameter::isList);
        byMachine = new double[problem.machines().size()][];
        if ((long) size * size * (differ ? byMachine.length : 1) > MOST_ENTRIES) {
            throw new InvalidInputException("changeovers between " + index.size() + " families pass the limit of "
                    + Words.count(MOST_ENTRIES, "pair") + " on all machines; merge similar families");
        }
        for (int machine = 0; machine < byMachine.length; machine++) {
            byMachine[machine] = machine == 0 || differ ? matrix(problem, index, machine) : byMachine[0];
        }
    }

    private double[] matrix(Problem problem, Map<String, Integer> index, int machine) {
        double[] times = new double[size * size];
        problem.changeovers()
                .forEach((from, row) -> row.forEach((to, time) -> {
                    if (index.containsKey(from) && index.containsKey(to)) {
                        times[index.get(from) * size + index.get(to)] = time.on(machine);
                    }
                }));
        return times;
    }

    public double before(int job, int machine, int lastFamily) {
        return byMachine[machine][lastFamily * size + family[job]];
    }

    boolean anyOn(int machine) {
        return Arrays.stream(byMachine[machine]).anyMatch(time -> time > 0);
    }

    boolean same(int machine, int other) {
        return Arrays.equals(byMachine[machine], byMachine[other]);
    }
}
