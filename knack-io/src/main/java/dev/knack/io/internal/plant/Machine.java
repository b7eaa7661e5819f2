package dev.knack.io.internal.plant;

/**
 * One machine.
 *
 * @param rate its pieces in a unit of time, for work that has no time of its own; NaN where none is given
 * @param setup what it needs before every operation, beside the operation's own
 * @param shifts its own hours; empty for the plant's
 * @param last the family that it ran last, for {@code lastTime}; empty where that is not known
 * @param attended the share at the beginning of each run that needs a person
 */
public record Machine(
        String name,
        Pace pace,
        double rate,
        double setup,
        String shifts,
        String last,
        double lastTime,
        double attended,
        Origin origin) {
    public static Machine named(String name) {
        return new Machine(name, Pace.NONE, Double.NaN, 0, "", "", 0, 1, Origin.NONE);
    }

    public Machine after(String family) {
        return new Machine(name, pace, rate, setup, shifts, family, 0, attended, origin);
    }
}
