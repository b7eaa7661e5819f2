package dev.knack.internal.effect;

import dev.knack.internal.formula.Term;
import java.util.List;
import java.util.Set;

/** Learning from the work done, less what is forgotten once that work passes a threshold. */
record LearnForgetEffect(Term learned, Term forgotten, JobValue threshold, Set<Input> reads) implements Factor {
    static final EffectType TYPE = EffectType.held(
            "learn-forget",
            "1 - F(work) + G(work - k0), with G only past k0",
            "Wu, Lai and Lee",
            List.of(
                    Key.required("F", "what is learned, a formula in y"),
                    Key.required("G", "what is forgotten, a formula in y"),
                    new Key("k0", "0", "the work after which forgetting begins")),
            "keep F - G defined and at most 1, or set a floor",
            binding -> new LearnForgetEffect(
                    binding.formula("F", "", List.of("y")),
                    binding.formula("G", "", List.of("y")),
                    binding.notNegative("k0", 0),
                    binding.reading(Input.WORK)));

    @Override
    public double at(History history) {
        double[] y = history.variables(1);
        y[0] = history.work;
        double value = 1 - learned.value(y);
        y[0] = history.work - threshold.at(history.job);
        return y[0] > 0 ? value + forgotten.value(y) : value;
    }
}
