package dev.knack.internal.solve.exact;

import dev.knack.internal.bound.LowerBound;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Instance;

/** Builds the tree that suits a problem. */
public final class Exact {
    static final String NAME = "exact";
    private static final long MOST_BYTES = 2_000_000_000L;
    private static final long MOST_OPERATIONS_FOR_BOUND = 2_000_000;

    private Exact() {}

    /** Gives the run a bound from the problem's data alone, in O(n m log n). */
    public static void boundRoot(Run run) {
        if (!run.over() && (long) run.instance.jobCount * run.instance.machines.length <= MOST_OPERATIONS_FOR_BOUND) {
            double bound = LowerBound.atRoot(new Relaxation(run.instance));
            if (Double.isFinite(bound)) {
                run.raiseBound(bound);
            }
        }
    }

    public static boolean fits(Instance instance) {
        return instance.freeJobs.length <= Tree.MOST_JOBS;
    }

    /** Labels and open nodes together get up to two fifths of the heap. */
    public static Tree tree(Run run) {
        return generalTree(
                run, Math.min(MOST_BYTES, (long) (0.4 * Runtime.getRuntime().maxMemory())));
    }

    static Tree generalTree(Run run, long room) {
        Instance instance = run.instance;
        Relaxation relaxation = new Relaxation(instance);
        LabelStore store = new LabelStore(GeneralDominance.width(instance), room / 4 * 3);
        if (!GeneralDominance.applies(instance)) {
            run.explain("Exact method: bounds alone, because being earlier is not always better in this model.");
        }
        return new Tree(
                run,
                NAME,
                GeneralDominance.applies(instance) ? room / 4 : room / 100,
                () -> new GeneralBrancher(run, relaxation, store));
    }
}
