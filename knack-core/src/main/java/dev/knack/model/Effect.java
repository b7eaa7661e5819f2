package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A way in which the past changes an operation's time, by its type and parameters as {@code knack effects} lists them.
 * They are checked against the jobs when the problem is solved or evaluated.
 */
public final class Effect {
    private final String type;
    private final Map<String, Parameter> parameters;

    private Effect(String type, Map<String, Parameter> parameters) {
        this.type = type;
        this.parameters = Collections.unmodifiableMap(parameters);
    }

    /** An effect of this type, with no parameter set yet. */
    public static Effect of(String type) {
        return new Effect(type, Map.of());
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

    /** A copy with this parameter set to a number. */
    public Effect with(String name, double value) {
        return with(name, Parameter.of(value));
    }

    /** A copy with this parameter set to a formula, a word, or the name of a job parameter. */
    public Effect with(String name, String value) {
        return with(name, Parameter.of(value));
    }

    /** A copy with this parameter set. */
    public Effect with(String name, Parameter value) {
        Map<String, Parameter> more = new LinkedHashMap<>(parameters);
        more.put(name, value);
        return new Effect(type, more);
    }

    /** The type's name, such as {@code position}. */
    public String type() {
        return type;
    }

    /** The parameters that were set. */
    public Map<String, Parameter> parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", type + ":", "").setEmptyValue(type);
        parameters.forEach((name, value) -> text.add(name + "=" + value));
        return text.toString();
    }
}
