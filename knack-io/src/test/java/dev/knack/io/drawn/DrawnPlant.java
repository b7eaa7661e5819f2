package dev.knack.io.drawn;

import dev.knack.model.Problem;
import dev.knack.model.RouteStep;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A small made-up plant, and what its problem must be. All times are in minutes. */
record DrawnPlant(
        int machines, List<Item> orders, List<List<Stage>> routings, boolean counted, boolean setups, boolean waits) {
    static final LocalDate START = LocalDate.of(2027, 3, 1);

    /** A due or release day counts from the start, and is -1 for none; a weight is 0 for none. */
    record Item(String id, int product, int quantity, int dueDay, int releaseDay, int weight, boolean done) {}

    record Stage(int machine, int time, int setup, int pause) {}

    /** In a flow, each product visits all machines in order. */
    static DrawnPlant draw(Random random, boolean flow) {
        int machines = 2 + random.nextInt(3);
        boolean counted = random.nextBoolean();
        boolean setups = random.nextBoolean();
        boolean waits = !flow && random.nextInt(3) == 0;
        List<List<Stage>> routings = new ArrayList<>();
        for (int product = 2 + random.nextInt(2); product > 0; product--) {
            List<Integer> route =
                    new ArrayList<>(IntStream.range(0, machines).boxed().toList());
            if (!flow) {
                Collections.shuffle(route, random);
            }
            routings.add(route.subList(0, flow ? machines : 2 + random.nextInt(machines - 1)).stream()
                    .map(machine -> new Stage(
                            machine,
                            3 * (1 + random.nextInt(40)),
                            setups ? 6 * (1 + random.nextInt(9)) : 0,
                            waits ? 15 * (1 + random.nextInt(5)) : 0))
                    .toList());
        }
        boolean due = random.nextInt(4) > 0;
        boolean released = random.nextInt(3) == 0;
        boolean weighted = random.nextBoolean();
        boolean booked = random.nextInt(3) == 0;
        List<Item> orders = IntStream.range(0, 4 + random.nextInt(4))
                .mapToObj(k -> new Item(
                        "A-" + (101 + k),
                        k % routings.size(),
                        counted ? 2 + random.nextInt(60) : 1,
                        due ? (k == 1 ? 20 : 3 + random.nextInt(24)) : -1,
                        released ? random.nextInt(3) : -1,
                        weighted ? 1 + random.nextInt(5) : 0,
                        booked && k % 3 == 0))
                .toList();
        return new DrawnPlant(machines, orders, routings, counted, setups, waits);
    }

    boolean has(Predicate<Item> test) {
        return orders.stream().anyMatch(test);
    }

    static String product(int product) {
        return "PX" + (char) ('A' + product) + "7";
    }

    /** For each open order, a line with all that the plan depends on. */
    List<String> facts(IntFunction<String> machineName) {
        return orders.stream()
                .filter(order -> !order.done)
                .map(order -> line(
                        order.id,
                        product(order.product),
                        order.dueDay < 0 ? -1 : 1_440.0 * (order.dueDay + 1),
                        1_440.0 * Math.max(0, order.releaseDay),
                        Math.max(1, order.weight),
                        routings.get(order.product).stream()
                                .map(stage -> step(
                                        machineName.apply(stage.machine),
                                        (double) stage.time * order.quantity,
                                        stage.setup,
                                        stage.pause))
                                .toList()))
                .toList();
    }

    static List<String> facts(Problem problem) {
        double minutes = problem.calendar().orElseThrow().unit().getDuration().toSeconds() / 60.0;
        return problem.jobs().stream()
                .map(job -> {
                    List<String> steps = new ArrayList<>();
                    for (RouteStep step : job.route()) {
                        step.times().forEach((name, time) -> {
                            int machine = problem.machines().indexOf(name);
                            steps.add(step(
                                    name,
                                    minutes * time,
                                    minutes * step.setup().on(machine),
                                    minutes * step.waitAfter().on(machine)));
                        });
                    }
                    IntStream.range(
                                    0,
                                    job.route().isEmpty() ? problem.machines().size() : 0)
                            .filter(job::runsOn)
                            .forEach(k -> steps.add(step(
                                    problem.machines().get(k),
                                    minutes * job.time(k),
                                    minutes * job.setup().on(k),
                                    minutes * job.waitAfter().on(k))));
                    return line(
                            job.id(),
                            job.family().orElse(""),
                            job.due().isEmpty() ? -1 : minutes * job.due().getAsDouble(),
                            minutes * job.release(),
                            job.weight(),
                            steps);
                })
                .toList();
    }

    private static String step(String machine, double time, double setup, double pause) {
        return String.format(Locale.ROOT, "%s %.2f+%.2f+%.2f", machine, setup, time, pause);
    }

    private static String line(
            String id, String family, double due, double release, double weight, List<String> steps) {
        return String.format(
                Locale.ROOT, "%s %s due %.2f from %.2f weight %.2f %s", id, family, due, release, weight, steps);
    }
}
