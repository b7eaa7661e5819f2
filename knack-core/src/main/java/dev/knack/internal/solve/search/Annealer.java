package dev.knack.internal.solve.search;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Simulated annealing, with one walk on each thread. The walks meet after every round, where the best schedule is
 * shared; since they share nothing in between, a counted run is repeatable.
 */
final class Annealer {
    private static final String NAME = "search";
    private static final double ROUND_SECONDS = 0.05;
    private static final double ROUND_ITERATIONS = 32;
    /** The shares of uphill moves between which a run cools. */
    private static final double HOT = Double.parseDouble(System.getProperty("hot", "3e-2"));

    private static final double COLD = Double.parseDouble(System.getProperty("cold", "3e-4"));

    private final Run run;
    private final Walk[] walks;
    private final Thermostat[] thermostats;
    private final SplittableRandom[] randoms;
    private final double[] offered;

    Annealer(Run run, Supplier<Walk> factory) {
        this.run = run;
        walks = Stream.generate(factory).limit(run.threads).toArray(Walk[]::new);
        thermostats = new Thermostat[walks.length];
        randoms = new SplittableRandom(run.seed).splits(walks.length).toArray(SplittableRandom[]::new);
        offered = new double[walks.length];
    }

    /** Cools once, from the best schedule so far, over the whole budget. */
    void cool(Budget budget) {
        for (int k = 0; k < walks.length; k++) {
            walks[k].moveTo(run.best());
            offered[k] = walks[k].bestCost();
            thermostats[k] = new Thermostat(Math.abs(offered[k]) + Math.abs(run.bestValue()));
        }
        for (double done = 0; !budget.spent(done) && !run.over(); done += ROUND_ITERATIONS) {
            double share = HOT * Math.pow(COLD / HOT, budget.used(done));
            Budget round = budget.share(0.02).atMost(ROUND_SECONDS, 1);
            double moves = budget.counted()
                    ? Walk.MOVES * Math.min(ROUND_ITERATIONS, budget.iterations() - done)
                    : Double.MAX_VALUE;
            run.inParallel(thread -> wander(thread, share, round, moves));
            for (int k = 0; k < walks.length; k++) {
                if (walks[k].bestCost() < offered[k]) {
                    offered[k] = walks[k].bestCost();
                    run.offer(walks[k].best(), NAME);
                }
            }
        }
    }

    private void wander(int thread, double uphillShare, Budget round, double moves) {
        thermostats[thread].aimAt(uphillShare);
        int stepsBetweenLooks = Math.max(1, 20_000 / (run.instance.jobCount * run.instance.route(0).length));
        long tried = 0;
        do {
            for (int step = 0; step < stepsBetweenLooks && tried < moves; step++) {
                tried += walks[thread].step(thermostats[thread], randoms[thread]);
            }
        } while (tried < moves && !round.expired() && !run.over());
        run.evaluations.add(tried);
    }
}
