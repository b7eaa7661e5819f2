package dev.knack.internal.effect;

import dev.knack.internal.math.Range;
import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.Optional;
import java.util.Set;

/** A factor held between a floor and a cap. */
record ClampedFactor(Factor inner, JobValue floor, JobValue cap, Set<Input> reads) implements Factor {
    static Factor of(Factor inner, Binding binding) {
        if (!binding.has("floor") && !binding.has("cap")) {
            return inner;
        }
        // Without a floor a negative factor stays negative, and is refused.
        JobValue floor = binding.has("floor") ? binding.notNegative("floor", 0) : JobValue.of(Double.NEGATIVE_INFINITY);
        JobValue cap = binding.notNegative("cap", Double.POSITIVE_INFINITY);
        for (int job = 0; job < binding.jobs.size(); job++) {
            if (binding.load.has(job) && floor.at(job) > cap.at(job)) {
                throw new InvalidInputException("the floor " + Words.number(floor.at(job)) + " is above the cap "
                        + Words.number(cap.at(job)) + "; lower the floor or raise the cap");
            }
        }
        return new ClampedFactor(
                inner, floor, cap, binding.reading(inner.reads().toArray(new Input[0])));
    }

    @Override
    public double at(History history) {
        return Math.min(Math.max(inner.at(history), floor.at(history.job)), cap.at(history.job));
    }

    @Override
    public Range range(Histories box, int job) {
        return inner.range(box, job).map(value -> Math.min(Math.max(value, floor.at(job)), cap.at(job)));
    }

    /** On the floor the gain is at most 1. A cap that is reached is a concave kink, and leaves no shape. */
    @Override
    public Optional<Shape> shape(Workload load, Histories whole) {
        Range free = inner.range(whole, 0);
        if (free.high() > cap.min()) {
            return Optional.empty();
        }
        return inner.shape(load, whole)
                .map(shape -> free.low() >= floor.max()
                        ? shape
                        : new Shape(
                                shape.falls(),
                                (first, second) -> Math.max(1, shape.gain().between(first, second)),
                                shape.steepest(),
                                shape.source()));
    }

    @Override
    public boolean neverFallsWith(Input input, Histories box, int job) {
        return inner.neverFallsWith(input, box, job);
    }

    @Override
    public boolean isContinuous() {
        return inner.isContinuous();
    }

    @Override
    public int memory() {
        return inner.memory();
    }

    @Override
    public void remember(double[] state, int at, int job, Timing timing) {
        inner.remember(state, at, job, timing);
    }

    @Override
    public boolean isMonotone() {
        return inner.isMonotone();
    }

    @Override
    public Factor quickened(Workload load, Histories whole) {
        Factor table = TabulatedFactor.of(this, load, whole);
        return table instanceof ClampedFactor
                ? new ClampedFactor(inner.quickened(load, whole), floor, cap, reads)
                : table;
    }
}
