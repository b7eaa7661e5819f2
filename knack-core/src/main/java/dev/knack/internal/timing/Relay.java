package dev.knack.internal.timing;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.History;
import dev.knack.internal.effect.Timing;
import java.util.stream.Stream;

/**
 * A crew at work on one part. The part goes on while the machine is up and one of them is there and free. The first such person takes
 * it up, and keeps it until it is done or they or the machine stop. Not for sharing between threads.
 */
final class Relay {
    /** Of the part done last: when it was first taken up, the time that all spent on it, and how many of its crew did nothing. */
    double start;

    double spent;
    int idlers;

    private final Staff staff;
    private final Factor[][] factors;
    private final History history = new History();

    /** By place in the crew: their work so far, with a NaN start until they have any; and their time for the whole part. */
    private final Timing[] stints;

    private final double[] needs;

    /** The place in the crew of who has the part. */
    private int holder;

    Relay(Staff staff, boolean quick) {
        this.staff = staff;
        factors = staff.factors(quick);
        stints = Stream.generate(Timing::new)
                .limit(staff.handover ? staff.people.length : 1)
                .toArray(Timing[]::new);
        needs = new double[stints.length];
    }

    /** Has the crew take a part up as soon as they can from this time on, and returns when that is. */
    double begin(double[] state, Machine machine, int[] crew, double time) {
        start = takeUp(state, machine, crew, time);
        return start;
    }

    private double takeUp(double[] state, Machine machine, int[] crew, double time) {
        for (double now = machine.up(time); ; ) {
            double first = Double.POSITIVE_INFINITY;
            holder = 0;
            for (int k = 0; k < crew.length; k++) {
                Worker person = staff.people[crew[k]];
                double free = state[person.at + Resource.FREE];
                double moment = person.up(free > now ? free : now);
                if (moment < first) {
                    first = moment;
                    holder = k;
                }
            }
            now = machine.up(first);
            if (now == first) {
                return now;
            }
        }
    }

    /** What their effects make of a run in this slot of the line, were they to take it up then. */
    double pace(double[] state, int person, int line, int slot, double moment) {
        if (!staff.learns) {
            return 1;
        }
        Worker worker = staff.people[person];
        history.start = moment;
        history.free = state[worker.at + Resource.FREE];
        return worker.experience.factor(factors[person], history, state, worker.at, worker.slot(line, slot));
    }

    /**
     * Does the part that was {@linkplain #begin begun}, and returns its end.
     *
     * @param work its time at an efficiency of 1
     * @param slot the run's slot on the machine; negative for a setup, which no effect changes and which teaches nothing
     */
    double perform(double[] state, Machine machine, Skills skills, int[] crew, double work, int slot) {
        for (int k = 0; k < crew.length; k++) {
            stints[k].start = Double.NaN;
        }
        idlers = crew.length;
        spent = 0;
        double now = start;
        for (double left = 1; ; now = takeUp(state, machine, crew, now)) {
            Timing stint = stints[holder];
            int person = crew[holder];
            if (Double.isNaN(stint.start)) {
                idlers--;
                stint.start = now;
                stint.share = 0;
                stint.time = 0;
                needs[holder] = work
                        * (slot < 0 ? 1 : pace(state, person, machine.index, slot, now))
                        / skills.efficiency()[skills.placeOf(person)];
            }
            double ownStop = staff.people[person].nextStop(now);
            double machineStop = machine.nextStop(now);
            double stop = ownStop < machineStop ? ownStop : machineStop;
            double rest = left * needs[holder];
            boolean meets = stop < Double.POSITIVE_INFINITY && Outages.meets(now + rest, stop);
            boolean last = meets || !(now + rest > stop);
            double time = last ? rest : stop - now;
            double share = last ? left : time / needs[holder];
            now = last && !meets ? now + rest : stop;
            left -= share;
            spent += time;
            stint.share += share;
            stint.time += time;
            stint.end = now;
            if (last) {
                release(state, machine.index, crew, slot);
                return now;
            }
        }
    }

    private void release(double[] state, int line, int[] crew, int slot) {
        for (int k = 0; k < crew.length; k++) {
            Worker person = staff.people[crew[k]];
            if (!Double.isNaN(stints[k].start)) {
                state[person.at + Resource.FREE] = stints[k].end;
                if (staff.learns && slot >= 0) {
                    person.experience.record(state, person.at, person.slot(line, slot), stints[k]);
                }
            }
        }
    }

    /** Those of the last part's crew who did any of it. The observer hears of each. */
    int[] report(int part, int[] crew, Stepper.Observer observer) {
        int[] working = idlers == 0 ? crew : new int[crew.length - idlers];
        for (int k = 0, count = 0; k < crew.length; k++) {
            if (!Double.isNaN(stints[k].start)) {
                observer.stint(part, crew[k], stints[k]);
                if (idlers > 0) {
                    working[count++] = crew[k];
                }
            }
        }
        return working;
    }
}
