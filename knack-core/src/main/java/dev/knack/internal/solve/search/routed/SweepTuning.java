package dev.knack.internal.solve.search.routed;

import dev.knack.internal.solve.search.anneal.Cooling;

/**
 * What suits a {@link ModeSweep} in a kind of shop. A path costs {@code slack} for each unit of its length until it comes within {@code margin} mean operations
 * of the makespan, and 1 from there; a mode costs {@code thrift} for each unit of its time. A task whose path is below the share {@code safe} of
 * the makespan keeps its place.
 */
record SweepTuning(double slack, double margin, double thrift, double safe, Cooling cooling) {
    static final SweepTuning POOL = new SweepTuning(0.7, 0.3, 0.3, 0, new Cooling(3, 3, 1, 20));
    static final SweepTuning SKILLS = new SweepTuning(0.05, 0.3, 0.1, 0, new Cooling(3, 3, 1, 20));
    static final SweepTuning TOOLS = new SweepTuning(0.3, 2, 0.3, 0.7, new Cooling(1.5, 10, 4, 0));

    static SweepTuning of(ModeShop shop) {
        return shop.pool > 0 ? POOL : shop.firstTool > shop.firstPerson ? SKILLS : TOOLS;
    }
}
