package dev.knack.internal.solve.search;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Scope;
import dev.knack.model.Measure;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Changes several parallel machines at once, for the makespan: it takes out a few short strings of jobs, and puts each job back where it adds
 * least, after Christiaens and Vanden Berghe (2020). It chooses by normal times and changeovers alone, and the true model times the outcome.
 */
final class RuinAndRecreate {
    private static final Scope SCOPE =
            Scope.LINE_DATA.and(Scope.EFFECTS).and(Scope.SETUPS).and(Feature.PARALLEL, Feature.BY_RUN);
    private static final int MOST_JOBS_PER_LINE = 40;
    private static final int MOST_STRINGS = 3;
    private static final int LONGEST_STRING = 3;

    /** One insertion in so many passes over a line, or most jobs would go back to where they were. */
    private static final int BLINK = 6;

    /** By line: the proposed jobs, their number, and whether they differ from the line's own. */
    private final int[][] jobs;

    private final int[] lengths;
    private final boolean[] changed;

    private final Instance instance;
    private final Timeline[] lines;
    private final LineCost costs;
    private final Splice whole = new Splice();
    private final int[] families;
    private final int size;

    /** By line, then pair of families or job. A barred job takes for ever. */
    private final double[][] changeovers;

    private final double[][] times;
    private final double[] ends;
    private final int[] removed = new int[MOST_STRINGS * LONGEST_STRING];
    private int removedCount;

    RuinAndRecreate(Instance instance, Timeline[] timelines, LineCost costs) {
        this.instance = instance;
        this.lines = timelines;
        this.costs = costs;
        int count = instance.lineCount;
        families = instance.changeovers.family;
        size = instance.changeovers.size;
        jobs = new int[count][instance.jobCount];
        lengths = new int[count];
        changed = new boolean[count];
        ends = new double[count];
        changeovers = new double[count][];
        times = new double[count][instance.jobCount];
        for (int line = 0; line < count; line++) {
            changeovers[line] = instance.changeovers.along(instance.route(line));
            for (int job = 0; job < instance.jobCount; job++) {
                times[line][job] = instance.mayRun(job, line)
                        ? instance.normalTime(job, line) + instance.machines[line].fixedSetups.at(job)
                        : Double.POSITIVE_INFINITY;
            }
        }
    }

    static boolean suits(Instance instance) {
        return instance.parallel
                && instance.goal.isOnly(Measure.MAKESPAN)
                && instance.has(Feature.CHANGEOVERS)
                && instance.changeovers.isTabled()
                && SCOPE.covers(instance)
                && instance.jobCount <= MOST_JOBS_PER_LINE * instance.lineCount;
    }

    /** Makes a change if it adds at most so much to the summed {@link LineCost#strain}s. */
    boolean attempt(double allowance, SplittableRandom random) {
        if (!propose(allowance, random)) {
            return false;
        }
        double rise = 0;
        for (int line = 0; line < lines.length; line++) {
            Timeline own = lines[line];
            changed[line] &= !Arrays.equals(jobs[line], 0, lengths[line], own.jobs, 0, own.current.length);
            if (changed[line]) {
                own.attempt(
                        whole.over(0, own.current.length).add(jobs[line], 0, lengths[line]), Double.POSITIVE_INFINITY);
                rise += costs.strain(own.trial.latestEnd) - costs.strain(own.current.latestEnd);
            }
        }
        for (int line = 0; line < lines.length && rise <= allowance; line++) {
            if (changed[line]) {
                lines[line].splice(0, jobs[line], lengths[line], lines[line].current.length);
            }
        }
        return rise <= allowance;
    }

    private boolean propose(double allowance, SplittableRandom random) {
        double rise = 0;
        for (int line = 0; line < lines.length; line++) {
            lengths[line] = lines[line].current.length;
            System.arraycopy(lines[line].jobs, 0, jobs[line], 0, lengths[line]);
            ends[line] = lines[line].current.latestEnd;
            changed[line] = false;
        }
        removedCount = 0;
        for (int strings = 2 + random.nextInt(MOST_STRINGS - 1), line = random.nextInt(lines.length);
                strings > 0;
                strings--) {
            rise += remove(line, lines[line].firstFree, random);
            line = removedCount == 0 || random.nextInt(4) == 0
                    ? random.nextInt(lines.length)
                    : suited(removed[random.nextInt(removedCount)], line, random);
        }
        while (removedCount > 0 && rise <= allowance) {
            int pick = random.nextInt(removedCount);
            int job = removed[pick];
            removed[pick] = removed[--removedCount];
            rise += insert(job, random);
        }
        return removedCount == 0 && rise <= allowance && Double.isFinite(rise);
    }

    /** The quickest for the job of a few other lines, so that room is made where it is wanted. */
    private int suited(int job, int own, SplittableRandom random) {
        int best = random.nextInt(times.length);
        for (int k = 0; k < times.length / 2; k++) {
            int line = random.nextInt(times.length);
            best = line != own && times[line][job] < times[best][job] ? line : best;
        }
        return best;
    }

    private double remove(int line, int firstFree, SplittableRandom random) {
        int count = Math.min(lengths[line] - firstFree, 1 + random.nextInt(LONGEST_STRING));
        int from = random.nextInt(firstFree, lengths[line] - count + 1);
        int[] own = jobs[line];
        double saved = 0;
        int before = family(line, from - 1);
        for (int q = from; q < from + count; q++) {
            removed[removedCount++] = own[q];
            saved += added(line, before, own[q], family(line, q + 1));
        }
        System.arraycopy(own, from + count, own, from, lengths[line] - from - count);
        lengths[line] -= count;
        return shift(line, -saved);
    }

    private double insert(int job, SplittableRandom random) {
        double least = Double.POSITIVE_INFINITY;
        double leastAdded = 0;
        int bestLine = -1;
        int bestPlace = 0;

        int blink = random.nextInt(BLINK * lines.length);
        for (int line = 0; line < lines.length; line++) {
            double strain = costs.strain(ends[line]);
            if (line == blink || costs.strain(ends[line] + times[line][job]) - strain >= least) {
                continue;
            }
            double shortest = Double.POSITIVE_INFINITY;
            int place = 0;
            for (int q = lines[line].firstFree, before = family(line, q - 1); q <= lengths[line]; q++) {
                int after = family(line, q);
                double added = added(line, before, job, after);
                place = added < shortest ? q : place;
                shortest = added < shortest ? added : shortest;
                before = after;
            }
            double rise = costs.strain(ends[line] + shortest) - strain;
            if (rise < least) {
                least = rise;
                leastAdded = shortest;
                bestLine = line;
                bestPlace = place;
            }
        }
        if (bestLine < 0) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(jobs[bestLine], bestPlace, jobs[bestLine], bestPlace + 1, lengths[bestLine]++ - bestPlace);
        jobs[bestLine][bestPlace] = job;
        return shift(bestLine, leastAdded);
    }

    private double shift(int line, double time) {
        changed[line] = true;
        ends[line] += time;
        return costs.strain(ends[line]) - costs.strain(ends[line] - time);
    }

    private double added(int line, int before, int job, int after) {
        double[] setups = changeovers[line];
        return times[line][job]
                + setups[before * size + families[job]]
                + setups[families[job] * size + after]
                - setups[before * size + after];
    }

    /** Family 0 has no changeovers. */
    private int family(int line, int place) {
        return place < 0
                ? instance.machines[line].openingFamily()
                : place >= lengths[line] ? 0 : families[jobs[line][place]];
    }
}
