package dev.knack.internal.lanes;

import dev.knack.internal.effect.Input;
import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A flow shop on the tuned path, in floats: an operation ends at start + (time + wear * start) * factor, where the factor
 * depends on machine and position alone. Floats only screen; the plain evaluator times whatever is kept.
 */
public final class FloatShop {
    private static final int MOST_OPERATIONS = 2_000_000;

    public final int jobs;
    public final int machines;
    public final boolean wears;
    /** Whether the objective is the largest end + delivery, and not the sum of rate * end + weight * tardiness. */
    public final boolean peak;
    /** By machine, then job. */
    public final float[][] time;

    public final float[][] wear;
    /** By machine, then position. */
    public final float[][] factor;

    public final float[] release;
    public final float[] due;
    public final float[] rate;
    public final float[] weight;
    public final float[] delivery;
    /** What one unit of cost here is worth in the problem's objective. */
    public final double costUnit;

    private FloatShop(Instance instance, double horizon) {
        Goal goal = instance.goal;
        jobs = instance.jobCount;
        machines = instance.machines.length;
        wears = instance.any(Machine::wears);
        peak = goal.hasPeaks();
        // Powers of two keep whole numbers exact.
        double scale = Math.scalb(1.0, 20 - Math.getExponent(horizon));
        double heaviest = IntStream.range(0, jobs)
                .mapToDouble(job -> goal.rate(job) + goal.tardyRate(job))
                .max()
                .orElseThrow();
        double price = heaviest > 0 ? Math.scalb(1.0, -Math.getExponent(heaviest)) : 1;
        costUnit = (peak ? goal.peaks(1, 1) : 1 / price) / scale;
        time = new float[machines][];
        wear = new float[machines][];
        factor = new float[machines][];
        for (Machine machine : instance.machines) {
            double[] factors = machine.positionFactors(0, jobs);
            time[machine.index] = floats(job -> scale * machine.load.times[job]);
            wear[machine.index] = floats(machine.wear::at);
            factor[machine.index] = floats(position -> factors[position] < 1e-15 ? 0 : factors[position]);
        }
        release = floats(job -> scale * instance.release[job]);
        due = floats(job -> scale * Math.max(0, Math.min(goal.due(job), 1e6 * horizon)));
        rate = floats(job -> price * goal.rate(job));
        weight = floats(job -> price * goal.tardyRate(job));
        // A job due a whole horizon after the first one cannot be the latest in a good schedule.
        DoubleSummaryStatistics dates =
                IntStream.range(0, jobs).mapToDouble(goal::due).summaryStatistics();
        double last = Math.min(dates.getMax(), dates.getMin() + 2 * horizon);
        delivery = floats(job -> scale * Math.max(0, last - goal.due(job)));
    }

    /** The shop in floats, if its model is on the tuned path and floats can tell its times apart in this schedule. */
    public static Optional<FloatShop> of(Instance instance, int[][] typical) {
        if (!fits(instance)) {
            return Optional.empty();
        }
        double[] busy = {0};
        double[] ends =
                Evaluator.completions(instance, typical, (job, machine, setup, start, end) -> busy[0] += end - start);
        double horizon = Arrays.stream(ends).max().orElseThrow();
        double operations = (double) instance.jobCount * instance.machines.length;
        double normal = Arrays.stream(instance.machines)
                .mapToDouble(machine -> machine.load.total)
                .sum();
        boolean precise = horizon > 0 && horizon < 1e5 * busy[0] / operations && horizon < 1e20 * normal / operations;
        return precise ? Optional.of(new FloatShop(instance, horizon)) : Optional.empty();
    }

    private static boolean fits(Instance instance) {
        Goal goal = instance.goal;
        boolean objective = goal.hasPeaks()
                ? goal.isOnly(Measure.MAKESPAN) || goal.isOnly(Measure.MAX_LATENESS, Measure.MAX_TARDINESS)
                : goal.isRegular() && goal.hasLinearCosts();
        return objective
                && instance.isPositionalFlow()
                && instance.all(machine -> !machine.reads(Input.JOB))
                && (long) instance.jobCount * instance.machines.length <= MOST_OPERATIONS;
    }

    private float[] floats(IntToDoubleFunction value) {
        float[] values = new float[jobs];
        for (int k = 0; k < jobs; k++) {
            values[k] = (float) value.applyAsDouble(k);
        }
        return values;
    }

    /** The larger of two floats that are not negative: such floats compare as their bits do, with no care for NaN. */
    static float later(float a, float b) {
        return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
    }
}
