package dev.knack.internal.effect.types;

import dev.knack.internal.math.CurveTable;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The means of a {@link UnitCurve} from tables, to about 1e-5: for searches. Shared between threads. */
final class NearUnitCurve {
    /** More curves than this in one effect are not worth their tables. */
    private static final int MOST_CURVES = 32;

    /** So far on, the curve is nearly straight within one unit. */
    private static final int SMOOTH = 64;

    private static final double MOST_SUMMED = 1e6;

    /** Machines and people mostly share their curves. Emptied when it grows past {@link #MOST_KEPT}. */
    private static final Map<UnitCurve, NearUnitCurve> KEPT = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 128;

    private final UnitCurve curve;
    private final double firstUnits;

    /** By the units made: the next unit's factor, and the sum of those so far. */
    private final CurveTable next;

    private final CurveTable sums;

    private NearUnitCurve(UnitCurve curve) {
        this.curve = curve;
        firstUnits = curve.sum(0, SMOOTH);
        next = new CurveTable(made -> curve.at(made + 1), 1, 1e12);
        sums = new CurveTable(this::sumUpTo, 1, MOST_SUMMED);
    }

    /** By slot; empty where they are too many. */
    static NearUnitCurve[] of(UnitCurve[] curves) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return Arrays.stream(curves).distinct().count() > MOST_CURVES
                ? new NearUnitCurve[0]
                : Arrays.stream(curves)
                        .map(curve -> KEPT.computeIfAbsent(curve, NearUnitCurve::new))
                        .toArray(NearUnitCurve[]::new);
    }

    /** Extends the sum of whole units to any number, so that the difference of two values is the sum between them. */
    private double sumUpTo(double made) {
        double part = made - Math.floor(made);
        double far = SMOOTH + Math.floor(made);
        return firstUnits
                + curve.sum(SMOOTH, far - SMOOTH)
                + part * curve.at(far + (1 + part) / 2)
                - curve.sum(made, SMOOTH);
    }

    /** A job that spans little of the curve gets two-point Gauss quadrature, since two sums would lose digits there. */
    double mean(double made, double count) {
        double middle = made + (count - 1) / 2;
        double offset = count == 1 ? 0 : Math.sqrt((count * count - 1) / 12);
        double near = 4 * count < made || count == 1
                ? (next.at(middle - offset) + next.at(middle + offset)) / 2
                : (sums.at(made + count) - sums.at(made)) / count;
        return near >= 0 ? near : curve.sum(made, count) / count;
    }
}
