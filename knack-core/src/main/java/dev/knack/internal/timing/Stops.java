package dev.knack.internal.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The chosen maintenance, by the task that it precedes. In a line, a stop is a negative entry that names a stage of the line's route:
 * that machine is maintained before its next operation. Maintenance that a tool's life forces needs no entry.
 */
public final class Stops {
    private final Instance instance;
    private final int stages;
    private final BitSet chosen = new BitSet();

    public Stops(Instance instance) {
        this.instance = instance;
        stages = instance.route(0).length;
    }

    public static boolean isStop(int entry) {
        return entry < 0;
    }

    public static int entry(int stage) {
        return ~stage;
    }

    public static int stage(int entry) {
        return ~entry;
    }

    /** The lines' tasks alone; the same array where there is no stop. */
    public static int[][] without(int[][] lines) {
        for (int[] line : lines) {
            for (int entry : line) {
                if (isStop(entry)) {
                    return Arrays.stream(lines)
                            .map(own -> Arrays.stream(own)
                                    .filter(task -> !isStop(task))
                                    .toArray())
                            .toArray(int[][]::new);
                }
            }
        }
        return lines;
    }

    /** Holds these lines' stops from now on, and no others. */
    public Stops read(int[][] lines) {
        chosen.clear();
        for (int[] line : lines) {
            for (int k = line.length - 1, next = -1; k >= 0; k--) {
                if (!isStop(line[k])) {
                    next = line[k];
                } else if (next >= 0) {
                    set(next, stage(line[k]), true);
                }
            }
        }
        return this;
    }

    public void copyFrom(Stops other) {
        chosen.clear();
        chosen.or(other.chosen);
    }

    /** Takes over the other's stops before this task. */
    public void copyFrom(Stops other, int task) {
        for (int stage = 0; stage < stages; stage++) {
            set(task, stage, other.precedes(task, stage));
        }
    }

    boolean isEmpty() {
        return chosen.isEmpty();
    }

    void clear(int task) {
        chosen.clear(task * stages, (task + 1) * stages);
    }

    public boolean precedes(int task, int stage) {
        return chosen.get(task * stages + stage);
    }

    public void set(int task, int stage, boolean stop) {
        chosen.set(task * stages + stage, stop);
    }

    /** Tells the line's state of the stops before this task. */
    public void choose(Stepper stepper, double[] state, int task) {
        for (int stage = 0; stage < stages && !chosen.isEmpty(); stage++) {
            if (precedes(task, stage)) {
                stepper.chooseMaintenance(state, stage);
            }
        }
    }

    /** These lines of tasks with the stops put in, where the machine can have them. */
    public int[][] into(int[][] lines) {
        if (chosen.isEmpty()) {
            return lines;
        }
        int[][] all = new int[lines.length][];
        for (int line = 0; line < lines.length; line++) {
            Machine[] route = instance.route(line);
            IntStream.Builder entries = IntStream.builder();
            for (int task : lines[line]) {
                for (int stage = 0; stage < stages; stage++) {
                    if (precedes(task, stage) && route[stage].upkeep != null) {
                        entries.add(entry(stage));
                    }
                }
                entries.add(task);
            }
            all[line] = entries.build().toArray();
        }
        return all;
    }
}
