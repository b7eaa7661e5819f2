package dev.knack.internal.run;

import java.time.Duration;

/**
 * A stretch of time, and perhaps an amount of work. Where work is counted, methods steer by it alone and the clock can
 * only end the whole solve, which is what makes such runs repeatable.
 *
 * @param iterations the work; one iteration is about a thousand moves of the search on each thread
 */
public record Budget(long start, long deadline, long iterations) {
    public static final long UNCOUNTED = Long.MAX_VALUE;

    public static Budget of(Duration time, long iterations) {
        long now = System.nanoTime();
        return new Budget(now, now + time.toNanos(), iterations);
    }

    /** So many seconds, held between none and a century. */
    public static Duration duration(double seconds) {
        return Duration.ofNanos((long) (Math.max(0, Math.min(seconds, 3e9)) * 1e9));
    }

    public boolean counted() {
        return iterations != UNCOUNTED;
    }

    /** From now on, this share of the work, or of the time that is left. */
    public Budget share(double share) {
        long now = System.nanoTime();
        return counted()
                ? new Budget(now, deadline, (long) Math.ceil(share * iterations))
                : new Budget(now, now + (long) (share * Math.max(0, deadline - now)), UNCOUNTED);
    }

    /** This budget, but no more than these seconds or, where work is counted, these iterations. */
    public Budget atMost(double seconds, double work) {
        return counted()
                ? new Budget(start, deadline, Math.min(iterations, (long) Math.ceil(work)))
                : new Budget(start, start + (long) Math.min((double) (deadline - start), seconds * 1e9), UNCOUNTED);
    }

    public double secondsLeft() {
        return (deadline - System.nanoTime()) / 1e9;
    }

    public boolean expired() {
        return System.nanoTime() - deadline >= 0;
    }

    /** Whether the time is over, or the work after so many iterations. */
    public boolean spent(double done) {
        return done >= iterations || expired();
    }

    /** The share used after so many iterations, from 0 to 1. */
    public double used(double done) {
        double share =
                counted() ? done / Math.max(1, iterations) : (System.nanoTime() - start) / (deadline - start + 1.0);
        return Math.min(1, share);
    }
}
