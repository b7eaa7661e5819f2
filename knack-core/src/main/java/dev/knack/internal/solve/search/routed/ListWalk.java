package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Cooling;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.LookupTables;
import dev.knack.internal.timing.Machine;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The neighbourhood of the general search, for any shop, model and objective: it changes one list of decisions, and the
 * {@link Timetable} times it. It guarantees nothing.
 */
final class ListWalk implements Walk {
    /** In mean operations: how much of a delay the rest of the list may still make up. */
    private static final double HOPE = 0.05;

    /** With more tasks than this there is time for few moves of each, and those had better be gains. */
    private static final double MOST_TASKS_FOR_FULL_HEAT = 300;

    private static final double CREW_MOVES = 0.25;

    /** So few tasks are always timed to the end. */
    private static final int FEW_TASKS = 30;

    private final Network network;
    private final Goal goal;
    private final GuidedCost judge;
    private final TimedList timed;
    private final ListMoves moves;
    private final EvenClock clock;
    private final TimedList.Screen screen;
    private final double[] lineEnds;

    /** By place in the list: what the kept schedule's jobs from there on cost for each unit of delay. */
    private final double[] slopes;

    private Decisions best;
    private double cost;
    private double guided;
    private double bestCost;

    /** Of the trial: how much worse it may be, and how much worse its jobs are so far. */
    private double allowance;

    private double change;

    ListWalk(Network network, LookupTables @Nullable [] shortcuts, EvenClock clock, Decisions start) {
        this.network = network;
        this.clock = clock;
        goal = network.instance.goal;
        judge = new GuidedCost(network);
        timed = new TimedList(network, shortcuts);
        moves = new ListMoves(network, timed.list, CREW_MOVES);
        screen = goal.isRegular() && goal.setupRate == 0 && network.count > FEW_TASKS
                ? this::promises
                : (from, to) -> true;
        lineEnds = new double[network.instance.lineCount];
        slopes = new double[network.count + 1];
        best = start;
    }

    static Cooling cooling(Network network) {
        double heat = Math.min(1, Math.pow(MOST_TASKS_FOR_FULL_HEAT / network.count, 0.75));
        return new Cooling(0.3 * heat, 3, 1, 20);
    }

    @Override
    public void moveTo(int[][] lines) {
        moveTo(Evaluator.timed(network.instance, lines, Evaluator.NOBODY).decisions());
    }

    @Override
    public void moveTo(Decisions decisions) {
        timed.list.set(decisions);
        timed.play(network.count);
        bestCost = Double.POSITIVE_INFINITY;
        settle(judge());
    }

    @Override
    public void follow(Walk leader) {
        moveTo(((ListWalk) leader).currentDecisions());
    }

    @Override
    public int step(double temperature, SplittableRandom random) {
        moves.draw(random.nextInt(network.count), random);
        allowance = Temperature.allowance(temperature, random);
        change = 0;
        double value = timed.list.from < timed.list.to && timed.time(screen) ? judge() : Double.POSITIVE_INFINITY;
        if (value <= guided + allowance) {
            timed.keep();
            settle(value);
        } else {
            timed.restore();
        }
        return 1;
    }

    /** A guess: behind the changes, the later jobs are delayed about as much as the tasks of this stretch are. */
    private boolean promises(int from, int to) {
        double delay = 0;
        for (int k = from; k < to; k++) {
            int task = timed.list.order[k];
            double end = timed.trial.done[task];
            double before = timed.kept.done[task];
            if (end != before) {
                delay += clock.at(end) - clock.at(before);
                int job = network.finishes(task, timed.kept.done);
                change += job < 0 ? 0 : goal.cost(job, end) - goal.cost(job, before);
            }
        }
        return to < timed.list.to + timed.stride
                || to == network.count
                || change + slopes[to] * (delay / (to - from) - HOPE * timed.meanTime) <= allowance;
    }

    private double judge() {
        for (int line = 0; line < lineEnds.length; line++) {
            lineEnds[line] = timed.trial.of(line, Machine.FREE);
        }
        return judge.of(timed.trial, lineEnds);
    }

    private void settle(double value) {
        guided = value;
        cost = judge.objective;
        slopes[network.count] = goal.peaks(1, 1);
        for (int k = network.count - 1; k >= 0; k--) {
            int task = timed.list.order[k];
            int job = network.finishes(task, timed.kept.done);
            slopes[k] = slopes[k + 1] + (job < 0 ? 0 : goal.slope(job, timed.kept.done[task]));
        }
        if (cost < bestCost) {
            bestCost = cost;
            best = currentDecisions();
        }
    }

    @Override
    public void offerBest(Run run, String finder) {
        run.offer(best, finder);
    }

    Decisions currentDecisions() {
        return timed.kept.decisions();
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
