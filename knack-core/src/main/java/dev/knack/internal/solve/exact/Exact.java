package dev.knack.internal.solve.exact;

import dev.knack.internal.bound.CommonDueDateBound;
import dev.knack.internal.bound.LowerBound;
import dev.knack.internal.bound.OperationGraph;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.bound.RouteBound;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.solve.exact.flow.FlowLayers;
import dev.knack.internal.solve.exact.flow.RootPathBound;
import dev.knack.internal.solve.exact.flow.TwoEndedBrancher;
import dev.knack.internal.solve.exact.general.GeneralBrancher;
import dev.knack.internal.solve.exact.parallel.SetPartitioning;
import dev.knack.internal.solve.exact.routed.RouteBrancher;
import dev.knack.internal.solve.exact.tree.Tree;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import java.util.Arrays;
import java.util.Optional;

/** Chooses the proof that suits a problem. */
public final class Exact {
    private static final long MOST_BYTES = 2_000_000_000L;
    private static final long MOST_OPERATIONS_FOR_BOUND = 2_000_000;

    private Exact() {}

    /** Why no bound or tree can take the problem, if that is so. The other methods here are for problems that one can take. */
    public static Optional<String> objection(Instance instance) {
        return OperationGraph.SCOPE.objection(instance);
    }

    /** Raises the run's bound by a method that takes time, where the problem has one. */
    public static void tightenRoot(Run run, Budget budget) {
        RootPathBound.raise(run, budget);
    }

    /** Gives the run a bound from the problem's data alone, in O(n m log n). */
    public static void boundRoot(Run run) {
        Instance instance = run.instance;
        if (!run.over()
                && Arrays.stream(instance.machines)
                                .mapToLong(machine -> machine.load.firstPast)
                                .sum()
                        <= MOST_OPERATIONS_FOR_BOUND) {
            double bound = Relaxation.SCOPE.covers(instance)
                    ? atRoot(new Relaxation(instance), instance)
                    : Double.NEGATIVE_INFINITY;
            if (!Relaxation.SCOPE.covers(instance)
                    || instance.parallel
                    || instance.has(Feature.DEADLINES)
                    || instance.has(Feature.WAITS)
                    || instance.has(Feature.WALL_WAITS)
                    || instance.has(Feature.FIXED_SETUPS)) {
                bound = Math.max(bound, RouteBound.atRoot(instance));
            }
            if (Double.isFinite(bound) || (bound == Double.POSITIVE_INFINITY && run.missesDeadlines())) {
                run.raiseBound(bound);
            }
        }
    }

    private static double atRoot(Relaxation relaxation, Instance instance) {
        return LowerBound.atRoot(relaxation) + CommonDueDateBound.onParallelMachines(instance, relaxation);
    }

    public static boolean fits(Instance instance) {
        return Relaxation.SCOPE.covers(instance)
                ? instance.freeTasks.length <= Tree.MOST_JOBS || TwoEndedBrancher.suits(instance)
                : RouteBrancher.suits(instance);
    }

    public static boolean growsBothEnds(Instance instance) {
        return TwoEndedBrancher.suits(instance);
    }

    /** Labels and open nodes together get up to two fifths of the heap. */
    public static Proof proof(Run run) {
        long room = Math.min(MOST_BYTES, (long) (0.4 * Runtime.getRuntime().maxMemory()));
        if (!Relaxation.SCOPE.covers(run.instance)) {
            return RouteBrancher.tree(run, room / 100);
        }
        if (run.missesDeadlines()) {
            // The tuned proofs steer by the gap to a schedule that is known.
            return GeneralBrancher.tree(run, room);
        }
        if (growsBothEnds(run.instance)) {
            return TwoEndedBrancher.tree(run);
        }
        if (SetPartitioning.suits(run.instance)) {
            return new SetPartitioning(run, room, () -> GeneralBrancher.tree(run, room));
        }
        // On one machine the general tree's work curve is the better bound.
        Optional<Proof> layers = run.instance.machines.length > 1 ? FlowLayers.of(run, room) : Optional.empty();
        return layers.orElseGet(() -> GeneralBrancher.tree(run, room));
    }
}
