package dev.knack.internal.solve.search;

import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;

/** One line of a schedule under any model, with its prefixes cached so that a change is timed only from where it begins. */
final class Timeline {
    private static final int MOST_SAVED = 2_000_000;

    /** What the objective needs to know of a line. */
    static final class Totals {
        double sum;
        double latestEnd;
        double largestLateness;
        int length;
        /** By position; kept only where the objective has a spread. */
        double[] ends = {};
    }

    final Totals current = new Totals();
    final Totals trial = new Totals();
    int[] jobs = {};
    private final Goal goal;
    private final Stepper stepper;
    private final double[] state;
    /** A state is saved before every gap-th position. */
    private final int gap;

    private double[] saved = {};
    private double[] sumBefore = {};
    private double[] latestBefore = {};
    private double[] latenessBefore = {};

    Timeline(Instance instance, int line) {
        goal = instance.goal;
        stepper = new Stepper(instance, line);
        state = new double[stepper.stateSize];
        gap = 1 + (int) ((long) instance.jobCount * state.length / MOST_SAVED);
        reserve(16);
        latenessBefore[0] = Double.NEGATIVE_INFINITY;
    }

    private void reserve(int length) {
        if (length > jobs.length) {
            int capacity = length + length / 4;
            jobs = Arrays.copyOf(jobs, capacity);
            current.ends = Arrays.copyOf(current.ends, capacity);
            trial.ends = Arrays.copyOf(trial.ends, capacity + 1);
            sumBefore = Arrays.copyOf(sumBefore, capacity + 1);
            latestBefore = Arrays.copyOf(latestBefore, capacity + 1);
            latenessBefore = Arrays.copyOf(latenessBefore, capacity + 1);
            saved = Arrays.copyOf(saved, (capacity / gap + 1) * state.length);
        }
    }

    /** Replaces the jobs from {@code from} up to {@code resume} by the first {@code count} of {@code middle}. */
    void splice(int from, int[] middle, int count, int resume) {
        int length = current.length + count - (resume - from);
        reserve(length);
        System.arraycopy(jobs, resume, jobs, from + count, current.length - resume);
        System.arraycopy(middle, 0, jobs, from, count);
        restore(from);
        for (int q = from; q < length; q++) {
            double end = stepper.run(state, jobs[q]);
            current.ends[q] = end;
            sumBefore[q + 1] = sumBefore[q] + goal.cost(jobs[q], end);
            latestBefore[q + 1] = Math.max(latestBefore[q], end);
            latenessBefore[q + 1] = Math.max(latenessBefore[q], end - goal.due(jobs[q]));
            if ((q + 1) % gap == 0) {
                System.arraycopy(state, 0, saved, (q + 1) / gap * state.length, state.length);
            }
        }
        totalsBefore(length, current);
    }

    /** Times what {@link #splice} would give, into {@link #trial}. The line may grow by one job at most. */
    void attempt(int from, int[] middle, int count, int resume) {
        restore(from);
        totalsBefore(from, trial);
        if (!goal.isRegular()) {
            System.arraycopy(current.ends, 0, trial.ends, 0, from);
        }
        for (int k = 0; k < count; k++) {
            append(middle[k]);
        }
        for (int q = resume; q < current.length; q++) {
            append(jobs[q]);
        }
    }

    private void append(int job) {
        double end = stepper.run(state, job);
        trial.ends[trial.length++] = end;
        trial.sum += goal.cost(job, end);
        trial.latestEnd = Math.max(trial.latestEnd, end);
        trial.largestLateness = Math.max(trial.largestLateness, end - goal.due(job));
    }

    private void totalsBefore(int position, Totals totals) {
        totals.length = position;
        totals.sum = sumBefore[position];
        totals.latestEnd = latestBefore[position];
        totals.largestLateness = latenessBefore[position];
    }

    private void restore(int position) {
        System.arraycopy(saved, position / gap * state.length, state, 0, state.length);
        for (int q = position - position % gap; q < position; q++) {
            stepper.run(state, jobs[q]);
        }
    }
}
