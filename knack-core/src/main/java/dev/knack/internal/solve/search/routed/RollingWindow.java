package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.solve.search.anneal.Temperature;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.LookupTables;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a list of decisions in a window that rolls from the start of the plan to its end. With shifts and shared people, a small change
 * upsets all that follows, so whole schedules tell little of whether it was a gain. A window is judged by itself: by the jobs that it
 * completes, and by how late its tasks end, at the price of a delay to all later jobs. One for each thread.
 */
final class RollingWindow {
    /** In tasks: the least width, and the width for each line. */
    private static final int LEAST_WIDTH = 24;

    private static final int WIDTH_PER_LINE = 3;

    /** The window moves on by this share of its width. */
    private static final double PACE = 0.2;

    /** The first temperature at each place, as the price of this share of a mean operation. */
    private static final double HEAT = 0.07;

    /** How much a task's share of a window goes by its work. */
    private static final double BY_WORK = 0.3;

    /** A delay costs the later jobs a little more than their rates say, since it also turns some late. */
    private static final double PRICE = 1.2;

    /** How much of a job's cost goes by the even clock, which has no steps at the weekends. */
    private static final double EVEN = 0.5;

    /** A job begins to count in the price of a delay when it is due within this share of the plan; and each counts at least so much. */
    private static final double NEARLY_DUE = 0.3;

    private static final double LEAST_URGENCY = 0.1;

    /** In mean operations: how much earlier the rest of a window may still end, once the changed stretch is timed. */
    private static final double HOPE = 0.1;

    private static final double CREW_MOVES = 0.04;
    private static final int MOVES_BETWEEN_LOOKS = 16;

    final TimedList timed;
    private final Network network;
    private final Goal goal;
    private final EvenClock clock;
    private final ListMoves moves;
    private final int width;

    /** By place in the list: the price of a unit of delay to the jobs from there on. */
    private final double[] prices;

    /** By task: its share of a window, partly by count and partly by its work. */
    private final double[] shares;

    private final TimedList.Screen screen = this::promises;

    private double price;

    /** Of the trial: how much worse it may be, and how much worse it is so far. */
    private double allowance;

    private double change;

    RollingWindow(Network network, LookupTables @Nullable [] shortcuts, EvenClock clock) {
        this.network = network;
        this.clock = clock;
        goal = network.instance.goal;
        timed = new TimedList(network, shortcuts);
        moves = new ListMoves(network, timed.list, CREW_MOVES);
        width = Math.max(LEAST_WIDTH, WIDTH_PER_LINE * Math.min(network.instance.lineCount, network.count / 10));
        prices = new double[network.count + 1];

        shares = Arrays.stream(network.times)
                .mapToDouble(times -> (1 - BY_WORK + BY_WORK * times[0] / timed.meanTime) / width)
                .toArray();
    }

    /** Rolls over the list from this place on, and returns the number of moves. The whole list is timed afterwards, however soon it is stopped. */
    long roll(int first, Budget budget, BooleanSupplier stop, SplittableRandom random) {
        timed.play(network.count);
        findPrices();
        int step = Math.max(1, (int) Math.round(PACE * width / timed.stride)) * timed.stride;
        long tried = 0;
        for (int end = (first / timed.stride + 1) * timed.stride + step; !stop.getAsBoolean(); end += step) {
            int length = Math.min(end, network.count);
            // The last window has nothing after it to mend what it leaves.
            double left = (double) (network.count - length) / step + 2;
            Budget rest = budget.counted()
                    ? new Budget(0, budget.deadline(), Math.max(1, budget.iterations() - tried / Walk.MOVES))
                    : budget;
            tried += anneal(first, length, rest, length == network.count ? 1 : 1 / left, random);
            if (length == network.count) {
                break;
            }
        }
        timed.play(network.count);
        return tried;
    }

    private void findPrices() {
        double soon = NEARLY_DUE * clock.span;
        prices[network.count] = goal.peaks(1, 1);
        for (int k = network.count - 1; k >= 0; k--) {
            int task = timed.list.order[k];
            int job = network.completes[task];
            prices[k] = prices[k + 1]
                    + (job < 0 ? 0 : priceOfDelay(job, timed.kept.done[task], soon) / network.tasks.lots(job));
        }
    }

    private double priceOfDelay(int job, double end, double soon) {
        double target = goal.target(job);
        if (target == Double.POSITIVE_INFINITY) {
            return goal.slope(job, end);
        }
        double urgency = Math.max(LEAST_URGENCY, Math.min(1, 1 - (clock.at(target) - clock.at(end)) / soon));
        return goal.slope(job, end)
                + urgency * ((end > target ? 0 : goal.tardyRate(job)) + goal.tardyCharge(job) / clock.span);
    }

    private long anneal(int first, int length, Budget budget, double share, SplittableRandom random) {
        timed.play(length);
        int from = Math.max(first, length - width);
        price = PRICE * prices[length];
        double heat = HEAT * timed.meanTime * prices[(from + length) / 2];
        Budget own = budget.share(share);
        double most = budget.counted() ? share * budget.iterations() * Walk.MOVES : Double.POSITIVE_INFINITY;
        long tried = 0;
        for (double used = 0; used < 1 && !own.expired(); used = budget.counted() ? tried / most : own.used(0)) {
            for (int k = 0; k < MOVES_BETWEEN_LOOKS; k++, tried++) {
                moves.draw(timed.list.order[random.nextInt(from, length)], random);
                boolean near = timed.list.from < timed.list.to && timed.list.from >= from - width;
                allowance = Temperature.allowance(heat * (1 - used), random);
                change = 0;
                if (near
                        && timed.time(screen)
                        && change + goal.setupRate * (timed.trial.setups() - timed.kept.setups()) <= allowance) {
                    timed.keep();
                } else {
                    timed.restore();
                }
            }
        }
        return tried;
    }

    /** Adds up how much worse this stretch is. A delay that reaches every task of one width costs the whole price. */
    private boolean promises(int from, int to) {
        DecisionList list = timed.list;
        for (int k = from; k < to; k++) {
            int task = list.order[k];
            double end = timed.trial.done[task];
            double before = timed.kept.done[task];
            if (end != before) {
                change += price * shares[task] * (clock.at(end) - clock.at(before));
                int job = network.completes[task];
                // A job's other lots may lie beyond the window, so each bears its share of the cost.
                change += job < 0 ? 0 : (cost(job, end) - cost(job, before)) / network.tasks.lots(job);
            }
        }
        return to < list.to
                || change <= allowance + HOPE * price * timed.meanTime * (list.length - to) / width
                || to == list.length;
    }

    private double cost(int job, double end) {
        double due = goal.due(job);
        double even = due < Double.POSITIVE_INFINITY ? clock.at(end) - clock.at(due) + due : clock.at(end);
        return (1 - EVEN) * goal.cost(job, end) + EVEN * goal.cost(job, Math.max(0, even));
    }
}
