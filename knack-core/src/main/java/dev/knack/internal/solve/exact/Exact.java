package dev.knack.internal.solve.exact;

import dev.knack.internal.bound.LowerBound;
import dev.knack.internal.bound.Partial;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.lanes.VectorModule;
import dev.knack.internal.run.Run;
import dev.knack.internal.text.Words;
import dev.knack.internal.timing.Instance;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Measure;
import java.util.Optional;

/** Builds the tree that suits a problem. */
public final class Exact {
    static final String NAME = "exact";
    private static final long MOST_BYTES = 2_000_000_000L;
    private static final long MOST_OPERATIONS_FOR_BOUND = 2_000_000;

    /** A proof with fewer jobs, or with fewer seconds, ends before the vector module has warmed up. */
    private static final double SHORTEST_FOR_LANES = 2;

    private static final int SMALLEST_FOR_LANES = 14;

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
    public static Proof proof(Run run) {
        long room = Math.min(MOST_BYTES, (long) (0.4 * Runtime.getRuntime().maxMemory()));
        if (Partition.suits(run.instance, room)) {
            return new Partition(run);
        }
        // On one machine the general tree's work curve is the better bound.
        Optional<FlowModel> flow = run.instance.machines.length > 1 ? FlowModel.of(run.instance) : Optional.empty();
        return flow.isPresent()
                ? new FlowLayers(
                        run,
                        flow.get(),
                        room,
                        flow.get().jobs > SMALLEST_FOR_LANES
                                && run.budget.secondsLeft() > SHORTEST_FOR_LANES
                                && VectorModule.available())
                : generalTree(run, room);
    }

    static String reason(Run run) {
        return "Every other schedule was ruled out by a lower bound or by a start that is at least as good ("
                + Words.count(run.nodes.sum(), "node") + " of a complete search).";
    }

    static Tree generalTree(Run run, long room) {
        Instance instance = run.instance;
        Relaxation relaxation = new Relaxation(instance);
        SubsetBound subsets = SubsetBound.suits(instance, room / 5 * 3)
                ? new SubsetBound(instance, new Partial(relaxation).state)
                : null;
        long left = subsets == null ? room : room - SubsetBound.bytes(instance);
        LabelStore store = new LabelStore(GeneralDominance.width(instance), left / 4 * 3);
        if (!GeneralDominance.applies(instance)) {
            run.explain("Exact method: bounds alone, because being earlier is not always better in this model.");
        }
        return new Tree(
                run,
                NAME,
                GeneralDominance.applies(instance) ? left / 4 : left / 100,
                () -> new GeneralBrancher(run, relaxation, store, subsets));
    }

    /** The tree of {@code --method branch-and-bound}. With no room for open nodes it is plain depth first. */
    public static Proof reportTree(Run run) {
        FlowModel model = FlowModel.of(run.instance)
                .filter(fitting -> fitting.goal.isOnly(Measure.TOTAL_TARDINESS))
                .orElseThrow(() -> new InvalidInputException("the method " + ReportBrancher.NAME
                        + " is for total-tardiness in a flow shop of" + " at most " + Tree.MOST_JOBS
                        + " jobs, with position effects or deterioration and no setups or skips; use auto"));
        return new Tree(run, ReportBrancher.NAME, -1, () -> new ReportBrancher(run, model));
    }
}
