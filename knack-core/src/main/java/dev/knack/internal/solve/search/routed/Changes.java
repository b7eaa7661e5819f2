package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Priorities;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a {@link DecisionWalk} makes to its {@link Priorities}, which are tentative until they are kept. A task's place in
 * its queue follows from its key.
 */
final class Changes {
    private static final int MOST = 256;

    final Priorities priorities;

    /** By task. */
    final int[] lineOf;

    /** By task: how many decisions of the kept schedule there are up to its run. */
    final int[] decidedBy;

    /** So many decisions of the kept schedule cannot feel the changes. */
    int untouched;

    private final Instance instance;

    /** For each change, what its task had before. A change of a stop has its stage, and the others -1. */
    private final int[] tasks = new int[MOST];

    private final int[] lines = new int[MOST];
    private final int[] places = new int[MOST];
    private final int[] stages = new int[MOST];
    private final double[] keys = new double[2 * MOST];
    private final int[] @Nullable [] wishes = new int[3 * MOST][];
    private int count;

    Changes(Instance instance, Priorities priorities) {
        this.instance = instance;
        this.priorities = priorities;
        lineOf = new int[instance.tasks.count];
        decidedBy = new int[lineOf.length];
        for (int line = 0; line < instance.lineCount; line++) {
            for (int place = 0; place < priorities.lengths[line]; place++) {
                lineOf[priorities.queues[line][place]] = line;
            }
        }
        keep();
    }

    boolean isEmpty() {
        return count == 0;
    }

    double key(int task) {
        return priorities.keys[Parts.run(task)];
    }

    /** The number of tasks in the line's queue whose keys are below this. */
    int placeFor(int line, double key) {
        int[] queue = priorities.queues[line];
        int low = 0;
        for (int high = priorities.lengths[line]; low < high; ) {
            int middle = (low + high) >>> 1;
            if (key(queue[middle]) < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int placeOf(int task) {
        int[] queue = priorities.queues[lineOf[task]];
        int length = priorities.lengths[lineOf[task]];
        int place = placeFor(lineOf[task], key(task)) % length;
        while (queue[place] != task) {
            place = (place + 1) % length;
        }
        return place;
    }

    /** The task at this place of the line's queue, or -1. */
    int at(int line, int place) {
        return place >= 0 && place < priorities.lengths[line] ? priorities.queues[line][place] : -1;
    }

    /** Takes note of all that the task has, so that the caller may change its setup's key, crews and tools. False after too many changes. */
    boolean open(int task) {
        if (count == MOST) {
            return false;
        }
        tasks[count] = task;
        lines[count] = lineOf[task];
        places[count] = placeOf(task);
        stages[count] = -1;
        for (int k = 0; k < 2; k++) {
            keys[2 * count + k] = priorities.keys[Parts.setup(task) + k];
            wishes[3 * count + k] = priorities.crews[Parts.setup(task) + k];
        }
        wishes[3 * count + 2] = priorities.tools[task];
        touch(lines[count], places[count++]);
        return true;
    }

    boolean flipStop(int task, int stage) {
        if (!open(task)) {
            return false;
        }
        stages[count - 1] = stage;
        priorities.stops.set(task, stage, !priorities.stops.precedes(task, stage));
        return true;
    }

    /** Gives the task this key and this line; its setup's key moves along. A fixed task keeps its place, and none goes before one. */
    boolean move(int task, int line, double key) {
        if (!open(task)) {
            return false;
        }
        boolean fixed = instance.isFixed(task);
        int target = fixed ? lineOf[task] : line;
        remove(lineOf[task], places[count - 1]);
        int place = fixed ? places[count - 1] : Math.max(instance.fixed[target].length, placeFor(target, key));
        double held = place > 0 ? Math.max(key, key(at(target, place - 1))) : key;
        held = at(target, place) >= 0 ? Math.min(held, key(at(target, place))) : held;
        priorities.keys[Parts.setup(task)] += held - key(task);
        priorities.keys[Parts.run(task)] = held;
        insert(task, target, place);
        touch(target, place);
        return true;
    }

    private void touch(int line, int place) {
        untouched = Math.min(untouched, place == 0 ? 0 : decidedBy[priorities.queues[line][place - 1]]);
    }

    private void remove(int line, int place) {
        int[] queue = priorities.queues[line];
        System.arraycopy(queue, place + 1, queue, place, --priorities.lengths[line] - place);
    }

    private void insert(int task, int line, int place) {
        int length = priorities.lengths[line]++;
        if (length == priorities.queues[line].length) {
            priorities.queues[line] = Arrays.copyOf(priorities.queues[line], 2 * length + 1);
        }
        int[] queue = priorities.queues[line];
        System.arraycopy(queue, place, queue, place + 1, length - place);
        queue[place] = task;
        lineOf[task] = line;
    }

    void keep() {
        count = 0;
        untouched = Integer.MAX_VALUE;
    }

    void restore() {
        for (int k = count - 1; k >= 0; k--) {
            int task = tasks[k];
            remove(lineOf[task], placeOf(task));
            for (int part = 0; part < 2; part++) {
                priorities.keys[Parts.setup(task) + part] = keys[2 * k + part];
                priorities.crews[Parts.setup(task) + part] = wishes[3 * k + part];
            }
            priorities.tools[task] = wishes[3 * k + 2];
            insert(task, lines[k], places[k]);
            if (stages[k] >= 0) {
                priorities.stops.set(task, stages[k], !priorities.stops.precedes(task, stages[k]));
            }
        }
        keep();
    }
}
