package dev.knack.internal.solve.search;

import dev.knack.internal.lanes.FloatShop;
import dev.knack.internal.lanes.VectorModule;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Run;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Instance;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The anytime search: it improves the run's best schedule for as long as each budget lasts. */
public final class Search {
    private final Run run;
    private @Nullable Annealer annealer;

    public Search(Run run) {
        this.run = run;
    }

    public void improve(Budget budget) {
        if (run.over() || budget.spent(0)) {
            return;
        }
        if (annealer == null) {
            annealer = new Annealer(run, walks());
        }
        annealer.cool(budget);
    }

    private Supplier<Walk> walks() {
        Instance instance = run.instance;
        Optional<FloatShop> tuned =
                instance.freeJobs.length < 2 ? Optional.empty() : FloatShop.of(instance, run.best());
        String threads = ", on " + Words.count(run.threads, "thread") + ".";
        if (tuned.isEmpty()) {
            run.explain("Search: on the general path" + threads);
            return () -> new GeneralWalk(instance);
        }
        boolean vector = VectorModule.available();
        run.explain("Search: on the tuned path, " + (vector ? "with" : "without") + " vector lanes" + threads);
        return () -> new LaneWalk(tuned.get(), instance.fixed[0].length, vector);
    }
}
