package dev.knack.internal.timing;

import dev.knack.model.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The times by which jobs must be complete. Immutable. */
public final class Deadlines {
    public static final Deadlines NONE = new Deadlines(new double[0]);

    /** Rounding may carry a completion past its deadline by this share of it. */
    private static final double GRACE = 1e-9;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** The jobs that have one, the earliest first. */
    public final int[] jobs;

    /** By job: its deadline, and the latest completion that meets it. Both are empty where no job has one. */
    private final double[] dates;

    private final double[] limits;

    private Deadlines(double[] byJob) {
        jobs = Orders.by(
                IntStream.range(0, byJob.length)
                        .filter(job -> byJob[job] < NEVER)
                        .toArray(),
                job -> byJob[job]);
        dates = jobs.length == 0 ? new double[0] : byJob;
        limits = Arrays.stream(dates)
                .map(date -> date + GRACE * Math.max(1, Math.abs(date)))
                .toArray();
    }

    static Deadlines of(List<Job> all) {
        return new Deadlines(
                all.stream().mapToDouble(job -> job.deadline().orElse(NEVER)).toArray());
    }

    /** Those of these jobs alone. */
    public Deadlines only(int[] kept) {
        double[] some = new double[dates.length];
        Arrays.fill(some, NEVER);
        Arrays.stream(kept).forEach(job -> some[job] = dates[job]);
        return new Deadlines(some);
    }

    public boolean any() {
        return jobs.length > 0;
    }

    public boolean has(int job) {
        return date(job) < NEVER;
    }

    /** Infinite where the job has none. */
    public double date(int job) {
        return dates.length == 0 ? NEVER : dates[job];
    }

    /** The latest completion that a bound may still take for one in time. It allows for the bound's own rounding. */
    public double outerLimit(int job) {
        return limits.length == 0 ? NEVER : limits[job] + 1e-12 * Math.abs(limits[job]);
    }

    public boolean isMissed(int job, double completion) {
        return limits.length > 0 && completion > limits[job];
    }

    /** By how much the job misses its deadline; 0 where it meets it. */
    public double overrun(int job, double completion) {
        return isMissed(job, completion) ? completion - dates[job] : 0;
    }

    /** Summed, for these completions by job. */
    public double overrun(double[] completions) {
        double sum = 0;
        for (int job : jobs) {
            sum += overrun(job, completions[job]);
        }
        return sum;
    }
}
