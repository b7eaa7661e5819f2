package dev.knack.internal.bound;

import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Resource;
import dev.knack.internal.timing.Scope;
import dev.knack.internal.timing.Timetable;
import dev.knack.internal.timing.Worker;
import java.util.Arrays;

/**
 * Lower bounds on the starts and ends of the operations that a timetable has left. It follows each route at the least times that the
 * machines' {@link WorkCurve}s allow. One for each thread.
 */
final class Heads {
    /** Under these an operation starts as soon as both its job and its machine are ready. */
    private static final Scope STARTS_AT_ONCE = Scope.EFFECTS.and(
            Feature.ROUTES,
            Feature.PARALLEL,
            Feature.AFTER,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.DEADLINES,
            Feature.WAITS,
            Feature.PAST);

    /** A machine with more operations left gives each its last pace, which spares a search of its curve. */
    private static final int LONGEST_CURVE = 64;

    final WorkCurve[] curves;

    /** By machine: when it is free, and the earliest start of its next operation, which is infinite where none can come. */
    final double[] free;

    final double[] begin;

    /** By operation: its earliest start, its earliest end plus wait, and its least size, time, setup and wait. */
    final double[] start;

    final double[] done;
    final double[] size;
    final double[] time;
    final double[] setup;
    final double[] wait;

    /** By operation: whether it is still to place, and the line that is set up for it, or -1. */
    private final boolean[] left;

    private final int[] setUpOn;

    private final OperationGraph graph;
    private final Instance instance;
    private final boolean startsAtOnce;
    private final boolean[][] slotsLeft;

    /** By machine: the earliest end of its next operation; and what the present pass finds for that and its start. */
    private final double[] firstEnd;

    private final double[] foundBegin;
    private final double[] foundEnd;

    Heads(OperationGraph graph) {
        this.graph = graph;
        instance = graph.instance;
        startsAtOnce = STARTS_AT_ONCE.covers(instance);
        curves = Arrays.stream(graph.least).map(WorkCurve::new).toArray(WorkCurve[]::new);
        slotsLeft = Arrays.stream(instance.machines)
                .map(machine -> new boolean[machine.load.times.length])
                .toArray(boolean[][]::new);
        free = new double[curves.length];
        begin = free.clone();
        firstEnd = free.clone();
        foundBegin = free.clone();
        foundEnd = free.clone();
        start = new double[graph.count];
        done = start.clone();
        size = start.clone();
        time = start.clone();
        setup = start.clone();
        wait = start.clone();
        left = new boolean[graph.count];
        setUpOn = new int[graph.count];
    }

    boolean isLeft(int operation) {
        return left[operation];
    }

    boolean isSetUp(int operation) {
        return setUpOn[operation] >= 0;
    }

    void open(Timetable table, double now) {
        for (int operation = 0; operation < graph.count; operation++) {
            left[operation] = !table.isPlaced(graph.task[operation]);
            setUpOn[operation] = -1;
            for (int k = 0; k < graph.machines[operation].length; k++) {
                slotsLeft[graph.machines[operation][k]][graph.slots[operation][k]] = left[operation];
                if (instance.isStaffed && table.setUpOn(graph.machines[operation][k]) == graph.task[operation]) {
                    setUpOn[operation] = graph.machines[operation][k];
                }
            }
        }
        for (int line = 0, machine = 0; line < table.steppers.length; line++) {
            for (int at : table.steppers[line].offsets) {
                free[machine] = table.state[at + Machine.FREE];
                begin[machine] = Math.max(now, free[machine]);
                firstEnd[machine] = begin[machine];
                curves[machine].build(table.state, at, slotsLeft[machine], begin[machine]);
                machine++;
            }
        }
    }

    /** One pass over the routes. Each tells the next how soon the machines can begin. False where some operation has no machine left. */
    boolean follow(Timetable table, double now) {
        Arrays.fill(foundBegin, Double.POSITIVE_INFINITY);
        Arrays.fill(foundEnd, Double.POSITIVE_INFINITY);
        for (int operation = 0; operation < graph.count; operation++) {
            int task = graph.task[operation];
            if (table.isPlaced(task)) {
                done[operation] = table.done[task];
                continue;
            }
            double ready = instance.release[instance.tasks.job(task)];
            for (int earlier : graph.before[operation]) {
                ready = Math.max(ready, done[earlier]);
            }
            boolean waiting = startsAtOnce && ready < now && table.isReady(task);
            start[operation] = done[operation] = size[operation] = Double.POSITIVE_INFINITY;
            time[operation] = setup[operation] = wait[operation] = Double.POSITIVE_INFINITY;
            for (int k = 0; k < graph.machines[operation].length; k++) {
                int machine = graph.machines[operation][k];
                int slot = graph.slots[operation][k];
                if (setUpOn[operation] < 0 || setUpOn[operation] == machine) {
                    double equipped =
                            instance.isStaffed ? Math.max(ready, equipped(table, operation, machine, slot)) : ready;
                    consider(operation, machine, slot, equipped, waiting && free[machine] < now);
                }
            }
            if (done[operation] == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        System.arraycopy(foundBegin, 0, begin, 0, begin.length);
        System.arraycopy(foundEnd, 0, firstEnd, 0, begin.length);
        return true;
    }

    /** The soonest that the run has its setup done, its tools, and somebody to take it up. */
    private double equipped(Timetable table, int operation, int line, int slot) {
        double time = table.setUpOn(line) >= 0 ? table.setupEnd(line) : 0;
        for (int[] need : instance.toolroom.needs(graph.task[operation])) {
            double first = Double.POSITIVE_INFINITY;
            for (int tool : need) {
                double own = table.state[instance.toolroom.tools[tool].at + Resource.FREE];
                first = Math.min(first, Double.isFinite(own) ? own : 0);
            }
            time = Math.max(time, first);
        }
        int[] people = instance.staff.runners(line, slot).people();
        double first = people.length == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int person : people) {
            Worker worker = instance.staff.people[person];
            first = Math.min(first, worker.up(table.state[worker.at + Resource.FREE]));
        }
        return Math.max(time, first);
    }

    /**
     * An operation that gets a faster pace must wait for the work that earns it. One that was {@code passedOver} would have started
     * too early as the machine's next, so another must come before it.
     */
    private void consider(int operation, int machine, int slot, double ready, boolean passedOver) {
        WorkCurve curve = curves[machine];
        Machine own = curve.minima.machine;
        double work = curve.minima.size[slot];
        double leastSetup = isSetUp(operation) ? 0 : graph.staff.setup(own, slot);
        double first = Math.max(Math.max(ready, begin[machine]), free[machine] + leastSetup);
        double later = Math.max(first, firstEnd[machine]);
        double end = Double.POSITIVE_INFINITY;
        if (!passedOver) {
            end = first + work * curve.pace[0];
            foundBegin[machine] = Math.min(foundBegin[machine], first);
            foundEnd[machine] = Math.min(foundEnd[machine], end);
        }
        if (curve.count > LONGEST_CURVE) {
            end = Math.min(end, later + work * curve.lastPace());
        }
        for (int k = 1; k < curve.count && curve.count <= LONGEST_CURVE && begin[machine] + curve.time[k] < end; k++) {
            end = Math.min(end, Math.max(later, begin[machine] + curve.time[k]) + work * curve.pace[k]);
        }
        if (end < Double.POSITIVE_INFINITY) {
            start[operation] = Math.min(start[operation], passedOver ? later : first);
            done[operation] = Math.min(done[operation], own.done(slot, end));
            size[operation] = Math.min(size[operation], work);
            time[operation] = Math.min(time[operation], work * curve.lastPace());
            setup[operation] = Math.min(setup[operation], leastSetup);
            wait[operation] = Math.min(wait[operation], own.waits.at(slot));
        }
    }
}
