package dev.knack.model;

import dev.knack.internal.text.Words;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** What to minimise: one measure, or a weighted sum of several. */
public final class Objective {
    private final Map<Measure, Double> terms;

    private Objective(Map<Measure, Double> terms) {
        this.terms = Collections.unmodifiableMap(terms);
    }

    /** One measure. */
    public static Objective of(Measure measure) {
        return of(Map.of(measure, 1.0));
    }

    /** The sum of measures with positive weights. */
    public static Objective of(Map<Measure, Double> weights) {
        if (weights.isEmpty()) {
            throw new InvalidInputException("the objective is empty; name at least one measure, such as makespan");
        }
        weights.forEach((measure, weight) -> {
            if (Checks.finite("the weight of " + measure.key(), weight) <= 0) {
                throw new InvalidInputException("the weight of " + measure.key() + " is " + Words.number(weight)
                        + "; give a positive weight, or leave the measure out");
            }
        });
        return new Objective(new EnumMap<>(weights));
    }

    /** The measures and their weights. */
    public Map<Measure, Double> terms() {
        return terms;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ");
        terms.forEach((measure, weight) -> text.add((weight == 1 ? "" : Words.number(weight) + " * ") + measure.key()));
        return text.toString();
    }
}
