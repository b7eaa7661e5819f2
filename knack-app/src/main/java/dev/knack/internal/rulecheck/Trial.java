package dev.knack.internal.rulecheck;

import dev.knack.io.internal.read.Overrides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One problem to try the rule on.
 *
 * @param jobs for each job its weight, its due date, and its times
 */
record Trial(Overrides model, List<int[]> jobs) {
    static final int WEIGHT = 0;
    static final int DUE = 1;
    static final int TIMES = 2;

    static double size(int[] job) {
        return Arrays.stream(job, TIMES, job.length).asDoubleStream().sum();
    }

    Trial without(int index) {
        List<int[]> fewer = new ArrayList<>(jobs);
        fewer.remove(index);
        return new Trial(model, fewer);
    }

    Trial with(int index, int field, int value) {
        List<int[]> changed = new ArrayList<>(jobs);
        changed.set(index, jobs.get(index).clone());
        changed.get(index)[field] = value;
        return new Trial(model, changed);
    }

    /** Whether no shorter job weighs less or is due later. */
    boolean isAgreeable() {
        return jobs.stream()
                .allMatch(a -> jobs.stream()
                        .allMatch(b -> size(a) >= size(b) || (a[WEIGHT] >= b[WEIGHT] && a[DUE] <= b[DUE])));
    }
}
