package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Binding;
import dev.knack.internal.effect.EffectType;
import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.JobValue;
import dev.knack.internal.effect.Key;
import dev.knack.internal.effect.Shape;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.formula.Term;
import dev.knack.internal.math.CurveTable;
import dev.knack.internal.math.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A power of the logarithms of past times, weighted by how recent they are. Its memory holds those logarithms, the
 * latest first; where all weights are equal and none runs out, the summed logarithms serve.
 */
record MixedLogEffect(
        JobValue a,
        double[] z,
        double[] weights,
        double[] logs,
        Range logRange,
        boolean even,
        @Nullable CurveTable powers,
        Set<Input> reads)
        implements Factor {
    static final EffectType TYPE = EffectType.held(
            "mixed-log",
            "(z(r) + sum over l < r of weights[r - l] * ln p[l])^a",
            "Lai, Wu and Lee",
            List.of(
                    Key.EXPONENT,
                    new Key("z", "1", "a formula in r"),
                    Key.required("weights", "a list; the first is for the latest job, and older jobs count 0")),
            "keep z above 0, and use a time unit in which every time is 1 or more",
            MixedLogEffect::bind);

    private static Factor bind(Binding binding) {
        binding.requireLogarithms();
        JobValue a = binding.number("a");
        Term formula = binding.formula("z", "1", List.of("r"));
        int count = binding.load.count;
        double[] z = IntStream.rangeClosed(1, count)
                .mapToDouble(r -> formula.value(new double[] {r}))
                .toArray();
        double[] weights = binding.list("weights").stream()
                .limit(Math.max(0, count - 1))
                .mapToDouble(w -> w)
                .toArray();
        double[] logs = Arrays.stream(binding.load.times).map(Math::log).toArray();
        boolean even =
                weights.length == count - 1 && Arrays.stream(weights).distinct().count() == 1;
        return new MixedLogEffect(
                a,
                z,
                weights,
                logs,
                new Range(binding.load.divisible ? Double.MIN_VALUE : binding.load.shortest, binding.load.longest)
                        .map(Math::log),
                even,
                null,
                binding.reading(Input.POSITION, even ? Input.LOGWORK : Input.PAST_ORDER));
    }

    @Override
    public Factor quickened(Workload load, Histories whole) {
        // A power is steep near 0, so the table begins at 1.
        CurveTable table = a.varies() ? null : new CurveTable(beyond -> Math.pow(1 + beyond, a.at(0)), 1, 1e6);
        return new MixedLogEffect(a, z, weights, logs, logRange, even, table, reads);
    }

    @Override
    public double at(History history) {
        double sum = z[history.position - 1];
        if (even()) {
            sum += weights[0] * history.logwork;
        } else {
            for (int age = 0; age < Math.min(weights.length, history.position - 1); age++) {
                sum += weights[age] * history.state[history.memory + age];
            }
        }
        double near = powers == null ? Double.NaN : powers.at(sum - 1);
        return near >= 0 ? near : sum < 0 ? Double.NaN : Math.pow(sum, a.at(history.job));
    }

    @Override
    public Range range(Histories box, int job) {
        int first = (int) box.position().low() - 1;
        int last = (int) box.position().high() - 1;
        Range sum = Range.of(z[first]);
        for (int k = first + 1; k <= last; k++) {
            sum = sum.hull(Range.of(z[k]));
        }
        if (even()) {
            sum = sum.plus(box.logwork().times(Range.of(weights[0])));
        } else {
            for (int age = 0; age < Math.min(weights.length, last); age++) {
                Range term = logRange.times(Range.of(weights[age]));
                sum = sum.plus(age < first ? term : term.hull(Range.ZERO));
            }
        }
        return new Range(Math.max(0, sum.low()), Math.max(0, sum.high())).power(a.at(job));
    }

    /** With equal weights and a z that does not fall, this is log-work learning with a larger sum. */
    @Override
    public Optional<Shape> shape(Workload load, Histories whole) {
        if (!even()
                || weights[0] <= 0
                || a.at(0) > 0
                || !IntStream.range(1, z.length).allMatch(k -> z[k] >= z[k - 1])) {
            return Optional.empty();
        }
        Shape.Gain gain = (first, second) -> Shape.logLearningGain(
                a.at(0), first.logwork().plus(Range.of(z[(int) first.position().low()] / weights[0])), load.shortest);
        return Optional.of(new Shape(true, gain, box -> 0, "Lai, Wu and Lee, for equal weights"));
    }

    @Override
    public int memory() {
        return even() ? 0 : weights.length;
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        if (memory() > 0) {
            System.arraycopy(state, at, state, at + 1, weights.length - 1);
            state[at] = timing.logOfShare() + logs[job];
        }
    }
}
