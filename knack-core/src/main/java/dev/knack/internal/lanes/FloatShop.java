package dev.knack.internal.lanes;

import dev.knack.internal.timing.Evaluator;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Orders;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A flow shop on the tuned path, in floats: an operation ends at start + (time + wear * start) * factor, where the factor
 * depends on machine and position alone. Floats only screen; the plain evaluator times whatever is kept.
 */
public final class FloatShop {
    private static final Scope FOR_SUMS = Scope.POSITIONAL_FLOW.and(Feature.UNDATED);
    private static final Scope FOR_SURROGATE =
            Scope.LINE_DATA.and(Scope.EFFECTS).and(Scope.SETUPS).and(Feature.FLOW);
    private static final int MOST_OPERATIONS = 2_000_000;

    private static final int PACE_WINDOW = 12;

    public final int jobs;
    public final int machines;
    /** Whether this is the problem's own model, and no surrogate of it. */
    public final boolean exact;

    public final boolean wears;
    /** Whether the objective is the largest end + delivery, and not the sum of rate * end + weight * tardiness. */
    public final boolean peak;
    /** By machine, then job. */
    public final float[][] time;

    public final float[][] wear;
    /** By machine. */
    public final double[] meanWear;
    /** By machine, then position. */
    public final float[][] factor;

    public final float[] release;
    public final float[] due;
    public final float[] rate;
    public final float[] weight;
    public final float[] delivery;
    /** What one unit of cost here is worth in the problem's objective. */
    public final double costUnit;

    private FloatShop(Instance instance, double horizon, double @Nullable [][] paces) {
        exact = paces == null;
        Goal goal = instance.goal;
        jobs = instance.jobCount;
        machines = instance.machines.length;
        wears = instance.any(Machine::wears);
        peak = goal.isOnePeak();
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
            double[] factors = paces == null ? machine.positionFactors(0, jobs) : paces[machine.index];
            time[machine.index] = floats(job -> machine.load.has(job) ? scale * machine.load.times[job] : 0);
            wear[machine.index] = floats(job -> machine.load.has(job) ? Math.max(0, machine.wear.at(job)) : 0);
            factor[machine.index] = floats(position -> factors[position] < 1e-15 ? 0 : factors[position]);
        }
        meanWear = Arrays.stream(wear)
                .mapToDouble(rates ->
                        IntStream.range(0, jobs).mapToDouble(job -> rates[job]).sum() / jobs)
                .toArray();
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
        Goal goal = instance.goal;
        boolean fits = (goal.isOnePeak() || goal.isLinearSum())
                && (goal.isOnePeak() ? Scope.POSITIONAL_FLOW : FOR_SUMS).covers(instance);
        return fits ? ifPrecise(instance, typical, null) : Optional.empty();
    }

    /**
     * For any model with one line: the shop itself where it is on the tuned path, or else a surrogate in which each position has
     * the pace that it has in this schedule, setups included.
     */
    public static Optional<FloatShop> like(Instance instance, int[][] schedule) {
        Goal goal = instance.goal;
        boolean priced = FOR_SURROGATE.covers(instance)
                && goal.isRegular()
                && !goal.pricesOverrunApart()
                && (goal.isOnePeak()
                        || IntStream.range(0, instance.jobCount)
                                .anyMatch(job -> goal.rate(job) + goal.tardyRate(job) > 0));
        return of(instance, schedule)
                .or(() -> priced ? ifPrecise(instance, schedule, paces(instance, schedule)) : Optional.empty());
    }

    private static double[][] paces(Instance instance, int[][] schedule) {
        int jobs = instance.jobCount;
        int[] positionOf = Orders.by(jobs, position -> schedule[0][position]);
        double[][] taken = new double[instance.machines.length][jobs];
        double[][] normal = new double[taken.length][jobs];
        Evaluator.completions(instance, schedule, (job, machine, slot, step) -> {
            taken[machine.index][positionOf[job]] = step.setup + step.time;
            normal[machine.index][positionOf[job]] =
                    machine.load.times[job] + Math.max(0, machine.wear.at(job)) * step.start;
        });
        double[][] paces = new double[taken.length][jobs];
        for (int machine = 0; machine < taken.length; machine++) {
            for (int q = 0; q < jobs; q++) {
                int reach = Math.min(q / 2, PACE_WINDOW);
                int to = Math.min(jobs, q + reach + 1);
                double work = Arrays.stream(normal[machine], q - reach, to).sum();
                paces[machine][q] =
                        work > 0 ? Arrays.stream(taken[machine], q - reach, to).sum() / work : 1;
            }
        }
        return paces;
    }

    private static Optional<FloatShop> ifPrecise(Instance instance, int[][] typical, double @Nullable [][] paces) {
        if ((long) instance.jobCount * instance.machines.length > MOST_OPERATIONS) {
            return Optional.empty();
        }
        double[] busy = {0};
        double[] ends = Evaluator.completions(instance, typical, (job, machine, slot, step) -> busy[0] += step.time);
        double horizon = Arrays.stream(ends).max().orElseThrow();
        double operations = (double) instance.jobCount * instance.machines.length;
        double normal = Arrays.stream(instance.machines)
                .mapToDouble(machine -> machine.load.total)
                .sum();
        boolean precise = horizon > 0 && horizon < 1e5 * busy[0] / operations && horizon < 1e20 * normal / operations;
        return precise ? Optional.of(new FloatShop(instance, horizon, paces)) : Optional.empty();
    }

    private float[] floats(IntToDoubleFunction value) {
        float[] values = new float[jobs];
        for (int k = 0; k < jobs; k++) {
            values[k] = (float) value.applyAsDouble(k);
        }
        return values;
    }

    /** The larger of two floats that are not negative: such floats compare as their bits do, with no care for NaN. */
    public static float later(float a, float b) {
        return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
    }
}
