package dev.knack.internal.solve.search;

import dev.knack.internal.run.Run;
import dev.knack.internal.timing.Dispatch;
import dev.knack.internal.timing.EvenMaintenance;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.model.RouteStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** First schedules from sorted orders. The problem's own order and the likeliest other are always built, however short the limit. */
public final class Construction {
    static final String NAME = "construction";

    private Construction() {}

    public static void offerAll(Run run) {
        Instance instance = run.instance;
        double[] size = sizes(instance);
        List<IntToDoubleFunction> keys = new ArrayList<>(List.of(job -> job));
        if (instance.goal.isCustom() ? instance.anyJobIsDue() : instance.goal.isDated()) {
            keys.add(instance::dueOrNever);
        }
        if (instance.deadlines.any()) {
            keys.add(1, instance.deadlines::date);
            keys.add(job -> Math.min(instance.deadlines.date(job), instance.dueOrNever(job)));
        }
        keys.add(job -> size[job] / Math.max(instance.weight[job], Double.MIN_NORMAL));
        keys.add(job -> size[job]);
        keys.add(job -> -size[job]);

        if (instance.has(Feature.RELEASES)) {
            keys.add(job -> instance.release[job]);
        }
        if (instance.any(machine -> machine.hasChangeovers)) {
            keys.add(job -> instance.changeovers.family[job]);
        }
        for (int k = 0; k < keys.size(); k++) {
            IntToDoubleFunction key = keys.get(k);
            int[][] lines = Dispatch.after(
                    instance,
                    instance.fixed,
                    Orders.by(instance.freeTasks, task -> key.applyAsDouble(instance.tasks.job(task))));
            run.offer(instance.has(Feature.MAINTENANCE) ? maintained(run, lines) : lines, NAME);
            if (run.over() && (k > 0 || run.proven())) {
                return;
            }
        }
    }

    /** The lines with maintenance at even intervals, if that pays. */
    private static int[][] maintained(Run run, int[][] lines) {
        Instance instance = run.instance;
        int[][] even = EvenMaintenance.at(instance, lines, EvenMaintenance.bestInterval(instance, lines, run::over));
        return EvenMaintenance.value(instance, even) < EvenMaintenance.value(instance, lines) ? even : lines;
    }

    /** Each job's total time, with the shortest wherever there is a choice of machine. */
    public static double[] sizes(Instance instance) {
        double[] size = new double[instance.jobCount];
        if (instance.routed) {
            Arrays.setAll(
                    size,
                    job -> instance.problem.jobs().get(job).route().stream()
                            .filter(RouteStep::needsMachine)
                            .mapToDouble(step -> Collections.min(step.times().values()))
                            .sum());
            return size;
        }
        Arrays.fill(size, instance.parallel ? Double.POSITIVE_INFINITY : 0);
        for (Machine machine : instance.machines) {
            for (int job = 0; job < size.length; job++) {
                if (machine.load.has(job)) {
                    double time = machine.load.times[job];
                    size[job] = instance.parallel ? Math.min(size[job], time) : size[job] + time;
                }
            }
        }
        return size;
    }
}
