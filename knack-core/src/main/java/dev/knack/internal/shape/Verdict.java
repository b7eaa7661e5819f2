package dev.knack.internal.shape;

/**
 * Whether a condition holds.
 *
 * @param text where it holds, the source or the reason; where it fails, what failed
 */
public record Verdict(boolean holds, String text) {
    public static Verdict holds(String text) {
        return new Verdict(true, text);
    }

    public static Verdict fails(String text) {
        return new Verdict(false, text);
    }
}
