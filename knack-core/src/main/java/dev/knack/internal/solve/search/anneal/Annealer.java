package dev.knack.internal.solve.search.anneal;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) for any {@link Walk}, with one walk on each thread. It
 * guarantees nothing, and runs for as long as its budget lasts.
 *
 * <p>Each cycle cools from the best schedule so far. A walk that comes back to where it began was too cold, and one
 * that ends worse was too hot, so each adapts its starting temperature. Walks share nothing within a round, which
 * makes a run with an iteration limit repeatable.
 */
public final class Annealer {
    static final String NAME = "search";
    private static final double ROUND_SECONDS = 0.05;
    private static final int ROUNDS_PER_CYCLE = 16;
    private static final double TRIAL = 0.1;

    /** Times the square of the number of jobs. */
    private static final double MOVES_PER_CYCLE = 500;
    /** Heats are multiples of the freezing temperature. */
    private static final double HOTTEST = 300;

    private static final double HOTTER = 2;
    private static final double COOLER = 0.75;

    private final Run run;
    private final Cooling cooling;
    private final int movesBetweenLooks;
    private final Walk[] walks;
    private final double[] heats;
    private final SplittableRandom[] randoms;
    private final double[] offered;
    /** By walk: its least cost over the last rounds of the cycle. */
    private final double[] settled;

    public Annealer(Run run, Cooling cooling, Supplier<Walk> factory) {
        this.cooling = cooling;
        this.run = run;
        Instance instance = run.instance;
        movesBetweenLooks =
                instance.callsUser() ? 4 : Math.max(1, 100_000 / (instance.tasks.count * instance.route(0).length));
        walks = Stream.generate(factory).limit(run.threads).toArray(Walk[]::new);
        heats = IntStream.range(0, walks.length)
                .mapToDouble(k -> cooling.firstHeat() * Math.pow(HOTTER, cooling.regroupings() > 0 ? 0 : k % 3))
                .toArray();
        randoms = new SplittableRandom(run.seed).splits(walks.length).toArray(SplittableRandom[]::new);
        offered = new double[walks.length];
        settled = new double[walks.length];
    }

    /** A first cooling shows how many moves the budget holds. Where those are plenty a population takes over, and else the cooling goes on. */
    public void evolve(Budget budget) {
        long before = run.evaluations.sum();
        cool(budget.share(TRIAL));
        Budget rest = budget.share(budget.counted() ? 1 - TRIAL : 1);
        Evolution evolution = new Evolution(run, walks, randoms);
        if (evolution.paysWith((run.evaluations.sum() - before) / TRIAL)) {
            evolution.evolve(rest);
        } else {
            cool(rest);
        }
    }

    public void cool(Budget budget) {
        double jobs = Math.max(4, run.instance.freeTasks.length);
        double done = 0;
        for (int cycle = 0; !budget.spent(done) && !run.over(); cycle++) {
            int cyclesLeft = Math.max(1, cooling.fewestCycles() - cycle);
            double work = budget.counted() ? (budget.iterations() - done) * Walk.MOVES / cyclesLeft : Double.MAX_VALUE;
            double moves = Math.min(work, MOVES_PER_CYCLE * jobs * jobs);
            cycle(budget.counted() ? budget : budget.share(1.0 / cyclesLeft), moves);
            done += Math.max(1, moves / Walk.MOVES);
        }
    }

    /** Lasts for so many moves on each thread, or until the budget's time is over. */
    private void cycle(Budget budget, double moves) {
        Decisions start = run.bestDecisions();
        double freezing = cooling.ruggedness() * Temperature.freezing(run.instance, start);
        for (int k = 0; k < walks.length; k++) {
            walks[k].moveTo(start);
            offered[k] = walks[k].bestCost();
            settled[k] = Double.POSITIVE_INFINITY;
        }
        double began = offered[0];
        double seconds = Math.min(ROUND_SECONDS, budget.secondsLeft() / ROUNDS_PER_CYCLE);
        long[] tried = new long[walks.length];
        double progress = 0;
        double perRound = moves / (ROUNDS_PER_CYCLE + cooling.regroupings());
        while (progress < 1 && !budget.expired() && !run.over()) {
            double stage = progress;
            Budget round = budget.counted() ? budget : budget.share(1).atMost(seconds, 1);
            int threads = run.usefulThreads();
            run.inParallel(k ->
                    tried[k] += k < threads ? wander(k, freezing * heatAt(heats[k], stage), round, perRound) : 0);
            for (int k = 0; k < walks.length; k++) {
                if (walks[k].bestCost() < offered[k]) {
                    offered[k] = walks[k].bestCost();
                    walks[k].offerBest(run, NAME);
                }
                settled[k] = stage > 0.6 ? Math.min(settled[k], walks[k].currentCost()) : settled[k];
            }
            progress = Math.max(tried[0] / moves, budget.counted() ? 0 : budget.used(0));
            if (progress < 1 && (int) (progress * cooling.regroupings()) > (int) (stage * cooling.regroupings())) {
                regroup();
            }
        }
        for (int k = 0; k < walks.length; k++) {
            if (tried[k] > 0 && offered[k] > began - freezing) {
                heats[k] = Math.min(HOTTEST, heats[k] * (settled[k] > began + 3 * freezing ? COOLER : HOTTER));
            }
        }
    }

    private void regroup() {
        int leader = Orders.by(walks.length, k -> walks[k].currentCost())[0];
        run.inParallel(k -> {
            if (k != leader) {
                walks[k].follow(walks[leader]);
            }
        });
    }

    /** Falls geometrically to below freezing, and ends in a quench. */
    private static double heatAt(double heat, double stage) {
        double last = Math.min(1, heat / 3);
        return stage > 0.9 ? last / 4 : heat * Math.pow(last / heat, stage / 0.9);
    }

    private long wander(int thread, double temperature, Budget round, double moves) {

        long tried = 0;
        do {
            for (double until = Math.min(moves, (double) tried + movesBetweenLooks); tried < until; ) {
                tried += walks[thread].step(temperature, randoms[thread]);
            }
        } while (tried < moves && !round.expired() && !run.over());
        run.evaluations.add(tried);
        return tried;
    }
}
