package dev.knack;

import dev.knack.internal.timing.Decisions;
import java.util.List;
import java.util.OptionalDouble;

/** What a schedule knows of an {@link Operation} beyond its start and end. */
public final class OperationDetail {
    private final TimedOperations all;
    private final Decisions decisions;
    private final int index;

    OperationDetail(TimedOperations all, Decisions decisions, int index) {
        this.all = all;
        this.decisions = decisions;
        this.index = index;
    }

    /** The operation's number among those of its job, from 1. In a job shop it is that of its step in the route. */
    public int step() {
        return all.step(index);
    }

    /** The number of its lot, from 1. */
    public int lot() {
        return all.lot(index);
    }

    /** The units of its lot. */
    public long quantity() {
        return all.quantity(index);
    }

    /** When its lot can go on: its end, plus its waits and those of the next steps that need no machine. */
    public double waitEnd() {
        return all.waitEnd(index);
    }

    /** When the maintenance before the operation begins, if there is one. It ends at {@link #machineFree}. */
    public OptionalDouble maintenanceStart() {
        double start = all.time(index, TimedOperations.MAINTENANCE_START);
        return Double.isNaN(start) ? OptionalDouble.empty() : OptionalDouble.of(start);
    }

    /** When the machine is free for the operation's setup. */
    public double machineFree() {
        return all.machineFree(index);
    }

    /** When the setup begins: as soon as the machine is free, unless it waits for a tool or a setter. */
    public double setupStart() {
        return all.time(index, TimedOperations.SETUP_START);
    }

    /** When the setup is done. Pauses, and the setter's efficiency, make that differ from what its length says. */
    public double setupEnd() {
        return all.setupEnd(index);
    }

    /** Its time before any effect. */
    public double normalTime() {
        return all.normalTime(index);
    }

    /** The time that the machine works on it, without the pauses. */
    public double actualTime() {
        return all.time(index, TimedOperations.ACTUAL);
    }

    /** Who works on its setup and its run, in order of time. */
    public List<Stint> stints() {
        return all.stints(index);
    }

    /** The tools that it holds. */
    public List<ToolUse> tools() {
        return all.tools(index, decisions);
    }
}
