package dev.knack.internal.effect;

import dev.knack.internal.formula.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A power of the logarithms of past times, weighted by how recent they are. Its memory holds those logarithms, the
 * latest first; where all weights are equal and none runs out, the summed logarithms serve.
 */
record MixedLogEffect(JobValue a, double[] z, double[] weights, double[] logs, Set<Input> reads) implements Factor {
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
                a, z, weights, logs, binding.reading(Input.POSITION, even ? Input.LOGWORK : Input.PAST_ORDER));
    }

    private boolean even() {
        return reads.contains(Input.LOGWORK);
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
        return sum < 0 ? Double.NaN : Math.pow(sum, a.at(history.job));
    }

    @Override
    public int memory() {
        return even() ? 0 : weights.length;
    }

    @Override
    public void remember(double[] state, int at, int job) {
        if (memory() > 0) {
            System.arraycopy(state, at, state, at + 1, weights.length - 1);
            state[at] = logs[job];
        }
    }
}
