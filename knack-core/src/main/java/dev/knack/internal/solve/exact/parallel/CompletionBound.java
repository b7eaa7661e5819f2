package dev.knack.internal.solve.exact.parallel;

import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Input;
import dev.knack.internal.math.Range;
import dev.knack.internal.shape.ReachableHistories;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import java.util.Arrays;

/**
 * Bounds what further jobs can take off the reduced cost of one machine's partial sequence. Each job gets its least time at its level of experience, setups and
 * downtime are left out, and times are rounded down to a grid. It is the larger of two relaxations: every job left may go next, or jobs may be
 * repeated. In the latter each use of a job pays a toll, and each job left gets its toll back, which no sequence without repeats can lose by.
 */
final class CompletionBound {
    private static final int GRID = 400;

    /** Levels of a summed experience, in all and for the job that adds most. */
    private static final int MOST_LEVELS = 220;

    private static final int LEVELS_PER_JOB = 16;

    private final Instance instance;
    private final Machine machine;
    private final int[] jobs;
    private final boolean byMakespan;

    /** A level is a number of free jobs done. Where the factor only falls with one sum, it is an upper end for that sum, which is tighter. */
    private final int levels;

    private final int[] levelsAdded;

    /** That sum's place in the state, or -1; and how much of it a level is. */
    private final int sum;

    private final double perLevel;

    /** By level, then bit: the job's least factor there. In one more row, its least anywhere. */
    private final double[][] factors;

    /** By level, then grid point: the best path with repeats. */
    private final double[][] paths;

    /** By grid point, then bit: what the job gains if it goes next. The last column has their sum. */
    private final double[][] gains;

    private double perTime;

    /** By bit; and by level and grid point, the path's next job or -1. */
    private final double[] tolls;

    private final byte[][] choices;
    private double tollSum;
    private double[] prices = {};
    private double cap;

    CompletionBound(Instance instance, int line, int[] jobs, boolean byMakespan) {
        this.instance = instance;
        this.jobs = jobs;
        this.byMakespan = byMakespan;
        machine = instance.machines[line];
        Histories whole = ReachableHistories.whole(machine);
        sum = fallingSum(whole);
        double[] adds = Arrays.stream(jobs)
                .mapToDouble(job -> sum < 0 || !machine.load.has(job)
                        ? 0
                        : sum == Experience.WORK ? machine.load.times[job] : machine.experience.logs[job])
                .toArray();
        perLevel = Math.max(1e-9, Arrays.stream(adds).max().orElse(0) / LEVELS_PER_JOB);
        levelsAdded = Arrays.stream(adds)
                .mapToInt(added -> 1 + (int) (added / perLevel))
                .toArray();
        levels = sum < 0
                ? jobs.length
                : Math.min(MOST_LEVELS, Arrays.stream(levelsAdded).sum());
        factors = new double[levels + 1][];
        paths = new double[levels + 1][GRID];
        gains = new double[GRID][jobs.length + 1];
        tolls = new double[jobs.length];
        choices = new byte[levels][GRID];
        ReachableHistories reach = new ReachableHistories(machine);
        int position = 0;
        for (int level = 0; level < levels; level++) {
            for (;
                    sum < 0
                            && position
                                    < Math.min(
                                            machine.load.count - 1,
                                            level + machine.load.pastCount() + instance.fixed[line].length);
                    position++) {
                reach.advance();
            }
            Range upTo = new Range(
                    0,
                    Math.min(
                            level * perLevel * (1 + 1e-9),
                            (sum == Experience.WORK ? whole.work() : whole.logwork()).high()));
            factors[level] =
                    leastFactors(sum < 0 ? reach.here() : new Histories(whole.position(), upTo, upTo, whole.actual()));
        }
        factors[levels] = leastFactors(whole);
    }

    private int fallingSum(Histories whole) {
        boolean byLogs = machine.reads(Input.LOGWORK) && machine.readsOnly(Input.LOGWORK) && machine.load.shortest >= 1;
        boolean byWork = machine.reads(Input.WORK) && machine.readsOnly(Input.WORK);
        boolean falls = (byLogs || byWork)
                && machine.factorRange(whole, 0).low()
                        < machine.factorRange(new ReachableHistories(machine).here(), 0)
                                .low();
        return !falls ? -1 : byLogs ? Experience.LOGWORK : Experience.WORK;
    }

    private double[] leastFactors(Histories box) {
        return Arrays.stream(jobs)
                .mapToDouble(job ->
                        machine.load.has(job) ? machine.factorRange(box, job).low() : 0)
                .map(factor -> factor > 0 ? factor : 0)
                .toArray();
    }

    /** No job may end at the cap or later. The grid covers the horizon, and later times count as its end. */
    void price(double[] newPrices, double newCap, double horizon) {
        prices = newPrices;
        cap = newCap;
        perTime = GRID / horizon;
        for (int point = 0; point < GRID; point++) {
            gains[point][jobs.length] = 0;
            for (int bit = 0; bit < jobs.length; bit++) {
                gains[point][bit] = Math.min(0, reducedCost(bit, end(point, levels, bit)));
                gains[point][jobs.length] += gains[point][bit];
            }
            paths[levels][point] = gains[point][jobs.length];
        }
        fillPaths();
    }

    private void fillPaths() {
        tollSum = Arrays.stream(tolls).sum();
        for (int level = levels - 1; level >= 0; level--) {
            for (int point = 0; point < GRID; point++) {
                double best = 0;
                int choice = -1;
                for (int bit = 0; bit < jobs.length && gains[point][jobs.length] < 0; bit++) {
                    double end = end(point, level, bit);
                    double value = reducedCost(bit, end)
                            + tolls[bit]
                            + paths[Math.min(levels, level + levelsAdded[bit])][point(end)];
                    choice = value < best ? bit : choice;
                    best = value < best ? value : best;
                }
                paths[level][point] = best;
                choices[level][point] = (byte) choice;
            }
        }
    }

    /** One subgradient step on the tolls, toward a value that a sequence from this state reaches: jobs that the best path repeats pay more, and those it omits less. */
    void adjustTolls(double[] state, double reached, double step) {
        double[] uses = new double[jobs.length];
        int level = level(0, state);
        int point = point(state[Machine.FREE]);
        double shortfall = reached - (paths[level][point] - tollSum);
        while (level < levels && choices[level][point] >= 0) {
            int bit = choices[level][point];
            uses[bit]++;
            point = point(end(point, level, bit));
            level += levelsAdded[bit];
        }
        Arrays.setAll(uses, bit -> uses[bit] == 0 && tolls[bit] == 0 ? 0 : uses[bit] - 1);
        double norm = Arrays.stream(uses).map(slope -> slope * slope).sum();
        if (norm > 0 && shortfall > 0 && Double.isFinite(shortfall)) {
            Arrays.setAll(tolls, bit -> Math.max(0, tolls[bit] + step * shortfall / norm * uses[bit]));
            fillPaths();
        }
    }

    private int level(long set, double[] state) {
        return sum < 0 ? Long.bitCount(set) : (int) Math.min(levels, Math.ceil(state[sum] / perLevel));
    }

    /** Not a number where the machine cannot do the job. */
    private double end(int point, int level, int bit) {
        double start = Math.max(point / perTime, instance.release[jobs[bit]]);
        return (start + (machine.load.times[jobs[bit]] + machine.wear.at(jobs[bit]) * start) * factors[level][bit])
                * (1 - 1e-12);
    }

    private double reducedCost(int bit, double end) {
        Goal goal = instance.goal;
        return end < cap && end <= instance.deadlines.outerLimit(jobs[bit])
                ? (byMakespan ? 0 : goal.cost(jobs[bit], end)) - prices[bit]
                : Double.POSITIVE_INFINITY;
    }

    private int point(double time) {
        return Math.min(GRID - 1, (int) (time * perTime));
    }

    /** From 0 to below 1. */
    double shareOfHorizon(double time) {
        return (double) point(time) / GRID;
    }

    /** At most 0, for a machine that has done this set and is in this state. */
    double after(long set, double[] state) {
        int point = point(state[Machine.FREE]);
        double alone = gains[point][jobs.length];
        double refund = tollSum;
        for (long bits = set; bits != 0; bits &= bits - 1) {
            alone -= gains[point][Long.numberOfTrailingZeros(bits)];
            refund -= tolls[Long.numberOfTrailingZeros(bits)];
        }
        return Math.max(alone, paths[level(set, state)][point] - refund);
    }
}
