package dev.knack.internal.solve.search.anneal;

import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Decisions;
import java.util.SplittableRandom;

/** A schedule that wanders from neighbour to neighbour, and remembers the best one that it has passed. */
public interface Walk {
    /** The number of moves in one iteration. */
    int MOVES = 1_024;

    /** Jumps to this schedule, and forgets the best one. */
    void moveTo(int[][] lines);

    /** A walk that keeps more than the lines overrides this, {@link #follow} and {@link #offerBest}. */
    default void moveTo(Decisions decisions) {
        moveTo(decisions.lines());
    }

    /** Jumps to where another walk of its kind stands. */
    default void follow(Walk leader) {
        moveTo(leader.current());
    }

    default void offerBest(Run run, String finder) {
        run.offer(best(), finder);
    }

    /** Tries some moves, takes those that the temperature allows, and returns how many it tried. */
    int step(double temperature, SplittableRandom random);

    int[][] current();

    /** In the objective's units, but up to a constant. */
    double currentCost();

    int[][] best();

    double bestCost();
}
