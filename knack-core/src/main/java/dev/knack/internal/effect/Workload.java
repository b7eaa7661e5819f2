package dev.knack.internal.effect;

import dev.knack.model.Job;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that one machine or person can do or has done, by slot. In a job shop the first slots are the steps that the machine can do; in the
 * other shops they are the jobs, by number. The machine's past follows. A person has a slot for each step on each machine.
 * Effects call a slot's number {@code job}.
 */
public final class Workload {
    /** The job behind each slot. */
    public final List<Job> jobs;

    /** The normal times; NaN where the job does not run here. */
    public final double[] times;

    /** The slots from this one on are the past. */
    public final int firstPast;

    /** These count the past too. */
    public final int count;

    public final double total;
    public final double shortest;
    public final double longest;

    /** Whether an operation can join the history in part. */
    public final boolean divisible;

    public Workload(List<Job> jobs, double[] times, int firstPast) {
        this(jobs, times, firstPast, Double.POSITIVE_INFINITY, false);
    }

    /** No history holds more work than {@code mostWork}, where several slots stand for one step. */
    public Workload(List<Job> jobs, double[] times, int firstPast, double mostWork, boolean divisible) {
        this.divisible = divisible;
        this.jobs = jobs;
        this.times = times;
        this.firstPast = firstPast;
        int running = 0;
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double time : times) {
            if (!Double.isNaN(time)) {
                running++;
                sum += time;
                least = Math.min(least, time);
                most = Math.max(most, time);
            }
        }
        count = running;
        total = Math.min(sum, mostWork);
        shortest = Math.min(least, most);
        longest = most;
    }

    public boolean has(int slot) {
        return !Double.isNaN(times[slot]);
    }

    /** Whether a plan can put this slot on the machine. */
    public boolean isOpen(int slot) {
        return slot < firstPast && has(slot);
    }

    public int pastCount() {
        return times.length - firstPast;
    }

    /** Each job's family as a number from 1. The jobs without one are one family. */
    public static int[] families(List<Job> jobs) {
        Map<Optional<String>, Integer> numbers = new HashMap<>();
        return jobs.stream()
                .mapToInt(job -> numbers.computeIfAbsent(job.family(), unseen -> numbers.size() + 1))
                .toArray();
    }

    /** Whether any of the times add up to the same number in every order. */
    public boolean sumsAreExact() {
        return !divisible && total < 0x1p32 && Arrays.stream(times).noneMatch(time -> time * 0x1p20 % 1 > 0);
    }
}
