package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A way in which the past changes an operation's time: a type with its parameters, as {@code knack effects} lists them, or a
 * factor in your own code. Parameters are checked against the jobs when the problem is solved or evaluated.
 */
public final class Effect {
    private final String type;
    private final Map<String, Parameter> parameters;
    private final @Nullable ToDoubleFunction<Step> factor;
    private final @Nullable IntToDoubleFunction curve;

    private Effect(
            String type,
            Map<String, Parameter> parameters,
            @Nullable ToDoubleFunction<Step> factor,
            @Nullable IntToDoubleFunction curve) {
        this.type = Objects.requireNonNull(type);
        this.parameters = Collections.unmodifiableMap(parameters);
        this.factor = factor;
        this.curve = curve;
    }

    /** An effect of this type, with no parameter set yet. */
    public static Effect of(String type) {
        return new Effect(type, Map.of(), null, null);
    }

    /** Position learning in which each doubling of the position multiplies the time by the rate, such as 0.8. */
    public static Effect learningRate(double rate) {
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new InvalidInputException(
                    "the learning rate is " + Words.number(rate) + "; give a positive rate, such as 0.8 for 80%");
        }
        return of("position").with("a", Math.log(rate) / Math.log(2));
    }

    /** Deterioration that adds b times its start to an operation's normal time. */
    public static Effect deterioration(double b) {
        return of("deterioration").with("b", b);
    }

    /**
     * Multiplies each operation's time by your factor, which is 0 or more. It is called often and from several threads, and must
     * give the same value for the same step. The parameters {@code floor} and {@code cap} hold it between two values. Nothing else
     * is known of it, so proofs reach about ten jobs.
     */
    public static Effect custom(String name, ToDoubleFunction<Step> factor) {
        return new Effect(name, Map.of(), Objects.requireNonNull(factor), null);
    }

    /**
     * Multiplies each operation's time by your function of its position, from 1 to the number of operations that the machine can have, its past included. It gets the same sorting
     * rules, proofs and fast kernels as the built-in position effects.
     */
    public static Effect byPosition(String name, IntToDoubleFunction curve) {
        return new Effect(name, Map.of(), null, Objects.requireNonNull(curve));
    }

    /** A copy with this parameter set to a number. */
    public Effect with(String name, double value) {
        return with(name, Parameter.of(value));
    }

    /** A copy with this parameter set to a formula, a word, or the name of a job parameter. */
    public Effect with(String name, String value) {
        return with(name, Parameter.of(value));
    }

    /** A copy with this parameter set to a list, such as one with a number for each machine. */
    public Effect with(String name, List<Double> values) {
        return with(name, Parameter.of(values));
    }

    /** A copy with this parameter set. */
    public Effect with(String name, Parameter value) {
        Map<String, Parameter> more = new LinkedHashMap<>(parameters);
        more.put(name, value);
        return new Effect(type, more, factor, curve);
    }

    /** The type's name, such as {@code position}, or the name of your own effect. */
    public String type() {
        return type;
    }

    /** The parameters that were set. */
    public Map<String, Parameter> parameters() {
        return parameters;
    }

    /** Whether it reads the history of the person who runs an operation, and not the machine's: {@code with("of", "person")} says so. */
    public boolean isOfPerson() {
        return parameters.containsKey("of") && parameters.get("of").toString().equals("person");
    }

    /** The function of an effect made by {@link #custom}. */
    public Optional<ToDoubleFunction<Step>> factor() {
        return Optional.ofNullable(factor);
    }

    /** The function of an effect made by {@link #byPosition}. */
    public Optional<IntToDoubleFunction> curve() {
        return Optional.ofNullable(curve);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", type + ":", "").setEmptyValue(type);
        parameters.forEach((name, value) -> text.add(name + "=" + value));
        return text.toString();
    }
}
