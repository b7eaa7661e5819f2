package dev.knack.internal.effect.types;

import dev.knack.internal.effect.Input;
import dev.knack.internal.effect.Workload;
import dev.knack.internal.formula.Jet;
import dev.knack.internal.formula.Term;
import dev.knack.internal.math.Range;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The times 0.7, 0.2 and 0.1 add up to 1 in one order, and to just below it in another. A curve with a step or an infinite slope
 * turns that into a real difference, so its factor depends on the order of the past, and not only on the set of jobs done.
 */
final class Rounding {
    /** The steepest slope, over the whole experience, that keeps such errors well below the tolerance of a proof. */
    private static final double STEEPEST = 1e4;

    private static final int HALVINGS = 16;

    private Rounding() {}

    /** The work after any job that takes time. A sum of 0 is exact. */
    static Range workDone(Workload load) {
        return new Range(
                Arrays.stream(load.times).filter(time -> time > 0).min().orElse(0), load.total);
    }

    static boolean isMagnifiedBy(Term term, Range[] variables, int slot) {
        return maySteepen(
                term,
                variables,
                slot,
                Math.max(Math.abs(variables[slot].low()), Math.abs(variables[slot].high())),
                HALVINGS);
    }

    /** Intervals overstate a slope on a wide box, so a box that seems steep is halved. The first box that stays steep ends the search. */
    private static boolean maySteepen(Term term, Range[] box, int slot, double reach, int halvings) {
        Range slope = Jet.of(term, box, slot).slope();
        if (!isSteep(Math.max(Math.abs(slope.low()), Math.abs(slope.high())) * reach)) {
            return false;
        }
        double middle = (box[slot].low() + box[slot].high()) / 2;
        Range[] lower = box.clone();
        Range[] upper = box.clone();
        lower[slot] = new Range(box[slot].low(), middle);
        upper[slot] = new Range(middle, box[slot].high());
        return halvings == 0
                || maySteepen(term, lower, slot, reach, halvings - 1)
                || maySteepen(term, upper, slot, reach, halvings - 1);
    }

    /** The slope is by the share of the whole experience. */
    static boolean isSteep(double slope) {
        return !(slope <= STEEPEST);
    }

    static Set<Input> withOrder(Set<Input> reads) {
        return Stream.concat(reads.stream(), Stream.of(Input.PAST_ORDER)).collect(Collectors.toUnmodifiableSet());
    }

    /** Wide enough for the same sums in any order, where the factor can tell them apart. */
    static Range padded(Range sums, Set<Input> reads) {
        return reads.contains(Input.PAST_ORDER)
                ? new Range(sums.low() - 1e-12 * Math.abs(sums.low()), sums.high() + 1e-12 * Math.abs(sums.high()))
                : sums;
    }
}
