package dev.knack.internal.effect;

import dev.knack.internal.text.Words;
import dev.knack.model.InvalidInputException;
import java.util.Set;

/** A factor held between a floor and a cap. */
record Held(Factor inner, JobValue floor, JobValue cap, Set<Input> reads) implements Factor {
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
        return new Held(inner, floor, cap, binding.reading(inner.reads().toArray(new Input[0])));
    }

    @Override
    public double at(History history) {
        return Math.min(Math.max(inner.at(history), floor.at(history.job)), cap.at(history.job));
    }

    @Override
    public int memory() {
        return inner.memory();
    }

    @Override
    public void remember(double[] state, int at, int job) {
        inner.remember(state, at, job);
    }
}
