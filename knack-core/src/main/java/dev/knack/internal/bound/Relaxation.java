package dev.knack.internal.bound;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the bounds of one problem need and never change. Shared between threads. */
public final class Relaxation {
    /** Setups, waits and downtime only delay, so the bounds may leave them out. */
    public static final Scope SCOPE = Scope.EFFECTS
            .and(Scope.SETUPS)
            .and(Scope.LINE_DATA)
            .and(Feature.FLOW, Feature.PARALLEL, Feature.BY_RUN, Feature.DEADLINES, Feature.WALL_WAITS);

    final Instance instance;
    final MachineMinima[] minima;
    /** By machine and job: the least time from the job's end there to its last end. */
    final double[][] tail;

    final RankedCosts costs;

    /** Empty where there are no weights, tardiness or deadlines. */
    final List<WeightBound> weightBounds = new ArrayList<>();
    /** By line: the state after its fixed jobs. */
    final double[][] openings;

    public Relaxation(Instance instance) {
        if (!SCOPE.covers(instance)) {
            throw new IllegalArgumentException(SCOPE.objection(instance).orElseThrow());
        }
        this.instance = instance;
        Goal goal = instance.goal;
        int machines = instance.machines.length;
        minima = MachineMinima.of(instance);
        tail = new double[machines][];
        tail[machines - 1] = new double[instance.jobCount];
        for (int machine = machines - 2; machine >= 0; machine--) {
            int next = machine + 1;
            tail[machine] = instance.parallel
                    ? tail[next]
                    : IntStream.range(0, instance.jobCount)
                            .mapToDouble(job -> tail[next][job] + minima[next].time(job))
                            .toArray();
        }
        costs = new RankedCosts(instance);
        if (instance.deadlines.any()
                || IntStream.range(0, instance.jobCount)
                        .anyMatch(job -> goal.rate(job) != goal.rate(0) || goal.tardyRate(job) > 0)) {
            IntStream.range(0, machines)
                    .forEach(machine -> weightBounds.add(new WeightBound(instance, minima[machine], tail[machine])));
        }
        openings = new double[instance.lineCount][];
        for (int line = 0; line < openings.length; line++) {
            Stepper stepper = new Stepper(instance, line);
            openings[line] = stepper.opening();
            for (int job : instance.fixed[line]) {
                stepper.run(openings[line], job);
            }
        }
    }

    /** The least time that the job can take on the machine. */
    public double leastTime(int machine, int job) {
        return minima[machine].time(job);
    }
}
