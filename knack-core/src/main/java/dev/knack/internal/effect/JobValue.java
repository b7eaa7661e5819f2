package dev.knack.internal.effect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A numeric parameter on one machine: one number, or one for each job. */
public final class JobValue {
    public static final JobValue ZERO = of(0);

    private final double[] values;
    private final double min;
    private final double max;

    private JobValue(double[] values, double min, double max) {
        this.values = values;
        this.min = min;
        this.max = max;
    }

    public static JobValue of(double value) {
        return new JobValue(new double[] {value}, value, value);
    }

    /** NaN stands for a job that does not run on the machine. */
    public static JobValue of(double[] byJob) {
        double min =
                Arrays.stream(byJob).filter(value -> !Double.isNaN(value)).min().orElse(1);
        double max =
                Arrays.stream(byJob).filter(value -> !Double.isNaN(value)).max().orElse(1);
        return min == max ? of(min) : new JobValue(byJob, min, max);
    }

    public double at(int job) {
        return min == max ? min : values[job];
    }

    public boolean varies() {
        return min != max;
    }

    public boolean is(double value) {
        return min == value && max == value;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public JobValue times(double factor) {
        return of(Arrays.stream(values).map(value -> value * factor).toArray());
    }

    public JobValue plus(JobValue other) {
        double[] sums = new double[Math.max(values.length, other.values.length)];
        Arrays.setAll(sums, job -> at(job) + other.at(job));
        return of(sums);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobValue value && Arrays.equals(values, value.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
