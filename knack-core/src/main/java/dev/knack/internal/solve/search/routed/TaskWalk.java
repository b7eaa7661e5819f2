package dev.knack.internal.solve.search.routed;

import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stops;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The walk for any model and objective under which {@linkplain Instance#linesCommute lines commute}: it moves tasks within and between
 * lines, and times each line on its own. It guarantees nothing. A trial is timed only from where the list changed, in O(tasks) at worst,
 * and allocates nothing.
 */
final class TaskWalk implements Walk {
    private static final double CRITICAL_SHARE = 0.5;

    /** With more tasks than this there is time for few moves of each, and those had better be gains. */
    private static final double MOST_TASKS_FOR_FULL_HEAT = 300;

    /** In mean operations: how much of a peak a change of positions may still take back. */
    private static final double MARGIN = 0.1;

    private static final int KEPT_BETWEEN_SORTS = 16;

    private final Network network;
    private final Instance instance;
    private final Goal goal;
    private final TaskList list;
    private final Clock clock;
    private final Moves moves;
    private final @Nullable CriticalPaths paths;

    private final GuidedCost judge;
    private final double[] lineEnds;
    private final double[] starts;
    private final int[] bestOrder;
    private final int[] bestLineOf;
    private final Stops bestStops;
    private double cost;
    private double guided;
    private double bestCost;
    private double margin;
    private long kept;

    TaskWalk(Network network, Function<TaskList, Clock> clocks) {
        this.network = network;
        instance = network.instance;
        goal = instance.goal;
        list = new TaskList(network);
        clock = clocks.apply(list);
        moves = new Moves(clock);
        paths = CriticalPaths.suits(instance) ? new CriticalPaths(clock) : null;
        judge = new GuidedCost(network);
        lineEnds = new double[instance.lineCount];
        starts = new double[network.count];
        bestOrder = new int[network.count];
        bestLineOf = new int[network.count];
        bestStops = new Stops(instance);
    }

    static Cooling cooling(Network network) {
        double ruggedness = network.instance.goal.isOnePeak() ? 1.1 : 1.6;
        return new Cooling(
                ruggedness * Math.min(1, Math.pow(MOST_TASKS_FOR_FULL_HEAT / network.count, 0.75)), 3, 1, 20);
    }

    @Override
    public void moveTo(int[][] lines) {
        list.set(lines, network.byStart(lines));
        clock.begin();
        clock.advance(0, network.count);
        bestCost = Double.POSITIVE_INFINITY;
        keep(judge());
        margin = MARGIN * goal.peaks(1, 1) * Arrays.stream(clock.time).sum() / network.count;
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        int task = paths != null && paths.criticalCount > 0 && random.nextDouble() < CRITICAL_SHARE
                ? paths.critical[random.nextInt(paths.criticalCount)]
                : random.nextInt(network.count);
        if (!moves.draw(task, random) || list.moves + list.flips == 0) {
            list.restore();
            return 1;
        }
        double allowance = Temperature.allowance(temperature, random);
        int from = list.from;
        clock.begin();
        int reached = time(from, allowance);
        double value = reached == network.count ? judge() : Double.POSITIVE_INFINITY;
        if (value <= guided + allowance) {
            keep(value);
        } else {
            int taken = list.moves;
            list.restore();
            clock.restore(from, reached, taken);
        }
        return 1;
    }

    /** Returns how far it timed the list: to its end, unless the trial is set to cost more than is allowed. */
    private int time(int first, double allowance) {
        // What maintenance saves shows only far behind it.
        if (paths == null || list.flips > 0) {
            clock.advance(first, network.count);
            return network.count;
        }
        int from = first;
        for (int stride = 2 + instance.lineCount, to = paths.begin() + stride; ; stride *= 2, from = to, to += stride) {
            to = Math.min(to, network.count);
            clock.advance(from, to);
            if (to == network.count || paths.change(from, to) > allowance + margin) {
                return to;
            }
        }
    }

    /** The guiding cost of a trial that is timed to its end. */
    private double judge() {
        for (int line = 0; line < lineEnds.length; line++) {
            lineEnds[line] = clock.end[list.previous[list.standIn(line)]];
        }
        return judge.of(clock.done, list.lineOf, goal.setupRate == 0 ? 0 : clock.setupSum(), lineEnds);
    }

    private void keep(double value) {
        clock.keep(list.from, network.count);
        list.keep();
        guided = value;
        cost = judge.objective;
        // Moves are short in a list that follows the clock.
        if (++kept % KEPT_BETWEEN_SORTS == 0 && instance.lineCount > 1) {
            for (int task = 0; task < starts.length; task++) {
                starts[task] = Math.max(clock.end[list.previous[task]], network.ready(task, clock.done));
            }
            list.sortBy(starts);
        }
        if (paths != null) {
            paths.update(judge.latestJob, judge.tardiestJob);
        }
        if (cost < bestCost) {
            bestCost = cost;
            System.arraycopy(list.order, 0, bestOrder, 0, network.count);
            System.arraycopy(list.lineOf, 0, bestLineOf, 0, network.count);
            bestStops.copyFrom(list.stops);
        }
    }

    @Override
    public int[][] current() {
        return list.lines();
    }

    @Override
    public double currentCost() {
        return cost;
    }

    @Override
    public int[][] best() {
        return bestStops.into(Orders.grouped(bestOrder, network.count, bestLineOf, instance.lineCount));
    }

    @Override
    public double bestCost() {
        return bestCost;
    }
}
