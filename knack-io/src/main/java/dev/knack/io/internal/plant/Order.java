package dev.knack.io.internal.plant;

import dev.knack.io.internal.sheet.Cell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to make.
 *
 * @param family empty for none
 * @param after the ids of the orders that must be complete first
 * @param progress one for each step of the routing, or none where nothing is booked
 * @param other its cells in the {@link PlantData#otherColumns}
 */
public record Order(
        String id,
        String family,
        Routing routing,
        Size size,
        Terms terms,
        List<String> after,
        Traits traits,
        List<Progress> progress,
        List<Cell> other,
        Origin origin) {

    /**
     * How much is made.
     *
     * @param quantity in the order's own measure, such as kilograms; times for each unit go by it
     * @param units the whole units that learning counts
     */
    public record Size(double quantity, long units, int lots) {
        public static final Size ONE = new Size(1, 1, 1);
    }

    /** What is promised. A weight is NaN where none is given. */
    public record Terms(
            @Nullable When due,
            @Nullable When deadline,
            @Nullable When release,
            double weight) {
        public static final Terms NONE = new Terms(null, null, null, Double.NaN);
    }

    /** Its own learning rate and deterioration rate, each NaN where none is given; the numbers that effects name; and the name of its curve, or empty. */
    public record Traits(double learningRate, double deterioration, Map<String, Double> parameters, String curve) {
        public static final Traits NONE = new Traits(Double.NaN, Double.NaN, Map.of(), "");
    }

    public Progress progress(int step) {
        return progress.isEmpty() ? Progress.NONE : progress.get(step);
    }

    /** Whether any of its work is left. */
    public boolean isOpen() {
        return Progress.isOpen(progress);
    }
}
