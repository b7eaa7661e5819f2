package dev.knack.io.internal.fit;

/**
 * One record: some units of a product that a machine made.
 *
 * @param key its unit number, or what else gives its place among its product's records
 * @param when what gives its place among all the machine's records
 * @param day its date as a count of days; NaN where the records have none
 * @param time for one unit; NaN where it was not recorded
 * @param tool what the records say of the tool; empty for nothing
 * @param second when it began, on the clock and since 1970; NaN where the records have no dates
 */
public record Lot(
        String machine,
        String product,
        String worker,
        double key,
        double when,
        double day,
        double time,
        double units,
        String tool,
        long row,
        double second) {
    boolean isTimed() {
        return !Double.isNaN(time);
    }

    double length() {
        return time * units;
    }

    /** As it would have been without an effect of this factor. */
    Lot without(double factor) {
        return new Lot(machine, product, worker, key, when, day, time / factor, units, tool, row, second);
    }

    /** Its units still count as experience. */
    Lot untimed() {
        return without(Double.NaN);
    }
}
