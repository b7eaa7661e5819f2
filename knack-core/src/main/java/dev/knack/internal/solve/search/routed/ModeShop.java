package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Skills;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shop with people or tools under the makespan and constant times, in whole numbers. A task holds its job, its tools, and the machine
 * and the person of its <em>mode</em>; all of those are resources with a number. People who are all alike are a pool instead. Rounded times
 * only screen. Shared between threads.
 */
final class ModeShop {
    /** Without setups and absences, setters and handover have nothing to do. */
    private static final Scope SCOPE = Scope.of(
            Feature.ROUTES,
            Feature.RELEASES,
            Feature.PAST,
            Feature.PEOPLE,
            Feature.SETTERS,
            Feature.HANDOVER,
            Feature.TOOLS);

    /** The mean operation must take so many units, or the rounding would hide real differences. */
    private static final int LEAST_UNITS = 100;

    final Network network;

    /** The first resource of each kind. The jobs are those from 0. */
    final int firstLine;

    final int firstPerson;
    final int firstTool;
    final int resources;

    /** The size of the pool, or 0. */
    final int pool;

    /** By task, then choice of line, the quickest first: the line's resource, and then pairs of a person's resource and their time, likewise. */
    final int[][][] modes;

    /** By task. */
    final int[][] tools;

    /** By job. */
    final int[] release;

    /** The units for each unit of the problem's time. */
    final double scale;

    private ModeShop(Network network, double horizon) {
        this.network = network;
        Instance instance = network.instance;
        // A power of two keeps whole numbers exact, and three horizons fit into an int.
        scale = Math.scalb(1.0, 27 - Math.getExponent(horizon));
        firstLine = instance.jobCount;
        firstPerson = firstLine + instance.lineCount;
        firstTool = firstPerson + instance.staff.people.length;
        resources = firstTool + instance.toolroom.tools.length;
        int people = instance.staff.people.length;
        pool = skills(network)
                        .allMatch(own -> own.people().length == people
                                && Arrays.stream(own.efficiency()).allMatch(any -> any == own.efficiency()[0]))
                ? people
                : 0;
        modes = IntStream.range(0, network.count)
                .mapToObj(task -> IntStream.range(0, network.lines[task].length)
                        .mapToObj(choice -> modes(task, choice))
                        .sorted(Comparator.comparingInt(own -> own[2]))
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        tools = IntStream.range(0, network.count)
                .mapToObj(task -> Arrays.stream(instance.toolroom.needs(task))
                        .mapToInt(need -> firstTool + need[0])
                        .toArray())
                .toArray(int[][]::new);
        release = Arrays.stream(instance.release).mapToInt(this::whole).toArray();
    }

    static Optional<ModeShop> of(Network network) {
        Instance instance = network.instance;
        if (!SCOPE.covers(instance)
                || !instance.isStaffed
                || !instance.goal.isOnly(Measure.MAKESPAN)
                || instance.any(machine -> machine.experience.factors.length > 0)
                || IntStream.range(0, network.count).anyMatch(task -> instance.toolroom.settled(task) == null)) {
            return Optional.empty();
        }
        double slowest = skills(network)
                .flatMapToDouble(own -> Arrays.stream(own.slowness()))
                .reduce(1, Math::max);
        double horizon = Arrays.stream(instance.release).max().orElseThrow();
        double shortest = 0;
        for (double[] times : network.times) {
            horizon += slowest * Arrays.stream(times).max().orElseThrow();
            shortest += Arrays.stream(times).min().orElseThrow();
        }
        return shortest / network.count / horizon * 0x1p27 > LEAST_UNITS
                ? Optional.of(new ModeShop(network, horizon))
                : Optional.empty();
    }

    private static Stream<Skills> skills(Network network) {
        return IntStream.range(0, network.count)
                .boxed()
                .flatMap(task -> IntStream.range(0, network.lines[task].length)
                        .mapToObj(choice -> runners(network, task, choice)));
    }

    private static Skills runners(Network network, int task, int choice) {
        return network.instance.staff.runners(network.lines[task][choice], network.slots[task][choice]);
    }

    /** A mode that names no person has its line's resource again. */
    private int[] modes(int task, int choice) {
        Skills skills = runners(network, task, choice);
        int line = firstLine + network.lines[task][choice];
        double time = network.times[task][choice];
        if (pool > 0 || !skills.areNeeded()) {
            return new int[] {line, line, whole(time * skills.leastSlowness())};
        }
        return IntStream.concat(
                        IntStream.of(line),
                        Arrays.stream(Orders.by(skills.people().length, k -> skills.slowness()[k]))
                                .flatMap(k -> IntStream.of(
                                        firstPerson + skills.people()[k], whole(time * skills.slowness()[k]))))
                .toArray();
    }

    private int whole(double time) {
        return (int) Math.rint(scale * time);
    }
}
