package dev.knack.internal.timing;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.BitSet;

/** The plain evaluator. Every result is timed by it, and every faster kernel is tested against it. */
public final class Evaluator {
    /** Hears of every operation, in sequence order. */
    public interface Observer {
        void operation(int job, int machine, double setup, double start, double end);
    }

    private Evaluator() {}

    public static double value(Instance instance, int[][] lines) {
        return new Measures(instance, lines, completions(instance, lines, (job, machine, setup, start, end) -> {}))
                .objective();
    }

    /** Each job's last end. */
    public static double[] completions(Instance instance, int[][] lines, Observer observer) {
        check(instance, lines);
        double[] completions = new double[instance.jobCount];
        for (int line = 0; line < lines.length; line++) {
            Stepper stepper = new Stepper(instance, line);
            double[] state = new double[stepper.stateSize];
            for (int job : lines[line]) {
                double time = instance.release[job];
                for (int stage = 0; stage < stepper.route.length; stage++) {
                    if (stepper.route[stage].load.has(job)) {
                        time = stepper.operate(state, stage, job, time);
                        observer.operation(job, stepper.route[stage].index, stepper.setup, stepper.start, time);
                    }
                }
                completions[job] = time;
            }
        }
        return completions;
    }

    private static void check(Instance instance, int[][] lines) {
        if (lines.length != instance.lineCount) {
            throw new InvalidInputException(
                    "the shop needs " + Words.count(instance.lineCount, "sequence") + ", not " + lines.length
                            + "; give one" + (instance.parallel ? " for each machine, empty if it stays idle" : ""));
        }
        BitSet seen = new BitSet();
        for (int line = 0; line < lines.length; line++) {
            for (int job : lines[line]) {
                if (seen.get(job)) {
                    throw new InvalidInputException(instance.describe(job) + " is listed twice; list every job once");
                }
                seen.set(job);
                if (!instance.mayRun(job, line)) {
                    throw new InvalidInputException(instance.describe(job) + " cannot run on machine "
                            + Words.quote(instance.machines[line].name) + "; move it to another");
                }
            }
            int[] fixed = instance.fixed[line];
            for (int k = 0; k < fixed.length; k++) {
                if (k >= lines[line].length || lines[line][k] != fixed[k]) {
                    throw new InvalidInputException(instance.describe(fixed[k]) + " is fixed at position " + (k + 1)
                            + " of sequence " + (line + 1) + "; put it there");
                }
            }
        }
        if (seen.cardinality() < instance.jobCount) {
            throw new InvalidInputException(
                    instance.describe(seen.nextClearBit(0)) + " is missing; list every job once");
        }
    }
}
