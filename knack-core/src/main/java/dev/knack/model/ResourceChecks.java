package dev.knack.model;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the people and the tools of a problem, and what its steps ask of them. */
final class ResourceChecks {
    private final Problem problem;
    private final Map<String, Integer> machines = new LinkedHashMap<>();
    private final Set<String> people;
    private final Set<String> tools;

    /** By machine: how many people run it or set it. */
    private final int[] skilled;

    private ResourceChecks(Problem problem) {
        this.problem = problem;
        problem.machines().forEach(name -> machines.put(name, machines.size()));
        people = distinct("person", problem.workforce().people().stream().map(Person::name));
        tools = distinct("tool", problem.tools().stream().map(Tool::name));
        skilled = new int[machines.size()];
    }

    /** The routes and the fixed steps have been checked. */
    static void check(Problem problem) {
        if (problem.shop() != Shop.JOB
                && !(problem.workforce().people().isEmpty() && problem.tools().isEmpty())) {
            throw new InvalidInputException("the shop is '" + problem.shop().key()
                    + "', but people and tools are for the shop 'job'; give every job a 'route' in place of 'p'");
        }
        ResourceChecks checks = new ResourceChecks(problem);
        problem.workforce().people().forEach(checks::checkPerson);
        problem.workforce().attended().keySet().forEach(machine -> checks.machine(machine, "'attended'"));
        problem.tools()
                .forEach(tool -> tool.mountedOn().ifPresent(machine -> checks.machine(machine, "'on' of " + tool)));
        long modes = 0;
        for (Job job : problem.jobs()) {
            for (int step = 0; step < job.route().size(); step++) {
                try {
                    modes += job.lots() * checks.checkPeople(job.route().get(step));
                    checks.checkTools(job.route().get(step).tools());
                } catch (InvalidInputException e) {
                    throw e.at(job + ", step " + (step + 1));
                }
            }
        }
        Sizes.checkModes(modes);
        checks.checkFixed();
    }

    private static Set<String> distinct(String kind, Stream<String> names) {
        Set<String> seen = new LinkedHashSet<>();
        for (String name : names.toList()) {
            if (!seen.add(name)) {
                throw new InvalidInputException(
                        "the name " + Words.quote(name) + " is used twice; give each " + kind + " a name of its own");
            }
        }
        return seen;
    }

    private int machine(String name, String place) {
        Integer number = machines.get(name);
        if (number == null) {
            throw new InvalidInputException(Words.unknown("machine", name, machines.keySet())).at(place);
        }
        return number;
    }

    private void checkPerson(Person person) {
        person.runs().keySet().forEach(name -> skilled[machine(name, "'runs' of " + person)]++);
        person.sets().keySet().forEach(name -> machine(name, "'sets' of " + person));
    }

    /** Returns the step's pairs of a machine and a person. */
    private long checkPeople(RouteStep step) {
        if (step.people().isEmpty()) {
            return people.isEmpty()
                    ? 0
                    : step.times().keySet().stream()
                            .mapToLong(name -> skilled[machine(name, "'on'")])
                            .sum();
        }
        step.people().forEach((name, efficiency) -> {
            if (!people.contains(name)) {
                throw unknown("person", name, people, "people").at("'by'");
            }
            if (efficiency.isList() && efficiency.numbers().size() != machines.size()) {
                throw Consistency.wrongLength(
                        problem,
                        "'by' of " + Words.quote(name),
                        efficiency.numbers().size());
            }
        });
        if (step.times().keySet().stream().noneMatch(name -> isStaffed(step, name))) {
            throw new InvalidInputException("nobody in 'by' can run it on "
                    + Words.some(
                            step.times().keySet().stream().map(Words::quote).toList(), 4)
                    + "; give somebody an efficiency there");
        }
        return (long) step.people().size() * step.times().size();
    }

    private boolean isStaffed(RouteStep step, String name) {
        int machine = machine(name, "'on'");
        return step.people().isEmpty() || step.people().values().stream().anyMatch(own -> own.on(machine) > 0);
    }

    private static InvalidInputException unknown(String kind, String name, Set<String> known, String key) {
        return new InvalidInputException(
                Words.unknown(kind, name, known) + (known.isEmpty() ? "; list it under '" + key + "'" : ""));
    }

    private void checkTools(List<List<String>> needs) {
        Map<String, Integer> holders = new HashMap<>();
        for (int need = 0; need < needs.size(); need++) {
            for (String name : needs.get(need)) {
                if (!tools.contains(name)) {
                    throw unknown("tool", name, tools, "tools").at("'tools'");
                }
            }
            if (!assign(needs, need, holders, new HashSet<>())) {
                throw new InvalidInputException("'tools' asks for "
                        + Words.some(needs.get(need).stream().map(Words::quote).toList(), 4)
                        + " more often than there are copies; give each copy a name of its own, or ask for fewer");
            }
        }
    }

    /** Finds a tool for this need along an augmenting path. */
    private static boolean assign(List<List<String>> needs, int need, Map<String, Integer> holders, Set<String> tried) {
        for (String name : needs.get(need)) {
            Integer holder = holders.get(name);
            if (tried.add(name) && (holder == null || assign(needs, holder, holders, tried))) {
                holders.put(name, need);
                return true;
            }
        }
        return false;
    }

    private void checkFixed() {
        if (people.isEmpty() || problem.fixed().isEmpty()) {
            return;
        }
        Map<String, Job> byId = problem.jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
        for (int line = 0; line < problem.fixed().size(); line++) {
            String machine = problem.machines().get(line);
            for (int k = 0; k < problem.fixed().get(line).size(); k++) {
                Job job = Objects.requireNonNull(
                        byId.get(problem.fixed().get(line).get(k)));
                int step = problem.fixedSteps().get(line).get(k);
                if (!isStaffed(job.route().get(step - 1), machine)) {
                    throw new InvalidInputException(
                            "'fixed' puts step " + step + " of " + job + " on machine " + Words.quote(machine)
                                    + ", where nobody in its 'by' can run it; fix it on another machine");
                }
            }
        }
    }
}
