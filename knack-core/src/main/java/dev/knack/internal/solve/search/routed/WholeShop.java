package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A shop with constant times under a peak, in whole numbers: the objective is the largest completion plus delivery. Rounded times
 * only screen; the plain evaluator times whatever is kept. Shared between threads.
 */
final class WholeShop {
    private static final Scope SCOPE = Scope.of(
            Feature.ROUTES,
            Feature.PARALLEL,
            Feature.AFTER,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.WAITS,
            Feature.FIXED_SETUPS,
            Feature.PAST);

    /** The mean operation must take so many units, or the rounding would hide real differences. */
    private static final int LEAST_UNITS = 100;

    final Network network;

    /** By task, then choice. */
    final int[][] times;

    final int[][] setups;
    final int[][] waits;

    /** By task; a delivery is 0 but for a job's last task. */
    final int[] release;

    final int[] delivery;

    /** The units for each unit of the problem's time. */
    final double scale;

    private WholeShop(Network network, double horizon) {
        this.network = network;
        Goal goal = network.instance.goal;
        // A power of two keeps whole numbers exact, and three horizons fit into an int.
        scale = Math.scalb(1.0, 27 - Math.getExponent(horizon));
        times = byChoice((machine, slot) -> machine.load.times[slot]);
        setups = byChoice((machine, slot) -> machine.fixedSetups.at(slot));
        waits = byChoice((machine, slot) -> machine.waits.at(slot));
        release = Arrays.stream(network.release).mapToInt(this::whole).toArray();
        DoubleSummaryStatistics dates = IntStream.range(0, network.instance.jobCount)
                .mapToDouble(goal::due)
                .summaryStatistics();
        // A job due a whole horizon after the first cannot be the latest.
        double last = Math.min(dates.getMax(), dates.getMin() + horizon);
        delivery = Arrays.stream(network.completes)
                .map(job -> job < 0 ? 0 : whole(Math.max(0, last - goal.due(job))))
                .toArray();
    }

    static Optional<WholeShop> of(Network network) {
        Instance instance = network.instance;
        if (!SCOPE.covers(instance)
                || !instance.goal.isOnePeak()
                || instance.any(machine -> machine.experience.factors.length > 0)) {
            return Optional.empty();
        }
        double horizon = Arrays.stream(instance.release).max().orElseThrow();
        double shortest = 0;
        for (int task = 0; task < network.count; task++) {
            double longest = 0;
            for (int k = 0; k < network.lines[task].length; k++) {
                Machine machine = instance.machines[network.lines[task][k]];
                int slot = network.slots[task][k];
                longest = Math.max(
                        longest, network.times[task][k] + machine.fixedSetups.at(slot) + machine.waits.at(slot));
            }
            horizon += longest;
            shortest += Arrays.stream(network.times[task]).min().orElseThrow();
        }
        return shortest / network.count / horizon * 0x1p27 > LEAST_UNITS
                ? Optional.of(new WholeShop(network, horizon))
                : Optional.empty();
    }

    private int whole(double time) {
        return (int) Math.rint(scale * time);
    }

    private int[][] byChoice(ToDoubleBiFunction<Machine, Integer> value) {
        int[][] all = new int[network.count][];
        Arrays.setAll(
                all,
                task -> IntStream.range(0, network.lines[task].length)
                        .map(k -> whole(value.applyAsDouble(
                                network.instance.machines[network.lines[task][k]], network.slots[task][k])))
                        .toArray());
        return all;
    }
}
