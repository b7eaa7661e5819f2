package dev.knack.internal.bound;

import dev.knack.internal.timing.Goal;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Stepper;
import java.util.Arrays;

/** A schedule so far. Lines before the open one are closed, and later ones hold only their fixed jobs. */
public final class PartialSchedule {
    public int line;
    /** The open line's state. */
    public double[] state;
    /** By job: whether it is still to be placed. */
    public final boolean[] left;

    public int leftCount;
    /** Over all jobs placed, the fixed ones of later lines included. The sum is infinite once a deadline is missed. */
    public double sum;

    public double latestEnd;
    public double largestLateness = Double.NEGATIVE_INFINITY;

    /** The fixed jobs alone. */
    public PartialSchedule(Relaxation relaxation) {
        Instance instance = relaxation.instance;
        state = relaxation.openings[0].clone();
        left = new boolean[instance.jobCount];
        Arrays.fill(left, true);
        leftCount = instance.jobCount;
        for (int fixedLine = 0; fixedLine < instance.lineCount; fixedLine++) {
            Stepper stepper = new Stepper(instance, fixedLine);
            double[] scratch = stepper.opening();
            for (int job : instance.fixed[fixedLine]) {
                place(instance, job, stepper.run(scratch, job));
            }
        }
    }

    public void place(Instance instance, int job, double end) {
        Goal goal = instance.goal;
        left[job] = false;
        leftCount--;
        sum += instance.deadlines.isMissed(job, end) ? Double.POSITIVE_INFINITY : goal.cost(job, end);
        latestEnd = Math.max(latestEnd, end);
        largestLateness = Math.max(largestLateness, end - goal.due(job));
    }

    public void openNextLine(Relaxation relaxation) {
        copyState(relaxation.openings[++line]);
    }

    public void copyFrom(PartialSchedule other) {
        line = other.line;
        copyState(other.state);
        System.arraycopy(other.left, 0, left, 0, left.length);
        leftCount = other.leftCount;
        sum = other.sum;
        latestEnd = other.latestEnd;
        largestLateness = other.largestLateness;
    }

    private void copyState(double[] source) {
        state = state.length == source.length ? state : new double[source.length];
        System.arraycopy(source, 0, state, 0, source.length);
    }
}
