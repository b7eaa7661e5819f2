package dev.knack;

/** What is known of a result. */
public enum Status {
    /** A finished proof shows that no schedule is better, to a relative 1e-9, or to the rounding of the ends themselves where that is more. */
    OPTIMAL,
    /** The schedule is valid and meets all deadlines; a better one may exist. */
    FEASIBLE,
    /** It is proven that no schedule meets all deadlines. The schedule is the one of least overrun that was found. */
    INFEASIBLE,
    /** The schedule misses a deadline, and neither one that meets them all nor a proof that there is none was found in time. */
    UNKNOWN
}
