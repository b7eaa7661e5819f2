package dev.knack.internal.effect;

/** The times of one operation. Refilled for every operation, so that timing allocates nothing. */
public class Timing {
    public double start;

    /** Its actual time, without any pause. */
    public double time;

    public double end;

    /** The share of the operation that joins the history: below 1 where a person did only a part of it. */
    public double share = 1;

    public double logOfShare() {
        return share == 1 ? 0 : Math.log(share);
    }
}
