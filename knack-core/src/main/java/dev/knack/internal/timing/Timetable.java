package dev.knack.internal.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of a whole shop, and the one transition that times it: a schedule of any problem grows by one {@link Decision} at a time.
 * The state is one flat array, with a stretch for each machine, person, tool and {@link Coupling}. Not for sharing between threads.
 */
public final class Timetable {
    public final double[] state;

    /** By line. */
    public final Stepper[] steppers;

    public final int[] lengths;

    /** By task: when it is done, its wait included; and its line, or -1 until it is placed, which is when its run is. */
    public final double[] done;

    public final int[] lineOf;

    /** The tasks placed, in the order of placing. */
    public final int[] order;

    public int size;

    /** The parts decided, in order. */
    public final int[] parts;

    public int decided;

    final Instance instance;
    public final Stops stops;
    final Resources resources;

    private final Tasks tasks;

    /** By task: how many of those that it waits for are not placed; empty where none waits. */
    private final int[] missing;

    /** Where the state has the sum of all setups. The couplings' stretches follow it. */
    private final int setupsAt;

    private Stepper.Observer observer = Evaluator.NOBODY;

    public Timetable(Instance instance) {
        this(instance, null);
    }

    /** With shortcuts, by machine, the times may be slightly off: for searches only. */
    public Timetable(Instance instance, LookupTables @Nullable [] shortcuts) {
        this.instance = instance;
        tasks = instance.tasks;
        stops = new Stops(instance);
        steppers = new Stepper[instance.lineCount];
        for (int line = 0, at = 0; line < steppers.length; at += steppers[line++].stateSize) {
            steppers[line] = new Stepper(instance, line, shortcuts, at);
        }
        resources = new Resources(instance, steppers, shortcuts != null);
        setupsAt = resources.end;
        state = new double
                [setupsAt
                        + 1
                        + Arrays.stream(instance.couplings)
                                .mapToInt(Coupling::stateSize)
                                .sum()];
        Arrays.stream(steppers).forEach(stepper -> stepper.open(state));
        resources.open(state);
        lengths = new int[steppers.length];
        done = new double[tasks.count];
        lineOf = new int[tasks.count];
        order = new int[tasks.count];
        parts = new int[instance.mostDecisions()];
        missing = new int[tasks.areLinked() ? tasks.count : 0];
        Arrays.fill(lineOf, -1);
        Arrays.setAll(missing, task -> tasks.before(task).length);
    }

    /** With all placed that no choice can change: the fixed tasks that wait for no free one, unless they have choices or others depend on their order. */
    public static Timetable opened(Instance instance) {
        Timetable table = new Timetable(instance);
        return instance.has(Feature.MAINTENANCE) || !instance.linesCommute ? table : table.follow(instance.fixed);
    }

    /** The observer hears of all that is placed from now on. */
    public Timetable watchedBy(Stepper.Observer watcher) {
        observer = watcher;
        return this;
    }

    public boolean isPlaced(int task) {
        return lineOf[task] >= 0;
    }

    /** Whether the task is still to place, and all that it waits for is placed. */
    public boolean isReady(int task) {
        return lineOf[task] < 0 && (missing.length == 0 || missing[task] == 0);
    }

    /** When a ready task reaches its line. */
    public double readyTime(int task) {
        double ready = 0;
        for (int earlier : tasks.before(task)) {
            ready = done[earlier] > ready ? done[earlier] : ready;
        }
        return instance.arrival(task, ready);
    }

    /** Whether the line's fixed tasks leave room for this one next. The line must be able to do it. */
    public boolean admits(int task, int line) {
        int[] fixed = instance.fixed[line];
        return lengths[line] < fixed.length ? fixed[lengths[line]] == task : !instance.isFixed(task);
    }

    /** A part of the state of the line's first machine, such as {@link Machine#FREE}. */
    public double of(int line, int what) {
        return state[steppers[line].offsets[0] + what];
    }

    /** The task that the line is set up for and has yet to run, or -1. */
    public int setUpOn(int line) {
        return resources.setUpOn(state, line);
    }

    /** When that setup ends. */
    public double setupEnd(int line) {
        return resources.setupEnd(state, line);
    }

    /** All setups so far. */
    public double setups() {
        return state[setupsAt];
    }

    /** Has this stage of the line maintained before the task, which comes next there. */
    public void maintain(int task, int line, int stage) {
        stops.set(task, stage, true);
        steppers[line].chooseMaintenance(state, stage);
    }

    /** The same for the stops that these hold before the task. */
    public void maintain(int task, int line, Stops chosen) {
        for (int stage = 0; stage < steppers[line].route.length && !chosen.isEmpty(); stage++) {
            if (chosen.precedes(task, stage)) {
                maintain(task, line, stage);
            }
        }
    }

    public void apply(Decision decision) {
        for (long left = decision.stops(); left != 0; left &= left - 1) {
            maintain(decision.task(), decision.line(), Long.numberOfTrailingZeros(left));
        }
        decide(decision.part(), decision.line(), decision.tools(), decision.crew());
    }

    /** For a task that needs neither people nor tools. */
    public void append(int task, int line) {
        decide(Parts.run(task), line, Staff.NONE, Staff.NONE);
    }

    /** The transition. The line must be free of other setups and the tools free of other tasks; a run must be {@linkplain #isReady ready}. */
    public void decide(int part, int line, int[] tools, int[] crew) {
        int task = Parts.task(part);
        int slot = tasks.slot(task, line);
        parts[decided++] = part;
        if (instance.isStaffed && setUpOn(line) < 0) {
            resources.setUp(state, task, line, slot, tools, Parts.isSetup(part) ? crew : Staff.NONE, observer);
            state[setupsAt] += steppers[line].setup;
        }
        if (Parts.isSetup(part)) {
            return;
        }
        double time = readyTime(task);
        for (int stage = 0; stage < steppers[line].route.length; stage++) {
            if (steppers[line].route[stage].load.has(slot)) {
                time = operate(task, line, stage, slot, time, crew);
            }
        }
        place(task, line, time);
    }

    private void place(int task, int line, double time) {
        done[task] = time;
        lineOf[task] = line;
        lengths[line]++;
        order[size++] = task;
        for (int later : tasks.after(task)) {
            missing[later]--;
        }
    }

    private double operate(int task, int line, int stage, int slot, double arrival, int[] crew) {
        Stepper stepper = steppers[line];
        Machine machine = stepper.route[stage];
        Coupling[] couplings = instance.couplings;
        double time = arrival;
        for (int k = 0, at = setupsAt + 1; k < couplings.length; at += couplings[k++].stateSize()) {
            time = couplings[k].ready(state, at, machine, time);
        }
        if (instance.isStaffed) {
            time = resources.run(state, task, line, slot, time, crew, observer);
        } else {
            time = stepper.operate(state, stage, slot, time);
            state[setupsAt] += stepper.setup;
        }
        for (int k = 0, at = setupsAt + 1; k < couplings.length; at += couplings[k++].stateSize()) {
            couplings[k].record(state, at, machine, stepper);
        }
        observer.operation(task, machine, slot, stepper);
        return time;
    }

    /** When the part decided last was taken up; for a run, on the last machine of its line. */
    public double lastStart(int line) {
        return Parts.isSetup(parts[decided - 1]) ? steppers[line].setupStart : steppers[line].start;
    }

    /** Whether somebody of the last decision's crew did nothing, so that a smaller crew gives the same. */
    public boolean hadIdlers(Decision last) {
        return last.crew().length > 1 && crew(last.part()).length < last.crew().length;
    }

    /** Those who worked on a part that is decided. */
    public int[] crew(int part) {
        return instance.isStaffed ? resources.crews[part] : Staff.NONE;
    }

    /** Those of a task that is set up. */
    public int[] tools(int task) {
        return instance.isStaffed ? resources.tools[task] : Staff.NONE;
    }

    /** Takes back the last decision, given the state from before it. */
    public void retract(double[] earlierState) {
        System.arraycopy(earlierState, 0, state, 0, state.length);
        int part = parts[--decided];
        int task = Parts.task(part);
        if (!stops.isEmpty() && (Parts.isSetup(part) || setUpOn(lineOf[task]) < 0)) {
            stops.clear(task);
        }
        if (!Parts.isSetup(part)) {
            unplace(task);
        }
    }

    private void unplace(int task) {
        size--;
        lengths[lineOf[task]]--;
        lineOf[task] = -1;
        for (int later : tasks.after(task)) {
            missing[later]++;
        }
    }

    /**
     * Stands from now on where another timetable stood after so many tasks, when it had this state. The two agree on their first
     * {@code common} tasks, and in both each setup stands just before its run. It times nothing, and is linear in the other tasks.
     */
    public void adopt(Timetable other, int common, int count, double[] itsState) {
        while (size > Math.min(common, count)) {
            int task = order[size - 1];
            decided -= decided > 1 && parts[decided - 2] == Parts.setup(task) ? 2 : 1;
            if (!stops.isEmpty()) {
                stops.clear(task);
            }
            unplace(task);
        }
        while (size < count) {
            int task = other.order[size];
            if (other.parts[decided] == Parts.setup(task)) {
                parts[decided++] = Parts.setup(task);
            }
            parts[decided++] = Parts.run(task);
            if (!other.stops.isEmpty()) {
                stops.copyFrom(other.stops, task);
            }
            resources.copyFrom(other.resources, task);
            place(task, other.lineOf[task], other.done[task]);
        }
        System.arraycopy(itsState, 0, state, 0, state.length);
    }

    /** Times a list of decisions. The timetable must be empty. */
    public Timetable follow(Decisions decisions) {
        for (int part : decisions.parts) {
            int task = Parts.task(part);
            int line = decisions.lineOf[task];
            if (setUpOn(line) < 0) {
                maintain(task, line, decisions.stops);
            }
            decide(part, line, decisions.tools(task), decisions.crew(part));
        }
        return this;
    }

    /**
     * The shortcut where {@linkplain Instance#linesCommute lines commute}: places these sequences' tasks, each line as far as it gets
     * before one that waits for a task which cannot be placed. The timetable must be empty. O(tasks + arcs).
     */
    public Timetable follow(int[][] lines) {
        int[] cursors = new int[lines.length];
        int[] sleeper = new int[missing.length];
        Arrays.fill(sleeper, -1);
        Stops chosen = new Stops(instance).read(lines);
        int[] awake =
                IntStream.range(0, lines.length).map(k -> lines.length - 1 - k).toArray();
        for (int count = awake.length; count > 0; ) {
            int line = awake[--count];
            for (; cursors[line] < lines[line].length; cursors[line]++) {
                int task = lines[line][cursors[line]];
                if (Stops.isStop(task)) {
                    continue;
                }
                if (!isReady(task)) {
                    sleeper[task] = line;
                    break;
                }
                maintain(task, line, chosen);
                append(task, line);
                for (int later : tasks.after(task)) {
                    if (sleeper[later] >= 0 && isReady(later)) {
                        awake[count++] = sleeper[later];
                    }
                }
            }
        }
        return this;
    }

    /** Those of a timetable that is complete. */
    public Decisions decisions() {
        Stops own = new Stops(instance);
        own.copyFrom(stops);
        return new Decisions(
                Arrays.copyOf(parts, decided),
                lineOf.clone(),
                own,
                resources.crews.clone(),
                resources.tools.clone(),
                lengths.length);
    }

    /** The sequences so far, with their stops. */
    public int[][] lines() {
        return stops.into(Orders.grouped(order, size, lineOf, lengths.length));
    }

    /** By job; the array may be the timetable's own. */
    public double[] completions() {
        if (!instance.routed) {
            return done;
        }
        double[] ends = new double[instance.jobCount];
        Arrays.setAll(ends, job -> done[tasks.finisher(job, done)]);
        return ends;
    }

    /** Those of a timetable that is complete, for as long as it stays as it is. */
    public Measures measures() {
        return measures(instance);
    }

    /** The same under other aims for its shop. */
    public Measures measures(Instance aims) {
        return new Measures(aims, this::lines, completions(), setups());
    }
}
