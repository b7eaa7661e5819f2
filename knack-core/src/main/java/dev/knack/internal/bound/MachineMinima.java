package dev.knack.internal.bound;

import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Input;
import dev.knack.internal.math.Range;
import dev.knack.internal.shape.ReachableHistories;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds that hold on one machine under every order: the least factor, and each job's size. A job takes at least
 * its size times {@link #pace}. Shared between threads.
 */
final class MachineMinima {
    private static final Scope WITH_HORIZON = Scope.EFFECTS.and(
            Feature.FLOW,
            Feature.PARALLEL,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.DEADLINES,
            Feature.PAST);

    final Machine machine;
    final Histories whole;
    /** Whether the factor is the same for all jobs, so that a size is a normal time; else it is a least time. */
    final boolean shared;

    final double[] size;
    /** The least actual time for each unit of size. */
    final double pace;
    /** The jobs that run here, smallest first. */
    final int[] bySize;
    /** Those that add to the summed logarithms, the most for each unit of time first. */
    final int[] byLogYield;

    /** The factor by position from 0, where it reads nothing else; otherwise empty. */
    final double[] byPosition;

    static MachineMinima[] of(Instance instance) {
        return of(instance, new StaffMinima(instance));
    }

    static MachineMinima[] of(Instance instance, StaffMinima staff) {
        double latestStart = instance.has(Feature.NEGATIVE_DETERIORATION) ? latestStart(instance) : 0;
        return Arrays.stream(instance.machines)
                .map(machine -> new MachineMinima(machine, latestStart, instance.has(Feature.PEOPLE) ? staff : null))
                .toArray(MachineMinima[]::new);
    }

    /** No operation starts later than all of them take one after another, where none grows with its start. */
    private static double latestStart(Instance instance) {
        if (!WITH_HORIZON.covers(instance) || instance.any(machine -> machine.wear.max() > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = Arrays.stream(instance.release).max().orElse(0);
        for (Machine machine : instance.machines) {
            Histories whole = ReachableHistories.whole(machine);
            sum += IntStream.range(0, machine.load.firstPast)
                    .filter(machine.load::has)
                    .mapToDouble(job -> machine.load.times[job]
                            * machine.factorRange(whole, job).high())
                    .sum();
        }
        return sum;
    }

    private MachineMinima(Machine machine, double latestStart, @Nullable StaffMinima staff) {
        byPosition = machine.positionFactors(0, machine.readsOnly(Input.POSITION) ? machine.load.count : 0);
        this.machine = machine;
        Histories alone = ReachableHistories.whole(machine);
        // People make the actual times whatever they are, and each job's in a way of its own.
        whole = staff == null
                ? alone
                : new Histories(alone.position(), alone.work(), alone.logwork(), Range.NOT_NEGATIVE);
        shared = !machine.reads(Input.JOB) && staff == null;
        double[] times = machine.load.times;
        int[] jobs =
                IntStream.range(0, times.length).filter(machine.load::isOpen).toArray();
        size = new double[times.length];
        for (int job : jobs) {
            // Negative deterioration shrinks a time most at the latest start.
            double shrunk = machine.shrinks() ? times[job] + machine.wear.at(job) * latestStart : times[job];
            size[job] = machine.shrinks() && !(shrunk > 0 && Double.isFinite(latestStart))
                    ? 0
                    : shrunk * (shared ? 1 : machine.factorRange(whole, job).low());
            size[job] *= staff == null ? 1 : staff.run(machine.index, job);
        }
        pace = shared && jobs.length > 0 ? machine.factorRange(whole, jobs[0]).low() : 1;
        bySize = Orders.by(jobs, job -> size[job]);
        int[] teaching = Arrays.stream(jobs)
                .filter(job -> machine.experience.logs.length > 0 && times[job] > 1)
                .toArray();
        byLogYield = Orders.by(teaching, job -> -machine.experience.logs[job] / times[job]);
    }

    double time(int job) {
        return size[job] * pace;
    }
}
