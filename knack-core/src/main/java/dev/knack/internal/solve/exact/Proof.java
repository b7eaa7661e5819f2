package dev.knack.internal.solve.exact;

import dev.knack.internal.run.Budget;

/** An exact method that can be paused. */
public interface Proof {
    /** Goes on for this budget; raises the run's bound, and tells it of a finished proof. */
    void search(Budget budget);
}
