package dev.knack.io.internal.plant;

/**
 * An operation's time, in the plant's unit.
 *
 * @param whole what it takes whatever the quantity
 * @param each the time for {@code base} pieces, or for so many cycles; NaN where the machine's rate gives it
 * @param cavities the pieces from one cycle; 0 where the work goes by pieces
 */
public record Work(double whole, double each, double base, double cavities) {
    private static final double HAIR = 1e-9;

    public static Work of(double whole) {
        return new Work(whole, 0, 1, 0);
    }

    public boolean isAtMachineRate() {
        return Double.isNaN(each);
    }

    double time(double quantity, int lots, double machineRate) {
        if (isAtMachineRate()) {
            return whole + quantity / base / machineRate;
        }
        return each == 0 ? whole : whole + each * (cavities == 0 ? quantity : cycles(quantity, lots)) / base;
    }

    /**
     * A last cycle takes its time however few pieces it makes. Each lot needs whole cycles, and gets its share of the step's time; so the smallest
     * lot's share is made enough for the largest.
     */
    private double cycles(double quantity, int lots) {
        return lots == 1 || quantity < lots
                ? Math.ceil(quantity / cavities - HAIR)
                : Math.ceil(Math.ceil(quantity / lots) / cavities - HAIR) * quantity / Math.floor(quantity / lots);
    }
}
