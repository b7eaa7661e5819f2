package dev.knack.internal.timing;

import org.jspecify.annotations.Nullable;

/**
 * Whatever does one thing at a time: a machine, a person or a tool. Its stretch of the state begins with when it is free. Being away
 * ({@link Outages}) and having a history ({@link Experience}) are apart from that.
 */
public abstract class Resource {
    public static final int FREE = 0;

    public final String name;

    /** Null where it is never away. */
    public final @Nullable Outages outages;

    Resource(String name, @Nullable Outages outages) {
        this.name = name;
        this.outages = outages;
    }

    /** The first moment from this one on at which it is there. */
    public final double up(double time) {
        return outages == null ? time : outages.up(time);
    }

    /** When so much work ends, if it begins then and pauses while this is away. */
    public final double after(double time, double work) {
        return outages == null ? time + work : outages.after(time, work);
    }

    /** When it next goes away, from a moment at which it is there; infinite if it never does. */
    public final double nextStop(double time) {
        return outages == null ? Double.POSITIVE_INFINITY : outages.nextBegin(time);
    }

    /** How long it is there from time 0 to this moment. */
    public final double upTimeBy(double time) {
        return outages == null ? time : outages.upTimeBy(time);
    }
}
