package dev.knack.internal.solve.search;

import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.Entries;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.GenerationScheme;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Priorities;
import dev.knack.internal.timing.Rota;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Timetable;
import dev.knack.model.InvalidInputException;
import dev.knack.model.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Turns an earlier plan into a schedule of today's problem, whose jobs and machines may have changed. */
public final class EarlierPlan {
    private static final String NAME = "earlier plan";

    private EarlierPlan() {}

    /** Fixed tasks come first, the plan's other tasks keep their order as far as they can, each with the maintenance before it, and new ones follow by due date. */
    public static void offer(Run run, Solution plan) {
        Instance instance = run.instance;
        int[][] entries = Entries.tasksStillThere(instance, plan);
        int[][] earlier = Stops.without(entries);
        BitSet kept = new BitSet();
        int[][] openings = instance.fixed.clone();
        for (int line = 0; line < Math.min(openings.length, earlier.length); line++) {
            IntStream.Builder opening = IntStream.builder();
            Arrays.stream(openings[line]).forEach(opening);
            for (int task : earlier[line]) {
                if (!instance.isFixed(task) && !kept.get(task) && instance.mayRun(task, line)) {
                    kept.set(task);
                    opening.add(task);
                }
            }
            openings[line] = opening.build().toArray();
        }
        int[] others = Arrays.stream(instance.freeTasks)
                .filter(task -> !kept.get(task))
                .toArray();
        int[][] lines = Dispatch.after(
                instance,
                openings,
                Orders.by(
                        others,
                        task -> Math.min(
                                instance.goal.due(instance.tasks.job(task)),
                                instance.deadlines.date(instance.tasks.job(task)))));
        int[][] maintained = new Stops(instance).read(entries).into(lines);
        if (instance.isStaffed && Rota.isGiven(plan)) {
            keepCrews(run, plan, maintained);
        }
        run.offer(maintained, NAME);
    }

    /** The plan as it is, if it still fits. Else its people and tools keep the work that they can, in their order and then as they fall free. */
    private static void keepCrews(Run run, Solution plan, int[][] lines) {
        try {
            run.offer(Evaluator.decisions(run.instance, plan), NAME);
        } catch (InvalidInputException changed) {
            Priorities priorities = Rota.stillThere(run.instance, plan, lines);
            for (double obedience : new double[] {1, priorities.obedience}) {
                priorities.obedience = obedience;
                run.offer(
                        new GenerationScheme(new Timetable(run.instance), priorities)
                                .finish()
                                .decisions(),
                        NAME);
            }
        }
    }
}
