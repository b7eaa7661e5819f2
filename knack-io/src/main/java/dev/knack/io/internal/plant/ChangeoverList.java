package dev.knack.io.internal.plant;

import java.util.List;

/**
 * The changeovers by one trait of the orders.
 *
 * @param trait the title of one of the {@link PlantData#otherColumns}, or else {@link #JOB} or {@link #FAMILY}
 */
public record ChangeoverList(String name, String trait, List<Change> changes) {
    public static final String JOB = "(job)";
    public static final String FAMILY = "(family)";

    /** A * in a name stands for any text. The machine is empty for all. */
    public record Change(String from, String to, String machine, double time, Origin origin) {}
}
