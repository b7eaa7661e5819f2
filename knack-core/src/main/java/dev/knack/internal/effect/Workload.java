package dev.knack.internal.effect;

/** The normal times of all jobs on one machine. */
public final class Workload {
    /** NaN where the job does not run here. */
    public final double[] times;

    public final int count;
    public final double total;
    public final double shortest;
    public final double longest;

    public Workload(double[] times) {
        this.times = times;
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
        total = sum;
        shortest = Math.min(least, most);
        longest = most;
    }

    public boolean has(int job) {
        return !Double.isNaN(times[job]);
    }
}
