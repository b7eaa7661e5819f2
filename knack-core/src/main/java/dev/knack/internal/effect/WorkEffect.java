package dev.knack.internal.effect;

import java.util.List;
import java.util.Set;

/** A power of the work done. */
record WorkEffect(JobValue a, Input basis, Set<Input> reads) implements Factor {
    static final EffectType TYPE = EffectType.held(
            "work",
            "(1 + x)^a",
            "Kuo and Yang; Yang and Kuo",
            List.of(Key.EXPONENT, Key.BASIS),
            "lower a, or set a cap",
            binding -> new WorkEffect(binding.number("a"), binding.basis(), binding.reading(binding.basis())));

    @Override
    public double at(History history) {
        return Math.pow(1 + history.experience(basis), a.at(history.job));
    }
}
