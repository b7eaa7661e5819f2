package dev.knack.internal.solve.search.routed;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.search.anneal.Walk;
import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.LookupTables;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search for shops with people or tools under a regular objective. In each round every thread takes the best schedule, keeps its
 * beginning, plans the order of the other jobs in a {@link FluidShop}, and works out their detail in a {@link RollingWindow}. The beginning
 * that is kept grows from round to round. Threads share nothing within a round, which makes a counted run repeatable.
 */
final class RollingSearch {
    private static final String NAME = "search";

    /** For guessing how many rounds a time limit holds. */
    private static final double MOVES_PER_SECOND = 50_000;

    /** With so many moves for each task there is one round, and the rounds grow with the square root of the moves. */
    private static final double MOVES_FOR_ONE_ROUND = 250;

    /** The share of the rounds that keep nothing, and the share of the list that the last round keeps. */
    private static final double FRESH = 0.1;

    private static final double MOST_KEPT = 0.55;

    /** The share of the tries that plan the order anew. */
    private static final double REPLANNED = 0.9;

    private final Run run;
    private final Network network;
    private final EvenClock clock;
    private final RollingWindow[] windows;
    private final SplittableRandom[] randoms;

    RollingSearch(Run run, Network network, LookupTables[] shortcuts, EvenClock clock) {
        this.run = run;
        this.network = network;
        this.clock = clock;
        windows = Stream.generate(() -> new RollingWindow(network, shortcuts, clock))
                .limit(run.threads)
                .toArray(RollingWindow[]::new);
        randoms = new SplittableRandom(run.seed).splits(run.threads).toArray(SplittableRandom[]::new);
    }

    void improve(Budget budget) {
        double moves =
                budget.counted() ? (double) budget.iterations() * Walk.MOVES : budget.secondsLeft() * MOVES_PER_SECOND;
        int rounds = (int) Math.max(1, Math.min(1_000, Math.sqrt(moves / network.count / MOVES_FOR_ONE_ROUND)));
        double[] kept = IntStream.range(0, rounds)
                .mapToDouble(round -> MOST_KEPT * Math.max(0, ((double) round / rounds - FRESH) / (1 - FRESH)))
                .toArray();
        double all = rounds - Arrays.stream(kept).sum();
        double left = all;
        for (int round = 0; round < rounds && !budget.spent(0) && !run.over(); left -= 1 - kept[round++]) {
            Budget share = budget.share((1 - kept[round]) / (budget.counted() ? all : left));
            int first = (int) (kept[round] * network.count);
            boolean fresh = round == 0;
            Decisions best = run.bestDecisions();
            FluidShop fluid = network.instance.goal.hasPeaks() ? null : new FluidShop(network, clock, best);
            run.inParallel(k -> {
                TimedList timed = windows[k].timed;
                timed.list.set(best);
                if (fluid != null && (fresh || randoms[k].nextDouble() < REPLANNED)) {
                    timed.play(network.count);
                    fluid.rearrange(timed, first, randoms[k]);
                }
                run.evaluations.add(windows[k].roll(first, share, run::over, randoms[k]));
            });
            for (RollingWindow window : windows) {
                run.offer(window.timed.kept.decisions(), NAME);
            }
        }
    }
}
