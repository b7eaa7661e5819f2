package dev.knack.io.internal.model;

import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.RouteStep;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The simplest kind of shop that holds the orders' steps.
 * @param names of the shop's machines, in its order
 * @param places by the plant's machine, its place among those; -1 for one that a flow shop does not use
 */
record Layout(Shop shop, List<String> names, int[] places) {
    /** People and tools need one. */
    static Layout jobShop(MachineIndex plant) {
        return new Layout(
                Shop.JOB,
                plant.all().stream().map(plant::name).toList(),
                IntStream.range(0, plant.size()).toArray());
    }

    /** A flow shop keeps one order of the jobs on all machines. That is right for a plain table, but not where jobs may overtake. */
    static Layout of(Iterable<Route> routes, MachineIndex plant, boolean inMachineOrder, boolean overtaking) {
        boolean choices = false;
        boolean single = true;
        boolean waits = false;
        for (Route route : routes) {
            single &= route.steps.size() == 1;
            for (Route.Step step : route.steps) {
                choices |= step.choices().size() > 1;
                waits |= step.isWait();
            }
        }
        boolean apart = single && plant.size() > 1 && (choices || overtaking);
        Optional<List<Integer>> flow = choices || waits || (overtaking && plant.size() > 1)
                ? Optional.empty()
                : inMachineOrder ? Optional.of(plant.all()) : flowOrder(routes);
        List<Integer> machines = flow.orElse(plant.all());
        int[] places = new int[plant.size()];
        Arrays.setAll(places, machines::indexOf);
        return new Layout(
                apart ? Shop.PARALLEL : flow.isEmpty() ? Shop.JOB : machines.size() == 1 ? Shop.SINGLE : Shop.FLOW,
                machines.stream().map(plant::name).toList(),
                places);
    }

    /** An order of the machines that all routes keep, if there is one. */
    private static Optional<List<Integer>> flowOrder(Iterable<Route> routes) {
        Map<Integer, Set<Integer>> earlier = new LinkedHashMap<>();
        for (Route route : routes) {
            for (int k = 0; k < route.steps.size(); k++) {
                Set<Integer> before = earlier.computeIfAbsent(
                        route.steps.get(k).choices().get(0).machine(), unseen -> new HashSet<>());
                if (k > 0) {
                    before.add(route.steps.get(k - 1).choices().get(0).machine());
                }
            }
        }
        Set<Integer> order = new LinkedHashSet<>();
        while (order.size() < earlier.size()) {
            Optional<Integer> next = earlier.entrySet().stream()
                    .filter(entry -> !order.contains(entry.getKey()) && order.containsAll(entry.getValue()))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            order.add(next.get());
        }
        return Optional.of(List.copyOf(order));
    }

    Job.Builder withWork(Job.Builder job, Route route, Optional<Staffing> staffing) {
        if (shop == Shop.JOB) {
            return job.route(route.steps.stream()
                    .map(step -> {
                        Map<String, Double> times = new LinkedHashMap<>();
                        step.choices().stream()
                                .filter(choice -> !step.isWait())
                                .forEach(choice -> times.put(names.get(places[choice.machine()]), choice.time()));
                        RouteStep timed = (step.isWait() ? RouteStep.withoutMachine() : RouteStep.on(times))
                                .withSetup(byMachine(step.choices(), Route.Choice::setup))
                                .withWaitAfter(byMachine(step.choices(), Route.Choice::pause))
                                .withWallWait(byMachine(step.choices(), Route.Choice::wallPause));
                        return staffing.filter(any -> !step.isWait() && !times.containsKey(MachineIndex.OUTSIDE))
                                .map(own -> own.staffed(timed, route.order, step.needs(), names))
                                .orElse(timed);
                    })
                    .toList());
        }
        List<Route.Choice> all = new ArrayList<>(names.size());
        route.steps.forEach(step -> all.addAll(step.choices()));
        boolean delays = false;
        for (Route.Choice choice : all) {
            delays |= choice.setup() > 0 || choice.pause() > 0 || choice.wallPause() > 0;
        }
        if (delays) {
            job.setup(byMachine(all, Route.Choice::setup))
                    .waitAfter(byMachine(all, Route.Choice::pause))
                    .wallWait(byMachine(all, Route.Choice::wallPause));
        }
        if (names.size() == 1) {
            return job.time(all.get(0).time());
        }
        if (shop == Shop.FLOW && all.size() == names.size()) {
            double[] whole = new double[names.size()];
            for (Route.Choice choice : all) {
                whole[places[choice.machine()]] = choice.time();
            }
            return job.times(whole);
        }
        List<@Nullable Double> times = new ArrayList<>(Collections.nCopies(names.size(), null));
        all.forEach(choice -> times.set(places[choice.machine()], choice.time()));
        return shop == Shop.PARALLEL && Collections.frequency(times, all.get(0).time()) == times.size()
                ? job.time(all.get(0).time())
                : job.times(times);
    }

    private Parameter byMachine(List<Route.Choice> choices, ToDoubleFunction<Route.Choice> value) {
        double first = value.applyAsDouble(choices.get(0));
        boolean alike = true;
        for (Route.Choice choice : choices) {
            alike &= value.applyAsDouble(choice) == first;
        }
        if (alike) {
            return Parameter.of(first);
        }
        List<Double> values = new ArrayList<>(Collections.nCopies(names.size(), 0.0));
        choices.forEach(choice -> values.set(places[choice.machine()], value.applyAsDouble(choice)));
        return Parameter.of(values);
    }
}
