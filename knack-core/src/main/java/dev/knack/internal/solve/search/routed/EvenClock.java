package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Resource;
import java.util.Arrays;

/** Time without the nights and weekends: a clock that stands while every person, or every machine, is away. Shared between threads. */
final class EvenClock {
    private static final int POINTS = 4_096;

    private final double[] clock = new double[POINTS + 1];
    final double span;
    private final double perTime;

    /** Up to the span, and stretched so that it ends there too. */
    EvenClock(Instance instance, double span) {
        this.span = span > 0 ? span : 1;
        perTime = POINTS / this.span;
        for (int k = 0; k < POINTS; k++) {
            double time = (k + 0.5) / perTime;
            clock[k + 1] = clock[k]
                    + 1e-3
                    + Math.min(presence(instance.staff.people, time), presence(instance.machines, time));
        }
        double stretch = POINTS / perTime / clock[POINTS];
        Arrays.setAll(clock, k -> clock[k] * stretch);
    }

    private static double presence(Resource[] all, double time) {
        int there = 0;
        for (Resource own : all) {
            there += own.up(time) == time ? 1 : 0;
        }
        return all.length == 0 ? 1 : there / (double) all.length;
    }

    double at(double time) {
        double point = time * perTime;
        if (!(point < POINTS && point > 0)) {
            return time;
        }
        int k = (int) point;
        return clock[k] + (point - k) * (clock[k + 1] - clock[k]);
    }

    /** The inverse. */
    double timeOf(double worked) {
        int found = Arrays.binarySearch(clock, worked);
        int k = found < 0 ? -found - 2 : found;
        return k < 0 || k >= POINTS ? worked : (k + (worked - clock[k]) / (clock[k + 1] - clock[k])) / perTime;
    }
}
