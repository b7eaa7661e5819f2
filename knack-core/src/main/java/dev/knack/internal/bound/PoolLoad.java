package dev.knack.internal.bound;

import dev.knack.internal.math.Heap;
import dev.knack.internal.timing.Resource;
import dev.knack.internal.timing.Timetable;

/** The work that is left for one pool of machines, people or tools, and how soon the pool can do it. One for each thread. */
final class PoolLoad {
    /** Following the members' calendars stops after so many steps for one pool, and keeps the time that it has reached. */
    private static final int MOST_STEPS = 2_000_000;

    /** Work is snapped to a stop, so this share of the time more than fits can be done before it. */
    private static final double SNAP = 2e-9;

    private static final Resource[] UNNAMED = {};

    /** By item: its operation, when it can begin, and the time that it takes one member. */
    final int[] operations;

    final double[] release;
    final double[] work;
    int count;

    private final double[] remaining;
    private final Heap released = new Heap();
    private final Heap running = new Heap();

    /** By member: when it is free. Machines are not named, since a setup that is moved up to its start may fall into their downtime. */
    private final double[] free;

    private Resource[] members = UNNAMED;
    private int size;

    /** How far {@link #timeFor} has got, and the work done by then. */
    private double clock;

    private double done;
    private int steps;

    PoolLoad(int mostItems, int mostMembers) {
        operations = new int[mostItems];
        release = new double[mostItems];
        work = release.clone();
        remaining = release.clone();
        free = new double[mostMembers];
    }

    void fill(OperationGraph.Pool pool, Heads heads) {
        members = UNNAMED;
        size = pool.machines().length;
        for (int k = 0; k < size; k++) {
            free[k] = heads.free[pool.machines()[k]];
        }
        count = 0;
        for (int operation : pool.operations()) {
            if (heads.isLeft(operation)) {
                addWhole(operation, heads);
            }
        }
    }

    void fill(ResourcePool pool, Heads heads, Timetable table, double now) {
        members = pool.members();
        size = members.length;
        for (int k = 0; k < size; k++) {
            // A tool that is held is free for its holder.
            free[k] = Double.isFinite(table.state[pool.places()[k]]) ? table.state[pool.places()[k]] : 0;
        }
        count = 0;
        for (int k = 0; k < pool.operations().length; k++) {
            int operation = pool.operations()[k];
            if (!heads.isLeft(operation) || (pool.setups()[k] && heads.isSetUp(operation))) {
                continue;
            }
            if (Double.isNaN(pool.work()[k])) {
                addWhole(operation, heads);
            } else {
                add(operation, pool.setups()[k] ? now : heads.start[operation], pool.work()[k]);
            }
        }
    }

    /** A setup counts as work just before the start. */
    private void addWhole(int operation, Heads heads) {
        add(operation, heads.start[operation] - heads.setup[operation], heads.setup[operation] + heads.time[operation]);
    }

    private void add(int operation, double from, double time) {
        operations[count] = operation;
        release[count] = from;
        work[count++] = time;
    }

    private double firstFree() {
        double first = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            first = Math.min(first, free[k]);
        }
        return first;
    }

    /** The largest end plus tail in Jackson's preemptive schedule, on one member that is as fast as the pool together. */
    double preemptive(double[] tails) {
        double now = firstFree();
        for (int item = 0; item < count; item++) {
            released.add(item, release[item]);
            remaining[item] = work[item] / size;
        }
        double peak = Double.NEGATIVE_INFINITY;
        while (released.size() + running.size() > 0) {
            now = running.size() == 0 ? Math.max(now, released.leastKey()) : now;
            while (released.size() > 0 && released.leastKey() <= now) {
                int item = released.remove(0);
                running.add(item, -tails[operations[item]]);
            }
            int item = running.item(0);
            if (now + remaining[item] > released.leastKey()) {
                remaining[item] -= released.leastKey() - now;
                now = released.leastKey();
            } else {
                now += remaining[running.remove(0)];
                peak = Math.max(peak, now + tails[operations[item]]);
            }
        }
        return peak;
    }

    /** The least of these values, by operation, among the items. */
    double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (int item = 0; item < count; item++) {
            least = Math.min(least, values[operations[item]]);
        }
        return least;
    }

    double total() {
        double sum = 0;
        for (int item = 0; item < count; item++) {
            sum += work[item];
        }
        return sum;
    }

    /** Starts {@link #timeFor} from the first release. */
    void rewind() {
        clock = Double.POSITIVE_INFINITY;
        for (int item = 0; item < count; item++) {
            clock = Math.min(clock, release[item]);
        }
        clock = Math.max(clock, firstFree());
        done = 0;
        steps = 0;
    }

    /** The soonest that the members can have done so much, each working whenever they are free and there. The amounts must not fall. */
    double timeFor(double amount) {
        if (members.length == 0) {
            return clock + amount / size;
        }
        while (steps < MOST_STEPS) {
            int present = 0;
            double change = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++, steps++) {
                double arrival = members[k].up(Math.max(clock, free[k]));
                present += arrival == clock ? 1 : 0;
                change = Math.min(change, arrival == clock ? members[k].nextStop(clock) : arrival);
            }
            double room = present * (change - clock + SNAP * Math.max(1, change));
            if (present > 0 && amount - done <= room) {
                return Math.min(change, clock + Math.max(0, amount - done) / present);
            }
            done += room;
            clock = change;
        }
        return clock;
    }
}
