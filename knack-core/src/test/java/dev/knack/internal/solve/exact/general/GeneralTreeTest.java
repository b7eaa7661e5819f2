package dev.knack.internal.solve.exact.general;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.knack.internal.bound.PartialSchedule;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.run.Budget;
import dev.knack.internal.run.Proof;
import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Stepper;
import dev.knack.testing.Draws;
import dev.knack.testing.Oracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeneralTreeTest {
    @Property(tries = 2500, seed = "1")
    void findsTheOptimumWithNoFirstScheduleAndAnyMemory(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.any(6));
        try (Run run = Oracle.emptyRun(instance, 2)) {
            GeneralBrancher.tree(run, draws.oneOf(0L, 3_000L, 1_000_000L)).search(run.budget);
            assertTrue(run.proven());
            Oracle.assertClose(Oracle.optimum(instance), run.bestValue());
        }
    }

    @Property(tries = 60, seed = "2")
    void aPausedTreeHasAValidBoundAndGoesOn(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.any(8));
        double optimum = Oracle.optimum(instance);
        try (Run run = Oracle.emptyRun(instance, 2)) {
            Proof tree = GeneralBrancher.tree(run, draws.oneOf(0L, 1_000_000L));
            while (!run.proven()) {
                tree.search(Budget.of(Duration.ofMinutes(1), 1));
                Oracle.assertAtMost(optimum, run.knownBound().orElse(optimum));
            }
            Oracle.assertClose(optimum, run.bestValue());
        }
    }

    @Property(tries = 4000, seed = "3")
    void theBoundHoldsAtRandomInnerNodes(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.any(7));
        int[][] schedule = draws.schedule(instance);
        Relaxation relaxation = new Relaxation(instance);
        SubsetBound subsets = SubsetBound.suits(instance, 1_000_000)
                ? new SubsetBound(instance, new PartialSchedule(relaxation).state)
                : null;
        double cutoff = draws.oneOf(Double.POSITIVE_INFINITY, Evaluator.value(instance, schedule));
        while (subsets != null && !subsets.ready()) {
            subsets.advance(cutoff);
        }
        GeneralBrancher brancher =
                new GeneralBrancher(Oracle.emptyRun(instance, 1), relaxation, new LabelStore(1, 0), subsets);
        List<Integer> moves = new ArrayList<>();
        for (int line = 0; line < schedule.length; line++) {
            Arrays.stream(schedule[line])
                    .skip(instance.fixed[line].length)
                    .forEach(job -> moves.add(Arrays.binarySearch(instance.freeTasks, job)));
            moves.add(GeneralBrancher.CLOSE);
        }
        int depth = draws.between(Math.max(0, moves.size() - 7), moves.size() - 1);
        for (int k = 0; k < depth; k++) {
            brancher.step(k, moves.get(k));
        }
        int closed = Collections.frequency(moves.subList(0, depth), GeneralBrancher.CLOSE);
        Oracle.assertAtMost(
                Oracle.bestCompletion(instance, brancher.schedule(depth), closed),
                Math.min(cutoff, brancher.bound(depth)));
    }

    @Property(tries = 4000, seed = "4")
    void aDominatedStartHasNoBetterCompletion(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Instance instance = new Instance(draws.any(7));
        if (!GeneralDominance.applies(instance) || !instance.goal.isRegular() || instance.parallel) {
            return;
        }
        int[] order = draws.schedule(instance)[0];
        int length = draws.between(Math.max(instance.fixed[0].length, order.length - 4), order.length);
        int[] jobs = Arrays.copyOfRange(order, instance.fixed[0].length, length);
        GeneralDominance dominance = new GeneralDominance(instance);
        int[][] starts = {jobs, Orders.by(jobs, job -> draws.random.nextDouble())};
        double[][] labels = new double[2][GeneralDominance.width(instance)];
        for (int k = 0; k < 2; k++) {
            PartialSchedule partial = new PartialSchedule(new Relaxation(instance));
            Stepper stepper = new Stepper(instance, 0);
            Arrays.stream(starts[k]).forEach(job -> partial.place(instance, job, stepper.run(partial.state, job)));
            dominance.describe(partial, stepper, 0, labels[k]);
        }
        if (dominance.dominates(labels[0], 0, labels[1], 0)) {
            Oracle.assertAtMost(
                    Oracle.bestCompletion(instance, instance.afterFixed(starts[1])),
                    Oracle.bestCompletion(instance, instance.afterFixed(starts[0])));
        }
    }
}
