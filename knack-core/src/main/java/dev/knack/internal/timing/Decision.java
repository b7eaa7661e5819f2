package dev.knack.internal.timing;

/**
 * One step of a {@link Timetable}: a {@linkplain Parts part} goes next on a line. A setup that needs nobody is no decision of its own,
 * and comes with the run.
 *
 * @param stops the stages of the line, as bits, that are maintained first
 * @param tools the task's
 */
public record Decision(int part, int line, long stops, int[] tools, int[] crew) {
    public int task() {
        return Parts.task(part);
    }
}
