package dev.knack.model;

import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** One step of a job's route: the machines that can do it, each with its normal time. The solver chooses one of them. A step may also be a wait alone. */
public final class RouteStep {
    private final Map<String, Double> times;
    private final Parameter setup;
    private final Parameter waitAfter;
    private final Parameter wallWait;
    private final Map<String, Parameter> people;
    private final List<List<String>> tools;

    private RouteStep(
            Map<String, Double> times,
            Parameter setup,
            Parameter waitAfter,
            Parameter wallWait,
            Map<String, Parameter> people,
            List<List<String>> tools) {
        if (times.isEmpty()
                && !(setup.isZero()
                        && people.isEmpty()
                        && tools.isEmpty()
                        && !waitAfter.isList()
                        && !wallWait.isList())) {
            throw new InvalidInputException(
                    "a step without a machine is only a wait, of one number; name its machine under 'on', or leave the rest out");
        }
        this.times = times;
        this.setup = setup;
        this.waitAfter = waitAfter;
        this.wallWait = wallWait;
        this.people = people;
        this.tools = tools;
    }

    private RouteStep(Map<String, Double> times) {
        this(times, Checks.ZERO, Checks.ZERO, Checks.ZERO, Map.of(), List.of());
    }

    /** A step that needs no machine, such as work at a subcontractor's. Give it its {@linkplain #withWallWait wait}. */
    public static RouteStep withoutMachine() {
        return new RouteStep(Map.of());
    }

    /** A step that only this machine can do. */
    public static RouteStep on(String machine, double time) {
        return on(Map.of(machine, time));
    }

    /** A step with its normal time on each machine that can do it, by the machine's name. */
    public static RouteStep on(Map<String, Double> times) {
        if (times.isEmpty()) {
            throw new InvalidInputException("a step names no machine; give its time on each machine that can do it");
        }
        Map<String, Double> checked = new LinkedHashMap<>();
        times.forEach((machine, time) -> checked.put(machine, Checks.notNegative("the time", time)));
        return new RouteStep(checked.size() == 1 ? Map.copyOf(checked) : Collections.unmodifiableMap(checked));
    }

    /** A copy with a fixed setup before the operation: a number, or a list by machine. No effect changes it. */
    public RouteStep withSetup(Parameter time) {
        return new RouteStep(times, Checks.duration("the setup", time), waitAfter, wallWait, people, tools);
    }

    /** A copy with a time after the operation in which the job needs no machine: a number, or a list by machine. */
    public RouteStep withWaitAfter(Parameter time) {
        return new RouteStep(times, setup, Checks.duration("the wait", time), wallWait, people, tools);
    }

    /** A copy with a further wait after that one, which goes on while the {@linkplain PlantCalendar plant} is closed, as drying does. */
    public RouteStep withWallWait(Parameter time) {
        return new RouteStep(times, setup, waitAfter, Checks.duration("the wait", time), people, tools);
    }

    /**
     * A copy that only these people can run, whatever machines they otherwise run. Each has an efficiency: a number, or a list by
     * machine with 0 where they cannot run it.
     */
    public RouteStep withPeople(Map<String, Parameter> efficiencies) {
        if (efficiencies.isEmpty()) {
            throw new InvalidInputException("'by' names nobody; name who can run the step, or leave 'by' out");
        }
        efficiencies.forEach(
                (name, efficiency) -> Checks.duration("the efficiency of " + Words.quote(name), efficiency));
        return new RouteStep(
                times,
                setup,
                waitAfter,
                wallWait,
                Collections.unmodifiableMap(new LinkedHashMap<>(efficiencies)),
                tools);
    }

    /** A copy that needs one tool from each of these lists of names, and no tool for two of them. */
    public RouteStep withTools(List<List<String>> needs) {
        Sizes.checkToolsOfStep(needs.size());
        if (needs.stream().anyMatch(List::isEmpty)) {
            throw new InvalidInputException("'tools' has an empty list; name the tools of which any one will do");
        }
        return new RouteStep(
                times,
                setup,
                waitAfter,
                wallWait,
                people,
                needs.stream()
                        .<List<String>>map(names -> List.copyOf(new LinkedHashSet<>(names)))
                        .toList());
    }

    /** Whether it is more than a wait. */
    public boolean needsMachine() {
        return !times.isEmpty();
    }

    /** The normal times, by the machine's name; empty for a step that is only a wait. */
    public Map<String, Double> times() {
        return times;
    }

    /** The fixed setup; 0 unless set. */
    public Parameter setup() {
        return setup;
    }

    /** The wait after the operation; 0 unless set. */
    public Parameter waitAfter() {
        return waitAfter;
    }

    /** The wait by the wall clock that follows that one; 0 unless set. */
    public Parameter wallWait() {
        return wallWait;
    }

    /** Who can run it, with their efficiencies; empty where that is whoever runs the machine. */
    public Map<String, Parameter> people() {
        return people;
    }

    /** For each tool that it needs, the names of those that will do. */
    public List<List<String>> tools() {
        return tools;
    }
}
