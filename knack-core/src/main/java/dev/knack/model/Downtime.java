package dev.knack.model;

import dev.knack.internal.text.Words;

/**
 * A stretch in which a machine or a person does nothing. Work that reaches it pauses, and goes on afterwards.
 *
 * @param from its first moment
 * @param to the first moment after it
 */
public record Downtime(double from, double to) {
    /** Refuses a stretch that ends before it begins. */
    public Downtime {
        if (Checks.finite("the beginning of a downtime", from) > Checks.finite("the end of a downtime", to)) {
            throw new InvalidInputException("the downtime from " + Words.number(from) + " to " + Words.number(to)
                    + " ends before it begins; give its beginning first, and then its end");
        }
    }
}
