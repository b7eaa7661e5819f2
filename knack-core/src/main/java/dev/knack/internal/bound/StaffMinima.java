package dev.knack.internal.bound;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Input;
import dev.knack.internal.math.Range;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Skills;
import dev.knack.internal.timing.Staff;
import dev.knack.internal.timing.Worker;
import java.util.Arrays;

/** How far people can shorten a run or a setup, under any history. Shared between threads. */
final class StaffMinima {
    private final Instance instance;
    private final Staff staff;
    private final Histories[] histories;

    /** By person: their least factor, where it is the same for all their work; else NaN. */
    private final double[] shared;

    StaffMinima(Instance instance) {
        this.instance = instance;
        staff = instance.staff;
        histories = Arrays.stream(staff.people).map(StaffMinima::histories).toArray(Histories[]::new);
        shared = new double[histories.length];
        Arrays.setAll(
                shared,
                person -> Arrays.stream(staff.people[person].experience.factors)
                                .anyMatch(factor -> factor.reads().contains(Input.JOB)
                                        || staff.people[person].experience.load.firstPast == 0)
                        ? Double.NaN
                        : leastFactor(person, 0));
    }

    private static Histories histories(Worker person) {
        Histories any = person.experience.anyHistory();
        double lowest =
                Arrays.stream(person.experience.logs).filter(log -> log < 0).sum();
        return new Histories(
                any.position(), any.work(), new Range(lowest, any.logwork().high()), any.actual());
    }

    private double leastFactor(int person, int slot) {
        Experience experience = staff.people[person].experience;
        double product = 1;
        for (Factor factor : experience.factors) {
            // A share of a run can have any logarithm.
            double low = experience.load.divisible && factor.reads().contains(Input.LOGWORK)
                    ? 0
                    : factor.range(histories[person], slot).low();
            product *= low > 0 && low < Double.POSITIVE_INFINITY ? low : 0;
        }
        return product;
    }

    /** The least time that people spend on a run, for each unit that the machine alone would take. A crew is no quicker than its best. */
    double attended(int line, int slot) {
        Skills skills = staff.runners(line, slot);
        double least = skills.areNeeded() ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < skills.people().length; k++) {
            int person = skills.people()[k];
            double factor = Double.isNaN(shared[person])
                    ? leastFactor(person, staff.people[person].slot(line, slot))
                    : shared[person];
            least = Math.min(least, factor * skills.slowness()[k]);
        }
        return staff.attended[line] * least;
    }

    /** The same for the whole run. */
    double run(int machine, int slot) {
        return instance.isStaffed && staff.runners(machine, slot).areNeeded()
                ? attended(machine, slot) + 1 - staff.attended[machine]
                : 1;
    }

    /** The least time for a fixed setup, which a lot may be spared. */
    double setup(Machine machine, int slot) {
        return (machine.isLot(slot) ? 0 : machine.fixedSetups.at(slot))
                * (instance.isStaffed ? staff.setters(machine.index).leastSlowness() : 1);
    }
}
