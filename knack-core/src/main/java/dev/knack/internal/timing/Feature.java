package dev.knack.internal.timing;

import dev.knack.internal.effect.Input;
import dev.knack.model.Problem;
import dev.knack.model.Shop;
import dev.knack.model.Tool;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Something that a problem has beyond one machine with constant times and a built-in objective. A method's {@link Scope} names
 * those that it can handle, so a new one makes solving slow until someone tunes it, and never makes a proof false. It is no
 * enumeration, so that a test can make one up.
 */
public final class Feature {
    public static final Feature FLOW = new Feature("a flow shop");
    public static final Feature PARALLEL = new Feature("parallel machines");
    public static final Feature ROUTES = new Feature("routes");
    public static final Feature SKIPS = new Feature("jobs that skip a machine or are barred from one");
    public static final Feature FIXED = new Feature("fixed jobs");
    public static final Feature RELEASES = new Feature("release dates");
    public static final Feature UNDATED = new Feature("jobs without a due date");
    public static final Feature DEADLINES = new Feature("deadlines");
    public static final Feature AFTER = new Feature("jobs that wait for others");
    public static final Feature WAITS = new Feature("waits after operations");
    public static final Feature WALL_WAITS = new Feature("waits by the wall clock");
    public static final Feature LEADING_WAITS = new Feature("waits between one job and another");
    public static final Feature LOTS = new Feature("lots");
    public static final Feature FIXED_SETUPS = new Feature("fixed setups");
    public static final Feature CHANGEOVERS = new Feature("changeovers");
    public static final Feature PAST_SETUPS = new Feature("past-sequence setups");
    public static final Feature DOWNTIME = new Feature("downtime");
    public static final Feature PAST = new Feature("a machine's past");
    public static final Feature DETERIORATION = new Feature("deterioration");
    public static final Feature NEGATIVE_DETERIORATION = new Feature("negative deterioration");
    public static final Feature BY_POSITION = new Feature("effects of the position");
    public static final Feature BY_WORK = new Feature("effects of the work done");
    public static final Feature BY_ACTUAL = new Feature("effects of the actual times");
    public static final Feature BY_START = new Feature("effects of the start");
    public static final Feature BY_JOB = new Feature("effects that differ from job to job");
    public static final Feature BY_PAST_SET = new Feature("effects of which jobs came before");
    public static final Feature BY_PAST_ORDER = new Feature("effects of the order of earlier jobs");
    public static final Feature BY_RUN = new Feature("effects that start afresh at a changeover");
    public static final Feature MAINTENANCE = new Feature("maintenance");
    public static final Feature TOOL_LIFE = new Feature("a tool's life");
    public static final Feature PEOPLE = new Feature("people");
    public static final Feature SETTERS = new Feature("people who set machines up");
    public static final Feature ABSENCES = new Feature("people who are away");
    public static final Feature HANDOVER = new Feature("handover");
    public static final Feature TENDING = new Feature("runs that need a person for a share of their time");
    public static final Feature PERSON_EFFECTS = new Feature("effects of a person's history");
    public static final Feature TOOLS = new Feature("shared tools");
    public static final Feature MOUNTS = new Feature("tools that are mounted or serviced");
    public static final Feature SETUP_COST = new Feature("an objective on setups");
    public static final Feature CUSTOM_OBJECTIVE = new Feature("a custom objective");

    /** Its name in an explanation. */
    final String words;

    public Feature(String words) {
        this.words = words;
    }

    /** All that the instance has. */
    static Set<Feature> of(Instance instance) {
        Map<Feature, Boolean> present = new LinkedHashMap<>();
        Problem problem = instance.problem;
        present.put(FLOW, problem.shop() == Shop.FLOW && instance.machines.length > 1);
        present.put(PARALLEL, instance.parallel);
        present.put(ROUTES, instance.routed);
        present.put(SKIPS, instance.any(machine -> machine.load.count < machine.load.times.length));
        present.put(FIXED, Arrays.stream(instance.fixed).anyMatch(line -> line.length > 0));
        present.put(RELEASES, Arrays.stream(instance.release).anyMatch(date -> date > 0));
        present.put(
                UNDATED,
                instance.goal.isDated()
                        && IntStream.range(0, instance.jobCount)
                                .anyMatch(job -> Double.isInfinite(instance.goal.due(job))));
        present.put(DEADLINES, instance.deadlines.any());
        present.put(AFTER, instance.tasks.linksJobs);
        present.put(WAITS, instance.any(machine -> !machine.waits.is(0)));
        present.put(WALL_WAITS, instance.any(machine -> !machine.wallWaits.isEmpty()));
        present.put(LEADING_WAITS, instance.leadingWaits.followJobs);
        present.put(LOTS, instance.tasks.hasLots);
        present.put(FIXED_SETUPS, instance.any(machine -> !machine.fixedSetups.is(0)));
        present.put(CHANGEOVERS, instance.any(machine -> machine.hasChangeovers));
        present.put(PAST_SETUPS, instance.any(Machine::hasPastSetups));
        present.put(DOWNTIME, instance.any(machine -> machine.outages != null));
        present.put(PAST, instance.any(machine -> machine.load.pastCount() > 0));
        present.put(MAINTENANCE, instance.any(machine -> machine.upkeep != null));
        present.put(TOOL_LIFE, instance.any(machine -> machine.upkeep != null && Double.isFinite(machine.upkeep.life)));
        present.put(DETERIORATION, instance.any(Machine::wears));
        present.put(NEGATIVE_DETERIORATION, instance.any(Machine::shrinks));
        for (Input input : Input.values()) {
            present.merge(reading(input), instance.any(machine -> machine.reads(input)), Boolean::logicalOr);
        }
        addResources(instance, present);
        present.put(SETUP_COST, instance.goal.parts.setup > 0);
        present.put(CUSTOM_OBJECTIVE, instance.goal.isCustom());
        Arrays.stream(instance.couplings).forEach(coupling -> present.put(coupling.feature(), true));
        present.values().removeIf(has -> !has);
        return new LinkedHashSet<>(present.keySet());
    }

    private static void addResources(Instance instance, Map<Feature, Boolean> present) {
        Staff staff = instance.staff;
        Predicate<IntPredicate> anyLine =
                test -> IntStream.range(0, instance.lineCount).anyMatch(test);
        present.put(PEOPLE, staff.people.length > 0);
        present.put(SETTERS, anyLine.test(line -> staff.setters(line).areNeeded()));
        present.put(ABSENCES, Arrays.stream(staff.people).anyMatch(person -> person.outages != null));
        present.put(HANDOVER, staff.handover && staff.people.length > 1);
        present.put(TENDING, anyLine.test(line -> staff.attended[line] < 1 && staff.anyRunsOn(line)));
        present.put(PERSON_EFFECTS, staff.learns);
        List<Tool> tools = instance.problem.tools();
        present.put(TOOLS, !tools.isEmpty());
        present.put(
                MOUNTS,
                tools.stream()
                        .anyMatch(tool -> tool.mount() > 0 || tool.service().isPresent()));
    }

    private static Feature reading(Input input) {
        return switch (input) {
            case POSITION -> BY_POSITION;
            case WORK, LOGWORK -> BY_WORK;
            case ACTUAL -> BY_ACTUAL;
            case START -> BY_START;
            case JOB -> BY_JOB;
            case PAST_SET -> BY_PAST_SET;
            case PAST_ORDER -> BY_PAST_ORDER;
            case RUN -> BY_RUN;
            case MAINTENANCE -> MAINTENANCE;
        };
    }
}
