package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.Move;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stops;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The walk for lines that can be timed apart: moves of jobs and of whole runs, within a line and between parallel machines, and moves
 * of maintenance. Only lines that change are timed. */
final class LineWalk implements Walk {
    static final Scope SCOPE = Scope.LINE_DATA
            .and(Scope.EFFECTS)
            .and(Scope.SETUPS)
            .and(
                    Feature.FLOW,
                    Feature.PARALLEL,
                    Feature.WALL_WAITS,
                    Feature.CUSTOM_OBJECTIVE,
                    Feature.BY_RUN,
                    Feature.MAINTENANCE,
                    Feature.TOOL_LIFE,
                    Feature.SETUP_COST);
    private static final int LONGEST_SPAN = 200;

    /** Each kind of move that suits the problem takes its share of those that are left: ruins, stops, blocks and then runs. */
    private static final double BLOCK_SHARE = 0.65;

    private static final double RUN_SHARE = 0.6;
    private static final double RUIN_SHARE = 0.5;

    private static final double STOP_SHARE = 0.08;

    /** Planning all stops of a line costs about as many moves as it has jobs, so it is done once in so many times as many. */
    private static final int STOP_MOVES_PER_PLAN = 4;

    private final Instance instance;
    private final Goal goal;
    private final boolean guessesCutOffs;
    private final Timeline[] lines;
    private final Move drawn = new Move();
    private final @Nullable RunExchange runs;
    private final @Nullable BlockMoves blocks;
    private final @Nullable RuinAndRecreate ruin;
    private final RunExchange.Stretch leaving = new RunExchange.Stretch();
    private final RunExchange.Stretch coming = new RunExchange.Stretch();

    /** By line; empty without maintenance. */
    private final StopPlanner[] planners;

    private final Machine[][] routes;
    private final @Nullable GroupOrder groupOrder;
    private final Splice change = new Splice();
    private final Splice otherChange = new Splice();
    private final LineCost costs;
    private final int[][] best;
    private final int[] bestLengths;
    private double cost;
    private double guided;
    private double bestCost;

    LineWalk(Instance instance, LookupTables @Nullable [] shortcuts) {

        this.instance = instance;
        goal = instance.goal;
        lines = IntStream.range(0, instance.lineCount)
                .mapToObj(line -> timeline(instance, line, shortcuts))
                .toArray(Timeline[]::new);
        guessesCutOffs = lines[0] instanceof SteppedTimeline && !CostGradient.BOUNDS.covers(instance);
        runs = RunExchange.matter(instance) ? new RunExchange(instance) : null;
        groupOrder = GroupOrder.of(instance);
        blocks = instance.has(Feature.CHANGEOVERS) && instance.changeovers.isTabled() ? new BlockMoves(instance) : null;
        planners = IntStream.range(0, instance.has(Feature.MAINTENANCE) ? lines.length : 0)
                .mapToObj(line -> new StopPlanner(instance, line, shortcuts))
                .toArray(StopPlanner[]::new);
        routes = IntStream.range(0, lines.length).mapToObj(instance::route).toArray(Machine[][]::new);
        costs = new LineCost(instance, lines, RuinAndRecreate.suits(instance));
        ruin = RuinAndRecreate.suits(instance) ? new RuinAndRecreate(instance, lines, costs) : null;
        best = new int[lines.length][0];
        bestLengths = new int[lines.length];
    }

    static Timeline timeline(Instance instance, int line, LookupTables @Nullable [] shortcuts) {
        MachineKernel kernel = instance.goal.isRegular() ? MachineKernel.of(instance, line) : null;
        return kernel == null
                ? new SteppedTimeline(instance, line, shortcuts)
                : new KernelTimeline(instance, line, kernel);
    }

    @Override
    public void moveTo(int[][] schedule) {
        for (int line = 0; line < lines.length; line++) {
            lines[line].splice(
                    change.over(0, lines[line].current.length).add(schedule[line], 0, schedule[line].length));
        }
        guided = costs.judge(-1, -1);
        cost = costs.judged;
        keep();
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        int line = lines.length == 1 ? 0 : random.nextInt(lines.length);
        int other = lines.length == 1 || random.nextInt(4) == 0 ? line : random.nextInt(lines.length);
        if (ruin != null && random.nextDouble() < RUIN_SHARE) {
            if (ruin.attempt(Temperature.allowance(temperature, random), random)) {
                settle(costs.judge(-1, -1));
            }
        } else if (planners.length > 0 && random.nextDouble() < STOP_SHARE) {
            changeStops(line, Temperature.allowance(temperature, random), random);
        } else if (blocks != null && freeCount(line) > 0 && random.nextDouble() < BLOCK_SHARE) {
            blocks.draw(lines[line], other, lines[other], leaving, coming, random);
            exchange(line, leaving, other, coming, temperature, random);
        } else if (runs != null && freeCount(line) > 0 && random.nextDouble() < RUN_SHARE) {
            runs.draw(lines[line], lines[other], random);
            exchange(line, runs.first, other, runs.second, temperature, random);
        } else if (line == other && freeCount(line) >= 2) {
            take(line, drawn, draw(line, drawn, random), Temperature.allowance(temperature, random), random);
        } else if (line != other && freeCount(line) > 0) {
            moveBetween(line, other, temperature, random);
        }
        return 1;
    }

    /** Draws a move within a line that has two free jobs or more, and returns where it starts. */
    int draw(int line, Move move, SplittableRandom random) {
        move.draw(random, Math.min(freeCount(line), LONGEST_SPAN));
        return lines[line].firstFree + random.nextInt(freeCount(line) - move.span + 1);
    }

    /** Makes the move if it costs at most this much more. */
    boolean take(int line, Move move, int start, double allowance, SplittableRandom random) {
        int[] jobs = lines[line].jobs;
        int end = start + move.span;
        if (move.lead == 0) {
            change.over(start, end)
                    .add(jobs[end - 1])
                    .addOwn(jobs, start + 1, end - 1)
                    .add(jobs[start]);
        } else {
            change.over(start, end).addOwn(jobs, start + move.lead, end).addOwn(jobs, start, start + move.lead);
        }
        return reorder(line, allowance, random);
    }

    /** Tries a {@link #change} that keeps the line's entries. */
    private boolean reorder(int line, double allowance, SplittableRandom random) {
        tidy(line, change);
        // Where a cut-off is only a guess, some trials run to the end, so that no move is shut out for good.
        boolean whole = guessesCutOffs && random.nextInt(freeCount(line)) < 8;
        return lines[line].attempt(change, whole ? Double.POSITIVE_INFINITY : allowance)
                && decide(line, line, allowance);
    }

    /** Makes the attempted changes, on one line or on two, if they cost at most this much more. */
    private boolean decide(int line, int other, double allowance) {
        double estimate = costs.judge(line, other);
        double slack = guided + allowance - estimate;
        if (!(slack >= 0 && lines[line].complete(slack) && (line == other || lines[other].complete(slack)))) {
            return false;
        }
        double value = goal.isRegular() ? costs.judge(line, other) : estimate;
        if (!(value <= guided + allowance)) {
            return false;
        }
        lines[line].splice(change);
        if (line != other) {
            lines[other].splice(otherChange);
        }
        settle(value);
        return true;
    }

    private void settle(double guidingCost) {
        guided = guidingCost;
        cost = costs.judged;
        if (cost < bestCost) {
            keep();
        }
    }

    private void exchange(
            int line,
            RunExchange.Stretch own,
            int other,
            RunExchange.Stretch theirs,
            double temperature,
            SplittableRandom random) {
        if (line == other) {
            exchangeWithin(line, own, theirs, Temperature.allowance(temperature, random), random);
        } else {
            exchangeBetween(line, own, other, theirs, Temperature.allowance(temperature, random));
        }
    }

    /** The two stretches change places, unless they overlap. */
    private void exchangeWithin(
            int line, RunExchange.Stretch one, RunExchange.Stretch another, double allowance, SplittableRandom random) {
        RunExchange.Stretch early = one.to <= another.from ? one : another;
        RunExchange.Stretch late = one.to <= another.from ? another : one;
        int between = late.from - early.to;
        if (between < 0 || (between == 0 && another.length() == 0)) {
            return;
        }
        int[] jobs = lines[line].jobs;
        change.over(early.from, late.to)
                .addOwn(jobs, late.from, late.to)
                .addOwn(jobs, early.to, late.from)
                .addOwn(jobs, early.from, early.to);
        reorder(line, allowance, random);
    }

    private void tidy(int line, Splice splice) {
        if (groupOrder != null) {
            groupOrder.restore(line, lines[line].jobs, lines[line].current.length, splice);
        }
    }

    private void attempt(int line, Splice splice) {
        tidy(line, splice);
        lines[line].attempt(splice, Double.POSITIVE_INFINITY);
    }

    /** Adds a stop or removes the next one; now and then it plans all of a machine's stops afresh. Other moves shift them. */
    private void changeStops(int line, double allowance, SplittableRandom random) {
        Timeline own = lines[line];
        int length = own.current.length;
        int stage = random.nextInt(routes[line].length);
        if (length == 0 || routes[line][stage].upkeep == null) {
            return;
        }
        int place = random.nextInt(length);
        if (random.nextInt(STOP_MOVES_PER_PLAN * length) == 0) {
            int planned = planners[line].plan(own, stage);
            if (planned >= 0) {
                replace(line, change.over(0, length).add(planners[line].entries, 0, planned), allowance);
            }
            return;
        }
        int stops = 0;
        int next = -1;
        for (int k = 0; k < length; k++) {
            int q = place + k < length ? place + k : place + k - length;
            if (own.jobs[q] == Stops.entry(stage) && stops++ == 0) {
                next = q;
            }
        }

        // A stop that does nothing costs nothing, so removals are drawn more often, and such stops stay few.
        if (next >= 0 && random.nextInt(3) > 0) {
            replace(line, change.over(next, next + 1), allowance);
        } else if (stops < Objects.requireNonNull(routes[line][stage].upkeep).most && next != place) {
            replace(line, change.over(place, place).add(Stops.entry(stage)), allowance);
        }
    }

    private void replace(int line, Splice splice, double allowance) {
        attempt(line, splice);
        decide(line, line, allowance);
    }

    /** Moves a job to the other machine, or swaps it with a job there, mostly at about the same stage of the plan. */
    private void moveBetween(int line, int other, double temperature, SplittableRandom random) {
        int free = freeCount(other);
        int swapped = free > 0 && random.nextBoolean() ? 1 : 0;
        int rank = random.nextInt(freeCount(line));
        int near = (int) ((rank + 0.5) / freeCount(line) * free) + random.nextInt(5) - 2;
        int target =
                random.nextBoolean() ? random.nextInt(free + 1 - swapped) : Math.max(0, Math.min(free - swapped, near));
        leaving.from = lines[line].firstFree + rank;
        leaving.to = leaving.from + 1;
        coming.from = lines[other].firstFree + target;
        coming.to = coming.from + swapped;
        exchangeBetween(line, leaving, other, coming, Temperature.allowance(temperature, random));
    }

    private void exchangeBetween(
            int line, RunExchange.Stretch own, int other, RunExchange.Stretch theirs, double allowance) {
        if (!mayTake(line, lines[other], theirs) || !mayTake(other, lines[line], own)) {
            return;
        }
        attempt(line, change.over(own.from, own.to).add(lines[other].jobs, theirs.from, theirs.to));
        attempt(other, otherChange.over(theirs.from, theirs.to).add(lines[line].jobs, own.from, own.to));
        decide(line, other, allowance);
    }

    private boolean mayTake(int line, Timeline source, RunExchange.Stretch stretch) {
        for (int q = stretch.from; q < stretch.to; q++) {
            int entry = source.jobs[q];
            if (Stops.isStop(entry) ? routes[line][0].upkeep == null : !instance.mayRun(entry, line)) {
                return false;
            }
        }
        return true;
    }

    private int freeCount(int line) {
        return lines[line].current.length - lines[line].firstFree;
    }

    private void keep() {
        bestCost = cost;
        guided = costs.aimBelow(cost) ? costs.judge(-1, -1) : guided;
        for (int line = 0; line < lines.length; line++) {
            bestLengths[line] = lines[line].current.length;
            if (best[line].length < bestLengths[line]) {
                best[line] = new int[lines[line].jobs.length];
            }
            System.arraycopy(lines[line].jobs, 0, best[line], 0, bestLengths[line]);
        }
    }

    @Override
    public int[][] current() {
        return Arrays.stream(lines)
                .map(line -> Arrays.copyOf(line.jobs, line.current.length))
                .toArray(int[][]::new);
    }

    @Override
    public double currentCost() {
        return cost;
    }

    @Override
    public int[][] best() {
        return IntStream.range(0, lines.length)
                .mapToObj(line -> Arrays.copyOf(best[line], bestLengths[line]))
                .toArray(int[][]::new);
    }

    @Override
    public double bestCost() {
        return bestCost;
    }
}
