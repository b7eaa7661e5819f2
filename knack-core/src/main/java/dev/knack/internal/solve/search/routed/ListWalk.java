package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Foreman;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The neighbourhood of the general search, for any shop, model and objective. It changes a {@link DecisionList}, and the {@link Timetable}
 * times it. It guarantees nothing. A trial goes on from the last saved state before its changes.
 */
final class ListWalk implements Walk {
    /** So many states of a schedule are saved. */
    private final int SAVED = (int) Knobs.of("saved", 24);

    private final double CUT = Knobs.of("cut", 0.1);
    private final double SMOOTH = Knobs.of("smooth", 0);
    private final int WAIT = (int) Knobs.of("wait", 8);
    private final boolean SORT = Knobs.of("sort", 1) > 0;

    private final Network network;
    private final Instance instance;
    private final Goal goal;
    private final GuidedCost judge;
    private final Timetable table;
    private final Foreman foreman;
    private final DecisionList list;
    private final ListMoves moves;

    /** The states after each so many tasks, of the kept schedule and of the trial. The last is the whole schedule. */
    private final Timetable[] kept;

    private final Timetable[] tried;
    private final int stride;
    private final double[] lineEnds;

    /** By saved state: what the kept schedule's later jobs cost for each unit of delay. */
    private final double[] slopes;

    private final WorkingTime clock;
    private final double[] dues;
    private final double meanTime;
    private Decisions best;
    private double cost;
    private double guided;
    private double bestCost;
    private int keeps;

    ListWalk(Network network, LookupTables @Nullable [] shortcuts, Decisions start) {
        this.network = network;
        instance = network.instance;
        goal = instance.goal;
        judge = new GuidedCost(network);
        table = new Timetable(instance, shortcuts);
        foreman = new Foreman(table);
        list = new DecisionList(instance);
        moves = new ListMoves(network, list);
        stride = (network.count + SAVED - 1) / SAVED;
        int count = (network.count + stride - 1) / stride + 1;
        kept = Stream.generate(() -> new Timetable(instance)).limit(count).toArray(Timetable[]::new);
        tried = Stream.generate(() -> new Timetable(instance)).limit(count).toArray(Timetable[]::new);
        lineEnds = new double[instance.lineCount];
        slopes = new double[count];
        best = start;
        clock = new WorkingTime(instance, Arrays.stream(new Timetable(instance).follow(start).done).max().orElseThrow());
        dues = IntStream.range(0, instance.jobCount).mapToDouble(job -> goal.due(job) - clock.at(goal.due(job))).map(shift -> Double.isNaN(shift) ? 0 : shift).toArray();
        meanTime = Arrays.stream(network.times).mapToDouble(times -> times[0]).average().orElseThrow();
        foreman.loyalty = Knobs.of("loyal", 0.7) * meanTime;
        foreman.thrift = Knobs.of("thrift", 1);
    }

    static Cooling cooling(Network network) {
        double heat = Math.min(1, Math.pow(300.0 / network.count, 0.75));
        return new Cooling(Knobs.of("rug", 2) * heat, Knobs.of("heat", 10), 1, (int) Knobs.of("regroup", 20));
    }

    @Override
    public void moveTo(int[][] lines) {
        moveTo(Evaluator.timed(instance, lines, Evaluator.NOBODY).decisions());
    }

    @Override
    public void moveTo(Decisions decisions) {
        list.set(decisions);
        bestCost = Double.POSITIVE_INFINITY;
        time(0, Double.POSITIVE_INFINITY);
        keep(0, judge());
    }

    @Override
    public void follow(Walk leader) {
        moveTo(((ListWalk) leader).currentDecisions());
    }

    private Timetable whole() {
        return kept[kept.length - 1];
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        moves.draw(random.nextInt(network.count), random);
        double allowance = Temperature.allowance(temperature, random);
        int first = list.from / stride;
        double value = list.from < list.to && time(first, allowance) ? judge() : Double.POSITIVE_INFINITY;
        if (value <= guided + allowance) {
            keep(first, value);
        } else {
            list.restore(whole());
        }
        return 1;
    }

    private double smoothCost(int job, double end) {
        return goal.cost(job, clock.at(end) + dues[job]);
    }

    /** Times the list from this saved state on. False where it is no schedule, changes nothing, or is set to cost more than is allowed. */
    private boolean time(int first, double allowance) {
        table.copyFrom(kept[first]);
        double[] before = whole().done;
        double change = 0;
        for (int next = first + 1; next < kept.length; next++) {
            int from = table.size;
            int to = Math.min(network.count, next * stride);
            double delay = 0;
            for (int k = from; k < to; k++) {
                int task = list.order[k];
                int line = list.lineOf[task] == DecisionList.OPEN ? foreman.line(task, network.lines[task]) : list.lineOf[task];
                if (!table.isReady(task) || !table.admits(task, line)) {
                    return false;
                }
                table.maintain(task, line, list.stops);
                foreman.place(task, line, list.tools[task], list.crews[Parts.setup(task)], list.crews[Parts.run(task)]);
                if (table.done[task] != before[task]) {
                    delay += clock.at(table.done[task]) - clock.at(before[task]);
                    int job = network.completes[task];
                    change += job < 0 ? 0 : SMOOTH * (smoothCost(job, table.done[task]) - smoothCost(job, before[task])) + (1 - SMOOTH) * (goal.cost(job, table.done[task]) - goal.cost(job, before[task]));
                }
            }
            if (to >= list.to && allowance < Double.POSITIVE_INFINITY) {
                if (change == 0 && Arrays.equals(table.state, kept[next].state)) {
                    return false;
                }
                if (to >= list.to + WAIT && change + slopes[next] * (delay / (to - from) - CUT * meanTime) > allowance) {
                    return false;
                }
            }
            tried[next].copyFrom(table);
        }
        return true;
    }

    private double judge() {
        for (int line = 0; line < lineEnds.length; line++) {
            lineEnds[line] = table.of(line, Machine.FREE);
        }
        double value = judge.of(table, lineEnds);
        for (int job = 0; job < dues.length && SMOOTH > 0; job++) {
            double end = table.done[network.tasks.last(job)];
            value += SMOOTH * (smoothCost(job, end) - goal.cost(job, end));
        }
        return value;
    }

    private void keep(int first, double value) {
        for (int k = first + 1; k < kept.length; k++) {
            Timetable old = kept[k];
            kept[k] = tried[k];
            tried[k] = old;
        }
        list.keep(table);
        guided = value;
        cost = judge.objective;
        double slope = 0;
        for (int k = network.count - 1; k >= 0; k--) {
            int job = network.completes[list.order[k]];
            slope += job < 0 ? 0 : goal.slope(job, table.done[list.order[k]]);
            slopes[k / stride] = slope;
        }
        if (cost < bestCost) {
            bestCost = cost;
            best = table.decisions();
        }
    }

    @Override
    public void offerBest(Run run, String finder) {
        run.offer(best, finder);
    }

    Decisions currentDecisions() {
        return whole().decisions();
    }

    @Override
    public int[][] current() {
        return currentDecisions().lines();
    }

    @Override
    public double currentCost() {
        return cost;
    }

    @Override
    public int[][] best() {
        return best.lines();
    }

    @Override
    public double bestCost() {
        return bestCost;
    }
}
