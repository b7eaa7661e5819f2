package dev.knack.internal.effect;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An entry of the catalogue of effects.
 *
 * @param remedy what to do where the effect gives a negative, undefined or infinite time
 * @param binder reads the parameters for one machine, and adds the effect to it
 */
public record EffectType(
        String name, String formula, String knownAs, List<Key> keys, String remedy, Consumer<Binding> binder) {

    /** Every type takes {@code of} and {@code since}, and counts from the start unless its keys say otherwise. */
    public EffectType {
        if (keys.stream().noneMatch(key -> key.name().equals("since"))) {
            keys = Stream.concat(keys.stream(), Stream.of(Key.since(Since.START)))
                    .toList();
        }
        keys = Stream.concat(keys.stream(), Stream.of(Key.OF)).toList();
    }

    /** Adds the effect to the binding's machine or person. */
    public void bind(Binding binding) {
        binding.readSince(keys.stream()
                .filter(key -> key.name().equals("since"))
                .findFirst()
                .orElseThrow()
                .fallback());
        binder.accept(binding);
    }

    /** A type whose factor can be held between a floor and a cap. */
    public static EffectType held(
            String name,
            String formula,
            String knownAs,
            List<Key> keys,
            String remedy,
            Function<Binding, Factor> factor) {
        List<Key> all =
                Stream.concat(keys.stream(), Stream.of(Key.FLOOR, Key.CAP)).toList();
        return new EffectType(
                name,
                formula,
                knownAs,
                all,
                remedy,
                binding -> binding.multiply(ClampedFactor.of(factor.apply(binding), binding)));
    }
}
