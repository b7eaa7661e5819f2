package dev.knack.internal.formula;

import dev.knack.internal.math.Range;

/** Proves by interval arithmetic, on ever smaller boxes, that a formula falls and is convex. Sampling could not. */
public final class Convexity {
    private static final int MOST_BOXES = 60_000;
    private static final int DEEPEST = 60;

    private final Term term;
    private final int experience;
    private final int position;
    private int boxes;

    private Convexity(Term term, int experience, int position) {
        this.term = term;
        this.experience = experience;
        this.position = position;
    }

    /**
     * Whether, over the whole box, the formula is not negative, falls and is convex in the slot {@code experience}, and
     * does not rise with the slot {@code position}, which is -1 where there is none. False means "not shown".
     */
    public static boolean fallsConvex(Term term, Range[] box, int experience, int position) {
        return Double.isFinite(box[experience].high()) && new Convexity(term, experience, position).holds(box, 0);
    }

    private boolean holds(Range[] box, int depth) {
        Jet jet = Jet.of(term, box, experience);
        Range byPosition =
                position < 0 ? Range.ZERO : Jet.of(term, box, position).slope();
        if (jet.value().low() >= 0 && jet.slope().high() <= 0 && jet.curvature().low() >= 0 && byPosition.high() <= 0) {
            return true;
        }
        boolean refuted = jet.value().high() < 0
                || jet.slope().low() > 0
                || jet.curvature().high() < 0
                || byPosition.low() > 0;
        if (refuted || depth == DEEPEST || ++boxes > MOST_BOXES) {
            return false;
        }
        int slot =
                position >= 0 && depth % 3 == 2 && box[position].high() > box[position].low() ? position : experience;
        double middle = (box[slot].low() + box[slot].high()) / 2;
        Range[] lower = box.clone();
        Range[] upper = box.clone();
        lower[slot] = new Range(box[slot].low(), middle);
        upper[slot] = new Range(middle, box[slot].high());
        return holds(lower, depth + 1) && holds(upper, depth + 1);
    }
}
