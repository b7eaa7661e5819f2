package dev.knack.internal.solve.search;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.RestartedFactor;
import dev.knack.internal.effect.types.RampUpEffect;
import dev.knack.internal.effect.types.WearEffect;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Outages;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Upkeep;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Stepper}'s step for one machine of a plant, on plain fields and tables: position effects, changeovers, wear by normal work, ramp-up and maintenance.
 * It is about ten times as quick. One for each thread.
 */
final class MachineKernel {
    static final Scope SCOPE = Scope.of(
            Feature.PARALLEL,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.DOWNTIME,
            Feature.PAST,
            Feature.FIXED_SETUPS,
            Feature.CHANGEOVERS,
            Feature.BY_POSITION,
            Feature.BY_WORK,
            Feature.BY_ACTUAL,
            Feature.BY_JOB,
            Feature.BY_RUN,
            Feature.MAINTENANCE,
            Feature.TOOL_LIFE,
            Feature.SETUP_COST);

    /** The numbers in a saved state. */
    static final int SIZE = 9;

    /** When the machine is free, and the normal work that has worn it. */
    double free;

    double worn;

    /** Of the last operation: whether it waited for its job, whether the wear was undone before it, its time for each unit of wear, and its setup. */
    boolean waited;

    boolean renewed;
    double timePerWear;
    double setup;

    final @Nullable Outages outages;

    private int count;
    private int family;
    private int runFamily;
    private double runTime;
    private int stopsDone;
    private boolean stopChosen;

    /** The tool's life that is used; negative while the tool has done nothing. */
    private double used = -1;

    private final double[] times;
    private final double[] releases;
    private final double[] setups;
    private final int[] families;
    private final double[] changeovers;
    private final int familyCount;
    private final double[] byPosition;
    private final boolean positionsMatter;
    private final @Nullable Upkeep upkeep;
    private @Nullable JobValue wear;
    private boolean wearRestarts;
    private @Nullable RampUpEffect rampUp;
    private int[] runFamilies = {};
    private boolean whole = true;

    private MachineKernel(Instance instance, Machine machine) {
        times = machine.load.times;
        releases = instance.release;
        setups = IntStream.range(0, instance.jobCount)
                .mapToDouble(machine.fixedSetups::at)
                .toArray();
        families = machine.hasChangeovers ? machine.family : new int[times.length];
        changeovers = instance.changeovers.along(machine);
        familyCount = instance.changeovers.size;
        outages = machine.outages;
        upkeep = machine.upkeep;
        Factor[] positional = Arrays.stream(machine.experience.factors)
                .filter(factor -> !adopt(factor))
                .toArray(Factor[]::new);
        whole &= Arrays.stream(positional)
                .allMatch(factor -> Set.of(Input.POSITION).containsAll(factor.reads()));
        byPosition = whole ? Machine.positionFactors(positional, 0, machine.load.count) : new double[0];
        whole &= Arrays.stream(byPosition).allMatch(Double::isFinite);
        positionsMatter = Arrays.stream(byPosition).anyMatch(factor -> factor != byPosition[0]);
        for (int slot = machine.load.firstPast; slot < times.length; slot++) {
            remember(slot, times[slot]);
        }
    }

    /** Null where the machine has an effect that it does not know. */
    static @Nullable MachineKernel of(Instance instance, int line) {
        MachineKernel kernel = SCOPE.covers(instance) && instance.changeovers.isTabled()
                ? new MachineKernel(instance, instance.route(line)[0])
                : null;
        return kernel != null && kernel.whole ? kernel : null;
    }

    private boolean adopt(Factor factor) {
        Factor inner = factor instanceof RestartedFactor own ? own.inner() : factor;
        boolean byRun = factor.reads().contains(Input.RUN);
        if (inner instanceof WearEffect own
                && own.basis() == Input.WORK
                && own.b().min() >= 0
                && !byRun
                && wear == null) {
            wear = own.b();
            wearRestarts = factor instanceof RestartedFactor;
            return true;
        }
        if (factor instanceof RestartedFactor own
                && inner instanceof RampUpEffect curve
                && byRun
                && (rampUp == null || curve.period().is(0))) {
            rampUp = curve.period().is(0) ? rampUp : curve;
            runFamilies = own.families();
            return true;
        }
        return false;
    }

    /** Takes a job or a stop. A job ends at {@link #free}. */
    void step(int job) {
        if (Stops.isStop(job)) {
            stopChosen = upkeep != null && stopsDone < upkeep.most;
            return;
        }
        renewed = false;
        if (upkeep != null && (stopChosen || (used >= 0 && used + upkeep.use[job] > upkeep.life))) {
            maintain(upkeep);
        }
        setup = changeovers[family * familyCount + families[job]] + setups[job];
        double time = times[job] * byPosition[count];
        if (rampUp != null) {
            time *= rampUp.factor(job, runFamilies[job] == runFamily ? runTime : 0);
        }
        if (wear != null) {
            timePerWear = time * wear.at(job);
            time += timePerWear * worn;
        }
        double ready = outages == null ? free + setup : outages.after(free, setup);
        waited = ready < releases[job];
        double start = waited ? releases[job] : ready;
        free = outages == null ? start + time : outages.after(outages.up(start), time);
        remember(job, time);
    }

    private void maintain(Upkeep own) {
        free = outages == null ? free + own.time : outages.after(free, own.time);
        stopsDone++;
        stopChosen = false;
        used = -1;
        renewed = wearRestarts;
        worn = wearRestarts ? 0 : worn;
    }

    private void remember(int slot, double time) {
        count++;
        family = families[slot];
        if (wear != null) {
            worn += times[slot];
        }
        if (rampUp != null) {
            runTime = (runFamilies[slot] == runFamily ? runTime : 0) + time;
            runFamily = runFamilies[slot];
        }
        if (upkeep != null) {
            used = (used < 0 ? 0 : used) + upkeep.use[slot];
        }
    }

    void save(double[] states, int at) {
        states[at] = free;
        states[at + 1] = worn;
        states[at + 2] = count;
        states[at + 3] = family;
        states[at + 4] = runFamily;
        states[at + 5] = runTime;
        states[at + 6] = stopsDone;
        states[at + 7] = stopChosen ? 1 : 0;
        states[at + 8] = used;
    }

    void restore(double[] states, int at) {
        free = states[at];
        worn = states[at + 1];
        count = (int) states[at + 2];
        family = (int) states[at + 3];
        runFamily = (int) states[at + 4];
        runTime = states[at + 5];
        stopsDone = (int) states[at + 6];
        stopChosen = states[at + 7] > 0;
        used = states[at + 8];
    }

    /** Goes on as the line did between two saved states, and arrives so much later and more worn. */
    void skip(double[] states, int from, int to, double delay, double extraWear) {
        int jobsAhead = count - (int) states[from + 2];
        int stopsAhead = stopsDone - (int) states[from + 6];
        restore(states, to);
        count += jobsAhead;
        stopsDone += stopsAhead;
        free += delay;
        worn += extraWear;
    }

    double delay(double[] states, int at) {
        return free - states[at];
    }

    double extraWear(double[] states, int at) {
        return worn - states[at + 1];
    }

    /** Whether the same entries would go from here as from the saved state, but for a {@link #delay} and {@link #extraWear}. */
    boolean isInStep(double[] states, int at) {
        return family == states[at + 3]
                && (!positionsMatter || count == states[at + 2])
                && (rampUp == null
                        || (runFamily == states[at + 4]
                                && isNear(runTime, states[at + 5])
                                && isNear(worn, states[at + 1])))
                && (upkeep == null
                        || (stopChosen == (states[at + 7] > 0)
                                && (upkeep.most == Integer.MAX_VALUE || stopsDone == states[at + 6])
                                && (upkeep.life == Double.POSITIVE_INFINITY || isNear(used, states[at + 8]))));
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= 1e-12 * Math.abs(one);
    }
}
