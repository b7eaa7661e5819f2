package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.lanes.VectorModule;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Instance;
import java.util.Optional;

/** The anytime search: it improves the run's best schedule for as long as its budget lasts. */
public final class Search {
    private Search() {}

    public static void improve(Run run, Budget budget) {
        if (run.over()) {
            return;
        }
        Instance instance = run.instance;
        Optional<FloatShop> tuned =
                instance.freeJobs.length < 2 ? Optional.empty() : FloatShop.of(instance, run.best());
        if (tuned.isPresent()) {
            boolean vector = VectorModule.available();
            run.explain("The search ran on the tuned path, " + (vector ? "on vector lanes" : "without vector lanes")
                    + ", on " + Words.count(run.threads, "thread") + ".");
            new Annealer(run, () -> new LaneWalk(tuned.get(), instance.fixed[0].length, vector)).cool(budget);
        } else {
            run.explain("The search ran on the general path, on " + Words.count(run.threads, "thread") + ".");
            new Annealer(run, () -> new GeneralWalk(instance)).cool(budget);
        }
    }
}
