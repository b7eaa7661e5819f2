package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A factor that steps whenever the machine's experience reaches a threshold. Each job brings experience of its own.
 *
 * @param factors one for each stretch between thresholds, and one before the first
 * @param gains by job, on a grid on which sums are exact, so that the order of the past cannot matter through rounding
 * @param error the most by which such a sum can differ from the plain one
 */
record StepwiseEffect(double[] thresholds, double[] factors, JobValue gains, double error, Set<Input> reads)
        implements Factor {
    static final EffectType TYPE = new EffectType(
            "stepwise",
            "the factor of the last threshold that the experience of earlier jobs has reached",
            "Janiak and Rudek's k-stepwise learning curve",
            List.of(
                    Key.required("thresholds", "a rising list of amounts of experience"),
                    Key.required(
                            "factors",
                            "a list: one from each threshold on, and perhaps first one in place of 1 before them"),
                    new Key("experience", "p", "what a job adds to the experience: its normal time, unless given")),
            "give factors of 0 or more",
            binding -> binding.multiply(bind(binding)));

    /** Decimals that add up to a threshold reach it, although their doubles may fall just short. */
    private static final double NEARLY = 1 - 1e-12;

    private static Factor bind(Binding binding) {
        double[] thresholds = binding.list("thresholds").stream()
                .mapToDouble(value -> value * NEARLY)
                .toArray();
        if (thresholds.length == 0
                || IntStream.range(0, thresholds.length)
                        .anyMatch(k -> thresholds[k] <= (k == 0 ? 0 : thresholds[k - 1]))) {
            throw binding.fault("thresholds", "give rising numbers above 0, such as [10,30]");
        }
        List<Double> given = binding.list("factors");
        double[] factors = DoubleStream.concat(
                        given.size() == thresholds.length ? DoubleStream.of(1) : DoubleStream.empty(),
                        given.stream().mapToDouble(value -> value))
                .toArray();
        if (factors.length != thresholds.length + 1 || given.stream().anyMatch(value -> value < 0)) {
            throw binding.fault(
                    "factors",
                    "give a factor of 0 or more for each of the " + Words.count(thresholds.length, "threshold"));
        }
        boolean ownTimes = !binding.has("experience");
        JobValue experience = ownTimes
                ? JobValue.of(binding.load.times)
                : binding.remembered("experience", value -> value >= 0, "0 or more");
        // Experience beyond the last threshold changes nothing, and would only coarsen the grid.
        double enough = binding.load.divisible
                ? experience.max()
                : Math.min(2 * thresholds[thresholds.length - 1], experience.max());
        double grid = 2 * Math.ulp(enough * binding.load.count);
        JobValue gains = JobValue.of(IntStream.range(0, binding.jobs.size())
                .mapToDouble(job -> binding.load.has(job)
                        ? grid * Math.ceil(Math.min(enough, experience.at(job)) / grid)
                        : Double.NaN)
                .toArray());
        Set<Input> reads = !experience.varies() && !binding.load.divisible
                ? Set.of(Input.POSITION)
                : ownTimes ? Set.of(Input.WORK, Input.PAST_SET) : Set.of(Input.JOB, Input.PAST_SET);
        return new StepwiseEffect(thresholds, factors, gains, 2 * grid * binding.load.count, reads);
    }

    @Override
    public double at(History history) {
        return factors[step(memory() == 0 ? (history.position - 1) * gains.min() : history.state[history.memory])];
    }

    private int step(double experience) {
        int found = Arrays.binarySearch(thresholds, experience);
        return found < 0 ? -found - 1 : found + 1;
    }

    @Override
    public Range range(Histories box, int job) {
        double least = (box.position().low() - 1) * gains.min();
        double most = (box.position().high() - 1) * gains.max();
        if (reads.contains(Input.WORK)) {
            least = Math.max(least, box.work().low() * NEARLY - error);
            most = Math.min(most, box.work().high() / NEARLY + error);
        }
        Range range = Range.of(factors[step(most)]);
        for (int step = step(least); step < step(most); step++) {
            range = range.hull(Range.of(factors[step]));
        }
        return range;
    }

    @Override
    public int memory() {
        return reads.contains(Input.PAST_SET) ? 1 : 0;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        if (memory() > 0) {
            state[at] += timing.share * gains.at(job);
        }
    }
}
