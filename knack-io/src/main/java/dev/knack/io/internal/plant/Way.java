package dev.knack.io.internal.plant;

import java.util.List;

/**
 * A way to do a step.
 *
 * @param machines the names of those that can do it; none for a step that is only a wait
 * @param pace what of the machine's it replaces
 */
public record Way(List<String> machines, Work work, Pace pace, Delays delays, Origin origin) {

    /** The setup before the work; and the waits after it, in working time and by the wall clock. */
    public record Delays(double setup, double pause, double wallPause) {
        public static final Delays NONE = new Delays(0, 0, 0);
    }

    /** For a step that is only a wait. */
    public static Way waiting(double pause, double wallPause, Origin origin) {
        return new Way(List.of(), Work.of(0), Pace.NONE, new Delays(0, pause, wallPause), origin);
    }

    public boolean isWait() {
        return machines.isEmpty();
    }

    public double timeOn(Machine machine, double quantity, int lots) {
        double time = pace.over(machine.pace()).of(work.time(quantity, lots, machine.rate()));
        // Division by a rate leaves 240 as 240.00000000000003, which would be late for a due date of 240.
        return Math.abs(time - Math.rint(time)) < 1e-14 * time ? Math.rint(time) : time;
    }
}
