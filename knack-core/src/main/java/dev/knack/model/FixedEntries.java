package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers the steps and lots of what opens each sequence, and checks them. */
final class FixedEntries {
    /** A step or lot that is not given is 0. */
    private record Entry(String job, int step, int lot) {
        static Entry of(
                List<List<String>> ids, List<List<Integer>> steps, List<List<Integer>> lots, int line, int place) {
            return new Entry(
                    ids.get(line).get(place),
                    steps.isEmpty() ? 0 : steps.get(line).get(place),
                    lots.isEmpty() ? 0 : lots.get(line).get(place));
        }
    }

    private FixedEntries() {}

    /** In a job shop. An entry without its numbers gets the first free ones that fit. Its step stays 0 where none does, and is refused later. */
    static Solution numbered(Solution fixed, List<Job> jobs, List<String> machines) {
        if (fixed.sequences().isEmpty()) {
            return fixed;
        }
        Map<String, Job> byId = new HashMap<>();
        jobs.forEach(job -> byId.put(job.id(), job));
        List<List<Entry>> lines = new ArrayList<>();
        for (List<String> ids : fixed.sequences()) {
            List<Entry> own = new ArrayList<>();
            for (String id : ids) {
                Entry entry = Entry.of(fixed.sequences(), fixed.steps(), fixed.lots(), lines.size(), own.size());
                Job job = byId.get(id);
                own.add(entry.lot == 0 && (job == null || job.lots() == 1) ? new Entry(id, entry.step, 1) : entry);
            }
            lines.add(own);
        }
        Set<Entry> taken = lines.stream().flatMap(List::stream).collect(Collectors.toCollection(HashSet::new));
        for (int line = 0; line < Math.min(lines.size(), machines.size()); line++) {
            String machine = machines.get(line);
            lines.get(line).replaceAll(entry -> {
                Job job = byId.get(entry.job);
                return job == null || (entry.step != 0 && entry.lot != 0)
                        ? entry
                        : firstFree(entry, job, machine, taken);
            });
        }
        boolean anyLots = !fixed.lots().isEmpty() || jobs.stream().anyMatch(job -> job.lots() > 1);
        return fixed.withSteps(numbers(lines, Entry::step)).withLots(anyLots ? numbers(lines, Entry::lot) : List.of());
    }

    private static Entry firstFree(Entry entry, Job job, String machine, Set<Entry> taken) {
        for (int step = 1; step <= job.route().size(); step++) {
            boolean fits =
                    entry.step == 0 ? job.route().get(step - 1).times().containsKey(machine) : entry.step == step;
            for (int lot = 1; fits && lot <= job.lots(); lot++) {
                Entry whole = new Entry(entry.job, step, lot);
                if ((entry.lot == 0 || entry.lot == lot) && taken.add(whole)) {
                    return whole;
                }
            }
        }
        return new Entry(entry.job, entry.step, entry.lot == 0 ? 1 : entry.lot);
    }

    private static List<List<Integer>> numbers(List<List<Entry>> lines, Function<Entry, Integer> number) {
        return lines.stream().map(line -> line.stream().map(number).toList()).toList();
    }

    static void check(Problem problem, Map<String, Job> byId) {
        if (problem.fixed().size() > problem.sequenceCount()) {
            throw new InvalidInputException("'fixed' has " + problem.fixed().size() + " lists but the shop has "
                    + Words.count(problem.sequenceCount(), "sequence") + "; give one list for each sequence");
        }
        boolean routed = problem.shop() == Shop.JOB;
        Set<Entry> seen = new HashSet<>();
        for (int line = 0; line < problem.fixed().size(); line++) {
            for (int k = 0; k < problem.fixed().get(line).size(); k++) {
                Entry entry = Entry.of(problem.fixed(), problem.fixedSteps(), problem.fixedLots(), line, k);
                Job job = byId.get(entry.job);
                if (job == null) {
                    throw new InvalidInputException(Words.unknown("job", entry.job, byId.keySet())).at("'fixed'");
                }
                if (entry.lot < 0 || entry.lot > job.lots()) {
                    throw new InvalidInputException(
                            "'fixed' names lot " + entry.lot + " of " + job + "; give from 1 to " + job.lots());
                }
                if (routed) {
                    checkStep(job, entry.step, problem.machines().get(line));
                } else if (entry.step > 1) {
                    throw new InvalidInputException("'fixed' names step " + entry.step + " of " + job
                            + ", but only a job shop has steps; give the id alone");
                }
                if (!seen.add(routed ? entry : new Entry(entry.job, 0, 0))) {
                    throw new InvalidInputException("'fixed' names " + (routed ? "step " + entry.step + " of " : "")
                            + (job.lots() > 1 ? "lot " + entry.lot + " of " : "") + job + " twice; keep one");
                }
                if (problem.shop() == Shop.PARALLEL && !job.runsOn(line)) {
                    throw new InvalidInputException("'fixed' puts " + job + " on machine "
                            + Words.quote(problem.machines().get(line))
                            + ", where it has no time; fix it on another machine");
                }
            }
        }
    }

    private static void checkStep(Job job, int step, String machine) {
        if (step < 0 || step > job.route().size()) {
            throw new InvalidInputException("'fixed' names step " + step + " of " + job + "; give from 1 to "
                    + job.route().size());
        }
        if (step == 0 || !job.route().get(step - 1).times().containsKey(machine)) {
            throw new InvalidInputException("'fixed' puts " + (step == 0 ? "a" : "the") + " step "
                    + (step == 0 ? "" : step + " ") + "of " + job + " on machine " + Words.quote(machine) + ", which "
                    + (step == 0 ? "can do none that is left" : "cannot do it") + "; fix it on another machine");
        }
    }
}
