package dev.knack.model;

import dev.knack.internal.changeover.ChangeoverRule;
import dev.knack.internal.text.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The checks that several values share. */
final class Checks {
    static final Parameter ZERO = Parameter.of(0);

    private Checks() {}

    static Parameter duration(String what, Parameter time) {
        if (time.text().isPresent() || time.numbers().stream().anyMatch(number -> number < 0)) {
            throw new InvalidInputException(what + " is " + Words.quote(time.toString())
                    + "; give a number that is not negative, or a list with one for each machine");
        }
        return time;
    }

    static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " is " + Words.number(value) + "; give a finite number");
        }
        return value + 0.0; // turns -0.0 into 0.0, which sorts as it compares
    }

    static double notNegative(String what, double value) {
        if (finite(what, value) < 0) {
            throw new InvalidInputException(
                    what + " is " + Words.number(value) + "; it cannot be negative, so give 0 or more");
        }
        return value + 0.0;
    }

    static double efficiency(String what, double value) {
        if (finite(what, value) <= 0) {
            throw new InvalidInputException(what + " is " + Words.number(value)
                    + "; give a number above 0, such as 0.8 for 80%, or leave it out where they cannot do the work");
        }
        return value;
    }

    static Parameter numeric(String name, Parameter value) {
        if (value.text().isPresent()) {
            throw new InvalidInputException("the parameter " + Words.quote(name) + " is the text "
                    + Words.quote(value.toString()) + "; give a number, or a list with one for each machine");
        }
        return value;
    }

    static <E extends Enum<E>> E named(String kind, String key, E[] values) {
        for (E value : values) {
            if (key(value).equals(key)) {
                return value;
            }
        }
        throw new InvalidInputException(
                Words.unknown(kind, key, Arrays.stream(values).map(Checks::key).toList()));
    }

    static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The pair is worded only for a refusal, since a matrix can have millions. */
    static void putChangeover(Map<String, Map<String, Parameter>> times, String from, String to, Parameter time) {
        if (time.text().isPresent() || time.numbers().stream().anyMatch(number -> number < 0)) {
            duration("the changeover from " + Words.quote(from) + " to " + Words.quote(to), time);
        }
        times.computeIfAbsent(from, none -> new LinkedHashMap<>()).put(to, time);
    }

    /** A copy that can be changed, or else the rule itself. */
    static Map<String, Map<String, Parameter>> changeovers(Map<String, Map<String, Parameter>> times) {
        if (times instanceof ChangeoverRule) {
            return times;
        }
        Map<String, Map<String, Parameter>> copy = new LinkedHashMap<>();
        times.forEach((from, row) -> row.forEach((to, time) -> putChangeover(copy, from, to, time)));
        return copy;
    }
}
