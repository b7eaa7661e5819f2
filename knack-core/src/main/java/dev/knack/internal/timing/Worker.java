package dev.knack.internal.timing;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Learner;
import dev.knack.internal.effect.Timing;
import dev.knack.internal.effect.Workload;
import dev.knack.model.Job;
import dev.knack.model.Person;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One person of a problem, as numbers. */
public final class Worker extends Resource {
    /** Tables for the effects of all people together have at most so many cells. */
    private static final double MOST_CELLS = 4e6;

    public final Experience experience;

    /** Where their stretch of the shop's state begins. */
    public final int at;

    /** The crew of this person alone. */
    public final int[] alone;

    /** By line: their slot for that machine's first. The machine's other slots follow it. */
    private final int[] firstSlot;

    /** Where no effect reads a person's history, their workload stays empty. */
    Worker(Instance instance, Staff staff, Person person, int index, int at, Calendars calendars, double strength) {
        super(person.name(), calendars.of(person).orElse(null));
        this.at = at;
        alone = new int[] {index};
        firstSlot = new int[instance.lineCount];
        List<Job> jobs = new ArrayList<>();
        DoubleStream.Builder times = DoubleStream.builder();
        IntStream.Builder machines = IntStream.builder();
        for (int line = 0; line < firstSlot.length && staff.learns; line++) {
            Workload load = instance.machines[line].load;
            firstSlot[line] = jobs.size();
            for (int slot = 0, slots = staff.mayRun(index, line) ? load.firstPast : 0; slot < slots; slot++) {
                jobs.add(load.jobs.get(slot));
                times.add(staff.runners(line, slot).placeOf(index) < 0 ? Double.NaN : load.times[slot]);
                machines.add(line);
            }
        }
        int firstPast = jobs.size();
        double mostWork = staff.learns ? longestWork(instance, staff, index) : 0;
        for (Job done : staff.learns ? person.past() : List.<Job>of()) {
            jobs.add(done);
            times.add(done.time(0));
            mostWork += done.time(0);
        }
        int[] machineOf = machines.build().toArray();
        Workload load = new Workload(jobs, times.build().toArray(), firstPast, mostWork, staff.handover);
        experience = new Experience(
                instance.problem,
                new Learner(load, slot -> slot < firstPast ? machineOf[slot] : 0, person, calendars.wallClock()),
                "of " + person,
                strength);
    }

    /** Each step that they can run, on the machine where it is longest. */
    private static double longestWork(Instance instance, Staff staff, int person) {
        double sum = 0;
        for (int task = 0; task < instance.tasks.count; task++) {
            double longest = 0;
            for (int line : instance.tasks.machines(task)) {
                if (staff.runners(line, instance.tasks.slot(task, line)).placeOf(person) >= 0) {
                    longest = Math.max(longest, instance.normalTime(task, line));
                }
            }
            sum += longest;
        }
        return sum;
    }

    /** Their slot for this slot of a machine. */
    public int slot(int line, int machineSlot) {
        return firstSlot[line] + machineSlot;
    }

    /** Past operations took their normal times, and all ended at time 0. */
    void open(double[] state) {
        Timing timing = new Timing();
        for (int slot = experience.load.firstPast; slot < experience.load.times.length; slot++) {
            timing.time = experience.load.times[slot];
            experience.record(state, at, slot, timing);
        }
    }

    /** Their factors for a search, as one of so many people. */
    Factor[] quickened(int people) {
        Workload load = experience.load;
        boolean roomy = (double) people * load.times.length * load.count <= MOST_CELLS;
        return Arrays.stream(experience.factors)
                .map(factor ->
                        load.firstPast > 0 && (roomy || !factor.reads().containsAll(Set.of(Input.JOB, Input.POSITION)))
                                ? factor.quickened(load, experience.anyHistory())
                                : factor)
                .toArray(Factor[]::new);
    }
}
