package dev.knack.io.internal.plant;

import dev.knack.io.internal.sheet.Cell;
import java.util.AbstractList;
import java.util.List;

/**
 * The steps of a product, which its orders share; or those of one order.
 *
 * @param name of that product or order
 */
public record Routing(String name, List<Step> steps) {

    /**
     * One step, which is done in any one of its ways.
     *
     * @param number as a column of steps gives it; NaN without one
     * @param other its own cells in the {@link PlantData#otherColumns}, or none
     */
    public record Step(double number, List<Way> ways, Needs needs, List<Cell> other) {}

    /** One of these people, or anyone who can where there are none; and all these tools. */
    public record Needs(List<String> people, List<String> tools) {
        public static final Needs NONE = new Needs(List.of(), List.of());
    }

    public boolean goesByQuantity() {
        return steps.stream()
                .flatMap(step -> step.ways.stream())
                .anyMatch(way -> way.work().each() != 0);
    }

    /** The same steps as numbers alone, if they differ from this routing's in nothing but their times and their row. A large table then fits in memory. */
    public List<Step> compact(List<Step> others) {
        if (others.size() != steps.size()) {
            return others;
        }
        double[] times = new double[steps.size()];
        long row = others.get(0).ways.get(0).origin().row();
        for (int k = 0; k < times.length; k++) {
            times[k] = others.get(k).ways.get(0).work().whole();
            if (!others.get(k).equals(retimed(steps.get(k), times[k], row))) {
                return others;
            }
        }
        return new Retimed(steps, times, row);
    }

    private static Step retimed(Step step, double time, long row) {
        Way way = step.ways.get(0);
        return new Step(
                step.number,
                List.of(new Way(
                        way.machines(),
                        Work.of(time),
                        way.pace(),
                        way.delays(),
                        new Origin(way.origin().columns(), row))),
                step.needs,
                step.other);
    }

    private static final class Retimed extends AbstractList<Step> {
        private final List<Step> pattern;
        private final double[] times;
        private final long row;

        Retimed(List<Step> pattern, double[] times, long row) {
            this.pattern = pattern;
            this.times = times;
            this.row = row;
        }

        @Override
        public Step get(int index) {
            return retimed(pattern.get(index), times[index], row);
        }

        @Override
        public int size() {
            return times.length;
        }
    }
}
