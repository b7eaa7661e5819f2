package dev.knack;

import dev.knack.internal.effect.Timing;

/** One person's work on the setup or the run of an {@link Operation}. */
public final class Stint {
    private final String person;
    private final boolean setup;
    private final double start;
    private final double end;
    private final double time;
    private final double share;

    Stint(String person, boolean setup, Timing timing) {
        this.person = person;
        this.setup = setup;
        start = timing.start;
        end = timing.end;
        time = timing.time;
        share = timing.share;
    }

    /** The person's name. */
    public String person() {
        return person;
    }

    /** Whether it is on the setup, and not on the run. */
    public boolean isSetup() {
        return setup;
    }

    /** When they first take the work up. */
    public double start() {
        return start;
    }

    /** Their last moment on it, from which they are free. */
    public double end() {
        return end;
    }

    /** The time that they spend on it, without the pauses in between. */
    public double time() {
        return time;
    }

    /** The share of the setup, or of the attended run, that they do: 1 unless it is handed over. */
    public double share() {
        return share;
    }
}
