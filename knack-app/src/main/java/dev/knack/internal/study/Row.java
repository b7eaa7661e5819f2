package dev.knack.internal.study;

import java.util.OptionalDouble;

/** A finished run, beside the best and the worst value that any run found on its instance. */
record Row(Subject subject, Task task, Finding finding, double best, double worst, boolean bestIsProven) {
    private static final double TOLERANCE = 1e-9;

    /** By how much the first value is higher, as a share of the larger one; 0 where they differ only by rounding. */
    static double lead(double first, double second) {
        double size = Math.max(Math.abs(first), Math.abs(second));
        return Math.abs(first - second) <= TOLERANCE * size ? 0 : (first - second) / size;
    }

    boolean isBest() {
        return lead(finding.objective(), best) == 0;
    }

    /** In percent. There is none where the best value is 0. */
    OptionalDouble error() {
        return finding.failed() || best == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(isBest() ? 0 : 100 * (finding.objective() - best) / Math.abs(best));
    }

    /** The relative deviation index: 0 for the best value and 100 for the worst, also where the best is 0. */
    OptionalDouble deviation() {
        return finding.failed()
                ? OptionalDouble.empty()
                : OptionalDouble.of(isBest() ? 0 : 100 * (finding.objective() - best) / (worst - best));
    }
}
