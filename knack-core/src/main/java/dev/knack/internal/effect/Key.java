package dev.knack.internal.effect;

/**
 * A parameter that an effect type takes.
 *
 * @param fallback the default as shown to users; empty where the parameter must be given
 */
public record Key(String name, String fallback, String meaning) {
    static final Key FLOOR = new Key("floor", "none", "the least that the factor can be");
    static final Key CAP = new Key("cap", "none", "the most that the factor can be");
    public static final Key EXPONENT = required("a", "the exponent: below 0 is learning, above 0 is ageing");
    public static final Key BASIS = new Key("basis", "normal", "x sums the 'normal' or the 'actual' times so far");
    public static final Key INCOMPRESSIBLE =
            new Key("incompressible", "0", "M, the share of the time that never changes");

    static final Key OF = new Key("of", "machine", "whose history it reads: the 'machine' or the 'person' who runs it");

    public static Key required(String name, String meaning) {
        return new Key(name, "", meaning);
    }

    public static Key since(Since fallback) {
        return new Key(
                "since",
                fallback.key(),
                "from when it counts: the 'start', the last 'maintenance' or the last 'changeover'");
    }

    public boolean isRequired() {
        return fallback.isEmpty();
    }
}
