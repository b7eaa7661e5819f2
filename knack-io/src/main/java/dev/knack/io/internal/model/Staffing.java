package dev.knack.io.internal.model;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.CalendarSettings;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.Origin;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Tooling;
import dev.knack.io.internal.plant.Worker;
import dev.knack.io.internal.read.ByMachine;
import dev.knack.io.internal.read.Draft;
import dev.knack.model.Parameter;
import dev.knack.model.Person;
import dev.knack.model.RouteStep;
import dev.knack.model.Tool;
import dev.knack.model.Workforce;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The people and tools of a plant, as far as they can make a difference. */
final class Staffing {
    private final PlantData plant;
    private final Map<String, Worker> people = new LinkedHashMap<>();
    private final Map<String, Tooling> tools = new LinkedHashMap<>();
    private final Set<String> runByHand = new HashSet<>();
    private final boolean byProduct;

    /** By tool, the machines that its copies are on because they are running there. */
    private final Map<String, List<String>> inUse = new HashMap<>();

    Staffing(PlantData plant) {
        this.plant = plant;
        plant.means().people().forEach(person -> add(people, person.name(), person, person.origin()));
        plant.means().tools().forEach(tool -> add(tools, tool.name(), tool, tool.origin()));
        plant.means().people().forEach(person -> runByHand.addAll(person.runs().keySet()));
        byProduct = plant.means().people().stream()
                .anyMatch(person -> !person.products().isEmpty());
    }

    private static <T> void add(Map<String, T> all, String name, T own, Origin origin) {
        if (all.put(name, own) != null) {
            throw origin.fault(Words.quote(name) + " is listed twice; keep one");
        }
    }

    /** Whether the plan must have people or tools. One who is only named, or a tool that takes no time, makes no difference on one machine alone. */
    boolean matters(Iterable<Route> routes) {
        if (people.isEmpty() && tools.isEmpty()) {
            return false;
        }
        if (people.values().stream()
                        .anyMatch(person ->
                                !person.runs().isEmpty() || !person.shifts().isEmpty())
                || tools.values().stream().anyMatch(tool -> tool.mount() > 0 || tool.service() != null)
                || plant.hours().stops().stream().anyMatch(stop -> people.containsKey(stop.machine()))) {
            return true;
        }
        Map<String, Set<Integer>> places = new HashMap<>();
        for (Route route : routes) {
            for (Route.Step step : route.steps) {
                Stream.concat(
                                step.needs().people().stream().map(name -> "person " + name),
                                step.needs().tools().stream())
                        .forEach(name -> step.choices()
                                .forEach(choice -> places.computeIfAbsent(name, none -> new HashSet<>())
                                        .add(choice.machine())));
            }
        }
        return places.values().stream().anyMatch(machines -> machines.size() > 1)
                || people.values().stream()
                        .anyMatch(person -> !places.containsKey("person " + person.name())
                                && !person.sets().isEmpty());
    }

    /** Whether the step's tools fit the machine, and somebody can do it there or nobody need. */
    boolean allows(Order order, Routing.Needs needs, String machine) {
        for (String name : needs.tools()) {
            if (!tool(order, name).fits().isEmpty() && !tool(order, name).fits().contains(machine)) {
                return false;
            }
        }
        return !isByName(needs)
                || candidates(order, needs).anyMatch(person -> efficiency(person, order, needs, machine) > 0)
                || (needs.people().isEmpty() && !runByHand.contains(machine) && !runByHand.isEmpty());
    }

    private boolean isByName(Routing.Needs needs) {
        return byProduct || !needs.people().isEmpty();
    }

    private Tooling tool(Order order, String name) {
        return Optional.ofNullable(tools.get(name))
                .orElseThrow(() -> order.origin().fault(Words.unknown("tool", name, tools.keySet())));
    }

    private Stream<Worker> candidates(Order order, Routing.Needs needs) {
        return needs.people().isEmpty()
                ? people.values().stream()
                : needs.people().stream()
                        .map(name -> Optional.ofNullable(people.get(name))
                                .orElseThrow(
                                        () -> order.origin().fault(Words.unknown("person", name, people.keySet()))));
    }

    /** 0 where they cannot. Somebody without any skills can do what names them. */
    private double efficiency(Worker person, Order order, Routing.Needs needs, String machine) {
        double named = needs.people().isEmpty() ? 0 : 1;
        return (byProduct ? person.products().getOrDefault(order.family(), 0.0) : 1)
                * (person.runs().isEmpty()
                        ? (runByHand.isEmpty() ? (byProduct ? 1 : named) : 0)
                        : person.runs().getOrDefault(machine, runByHand.contains(machine) ? 0 : named));
    }

    RouteStep staffed(RouteStep step, Order order, Routing.Needs needs, List<String> machines) {
        Map<String, Parameter> able = new LinkedHashMap<>();
        (isByName(needs) ? candidates(order, needs) : Stream.<Worker>empty()).forEach(person -> {
            Parameter efficiency = ByMachine.parameter(
                    machines,
                    machine -> step.times().containsKey(machine) ? efficiency(person, order, needs, machine) : 0);
            if (!efficiency.isZero()) {
                able.put(person.name(), efficiency);
            }
        });
        RouteStep tooled = needs.tools().isEmpty()
                ? step
                : step.withTools(needs.tools().stream()
                        .map(name -> tool(order, name).copyNames())
                        .toList());
        return able.isEmpty() ? tooled : tooled.withPeople(able);
    }

    void running(Routing.Needs needs, String machine) {
        needs.tools()
                .forEach(name ->
                        inUse.computeIfAbsent(name, none -> new ArrayList<>()).add(machine));
    }

    void addTo(Draft draft, boolean dated) {
        List<String> machines = draft.machines();
        Set<String> hours = new HashSet<>();
        List<Person> all = new ArrayList<>();
        for (Worker worker : people.values()) {
            String shifts = plant.hours().shiftsOf(worker);
            Person.Builder person = Person.builder(worker.name());
            known(worker, worker.runs(), machines).forEach(person::runs);
            known(worker, worker.sets(), machines).forEach(person::sets);
            if (!shifts.isEmpty() && !dated) {
                throw CalendarSettings.askForStart("the people's shifts need the plan's start");
            }
            all.add((shifts.isEmpty() ? person : person.shifts(shifts)).build());
            hours.add(shifts);
        }
        Workforce workforce = Workforce.of(all).withHandover(hours.size() > 1);
        for (Machine machine : plant.machines()) {
            workforce = machine.attended() < 1 && !all.isEmpty()
                    ? workforce.withAttended(machine.name(), machine.attended())
                    : workforce;
        }
        draft.workforce = workforce;
        draft.builder.tools(tools.values().stream().flatMap(this::copies).toList());
        List<String> unlisted = tools.values().stream()
                .filter(tool -> tool.equals(Tooling.named(tool.name())))
                .map(tool -> Words.quote(tool.name()))
                .toList();
        if (!unlisted.isEmpty()) {
            draft.notes.add(
                    Note.guess(
                            "tool-copies",
                            "the tool " + Words.some(unlisted, 4)
                                    + " is taken to exist once. A table of tools with a column Copies says how many there are"));
        }
        List<String> alone = machines.stream()
                .filter(name -> !runByHand.isEmpty() && !runByHand.contains(name) && !name.equals(MachineIndex.OUTSIDE))
                .map(Words::quote)
                .toList();
        if (!alone.isEmpty()) {
            draft.notes.add(Note.warning(
                    "unattended",
                    "nobody has the skill for " + Words.some(alone, 6)
                            + ", so it runs without anyone; if it needs somebody, mark who"));
        }
    }

    private static Map<String, Double> known(Worker worker, Map<String, Double> skills, List<String> machines) {
        skills.keySet().stream()
                .filter(name -> !machines.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw worker.origin().fault(Words.unknown("machine", name, machines));
                });
        return skills;
    }

    /** A tool that is running is on that machine, whatever its row says; and no other tool that mounts is. */
    private Stream<Tool> copies(Tooling tooling) {
        List<String> running = inUse.getOrDefault(tooling.name(), List.of());
        List<String> places = Stream.concat(
                        running.stream(),
                        tooling.mountedOn().stream()
                                .filter(name -> inUse.values().stream().noneMatch(own -> own.contains(name))))
                .toList();
        List<String> names = tooling.copyNames();
        return IntStream.range(0, names.size()).mapToObj(k -> {
            Tool tool = Tool.of(names.get(k)).withMount(tooling.mount());
            tool = k < places.size() ? tool.withMountedOn(places.get(k)) : tool;
            return tooling.service() == null ? tool : tool.withService(tooling.service());
        });
    }
}
