package dev.knack.internal.solve.exact.flow;

import dev.knack.internal.bound.LowerBound;
import dev.knack.internal.bound.PartialSchedule;
import dev.knack.internal.bound.Relaxation;
import dev.knack.internal.timing.Experience;
import dev.knack.internal.timing.Machine;
import dev.knack.internal.timing.Stepper;
import java.util.stream.IntStream;

/** The general bound for a flow shop's partial schedule. It serves where weights differ, since the path bound can price only the least. */
final class WeightedPrefixBound {
    private final FlowModel model;
    private final LowerBound bound;
    private final PartialSchedule partial;
    private final int[] offsets;

    WeightedPrefixBound(FlowModel model) {
        this.model = model;
        Relaxation relaxation = new Relaxation(model.instance);
        bound = new LowerBound(relaxation);
        partial = new PartialSchedule(relaxation);
        offsets = new Stepper(model.instance, 0).offsets;
    }

    static boolean helps(FlowModel model) {
        return IntStream.range(0, model.jobs)
                .anyMatch(job -> model.rate[job] != model.rate[0] || model.tardyRate[job] != model.tardyRate[0]);
    }

    double of(double[] labels, int at, long set) {
        partial.leftCount = model.jobs - Long.bitCount(set);
        partial.sum = labels[at + model.machines];
        for (int job = 0; job < model.jobs; job++) {
            partial.left[model.instance.freeTasks[job]] = (set >> job & 1) == 0;
        }
        for (int i = 0; i < offsets.length; i++) {
            partial.state[offsets[i] + Machine.FREE] = labels[at + i];
            partial.state[offsets[i] + Experience.COUNT] = model.instance.jobCount - partial.leftCount;
        }
        return bound.of(partial);
    }
}
