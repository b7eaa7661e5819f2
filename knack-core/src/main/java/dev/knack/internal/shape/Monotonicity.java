package dev.knack.internal.shape;

import dev.knack.internal.effect.Factor;
import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Shape;
import dev.knack.internal.timing.Feature;
import dev.knack.internal.timing.Instance;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Scope;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows that being earlier is never worse: of two orders of the same jobs, the one that leaves each machine free no later, and with no more time worked,
 * keeps both leads after any further job. Dominance between partial schedules rests on that.
 */
public final class Monotonicity {
    private static final Scope ALWAYS = Scope.SET_EFFECTS
            .and(Scope.SETUPS)
            .and(Scope.LINE_DATA)
            .and(Feature.FLOW, Feature.PARALLEL, Feature.DETERIORATION, Feature.DEADLINES);
    private static final Scope WHERE_FACTORS_RISE = ALWAYS.and(Feature.BY_START, Feature.BY_ACTUAL);

    /** A start that downtime puts off would shorten the time, and so would shorten later setups. */
    private static final Scope WHERE_TIMES_SHRINK = Scope.SET_EFFECTS.and(
            Feature.FLOW,
            Feature.PARALLEL,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.RELEASES,
            Feature.UNDATED,
            Feature.WAITS,
            Feature.DEADLINES,
            Feature.PAST,
            Feature.FIXED_SETUPS,
            Feature.CHANGEOVERS,
            Feature.DETERIORATION,
            Feature.NEGATIVE_DETERIORATION);

    /** The machines never wait, so their clocks are their times worked. */
    private static final Scope WHERE_WORK_TEACHES = Scope.of(
            Feature.PARALLEL,
            Feature.SKIPS,
            Feature.FIXED,
            Feature.UNDATED,
            Feature.BY_POSITION,
            Feature.DEADLINES,
            Feature.BY_WORK,
            Feature.BY_ACTUAL);

    private Monotonicity() {}

    public static boolean holds(Instance instance) {
        if (instance.any(Monotonicity::roundsByOrder) && instance.any(machine -> hasSteps(instance, machine))) {
            return false;
        }
        return ALWAYS.covers(instance)
                || (WHERE_FACTORS_RISE.covers(instance) && instance.all(Monotonicity::factorsRise))
                || (WHERE_TIMES_SHRINK.covers(instance) && instance.all(Monotonicity::shrinksSlowly))
                || (WHERE_WORK_TEACHES.covers(instance) && instance.all(Monotonicity::learnsSlowly));
    }

    /** Two orders of the same jobs then leave sums that differ in the last digit, which no label holds. */
    private static boolean roundsByOrder(Machine machine) {
        return machine.reads(Input.LOGWORK)
                || machine.reads(Input.PAST_SET)
                || (machine.reads(Input.WORK) && !machine.load.sumsAreExact());
    }

    /**
     * Whether such a digit can make a real difference here. Work on the machine itself is snapped to its downtime, but a job that arrives
     * from another may just make it or just miss it.
     */
    private static boolean hasSteps(Instance instance, Machine machine) {
        boolean startMatters = machine.load.shortest == 0 || machine.wears() || machine.reads(Input.START);
        return (instance.has(Feature.FLOW) && machine.outages != null && startMatters)
                || Arrays.stream(machine.experience.factors)
                        .anyMatch(factor -> !factor.isContinuous()
                                && (factor.reads().contains(Input.START)
                                        || factor.reads().contains(Input.ACTUAL)));
    }

    private static IntStream jobs(Machine machine) {
        return IntStream.range(0, machine.load.firstPast).filter(machine.load::has);
    }

    /** No time is then shorter for a later start, or after more time worked. */
    private static boolean factorsRise(Machine machine) {
        Histories whole = ReachableHistories.whole(machine);
        return Arrays.stream(machine.experience.factors)
                .allMatch(factor -> factor.reads().stream()
                        .filter(input -> input == Input.START || input == Input.ACTUAL)
                        .allMatch(input -> jobs(machine).allMatch(job -> factor.neverFallsWith(input, whole, job))));
    }

    /** An end is start * (1 + b f) + p f, which does not fall with the start while b f is at least -1. */
    private static boolean shrinksSlowly(Machine machine) {
        Histories whole = ReachableHistories.whole(machine);
        return jobs(machine)
                .allMatch(job -> machine.wear.at(job) >= 0
                        || machine.wear.at(job)
                                        * machine.factorRange(whole, job).high()
                                >= -1);
    }

    /** With A worked, the next end is A + p f(A). That does not fall with A while the longest p times the steepest slope of f is at most 1. */
    private static boolean learnsSlowly(Machine machine) {
        Histories whole = ReachableHistories.whole(machine);
        int[] teaching = IntStream.range(0, machine.experience.factors.length)
                .filter(k -> machine.experience.factors[k].reads().contains(Input.ACTUAL))
                .toArray();
        if (teaching.length != 1) {
            return teaching.length == 0;
        }
        Optional<Shape> shape = machine.experience
                .factors[teaching[0]]
                .shape(machine.load, whole)
                .filter(Shape::falls);
        boolean slow = shape.isPresent();
        ReachableHistories reach = new ReachableHistories(machine);
        // Two orders differ only from two jobs on.
        for (int position = 2; position <= machine.load.count && slow; position++) {
            reach.advance();
            double slope = Math.max(0, shape.orElseThrow().steepest().applyAsDouble(reach.here()));
            for (int k = 0; k < machine.experience.factors.length; k++) {
                Factor other = machine.experience.factors[k];
                slope *= k == teaching[0] ? 1 : other.range(reach.here(), 0).high();
            }
            slow = position == 2 || machine.load.longest * slope <= 1;
        }
        return slow;
    }
}
