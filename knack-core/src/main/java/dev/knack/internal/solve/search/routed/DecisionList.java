package dev.knack.internal.solve.search.routed;

import dev.knack.internal.timing.Decisions;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Parts;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Stops;
import dev.knack.internal.timing.Tasks;
import dev.knack.internal.timing.Timetable;

/** What the general search changes: one order of all tasks, and each task's line, tools and wishes for its crews. */
final class DecisionList {
    /** A line that is left to the {@link Foreman}, as tools and crews are where none are given. */
    static final int OPEN = -1;

    final int[] order;

    /** By task. */
    final int[] index;

    final int[] lineOf;
    final int[][] tools;

    /** By part. */
    final int[][] crews;

    final Stops stops;

    /** The stretch of the list that has changed since it was last timed and kept. */
    int from;

    int to;

    /** Only so many tasks at the head of the list are in play. */
    int length;

    private final Tasks tasks;
    private final boolean stopsMatter;

    DecisionList(Instance instance) {
        tasks = instance.tasks;
        order = new int[tasks.count];
        index = order.clone();
        lineOf = order.clone();
        stopsMatter = instance.has(Feature.MAINTENANCE);
        tools = new int[tasks.count][];
        crews = new int[2 * tasks.count][];
        stops = new Stops(instance);
    }

    /** All of the list counts as changed. */
    void set(Decisions decisions) {
        for (int k = 0, place = 0; k < decisions.size(); k++) {
            int task = Parts.task(decisions.part(k));
            if (!Parts.isSetup(decisions.part(k))) {
                put(task, place++);
                lineOf[task] = decisions.lineOf(task);
                tools[task] = decisions.tools(task);
                crews[Parts.setup(task)] = decisions.crew(Parts.setup(task));
                crews[Parts.run(task)] = decisions.crew(Parts.run(task));
            }
        }
        stops.read(decisions.lines());
        from = 0;
        to = order.length;
        length = order.length;
    }

    void put(int task, int place) {
        order[place] = task;
        index[task] = place;
    }

    /** To be called for a task whose choices change. */
    void touch(int task) {
        from = Math.min(from, index[task]);
        to = Math.max(to, index[task] + 1);
    }

    /** Leaves the task's people to the foreman. */
    void release(int task) {
        touch(task);
        crews[Parts.setup(task)] = Staff.NONE;
        crews[Parts.run(task)] = Staff.NONE;
    }

    /** Leaves the task's line and tools to the foreman. */
    void open(int task) {
        touch(task);
        lineOf[task] = OPEN;
        tools[task] = Staff.NONE;
    }

    /** Puts a task that is in play at this place, whatever it waits for. */
    void shift(int task, int place) {
        int target = Math.max(0, Math.min(length - 1, place));
        int direction = target > index[task] ? 1 : -1;
        touch(task);
        for (int k = index[task]; k != target; k += direction) {
            put(order[k + direction], k);
        }
        put(task, target);
        touch(task);
    }

    /** Pushes along the tasks that must stay before or after this one. */
    void mend(int task) {
        for (int earlier : tasks.before(task)) {
            if (index[earlier] > index[task]) {
                shift(earlier, index[task]);
                mend(earlier);
            }
        }
        for (int later : tasks.after(task)) {
            if (index[later] < index[task]) {
                shift(later, index[task]);
                mend(later);
            }
        }
    }

    /** Gives the tasks in this stretch the places and choices that they have in a timetable. Nothing counts as changed afterwards. */
    void take(Timetable timed, int first, int end) {
        for (int k = first; k < end; k++) {
            int task = timed.order[k];
            put(task, k);
            lineOf[task] = timed.lineOf[task];
            tools[task] = timed.tools(task);
            crews[Parts.setup(task)] = timed.crew(Parts.setup(task));
            crews[Parts.run(task)] = timed.crew(Parts.run(task));
            if (stopsMatter) {
                stops.copyFrom(timed.stops, task);
            }
        }
        from = order.length;
        to = 0;
    }
}
