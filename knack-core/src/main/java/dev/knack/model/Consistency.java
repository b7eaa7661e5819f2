package dev.knack.model;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the parts of a problem fit together. */
final class Consistency {
    private Consistency() {}

    static void check(Problem problem) {
        checkMachines(problem);
        Sizes.checkDowntimes(Stream.concat(
                        problem.downtimes().values().stream(),
                        problem.workforce().people().stream().map(Person::absences))
                .mapToLong(List::size)
                .sum());
        Map<String, Job> byId = checkJobs(problem);
        checkParameters(problem);
        RouteChecks.checkAfter(problem.jobs(), byId);
        FixedEntries.check(problem, byId);
        checkCalendar(problem);
        ResourceChecks.check(problem);
        checkObjective(problem);
        if (problem.changeovers() instanceof ChangeoverRule rule
                && rule.machineCount() == problem.machines().size()) {
            return;
        }
        problem.changeovers()
                .forEach((from, row) -> row.forEach((to, time) -> {
                    if (time.isList()
                            && time.numbers().size() != problem.machines().size()) {
                        throw wrongLength(
                                problem,
                                "the changeover from " + Words.quote(from) + " to " + Words.quote(to),
                                time.numbers().size());
                    }
                }));
    }

    private static void checkMachines(Problem problem) {
        int count = problem.machines().size();
        if (problem.shop() == Shop.SINGLE && count > 1) {
            throw new InvalidInputException(
                    "the shop is 'single' but has " + count + " machines; make it 'flow' or 'parallel'");
        }
        Set<String> seen = new HashSet<>();
        for (String machine : problem.machines()) {
            if (machine.isBlank() || !seen.add(machine)) {
                throw new InvalidInputException("the machine name " + Words.quote(machine)
                        + " is empty or used twice; give each machine a name of its own");
            }
        }
        for (Set<String> named : List.of(
                problem.downtimes().keySet(),
                problem.shifts().keySet(),
                problem.pasts().keySet(),
                problem.maintenance().keySet())) {
            for (String machine : named) {
                if (!seen.contains(machine)) {
                    throw new InvalidInputException(Words.unknown("machine", machine, problem.machines()))
                            .at("a downtime, a shift, a past or a maintenance");
                }
            }
        }
        problem.pasts()
                .forEach((machine, done) -> done.forEach(job -> {
                    checkLists(problem, job);
                    if (!job.runsOn(problem.machines().indexOf(machine))) {
                        throw new InvalidInputException("the past of machine " + Words.quote(machine) + " has " + job
                                + ", which has no time there; give it one");
                    }
                }));
    }

    private static Map<String, Job> checkJobs(Problem problem) {
        List<Job> jobs = problem.jobs();
        if (jobs.isEmpty()) {
            throw new InvalidInputException("there are no jobs; add at least one");
        }
        if (problem.shop() == Shop.JOB) {
            RouteChecks.checkRoutes(problem);
        } else {
            Sizes.checkJobs(jobs.size(), problem.machines().size());
        }
        Map<String, Job> byId = new HashMap<>(2 * jobs.size());
        for (int k = 0; k < jobs.size(); k++) {
            Job job = jobs.get(k);
            Job twin = byId.put(job.id(), job);
            if (twin != null) {
                throw new InvalidInputException("jobs number " + (jobs.indexOf(twin) + 1) + " and " + (k + 1)
                        + " both have the id " + Words.quote(job.id()) + "; give each job an id of its own");
            }
            if (job.route().isEmpty() == (problem.shop() == Shop.JOB)) {
                throw new InvalidInputException("the shop is '" + problem.shop().key() + "' but " + job
                        + (job.route().isEmpty()
                                ? " has no route; give every job a 'route' in place of 'p'"
                                : " has a route; make the shop 'job', and give every job one"));
            }
            if (job.lots() > 1 && problem.shop() != Shop.JOB) {
                throw new InvalidInputException(
                        "the shop is '" + problem.shop().key() + "', but " + job
                                + " has lots, which are for the shop 'job'; give every job a 'route' in place of 'p', or add --shop job");
            }
            checkLists(problem, job);
        }
        return byId;
    }

    private static void checkLists(Problem problem, Job job) {
        if (job.hasTimesByMachine() && job.timeCount() != problem.machines().size()) {
            throw wrongLength(problem, "'p' of " + job, job.timeCount());
        }
        checkLength(problem, job, "setup", job.setup());
        checkLength(problem, job, "wait", job.waitAfter());
        checkLength(problem, job, "wall-wait", job.wallWait());
        for (RouteStep step : job.route()) {
            checkLength(problem, job, "setup", step.setup());
            checkLength(problem, job, "wait", step.waitAfter());
            checkLength(problem, job, "wall-wait", step.wallWait());
        }
    }

    /** A list goes by machine, unless a ramp-up takes it for its paces. */
    private static void checkParameters(Problem problem) {
        Set<String> curves = problem.effects().stream()
                .flatMap(effect -> Stream.ofNullable(effect.parameters().get("paces")))
                .flatMap(paces -> paces.text().stream())
                .collect(Collectors.toSet());
        BiConsumer<Object, Map<String, Parameter>> check = (holder, parameters) -> parameters.forEach((name, value) -> {
            if (!curves.contains(name)) {
                checkLength(problem, holder, name, value);
            }
        });
        problem.jobs().forEach(job -> check.accept(job, job.parameters()));
        problem.pasts().values().forEach(past -> past.forEach(job -> check.accept(job, job.parameters())));
        for (Person person : problem.workforce().people()) {
            check.accept(person, person.parameters());
            person.past().forEach(job -> check.accept(job + " of " + person, job.parameters()));
        }
    }

    private static void checkLength(Problem problem, Object holder, String name, Parameter value) {
        if (value.isList() && value.numbers().size() != problem.machines().size()) {
            throw wrongLength(
                    problem,
                    Words.quote(name) + " of " + holder,
                    value.numbers().size());
        }
    }

    static InvalidInputException wrongLength(Problem problem, String what, int length) {
        return new InvalidInputException(what + " lists " + Words.count(length, "value") + " for "
                + Words.count(problem.machines().size(), "machine")
                + "; give one for each machine, or correct 'machines'");
    }

    private static void checkCalendar(Problem problem) {
        Stream.concat(
                        problem.shifts().keySet().stream().map(machine -> "machine " + Words.quote(machine)),
                        problem.workforce().people().stream()
                                .filter(person -> person.shifts().isPresent())
                                .map(Person::toString))
                .filter(holder -> problem.calendar().isEmpty())
                .findFirst()
                .ifPresent(holder -> {
                    throw new InvalidInputException(
                            holder
                                    + " has shifts, which need the plan's start; give the problem a 'calendar', or add --start 2027-03-01");
                });
    }

    private static void checkObjective(Problem problem) {
        for (Measure measure : problem.objective().terms().keySet()) {
            if (measure.needsDueDates()
                    && problem.jobs().stream().allMatch(job -> job.due().isEmpty())) {
                throw new InvalidInputException(problem.jobs().get(0) + " has no due date, nor has any other, and "
                        + measure.key() + " needs one; give it a 'due', or choose an objective such as makespan");
            }
            if (measure == Measure.POWER_COMPLETION && problem.power().isEmpty()) {
                throw new InvalidInputException("power-completion needs its exponent; give a 'power', such as 2");
            }
            if (measure == Measure.DUE_WINDOW
                    && (problem.penalties().isEmpty() || problem.windowPenalty().isEmpty())) {
                throw new InvalidInputException(
                        "due-window needs its prices; give 'penalties' with early, tardy, due and window");
            }
            if (measure == Measure.COMMON_DUE_DATE && problem.penalties().isEmpty()) {
                throw new InvalidInputException(
                        "common-due-date needs its prices; give 'penalties' with early, tardy and due");
            }
        }
    }
}
