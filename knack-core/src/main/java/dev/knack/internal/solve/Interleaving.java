package dev.knack.internal.solve;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.solve.search.Search;
import dev.knack.internal.timing.Feature;

/**
 * Shares the limit between the search and the proof. They take turns of growing length, so an easy proof ends early; a
 * proof that shows no promise soon leaves all the rest to the search.
 */
final class Interleaving {
    /** Up to so many jobs the tree needs no good first schedule. */
    private static final int TINY = 11;
    /** Up to so many jobs a proof is always worth most of the time. */
    private static final int HOPEFUL = 30;

    /** The same two where effects start afresh, or there are people or tools, since no partial schedule then dominates another. */
    private static final int TINY_WITH_RESTARTS = 6;

    private static final int HOPEFUL_WITH_RESTARTS = 12;

    private static final double FIRST_TURN_SECONDS = 0.02;
    private static final double ITERATIONS_PER_SECOND = 500;
    private static final double PROOF_TURNS = 6;
    /** The share of the limit after which a proof must show promise, and the share that the last search keeps. */
    private static final double TRIAL = 0.02;

    private static final double LAST_SEARCH = 0.1;

    /** Beyond so many jobs a short limit may not hold the proof, and the last search keeps these seconds, up to half of the limit. */
    private static final int QUICKLY_PROVEN = 18;

    private static final double LAST_SECONDS = 0.55;

    /** A tree that grows from both ends is over at once or never, if the first schedule is optimal. So it gets short turns, for longer. */
    private static final double TRIAL_FROM_BOTH_ENDS = 0.2;

    private static final int FEW_MACHINES = 5;

    /** The share of the limit for the bound of a problem that is too large to prove. */
    private static final double ROOT_SHARE = 0.04;

    private Interleaving() {}

    /** With {@code insist} the proof goes on to the end, however little it promises. */
    static void proveAndSearch(Run run, boolean insist) {
        Exact.boundRoot(run);
        if (run.over()) {
            return;
        }
        if (run.instance.freeTasks.length > HOPEFUL
                && !run.missesDeadlines()
                && ROOT_SHARE * run.budget.secondsLeft() > FIRST_TURN_SECONDS) {
            Exact.tightenRoot(run, run.budget.share(ROOT_SHARE));
        }
        Search search = new Search(run);
        double spent = 0;
        boolean flow = run.instance.route(0).length > 1;
        if (flow
                && !insist
                && !Exact.growsBothEnds(run.instance)
                && run.instance.freeTasks.length > HOPEFUL
                && TRIAL * run.budget.secondsLeft() < 3 * FIRST_TURN_SECONDS) {
            run.explain("Exact method: not tried, because the limit is too short for a flow shop of this size.");
        } else if (Exact.fits(run.instance)) {
            spent = takeTurns(run, search, insist);
        } else {
            run.explain("Exact method: not used, because it takes at most " + Tree.MOST_JOBS
                    + (run.instance.routed ? " operations" : " jobs")
                    + (run.instance.isStaffed
                            ? ", half as many with setters, and a thousand choices of crew and tools for each."
                            : run.instance.has(Feature.MAINTENANCE)
                                    ? ", and ten machines in a row."
                                    : " that are not fixed."));
        }
        search.improve(run.budget.share(run.budget.counted() ? Math.max(0, 1 - run.budget.used(spent)) : 1));
    }

    /** Returns the iterations spent. */
    private static double takeTurns(Run run, Search search, boolean insist) {
        int jobs = run.instance.linesCommute ? run.instance.freeTasks.length : run.instance.tasks.count;
        boolean restarts =
                run.instance.has(Feature.MAINTENANCE) || run.instance.has(Feature.BY_RUN) || run.instance.isStaffed;
        boolean bothEnds = Exact.growsBothEnds(run.instance);
        boolean tiny = jobs <= (restarts ? TINY_WITH_RESTARTS : TINY);
        boolean hopeful = insist
                || jobs <= (restarts ? HOPEFUL_WITH_RESTARTS : HOPEFUL)
                || (bothEnds && run.instance.machines.length <= FEW_MACHINES);
        double last = insist || jobs <= QUICKLY_PROVEN || run.budget.counted()
                ? LAST_SEARCH
                : Math.max(LAST_SEARCH, Math.min(0.5, LAST_SECONDS / run.budget.secondsLeft()));
        if (tiny) {
            search.seed();
        }
        Proof proof = null;
        double rootBound = run.knownBound().orElse(Double.NaN);
        double spent = 0;
        for (double turn = FIRST_TURN_SECONDS;
                !run.over() && run.budget.used(spent) < 1 - last - LAST_SEARCH / 2;
                turn *= 3) {
            if (!tiny || turn > 10 * FIRST_TURN_SECONDS) {
                Budget searching = run.budget.share(LAST_SEARCH).atMost(turn, turn * ITERATIONS_PER_SECOND);
                search.takeTurn(searching);
                spent += run.budget.counted() ? searching.iterations() : 0;
            }
            double used = run.budget.used(spent);
            double closed = (run.knownBound().orElse(Double.NaN) - rootBound) / (run.bestValue() - rootBound);
            boolean promising = hopeful || (closed > 0.5 && !bothEnds);
            if (!promising && used > (bothEnds ? TRIAL_FROM_BOTH_ENDS : TRIAL) && (proof != null || !bothEnds)) {
                run.explain("Exact method: set aside, because its bound rose too slowly.");
                break;
            }
            double share = promising ? 1 - last - used : TRIAL;
            double seconds = turn * (bothEnds && jobs > HOPEFUL && !insist ? 1 : PROOF_TURNS);
            Budget proving = run.budget
                    .share(Math.max(0, run.budget.counted() ? share : share / (1 - used)))
                    .atMost(seconds, seconds * ITERATIONS_PER_SECOND);
            proof = proof == null ? Exact.proof(run) : proof;
            proof.search(proving);
            spent += run.budget.counted() ? Math.max(1, proving.iterations()) : 0;
        }
        return spent;
    }
}
