package dev.knack.io.internal.model;

import dev.knack.internal.calendar.Shifts;
import dev.knack.internal.limit.Sizes;
import dev.knack.internal.text.Words;
import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.plant.Machine;
import dev.knack.io.internal.plant.Order;
import dev.knack.io.internal.plant.PlantData;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.plant.Routing;
import dev.knack.io.internal.plant.Way;
import dev.knack.io.internal.plant.When;
import dev.knack.io.internal.read.Details;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.sheet.Cell;
import dev.knack.model.Effect;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Job;
import dev.knack.model.Parameter;
import dev.knack.model.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one way from a plant to a problem. */
public final class PlantModel {
    /** The id of the past job that stands for what a machine ran last. */
    static final String LAST = "before the plan";

    private static final String LEARNING = "learning";
    private static final String WEAR = "wear";

    private final PlantData plant;
    private final Draft draft;
    private final MachineIndex machines;
    private final WorkInProgress progress;
    private final Staffing staffing;
    private boolean staffed;
    private final Map<String, Order> byId = new HashMap<>();

    /** By id, the routes that differ from their routings. The others are made when they are needed, which saves most of the memory. */
    private final Map<String, Route> advanced = new HashMap<>();

    private final boolean learns;
    private final boolean wears;

    private PlantModel(PlantData plant) {
        this.plant = plant;
        draft = new Draft(plant.name());
        machines = new MachineIndex(plant.machines());
        staffing = new Staffing(plant);
        progress = new WorkInProgress(
                machines,
                plant.orders().stream()
                        .flatMap(order -> order.progress().stream())
                        .filter(step -> step.isLeft() && step.isBegun())
                        .map(Progress::machine)
                        .collect(Collectors.toSet()));
        learns = plant.orders().stream()
                .anyMatch(order -> !Double.isNaN(order.traits().learningRate()));
        wears = plant.orders().stream()
                .anyMatch(order -> !Double.isNaN(order.traits().deterioration()));
    }

    public static Draft draft(PlantData plant, ReadOptions options) {
        PlantModel model = new PlantModel(plant);
        model.draft.notes.addAll(plant.notes());
        model.draft.calendar.unit = plant.unit();
        model.addOrders(options.shop);
        if (model.staffed) {
            model.staffing.addTo(
                    model.draft, options.start != null || plant.hours().start() != null);
        }
        if (!plant.means().curves().isEmpty()) {
            model.draft.effects.add(RampUps.UNTIMED);
            model.draft.beforeOptions = RampUps::withCurves;
        }
        model.draft.afterOptions = RampUps::withTimeWorked;
        addSurroundings(model.draft, plant, options);
        return model.draft;
    }

    /** Adds a plant that has only hours and changeovers to a problem from any file. */
    public static void complete(Draft draft, PlantData plant, ReadOptions options) {
        draft.notes.addAll(plant.notes());
        addSurroundings(draft, plant, options);
    }

    private static void addSurroundings(Draft draft, PlantData plant, ReadOptions options) {
        new PlantHours(plant, draft, options.start != null).add();
        if (!plant.changeovers().isEmpty()) {
            draft.changeovers = (problem, notes) ->
                    new ChangeoverSum(plant, options.familiesCount, draft.details, notes).addTo(problem);
        }
    }

    private void addOrders(@Nullable Shop told) {
        checkSize();
        plant.orders().forEach(this::advance);
        List<Order> open = plant.orders().stream().filter(Order::isOpen).toList();
        if (open.isEmpty()) {
            throw new InvalidInputException(
                    "every job is finished or cancelled; add the open ones, or leave the status out with --column ignore=NAME");
        }
        boolean underWay = !progress.pasts.isEmpty() || !progress.running.isEmpty();
        Iterable<Route> routes = () -> open.stream().map(this::route).iterator();
        staffed = staffing.matters(routes);
        progress.running.forEach(
                (machine, route) -> staffing.running(route.steps.get(0).needs(), machines.name(machine)));
        Layout layout = staffed
                ? Layout.jobShop(machines)
                : Layout.of(
                        routes,
                        machines,
                        plant.flow().inMachineOrder(),
                        told != Shop.FLOW && (underWay || plant.flow().overtaking()));
        Sizes.checkJobs(
                open.size(), layout.shop() == Shop.JOB ? 1 : layout.names().size());
        draft.machines(layout.names());
        draft.details = details();
        if (layout.shop() == Shop.JOB || layout.shop() == Shop.PARALLEL) {
            draft.builder.shop(layout.shop());
        }
        draft.parallel = layout.shop() == Shop.PARALLEL;
        draft.hasWeights = plant.orders().stream()
                .anyMatch(order -> !Double.isNaN(order.terms().weight()));
        draft.hasLots = open.stream().anyMatch(order -> order.size().lots() > 1);
        if (learns) {
            draft.effects.add(Effect.of("position").with("a", LEARNING));
        }
        if (wears) {
            draft.effects.add(Effect.of("deterioration").with("b", WEAR));
        }
        open.forEach(order -> draft.jobs.add(job(route(order), layout)));
        addMachines(layout);
        draft.notes.addAll(progress.finish());
        draft.notes.addAll(OddMachines.of(plant.machines()));
        progress.addTo(draft, layout);
        draft.notes.addAll(OddOrders.of(draft, layout.shop(), open));
    }

    /** Orders share their routings, and routings their lists of machines, so a small plant can be a huge problem. */
    private void checkSize() {
        long choices = 0;
        for (Order order : plant.orders()) {
            for (Routing.Step step : order.routing().steps()) {
                for (Way way : step.ways()) {
                    choices += (long) way.machines().size() * order.size().lots();
                }
            }
            Sizes.checkChoices(choices);
        }
    }

    private void advance(Order order) {
        if (byId.put(order.id(), order) != null) {
            throw order.origin()
                    .fault("the job " + Words.quote(order.id()) + " is listed twice; give each an id of its own");
        }
        if (order.progress().isEmpty()
                && !order.routing().steps().get(0).ways().get(0).isWait()) {
            return;
        }
        Route route = route(order);
        progress.advance(route, (time, share) -> past(order, time, share));
        if (order.isOpen() && route.steps.stream().allMatch(Route.Step::isWait)) {
            // A plan has its orders by their operations.
            route.steps
                    .get(0)
                    .choices()
                    .replaceAll(wait -> new Route.Choice(machines.outside(), 0, 0, wait.pause(), wait.wallPause()));
        }
        advanced.put(order.id(), route);
    }

    private Route route(Order order) {
        Route known = advanced.get(order.id());
        return known != null
                ? known
                : new Route(
                        order,
                        machines,
                        staffing,
                        curve(order).map(days -> days.get(days.size() - 1)).orElse(1.0));
    }

    private Optional<List<Double>> curve(Order order) {
        Map<String, List<Double>> curves = plant.means().curves();
        String name = order.traits().curve();
        if (!name.isEmpty() && !curves.containsKey(name)) {
            throw order.origin().fault(Words.unknown("curve", name, curves.keySet()));
        }
        return Optional.ofNullable(curves.get(name));
    }

    /** With what a past job has too. */
    private Job.Builder described(Order order) {
        Job.Builder job = Job.builder(order.id()).quantity(order.size().units());
        if (!order.family().isEmpty()) {
            job.family(order.family());
        }
        Order.Traits traits = order.traits();
        if (learns) {
            job.parameter(
                    LEARNING,
                    Parameter.of(
                            Double.isNaN(traits.learningRate()) ? 0 : Math.log(traits.learningRate()) / Math.log(2)));
        }
        if (wears) {
            job.parameter(WEAR, Parameter.of(Double.isNaN(traits.deterioration()) ? 0 : traits.deterioration()));
        }
        if (!plant.means().curves().isEmpty()) {
            job.parameter(RampUps.PACES, RampUps.paces(curve(order).orElse(List.of(1.0))));
        }
        traits.parameters().forEach((name, value) -> job.parameter(name, Parameter.of(value)));
        return job;
    }

    private Job past(Order order, double time, double share) {
        return described(order)
                .time(time)
                .quantity(Math.max(1, Math.round(share * order.size().units())))
                .build();
    }

    private Job job(Route route, Layout layout) {
        Order order = route.order;
        try {
            Job.Builder job = layout.withWork(
                    described(order).lots(route.lots),
                    route,
                    Optional.of(staffing).filter(any -> staffed));
            Order.Terms terms = order.terms();
            set(order, terms.due(), draft.dueDates, job::due);
            set(order, terms.deadline(), draft.deadlineDates, job::deadline);
            if (!Double.isNaN(terms.weight())) {
                job.weight(terms.weight());
            }
            if (!progress.isRunning(route)) {
                set(order, terms.release(), draft.releaseDates, job::release);
                job.after(
                        order.after().stream().filter(id -> named(id).isOpen()).toList());
            }
            if (route.lapse != null) {
                draft.lapses.put(order.id(), route.lapse);
            }
            double done = route.steps.get(0).progress().done();
            if (done > 0
                    && route.steps.stream().allMatch(step -> step.progress().done() == done)) {
                job.quantity(Math.max(1, Math.round((1 - done) * order.size().units())));
            }
            return job.build();
        } catch (InvalidInputException e) {
            throw order.origin().placed(e);
        }
    }

    private static void set(Order order, @Nullable When when, Map<String, Moment> dates, DoubleConsumer time) {
        if (when != null && when.date() != null) {
            dates.put(order.id(), when.date());
        } else if (when != null) {
            time.accept(when.time());
        }
    }

    private Order named(String id) {
        return Optional.ofNullable(byId.get(id))
                .orElseThrow(() -> new InvalidInputException(Words.unknown("job", id, byId.keySet())));
    }

    private void addMachines(Layout layout) {
        for (int index : machines.all()) {
            Machine machine = machines.get(index);
            if (layout.places()[index] >= 0 && !machine.shifts().isEmpty()) {
                draft.hours.addShifts(machine.name(), new Shifts(machine.shifts()));
            }
            if (!machine.last().isEmpty()) {
                progress.pasts
                        .computeIfAbsent(index, none -> new ArrayList<>())
                        .add(Job.builder(LAST)
                                .family(machine.last())
                                .time(machine.lastTime())
                                .build());
            }
        }
    }

    private Details details() {

        Map<String, Order> orders = plant.otherColumns().titles().isEmpty() ? Map.of() : byId;
        Map<String, Route> routes = orders.isEmpty() ? Map.of() : advanced;
        return new Details(
                plant.otherColumns().titles(),
                (id, step) -> Optional.ofNullable(orders.get(id))
                        .map(order -> cells(order, routes.get(id), step))
                        .orElse(List.of()),
                plant.centresByKey());
    }

    /** {@code step} counts the steps that are left from 1, and is 0 for the order itself. */
    private static List<Cell> cells(Order order, @Nullable Route route, int step) {
        List<Routing.Step> steps = order.routing().steps();
        int index = route == null || step == 0
                ? Math.min(step, steps.size()) - 1
                : route.steps.isEmpty()
                        ? 0
                        : route.steps
                                .get(Math.min(step, route.steps.size()) - 1)
                                .index();
        List<Cell> own = index < 0 ? List.of() : steps.get(index).other();
        return own.isEmpty()
                ? order.other()
                : IntStream.range(0, own.size())
                        .mapToObj(k -> own.get(k).isEmpty() ? order.other().get(k) : own.get(k))
                        .toList();
    }
}
