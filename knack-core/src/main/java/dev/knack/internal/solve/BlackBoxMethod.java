package dev.knack.internal.solve;

import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.Enumeration;
import dev.knack.internal.solve.exact.Exact;
import dev.knack.internal.solve.search.Search;

/** The method for what no rule or bound names, such as an objective in the user's code. The only proof is to time every schedule. */
final class BlackBoxMethod {
    private static final double SCHEDULES_PER_SECOND = 5e6;
    /** So few schedules are timed sooner than a search has started. */
    private static final double FEW = 1e5;

    private static final double FIRST_SEARCH = 0.2;
    private static final double FIRST_SEARCH_SECONDS = 0.3;
    private static final double FIRST_SEARCH_ITERATIONS = 100;

    /** The count of a list's orders is far too high where many commute, so up to so many tasks the enumeration gets a trial. */
    private static final int FEW_TASKS = 8;

    private static final double TRIAL = 0.3;

    private BlackBoxMethod() {}

    /** With {@code insist} the enumeration is tried however many schedules there are. */
    static void solve(Run run, boolean insist) {
        Budget budget = run.budget;
        double schedules = Enumeration.size(run.instance);
        double affordable = budget.counted()
                ? budget.iterations() * Enumeration.SCHEDULES_PER_ITERATION
                : budget.secondsLeft() * SCHEDULES_PER_SECOND;
        Search search = new Search(run);
        if (!insist
                && !run.instance.linesCommute
                && run.instance.tasks.count <= FEW_TASKS
                && schedules > FEW
                && Double.isFinite(schedules)) {
            Enumeration.prove(run, budget.share(TRIAL));
            if (run.over()) {
                return;
            }
        }
        if (!insist && schedules > Math.max(FEW, (1 - FIRST_SEARCH) * affordable)) {
            run.explain("Exact method: not used, because "
                    + Exact.objection(run.instance).orElseThrow()
                    + ", and there are too many schedules to time them all.");
            search.improve(budget);
            return;
        }
        if (schedules > Math.min(FEW, affordable)) {
            search.takeTurn(budget.share(FIRST_SEARCH).atMost(FIRST_SEARCH_SECONDS, FIRST_SEARCH_ITERATIONS));
        }
        Enumeration.prove(run, budget);
    }
}
