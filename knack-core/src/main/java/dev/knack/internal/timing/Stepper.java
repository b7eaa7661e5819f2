package dev.knack.internal.timing;

import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Timing;
import dev.knack.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The machine's side of the model's step: its history and the next operation give its next history. A state is a flat array with one
 * stretch for each machine of the line's route. {@link #operate} is the whole step where an operation needs nothing else. Not for sharing between threads.
 */
public final class Stepper extends Timing {
    /** Hears of an operation while the stepper's fields describe it. */
    public interface Observer {
        void operation(int task, Machine machine, int slot, Stepper step);

        /** Hears of each person's work on a part, before the operation itself. The timing is reused. */
        default void stint(int part, int person, Timing timing) {}

        /** Hears of a tool's service before the task's setup. */
        default void service(int task, int tool, double begin) {}
    }

    public final Machine[] route;

    /** Where each machine's stretch of the state begins. */
    public final int[] offsets;

    public final int stateSize;

    /** Of the operation timed last: when the machine was free for its setup, that setup's length, and its past-sequence part. */
    public double free;

    public double setup;
    public double pastSetup;

    /** Of the same: when the setup began and ended, and when the machine's operation before it ended. */
    public double setupStart;

    public double setupEnd;
    double idleSince;

    /** Of the same: its factor, and when the maintenance before it began, which is NaN where there was none. */
    public double factor;

    public double maintenanceStart;

    /** The setups of all operations that it has timed since this was last set. */
    public double setupSum;

    private final Instance instance;
    private final History history = new History();
    private final LookupTables @Nullable [] shortcuts;

    public Stepper(Instance instance, int line) {
        this(instance, line, null);
    }

    /** With shortcuts, by machine, the times may be slightly off: for searches only. */
    public Stepper(Instance instance, int line, LookupTables @Nullable [] shortcuts) {
        this(instance, line, shortcuts, 0);
    }

    /** For a line whose stretches begin at this place of a larger state. */
    Stepper(Instance instance, int line, LookupTables @Nullable [] shortcuts, int first) {
        this.instance = instance;
        this.shortcuts = shortcuts;
        route = instance.route(line);
        offsets = new int[route.length];
        int size = 0;
        for (int stage = 0; stage < route.length; stage++) {
            offsets[stage] = first + size;
            size += route[stage].stateSize;
        }
        stateSize = size;
    }

    /** A new state, in which the machines have done their past alone. */
    public double[] opening() {
        return open(new double[stateSize]);
    }

    double[] open(double[] state) {
        for (int stage = 0; stage < route.length; stage++) {
            System.arraycopy(route[stage].opening, 0, state, offsets[stage], route[stage].stateSize);
        }
        return state;
    }

    /** Has this stage's machine maintained before its next operation, if it may be. */
    public void chooseMaintenance(double[] state, int stage) {
        Upkeep upkeep = route[stage].upkeep;
        if (upkeep != null) {
            upkeep.choose(state, offsets[stage]);
        }
    }

    /** Takes a job that waits for no other through the line, and returns its completion. Not for a job shop. */
    public double run(double[] state, int job) {
        return run(state, job, instance.release[job]);
    }

    /** Takes the task in this slot through the line from {@code ready} on, and returns when it is done, its wait included. */
    public double run(double[] state, int slot, double ready) {
        double done = ready;
        for (int stage = 0; stage < route.length; stage++) {
            if (route[stage].load.has(slot)) {
                done = operate(state, stage, slot, done);
            }
        }
        return done;
    }

    /** Times one operation, whose job reaches the machine at {@code ready}, and returns its end plus its wait. */
    public double operate(double[] state, int stage, int slot, double ready) {
        Machine machine = route[stage];
        prepare(state, stage, slot);
        setupSum += setup;
        setupStart = free;
        setupEnd = machine.after(free, setup);
        start = machine.up(Math.max(setupEnd, ready));
        time = timeAlone(state, stage, slot);
        end = machine.after(start, time);
        return finish(state, stage, slot);
    }

    /** Does the maintenance that is due, and finds {@link #free} and {@link #setup}. */
    void prepare(double[] state, int stage, int slot) {
        Machine machine = route[stage];
        int at = offsets[stage];
        Upkeep upkeep = machine.upkeep;
        idleSince = state[at + Machine.FREE];
        maintenanceStart = Double.NaN;
        if (upkeep != null && upkeep.isDue(state, at, slot)) {
            maintenanceStart = idleSince;
            machine.maintain(upkeep, state, at);
        }
        free = state[at + Machine.FREE];
        setup = setupTime(state, stage, slot);
    }

    /** The machine's own setups before this operation, which no maintenance changes. */
    double setupTime(double[] state, int stage, int slot) {
        Machine machine = route[stage];
        int at = offsets[stage];
        pastSetup = 0;
        if (machine.hasPastSetups() && state[at + Experience.COUNT] > 0) {
            int position = (int) state[at + Experience.COUNT] + 1;
            double actual = state[at + Experience.ACTUAL];
            pastSetup = shortcuts == null
                    ? machine.pastSetup(slot, position, actual)
                    : shortcuts[machine.index].pastSetup(slot, position, actual);
        }
        double sum = pastSetup + machine.fixedSetup(state, at, slot);
        return machine.hasChangeovers
                ? sum
                        + instance.changeovers.between(
                                machine.index, (int) state[at + Machine.FAMILY], machine.family[slot])
                : sum;
    }

    /** The time of a run that begins at {@link #start}, under the machine's own effects. */
    double timeAlone(double[] state, int stage, int slot) {
        Machine machine = route[stage];
        int at = offsets[stage];
        factor = 1;
        if (machine.experience.factors.length > 0) {
            history.start = start;
            history.free = idleSince;
            factor = machine.experience.factor(
                    shortcuts == null ? machine.experience.factors : shortcuts[machine.index].factors,
                    history,
                    state,
                    at,
                    slot);
        }
        double normal = machine.load.times[slot];
        double wear = machine.wear.at(slot);
        // Without wear the time need not wait for the start, which shortens the processor's chain.
        double base = wear == 0 ? normal : normal + wear * start;
        Upkeep upkeep = machine.upkeep;
        if (upkeep != null) {
            base += machine.wearSinceMaintenance.at(slot) * (start - upkeep.lastEnd(state, at));
        }
        if (!(base >= 0)) {
            throw badTime(state, stage, slot, base);
        }
        return base * factor;
    }

    /** Adds the operation that the fields describe to the machine's history, and returns its end plus its wait. */
    double finish(double[] state, int stage, int slot) {
        Machine machine = route[stage];
        if (!(end < Double.POSITIVE_INFINITY)) {
            throw badTime(state, stage, slot, 0);
        }
        state[offsets[stage] + Machine.FREE] = end;
        machine.record(state, offsets[stage], slot, this);
        return machine.done(slot, end);
    }

    private InvalidInputException badTime(double[] state, int stage, int slot, double base) {
        return Refusals.badTime(instance, route[stage], slot, (int) state[offsets[stage] + Experience.COUNT] + 1, base);
    }
}
