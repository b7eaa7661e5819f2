package dev.knack.internal.shape;

import dev.knack.internal.effect.Histories;
import dev.knack.internal.effect.Input;
import dev.knack.internal.math.Range;
import dev.knack.internal.timing.Machine;
import java.util.Arrays;

/** The histories that a machine can have at each position, under any order of any of its jobs. */
public final class ReachableHistories {
    private final Machine machine;
    private final double[] sorted;
    private int position = 1;
    private Range work = Range.ZERO;
    private Range logwork = Range.ZERO;
    private Range actual = Range.ZERO;
    private double leastFactor = Double.POSITIVE_INFINITY;

    /** Stands at the first position. */
    public ReachableHistories(Machine machine) {
        this.machine = machine;
        sorted = Arrays.stream(machine.load.times)
                .filter(time -> !Double.isNaN(time))
                .sorted()
                .toArray();
    }

    /** The histories at all positions together. */
    public static Histories whole(Machine machine) {
        ReachableHistories reach = new ReachableHistories(machine);
        Histories first = reach.here();
        double lowestLog = 0;
        double highestLog = 0;
        while (reach.position < reach.sorted.length) {
            reach.advance();
            lowestLog = Math.min(lowestLog, reach.logwork.low());
            highestLog = Math.max(highestLog, reach.logwork.high());
        }
        return first.hull(
                new Histories(Range.of(reach.position), reach.work, new Range(lowestLog, highestLog), reach.actual));
    }

    public Histories here() {
        return new Histories(Range.of(position), work, logwork, actual);
    }

    public void advance() {
        double shorter = sorted[position - 1];
        double longer = sorted[sorted.length - position];
        boolean bounded = machine.reads(Input.ACTUAL)
                && !machine.reads(Input.JOB)
                && !machine.wears()
                && machine.load.pastCount() == 0;
        Range factor = bounded ? machine.factorRange(here(), 0) : Range.NOT_NEGATIVE;
        leastFactor = Math.min(leastFactor, factor.low());
        work = new Range(work.low() + shorter, work.high() + longer);
        if (machine.experience.logs.length > 0) {
            logwork = new Range(logwork.low() + Math.log(shorter), logwork.high() + Math.log(longer));
        }
        actual = bounded
                ? new Range(work.low() * leastFactor, actual.high() + machine.load.longest * factor.high())
                : Range.NOT_NEGATIVE;
        position++;
    }
}
